package org.isochor.engine.mixture.surface;

/** The partial molar volumes of a phase, and the slopes of its fugacity coefficients. */
public final class PartialMolar {
  public final double[] volumes;

  /** The derivatives of ln phi by T at constant p, and by p at constant T. */
  public final double[] lnPhiByTemperature;

  public final double[] lnPhiByPressure;

  public PartialMolar(PhaseSolver solver, PhasePoint phase) {
    MixtureSurface surface = solver.surface;
    surface.moveTo(phase.temperature, phase.x);
    surface.computeThermal(phase.density);
    surface.computeHessian(phase.density);
    volumes = new double[surface.size];
    lnPhiByTemperature = new double[surface.size];
    lnPhiByPressure = new double[surface.size];
    double thermal = phase.density * solver.equation.gasConstant * phase.temperature;
    // Each one is written as its difference from the ideal gas, to keep its digits at low density.
    double stiffening = 2 * surface.a01 + surface.a02;
    double heating = surface.a01 - surface.a11;
    for (int i = 0; i < surface.size; i++) {
      double excess = (surface.densityGradient[i] - stiffening) / surface.slope();
      volumes[i] = (1 + excess) / phase.density;
      lnPhiByTemperature[i] =
          -(surface.temperatureGradient[i] + heating + excess * (1 + heating)) / phase.temperature;
      double z = phase.pressure / thermal;
      double zMinusOne = z > 0.5 ? surface.a01 : z - 1;
      lnPhiByPressure[i] = (zMinusOne + z * excess) / phase.pressure;
    }
  }
}
