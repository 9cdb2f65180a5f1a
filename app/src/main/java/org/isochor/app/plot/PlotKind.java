package org.isochor.app.plot;

import java.util.Arrays;
import java.util.Optional;
import org.isochor.api.error.UnknownNameException;
import org.jspecify.annotations.Nullable;

/** A standard diagram. */
public enum PlotKind {
  /** Pressure against density; the levels are temperatures. */
  ISOTHERMS("isotherms", "K"),
  /** Pressure against temperature; the levels are densities. */
  ISOCHORES("isochores", "mol/m3"),
  /** Temperature against the saturated densities. */
  COEXISTENCE("coexistence", null),
  /** The logarithm of the vapour pressure against 1/T. */
  VAPOUR_PRESSURE("vapour-pressure", null),
  /** Pressure against enthalpy; the levels are temperatures. */
  PRESSURE_ENTHALPY("p-h", "K"),
  /** Temperature against entropy; the levels are pressures. */
  TEMPERATURE_ENTROPY("t-s", "Pa"),
  /** Virial coefficients against temperature; the levels are their orders. */
  VIRIALS("virials", "1"),
  /** The Zeno, Boyle, inversion and Amagat curves, as pressure against temperature. */
  CHARACTERISTIC_CURVES("curves", null),
  /** A mixture's phase envelope, as pressure against temperature. */
  ENVELOPE("envelope", null),
  /** Pressure against the compositions of two components' phases; the levels are temperatures. */
  PRESSURE_COMPOSITION("p-xy", "K"),
  /** Temperature against those compositions; the levels are pressures. */
  TEMPERATURE_COMPOSITION("T-xy", "Pa"),
  /** The critical lines of two components, with their vapour pressures. */
  CRITICAL_LINES("critical-lines", null);

  private final String key;
  private final @Nullable String levelUnit;

  PlotKind(String key, @Nullable String levelUnit) {
    this.key = key;
    this.levelUnit = levelUnit;
  }

  /** Returns the kind with that key in any letter case, or fails naming the near matches. */
  public static PlotKind ofKey(String key) {
    for (PlotKind kind : values()) {
      if (kind.key.equalsIgnoreCase(key)) {
        return kind;
      }
    }
    throw new UnknownNameException(
        "plot", key, Arrays.stream(values()).map(PlotKind::key).toList());
  }

  /** Returns the name on the command line. */
  public String key() {
    return key;
  }

  /** Returns whether it is a diagram of a mixture, and not of a pure fluid. */
  public boolean isOfMixture() {
    return compareTo(ENVELOPE) >= 0;
  }

  /** Returns the SI unit of this kind's levels; empty if it takes none. */
  public Optional<String> levelUnit() {
    return Optional.ofNullable(levelUnit);
  }
}
