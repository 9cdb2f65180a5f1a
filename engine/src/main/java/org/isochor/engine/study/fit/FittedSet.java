package org.isochor.engine.study.fit;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isochor.api.data.DataSet;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.engine.study.scoring.Condition;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Messages;
import org.isochor.engine.study.scoring.PhaseDiagram;
import org.isochor.engine.study.scoring.PointDeviation;
import org.isochor.engine.study.scoring.PropertyScore;
import org.isochor.engine.study.scoring.Selection;

/** Records fitted values as a parameter set, with their errors, range and data. */
final class FittedSet {
  private static final String NAME = "fitted";

  private FittedSet() {}

  /** Returns the model with nothing but the set: a user's values would otherwise go before it. */
  static ModelChoice choice(ModelChoice original, ParameterSet set) {
    String suffix = original.setName().map(name -> ":" + name).orElse("");
    String label = original.label();
    String base =
        label.endsWith(suffix) ? label.substring(0, label.length() - suffix.length()) : label;
    return ModelChoice.of(original.model(), original.provider(), List::of)
        .labelled(base)
        .withSet(set);
  }

  static ParameterSet.Builder holding(Map<String, Double> values, Fluid fluid) {
    ParameterSet.Builder set =
        ParameterSet.builder(NAME, ParameterSet.Origin.REFITTED).fluid(fluid.name());
    values.forEach(set::value);
    return set;
  }

  static ParameterSet of(
      BoundFluid fitted, Uncertainty uncertainty, Selection selection, List<DataSet> data) {
    ParameterSet.Builder set = holding(fitted.parameters(), fitted.fluid());
    for (String name : fitted.parameters().keySet()) {
      uncertainty.standardError(name).ifPresent(error -> set.standardError(name, error));
    }
    List<PointDeviation> deviations = PointDeviation.of(selection.measurements(), fitted);
    for (Score score : PropertyScore.of(selection.quantities(), deviations)) {
      score.overall().aad().ifPresent(aad -> set.deviation(score.quantity().key(), aad));
    }
    List<Measurement> computed =
        deviations.stream()
            .filter(deviation -> deviation.computed().isPresent())
            .map(PointDeviation::measurement)
            .toList();
    Set<String> sources =
        computed.stream()
            .map(Measurement::source)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    data.stream()
        .filter(one -> sources.contains(one.name()))
        .map(DataSet::fingerprint)
        .distinct()
        .forEach(set::fittedTo);
    return set.source(
            "Fitted to "
                + Messages.count(computed.size(), "value")
                + " of "
                + Messages.keys(selection.quantities())
                + " in "
                + String.join(", ", sources))
        .range(rangeOf(computed, fitted.fluid()))
        .build();
  }

  /** Returns the data's extent. Only data that are all dense get a least density. */
  private static Range rangeOf(List<Measurement> measurements, Fluid fluid) {
    if (measurements.isEmpty()) {
      return Range.UNBOUNDED;
    }
    DoubleSummaryStatistics temperature =
        measurements.stream().mapToDouble(Measurement::temperature).summaryStatistics();
    Range range =
        Range.UNBOUNDED
            .with(Bound.MIN_TEMPERATURE, temperature.getMin())
            .with(Bound.MAX_TEMPERATURE, temperature.getMax());
    DoubleSummaryStatistics density =
        measurements.stream().flatMapToDouble(m -> m.density().stream()).summaryStatistics();
    double pressure =
        measurements.stream().flatMapToDouble(m -> m.pressure().stream()).max().orElse(0);
    // A side is stated only if it is known to hold every point.
    if (measurements.stream()
            .allMatch(
                m ->
                    m.density().isPresent()
                        || m.condition().kind() == Condition.Kind.SATURATED_VAPOUR)
        && density.getMax() > 0) {
      range = range.with(Bound.MAX_DENSITY, density.getMax());
    }
    if (density.getCount() == measurements.size()
        && density.getMin()
            > new PhaseDiagram(fluid).criticalDensity().orElse(Double.POSITIVE_INFINITY)) {
      range = range.with(Bound.MIN_DENSITY, density.getMin());
    }
    return pressure > 0 ? range.with(Bound.MAX_PRESSURE, pressure) : range;
  }
}
