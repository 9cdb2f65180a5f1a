package org.isochor.engine.mixture.flash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.ConvergenceException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.Property;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.numeric.Vectors;
import org.isochor.engine.solve.surface.Messages;
import org.jspecify.annotations.Nullable;

/**
 * The equilibrium at a temperature and pressure. It tests the phases that it has for stability,
 * adds one that would form, minimises the Gibbs energy, and tests again. One thread only.
 */
public final class TpFlash {
  public static final int MAX_PHASES = 4;

  /** Each round lowers the Gibbs energy, so this bounds only the time. */
  private static final int MAX_ROUNDS = 16;

  /** A phase that would gain less than this, over RT, and will not grow, is at its boundary. */
  private static final double MARGINAL = -1e-9;

  /** The powers of Wilson's K that are tried, for phases ever more like the feed. */
  private static final double[] WILSON_POWERS = {1, 0.5, 0.25, 0.1};

  public final PhaseSolver solver;

  /** Mole fractions, all above zero. */
  public final double[] feed;

  public TpFlash(PhaseSolver solver, double[] feed) {
    this.solver = solver;
    this.feed = feed;
  }

  public Equilibrium solve(double temperature, double pressure) {
    PhasePoint single = solver.stable(temperature, pressure, feed);
    Equilibrium start =
        single != null ? Equilibrium.of(single) : splitAtOnce(temperature, pressure);
    if (start == null) {
      throw new NoSuchStateException(
          solver.equation.messages.subject() + " has no density at " + where(temperature, pressure),
          Map.of("T", temperature, "p", pressure));
    }
    return stabilised(start);
  }

  /**
   * Inside its two-phase region a multiparameter equation can have a gap in pressure between its
   * vapour and its liquid. A feed there has no density of its own, and starts from Wilson's phases.
   */
  private @Nullable Equilibrium splitAtOnce(double temperature, double pressure) {
    PhaseSplit split = new PhaseSplit(solver, feed, temperature, pressure);
    for (double power : WILSON_POWERS) {
      PhasePoint vapour = byWilson(temperature, pressure, power);
      PhasePoint liquid = byWilson(temperature, pressure, -power);
      if (vapour != null && liquid != null) {
        Equilibrium state =
            split.converge(split.substituted(List.of(vapour, liquid), new double[] {0.5, 0.5}));
        if (state != null) {
          return state;
        }
      }
    }
    return null;
  }

  private @Nullable PhasePoint byWilson(double temperature, double pressure, double power) {
    double[] amounts = new double[feed.length];
    for (int i = 0; i < amounts.length; i++) {
      double lnK = solver.equation.components.get(i).wilson(temperature, pressure);
      amounts[i] = feed[i] * Math.exp(power * lnK);
    }
    return solver.preferring(temperature, pressure, Vectors.normalised(amounts), power < 0);
  }

  /** Does the same, sooner, given the phases at a state nearby. */
  public Equilibrium solve(double temperature, double pressure, @Nullable Equilibrium near) {
    Equilibrium moved =
        near == null || near.size() == 1 ? null : follow(near, temperature, pressure);
    // A split too slight for the stability test to see must not depend on where one came from.
    return moved == null || moved.size() == 1 || moved.isNearCritical()
        ? solve(temperature, pressure)
        : stabilised(moved);
  }

  /** Takes known phases to another state, with no test for new ones; null if that fails. */
  public @Nullable Equilibrium follow(Equilibrium near, double temperature, double pressure) {
    if (near.temperature() == temperature && near.pressure() == pressure) {
      return near;
    }
    List<PhasePoint> phases = new ArrayList<>();
    for (PhasePoint old : near.phases) {
      PhasePoint phase = solver.following(old, temperature, pressure, old.x);
      if (phase == null) {
        return null;
      }
      phases.add(phase);
    }
    if (phases.size() == 1) {
      return Equilibrium.of(phases.get(0));
    }
    PhaseSplit split = new PhaseSplit(solver, feed, temperature, pressure);
    return split.converge(split.substituted(phases, near.fractions()));
  }

  private Equilibrium stabilised(Equilibrium start) {
    Equilibrium state = start;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Equilibrium better = improved(state);
      if (better == null) {
        return requireFewPhases(state);
      }
      state = better;
    }
    throw failure(state, "kept finding new phases", state.residual());
  }

  /** Returns a state of lower Gibbs energy, or null if this one is stable. */
  private @Nullable Equilibrium improved(Equilibrium state) {
    StabilityAnalysis analysis = new StabilityAnalysis(solver, state.phases);
    PhaseSplit split = new PhaseSplit(solver, feed, state.temperature(), state.pressure());
    double deepest = 0;
    for (StabilityAnalysis.Trial trial = analysis.nextUnstable();
        trial != null;
        trial = analysis.nextUnstable()) {
      List<PhasePoint> phases = new ArrayList<>(state.phases);
      phases.add(trial.phase());
      Equilibrium next =
          split.converge(
              split.substituted(phases, Arrays.copyOf(state.fractions(), phases.size())));
      if (!isBetter(next, state)) {
        next = split.converge(split.seeded(state, trial.phase()));
      }
      if (isBetter(next, state)) {
        return next;
      }
      deepest = Math.min(deepest, trial.distance());
    }
    if (deepest < MARGINAL) {
      throw failure(state, "found that another phase forms, but not how much of it", -deepest);
    }
    return null;
  }

  /** A trace of a new phase changes the Gibbs energy by less than its rounding. */
  private static boolean isBetter(@Nullable Equilibrium next, Equilibrium state) {
    double margin = next != null && next.size() > state.size() ? 1 : -1;
    return next != null && next.gibbs() < state.gibbs() + margin * state.gibbsRounding();
  }

  private Equilibrium requireFewPhases(Equilibrium state) {
    if (state.size() > MAX_PHASES) {
      throw new CalculationException(
          solver.equation.messages.subject()
              + " splits into "
              + state.size()
              + " phases at "
              + where(state.temperature(), state.pressure())
              + ", and the flash handles at most "
              + MAX_PHASES,
          Map.of("T", state.temperature(), "p", state.pressure()));
    }
    return state;
  }

  ConvergenceException failure(Equilibrium state, String cause, double residual) {
    return new ConvergenceException(
        "The flash of "
            + solver.equation.messages.subject()
            + " at "
            + where(state.temperature(), state.pressure())
            + " "
            + cause,
        Map.of("T", state.temperature(), "p", state.pressure()),
        residual);
  }

  private String where(double temperature, double pressure) {
    Messages messages = solver.equation.messages;
    return messages.given(Property.TEMPERATURE, temperature)
        + ", "
        + messages.given(Property.PRESSURE, pressure);
  }
}
