package org.isochor.engine.graph;

import org.isochor.api.thermo.Derivative;

/**
 * Names a derivative of n Aij by mole numbers, at constant temperature and volume and at n = 1 mol.
 *
 * <p>The result has one axis for each derivative by a mole number. If Aij is differentiated by a
 * parameter, one more follows for a parameter of the components, and two for a binary one.
 *
 * @param of Aij, perhaps by a parameter
 * @param amounts how many times it is differentiated by a mole number: 1 for a gradient, 2 for a
 *     Hessian
 * @param along how many times it is differentiated along a given direction in the mole numbers
 */
public record MixtureDerivative(Derivative of, int amounts, int along) {
  /** Returns Aij itself, its gradient or its Hessian. */
  public static MixtureDerivative of(int inverseTemperature, int density, int amounts) {
    return new MixtureDerivative(Derivative.of(inverseTemperature, density), amounts, 0);
  }

  public MixtureDerivative by(String parameter) {
    return new MixtureDerivative(of.by(parameter), amounts, along);
  }
}
