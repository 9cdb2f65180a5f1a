package org.isochor.plugin.goin;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.report.Series;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Deviation;
import org.isochor.api.thermo.BoundFluid;

/**
 * One model at the data points of one quantity.
 *
 * @param all each point, computed or not
 */
record Deviations(List<Deviation> all) {
  static Deviations of(
      PropertyEngine engine, BoundFluid model, List<DataSet> data, Quantity quantity) {
    Comparison comparison =
        engine
            .compare(model.fluid())
            .models(List.of(model.choice()))
            .data(data)
            .properties(List.of(quantity))
            .run();
    return new Deviations(
        comparison.ranking().stream()
            .flatMap(entry -> entry.scores().stream())
            .flatMap(score -> score.deviations().stream())
            .toList());
  }

  List<Deviation> computed() {
    return all.stream().filter(each -> each.percent().isPresent()).toList();
  }

  int failed() {
    return all.size() - computed().size();
  }

  /** Returns the average absolute deviation in percent. */
  OptionalDouble average() {
    return all.stream().flatMapToDouble(each -> each.percent().stream()).map(Math::abs).average();
  }

  /** Returns the root-mean-square difference, in the quantity's unit. */
  OptionalDouble scatter() {
    return computed().stream()
        .mapToDouble(each -> Math.pow(each.computed().orElseThrow() - each.measured(), 2))
        .average()
        .stream()
        .map(Math::sqrt)
        .findAny();
  }

  Series series(String name, ToDoubleFunction<Deviation> x) {
    return Series.of(
        name, Series.Style.MARKERS, computed(), x, each -> each.percent().orElseThrow());
  }
}
