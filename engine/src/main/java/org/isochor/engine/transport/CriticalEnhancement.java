package org.isochor.engine.transport;

/**
 * The rise of thermal conductivity towards the critical point, by the simplified crossover model of
 * Olchowy and Sengers. Its three amplitudes are the medians of 34 published correlations, the two
 * lengths as multiples of the cube root of a molecule's critical volume.
 */
final class CriticalEnhancement {
  /** The temperature, over Tc, at which nothing of the enhancement is left. */
  static final double BACKGROUND_TEMPERATURE = 1.5;

  private static final double UNIVERSAL_AMPLITUDE = 1.03;
  private static final double NU_OVER_GAMMA = 0.63 / 1.239;
  private static final double SUSCEPTIBILITY_AMPLITUDE = 0.0524;
  private static final double CORRELATION_LENGTH = 0.276;
  private static final double CUTOFF_LENGTH = 0.832;

  private CriticalEnhancement() {}

  /**
   * Returns the enhancement times 6 pi eta L/(rho cp kB T), with L that cube root.
   *
   * @param susceptibility pc rho (drho/dp)/rhoc^2, less its background
   * @param delta the density over the critical one
   * @param ratio cv/cp
   */
  static double reduced(double susceptibility, double delta, double ratio) {
    if (!(susceptibility > 0)) {
      return 0;
    }
    double length =
        CORRELATION_LENGTH * Math.pow(susceptibility / SUSCEPTIBILITY_AMPLITUDE, NU_OVER_GAMMA);
    double y = length / CUTOFF_LENGTH;
    double omega = (1 - ratio) * Math.atan(y) + ratio * y;
    double omega0 = -Math.expm1(-1 / (1 / y + y * y / (3 * delta * delta)));
    return UNIVERSAL_AMPLITUDE * 2 / Math.PI * (omega - omega0) / length;
  }
}
