package org.isochor.engine.data.heading;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.unit.Unit;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.io.Memo;
import org.isochor.engine.data.io.Messages;
import org.jspecify.annotations.Nullable;

/** Splits the text of a heading into a known name and a unit. */
public final class HeadingParser {
  private static final int MAX_LENGTH = 100;

  private static final String BOUNDARIES = " _([{/,:";
  private static final Set<String> NO_UNIT = Set.of("", "-", "–", "1", "dimensionless", "none");
  private static final Pattern REDUCED_UNIT =
      Pattern.compile("^(?!.*T).*(?i:eps|ε|sigma|σ|reduced|\\blj\\b|^\\*$)");
  private static final Pattern GAUGE = Pattern.compile("(?i)[ ,(](g|gauge)\\)?$");

  /** "N2" is not a newton squared, nor "R-12" a power of the degree Rankine. */
  private static final Pattern SUBSTANCE = Pattern.compile("(?=.*\\d)(?:[A-Z]\\d*)+|R-?\\d\\d.*");

  // The same words come up under each separator that is tried, and in every comment among the data.
  private static final Memo<Optional<Heading>> HEADINGS =
      new Memo<>(text -> Optional.ofNullable(withAnyRemarks(text)));
  private static final Memo<Boolean> UNITS = new Memo<>(HeadingParser::parsesAsUnit);

  private HeadingParser() {}

  /** Returns what a heading says; null if it names nothing that is known. */
  public static @Nullable Heading parse(String written) {
    return HEADINGS.get(written).orElse(null);
  }

  private static @Nullable Heading withAnyRemarks(String written) {
    if (written.isEmpty() || written.length() > MAX_LENGTH) {
      return null;
    }
    String text = normalised(written);
    Heading plain = nameAndUnit(written, text);
    if (plain != null && plain.fault() == null) {
      return plain;
    }
    String shorter = Remarks.removedFrom(text);
    Heading remarked = shorter == null ? null : nameAndUnit(written, shorter);
    return remarked != null && remarked.fault() == null ? remarked : plain;
  }

  /** Reads a heading, but takes every word for a part of the name or of the unit. */
  public static @Nullable Heading parseWithoutRemarks(String written) {
    return written.length() > MAX_LENGTH ? null : nameAndUnit(written, normalised(written));
  }

  private static @Nullable Heading nameAndUnit(String written, String text) {
    Heading faulty = null;
    for (int end = text.length(); end > 0; end--) {
      if (end == text.length() || BOUNDARIES.indexOf(text.charAt(end)) >= 0) {
        Heading heading =
            split(written, text.substring(0, end).strip(), text.substring(end).strip());
        if (heading != null && heading.fault() == null) {
          return heading;
        }
        faulty = faulty == null ? heading : faulty;
      }
    }
    return faulty;
  }

  /** Reads a heading together with its cell in a row of units. */
  public static @Nullable Heading parse(String written, String unitCell) {
    Heading alone = parse(written);
    String unit = Brackets.strip(normalised(unitCell).replaceFirst("^/", "").strip());
    if (NO_UNIT.contains(unit)) {
      return alone;
    }
    if (alone == null || (alone.unit() == null && alone.fault() == null)) {
      return parse(written + " (" + unit + ")");
    }
    return alone.unit() == null || alone.unit().toString().equalsIgnoreCase(unit)
        ? alone
        : alone.withFault("the row below it gives another unit, " + Messages.quoted(unit));
  }

  /** Returns whether a cell is a unit, and neither a number nor a dash. */
  public static boolean isUnit(String cell) {
    return UNITS.get(cell);
  }

  private static boolean parsesAsUnit(String cell) {
    String unit = Brackets.strip(normalised(cell).replaceFirst("^/", "").strip());
    if (cell.length() > MAX_LENGTH
        || NO_UNIT.contains(unit)
        || Numerals.isNumber(unit)
        || SUBSTANCE.matcher(unit).matches()) {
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

  private static String normalised(String written) {
    String text = written;
    if (!text.chars().allMatch(letter -> letter >= ' ' && letter < 127)) {
      // Normalising would turn a power of ten into a longer number, and º into a letter.
      text = text.replaceAll("10(?=[⁻⁰¹²³⁴-⁹])", "10^").replace('º', '°').replace('˚', '°');
      text = Messages.printable(Normalizer.normalize(text, Normalizer.Form.NFKC));
    }
    return CoverageFactor.removedFrom(text)
        .replaceAll("\\( ?[,;] ?", "(")
        .replace("()", "")
        .replaceFirst("(?<=[/(\\[] ?)[Kk]90\\b", "K") // kelvins of ITS-90
        .strip();
  }

  private static @Nullable Heading split(String written, String name, String rest) {
    boolean inBracket =
        Brackets.depth(name) == 1 && rest.startsWith(",") && Brackets.depth(rest) == -1;
    if (Brackets.depth(name) != 0 && !inBracket) {
      return null;
    }
    List<Term> terms = Vocabulary.meanings(Heading.unsigned(name));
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
    String spelt = terms.isEmpty() ? unit : TransportUnits.respelt(terms.get(0).kind(), unit);
    Heading heading = withUnit(written, name, terms, spelt);
    if (!announced && (heading == null || heading.fault() != null) && spelt.contains(" ")) {
      // In "Density kg m3", as in "density_kg_m3", the gap stands for a slash.
      heading = withUnit(written, name, terms, spelt.replace(' ', '/'));
    }
    if (heading != null && heading.fault() != null && isDivisor(stated)) {
      return null;
    }
    return heading == null || announced || heading.fault() == null ? heading : null;
  }

  /** Returns whether this is the end of a ratio such as "cp/cv", and no attempt at a unit. */
  private static boolean isDivisor(String stated) {
    return stated.matches("(?i)/ ?(c_?[pv]|R|\\(?RT\\)?)");
  }

  private static @Nullable Heading withoutUnit(String written, String name, List<Term> terms) {
    Term first = terms.isEmpty() ? null : terms.get(0);
    return first != null && first.is(Qualifier.NEEDS_UNIT)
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
      if (Heading.fits(unit, term.siUnit())
          || (term.is(Qualifier.UNCERTAIN) && Heading.fits(unit, "1"))) {
        return new Heading(written, name, term, unit, null);
      }
    }
    if (terms.isEmpty()) {
      return new Heading(written, name, null, unit, null);
    }
    Term first = terms.get(0);
    return first.is(Qualifier.AMBIGUOUS) || first.is(Qualifier.NEEDS_UNIT)
        ? null
        : new Heading(written, name, first, null, text + " does not convert to " + first.siUnit());
  }

  private static String announcedUnit(String rest) {
    String unit =
        Brackets.strip("/,:".indexOf(rest.charAt(0)) >= 0 ? rest.substring(1).strip() : rest);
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
}
