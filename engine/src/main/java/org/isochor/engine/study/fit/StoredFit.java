package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.store.MixtureSets;

/**
 * What the sets of a bound model say of the fit that made them.
 *
 * @param objective what it probably minimised
 * @param fittedTo the fingerprints of its data
 * @param range holds every point that it used
 */
record StoredFit(Objective objective, Set<String> fittedTo, Range range) {

  /** Of a mixture's sets, takes those that were fitted to any data with these fingerprints. */
  static StoredFit of(BoundSubstance model, Set<String> fingerprints) {
    FitSubject subject = FitSubject.of(model.choice(), model.substance());
    if (model instanceof BoundMixture mixture) {
      return ofMixture(mixture, subject, fingerprints);
    }
    ParameterSet set = ((BoundFluid) model).parameterSet().orElseThrow();
    Objective inferred = StoredObjective.inferred(set, model.choice().model());
    return new StoredFit(
        StoredObjective.of(set.source(), inferred, subject),
        Set.copyOf(set.fittedTo()),
        set.range());
  }

  private static StoredFit ofMixture(
      BoundMixture mixture, FitSubject subject, Set<String> fingerprints) {
    List<String> keys = new ArrayList<>();
    Set<String> properties = new LinkedHashSet<>();
    Set<String> fittedTo = new LinkedHashSet<>();
    String source = "";
    MixtureSets sets = MixtureSets.of(mixture);
    for (BinarySet pair : sets.pairs()) {
      BinarySet.Fitted fit = pair.fitted().orElse(null);
      if (fit != null && !Collections.disjoint(fit.fittedTo(), fingerprints)) {
        for (String name : fit.standardErrors().keySet()) {
          keys.addAll(subject.keys(String.join(".", name, pair.first(), pair.second())));
        }
        properties.addAll(fit.deviations().keySet());
        fittedTo.addAll(fit.fittedTo());
        source = pair.source();
      }
    }
    for (BoundFluid component : mixture.components()) {
      ParameterSet set = component.parameterSet().orElse(null);
      if (set != null && !Collections.disjoint(set.fittedTo(), fingerprints)) {
        set.standardErrors()
            .keySet()
            .forEach(name -> keys.add(component.fluid().name() + "." + name));
        properties.addAll(set.deviations().keySet());
        fittedTo.addAll(set.fittedTo());
        source = set.source();
      }
    }
    Objective inferred = StoredObjective.inferred(subject, keys, properties);
    return new StoredFit(StoredObjective.of(source, inferred, subject), fittedTo, Range.UNBOUNDED);
  }
}
