package org.isochor.api.thermo;

import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Where enthalpy and entropy have agreed values. Immutable. */
public final class ReferenceState {
  /** The ideal gas has h = 0 and s = 0 at 298.15 K and 101325 Pa (T = p = 1 in reduced units). */
  public static final ReferenceState IDEAL_GAS = new ReferenceState("ideal-gas", null);

  /** The saturated liquid has h = 200 kJ/kg and s = 1 kJ/(kg K) at 273.15 K. */
  public static final ReferenceState IIR = new ReferenceState("IIR", null);

  /** The saturated liquid has h = 0 and s = 0 at 233.15 K. */
  public static final ReferenceState ASHRAE = new ReferenceState("ASHRAE", null);

  /** The saturated liquid has h = 0 and s = 0 at 101325 Pa. */
  public static final ReferenceState NBP = new ReferenceState("NBP", null);

  /**
   * A state with the values that the user gives it.
   *
   * @param state where
   * @param enthalpy J/mol
   * @param entropy J/(mol K)
   */
  public record Anchor(State state, double enthalpy, double entropy) {}

  private final String name;
  private final @Nullable Anchor anchor;

  private ReferenceState(String name, @Nullable Anchor anchor) {
    this.name = name;
    this.anchor = anchor;
  }

  /**
   * Gives a state of the same bound fluid its enthalpy and entropy. A model with no ideal-gas limit
   * then has u, h, s, g and a on that one isotherm.
   */
  public static ReferenceState at(State state, double enthalpy, double entropy) {
    if (!Double.isFinite(enthalpy) || !Double.isFinite(entropy)) {
      throw new InvalidInputException(
          "A reference state needs a finite enthalpy and entropy, not "
              + enthalpy
              + " and "
              + entropy);
    }
    return new ReferenceState("custom", new Anchor(state, enthalpy, entropy));
  }

  /** Returns what {@link #at} was given; empty for a named reference state. */
  public Optional<Anchor> anchor() {
    return Optional.ofNullable(anchor);
  }

  @Override
  public String toString() {
    return name;
  }
}
