package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.MixtureCriticalPoint;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;

/** Seeded states of one system: a fifth at a phase boundary, a tenth near a critical point. */
final class MixtureSweep {
  private static final int STATES_PER_BOUNDARY_POINT = 10;
  private static final int STATES_PER_OTHER_PAIRS = 10;
  private static final List<List<Property>> OTHER_PAIRS =
      List.of(
          List.of(Property.TEMPERATURE, Property.DENSITY),
          List.of(Property.DENSITY, Property.INTERNAL_ENERGY));

  /** A cubic has critical points at gigapascals too, where rounding alone exceeds the limits. */
  private static final double HIGHEST_CRITICAL_PRESSURE = 1e8;

  private static final int STATES_PER_BRUTE_FORCE_SEARCH = 250;

  /** A mixture, and the box of T and p in which it is tried. */
  record Box(
      String name,
      String model,
      String fluid,
      String settings,
      double coldest,
      double hottest,
      double lowest,
      double highest) {}

  private final Box system;
  private final BoundMixture mixture;
  private final SplittableRandom random;
  private final List<double[]> boundary = new ArrayList<>();
  private final List<double[]> critical = new ArrayList<>();
  final List<String> failures = new ArrayList<>();
  final int[] phaseCounts = new int[5];
  int nearBoundary;
  int nearCritical;
  int searched;
  double worstTemperature;

  MixtureSweep(Box system, long seed) {
    this.system = system;
    mixture = Mixtures.bind(system.model(), system.fluid(), system.settings());
    random = new SplittableRandom(seed);
    for (MixtureCriticalPoint point : mixture.criticalPoints()) {
      if (point.stable() && point.pressure() < HIGHEST_CRITICAL_PRESSURE) {
        critical.add(new double[] {point.temperature(), point.pressure()});
      }
    }
  }

  void run(int states) {
    for (int n = 0; n < states; n++) {
      double[] place = null;
      try {
        place =
            n % 5 == 1
                ? nearBoundary()
                : n % 10 == 2 && !critical.isEmpty() ? nearCritical() : anywhere();
        check(place[0], place[1], n % STATES_PER_BRUTE_FORCE_SEARCH < 3);
      } catch (IsochorException | AssertionError e) {
        failures.add(system.name() + " at " + Arrays.toString(place) + ": " + e.getMessage());
      }
    }
  }

  private void check(double temperature, double pressure, boolean search) {
    MixtureState state = at(mixture, temperature, pressure);
    Mixtures.assertEquilibrium(mixture, state);
    phaseCounts[state.phases().size()]++;
    for (Property caloric : List.of(Property.ENTHALPY, Property.ENTROPY)) {
      MixtureState back = mixture.state(Property.PRESSURE, pressure, caloric, state.get(caloric));
      Mixtures.assertEquilibrium(mixture, back);
      double error = Math.abs(back.temperature() / temperature - 1);
      worstTemperature = Math.max(worstTemperature, error);
      assertEquals(0, error, 1e-8, "T from p and " + caloric.key());
    }
    if (random.nextInt(STATES_PER_OTHER_PAIRS) == 0) {
      checkOtherPairs(state);
    }
    if (search) {
      searched++;
      double lowest = new TangentPlaneSearch(mixture, state, random.split()).lowest();
      assertTrue(
          lowest > -1e-9, "a phase lies " + -lowest + " below the tangent plane of " + state);
    }
  }

  private void checkOtherPairs(MixtureState state) {
    for (List<Property> pair : OTHER_PAIRS) {
      MixtureState back =
          mixture.state(pair.get(0), state.get(pair.get(0)), pair.get(1), state.get(pair.get(1)));
      Mixtures.assertEquilibrium(mixture, back);
      Mixtures.assertClose(state.temperature(), back.temperature(), 1e-8, "T from " + pair);
      // A liquid's pressure is a small difference of terms of the size of rho R T.
      double scale =
          state.pressure() + state.density() * mixture.gasConstant() * state.temperature();
      assertEquals(state.pressure(), back.pressure(), 1e-7 * scale, "p from " + pair);
    }
  }

  private double[] anywhere() {
    double share = random.nextDouble();
    double pressure =
        random.nextBoolean()
            ? system.lowest() + share * (system.highest() - system.lowest())
            : system.lowest() * Math.pow(system.highest() / system.lowest(), share);
    return new double[] {random.nextDouble(system.coldest(), system.hottest()), pressure};
  }

  private double[] nearBoundary() {
    if (nearBoundary++ % STATES_PER_BOUNDARY_POINT == 0 || boundary.isEmpty()) {
      boundary.add(boundaryPoint());
    }
    return around(boundary.get(boundary.size() - 1), 1e-3);
  }

  private double[] nearCritical() {
    nearCritical++;
    return around(critical.get(random.nextInt(critical.size())), 1e-2);
  }

  /** Distances are spread over four decades, since the nearest states are the hardest. */
  private double[] around(double[] centre, double furthest) {
    double reach = furthest * Math.pow(10, -random.nextDouble(4));
    return Arrays.stream(centre)
        .map(value -> value * (1 + reach * random.nextDouble(-1, 1)))
        .toArray();
  }

  /** Bisects between unlike states, until that ends where the number of phases changes. */
  private double[] boundaryPoint() {
    while (true) {
      double[] one = anywhere();
      double[] other = anywhere();
      Phase kind = state(one).phase();
      for (int i = 0; i < 30 && state(other).phase() != kind; i++) {
        double[] middle = {Math.sqrt(one[0] * other[0]), Math.sqrt(one[1] * other[1])};
        boolean same = state(middle).phase() == kind;
        one = same ? middle : one;
        other = same ? other : middle;
      }
      if (state(one).phases().size() != state(other).phases().size()) {
        return one;
      }
    }
  }

  private MixtureState state(double[] place) {
    return at(mixture, place[0], place[1]);
  }
}
