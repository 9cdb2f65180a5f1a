package org.isochor.engine.mixture.surface;

import java.util.List;
import org.isochor.engine.numeric.Vectors;

/** The components' critical constants as arrays, for estimates in inner loops. Immutable. */
final class ComponentScales {
  // A saturated liquid has about delta = 1 + WIDTH (1 + BY_ACENTRIC omega) sqrt(1 - 1/tau).
  private static final double WIDTH = 2.6;
  private static final double BY_ACENTRIC = 0.42;

  /** Closer to the critical temperature than this, and above it, the estimate stays where it is. */
  private static final double LEAST_SUBCOOLING = 0.1;

  private final double[] volumes;
  private final double[] energies;
  private final double[] widths;

  ComponentScales(List<PureComponent> components) {
    volumes = new double[components.size()];
    energies = new double[volumes.length];
    widths = new double[volumes.length];
    for (int i = 0; i < volumes.length; i++) {
      PureComponent component = components.get(i);
      volumes[i] = component.volumeScale();
      energies[i] = volumes[i] * component.temperatureScale();
      widths[i] = WIDTH * (1 + BY_ACENTRIC * component.equation.fluid.acentricFactor().orElse(0));
    }
  }

  double volume(double[] x) {
    return Vectors.dot(x, volumes);
  }

  double temperature(double[] x) {
    return Vectors.dot(x, energies) / volume(x);
  }

  /** Estimates a saturated liquid's density over the critical one, given T over the critical T. */
  double reducedLiquidDensity(double[] x, double reducedTemperature) {
    return 1
        + Vectors.dot(x, widths) * Math.sqrt(Math.max(1 - reducedTemperature, LEAST_SUBCOOLING));
  }

  double liquidDensity(double[] x, double temperature) {
    return reducedLiquidDensity(x, temperature / temperature(x)) / volume(x);
  }
}
