package org.isochor.app.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Range;
import org.isochor.api.report.Series.Point;
import org.isochor.app.plot.Subject.Row;

/** The values at which T, rho or p is held along a family of curves, and the data on them. */
final class Levels {
  /** How far, as a fraction, a data point may lie from a level and still be drawn on it. */
  private static final double TOLERANCE = 1e-3;

  private static final int MOST = 6;
  private static final int FEWEST_POINTS = 3;

  private final Subject subject;
  private final Quantity held;
  private final Measure measure;
  private final List<Double> values;
  private final List<Row> rows;

  /**
   * Takes the user's levels; or else those along which the data were taken; or else the usual ones.
   */
  Levels(Subject subject, Quantity held, List<Double> given, List<Row> data) {
    this.subject = subject;
    this.held = held;
    measure =
        subject
            .units()
            .show(
                switch (held) {
                  case TEMPERATURE -> Measure.temperature(subject.fluid());
                  case DENSITY -> subject.density();
                  default -> Measure.pressure(subject.fluid());
                });
    List<Double> chosen = given.isEmpty() ? measured(data) : given;
    values = (chosen.isEmpty() ? usual() : chosen).stream().distinct().sorted().toList();
    rows =
        chosen.isEmpty()
            ? List.of()
            : data.stream().filter(row -> levelOf(row).isPresent()).toList();
    if (rows.isEmpty() && !data.isEmpty()) {
      subject.warnings().accept(whyNoData(measured(data)));
    }
  }

  double lowest() {
    return values.get(0);
  }

  double highest() {
    return values.get(values.size() - 1);
  }

  /** Returns the data that lie on a level. */
  List<Row> rows() {
    return rows;
  }

  /** Returns the curve at each level, by name. */
  Map<String, Trace> curves(DoubleFunction<Trace> curve) {
    Map<String, Trace> curves = new LinkedHashMap<>();
    values.forEach(level -> curves.put(measure.name(level), curve.apply(level)));
    return curves;
  }

  Map<String, Trace> curves(DoubleFunction<Trace> curve, Trace saturation) {
    Map<String, Trace> curves = curves(curve);
    curves.put(Sketch.SATURATION, saturation);
    return curves;
  }

  /** Draws the data that lie on a level and have a place. */
  void mark(Sketch sketch, Function<Row, Optional<Point>> place) {
    for (Row row : rows) {
      String curve = measure.name(levelOf(row).orElseThrow());
      place.apply(row).ifPresent(point -> sketch.data(curve, row.source(), point));
    }
  }

  private String whyNoData(List<Double> measured) {
    String hint = measured.stream().map(measure::name).collect(Collectors.joining(", "));
    return "No data are drawn, as none have the "
        + held.key()
        + " of a curve to within 0.1 %"
        + (hint.isEmpty() ? "" : ". Some lie at " + hint);
  }

  private Optional<Double> levelOf(Row row) {
    double value = row.get(held);
    return values.stream()
        .filter(level -> Math.abs(value - level) <= TOLERANCE * level)
        .min(Comparator.comparingDouble(level -> Math.abs(value - level)));
  }

  /** Returns some of the values that several points share, unless so few do that it is chance. */
  private List<Double> measured(List<Row> data) {
    double[] sorted =
        data.stream().mapToDouble(row -> row.get(held)).filter(v -> v > 0).sorted().toArray();
    List<Double> shared = new ArrayList<>();
    int covered = 0;
    int start = 0;
    while (start < sorted.length) {
      int end = start;
      while (end < sorted.length && sorted[end] <= sorted[start] * (1 + TOLERANCE)) {
        end++;
      }
      if (end - start >= FEWEST_POINTS) {
        shared.add(sorted[(start + end) / 2]);
        covered += end - start;
      }
      start = end;
    }
    List<Double> stated = shared.stream().filter(this::isInSomeRange).toList();
    if (stated.isEmpty() || 3 * covered < sorted.length) {
      return List.of();
    }
    return Trace.spread(0, stated.size() - 1, MOST).stream()
        .map(place -> stated.get((int) Math.round(place)))
        .toList();
  }

  private List<Double> usual() {
    Subject.Size size = subject.size();
    List<Double> usual =
        switch (held) {
          case TEMPERATURE -> multiples(size.temperature(), 0.7, 0.8, 0.9, 1, 1.15, 1.4);
          case DENSITY -> multiples(size.density(), 0.25, 0.5, 1, 1.5, 2, 2.4);
          default -> multiples(size.pressure(), 0.02, 0.1, 0.4, 1, 2, 5);
        };
    List<Double> stated = usual.stream().filter(this::isInSomeRange).toList();
    if (!stated.isEmpty()) {
      return stated;
    }
    Range range = subject.models().get(0).range();
    double coldest = range.get(Bound.MIN_TEMPERATURE);
    double hottest = Math.min(2 * coldest, range.get(Bound.MAX_TEMPERATURE));
    return held == Quantity.TEMPERATURE && coldest > 0 ? Trace.spread(coldest, hottest, 3) : usual;
  }

  private boolean isInSomeRange(double level) {
    return subject.models().stream()
        .anyMatch(
            model ->
                switch (held) {
                  case TEMPERATURE -> model.range().containsTemperature(level);
                  case DENSITY -> model.range().containsDensity(level);
                  default -> model.range().containsPressure(level);
                });
  }

  private static List<Double> multiples(double critical, double... factors) {
    return DoubleStream.of(factors)
        .mapToObj(f -> new BigDecimal(f * critical).round(new MathContext(3)).doubleValue())
        .toList();
  }
}
