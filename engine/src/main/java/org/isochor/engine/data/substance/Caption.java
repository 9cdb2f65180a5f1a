package org.isochor.engine.data.substance;

import java.text.Normalizer;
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
          "(?i).*[,;\\t].*|(?:\\S+ ){3}.*|.*\\b(?:pure|liquid|gas|vapou?r|sample|see|none|unknown|n/a|as"
              + "|gaseous|supercritical|saturated|compressed)\\b.*|[^\\p{L}]*");
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)[^\\p{L}]*(?:(?:table|run|series|block|set|part) ?\\w{1,3}[^\\p{L}]+)?(?:pure |liquid |gaseous |saturated )*");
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
    String rest = declared ? bareName(declaration.group(2)) : text;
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
        mentions.stream().filter(mention -> !Surroundings.of(mention, rest).isInPassing()).toList();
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

  /** Drops accents, a grade, and the L or G of "LN2". */
  private static String bareName(String declared) {
    return Normalizer.normalize(declared, Normalizer.Form.NFD)
        .replaceAll("(?<=\\p{Alpha})\\p{M}", "")
        .replaceFirst("^(?i:(?:ultra[ -]?)?high[ -]purity |UHP |\\w+[ -]grade )", "")
        .replaceFirst("^[LG](?=(?:Ar|He|Ne|Kr|Xe|[NOH]2)$)", "");
  }

  private static Strength strength(Mention mention, String text, boolean declared) {
    boolean leads = LABEL.matcher(text.substring(0, mention.start())).matches();
    if (leads && (declared || text.substring(mention.end()).matches("\\W*"))) {
      return Strength.EXPLICIT;
    }
    if (Surroundings.of(mention, text).isDoubtful()) {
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
}
