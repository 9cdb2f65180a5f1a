package org.isochor.engine.data.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isochor.api.data.Quantity;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.cell.Separator;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.io.Limits;
import org.isochor.engine.fluids.Mixtures;
import org.jspecify.annotations.Nullable;

/**
 * What a caption such as "T = 300 K" or "x1 = 0.25" gives to the rows under it.
 *
 * @param subject T, p, or the name of an amount
 * @param heading the heading that a column of such values would have
 * @param value the number, as written
 */
public record Setting(String subject, String heading, String value) {
  private static final String NUMBER = "[-−]?\\d++(?:[.,]\\d++)?+";
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:iso(?:therm|bar)(?: at)?:? )?([^=]{1,30}?) ?= ?("
              + NUMBER
              + ") ?([^=]{0,12}?):?");
  private static final Pattern BETWEEN =
      Pattern.compile("(?:[,;] ?| and | )(?=[TtPpxyzw][^=,;\\s]{0,20} ?=)");
  private static final Pattern AMOUNT =
      Pattern.compile("[xyzw](?:[\\d₁-₉]|_.+| ?[(\\[].+[)\\]]|\\p{Lu}.*)?");

  private static final Pattern VALUE_IN_PROSE =
      Pattern.compile(
          "(?<![\\p{L}\\d.])("
              + NUMBER
              + ") ?(K|[°º] ?[CF]|deg ?[CF]|[kMG]?Pa|m?bar|atm|mm ?Hg|[Tt]orr|psia)\\b");
  private static final Pattern SYMBOL_IN_PROSE =
      Pattern.compile(
          "(?<![\\p{L}(_])([TtPp] ?/ ?[°\\p{L}]+) ?= ?(" + NUMBER + ")(?!,? (?:to |and )?\\d)");
  private static final Pattern ANNOUNCES =
      Pattern.compile(
          "(?i)\\W*|.*(?:\\bat|\\p{L} and|(?<![\\p{L}_])[tp] ?[=:]|\\b(?:temperature|pressure|isotherm|isobar)[:=,]?|[\\p{L})] ?[,;:(]) ?");
  private static final Pattern OF_SOMETHING_ELSE =
      Pattern.compile(
          "(?i)calibrat|uncertain|accura|precis|error|\\bu_?[rc]?\\(|ambient|room|critical|normal boiling"
              + "|melting|reference (?:state|temp|pres)|standard|stored|degass|dried|purif|distilled|gauge|\\b[tp]_?c\\b");
  private static final Pattern SHARE =
      Pattern.compile(
          "(?i)(?:^|[ ({+])(\\d*[.,]\\d+|\\d+(?= ?[a-z.]* ?%)) ?((?:mol|mass|wt)?\\.? ?%)? (\\p{L}[\\p{L}\\d-]*(?: (?:di|mon)oxide| sulfide)?)");

  /** Returns the settings of a line that holds nothing else; none for any other line. */
  public static List<Setting> of(Cells row, @Nullable Separator separator) {
    if (!hasEqualsSign(row)) {
      return List.of();
    }
    String text = joined(row, separator);
    Optional<Setting> whole = parse(text);
    if (whole.isPresent()) {
      return List.of(whole.get());
    }
    List<Optional<Setting>> parts = BETWEEN.splitAsStream(text).map(Setting::parse).toList();
    return parts.contains(Optional.<Setting>empty())
        ? List.of()
        : parts.stream().flatMap(Optional::stream).toList();
  }

  /**
   * Returns the settings of a title such as "0.9 methane + 0.1 ethane at 280 K". A title that has
   * several temperatures gives none, and so does one that speaks of a calibration.
   */
  static List<Setting> inProse(Cells row, @Nullable Separator separator) {
    String text = joined(row, separator);
    List<Setting> found = new ArrayList<>();
    if (text.length() > Limits.MAX_CAPTION_LENGTH || OF_SOMETHING_ELSE.matcher(text).find()) {
      return found;
    }
    for (String symbol : List.of("T", "p")) {
      List<MatchResult> values =
          VALUE_IN_PROSE
              .matcher(text)
              .results()
              .filter(value -> ofState(symbol, value.group(2), "").isPresent())
              .toList();
      if (values.size() == 1
          && ANNOUNCES.matcher(text.substring(0, values.get(0).start())).matches()) {
        ofState(symbol, values.get(0).group(2), values.get(0).group(1)).ifPresent(found::add);
      }
    }
    SYMBOL_IN_PROSE
        .matcher(text)
        .results()
        .forEach(each -> ofState(each.group(1), "", each.group(2)).ifPresent(found::add));
    List<String> cells = row.filled();
    if (cells.size() > 1 && cells.size() <= 3 && Numerals.isNumber(cells.get(1))) {
      ofState(cells.get(0).replace(":", ""), cells.size() == 3 ? cells.get(2) : "", cells.get(1))
          .ifPresent(found::add);
    }
    for (Matcher share = SHARE.matcher(text); text.contains("+") && share.find(); ) {
      if (Mixtures.named(share.group(3)).isPresent()) {
        String unit = Objects.requireNonNullElse(share.group(2), "");
        found.add(new Setting(share.group(3), heading(share.group(3), unit), share.group(1)));
      }
    }
    return found;
  }

  /** Writes a value in SI units with no decimal mark, so that it suits any file. */
  static Setting given(Quantity quantity, double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    return new Setting(
        quantity.key(),
        heading(quantity.key(), quantity.unit()),
        exact.unscaledValue() + "e" + -exact.scale());
  }

  boolean isAmount() {
    return !subject.equals("T") && !subject.equals("p");
  }

  private static Optional<Setting> parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    String name = form.group(1);
    String unit = form.group(3);
    if (AMOUNT.matcher(name).matches() && (unit.isEmpty() || unit.contains("%"))) {
      // Bare, z would head the compressibility factor, and w the speed of sound.
      boolean bare = name.length() == 1 && unit.isEmpty();
      return Optional.of(new Setting(name, heading(name, bare ? "fraction" : unit), form.group(2)));
    }
    return ofState(name, unit, form.group(2));
  }

  private static Optional<Setting> ofState(String name, String unit, String value) {
    Heading heading = HeadingParser.parse(heading(name, unit));
    return Stream.of(Kind.TEMPERATURE, Kind.PRESSURE)
        .filter(kind -> heading != null && heading.holds(kind) && heading.fault() == null)
        .map(kind -> new Setting(kind.key(), heading(name, unit), value))
        .findFirst();
  }

  private static String heading(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** Joined by its own separator, "T = 300,5 K" keeps its decimals. */
  private static String joined(Cells row, @Nullable Separator separator) {
    return String.join(separator == Separator.COMMA ? "," : " ", row.filled());
  }

  private static boolean hasEqualsSign(Cells row) {
    for (String cell : row.texts()) {
      if (cell.indexOf('=') >= 0) {
        return true;
      }
    }
    return false;
  }
}
