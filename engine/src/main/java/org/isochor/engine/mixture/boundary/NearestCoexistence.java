package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.CoexistenceEquations.FRACTION;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_T;
import static org.isochor.engine.mixture.boundary.NewtonSystem.TILT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.engine.mixture.flash.PhaseLabels;
import org.isochor.engine.mixture.flash.TpFlash;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.numeric.Vectors;
import org.isochor.engine.solve.surface.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Finds the model's counterpart of a measured equilibrium. Newton's method from the measured phases
 * serves where no other solution can be nearer; elsewhere the whole isotherm or isobar is traced.
 * No third phase is sought, for the data say which phases there are. One thread only.
 */
public final class NearestCoexistence {
  /** A solution this near the measured T, p or mole fraction is taken with no look for another. */
  private static final double NEAR = 0.02;

  /** In critical pressures: below this, a liquid takes up more gas as the pressure rises. */
  private static final double MODERATE_PRESSURE = 3;

  /** A solution at this multiple of the measured pressure, and off any diagram, is another's. */
  private static final double UNRELATED_PRESSURE = 10;

  /** Where a region that no pure component touches is sought: in multiples of the measured p. */
  private static final double[] SEED_PRESSURES = {1, 3};

  /** The same on an isobar, in multiples of the measured T. */
  private static final double[] SEED_TEMPERATURES = {1, 0.8, 0.6};

  /** Stands for a mole fraction that was measured as zero. */
  private static final double TRACE = 1e-8;

  private static final int MAX_SECTIONS = 256;

  /** Two phases as they were measured, with the second's mole fractions if they are known. */
  public static final class Measured {
    final double temperature;
    final double pressure;
    final double[] first;
    final double @Nullable [] second;

    public Measured(
        double temperature, double pressure, double[] first, double @Nullable [] second) {
      this.temperature = temperature;
      this.pressure = pressure;
      this.first = withTraces(first);
      this.second = second == null ? null : withTraces(second);
    }

    private static double[] withTraces(double[] x) {
      return Vectors.normalised(Arrays.stream(x).map(each -> each > 0 ? each : TRACE).toArray());
    }

    double value(int unknown) {
      return unknown == LN_T ? temperature : pressure;
    }

    double[] middle() {
      double[] other = second == null ? first : second;
      return IntStream.range(0, first.length).mapToDouble(i -> (first[i] + other[i]) / 2).toArray();
    }

    Map<String, Double> asState() {
      return Map.of("T", temperature, "p", pressure);
    }
  }

  private final MixtureEquation equation;
  private final PhaseSolver solver;
  private final BiFunction<Property, Double, List<@Nullable Saturation>> boiling;
  private final Map<List<Object>, BinarySection> sections = new HashMap<>();

  /** Takes the way to each component's own saturation at a T or p. */
  public NearestCoexistence(
      MixtureEquation equation, BiFunction<Property, Double, List<@Nullable Saturation>> boiling) {
    this.equation = equation;
    this.boiling = boiling;
    solver = new PhaseSolver(equation);
  }

  /** Returns the first phase at its bubble or dew point, and the incipient one, at its T or p. */
  public List<PhasePoint> saturation(Measured data, Property held, boolean bubble) {
    int given = held == Property.TEMPERATURE ? LN_T : LN_P;
    int free = LN_T + LN_P - given;
    Predicate<List<PhasePoint>> fits =
        pair ->
            isLiquidFirst(pair) == bubble
                && pair.get(0).pressure
                    <= Math.max(Window.HIGHEST_PRESSURE, UNRELATED_PRESSURE * data.pressure);
    ToDoubleFunction<List<PhasePoint>> distance =
        pair -> Math.abs(Math.log(value(pair.get(0), free) / data.value(free)));
    // Iterations that are bound to fail cost far more than a look at a section already traced.
    BinarySection known = sections.get(key(data, given));
    boolean looksUp =
        known != null
            && (!isModerate(data.pressure) || !(known.isIncomplete() || known.reaches(data.first)));
    List<PhasePoint> direct = looksUp ? null : direct(data, given, bubble, fits);
    List<List<PhasePoint>> found = new ArrayList<>();
    if (direct != null) {
      if (distance.applyAsDouble(direct) <= NEAR || isAlone(direct.get(0), data, given, bubble)) {
        return direct;
      }
      found.add(direct);
    }
    String sought = (bubble ? "bubble" : "dew") + " point of this composition";
    if (equation.size > 2) {
      found.addAll(onQualityLine(data, held, bubble, found.isEmpty()));
      return nearest(found, fits, distance).orElseThrow(() -> none(sought, data, given, null));
    }
    BinarySection section = section(data, given, false);
    found.addAll(section.through(data.first));
    return nearest(found, fits, distance).orElseThrow(() -> none(sought, data, given, section));
  }

  /** Returns the phases at the measured T and p: a liquid and its vapour, or two liquids. */
  public List<PhasePoint> split(Measured data, boolean liquids) {
    Predicate<List<PhasePoint>> fits =
        pair -> liquids ? PhaseLabels.vapour(equation, pair) < 0 : isLiquidFirst(pair);
    ToDoubleFunction<List<PhasePoint>> distance =
        pair ->
            apart(pair.get(0).x, data.first)
                + (data.second == null ? 0 : apart(pair.get(1).x, data.second));
    List<List<PhasePoint>> found = new ArrayList<>();
    BinarySection section = null;
    if (equation.size > 2) {
      List<PhasePoint> phases =
          new TpFlash(solver, data.middle()).solve(data.temperature, data.pressure).phases;
      if (phases.size() == 2) {
        found.add(phases);
      }
    } else {
      CoexistenceEquations equations = new CoexistenceEquations(solver, data.first, 2, true);
      List<PhasePoint> direct = fromMeasured(equations, data, true, liquids, LN_P, LN_T);
      if (direct != null && fits.test(direct)) {
        if (distance.applyAsDouble(direct) <= NEAR) {
          return direct;
        }
        found.add(direct);
      }
      section = section(data, LN_T, liquids);
      found.addAll(section.at(data.pressure));
    }
    List.copyOf(found).forEach(pair -> found.add(List.of(pair.get(1), pair.get(0))));
    Optional<List<PhasePoint>> nearest = nearest(found, fits, distance);
    if (nearest.isEmpty()) {
      String sought = liquids ? "two liquids" : "liquid and vapour";
      throw none(sought + " at this pressure", data, LN_T, liquids ? null : section);
    }
    return nearest.get();
  }

  /** Returns the critical point of the first phase's composition that is nearest the measured. */
  public PhasePoint critical(Measured data) {
    ToDoubleFunction<PhasePoint> distance =
        point -> Math.abs(Math.log(point.temperature / data.temperature));
    CriticalEquations equations = new CriticalEquations(solver, data.first);
    PhasePoint start = solver.stable(data.temperature, data.pressure, data.first);
    for (double density :
        new double[] {
          1 / equation.pseudoCriticalVolume(data.first), start == null ? Double.NaN : start.density
        }) {
      double[] guess = {Math.log(data.temperature), Math.log(data.pressure), 0, Math.log(density)};
      double[] u = equations.solve(guess, TILT);
      if (u != null && distance.applyAsDouble(equations.phase(u)) <= NEAR) {
        return equations.phase(u);
      }
    }
    return new CriticalPoints(equation, data.first)
        .all().stream()
            .min(Comparator.comparingDouble(distance))
            .orElseThrow(
                () ->
                    new NoSuchStateException(
                        equation.messages.subject() + " has no critical point at this composition",
                        data.asState()));
  }

  private @Nullable List<PhasePoint> direct(
      Measured data, int given, boolean bubble, Predicate<List<PhasePoint>> fits) {
    CoexistenceEquations equations = new CoexistenceEquations(solver, data.first, 2, given == LN_T);
    List<PhasePoint> pair = fromMeasured(equations, data, bubble, !bubble, TILT, given);
    if ((pair == null || !fits.test(pair)) && isModerate(data.pressure)) {
      DirectSaturation fromWilson =
          new DirectSaturation(equations, bubble ? 0 : 1, given, data.value(given));
      pair = sound(equations, fromWilson.solve(!bubble));
    }
    return pair != null && fits.test(pair) ? pair : null;
  }

  private @Nullable List<PhasePoint> fromMeasured(
      CoexistenceEquations equations,
      Measured data,
      boolean firstIsLiquid,
      boolean secondIsLiquid,
      int held,
      int alsoHeld) {
    if (data.second == null) {
      return null;
    }
    PhasePoint first =
        solver.preferring(data.temperature, data.pressure, data.first, firstIsLiquid);
    PhasePoint second =
        solver.preferring(data.temperature, data.pressure, data.second, secondIsLiquid);
    if (first == null || second == null || first.distanceTo(second) < QualityGoal.MERGED) {
      return null;
    }
    double[] start = equations.unknowns(List.of(first, second), 1, 0);
    return sound(equations, equations.solve(start, held, FRACTION, alsoHeld));
  }

  /** Newton's method may end at phases that are one, or that lie inside their spinodal. */
  private @Nullable List<PhasePoint> sound(CoexistenceEquations equations, double @Nullable [] u) {
    if (u == null || equations.separation(u) < QualityGoal.MERGED) {
      return null;
    }
    List<PhasePoint> pair = equations.phases(u);
    return Stability.isMetastable(solver, pair) && isOnTrueBranches(pair) ? pair : null;
  }

  private boolean isOnTrueBranches(List<PhasePoint> pair) {
    return pair.stream().noneMatch(phase -> Stability.isOnFalseBranch(solver, phase));
  }

  /** Dew pressures and bubble temperatures come in pairs where a component is supercritical. */
  private boolean isAlone(PhasePoint found, Measured data, int given, boolean bubble) {
    double hotter = Math.max(found.temperature, data.temperature);
    return isModerate(Math.max(found.pressure, data.pressure))
        && ((given == LN_T && bubble)
            || equation.components.stream().allMatch(each -> hotter < each.temperatureScale()));
  }

  private boolean isModerate(double pressure) {
    return equation.components.stream()
        .anyMatch(each -> pressure < MODERATE_PRESSURE * each.pressureScale());
  }

  private boolean isLiquidFirst(List<PhasePoint> pair) {
    return PhaseLabels.cohesion(equation, pair.get(0))
        > PhaseLabels.cohesion(equation, pair.get(1));
  }

  /** Phases inside their spinodal serve only if there are no others. */
  private Optional<List<PhasePoint>> nearest(
      List<List<PhasePoint>> found,
      Predicate<List<PhasePoint>> fits,
      ToDoubleFunction<List<PhasePoint>> distance) {
    return found.stream()
        .filter(fits.and(this::isOnTrueBranches))
        .min(
            Comparator.comparing((List<PhasePoint> pair) -> !Stability.isMetastable(solver, pair))
                .thenComparingDouble(distance));
  }

  private List<List<PhasePoint>> onQualityLine(
      Measured data, Property held, boolean bubble, boolean needed) {
    double value = held == Property.TEMPERATURE ? data.temperature : data.pressure;
    try {
      return new QualityFlash(new PhaseSolver(equation), data.first, held, value, bubble ? 0 : 1)
          .solve(new QualityFlash.Memory()).stream()
              .filter(state -> state.size() == 2)
              .map(
                  state ->
                      state.fraction(0) > 0
                          ? state.phases
                          : List.of(state.phases.get(1), state.phases.get(0)))
              .toList();
    } catch (CalculationException none) {
      if (needed) {
        throw none;
      }
      return List.of();
    }
  }

  private static List<Object> key(Measured data, int given) {
    return List.of(given, data.value(given), isExtreme(data));
  }

  private static boolean isExtreme(Measured data) {
    return UNRELATED_PRESSURE * data.pressure > Window.HIGHEST_PRESSURE;
  }

  private BinarySection section(Measured data, int given, boolean liquids) {
    if (sections.size() == MAX_SECTIONS) {
      sections.clear();
    }
    double value = data.value(given);
    BinarySection section =
        sections.computeIfAbsent(
            key(data, given),
            key ->
                new BinarySection(
                    solver, given, value, isExtreme(data), boiling.apply(property(given), value)));
    double free = data.value(LN_T + LN_P - given);
    if (liquids
        || ((section.isEmpty() || !isModerate(data.pressure)) && section.isFirstMiss(free))) {
      for (double factor : given == LN_T ? SEED_PRESSURES : SEED_TEMPERATURES) {
        double temperature = data.temperature * (given == LN_T ? 1 : factor);
        double pressure = data.pressure * (given == LN_T ? factor : 1);
        List<List<PhasePoint>> pairs = CommonTangents.find(solver, temperature, pressure, liquids);
        pairs.forEach(section::add);
        if (!pairs.isEmpty()) {
          break;
        }
      }
    }
    return section;
  }

  private CalculationException none(
      String sought, Measured data, int given, @Nullable BinarySection section) {
    Messages messages = equation.messages;
    String where = messages.given(property(given), data.value(given));
    String none = "%s has no %s at %s".formatted(messages.subject(), sought, where);
    if (section != null && section.isIncomplete()) {
      return new CalculationException(
          none + ", as far as its phase boundary could be followed", data.asState());
    }
    if (section == null || (!section.isEmpty() && section.criticalPoints().isEmpty())) {
      return new NoSuchStateException(none, data.asState());
    }
    int free = LN_T + LN_P - given;
    String why =
        section.criticalPoints().stream()
            .min(Comparator.comparingDouble(point -> apart(point.x, data.first)))
            .map(
                point ->
                    "which passes there through %s and a mole fraction of %s of %s"
                        .formatted(
                            messages.given(property(free), value(point, free)),
                            Messages.number(point.x[0]),
                            equation.components.get(0).name()))
            .orElse("and no two phases were found there at any composition");
    return new BeyondCriticalLocusException(
        none + ": the point lies beyond its critical locus, " + why, data.asState());
  }

  private static Property property(int unknown) {
    return unknown == LN_T ? Property.TEMPERATURE : Property.PRESSURE;
  }

  private static double value(PhasePoint phase, int unknown) {
    return unknown == LN_T ? phase.temperature : phase.pressure;
  }

  private static double apart(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> Math.abs(x[i] - y[i])).max().orElse(0);
  }
}
