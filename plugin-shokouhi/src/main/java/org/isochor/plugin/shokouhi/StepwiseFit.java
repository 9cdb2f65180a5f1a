package org.isochor.plugin.shokouhi;

import static org.isochor.plugin.shokouhi.LinearFit.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.isochor.api.error.CalculationException;
import org.isochor.api.expr.Terms;

/**
 * The paper's route to the seven constants: Eq. 14 fitted to Z on each isotherm, then Eqs. 17-19
 * fitted to the results.
 *
 * <p>On one isotherm the four coefficients trade off against each other, so laws fitted to them
 * independently do not fit together. Each law is therefore imposed, and the isotherms refitted,
 * before the next is found. Table 1 bears the marks of this: its b, A and B lie on their laws, and
 * only alpha scatters.
 */
final class StepwiseFit {
  /**
   * One isotherm with all four coefficients free.
   *
   * @param coefficients the result
   * @param determination R squared, of Z
   * @param precision how well the points fix b
   * @param atBound whether b ran to the end of its interval
   */
  record Free(Coefficients coefficients, double determination, double precision, boolean atBound) {}

  /** The co-volume is sought between these multiples of R Tc/pc; argon's b0 is 0.2. */
  private static final double MIN_B = 0.05;

  private static final double MAX_B = 0.4;

  private final List<Coefficients> steps = new ArrayList<>();
  private final Map<String, Double> constants = new LinkedHashMap<>();
  private final boolean fixesEpsilon;

  /** Fits the laws to three isotherms or more. */
  StepwiseFit(List<Isotherm> isotherms, List<Free> free, double criticalTemperature) {
    double[] temperatures = each(isotherms, Isotherm::temperature);
    TemperatureLaws.CoVolume b =
        TemperatureLaws.coVolume(
            temperatures,
            each(free, fit -> fit.coefficients().b()),
            each(free, Free::precision),
            criticalTemperature);

    List<LinearFit> givenB =
        isotherms.stream().map(one -> withCoVolume(one, b.at(one.temperature()))).toList();
    double attraction =
        TemperatureLaws.reciprocal(
            temperatures,
            each(givenB, fit -> fit.coefficient(1)),
            each(givenB, fit -> fit.precision(1)));
    double repulsion =
        TemperatureLaws.reciprocal(
            temperatures,
            each(givenB, fit -> fit.coefficient(2)),
            each(givenB, fit -> fit.precision(2)));

    for (int i = 0; i < temperatures.length; i++) {
      double t = temperatures[i];
      double[] rho = isotherms.get(i).densities();
      double[] rest = lessHardSpheres(isotherms.get(i), b.at(t));
      Arrays.setAll(
          rest,
          k -> rest[k] - (attraction * Math.pow(rho[k], 3) + repulsion * Math.pow(rho[k], 5)) / t);
      steps.add(
          new Coefficients(
              free.get(i).coefficients().b(),
              new LinearFit(rest, rho).coefficient(0),
              givenB.get(i).coefficient(1),
              givenB.get(i).coefficient(2)));
    }
    double[] alpha = TemperatureLaws.alpha(temperatures, each(steps, Coefficients::alpha));

    fixesEpsilon =
        !Minimum.isAtBound(
            b.epsilon() / criticalTemperature,
            1 / TemperatureLaws.EPSILON_SPAN,
            TemperatureLaws.EPSILON_SPAN);
    constants.put("b0", b.b0());
    constants.put("epsilon", b.epsilon());
    for (int i = 0; i < alpha.length; i++) {
      constants.put("a" + (i + 1), alpha[i]);
    }
    constants.put("A1", attraction);
    constants.put("B1", repulsion);
  }

  /** Fits one isotherm. For a given b the rest is linear, so only b is searched for. */
  static Free free(Isotherm isotherm, double volumeScale) {
    double[] rho = isotherm.densities();
    double upper = Math.min(MAX_B * volumeScale, 3.8 * Terms.CLOSE_PACKING / rho[rho.length - 1]);
    double lower = Math.min(MIN_B * volumeScale, upper / 2);
    double b = Minimum.between(lower, upper, trial -> withCoVolume(isotherm, trial).sumOfSquares());
    LinearFit fit = withCoVolume(isotherm, b);

    double[] slope =
        Arrays.stream(rho).map(density -> hardSphereSlope(b * density / 4) * density / 4).toArray();
    double precision =
        Math.sqrt(new LinearFit(slope, rho, power(rho, 3), power(rho, 5)).sumOfSquares());
    return new Free(
        new Coefficients(b, fit.coefficient(0), fit.coefficient(1), fit.coefficient(2)),
        fit.determination(isotherm.compressibilityFactors()),
        precision,
        Minimum.isAtBound(b, lower, upper));
  }

  /** Returns, for each isotherm, the values to which the laws were fitted. */
  List<Coefficients> steps() {
    return steps;
  }

  /** Returns whether the isotherms' b follow Eq. 17 well enough to fix its epsilon. */
  boolean fixesEpsilon() {
    return fixesEpsilon;
  }

  /** Returns the parameters of {@code shokouhi}. */
  Map<String, Double> constants() {
    return constants;
  }

  private static LinearFit withCoVolume(Isotherm isotherm, double b) {
    double[] rho = isotherm.densities();
    return new LinearFit(lessHardSpheres(isotherm, b), rho, power(rho, 3), power(rho, 5));
  }

  private static double[] lessHardSpheres(Isotherm isotherm, double b) {
    double[] rho = isotherm.densities();
    if (b * rho[rho.length - 1] / 4 >= 1) {
      throw new CalculationException(
          "The co-volume that Eq. 17 gives at "
              + isotherm.label()
              + " leaves no room for the densest point there",
          Map.of("T", isotherm.temperature(), "rho", rho[rho.length - 1]));
    }
    double[] z = isotherm.compressibilityFactors();
    Arrays.setAll(z, i -> z[i] - hardSpheres(b * rho[i] / 4));
    return z;
  }

  /** Eq. 15. */
  private static double hardSpheres(double eta) {
    return 1 + (4 - 2 * eta) * eta / Math.pow(1 - eta, 3);
  }

  private static double hardSphereSlope(double eta) {
    return (4 + (4 - 2 * eta) * eta) / Math.pow(1 - eta, 4);
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }
}
