package org.isochor.engine.study.fit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.store.MixtureSets;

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

  /** Returns the fingerprints of the data that a model's values, or any pair's, were fitted to. */
  public static Set<String> fingerprints(BoundSubstance model) {
    Set<String> all = new LinkedHashSet<>();
    if (model instanceof BoundMixture mixture) {
      mixture.components().forEach(component -> all.addAll(fingerprints(component)));
      for (BinarySet pair : MixtureSets.of(mixture).pairs()) {
        pair.fitted().ifPresent(fit -> all.addAll(fit.fittedTo()));
      }
    } else {
      ((BoundFluid) model).parameterSet().ifPresent(set -> all.addAll(set.fittedTo()));
    }
    return all;
  }

  static ParameterSet of(BoundFluid fitted, FitRecord record) {
    ParameterSet.Builder set = holding(fitted.parameters(), fitted.fluid());
    for (String name : fitted.parameters().keySet()) {
      record.uncertainty().standardError(name).ifPresent(error -> set.standardError(name, error));
    }
    record.aad(record.deviations()).forEach(set::deviation);
    record.fingerprints().forEach(set::fittedTo);
    Objective inferred = StoredObjective.inferred(set.build(), fitted.choice().model());
    FitSubject subject = FitSubject.of(fitted.choice(), fitted.fluid());
    return set.source(
            record.source() + StoredObjective.clause(record.objective(), inferred, subject))
        .range(FittedRange.of(record.computed(), fitted))
        .build();
  }
}
