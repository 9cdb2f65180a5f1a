package org.isochor.engine.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.unit.Unit;
import org.isochor.engine.data.Vocabulary.Mark;
import org.isochor.engine.data.Vocabulary.Term;
import org.jspecify.annotations.Nullable;

/**
 * What the heading of a column says.
 *
 * @param text as written
 * @param name the part that is not the unit
 * @param term its meaning; null for an uncertainty that does not say of what
 * @param unit its unit, if it states one that fits
 * @param fault why the unit that it states cannot be used
 */
record Heading(
    String text, String name, @Nullable Term term, @Nullable Unit unit, @Nullable String fault) {
  static final int LONGEST = 100;

  private static final String BOUNDARIES = " _([{/,:";
  private static final Set<String> NO_UNIT = Set.of("", "-", "–", "1", "dimensionless", "none");
  private static final Pattern REDUCED_UNIT =
      Pattern.compile("^(?!.*T).*(?i:eps|ε|sigma|σ|reduced|\\blj\\b|^\\*$)");
  private static final Pattern MINUS = Pattern.compile("^[-−–] ?(?=[\\p{L}(<])");
  private static final Pattern GAUGE = Pattern.compile("(?i)[ ,(](g|gauge)\\)?$");
  private static final Pattern COVERAGE =
      Pattern.compile("(?i)[ ,;]*[(\\[]?\\b(?:k ?= ?([1-3])\\b|95 ?%)[)\\]]?");

  /** Returns what a heading says; null if it names nothing that is known. */
  static @Nullable Heading parse(String written) {
    if (written.isEmpty() || written.length() > LONGEST) {
      return null;
    }
    String text = normalised(written);
    Heading faulty = null;
    for (int end = text.length(); end > 0; end--) {
      if (end == text.length() || BOUNDARIES.indexOf(text.charAt(end)) >= 0) {
        Heading heading =
            split(written, text.substring(0, end).strip(), text.substring(end).strip());
        if (heading != null && heading.fault == null) {
          return heading;
        }
        faulty = faulty == null ? heading : faulty;
      }
    }
    return faulty;
  }

  /** Reads a heading together with its cell in a row of units. */
  static @Nullable Heading parse(String written, String unitCell) {
    Heading alone = parse(written);
    String unit = unbracketed(normalised(unitCell).replaceFirst("^/", "").strip());
    if (NO_UNIT.contains(unit)) {
      return alone;
    }
    if (alone == null || (alone.unit == null && alone.fault == null)) {
      return parse(written + " (" + unit + ")");
    }
    return alone.unit == null || alone.unit.toString().equalsIgnoreCase(unit)
        ? alone
        : alone.withFault("the row below it gives another unit, " + Wording.quoted(unit));
  }

  /** Returns whether a cell is a unit, and neither a number nor a dash. */
  static boolean isUnit(String cell) {
    String unit = unbracketed(normalised(cell).replaceFirst("^/", "").strip());
    if (NO_UNIT.contains(unit) || Numerals.isNumber(unit)) {
      return false;
    }
    try {
      // "1 MPa" parses as a unit, but is a value.
      return REDUCED_UNIT.matcher(unit).find()
          || !Unit.parse(unit).toString().matches("1 ?\\p{L}.*");
    } catch (InvalidInputException notAUnit) {
      return false;
    }
  }

  boolean isUncertainty() {
    return term == null || term.is(Mark.UNCERTAIN);
  }

  /** Returns whether the heading marks its values as reduced, as "T*" does. */
  boolean isStarred() {
    return name.contains("*");
  }

  /** Returns whether the column holds its values with the sign reversed, as "-B" does. */
  boolean isNegated() {
    return MINUS.matcher(name).find();
  }

  /** Returns how many standard uncertainties the column's uncertainty spans. */
  double coverage() {
    Matcher stated = COVERAGE.matcher(text);
    if (stated.find()) {
      return stated.group(1) == null ? 2 : Integer.parseInt(stated.group(1));
    }
    return text.toLowerCase(Locale.ROOT).contains("expanded") ? 2 : 1;
  }

  Heading as(Term other) {
    return new Heading(text, name, other, unit, fault);
  }

  Heading withFault(String cause) {
    return new Heading(text, name, term, null, cause);
  }

  static boolean fits(Unit unit, String target) {
    try {
      return Double.isFinite(unit.convert(1, Unit.parse(target), 1));
    } catch (InvalidInputException otherKind) {
      return false;
    }
  }

  private static String normalised(String written) {
    String text = written;
    if (!text.chars().allMatch(letter -> letter >= ' ' && letter < 127)) {
      // Normalising would turn a power of ten into a longer number, and º into a letter.
      text = text.replaceAll("10(?=[⁻⁰¹²³⁴-⁹])", "10^").replace('º', '°').replace('˚', '°');
      text = Wording.printable(Normalizer.normalize(text, Normalizer.Form.NFKC));
    }
    return COVERAGE.matcher(text).replaceFirst(found -> brackets(found.group())).strip();
  }

  /** Keeps a bracket whose partner lies outside the removed text. */
  private static String brackets(String removed) {
    int depth = depth(removed);
    return depth == 0 ? "" : depth > 0 ? " (" : removed.substring(removed.length() - 1);
  }

  private static @Nullable Heading split(String written, String name, String rest) {
    boolean inBracket = depth(name) == 1 && rest.startsWith(",") && depth(rest) == -1;
    if (depth(name) != 0 && !inBracket) {
      return null;
    }
    List<Term> terms = Vocabulary.meanings(MINUS.matcher(name).replaceFirst(""));
    if (terms.isEmpty() && !Vocabulary.isBareUncertainty(name)) {
      return null;
    }
    String stated = inBracket ? rest.substring(0, rest.length() - 1) : rest;
    boolean announced = !stated.isEmpty() && "([{/,:".indexOf(stated.charAt(0)) >= 0;
    String unit = announced ? announcedUnit(stated) : trailingUnit(stated);
    if (NO_UNIT.contains(unit) && (announced || rest.isEmpty())) {
      return withoutUnit(written, name, terms);
    }
    if (announced && REDUCED_UNIT.matcher(unit).find()) {
      return withoutUnit(written, name + "*", terms);
    }
    boolean pressure = !terms.isEmpty() && terms.get(0).siUnit().equals("Pa");
    if (pressure && announced && GAUGE.matcher(unit).find()) {
      String fault = "it is a gauge pressure: add the ambient pressure, and give the absolute one";
      return new Heading(written, name, terms.get(0), null, fault);
    }
    Heading heading = withUnit(written, name, terms, unit);
    if (heading != null && heading.fault != null && isDivisor(stated)) {
      return null;
    }
    return heading == null || announced || heading.fault == null ? heading : null;
  }

  /** Returns whether this is the end of a ratio such as "cp/cv", and no attempt at a unit. */
  private static boolean isDivisor(String stated) {
    return stated.matches("(?i)/ ?(c_?[pv]|R|\\(?RT\\)?)");
  }

  private static @Nullable Heading withoutUnit(String written, String name, List<Term> terms) {
    Term first = terms.isEmpty() ? null : terms.get(0);
    return first != null && first.is(Mark.RARE)
        ? null
        : new Heading(written, name, first, null, null);
  }

  private static @Nullable Heading withUnit(
      String written, String name, List<Term> terms, String text) {
    Unit unit;
    try {
      unit = Unit.parse(text);
    } catch (InvalidInputException unknown) {
      Heading bare = withoutUnit(written, name, terms);
      return bare == null ? null : bare.withFault(unknown.getMessage());
    }
    for (Term term : terms) {
      if (fits(unit, term.siUnit()) || (term.is(Mark.UNCERTAIN) && fits(unit, "1"))) {
        return new Heading(written, name, term, unit, null);
      }
    }
    if (terms.isEmpty()) {
      return new Heading(written, name, null, unit, null);
    }
    Term first = terms.get(0);
    return first.is(Mark.SHARED) || first.is(Mark.RARE)
        ? null
        : new Heading(written, name, first, null, text + " does not convert to " + first.siUnit());
  }

  private static String announcedUnit(String rest) {
    String unit =
        unbracketed("/,:".indexOf(rest.charAt(0)) >= 0 ? rest.substring(1).strip() : rest);
    return unit.startsWith("in ") ? unit.substring(3) : unit;
  }

  /** Reads the unit of "T in K", "p MPa" or "rho_kg_m3". */
  private static String trailingUnit(String rest) {
    String unit = rest.replaceFirst("(?i)^_?(in[ _])?", "");
    if (unit.matches("[Rrcf]")) {
      return ""; // reduced, critical and fluid as likely as Rankine, Celsius and Fahrenheit
    }
    unit = unit.replaceFirst("(?i)^deg_", "deg").replaceAll("(?i)_per_", "/");
    return unit.contains("-") ? unit.replace('_', ' ') : unit.replace('_', '/');
  }

  private static String unbracketed(String text) {
    if (text.length() < 2 || depth(text.substring(0, 1)) != 1 || depth(text) != 0) {
      return text;
    }
    for (int end = 2; end < text.length(); end++) {
      if (depth(text.substring(0, end)) == 0) {
        return text;
      }
    }
    return text.substring(1, text.length() - 1).strip();
  }

  /** Counts the brackets that are left open. */
  static int depth(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += "([{".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
      depth -= ")]}".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
    }
    return depth;
  }
}
