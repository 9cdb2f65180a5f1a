package org.isochor.engine.solve.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isochor.engine.numeric.Roots;

/** The stretches of one isotherm on which pressure rises with density, found by a full scan. */
public final class StableBranches {
  /** Of the limit: geometric in the gas, whose spinodal may be very dilute, then 0.5 % apart. */
  private static final double[] FRACTIONS =
      Roots.union(
          Roots.geometric(1e-10, 0.01, 32),
          Roots.linear(0.01, 0.99, 196),
          new double[] {0.999, 1 - 1e-12});

  /** In critical densities, how far to scan an equation that has no limit. */
  private static final double SCAN_WITHOUT_LIMIT = 10;

  public final double temperature;
  private final Isotherm isotherm;
  private final List<double[]> stretches = new ArrayList<>();

  public StableBranches(Isotherm isotherm, double[] grid) {
    this.isotherm = isotherm;
    this.temperature = isotherm.temperature;
    int last = grid.length - 1;
    while (last > 0 && !Double.isFinite(isotherm.slopeAt(grid[last]))) {
      last--;
    }
    List<Double> ends =
        new ArrayList<>(Roots.all(isotherm::slopeAt, Arrays.copyOf(grid, last + 1)));
    ends.add(grid[last]);
    double start = grid[0];
    for (double end : ends) {
      if (end > start && isotherm.slopeAt(0.5 * (start + end)) > 0) {
        stretches.add(new double[] {start, end});
      }
      start = end;
    }
  }

  /** Scans the whole isotherm. */
  public static StableBranches of(Equation equation, Isotherm isotherm) {
    StableBranches branches = new StableBranches(isotherm, grid(equation, isotherm.limit));
    if (equation.hasIdealGasLimit
        && branches.count() > 0
        && isotherm.slopeAt(0.5 * branches.lower(0)) > 0) {
      branches.stretches.get(0)[0] = 0;
    }
    return branches;
  }

  /** Returns densities from near zero to near the limit. */
  public static double[] grid(Equation equation, double limit) {
    double top =
        equation.hasDensityLimit ? limit : SCAN_WITHOUT_LIMIT * equation.densityScale(Double.NaN);
    double[] grid = FRACTIONS.clone();
    for (int i = 0; i < grid.length; i++) {
      grid[i] *= top;
    }
    return grid;
  }

  public int count() {
    return stretches.size();
  }

  public double lower(int branch) {
    return stretches.get(branch)[0];
  }

  public double upper(int branch) {
    return stretches.get(branch)[1];
  }

  /** Returns the branch that holds a density, or -1. */
  public int holding(double density) {
    for (int i = 0; i < count(); i++) {
      if (density >= lower(i) && density <= upper(i)) {
        return i;
      }
    }
    return -1;
  }

  public double lowestPressure(int branch) {
    return lower(branch) == 0 ? 0 : isotherm.at(temperature).pressureAt(lower(branch));
  }

  public double highestPressure(int branch) {
    return isotherm.at(temperature).pressureAt(upper(branch));
  }

  /** Returns the density at which a branch has the given p/RT, or NaN. */
  public double density(int branch, double pressure) {
    double lowest = lowestPressure(branch);
    double highest = highestPressure(branch);
    double lower = lower(branch);
    double upper = upper(branch);
    if (!(pressure > lowest && pressure < highest)) {
      return pressure == highest ? upper : pressure == lowest && lower > 0 ? lower : Double.NaN;
    }
    return isotherm.density(
        pressure,
        lower,
        upper,
        pressure > lower && pressure < 0.5 * upper ? pressure : 0.5 * (lower + upper));
  }
}
