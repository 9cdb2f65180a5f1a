package org.isochor.engine.study.fit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Messages;
import org.isochor.engine.study.scoring.PointDeviation;
import org.isochor.engine.study.scoring.PropertyScore;
import org.isochor.engine.study.scoring.Selection;

/** Records fitted values as a parameter set, with their errors, range and data. */
public final class FittedSet {
  private static final String NAME = "fitted";

  private FittedSet() {}

  /** Returns the model with nothing but the set: a user's values would otherwise go before it. */
  static ModelChoice choice(ModelChoice original, ParameterSet set) {
    return ModelChoice.of(original.model(), original.provider(), List::of)
        .labelled(labelWithoutSet(original))
        .withSet(set);
  }

  /** Returns the part of a label that a fit keeps. */
  public static String labelWithoutSet(ModelChoice choice) {
    String suffix = choice.setName().map(name -> ":" + name).orElse("");
    String label = choice.label();
    return label.endsWith(suffix) ? label.substring(0, label.length() - suffix.length()) : label;
  }

  /** Returns the range that a model itself declares for its values, whatever their set states. */
  public static Range declaredRange(PropertyEngine engine, BoundFluid model, Fluid fluid) {
    ParameterSet values = holding(model.parameters(), fluid).build();
    return engine.bind(choice(model.choice(), values), fluid).range();
  }

  static ParameterSet.Builder holding(Map<String, Double> values, Fluid fluid) {
    ParameterSet.Builder set =
        ParameterSet.builder(NAME, ParameterSet.Origin.REFITTED).fluid(fluid.name());
    values.forEach(set::value);
    return set;
  }

  static ParameterSet of(
      BoundFluid fitted,
      Objective objective,
      Uncertainty uncertainty,
      Selection selection,
      List<DataSet> data) {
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
    String source =
        "Fitted to %s of %s in %s"
            .formatted(
                Messages.count(computed.size(), "value"),
                Messages.keys(selection.quantities()),
                String.join(", ", sources));
    return set.source(
            source + StoredObjective.clause(objective, set.build(), fitted.choice().model()))
        .range(FittedRange.of(computed, fitted))
        .build();
  }
}
