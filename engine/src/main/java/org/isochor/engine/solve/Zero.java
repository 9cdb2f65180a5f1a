package org.isochor.engine.solve;

import java.util.Map;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Property;
import org.isochor.api.unit.Constants;

/**
 * What a reference state adds to the equation's own energies and entropy.
 *
 * @param anchorTemperature the isotherm on which an equation with no ideal gas has them, or NaN
 */
public record Zero(double energy, double entropy, double anchorTemperature) {
  /** The equation's own zero. */
  public static final Zero OWN = new Zero(0, 0, Double.NaN);

  /**
   * Gives the ideal gas no enthalpy or entropy at the standard state, unless it has its own zero.
   */
  public static Zero ofIdealGas(Equation equation, boolean keepOwn) {
    if (!equation.hasCalorics()
        || (keepOwn && equation.fluid.idealGas().orElseThrow().hasOwnZero())) {
      return OWN;
    }
    boolean reduced = equation.fluid.isReduced();
    double temperature = reduced ? 1 : 298.15;
    double thermal = equation.gasConstant * temperature;
    double[] ideal = new double[equation.idealGas().workSize()];
    equation.idealGas().run(temperature, 1, ideal);
    double logDensity = Math.log((reduced ? 1 : Constants.ATMOSPHERE) / thermal);
    return new Zero(
        -thermal * (1 + ideal[1]),
        -equation.gasConstant * (ideal[1] - ideal[0] - logDensity),
        Double.NaN);
  }

  /** Gives a state the stated enthalpy and entropy. */
  public static Zero at(Equation equation, Solution state, double enthalpy, double entropy) {
    if (!equation.hasTemperatureDerivatives) {
      throw new UnavailableException(
          "There is no enthalpy or entropy to fix: " + equation.words.oneIsotherm(), Map.of());
    }
    Properties own = new Properties(equation, OWN).load(state);
    return new Zero(
        enthalpy - own.value(Property.ENTHALPY),
        entropy - own.value(Property.ENTROPY),
        state.temperature);
  }

  double offset(Property caloric) {
    return caloric == Property.ENTROPY ? entropy : energy;
  }

  boolean isAnchoredAt(double temperature) {
    return Math.abs(temperature - anchorTemperature) <= 1e-12 * temperature;
  }
}
