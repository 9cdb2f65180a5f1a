package org.isochor.engine.data.heading;

import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.unit.Unit;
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
public record Heading(
    String text, String name, @Nullable Term term, @Nullable Unit unit, @Nullable String fault) {
  private static final Pattern MINUS = Pattern.compile("^[-−–] ?(?=[\\p{L}(<])");

  /** Returns the name without the sign that reverses its values. */
  static String unsigned(String name) {
    return MINUS.matcher(name).replaceFirst("");
  }

  public boolean isUncertainty() {
    return term == null || term.is(Qualifier.UNCERTAIN);
  }

  /** Returns whether the heading marks its values as reduced, as "T*" does. */
  public boolean isStarred() {
    return name.contains("*");
  }

  /** Returns whether the column holds its values with the sign reversed, as "-B" does. */
  public boolean isNegated() {
    return MINUS.matcher(name).find();
  }

  /** Returns how many standard uncertainties the column's uncertainty spans. */
  public double coverage() {
    return CoverageFactor.of(text);
  }

  /** Returns whether the column holds values of a kind, and not their uncertainty. */
  public boolean holds(Kind kind) {
    return term != null && !isUncertainty() && term.kind() == kind;
  }

  public Heading as(Term other) {
    return new Heading(text, name, other, unit, fault);
  }

  Heading withFault(String cause) {
    return new Heading(text, name, term, null, cause);
  }

  public static boolean fits(Unit unit, String target) {
    try {
      return Double.isFinite(unit.convert(1, Unit.parse(target), 1));
    } catch (InvalidInputException otherKind) {
      return false;
    }
  }
}
