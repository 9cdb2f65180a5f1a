package org.isochor.plugin.shokouhi;

import static org.isochor.api.data.Quantity.COMPRESSIBILITY_FACTOR;
import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.PRESSURE;
import static org.isochor.api.unit.Constants.GAS_CONSTANT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Text;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Score;

/**
 * Data at one temperature.
 *
 * @param temperature the mean of the points'
 * @param points by rising density, each with pressure and density
 */
record Isotherm(double temperature, List<DataPoint> points) {
  /** Measured isotherms wander: temperatures this close, relatively, count as one. */
  private static final double SAME_TEMPERATURE = 5e-4;

  /** Groups the points that have two of p, rho and Z, by rising temperature. */
  static List<Isotherm> of(List<DataSet> data) {
    List<DataPoint> sorted =
        data.stream()
            .flatMap(set -> set.points().stream())
            .flatMap(point -> withPressureAndDensity(point).stream())
            .sorted(Comparator.comparingDouble(DataPoint::temperature))
            .toList();
    List<Isotherm> isotherms = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= sorted.size(); i++) {
      double start = sorted.get(first).temperature();
      if (i == sorted.size() || sorted.get(i).temperature() > start * (1 + SAME_TEMPERATURE)) {
        List<DataPoint> group = new ArrayList<>(sorted.subList(first, i));
        group.sort(Comparator.comparingDouble(point -> point.get(DENSITY)));
        double drift = group.stream().mapToDouble(point -> point.temperature() - start).sum();
        isotherms.add(new Isotherm(start + drift / group.size(), List.copyOf(group)));
        first = i;
      }
    }
    return isotherms;
  }

  static List<DataSet> asData(List<Isotherm> isotherms) {
    return isotherms.stream().map(each -> DataSet.of(each.label(), each.points())).toList();
  }

  static double compressibilityFactor(DataPoint point) {
    return point.get(PRESSURE) / (point.get(DENSITY) * GAS_CONSTANT * point.temperature());
  }

  Isotherm between(double minDensity, double maxDensity) {
    return new Isotherm(
        temperature,
        points.stream()
            .filter(point -> point.get(DENSITY) >= minDensity && point.get(DENSITY) <= maxDensity)
            .toList());
  }

  double[] densities() {
    return points.stream().mapToDouble(point -> point.get(DENSITY)).toArray();
  }

  double[] compressibilityFactors() {
    return points.stream().mapToDouble(Isotherm::compressibilityFactor).toArray();
  }

  long distinctDensities() {
    return Arrays.stream(densities()).distinct().count();
  }

  String label() {
    return Text.number(temperature) + " K";
  }

  /** Scores a model's densities here. */
  Score score(PropertyEngine engine, ModelChoice model, Fluid fluid) {
    return score(engine, model, fluid, List.of(this));
  }

  static Score score(
      PropertyEngine engine, ModelChoice model, Fluid fluid, List<Isotherm> isotherms) {
    Comparison comparison =
        engine
            .compare(fluid)
            .models(List.of(model))
            .data(asData(isotherms))
            .properties(List.of(DENSITY))
            .run();
    return comparison.ranking().stream()
        .flatMap(entry -> entry.scores().stream())
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    model
                        + " gives no densities for "
                        + fluid
                        + ": "
                        + String.join("; ", comparison.skipped().values())));
  }

  private static Optional<DataPoint> withPressureAndDensity(DataPoint point) {
    if (point.has(PRESSURE) && point.has(DENSITY)) {
      return Optional.of(point).filter(given -> given.get(DENSITY) > 0);
    }
    if (!point.has(COMPRESSIBILITY_FACTOR) || !(point.has(PRESSURE) || point.has(DENSITY))) {
      return Optional.empty();
    }
    double zrt = point.get(COMPRESSIBILITY_FACTOR) * GAS_CONSTANT * point.temperature();
    double density = point.has(DENSITY) ? point.get(DENSITY) : point.get(PRESSURE) / zrt;
    if (!(density > 0 && Double.isFinite(density))) {
      return Optional.empty();
    }
    DataPoint.Builder completed = DataPoint.at(point.temperature()).line(point.line());
    point.phase().ifPresent(completed::phase);
    return Optional.of(completed.value(DENSITY, density).value(PRESSURE, density * zrt).build());
  }
}
