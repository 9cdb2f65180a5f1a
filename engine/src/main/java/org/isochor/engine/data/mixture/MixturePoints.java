package org.isochor.engine.data.mixture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Equilibrium;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.data.io.Limits;
import org.isochor.engine.data.io.Messages;
import org.jspecify.annotations.Nullable;

/** What is judged from all the points of a mixture together, whatever format they came in. */
public final class MixturePoints {
  /** An ebulliometer holds its pressure to about this, relatively. */
  private static final double SAME_PRESSURE = 3e-3;

  /** A thermostat holds its temperature to about this, K. */
  private static final double SAME_TEMPERATURE = 0.02;

  /** Two points may share a temperature or a pressure by chance. */
  private static final int MIN_SERIES = 3;

  private MixturePoints() {}

  /** Refuses more amounts than fit the heap that a pure fluid's points do. */
  public static void checkCount(int points, Mixture mixture) {
    int limit = Limits.MAX_POINTS / mixture.components().size();
    if (points > limit) {
      throw new InvalidInputException(
          "it has more points than the limit of "
              + limit
              + " for this mixture. Split or thin the data");
    }
  }

  /**
   * Marks as isobaric the equilibria that share a pressure. Isotherms are often measured at the
   * same round pressures, and stay isotherms.
   */
  public static List<DataPoint> withIsobars(List<DataPoint> points) {
    List<Integer> candidates =
        IntStream.range(0, points.size())
            .filter(i -> isOfTwoPhases(points.get(i)) && points.get(i).has(Quantity.PRESSURE))
            .boxed()
            .toList();
    Map<Long, DoubleSummaryStatistics> isotherms = new HashMap<>();
    Map<Double, List<Integer>> byPressure = new HashMap<>();
    double level = Double.NaN;
    for (int i : candidates) {
      double pressure = points.get(i).get(Quantity.PRESSURE);
      level = Math.abs(pressure - level) <= SAME_PRESSURE * level ? level : pressure;
      byPressure.computeIfAbsent(level, unused -> new ArrayList<>()).add(i);
      isotherms
          .computeIfAbsent(isotherm(points.get(i)), unused -> new DoubleSummaryStatistics())
          .accept(pressure);
    }
    List<DataPoint> marked = new ArrayList<>(points);
    for (List<Integer> series : byPressure.values()) {
      List<Long> temperatures = series.stream().map(i -> isotherm(points.get(i))).toList();
      long onIsotherms =
          temperatures.stream().map(isotherms::get).filter(MixturePoints::spansPressures).count();
      if (series.size() >= Math.min(MIN_SERIES, candidates.size())
          && Collections.max(temperatures) - Collections.min(temperatures) > 1
          && 2 * onIsotherms < series.size()) {
        series.forEach(i -> marked.set(i, points.get(i).toBuilder().isobaric().build()));
      }
    }
    return marked;
  }

  /** Says what the points are, as in "Found 15 vapour-liquid tie lines". */
  public static String summary(List<DataPoint> points) {
    Map<String, int[]> counts = new LinkedHashMap<>();
    for (DataPoint point : points) {
      int[] count = counts.computeIfAbsent(kind(point), unused -> new int[2]);
      count[0]++;
      count[1] += point.isIsobaric() ? 1 : 0;
    }
    List<String> parts = new ArrayList<>();
    counts.forEach(
        (kind, count) ->
            parts.add(
                Messages.count(count[0], kind)
                    + (count[1] == 0
                        ? ""
                        : " ("
                            + (count[1] == count[0] ? "" : count[1] + " ")
                            + "at constant pressure)")));
    return "Found " + Messages.list(parts) + ".";
  }

  /** Returns whether nothing was measured at a point, and nothing says where it lies. */
  public static boolean isBareState(DataPoint point) {
    return point.equilibrium().isEmpty()
        && point.quantities().equals(Set.of(Quantity.TEMPERATURE, Quantity.PRESSURE));
  }

  private static String kind(DataPoint point) {
    Equilibrium equilibrium = point.equilibrium().orElse(null);
    boolean liquid = point.has(Composition.LIQUID);
    if (equilibrium == null) {
      return isBareState(point)
          ? "bare state"
          : point.phase().equals(Optional.of(Phase.TWO_PHASE))
              ? "two-phase state"
              : "one-phase state";
    }
    return switch (equilibrium) {
      case CRITICAL -> "critical point";
      case LIQUID_LIQUID ->
          point.has(Composition.VAPOUR)
              ? "three-phase point"
              : liquid && point.has(Composition.SECOND_LIQUID)
                  ? "liquid-liquid tie line"
                  : "cloud point";
      case VAPOUR_LIQUID ->
          !liquid
              ? "dew point"
              : point.has(Composition.VAPOUR) ? "vapour-liquid tie line" : "bubble point";
    };
  }

  private static boolean isOfTwoPhases(DataPoint point) {
    return point.equilibrium().filter(kind -> kind != Equilibrium.CRITICAL).isPresent();
  }

  private static long isotherm(DataPoint point) {
    return Math.round(point.temperature() / (2 * SAME_TEMPERATURE));
  }

  private static boolean spansPressures(@Nullable DoubleSummaryStatistics pressures) {
    return pressures != null
        && pressures.getCount() >= MIN_SERIES
        && pressures.getMax() - pressures.getMin() > 2 * SAME_PRESSURE * pressures.getMin();
  }
}
