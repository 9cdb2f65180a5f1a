package org.isochor.acceptance;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.INTERNAL_ENERGY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.isochor.api.error.AmbiguousStateException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Limitation;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;

/** Takes seeded states of one model through each pair of properties and back. */
final class Sweep {
  private static final Property[][] PAIRS = {
    {TEMPERATURE, DENSITY},
    {TEMPERATURE, PRESSURE},
    {TEMPERATURE, QUALITY},
    {PRESSURE, QUALITY},
    {PRESSURE, ENTHALPY},
    {PRESSURE, ENTROPY},
    {PRESSURE, INTERNAL_ENERGY},
    {PRESSURE, DENSITY},
    {TEMPERATURE, ENTROPY},
    {DENSITY, INTERNAL_ENERGY},
    {DENSITY, ENTHALPY},
    {DENSITY, ENTROPY},
    {ENTHALPY, ENTROPY}
  };
  private static final double IN_TEMPERATURE = 1e-8;

  /** Where T is given, density shows the error; near the critical point it is ill-conditioned. */
  private static final double IN_DENSITY = 1e-6;

  private static final int MAX_DRAWS = 10_000;

  final List<String> failures = new ArrayList<>();
  private final BoundFluid fluid;
  private final SplittableRandom random = new SplittableRandom(20_260_101);
  private final State critical;
  private final double coldest;
  private final double hottest;
  private int solved;
  private int ambiguous;
  private int redrawn;
  private double worst;

  Sweep(BoundFluid fluid) {
    this.fluid = fluid;
    critical = Subjects.hasCriticalPoint(fluid) ? fluid.criticalPoint() : null;
    double scale =
        critical != null ? critical.temperature() : fluid.fluid().criticalTemperature().orElse(1);
    double lowest =
        critical != null ? Math.max(0.2 * scale, fluid.lowestSaturationTemperature()) : 0.2 * scale;
    coldest = Math.max(lowest, fluid.range().get(Bound.MIN_TEMPERATURE));
    double stated = fluid.range().get(Bound.MAX_TEMPERATURE);
    hottest = Double.isFinite(stated) ? stated : 10 * scale;
  }

  Sweep run(int states) {
    for (int i = 0; i < states; i++) {
      try {
        State state =
            critical == null || i % 5 > 1
                ? anywhere()
                : i % 5 == 0 ? nearCriticalPoint() : nearBoundary();
        if (state.warnings().stream().anyMatch(warning -> warning.contains("unstable"))) {
          redrawn++;
          state = anywhere();
        }
        throughEachPair(state);

      } catch (IsochorException e) {
        failures.add("T-rho: " + e.getMessage());
      }
    }
    return this;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%-45s %8d solved, %5d with several solutions, %d failed, worst error in T %.1e, %d drawn again",
        fluid.choice().model()
            + fluid.choice().setName().map(name -> ":" + name).orElse("")
            + " for "
            + fluid.fluid(),
        solved,
        ambiguous,
        failures.size(),
        worst,
        redrawn);
  }

  private void throughEachPair(State state) {
    for (Property[] pair : PAIRS) {
      if (fixes(pair, state)) {
        roundTrip(state, pair[0], pair[1]);
      }
    }
  }

  private boolean fixes(Property[] pair, State state) {
    boolean saturatedByPressure = pair[1] == PRESSURE && state.find(QUALITY).isPresent();
    boolean needsOtherIsotherms =
        pair[0] != TEMPERATURE
            && fluid.choice().model().limitations().contains(Limitation.ONE_ISOTHERM);
    return state.find(pair[0]).isPresent()
        && state.find(pair[1]).isPresent()
        && !saturatedByPressure
        && !needsOtherIsotherms;
  }

  private void roundTrip(State state, Property first, Property second) {
    String problem;
    try {
      List<State> answers = solve(first, state.get(first), second, state.get(second));
      problem =
          answers.stream().anyMatch(answer -> isSame(state, answer))
              ? null
              : "gave "
                  + answers
                  + ", T off by "
                  + (answers.get(0).temperature() / state.temperature() - 1);
    } catch (IsochorException e) {
      problem = e.getMessage();
    }
    if (problem == null) {
      solved++;
    } else {
      failures.add(
          first.key()
              + "-"
              + second.key()
              + " of "
              + state
              + " ("
              + state.temperature()
              + ", "
              + state.density()
              + "): "
              + problem);
    }
  }

  private List<State> solve(
      Property first, double firstValue, Property second, double secondValue) {
    try {
      return List.of(fluid.state(first, firstValue, second, secondValue));
    } catch (AmbiguousStateException several) {
      ambiguous++;
      return fluid.states(first, firstValue, second, secondValue);
    }
  }

  private boolean isSame(State state, State answer) {
    double error = Math.abs(answer.temperature() / state.temperature() - 1);
    boolean sameDensity = Math.abs(answer.density() / state.density() - 1) < IN_DENSITY;
    // In a cold, nearly liquid mixture the least vapour changes the density greatly.
    boolean sameQuality =
        Math.abs(answer.find(QUALITY).orElse(-1) - state.find(QUALITY).orElse(2)) < IN_TEMPERATURE;
    boolean same =
        error < IN_TEMPERATURE && (sameDensity || sameQuality) && answer.phase() == state.phase();
    worst = same ? Math.max(worst, error) : worst;
    return same;
  }

  /**
   * Draws again where the engine warns: outside the stated range, or where the model is unstable.
   */
  private State anywhere() {
    for (int i = 0; i < MAX_DRAWS; i++) {
      double temperature = logUniform(coldest, hottest);
      double limit =
          Math.min(fluid.range().get(Bound.MAX_DENSITY), fluid.densityLimit(temperature));
      double densest = Double.isFinite(limit) ? limit : 1e5;
      double thinnest = Math.max(1e-7 * densest, fluid.range().get(Bound.MIN_DENSITY));
      double density =
          random.nextInt(3) == 0
              ? logUniform(thinnest, densest)
              : random.nextDouble(thinnest, densest);
      State state = fluid.state(TEMPERATURE, temperature, DENSITY, density);
      // A missing association term is said of every state alike.
      if (state.warnings().stream().allMatch(warning -> warning.contains("has no association"))
          && state.pressure() > 0) {
        return state.phase() == Phase.TWO_PHASE
            ? fluid.state(TEMPERATURE, temperature, QUALITY, random.nextDouble())
            : state;
      }
      redrawn++;
    }
    throw new AssertionError(fluid + " has no stable state in its range");
  }

  private State nearCriticalPoint() {
    return fluid.state(
        TEMPERATURE,
        critical.temperature() * offset(1e-7, 1e-2),
        DENSITY,
        critical.density() * offset(1e-4, 1e-2));
  }

  private State nearBoundary() {
    double lowest = coldest < critical.temperature() ? coldest : 0.7 * critical.temperature();
    Saturation saturation =
        fluid.saturationAtTemperature(random.nextDouble(lowest, critical.temperature()));
    boolean liquid = random.nextBoolean();
    double distance = logUniform(1e-6, 1e-3);
    if (random.nextBoolean()) {
      return fluid.state(
          TEMPERATURE, saturation.temperature(), QUALITY, liquid ? distance : 1 - distance);
    }
    double density =
        liquid
            ? saturation.liquidDensity() * (1 + distance)
            : saturation.vapourDensity() * (1 - distance);
    return fluid.state(TEMPERATURE, saturation.temperature(), DENSITY, density);
  }

  private double offset(double least, double greatest) {
    return 1 + logUniform(least, greatest) * (random.nextBoolean() ? 1 : -1);
  }

  private double logUniform(double least, double greatest) {
    return least * Math.pow(greatest / least, random.nextDouble());
  }
}
