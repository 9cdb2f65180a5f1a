package org.isochor.engine.mixture.surface;

/**
 * The densities of one composition as a liquid or as a vapour, without the fugacities that {@link
 * PhaseSolver} adds to the same roots. One thread only.
 */
public final class BranchDensities {
  private final double gasConstant;
  private final double[] x;
  private final boolean liquid;
  private final MixtureSurface surface;
  private final DensitySolver solver;

  public BranchDensities(MixtureEquation equation, double[] x, boolean liquid) {
    this.x = x;
    this.liquid = liquid;
    gasConstant = equation.gasConstant;
    surface = equation.newSurface();
    solver = new DensitySolver(surface);
  }

  /** Returns NaN if the branch does not reach the pressure. */
  public double at(double temperature, double pressure) {
    surface.moveTo(temperature, x);
    solver.aimAt(pressure / (gasConstant * temperature));
    return liquid ? solver.liquid() : solver.vapour();
  }
}
