package org.isochor.api.thermo;

import org.isochor.api.error.InvalidInputException;
import org.isochor.api.unit.Unit;
import org.jspecify.annotations.Nullable;

/** A property or derivative in a unit of the user's choice. */
final class ConvertedVariable implements Variable {
  private final Variable si;
  private final Unit siUnit;
  private final Unit unit;

  ConvertedVariable(Variable si, Unit unit) {
    this.si = si;
    this.unit = unit;
    siUnit = Unit.parse(si.unit());
    // This also refuses a unit of another kind.
    boolean hasOwnZero = fromSi(0, 1) != 0;
    if (hasOwnZero && si instanceof PartialDerivative) {
      throw new InvalidInputException(
          "%s is a ratio of differences, and %s has a zero of its own: ask for K or degR"
              .formatted(si.key(), unit));
    }
  }

  @Override
  public String key() {
    return si.key();
  }

  @Override
  public String unit() {
    return unit.toString();
  }

  @Override
  public Variable si() {
    return si;
  }

  @Override
  public double toSi(double value, double molarMass) {
    return unit.convert(value, siUnit, molarMass);
  }

  @Override
  public double fromSi(double value, double molarMass) {
    return siUnit.convert(value, unit, molarMass);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConvertedVariable that && si.equals(that.si) && unit.equals(that.unit);
  }

  @Override
  public int hashCode() {
    return 31 * si.hashCode() + unit.hashCode();
  }

  @Override
  public String toString() {
    return key() + " in " + unit;
  }
}
