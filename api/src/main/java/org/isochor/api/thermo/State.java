package org.isochor.api.thermo;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A thermodynamic state, compared by identity. Immutable and thread-safe; implemented by the engine
 * alone.
 */
public interface State {
  /** Returns a property in its SI molar unit, or throws an {@code UnavailableException}. */
  double get(Property property);

  /** Returns a property in any unit of its kind, molar or by mass, such as "kg/m3". */
  double get(Property property, String unit);

  /**
   * Returns a property or a derivative in the variable's unit, or throws an {@code
   * UnavailableException}.
   *
   * @since 1.1
   */
  double get(Variable variable);

  /** Returns a property, or nothing if it is absent. */
  OptionalDouble find(Property property);

  /**
   * Returns a property or a derivative in the variable's unit, or nothing if it is absent.
   *
   * @since 1.1
   */
  OptionalDouble find(Variable variable);

  /** Returns why a property is absent, or nothing if it is present. */
  Optional<String> whyAbsent(Property property);

  /**
   * Returns why a property or a derivative is absent, or nothing if it is present.
   *
   * @since 1.1
   */
  Optional<String> whyAbsent(Variable variable);

  /**
   * Returns the molar mass, kg/mol; for a phase of a mixture, its own.
   *
   * @since 1.1
   */
  double molarMass();

  Phase phase();

  /** Returns what the user should know: outside the stated range, metastable, extra loops. */
  List<String> warnings();

  /**
   * Returns what else the user should know of one property's value, such as that a viscosity is
   * extrapolated.
   *
   * @since 1.1
   */
  default List<String> warnings(Property property) {
    return List.of();
  }

  /** Returns the temperature, K. */
  default double temperature() {
    return get(Property.TEMPERATURE);
  }

  /** Returns the pressure, Pa. */
  default double pressure() {
    return get(Property.PRESSURE);
  }

  /** Returns the density, mol/m3; in two phases, that of both together. */
  default double density() {
    return get(Property.DENSITY);
  }
}
