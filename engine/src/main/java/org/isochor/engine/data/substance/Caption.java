package org.isochor.engine.data.substance;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.model.Fluid;
import org.isochor.engine.fluids.Fluids;
import org.jspecify.annotations.Nullable;

/**
 * What a line of text says of the substance of the rows near it.
 *
 * @param subject the substance that it is about; null if it names substances only in passing
 * @param strength how surely the rows are of the subject
 * @param mentioned every substance that it names
 */
public record Caption(@Nullable Substance subject, Strength strength, List<Substance> mentioned) {
  /** In rising order. */
  public enum Strength {
    /** As in "cooled with nitrogen". */
    IN_PASSING,
    /** As in "calibration with nitrogen", which between two blocks is the second's caption. */
    DOUBTFUL,
    /** As in "Density of nitrogen". */
    IN_A_SENTENCE,
    /** As in "Nitrogen at 300 K". */
    LEADING,
    /** As in "Nitrogen" and "Fluid: nitrogen". */
    EXPLICIT
  }

  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?i)(?:test |working )?(?:(fluid|substance|compound)|gas|sample|species|system|material|refrigerant)"
              + "(?: name)?\\s*+[:=,;\\t]\\s*+(.{1,80}?)[,;\\s]*");
  private static final Pattern NOT_A_NAME =
      Pattern.compile(
          "(?i).*[,;\\t].*|(?:\\S+ ){3}.*|.*\\b(?:pure|liquid|gas|vapou?r|sample|see|none|unknown|n/a)\\b.*|[^\\p{L}]*");
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)[^\\p{L}]*(?:(?:table|run|series|block|set|part) ?\\w{1,3}[^\\p{L}]+)?(?:pure |liquid |gaseous |saturated )*");
  private static final Pattern CLAUSE_END = Pattern.compile("[;()]|[.,] ");
  private static final String APPARATUS =
      "calibrant|bath|thermostat|cool|purg|flush|rins|clean|wash|carrier|impurit|traces?\\b|pp[mb]\\b|content"
          + "|moisture|jacket|trap|manometer|barometer|buoyancy|leak|pressuri[sz]ing|blanket";
  private static final Pattern APPARATUS_BEFORE =
      Pattern.compile(
          "(?i)\\b(?:"
              + APPARATUS
              + "|calibrated|contain|compared|suppli|ambient|dried|degass|weigh|medium|mm\\b)");
  private static final Pattern APPARATUS_AFTER =
      Pattern.compile(
          "(?i)\\W*(?:\\w+\\W+){0,5}?(?:"
              + APPARATUS
              + ")|\\W*(?:liquide|products|free|column|atmosphere)\\b|\\s*<");
  private static final Pattern CONTRAST =
      Pattern.compile(
          "(?i)\\b(?:than|as|as for|like|unlike|not|no|without|against|see|cf|vs|versus|under|relative to|instead of)\\W+$");
  private static final Pattern DOUBT =
      Pattern.compile(
          "(?i)\\b(?:calibrat|reference (?:gas|fluid|liquid)|as (?:a |the )?reference|check|used)");
  private static final Pattern MIXTURE = Pattern.compile("(?i)\\+|mixture|blend|binary|solution");
  private static final Pattern MIXED_WITH =
      Pattern.compile("(?i) ?/ ?|-| with [\\d.,]+ ?(?:mol ?)?%(?: of)? ");
  private static final Pattern LIST = Pattern.compile("(?i)\\W*(?:and|or|vs)?\\W*");
  private static final Pattern AFTER_A_CODE =
      Pattern.compile(
          "(?i)$|\\W*$|\\s*[,;:(+/_-].*|\\s+(?:\\d|at\\b|and\\b|data|gas|liquid|vapo|sat|dens|isoth|run|meas\\w+s\\b).*");

  /** Labels of runs and samples look like these, so they count only where nothing else is said. */
  private static final Pattern RUN_LABEL = Pattern.compile("(?i)[df]\\d|mm|dee|cos");

  /** Returns null if the text names no substance. */
  public static @Nullable Caption of(String written) {
    String text = Mention.plain(written).replace("\"", "");
    Matcher declaration = DECLARATION.matcher(text);
    boolean declared = declaration.matches();
    String rest = declared ? declaration.group(2) : text;
    Optional<Fluid> whole = declared ? Fluids.named(rest) : Optional.empty();
    if (whole.isPresent()) {
      return explicit(Substance.of(whole.get()));
    }
    List<Mention> mentions =
        Mention.findIn(rest).stream().filter(mention -> isName(mention, rest)).toList();
    if (mentions.isEmpty()) {
      return declared && declaration.group(1) != null && !NOT_A_NAME.matcher(rest).matches()
          ? explicit(Substance.named(rest))
          : null;
    }
    List<Substance> all = mentions.stream().map(Mention::substance).toList();
    List<Mention> subjects =
        mentions.stream().filter(mention -> !isInPassing(mention, rest)).toList();
    if (subjects.isEmpty()) {
      return new Caption(null, Strength.IN_PASSING, all);
    }
    Mention first = subjects.get(0);
    Optional<Mention> second =
        subjects.stream().filter(other -> !other.substance().is(first.substance())).findFirst();
    String between = second.map(next -> rest.substring(first.end(), next.start())).orElse("");
    if (second.isPresent()
        && (MIXTURE.matcher(rest).find() || MIXED_WITH.matcher(between).matches())) {
      String name = first.substance().name() + " + " + second.get().substance().name();
      return new Caption(new Substance(Substance.key(name), name), Strength.LEADING, List.of());
    }
    if (second.isPresent() && LIST.matcher(between).matches()) {
      return new Caption(null, Strength.IN_PASSING, all);
    }
    return new Caption(first.substance(), strength(first, rest, declared), all);
  }

  static Caption explicit(Substance substance) {
    return new Caption(substance, Strength.EXPLICIT, List.of(substance));
  }

  private static Strength strength(Mention mention, String text, boolean declared) {
    boolean leads = LABEL.matcher(text.substring(0, mention.start())).matches();
    if (leads && (declared || text.substring(mention.end()).matches("\\W*"))) {
      return Strength.EXPLICIT;
    }
    if (DOUBT.matcher(clauseBefore(mention, text) + clauseAfter(mention, text)).find()) {
      return Strength.DOUBTFUL;
    }
    return leads ? Strength.LEADING : Strength.IN_A_SENTENCE;
  }

  private static boolean isName(Mention mention, String text) {
    if (!mention.isCode()) {
      return true;
    }
    String before = text.substring(0, mention.start());
    String after = text.substring(mention.end());
    if (RUN_LABEL.matcher(text.substring(mention.start(), mention.end())).matches()) {
      return (before + after).matches("\\W*");
    }
    boolean placed =
        LABEL.matcher(before).matches()
            || before.matches("(?i).*(?:\\b(?:of|for|in|with|to|and|now|pure) |[+/:] ?|[\\d%] )");
    return placed && AFTER_A_CODE.matcher(after).matches();
  }

  private static boolean isInPassing(Mention mention, String text) {
    return APPARATUS_BEFORE.matcher(clauseBefore(mention, text)).find()
        || APPARATUS_AFTER.matcher(clauseAfter(mention, text)).lookingAt()
        || CONTRAST.matcher(text.substring(0, mention.start())).find();
  }

  private static String clauseBefore(Mention mention, String text) {
    String[] clauses = CLAUSE_END.split(text.substring(0, mention.start()), -1);
    return clauses[clauses.length - 1];
  }

  private static String clauseAfter(Mention mention, String text) {
    return CLAUSE_END.split(text.substring(mention.end()), -1)[0];
  }
}
