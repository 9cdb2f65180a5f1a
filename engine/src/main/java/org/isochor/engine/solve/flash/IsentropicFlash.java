package org.isochor.engine.solve.flash;

import java.util.function.DoubleUnaryOperator;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.engine.numeric.Monotone;
import org.isochor.engine.solve.saturation.CriticalPoint;

/** Finds the state at an entropy with a given u or h, each of which rises with density. */
final class IsentropicFlash implements DoubleUnaryOperator {
  /** Values of ln(rho/rho_c) to start from, the likeliest first. */
  private static final double[] STARTS = {0, -2, 0.6, -5, 1, -10, 1.2, -20, -40, -80};

  /** In ln rho; small enough not to leap from the liquid past the density limit. */
  private static final double FIRST_STEP = 0.2;

  /** In ln(rho/rho_c), near the least that a double can hold. */
  private static final double MIN_LOG_DENSITY = -600;

  /** Beyond any density limit; it only ends the search of a model that has none. */
  private static final double MAX_LOG_DENSITY = 30;

  private final IsothermalFlash flash;
  private final IsochoricFlash isochore;
  private final double scale;
  private Property property = Property.ENTHALPY;
  private Branch branch = Branch.STABLE;
  private double entropy;
  private double target;

  IsentropicFlash(IsothermalFlash flash, IsochoricFlash isochore) {
    this.flash = flash;
    this.isochore = isochore;
    CriticalPoint critical = flash.diagram.curve.findCritical();
    scale =
        critical != null ? critical.density() : flash.equation.fluid.criticalDensity().orElse(1);
  }

  boolean solve(Property givenProperty, double value, double givenEntropy, Branch givenBranch) {
    property = givenProperty;
    target = value;
    entropy = givenEntropy;
    branch = givenBranch;
    // A start inside the stated range goes first: far outside it, energy may not rise.
    for (int pass = 0; pass < 2; pass++) {
      for (double start : STARTS) {
        if (!Double.isNaN(applyAsDouble(start))
            && (pass == 0)
                == flash.equation.range.containsTemperature(flash.solution.temperature)) {
          double root = Monotone.zero(this, start, FIRST_STEP, MIN_LOG_DENSITY, MAX_LOG_DENSITY);
          if (!Double.isNaN(root)
              && Math.abs(applyAsDouble(root))
                  < IsochoricFlash.RESIDUAL_TOLERANCE
                      * (Math.abs(target)
                          + flash.equation.gasConstant * flash.solution.temperature)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  @Override
  public double applyAsDouble(double logDensity) {
    return isochore.solve(scale * Math.exp(logDensity), Property.ENTROPY, entropy, branch)
        ? flash.caloric(property) - target
        : Double.NaN;
  }
}
