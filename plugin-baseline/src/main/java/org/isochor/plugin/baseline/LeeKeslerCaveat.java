package org.isochor.plugin.baseline;

import static org.isochor.plugin.baseline.LeeKeslerFluid.CRITICAL_DENSITY;
import static org.isochor.plugin.baseline.LeeKeslerFluid.MAX_DENSITY;
import static org.isochor.plugin.baseline.LeeKeslerFluid.REFERENCE;
import static org.isochor.plugin.baseline.LeeKeslerFluid.REFERENCE_OMEGA;
import static org.isochor.plugin.baseline.LeeKeslerFluid.SIMPLE;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.isochor.api.model.Caveat;
import org.isochor.api.unit.Constants;

/**
 * Compares a state with the method of Lee and Kesler's paper, which weights the two fluids at equal
 * pressure. That has no single Helmholtz energy, so the model weights them at equal volume.
 */
final class LeeKeslerCaveat {
  private static final double TOLERANCE = 0.02;

  /** Over RT. The residual enthalpy passes through zero, where any difference is a large share. */
  private static final double MIN_ENTHALPY = 0.1;

  private static final String CAUSE =
      "; this model weights the paper's two fluids at equal volume, not at equal pressure";

  private final Caveat.Conditions state;
  private final double omega;
  private final double criticalPressure;
  private final double densityUnit;
  private final double tau;
  private final double pressure;

  private LeeKeslerCaveat(Caveat.Conditions state) {
    this.state = state;
    omega = state.parameter("omega");
    criticalPressure = state.parameter("pc");
    densityUnit = criticalPressure / (Constants.GAS_CONSTANT * state.parameter("Tc"));
    tau = state.parameter("Tc") / state.temperature();
    pressure = state.pressure() / criticalPressure;
  }

  static Optional<String> at(Caveat.Conditions state) {
    LeeKeslerCaveat caveat = new LeeKeslerCaveat(state);
    return caveat.ofVapourPressure().or(caveat::ofPhase);
  }

  private Optional<String> ofVapourPressure() {
    double paper = vapourPressure();
    return state.isSaturated()
        ? compare("vapour pressure", pressure / paper - 1, amount(paper * criticalPressure, "Pa"))
        : Optional.empty();
  }

  private Optional<String> ofPhase() {
    double own = state.density() / densityUnit;
    boolean chosenByPressure = tau > 1 && state.isStable() && !state.isSaturated();
    boolean liquid = chosenByPressure ? pressure > vapourPressure() : own > CRITICAL_DENSITY;
    double simple = SIMPLE.density(tau, pressure, liquid);
    double reference = REFERENCE.density(tau, pressure, liquid);
    double paper = 1 / weigh(1 / simple, 1 / reference);
    boolean samePhase =
        tau <= 1
            || ((simple > CRITICAL_DENSITY) == liquid && (reference > CRITICAL_DENSITY) == liquid);
    if (Double.isNaN(own)) {
      return samePhase && paper > 0 && Math.max(simple, reference) < MAX_DENSITY * (1 - TOLERANCE)
          ? Optional.of(
              "The method of Lee and Kesler's paper gives "
                  + amount(paper * densityUnit, "mol/m3").get()
                  + CAUSE)
          : Optional.empty();
    }
    if (!(samePhase && paper > 0) && !(Math.abs(own / paper - 1) <= TOLERANCE)) {
      return Optional.of(
          "The method of Lee and Kesler's paper has no value here, so near the critical point or a spinodal"
              + CAUSE);
    }
    double enthalpy = weigh(SIMPLE.enthalpy(tau, simple), REFERENCE.enthalpy(tau, reference));
    double ownEnthalpy = weigh(SIMPLE.enthalpy(tau, own), REFERENCE.enthalpy(tau, own));
    double fugacity =
        Math.exp(weigh(logFugacity(SIMPLE, simple), logFugacity(REFERENCE, reference)));
    double ownFugacity = Math.exp(weigh(logFugacity(SIMPLE, own), logFugacity(REFERENCE, own)));
    double thermal = Constants.GAS_CONSTANT * state.temperature();
    return compare("density", own / paper - 1, amount(paper * densityUnit, "mol/m3"))
        .or(
            () ->
                compare(
                    "residual enthalpy",
                    (ownEnthalpy - enthalpy) / Math.max(MIN_ENTHALPY, Math.abs(enthalpy)),
                    amount(enthalpy * thermal, "J/mol")))
        .or(
            () ->
                compare(
                    "fugacity",
                    ownFugacity / fugacity - 1,
                    amount(fugacity * criticalPressure, "Pa")));
  }

  /** Returns p/pc by the paper's own correlation. */
  private double vapourPressure() {
    double logTau = Math.log(tau);
    double tr6 = Math.pow(tau, -6);
    double f0 = 5.92714 - 6.09648 * tau + 1.28862 * logTau + 0.169347 * tr6;
    double f1 = 15.2518 - 15.6875 * tau + 13.4721 * logTau + 0.43577 * tr6;
    return Math.exp(f0 + omega * f1);
  }

  private double logFugacity(LeeKeslerFluid fluid, double density) {
    return Math.log(density / tau) + fluid.gibbsEnergy(tau, density);
  }

  private double weigh(double simple, double reference) {
    return simple + omega / REFERENCE_OMEGA * (reference - simple);
  }

  private static Optional<String> compare(
      String property, double deviation, Supplier<String> paper) {
    return Math.abs(deviation) > TOLERANCE
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "The %s is %.1f %% %s that of Lee and Kesler's paper, %s%s",
                property,
                100 * Math.abs(deviation),
                deviation > 0 ? "above" : "below",
                paper.get(),
                CAUSE))
        : Optional.empty();
  }

  private static Supplier<String> amount(double value, String unit) {
    return () -> String.format(Locale.ROOT, "%.5g %s", value, unit);
  }
}
