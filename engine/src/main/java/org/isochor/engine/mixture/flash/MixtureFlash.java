package org.isochor.engine.mixture.flash;

import java.util.Locale;
import java.util.Map;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.engine.mixture.flash.EquilibriumSearch.Goal;
import org.isochor.engine.mixture.flash.EquilibriumSearch.Path;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.MixturePoint;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.mixture.surface.PureComponent;
import org.jspecify.annotations.Nullable;

/**
 * The state of a feed from any pair but those with a quality. Each is a search along an isobar,
 * isotherm, isochore or isentrope of {@link TpFlash} equilibria. One thread only.
 */
public final class MixtureFlash {
  // How far searches go, in parts of the pseudo-critical temperature and pressure.
  private static final double COLDEST = 0.1;
  private static final double HOTTEST = 1e3;
  private static final double LEAST_PRESSURE = 1e-40;
  private static final double GREATEST_PRESSURE = 1e5;

  private static final double MAX_STEP_IN_LN_T = 0.2;
  private static final double MAX_STEP_IN_LN_P = 3;

  /** In units of RT or R. Heat capacities are above R, so T is found more closely still. */
  private static final double CALORIC_TOLERANCE = 2e-11;

  /** Tighter, because a liquid's volume hardly moves with its pressure. */
  private static final double VOLUME_TOLERANCE = 1e-13;

  /** A typical cp/R, for a first step. */
  private static final double HEAT_CAPACITY = 8;

  private final TpFlash flash;
  private final PhaseSolver solver;
  private final MixtureEquation equation;
  private final double[] feed;
  private final Branch branch;
  private final MixturePoint point;
  private final double temperatureScale;
  private final double pressureScale;

  /** Takes mole fractions that are all above zero. */
  public MixtureFlash(PhaseSolver solver, double[] feed, Branch branch) {
    this.solver = solver;
    this.feed = feed;
    this.branch = branch;
    equation = solver.equation;
    flash = new TpFlash(solver, feed);
    point = new MixturePoint(solver);
    temperatureScale = equation.mean(feed, PureComponent::temperatureScale);
    pressureScale = equation.mean(feed, PureComponent::pressureScale);
  }

  /** Takes the pair in the order T, p, rho, u, h, s; but not T with u or h. */
  public Equilibrium solve(Property first, double firstValue, Property second, double secondValue) {
    Equilibrium state =
        switch (first) {
          case TEMPERATURE ->
              switch (second) {
                case PRESSURE -> at(firstValue, secondValue, null);
                case DENSITY -> atDensity(firstValue, secondValue, null);
                default ->
                    alongIsotherm(firstValue, goal(second, secondValue, -1), pressureScale, null);
              };
          case PRESSURE -> alongIsobar(firstValue, goal(second, secondValue, 1), null);
          case DENSITY -> alongIsochore(firstValue, goal(second, secondValue, 1));
          default -> alongIsentrope(secondValue, goal(first, firstValue, 1));
        };
    return require(state, first, firstValue, second, secondValue);
  }

  private Equilibrium require(
      @Nullable Equilibrium state,
      Property first,
      double firstValue,
      Property second,
      double secondValue) {
    if (state == null) {
      throw new NoSuchStateException(
          equation.messages.subject()
              + " has no "
              + (branch == Branch.STABLE ? "state" : branch.name().toLowerCase(Locale.ROOT))
              + " with "
              + equation.messages.given(first, firstValue)
              + " and "
              + equation.messages.given(second, secondValue),
          Map.of(first.key(), firstValue, second.key(), secondValue));
    }
    return state;
  }

  private Goal goal(Property property, double value, double sign) {
    if (property == Property.DENSITY) {
      return new Goal(
          Equilibrium::volume, 1 / value, v -> sign * Math.log(v * value), VOLUME_TOLERANCE);
    }
    double unit = equation.gasConstant * (property == Property.ENTROPY ? 1 : temperatureScale);
    return new Goal(
        state -> state.total(phase -> point.moveTo(phase).caloric(property, phase.pressure)),
        value,
        found -> sign * (found - value) / unit,
        CALORIC_TOLERANCE);
  }

  private Equilibrium at(double temperature, double pressure, @Nullable Equilibrium near) {
    return branch == Branch.STABLE
        ? flash.solve(temperature, pressure, near)
        : require(
            onBranch(temperature, pressure),
            Property.TEMPERATURE,
            temperature,
            Property.PRESSURE,
            pressure);
  }

  private @Nullable Equilibrium onBranch(double temperature, double pressure) {
    PhasePoint phase = solver.onBranch(temperature, pressure, feed, branch == Branch.LIQUID);
    return phase == null ? null : Equilibrium.of(phase);
  }

  private @Nullable Equilibrium follow(Equilibrium near, double temperature, double pressure) {
    return branch == Branch.STABLE
        ? flash.follow(near, temperature, pressure)
        : onBranch(temperature, pressure);
  }

  private @Nullable Equilibrium alongIsobar(
      double pressure, Goal goal, @Nullable Equilibrium near) {
    return overTemperature(
        new Path(
            (place, last) -> at(Math.exp(place), pressure, last),
            (place, last) -> follow(last, Math.exp(place), pressure)),
        goal,
        near);
  }

  private @Nullable Equilibrium alongIsochore(double density, Goal goal) {
    return overTemperature(
        new Path(
            (place, last) -> {
              double temperature = Math.exp(place);
              return require(
                  atDensity(temperature, density, last),
                  Property.TEMPERATURE,
                  temperature,
                  Property.DENSITY,
                  density);
            },
            (place, last) -> last.size() == 1 ? homogeneous(Math.exp(place), density) : null),
        goal,
        null);
  }

  private @Nullable Equilibrium homogeneous(double temperature, double density) {
    PhasePoint phase = solver.atDensity(temperature, density, feed);
    return phase == null ? null : Equilibrium.of(phase);
  }

  /**
   * A vapour is surest to exist when hot, and a liquid when cold. Even a trace of a heavy component
   * must not start far below its own critical point, where its fugacity underflows.
   */
  private double startingTemperature() {
    double reduced = branch == Branch.LIQUID ? 0.6 : branch == Branch.VAPOUR ? 2 : 1.2;
    double heaviest =
        equation.components.stream()
            .mapToDouble(PureComponent::temperatureScale)
            .max()
            .orElseThrow();
    return reduced * Math.max(temperatureScale, branch == Branch.LIQUID ? 0 : 0.4 * heaviest);
  }

  private @Nullable Equilibrium overTemperature(Path path, Goal goal, @Nullable Equilibrium near) {
    double start = Math.log(near == null ? startingTemperature() : near.temperature());
    return new EquilibriumSearch(
            flash,
            path,
            goal,
            Math.log(COLDEST * temperatureScale),
            Math.log(HOTTEST * temperatureScale),
            MAX_STEP_IN_LN_T,
            HEAT_CAPACITY)
        .from(start, near);
  }

  private @Nullable Equilibrium atDensity(
      double temperature, double density, @Nullable Equilibrium near) {
    Equilibrium single = homogeneous(temperature, density);
    if (single == null || branch == Branch.HOMOGENEOUS) {
      return single;
    }
    double pressure = single.pressure();
    if (branch != Branch.STABLE) {
      return isSame(onBranch(temperature, pressure), single) ? single : null;
    }
    if (pressure > 0 && (near == null || near.size() == 1) && isStable(single)) {
      return single;
    }
    double ideal = density * equation.gasConstant * temperature;
    double start =
        near != null && near.pressure() > 0 ? near.pressure() : Math.min(ideal, pressureScale);
    Equilibrium state =
        alongIsotherm(temperature, goal(Property.DENSITY, density, -1), start, near);
    // A liquid's density fixes its pressure better than the search can.
    return state != null && state.size() == 1 && pressure > 0 ? single : state;
  }

  private boolean isStable(Equilibrium single) {
    PhasePoint root = solver.stable(single.temperature(), single.pressure(), feed);
    return root != null
        && isSame(Equilibrium.of(root), single)
        && new StabilityAnalysis(solver, single.phases).nextUnstable() == null;
  }

  private static boolean isSame(@Nullable Equilibrium one, Equilibrium other) {
    return one != null && one.phases.get(0).distanceTo(other.phases.get(0)) <= PhaseSplit.MERGED;
  }

  private @Nullable Equilibrium alongIsotherm(
      double temperature, Goal goal, double pressure, @Nullable Equilibrium near) {
    return overPressure(
        new Path(
            (place, last) -> at(temperature, Math.exp(place), last),
            (place, last) -> follow(last, temperature, Math.exp(place))),
        goal,
        pressure,
        near);
  }

  private @Nullable Equilibrium alongIsentrope(double entropy, Goal goal) {
    Goal isentrope = goal(Property.ENTROPY, entropy, 1);
    return overPressure(
        new Path(
            (place, last) -> {
              double pressure = Math.exp(place);
              return require(
                  alongIsobar(pressure, isentrope, last),
                  Property.PRESSURE,
                  pressure,
                  Property.ENTROPY,
                  entropy);
            },
            (place, last) -> null),
        goal,
        pressureScale,
        null);
  }

  private @Nullable Equilibrium overPressure(
      Path path, Goal goal, double pressure, @Nullable Equilibrium near) {
    return new EquilibriumSearch(
            flash,
            path,
            goal,
            Math.log(LEAST_PRESSURE * pressureScale),
            Math.log(GREATEST_PRESSURE * pressureScale),
            MAX_STEP_IN_LN_P,
            1)
        .from(Math.log(pressure), near);
  }
}
