package org.isochor.engine.data.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.io.Memo;
import org.jspecify.annotations.Nullable;

/** Knows the rows that sum up other rows, such as "Mean" and "Std dev", by their labels. */
public final class SummaryRows {
  /** What a row is. */
  public enum Type {
    DATA,
    /** A mean is a state of the fluid, and is read where a table has nothing else. */
    MEAN,
    OTHER_STATISTIC
  }

  private static final String MEANS =
      "means?|averages?|averaged|avg|ave|aver|median|mittel(?:wert)?e?|durchschnitt|moyenne|m[eé]dia|promedio"
          + "|gemiddelde|среднее|平均值?|x̄|ø|⌀";
  private static final String OTHERS =
      "std?|sd|stdev[aps]?|stddev|stdv|sem|stderr|rsd|esd|rms[de]?|aa[r]?d|mad|bias|dev|deviations?|variance|var"
          + "|min|minimum|max|maximum|lowest|highest|range|spread|sum|summe|totals?|subtotal|count|uncertainty|uncertainties|unc"
          + "|sigma|σ|summary|statistics|stats|quartile|percentile|iqr|skewness|kurtosis|confidence|variation|ci"
          + "|gesamt|abw|abweichung|standardabweichung|stabw|[eé]cart|desviaci[oó]n|desvio|标准差|標準偏差|合计|合計|errors?|err";

  /** Words that may stand beside a statistic in a label, but are none themselves. */
  private static final String FILLERS =
      "standard|stand|std|s|d|e|p|relative|rel|absolute|abs|weighted|arithmetic|geometric|grand|overall|sample|pooled"
          + "|expanded|combined|coefficient|coeff|interval|of|the|all|above|for|at|runs?|series|sets?|values?|points|rows"
          + "|replicates|measurements|readings|data|n|k|type|est[aá]ndar|padr[aã]o|root|square|\\d+|[a-z]\\d*";

  private static final Pattern MEAN = Pattern.compile(MEANS);
  private static final Pattern OTHER = Pattern.compile(OTHERS);
  private static final Pattern FILLER = Pattern.compile(FILLERS);
  private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}\\p{M}⌀]+");

  /**
   * Outside a column of remarks, these make a label with any other word, as in "Mean density" and
   * "Daily average".
   */
  private static final Pattern STATISTIC_OF_SOMETHING =
      Pattern.compile(
          "(?i)^(?:mean|average|avg|median|std|stdev|standard (?:deviation|error))\\b"
              + "|\\b(?:mean|average|avg|median|stdev|std\\.? dev|standard deviation)(?=\\W*$)");

  /** An author with a year, and the numbered range or device of an instrument. */
  private static final Pattern NO_STATISTIC =
      Pattern.compile("(?:Min|Max|Dev),? \\(?(?:19|20)\\d\\d\\)?|(?i:range|dev) ?\\d");

  /** These may be flags or initials, and count only after a summary row, or under a number. */
  private static final Pattern SEQUEL =
      Pattern.compile(
          "(?i)n|s|u|[µμ]|<\\w+>|se|cv|mode|overall|diff(?:erence)?|[Δδ]|q[1-3]|%? ?cv ?\\(?%?\\)?|\\d\\d ?%|±|\\+/-|[123] ?(?:s|σ)");

  /** In these columns "Max" and "SD" are people, and "mean of 3" describes one point. */
  private static final Pattern OF_PEOPLE =
      Pattern.compile("(?i).*(?:operator|author|analyst|user|initials|\\bby\\b|\\bwho\\b).*");

  private static final Pattern OF_REMARKS =
      Pattern.compile("(?i).*(?:note|comment|remark|method|flag|status).*");
  private static final Pattern ABOUT_ONE_POINT = Pattern.compile("(?i).* of \\d.*|error|err");
  private static final Pattern OF_MANY_ROWS =
      Pattern.compile("(?i)summary|stats|statistics|means|averages|deviations|totals|werte");
  private static final Pattern TOTAL_OR_SPREAD =
      Pattern.compile(
          "(?i)(?:(?:grand |sub)?totals?|sum|count|variance|st(?:andar)?d?\\.? ?(?:dev(?:iation)?|err(?:or)?))[.:]?");
  private static final int MAX_LABEL_LENGTH = 40;

  private final Memo<Type> types = new Memo<>(SummaryRows::typeOf);
  private @Nullable Cells above;
  private Type captioned = Type.DATA;
  private boolean captionCoversMany;
  private boolean afterSummary;

  /** Takes a line of text among the rows, and returns whether it is the label of a summary. */
  public boolean readCaption(Cells row) {
    String text = row.text();
    // With values of its own it is a summary row that was commented out.
    boolean isLabel = row.numbers() == 0 && !text.matches("(?i).*\\d[.,]\\d.*|errors?|range .*");
    captioned = isLabel ? typeOf(text) : Type.DATA;
    captionCoversMany = OF_MANY_ROWS.matcher(text).find();
    return captioned != Type.DATA;
  }

  private static Type typeOf(String label) {
    if (label.length() > MAX_LABEL_LENGTH) {
      return Type.DATA;
    }
    Type type = label.matches("(?i)s\\. ?[de]\\.?(?: ?m\\.?)?") ? Type.OTHER_STATISTIC : Type.DATA;
    for (String word : NOT_A_WORD.split(label.toLowerCase(Locale.ROOT), -1)) {
      if (OTHER.matcher(word).matches()) {
        type = Type.OTHER_STATISTIC;
      } else if (MEAN.matcher(word).matches()) {
        type = type == Type.DATA ? Type.MEAN : type;
      } else if (!word.isEmpty() && !FILLER.matcher(word).matches()) {
        return Type.DATA;
      }
    }
    return type;
  }

  /**
   * Returns whether a row is a total or a spread. A mean, a minimum or a maximum is still a state.
   */
  public static boolean isNoState(Cells row) {
    for (String cell : row.texts()) {
      if (!cell.isEmpty()
          && !Character.isDigit(cell.charAt(cell.length() - 1))
          && TOTAL_OR_SPREAD.matcher(cell).matches()) {
        return true;
      }
    }
    return false;
  }

  /** Returns what the next row is. */
  public Type next(Cells row, List<String> headings) {
    Type type = Type.DATA;
    for (int i = 0; i < row.texts().size() && type != Type.OTHER_STATISTIC; i++) {
      String cell = row.get(i);
      Type own =
          cell.isEmpty() || Numerals.isNumber(cell)
              ? Type.DATA
              : typeOfCell(cell, HeadingStack.cell(headings, i), i);
      type = own == Type.DATA ? type : own;
    }
    type = type == Type.DATA && row.aggregate() ? Type.OTHER_STATISTIC : type;
    type = type == Type.DATA ? captioned : type;
    captioned = captionCoversMany ? captioned : Type.DATA;
    afterSummary = type != Type.DATA;
    above = row;
    return type;
  }

  private Type typeOfCell(String cell, String heading, int column) {
    Type type = types.get(withoutSerialNumbers(cell));
    if (type == Type.DATA) {
      boolean standsOut =
          afterSummary || (column == 0 && above != null && Numerals.isNumber(above.get(0)));
      if (standsOut && SEQUEL.matcher(cell).matches()) {
        return Type.OTHER_STATISTIC;
      }
      if (cell.indexOf(' ') < 0) {
        return type;
      }
      Matcher statistic = STATISTIC_OF_SOMETHING.matcher(cell);
      return statistic.find() && !OF_REMARKS.matcher(heading).matches()
          ? typeOf(statistic.group())
          : type;
    }

    boolean aside =
        (OF_PEOPLE.matcher(heading).matches() && cell.matches("Max|Min|[A-Z]{2,3}"))
            || (OF_REMARKS.matcher(heading).matches() && ABOUT_ONE_POINT.matcher(cell).matches());
    return (aside && !afterSummary) || NO_STATISTIC.matcher(cell).matches() ? Type.DATA : type;
  }

  /** Writes each run of digits as 0, so that time stamps and serial numbers are judged once. */
  private static String withoutSerialNumbers(String cell) {
    StringBuilder shape = new StringBuilder(cell.length());
    for (int i = 0; i < cell.length(); i++) {
      if (!Character.isDigit(cell.charAt(i))) {
        shape.append(cell.charAt(i));
      } else if (i == 0 || !Character.isDigit(cell.charAt(i - 1))) {
        shape.append('0');
      }
    }
    return shape.toString();
  }
}
