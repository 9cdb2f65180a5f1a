package org.isochor.engine.solve;

import org.isochor.api.thermo.Phase;

/** Where a state lies. A solver overwrites its own; a copy is never changed. */
public final class Solution {
  /** How the state stands towards equilibrium. */
  public enum Standing {
    STABLE,
    METASTABLE,
    /** At the critical point or a spinodal, where the isotherm is level. */
    MARGINAL,
    /** The equation taken as one phase, wherever that is. */
    UNEXAMINED,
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
  public Standing standing = Standing.STABLE;
  double liquid;
  double vapour;

  public Solution onePhase(
      double newTemperature,
      double newDensity,
      double knownPressure,
      Phase newPhase,
      Standing newStanding) {
    temperature = newTemperature;
    density = newDensity;
    pressure = knownPressure;
    quality = Double.NaN;
    phase = newPhase;
    standing = newStanding;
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
    standing = liquid == vapour ? Standing.MARGINAL : Standing.STABLE;
    return this;
  }

  public Solution copy() {
    Solution copy = new Solution().onePhase(temperature, density, pressure, phase, standing);
    copy.quality = quality;
    copy.liquid = liquid;
    copy.vapour = vapour;
    return copy;
  }
}
