package org.isochor.engine.solve;

/**
 * Knows how far the isotherms keep their ordinary shape, which is what lets a density be found
 * without a scan. Isotherms 2 to 3 % apart are looked at, each when first needed.
 */
final class Survey {
  private static final int INDEX_SHIFT = 47;
  private static final int LINES = 32 * 14;
  private static final int GRID = 40;

  private final Equation equation;
  private final CriticalPoint critical;
  private final long first;

  /** One more than the grid steps that are ordinary; 0 until known. A race writes equal values. */
  private final byte[] reach = new byte[LINES];

  Survey(Equation equation, CriticalPoint critical) {
    this.equation = equation;
    this.critical = critical;
    first = Double.doubleToRawLongBits(critical.temperature() / 16) >> INDEX_SHIFT;
  }

  /** Returns the share of the density limit up to which pressure surely rises outside the dome. */
  double ordinaryShare(double temperature, Diagram diagram) {
    long line = (Double.doubleToRawLongBits(temperature) >> INDEX_SHIFT) - first;
    if (line < 0 || line >= LINES - 1) {
      return 0;
    }
    return Math.min(steps((int) line, diagram), steps((int) line + 1, diagram)) * (1.0 / GRID);
  }

  private int steps(int line, Diagram diagram) {
    int known = reach[line];
    if (known == 0) {
      known = 1 + look(Double.longBitsToDouble((line + first) << INDEX_SHIFT), diagram);
      reach[line] = (byte) known;
    }
    return known - 1;
  }

  private int look(double temperature, Diagram diagram) {
    double start = 0;
    if (temperature < critical.temperature()) {
      Ladder ladder = diagram.ladder();
      Coexistence state = new Coexistence();
      if (temperature < ladder.lowestTemperature()
          || !ladder.solve(new Maxwell(equation), temperature, state)) {
        return 0;
      }
      start = state.liquid;
    }
    Isotherm isotherm = new Isotherm(equation).at(temperature);
    for (int i = (int) (start / isotherm.limit * GRID) + 1; i <= GRID; i++) {
      double density = isotherm.limit * Math.min(i, GRID - 0.01) / GRID;
      isotherm.moveTo(density);
      // In the dense fluid a falling slope is the first sign of a loop nearby.
      if (!(isotherm.slope > 0 && (isotherm.bend > 0 || density < 1.5 * critical.density()))) {
        return i - 1;
      }
    }
    return GRID;
  }
}
