package org.isochor.engine.solve.flash;

import java.util.Arrays;
import org.isochor.engine.solve.saturation.Coexistence;
import org.isochor.engine.solve.saturation.Continuation;
import org.isochor.engine.solve.saturation.CriticalPoint;
import org.isochor.engine.solve.saturation.MaxwellSolver;
import org.isochor.engine.solve.saturation.SaturationCurve;
import org.isochor.engine.solve.surface.Isotherm;
import org.jspecify.annotations.Nullable;

/**
 * Knows how far the isotherms keep their ordinary shape, which is what lets a density be found
 * without a scan, and where to start. Isotherms 2 to 3 % apart are sampled, each when first needed.
 */
final class DensityTable {
  /** Leaves a double's exponent and five bits of its mantissa: 32 rows to each doubling of T. */
  private static final int INDEX_SHIFT = 47;

  /** Fourteen doublings, from Tc/16 to 1024 Tc. */
  private static final int ROWS = 32 * 14;

  /** One less than a power of two, for the binary search. */
  private static final int GRID_STEPS = 63;

  /** Below the end of any saturation curve. */
  private static final double MIN_REDUCED_TEMPERATURE = 1.0 / 16;

  /** In steps, keeps the last sample off the pole at the limit. */
  private static final double LIMIT_MARGIN = 0.01;

  /** Above this many critical densities an ordinary isotherm is convex. */
  private static final double DENSE_FLUID = 1.5;

  private final SaturationCurve curve;
  private final CriticalPoint critical;
  private final long first;

  /** Threads may race to fill a slot; each would store an equal line with final fields. */
  private final @Nullable Row[] rows = new Row[ROWS];

  /** One isotherm, at equal steps from zero density to the limit. */
  private static final class Row {
    /** How many steps are ordinary. */
    final int steps;

    /** p/RT: minus infinity short of the saturated liquid, and infinity beyond the last step. */
    final double[] pressures;

    Row(int steps, double[] pressures) {
      this.steps = steps;
      this.pressures = pressures;
      Arrays.fill(pressures, steps + 1, pressures.length, Double.POSITIVE_INFINITY);
    }
  }

  DensityTable(SaturationCurve curve, CriticalPoint critical) {
    this.curve = curve;
    this.critical = critical;
    first =
        Double.doubleToRawLongBits(critical.temperature() * MIN_REDUCED_TEMPERATURE) >> INDEX_SHIFT;
  }

  /** Returns the share of the density limit up to which pressure surely rises outside the dome. */
  double monotonicFraction(double temperature) {
    long index = (Double.doubleToRawLongBits(temperature) >> INDEX_SHIFT) - first;
    if (index < 0 || index >= ROWS - 1) {
      return 0;
    }
    int steps = Math.min(row((int) index).steps, row((int) index + 1).steps);
    return steps == GRID_STEPS ? 1 : steps * (1.0 / GRID_STEPS);
  }

  /** Estimates the share of the limit at a p/RT, or gives NaN. Some share must be ordinary. */
  double guessFraction(double temperature, double pressure) {
    long bits = Double.doubleToRawLongBits(temperature);
    int index = (int) ((bits >> INDEX_SHIFT) - first);
    double weight = (double) (bits & ((1L << INDEX_SHIFT) - 1)) * (1.0 / (1L << INDEX_SHIFT));
    double[] colder = row(index).pressures;
    double[] warmer = row(index + 1).pressures;
    int below = 0;
    for (int stride = (GRID_STEPS + 1) / 2; stride > 0; stride /= 2) {
      below +=
          (1 - weight) * colder[below + stride] + weight * warmer[below + stride] <= pressure
              ? stride
              : 0;
    }
    double lower = (1 - weight) * colder[below] + weight * warmer[below];
    double upper = (1 - weight) * colder[below + 1] + weight * warmer[below + 1];
    return (below + (pressure - lower) / (upper - lower)) * (1.0 / GRID_STEPS);
  }

  private Row row(int index) {
    Row known = rows[index];
    if (known == null) {
      known = sample(Double.longBitsToDouble((index + first) << INDEX_SHIFT));
      rows[index] = known;
    }
    return known;
  }

  private Row sample(double temperature) {
    double[] pressures = new double[GRID_STEPS + 2];
    Isotherm isotherm = new Isotherm(curve.equation).at(temperature);
    int start = 1;
    if (temperature < critical.temperature()) {
      Continuation continuation = curve.continuation();
      Coexistence state = new Coexistence();
      if (temperature < continuation.lowestTemperature()
          || !continuation.solve(new MaxwellSolver(curve.equation), temperature, state)) {
        return new Row(0, pressures);
      }
      start += (int) (state.liquid / isotherm.limit * GRID_STEPS);
      Arrays.fill(pressures, 0, start, Double.NEGATIVE_INFINITY);
    }
    for (int i = start; i <= GRID_STEPS; i++) {
      double density = isotherm.limit * Math.min(i, GRID_STEPS - LIMIT_MARGIN) / GRID_STEPS;
      pressures[i] = isotherm.pressureAt(density);
      // In the dense fluid a falling slope is the first sign of a loop nearby.
      if (!(isotherm.slope > 0
          && (isotherm.curvature > 0 || density < DENSE_FLUID * critical.density()))) {
        return new Row(i - 1, pressures);
      }
    }
    return new Row(GRID_STEPS, pressures);
  }
}
