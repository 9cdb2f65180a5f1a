package org.isochor.engine.solve.state;

import java.util.Map;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Property;
import org.isochor.api.unit.Constants;
import org.isochor.engine.solve.surface.Equation;

/**
 * What a reference state adds to the equation's own energies and entropy.
 *
 * @param anchorTemperature the isotherm on which an equation with no ideal gas has them, or NaN
 */
public record ReferenceOffset(double energy, double entropy, double anchorTemperature) {
  /** The equation's own zero. */
  public static final ReferenceOffset NONE = new ReferenceOffset(0, 0, Double.NaN);

  /** In K, where the ideal gas has no enthalpy by default. */
  private static final double STANDARD_TEMPERATURE = 298.15;

  /** Two temperatures this near differ only by a conversion of units or by rounding. */
  public static final double SAME_ISOTHERM_TOLERANCE = 1e-12;

  /** Two evaluations of u, h or s at one saturated state differ by up to this share. */
  private static final double CANCELLATION_NOISE = 1e-14;

  /**
   * Gives the ideal gas no enthalpy or entropy at the standard state, unless it has its own zero.
   */
  public static ReferenceOffset ofIdealGas(Equation equation, boolean keepOwn) {
    if (!equation.hasCalorics()
        || (keepOwn && equation.fluid.idealGas().orElseThrow().hasOwnZero())) {
      return NONE;
    }
    boolean reduced = equation.fluid.isReduced();
    double temperature = reduced ? 1 : STANDARD_TEMPERATURE;
    double thermal = equation.gasConstant * temperature;
    double[] ideal = new double[equation.idealGas().workSize()];
    equation.idealGas().run(temperature, 1, ideal);
    double logDensity = Math.log((reduced ? 1 : Constants.ATMOSPHERE) / thermal);
    return new ReferenceOffset(
        -thermal * (1 + ideal[1]),
        -equation.gasConstant * (ideal[1] - ideal[0] - logDensity),
        Double.NaN);
  }

  /** Gives a state the stated enthalpy and entropy. */
  public static ReferenceOffset at(
      Equation equation, Solution state, double enthalpy, double entropy) {
    if (!equation.hasTemperatureDerivatives) {
      throw new UnavailableException(
          "There is no enthalpy or entropy to fix: " + equation.messages.oneIsotherm(), Map.of());
    }
    Properties own = new Properties(equation, NONE).load(state);
    return new ReferenceOffset(
        enthalpy - own.value(Property.ENTHALPY),
        entropy - own.value(Property.ENTROPY),
        state.temperature);
  }

  public double of(Property caloric) {
    return caloric == Property.ENTROPY ? entropy : energy;
  }

  /** Shifts u, h or s. At the reference state the sum cancels, and what is left is rounding. */
  double addTo(Property caloric, double value) {
    double sum = value + of(caloric);
    return !Double.isNaN(anchorTemperature) && Math.abs(sum) < CANCELLATION_NOISE * Math.abs(value)
        ? 0
        : sum;
  }

  public boolean isAnchoredAt(double temperature) {
    return Math.abs(temperature - anchorTemperature) <= SAME_ISOTHERM_TOLERANCE * temperature;
  }
}
