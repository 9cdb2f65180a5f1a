package org.isochor.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Mixture;
import org.isochor.api.report.Series;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Comparison.Entry;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Region;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;
import org.isochor.app.chart.Lettering;
import org.isochor.app.chart.Look;
import org.isochor.app.plot.Measure;
import org.jspecify.annotations.Nullable;

/**
 * The deviations of a comparison, as comparison.js reads them. A property's points stand once, in
 * columns; each model adds a column of percentages, or of the reasons for failure.
 */
final class DeviationData {
  /** The deviations that a page holds, which come to a few megabytes. */
  private static final int MAX_DEVIATIONS = 200_000;

  /** The points of one chart, beyond which they hide one another and slow the browser. */
  private static final int MAX_POINTS = 10_000;

  private static final int MIN_POINTS = 500;

  private final Comparison comparison;
  private final List<Entry> entries;
  private final int limit;
  private final Map<String, Integer> texts = new LinkedHashMap<>();

  private DeviationData(Comparison comparison) {
    this.comparison = comparison;
    entries = Standings.inOrder(comparison);
    int columns = entries.size() * Quantities.of(comparison).size();
    limit = Math.max(MIN_POINTS, Math.min(MAX_POINTS, MAX_DEVIATIONS / columns));
  }

  static Map<String, Object> of(Comparison comparison, List<DataSet> drawn, int shownAtFirst) {
    DeviationData data = new DeviationData(comparison);
    List<Object> models = new ArrayList<>();
    for (Entry entry : data.entries) {
      models.add(
          Map.of(
              "name", entry.bound().choice().label(),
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
        data.saturation(drawn));
  }

  /** Returns the data's vapour pressures, by which a reader finds the liquid on a map. */
  private List<List<Double>> saturation(List<DataSet> drawn) {
    double factor = Measure.pressure(comparison.substance()).factor();
    return drawn.stream()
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
    // The engine scores every model on the same points, in the same order.
    List<List<Deviation>> byModel =
        entries.stream()
            .map(entry -> deviations(entry, quantity))
            .filter(all -> !all.isEmpty())
            .toList();
    BitSet places = byModel.isEmpty() ? new BitSet() : Thinning.ofDeviations(byModel, limit);
    List<Deviation> points = byModel.isEmpty() ? List.of() : at(places, byModel.get(0));
    Map<String, Object> property = new LinkedHashMap<>();
    property.put("name", Quantities.name(quantity));
    property.put("total", byModel.isEmpty() ? 0 : byModel.get(0).size());
    property.put("unit", comparison.substance().isReduced() ? "" : unit(quantity));
    property.put("absolute", quantity.isMoleFraction());
    property.put("measured", column(points, d -> ChartData.rounded(d.measured())));
    property.put("source", column(points, d -> text(d.source())));
    property.put("line", column(points, d -> d.point().line()));
    property.put("region", column(points, d -> text(d.region().map(Region::key).orElse(""))));
    List<Map<String, Object>> coordinates =
        new ArrayList<>(
            List.of(
                coordinate(
                    points, Measure.temperature(comparison.substance()), Quantity.TEMPERATURE),
                coordinate(
                    points,
                    Measure.pressure(comparison.substance()),
                    Quantity.PRESSURE,
                    Quantity.VAPOUR_PRESSURE),
                coordinate(
                    points,
                    Measure.density(comparison.substance()),
                    quantity == Quantity.SATURATED_LIQUID_DENSITY
                            || quantity == Quantity.SATURATED_VAPOUR_DENSITY
                        ? quantity
                        : Quantity.DENSITY)));
    if (comparison.substance() instanceof Mixture mixture) {
      coordinates.add(composition(points, quantity, mixture));
    }
    property.put("coordinates", coordinates);
    property.put("results", entries.stream().map(e -> results(e, quantity, places)).toList());
    return property;
  }

  private Map<String, Object> results(Entry entry, Quantity quantity, BitSet places) {
    @Nullable Double[] percents = new Double[places.cardinality()];
    List<Integer> outside = new ArrayList<>();
    List<List<Integer>> failed = new ArrayList<>();
    List<Deviation> drawn = at(places, deviations(entry, quantity));
    for (int place = 0; place < drawn.size(); place++) {
      Deviation deviation = drawn.get(place);
      if (deviation.percent().isPresent() && Double.isFinite(deviation.percent().getAsDouble())) {
        percents[place] = ChartData.rounded(deviation.percent().getAsDouble());
      }
      if (deviation.failure().isPresent()) {
        failed.add(List.of(place, text(deviation.failure().get())));
      }
      if (deviation.isOutside()) {
        outside.add(place);
      }
    }
    Optional<Statistics> all = Quantities.score(entry, quantity).map(Score::overall);
    return Map.of(
        "outsideCount",
        all.map(Statistics::outside).orElse(0),
        "failedCount",
        all.map(Statistics::failed).orElse(0),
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

  /** Returns a column with the first component's fraction in the phase that fixes each state. */
  private static Map<String, Object> composition(
      List<Deviation> points, Quantity quantity, Mixture mixture) {
    boolean dew = quantity == Quantity.DEW_PRESSURE || quantity == Quantity.DEW_TEMPERATURE;
    List<Composition> phases =
        dew
            ? List.of(Composition.VAPOUR)
            : List.of(
                Composition.LIQUID,
                Composition.VAPOUR,
                Composition.SECOND_LIQUID,
                Composition.OVERALL);
    @Nullable Double[] values = new Double[points.size()];
    for (int i = 0; i < values.length; i++) {
      DataPoint point = points.get(i).point();
      values[i] =
          phases.stream()
              .filter(point::has)
              .findFirst()
              .map(of -> ChartData.rounded(point.moleFractions(of, mixture)[0]))
              .orElse(null);
    }
    String label = (dew ? "y of " : "x of ") + mixture.components().get(0).name();
    return Map.of("label", label, "values", Arrays.asList(values));
  }

  private static List<?> column(List<Deviation> points, Function<Deviation, Object> cell) {
    return points.stream().map(cell).toList();
  }

  private static List<Deviation> deviations(Entry entry, Quantity quantity) {
    return Quantities.score(entry, quantity).map(Score::deviations).orElse(List.of());
  }

  private static List<Deviation> at(BitSet places, List<Deviation> all) {
    return all.isEmpty() ? all : places.stream().mapToObj(all::get).toList();
  }

  private static String unit(Quantity quantity) {
    return quantity.unit().equals("1") ? "" : Lettering.label(quantity.unit());
  }

  /** Returns the place of a text in the list that holds each once. */
  private int text(String text) {
    return texts.computeIfAbsent(text, unused -> texts.size());
  }
}
