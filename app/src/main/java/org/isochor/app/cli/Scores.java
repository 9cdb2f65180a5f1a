package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Region;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Numbers;

/** Gives a model's deviations from data as cells and as JSON, for compare and fit alike. */
final class Scores {
  static final List<String> STATISTICS =
      List.of("points", "outside", "failed", "aad", "bias", "rms", "max");
  static final List<String> STATISTICS_HEADINGS =
      List.of("points", "outside", "failed", "AAD", "bias", "RMS", "max");
  static final List<String> DEVIATION =
      List.of(
          "source",
          "line",
          "T",
          "p",
          "region",
          "outside",
          "measured",
          "computed",
          "percent",
          "error");

  private static final int AFTER_STATE = DEVIATION.indexOf("p") + 1;

  private Scores() {}

  /** Returns the values of {@link #STATISTICS} at full precision. */
  static List<Object> values(Statistics statistics) {
    return List.of(
        statistics.points(),
        statistics.outside(),
        statistics.failed(),
        statistics.aad(),
        statistics.bias(),
        statistics.rms(),
        statistics.max());
  }

  /** Returns the same for a table. */
  static List<Object> figures(Statistics statistics) {
    return values(statistics).stream()
        .map(value -> value instanceof OptionalDouble percent ? figure(percent) : value)
        .toList();
  }

  static Grid.Figure figure(OptionalDouble percent) {
    return new Grid.Figure(Numbers.percent(percent));
  }

  /** Returns the values of {@link #DEVIATION}. */
  static List<Object> values(Deviation deviation) {
    DataPoint point = deviation.point();
    return List.of(
        deviation.source(),
        Optional.of(point.line()).filter(line -> line > 0),
        point.temperature(),
        Optional.of(Quantity.PRESSURE).filter(point::has).map(point::get),
        deviation.region().map(Region::key),
        deviation.isOutside(),
        deviation.measured(),
        deviation.computed(),
        deviation.percent(),
        deviation.failure());
  }

  static Json addTo(Json object, Score score, boolean deviations) {
    Json regions = new Json();
    score.byRegion().forEach((region, part) -> regions.with(region.key(), json(new Json(), part)));
    json(object.with("property", score.quantity().key()), score.overall())
        .with("inside_range", json(new Json(), score.insideRange()))
        .with("regions", regions);
    if (score.quantity().isOfMixtures()) {
      object.with(
          "beyond_critical_locus",
          score.deviations().stream().filter(Deviation::isBeyondCriticalLocus).map(Scores::json));
    }
    if (deviations) {
      object.with("deviations", score.deviations().stream().map(Scores::json));
    }
    return object;
  }

  private static Json json(Deviation deviation) {
    Json object = new Json().withAll(DEVIATION, values(deviation));
    for (Composition of : Composition.values()) {
      if (deviation.point().has(of)) {
        object.with(symbol(of), deviation.point().moleFractions(of));
      }
    }
    return object;
  }

  private static String symbol(Composition of) {
    return switch (of) {
      case OVERALL -> "z";
      case LIQUID -> "x";
      case VAPOUR -> "y";
      case SECOND_LIQUID -> "x_second";
    };
  }

  /** Returns a point's mole fractions by heading, as in x_methane. */
  private static Map<String, Double> fractions(Deviation deviation) {
    Map<String, Double> all = new LinkedHashMap<>();
    for (Composition of : Composition.values()) {
      deviation.point().moleFractions(of).forEach((name, x) -> all.put(symbol(of) + "_" + name, x));
    }
    return all;
  }

  /** Returns a row for each point, by the model's name. */
  static Grid deviations(Map<String, List<Score>> scoresByModel) {
    List<String> fractions =
        scoresByModel.values().stream()
            .limit(1)
            .flatMap(List::stream)
            .map(Score::deviations)
            .filter(all -> !fractions(all.get(0)).isEmpty())
            .flatMap(List::stream)
            .flatMap(point -> fractions(point).keySet().stream())
            .distinct()
            .toList();
    Function<Deviation, List<Object>> cells =
        point -> {
          Map<String, Double> own = fractions(point);
          List<Object> row = new ArrayList<>(values(point));
          row.addAll(
              AFTER_STATE, fractions.stream().map(own::get).map(Optional::ofNullable).toList());
          return row;
        };
    List<String> headings = new ArrayList<>(DEVIATION);
    headings.addAll(AFTER_STATE, fractions);
    Grid grid = new Grid(Lists.joined(List.of("model", "property"), headings));
    scoresByModel.forEach(
        (model, scores) -> {
          for (Score score : scores) {
            List<Object> names = List.of(model, score.quantity().key());
            grid.addEach(score.deviations(), point -> Lists.joined(names, cells.apply(point)));
          }
        });
    return grid;
  }

  /** Returns a score's statistics by name: all the points, each region, and the stated range. */
  static Map<String, Statistics> parts(Score score) {
    Map<String, Statistics> parts = new LinkedHashMap<>();
    parts.put("all", score.overall());
    score.byRegion().forEach((region, part) -> parts.put(region.key(), part));
    parts.put("inside-range", score.insideRange());
    return parts;
  }

  static Json json(Json object, Statistics statistics) {
    return object.withAll(STATISTICS, values(statistics));
  }
}
