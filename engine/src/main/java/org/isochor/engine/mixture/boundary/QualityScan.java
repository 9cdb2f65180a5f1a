package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.CoexistenceEquations.FRACTION;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_T;
import static org.isochor.engine.mixture.boundary.NewtonSystem.TILT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.mixture.flash.Equilibrium;
import org.isochor.engine.mixture.flash.PhaseLabels;
import org.isochor.engine.mixture.flash.TpFlash;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.numeric.Roots;
import org.jspecify.annotations.Nullable;

/**
 * Finds states of a given quality, in any number of phases, by flashing along the isotherm or
 * isobar. It bisects wherever the phases change or the quality is passed, and Newton's method
 * finishes with the phases that meet there. It is slow, but assumes nothing. One thread only.
 */
final class QualityScan {
  private static final int STEPS = 48;
  private static final int VACUUM_STEPS = 12;

  // Regions of three phases are thin, and lie near to where two phases would have this quality.
  private static final double NEAR_IN_PRESSURE = 1.25;
  private static final double NEAR_IN_TEMPERATURE = 1.06;
  private static final int NEAR_STEPS = 23;

  /** Of the highest critical temperature. */
  private static final double HOTTEST = 1.5;

  /** Of the same. A flash that fails this far below any freezing point is no reason to give up. */
  private static final double FROZEN = 0.2;

  /** Of Wilson's dew pressure, which is rough for a cold, heavy component. */
  private static final double BELOW_DEW = 1e-8;

  /** A bracket this narrow, in ln T or ln p, holds one event. */
  private static final double CLOSED = 1e-8;

  // A bracket this narrow, over which the shares change slightly, cannot hold a quality far off.
  private static final double NARROW = 1e-4;
  private static final double SLIGHT = 0.02;
  private static final double FAR = 0.2;

  /** The same phase at the two ends of a closed bracket differs by less than this. */
  private static final double SAME_PHASE = 1e-3;

  /** With two phases this alike, a flash places its boundary too loosely, and tracing decides. */
  private static final double CRITICAL = 0.05;

  /** A phase at the ends of a bracket, with its fraction at each. */
  private record Member(PhasePoint phase, double before, double after) {}

  private record Sample(double place, Equilibrium state, int kind) {}

  private final QualityGoal goal;
  private final TpFlash flash;
  private final MixtureEquation equation;
  private final List<Equilibrium> found = new ArrayList<>();

  /** The last flash that failed, which may have hidden a state. */
  @Nullable CalculationException failure;

  private @Nullable CalculationException lapse;

  QualityScan(PhaseSolver solver, double[] feed, QualityGoal goal) {
    this.goal = goal;
    flash = new TpFlash(solver, feed);
    equation = solver.equation;
  }

  /** Takes values of the free T or p that deserve a closer look. */
  List<Equilibrium> states(double[] hints) {
    Sample before = null;
    double[] places = grid();
    double reach = goal.given() == LN_T ? NEAR_IN_PRESSURE : NEAR_IN_TEMPERATURE;
    for (double hint : hints) {
      places = Roots.union(places, Roots.geometric(hint / reach, hint * reach, NEAR_STEPS));
    }
    for (double place : places) {
      Sample here = sample(place);
      if (here != null) {
        judgeLapse(before == null ? here : before, here);
        if (before != null) {
          bisect(before, here);
        }
        before = here;
      }
    }
    failure = lapse != null ? lapse : failure;
    return found;
  }

  private double[] grid() {
    if (goal.given() == LN_P) {
      double hottest = HOTTEST * Window.highestCriticalTemperature(equation);
      return Roots.geometric(Window.of(equation, flash.feed).coldest(), hottest, STEPS);
    }
    double perDewPressure = 1 / Window.LOWEST_PRESSURE;
    for (int i = 0; i < equation.size; i++) {
      perDewPressure +=
          flash.feed[i] * Math.exp(-equation.components.get(i).wilson(goal.value(), 1));
    }
    return Roots.union(
        Roots.geometric(
            Math.max(Double.MIN_NORMAL, BELOW_DEW / perDewPressure),
            Window.LOWEST_PRESSURE,
            VACUUM_STEPS),
        Roots.geometric(Window.LOWEST_PRESSURE, Window.HIGHEST_PRESSURE, STEPS));
  }

  private @Nullable Sample sample(double place) {
    try {
      Equilibrium state =
          goal.given() == LN_T
              ? flash.solve(goal.value(), place)
              : flash.solve(place, goal.value());
      return new Sample(place, state, kind(state));
    } catch (NoSuchStateException e) {
      return null;
    } catch (CalculationException e) {
      boolean frozen =
          goal.given() == LN_P
              && (place < FROZEN * Window.highestCriticalTemperature(equation)
                  || Window.isFrozen(equation, place));
      lapse = frozen ? lapse : e;
      return null;
    }
  }

  /** A flash that fails among liquids, as in a model far below freezing, hides no vapour. */
  private void judgeLapse(Sample one, Sample other) {
    if (lapse != null && (hasVapour(one.state()) || hasVapour(other.state()))) {
      failure = lapse;
    }
    lapse = null;
  }

  private boolean hasVapour(Equilibrium state) {
    return PhaseLabels.vapour(equation, state.phases) >= 0;
  }

  /** Returns a number that tells the count of phases, and the side of the goal that they are on. */
  private int kind(Equilibrium state) {
    if (state.size() == 1) {
      return PhaseLabels.alone(equation, state.phases.get(0)) == Phase.LIQUID ? 0 : 1;
    }
    int vapour = PhaseLabels.vapour(equation, state.phases);
    return 3 * state.size() + (vapour < 0 ? 0 : state.fraction(vapour) > goal.quality() ? 1 : 2);
  }

  private void bisect(Sample low, Sample high) {
    if (low.kind() == high.kind() || isOtherEvent(low, high)) {
      return;
    }
    Sample middle =
        high.place() / low.place() - 1 <= CLOSED
            ? null
            : sample(Math.sqrt(low.place()) * Math.sqrt(high.place()));
    judgeLapse(low, high);
    if (middle == null) {
      finish(members(low.state(), high.state()));
    } else {
      bisect(low, middle);
      bisect(middle, high);
    }
  }

  /**
   * Returns whether the same phases are at both ends, with the vapour's share far from the goal.
   */
  private boolean isOtherEvent(Sample low, Sample high) {
    if (high.place() / low.place() - 1 > NARROW) {
      return false;
    }
    List<Member> members = members(low.state(), high.state());
    int index = PhaseLabels.vapour(equation, members.stream().map(Member::phase).toList());
    return members.size() == Math.max(low.state().size(), high.state().size())
        && members.stream().allMatch(each -> Math.abs(each.after() - each.before()) < SLIGHT)
        && (members.size() == 1
            || index < 0
            || Math.abs(members.get(index).before() - goal.quality()) > FAR);
  }

  private static List<Member> members(Equilibrium before, Equilibrium after) {
    if (before.size() < after.size()) {
      return members(after, before);
    }
    List<Member> members = new ArrayList<>();
    for (int j = 0; j < before.size(); j++) {
      members.add(new Member(before.phases.get(j), before.fraction(j), 0));
    }
    for (int j = 0; j < after.size(); j++) {
      PhasePoint phase = after.phases.get(j);
      Member nearest =
          members.stream()
              .min(Comparator.comparingDouble(member -> member.phase().distanceTo(phase)))
              .orElseThrow();
      if (nearest.phase().distanceTo(phase) > SAME_PHASE) {
        members.add(new Member(phase, 0, after.fraction(j)));
      } else {
        members.set(
            members.indexOf(nearest),
            new Member(nearest.phase(), nearest.before(), after.fraction(j)));
      }
    }
    return members;
  }

  private void finish(List<Member> members) {
    int index = PhaseLabels.vapour(equation, members.stream().map(Member::phase).toList());
    if (members.size() < 2 || index < 0) {
      return;
    }
    Member vapour = members.remove(index);
    double share = (goal.quality() - vapour.before()) / (vapour.after() - vapour.before());
    if (!(share >= 0 && share <= 1)) {
      return;
    }
    // The second phase is the one whose fraction is held.
    members.sort(Comparator.comparingDouble(member -> -member.before() - member.after()));
    members.add(goal.quality() == 1 ? 0 : 1, vapour);
    CoexistenceEquations equations =
        new CoexistenceEquations(flash.solver, flash.feed, members.size());
    double[] start =
        equations.unknowns(
            members.stream().map(Member::phase).toList(),
            members.stream()
                .mapToDouble(member -> (1 - share) * member.before() + share * member.after())
                .toArray());
    start[FRACTION] = goal.quality() == 1 ? 0 : goal.quality();
    double[] u = equations.solve(start, TILT, FRACTION, goal.given());
    Equilibrium state = u == null ? null : goal.stateOf(equations, u);
    if (state != null) {
      found.add(state);
    } else if (members.stream()
            .filter(member -> member.phase().distanceTo(vapour.phase()) < CRITICAL)
            .count()
        == 1) {
      boolean counts = !Window.isFrozen(equation, vapour.phase().temperature);
      failure = counts ? goal.unconverged(equation, vapour.phase()) : failure;
    }
  }
}
