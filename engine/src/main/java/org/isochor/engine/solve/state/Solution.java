package org.isochor.engine.solve.state;

import org.isochor.api.thermo.Phase;
import org.isochor.engine.solve.saturation.Coexistence;

/** Where a state lies. A solver overwrites its own; a copy is never changed. */
public final class Solution {
  /** How the state stands towards equilibrium. */
  public enum Stability {
    STABLE,
    METASTABLE,
    /** At the critical point or a spinodal, where the isotherm is level. */
    MARGINAL,
    /** The equation taken as one phase, wherever that is. */
    UNTESTED,
    /** On a branch beyond an extra loop of the isotherm. */
    BEYOND_LOOP
  }

  public double temperature;
  public double density;

  /** NaN unless it was given or is a vapour pressure, and so is better than the computed one. */
  public double pressure;

  /** NaN off the saturation curve. */
  public double quality;

  public Phase phase = Phase.VAPOUR;
  public Stability stability = Stability.STABLE;
  public double liquid;
  public double vapour;

  public Solution onePhase(
      double newTemperature,
      double newDensity,
      double knownPressure,
      Phase newPhase,
      Stability newStability) {
    temperature = newTemperature;
    density = newDensity;
    pressure = knownPressure;
    quality = Double.NaN;
    phase = newPhase;
    stability = newStability;
    return this;
  }

  public Solution saturated(Coexistence state, double newQuality) {
    temperature = state.temperature;
    pressure = state.pressure;
    liquid = state.liquid;
    vapour = state.vapour;
    quality = newQuality;
    density =
        quality == 0
            ? liquid
            : quality == 1 ? vapour : 1 / ((1 - quality) / liquid + quality / vapour);
    phase = quality == 0 ? Phase.LIQUID : quality == 1 ? Phase.VAPOUR : Phase.TWO_PHASE;
    stability = liquid == vapour ? Stability.MARGINAL : Stability.STABLE;
    return this;
  }

  public Solution copy() {
    Solution copy = new Solution().onePhase(temperature, density, pressure, phase, stability);
    copy.quality = quality;
    copy.liquid = liquid;
    copy.vapour = vapour;
    return copy;
  }
}
