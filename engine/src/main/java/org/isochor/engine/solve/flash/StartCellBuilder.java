package org.isochor.engine.solve.flash;

import java.util.Objects;
import org.isochor.api.error.ConvergenceException;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.solve.saturation.CriticalPoint;
import org.isochor.engine.solve.state.Solution;
import org.jspecify.annotations.Nullable;

/** Builds one {@link StartCell}, by solving for the states at its nodes. */
final class StartCellBuilder {
  /** From a start this near, Newton's second step is within its tolerance. */
  private static final double TOLERANCE = 2e-5;

  /** A cell is halved four times at most, as one on a phase boundary never fits. */
  private static final double MIN_HALF_WIDTH = 0.5 / 16;

  /**
   * Where a first state is sought, in half-widths from the middle. Many of the liquid's cells have
   * a state only in the corner with the highest pressure.
   */
  private static final double[][] SEED_PLACES = {{0, 0}, {1, -1}, {1, 1}};

  /** The starts for that, as T and density over the critical ones: a gas and a dense fluid. */
  private static final double[][] SEED_STARTS = {{1.2, 0.3}, {1.05, 2}};

  private final IsothermalFlash flash;
  private final NewtonFlash newton;
  private final StartAxis first;
  private final StartAxis second;

  StartCellBuilder(PhaseDiagram diagram, StartAxis first, StartAxis second) {
    flash = new IsothermalFlash(diagram, false);
    newton = new NewtonFlash(flash, NewtonFlash.COSTLY_SATURATION);
    this.first = first;
    this.second = second;
  }

  StartCell root(double x, double y) {
    CriticalPoint critical = flash.diagram.curve.critical();
    for (double[] place : SEED_PLACES) {
      for (double[] start : SEED_STARTS) {
        Solution seed =
            solveFrom(
                start[0] * critical.temperature(),
                start[1] * critical.density(),
                false,
                x + 0.5 * place[0],
                y + 0.5 * place[1]);
        if (seed != null && isOrdinary(seed)) {
          return build(x, y, 0.5, seed);
        }
      }
    }
    return new StartCell(x, y, 0.5, null, null, false);
  }

  StartCell quarter(StartCell parent, int index) {
    double half = 0.5 * parent.halfWidth;
    return build(
        parent.middleX + (index < 2 ? -half : half),
        parent.middleY + (index % 2 == 0 ? -half : half),
        half,
        Objects.requireNonNull(parent.seed));
  }

  private StartCell build(double x, double y, double half, Solution near) {
    boolean divisible = half > MIN_HALF_WIDTH;
    Solution middle = solveFrom(near, x, y);
    Solution seed = middle != null ? middle : near;
    Solution[] states = new Solution[StartCell.SIDE * StartCell.SIDE];
    boolean smooth = middle != null;
    for (int i = 0; i < states.length && (smooth || !divisible); i++) {
      Solution state =
          solveFrom(
              seed,
              x + half * StartCell.NODES[i / StartCell.SIDE],
              y + half * StartCell.NODES[i % StartCell.SIDE]);
      if (state != null) {
        states[i] = state;
      }
      smooth &= state != null && isTwoPhase(state) == isTwoPhase(seed);
      // In a cell on the boundary, one phase is the quicker to try first.
      if (!divisible
          && state != null
          && !isTwoPhase(state)
          && (middle == null || isTwoPhase(seed))) {
        return new StartCell(x, y, half, state, null, false);
      }
    }
    if (smooth) {
      double[] powers = StartCell.interpolate(states);
      if (!divisible || StartCell.errorAtMiddle(powers, seed) < TOLERANCE) {
        return new StartCell(x, y, half, seed, powers, false);
      }
    }
    return new StartCell(x, y, half, seed, null, divisible);
  }

  /** Returns whether a state is not beyond an extra loop of its isotherm. */
  private boolean isOrdinary(Solution state) {
    return state.density < flash.diagram.curve.critical().density()
        || isTwoPhase(state)
        || state.density
            < flash.densityLimit(state.temperature)
                * flash.diagram.monotonicFraction(state.temperature);
  }

  private @Nullable Solution solveFrom(Solution start, double x, double y) {
    return solveFrom(start.temperature, start.density, isTwoPhase(start), x, y);
  }

  private @Nullable Solution solveFrom(
      double temperature, double density, boolean twoPhases, double x, double y) {
    newton.aim(first.property, first.value(x), second.property, second.value(y));
    try {
      return newton.solve(temperature, density, twoPhases) ? flash.solution.copy() : null;
    } catch (ConvergenceException elsewhere) {
      return null; // It concerns a state that nobody asked for.
    }
  }

  private static boolean isTwoPhase(Solution state) {
    return state.phase == Phase.TWO_PHASE;
  }
}
