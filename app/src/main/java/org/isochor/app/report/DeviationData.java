package org.isochor.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.report.Series;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Comparison.Entry;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Region;
import org.isochor.api.study.Score;
import org.isochor.app.chart.Lettering;
import org.isochor.app.chart.Look;
import org.isochor.app.plot.Measure;
import org.jspecify.annotations.Nullable;

/**
 * Every deviation of a comparison, as comparison.js reads them. A property's points stand once, in
 * columns; each model adds a column of percentages, or of the reasons for failure.
 */
final class DeviationData {
  private record Key(String source, DataPoint point) {}

  private final Comparison comparison;
  private final Map<String, Integer> texts = new LinkedHashMap<>();

  private DeviationData(Comparison comparison) {
    this.comparison = comparison;
  }

  static Map<String, Object> of(Comparison comparison, int shownAtFirst) {
    DeviationData data = new DeviationData(comparison);
    List<Object> models = new ArrayList<>();
    for (Entry entry : comparison.ranking()) {
      models.add(
          Map.of(
              "name", entry.fluid().choice().label(),
              "look", ChartData.look(Look.at(models.size()), Series.Style.MARKERS),
              "on", models.size() < shownAtFirst));
    }
    List<?> properties = Quantities.of(comparison).stream().map(data::property).toList();
    return Map.of(
        "models",
        models,
        "properties",
        properties,
        "texts",
        data.texts.keySet(),
        "saturation",
        data.saturation());
  }

  /** Returns the data's vapour pressures, by which a reader finds the liquid on a map. */
  private List<List<Double>> saturation() {
    double factor = Measure.pressure(comparison.fluid()).factor();
    return comparison.data().stream()
        .flatMap(set -> set.points().stream())
        .filter(point -> point.has(Quantity.VAPOUR_PRESSURE))
        .sorted(Comparator.comparingDouble(DataPoint::temperature))
        .map(
            point ->
                List.of(
                    point.temperature(),
                    ChartData.rounded(factor * point.get(Quantity.VAPOUR_PRESSURE))))
        .toList();
  }

  private Map<String, Object> property(Quantity quantity) {
    Map<Key, Integer> places = new HashMap<>();
    List<Deviation> points = new ArrayList<>();
    for (Entry entry : comparison.ranking()) {
      for (Deviation deviation : deviations(entry, quantity)) {
        if (places.putIfAbsent(key(deviation), points.size()) == null) {
          points.add(deviation);
        }
      }
    }
    Map<String, Object> property = new LinkedHashMap<>();
    property.put("name", Quantities.name(quantity));
    property.put("unit", comparison.fluid().isReduced() ? "" : unit(quantity));
    property.put("measured", column(points, d -> ChartData.rounded(d.measured())));
    property.put("source", column(points, d -> text(d.source())));
    property.put("line", column(points, d -> d.point().line()));
    property.put("region", column(points, d -> text(d.region().map(Region::key).orElse(""))));
    property.put(
        "coordinates",
        List.of(
            coordinate(points, Measure.temperature(comparison.fluid()), Quantity.TEMPERATURE),
            coordinate(
                points,
                Measure.pressure(comparison.fluid()),
                Quantity.PRESSURE,
                Quantity.VAPOUR_PRESSURE),
            coordinate(
                points,
                Measure.density(comparison.fluid()),
                quantity == Quantity.SATURATED_LIQUID_DENSITY
                        || quantity == Quantity.SATURATED_VAPOUR_DENSITY
                    ? quantity
                    : Quantity.DENSITY)));
    property.put(
        "results", comparison.ranking().stream().map(e -> results(e, quantity, places)).toList());
    return property;
  }

  private Map<String, Object> results(Entry entry, Quantity quantity, Map<Key, Integer> places) {
    @Nullable Double[] percents = new Double[places.size()];
    List<Integer> outside = new ArrayList<>();
    List<List<Integer>> failed = new ArrayList<>();
    for (Deviation deviation : deviations(entry, quantity)) {
      int place = places.getOrDefault(key(deviation), 0);
      if (deviation.percent().isPresent() && Double.isFinite(deviation.percent().getAsDouble())) {
        percents[place] = ChartData.rounded(deviation.percent().getAsDouble());
      }
      deviation.failure().ifPresent(reason -> failed.add(List.of(place, text(reason))));
      if (deviation.isOutside()) {
        outside.add(place);
      }
    }
    return Map.of(
        "percent",
        Arrays.asList(percents),
        "outside",
        outside,
        "failed",
        failed,
        "unavailable",
        entry.unavailable().getOrDefault(quantity, ""));
  }

  /** Returns a column with the first of the quantities that each point has, or with null. */
  private static Map<String, Object> coordinate(
      List<Deviation> points, Measure measure, Quantity... quantities) {
    @Nullable Double[] values = new Double[points.size()];
    for (int i = 0; i < values.length; i++) {
      DataPoint point = points.get(i).point();
      for (Quantity quantity : quantities) {
        if (values[i] == null && point.has(quantity)) {
          values[i] = ChartData.rounded(point.get(quantity) * measure.factor());
        }
      }
    }
    return Map.of("label", Lettering.label(measure.label()), "values", Arrays.asList(values));
  }

  private static List<?> column(List<Deviation> points, Function<Deviation, Object> cell) {
    return points.stream().map(cell).toList();
  }

  private static List<Deviation> deviations(Entry entry, Quantity quantity) {
    return Quantities.score(entry, quantity).map(Score::deviations).orElse(List.of());
  }

  private static String unit(Quantity quantity) {
    return quantity.unit().equals("1") ? "" : Lettering.label(quantity.unit());
  }

  private static Key key(Deviation deviation) {
    return new Key(deviation.source(), deviation.point());
  }

  /** Returns the place of a text in the list that holds each once. */
  private int text(String text) {
    return texts.computeIfAbsent(text, unused -> texts.size());
  }
}
