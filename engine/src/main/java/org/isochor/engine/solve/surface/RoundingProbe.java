package org.isochor.engine.solve.surface;

/**
 * Finds by trial the 0/0 forms that algebra cannot see, such as a division by 1 - X where X is a
 * root. In a dilute gas (Z - 1)/rho is smooth, unless cancellation has turned it into noise.
 */
final class RoundingProbe {
  // In parts of the density scale.
  private static final double DILUTE = 1e-8;
  private static final double ORDINARY = 0.1;

  /** Over this relative step, any power of density has a second difference near 1e-8. */
  private static final double STEP = 1e-4;

  private static final double NOISY = 1e-5;

  private RoundingProbe() {}

  static boolean findsNoise(Equation equation) {
    double temperature = equation.temperatureScale();
    double scale = equation.densityScale(temperature);
    SurfacePoint point = new SurfacePoint(equation);
    if (!point.moveTo(temperature, ORDINARY * scale)) {
      return false;
    }
    double[] virial = new double[3];
    for (int i = 0; i < virial.length; i++) {
      double reduced = DILUTE * (1 + i * STEP);
      virial[i] = point.moveTo(temperature, reduced * scale) ? point.a01 / reduced : Double.NaN;
    }
    double bend = Math.abs(virial[0] - 2 * virial[1] + virial[2]);
    return !(bend <= NOISY * Math.max(1, Math.abs(virial[1])));
  }
}
