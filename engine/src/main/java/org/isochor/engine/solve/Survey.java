package org.isochor.engine.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Knows how far the isotherms keep their ordinary shape, which is what lets a density be found
 * without a scan, and where to start. Isotherms 2 to 3 % apart are sampled, each when first needed.
 */
final class Survey {
  private static final int INDEX_SHIFT = 47;
  private static final int LINES = 32 * 14;
  private static final int GRID = 63;

  private final Diagram diagram;
  private final CriticalPoint critical;
  private final long first;

  /** Threads may race to fill a slot; each would store an equal line with final fields. */
  private final @Nullable Line[] lines = new Line[LINES];

  /** One isotherm, at equal steps from zero density to the limit. */
  private static final class Line {
    /** How many steps are ordinary. */
    final int steps;

    /** p/RT: minus infinity short of the saturated liquid, and infinity beyond the last step. */
    final double[] pressures;

    Line(int steps, double[] pressures) {
      this.steps = steps;
      this.pressures = pressures;
      Arrays.fill(pressures, steps + 1, pressures.length, Double.POSITIVE_INFINITY);
    }
  }

  Survey(Diagram diagram, CriticalPoint critical) {
    this.diagram = diagram;
    this.critical = critical;
    first = Double.doubleToRawLongBits(critical.temperature() / 16) >> INDEX_SHIFT;
  }

  /** Returns the share of the density limit up to which pressure surely rises outside the dome. */
  double ordinaryShare(double temperature) {
    long index = (Double.doubleToRawLongBits(temperature) >> INDEX_SHIFT) - first;
    if (index < 0 || index >= LINES - 1) {
      return 0;
    }
    int steps = Math.min(line((int) index).steps, line((int) index + 1).steps);
    return steps == GRID ? 1 : steps * (1.0 / GRID);
  }

  /** Estimates the share of the limit at a p/RT, or gives NaN. Some share must be ordinary. */
  double guessShare(double temperature, double pressure) {
    long bits = Double.doubleToRawLongBits(temperature);
    int index = (int) ((bits >> INDEX_SHIFT) - first);
    double weight = (double) (bits & ((1L << INDEX_SHIFT) - 1)) * (1.0 / (1L << INDEX_SHIFT));
    double[] colder = line(index).pressures;
    double[] warmer = line(index + 1).pressures;
    int below = 0;
    for (int stride = (GRID + 1) / 2; stride > 0; stride /= 2) {
      below +=
          (1 - weight) * colder[below + stride] + weight * warmer[below + stride] <= pressure
              ? stride
              : 0;
    }
    double lower = (1 - weight) * colder[below] + weight * warmer[below];
    double upper = (1 - weight) * colder[below + 1] + weight * warmer[below + 1];
    return (below + (pressure - lower) / (upper - lower)) * (1.0 / GRID);
  }

  private Line line(int index) {
    Line known = lines[index];
    if (known == null) {
      known = look(Double.longBitsToDouble((index + first) << INDEX_SHIFT));
      lines[index] = known;
    }
    return known;
  }

  private Line look(double temperature) {
    double[] pressures = new double[GRID + 2];
    Isotherm isotherm = new Isotherm(diagram.equation).at(temperature);
    int start = 1;
    if (temperature < critical.temperature()) {
      Ladder ladder = diagram.ladder();
      Coexistence state = new Coexistence();
      if (temperature < ladder.lowestTemperature()
          || !ladder.solve(new Maxwell(diagram.equation), temperature, state)) {
        return new Line(0, pressures);
      }
      start += (int) (state.liquid / isotherm.limit * GRID);
      Arrays.fill(pressures, 0, start, Double.NEGATIVE_INFINITY);
    }
    for (int i = start; i <= GRID; i++) {
      double density = isotherm.limit * Math.min(i, GRID - 0.01) / GRID;
      pressures[i] = isotherm.pressureAt(density);
      // In the dense fluid a falling slope is the first sign of a loop nearby.
      if (!(isotherm.slope > 0 && (isotherm.bend > 0 || density < 1.5 * critical.density()))) {
        return new Line(i - 1, pressures);
      }
    }
    return new Line(GRID, pressures);
  }
}
