package org.isochor.engine.study.fit;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Bound;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.engine.mixture.surface.ParameterSlot;
import org.isochor.engine.store.MixtureSets;
import org.isochor.engine.study.scoring.Measurement;

/** Records a mixture's fit in the set of each pair and each component that it adjusted. */
final class FittedMixture {
  private final FitRecord record;
  private final Map<ParameterSlot, String> free = new LinkedHashMap<>();
  private final String source;

  FittedMixture(MixtureSubject subject, FitRecord record) {
    this.record = record;
    Objective objective = record.objective();
    objective.names().forEach(key -> free.put(subject.slot(key), key));
    List<String> determined =
        objective.names().stream()
            .filter(key -> record.uncertainty().standardError(key).isPresent())
            .toList();
    Objective inferred =
        StoredObjective.inferred(subject, determined, record.aad(record.deviations()).keySet());
    source = record.source() + StoredObjective.clause(objective, inferred, subject);
  }

  ModelChoice choice(BoundMixture solution) {
    MixtureSets sets = MixtureSets.of(solution);
    for (ParameterSlot slot : free.keySet()) {
      sets =
          slot.isBinary()
              ? sets.with(pair(solution.binarySet(slot.first(), slot.second()), slot))
              : sets.with(component(solution.components().get(slot.first()), slot));
    }
    return sets.choice();
  }

  private BinarySet pair(BinarySet pair, ParameterSlot slot) {
    BinarySet.Fitted fitted =
        new BinarySet.Fitted(
            extent(),
            standardErrors(slot),
            record.aad(record.deviations()),
            record.aad(record.heldOut()),
            record.fingerprints());
    return new BinarySet(pair.first(), pair.second(), pair.values(), source, Optional.of(fitted));
  }

  /** A mixture's data say nothing of where the pure fluid holds, so its range stays. */
  private ParameterSet component(BoundFluid component, ParameterSlot slot) {
    ParameterSet.Builder set =
        FittedSet.holding(component.parameters(), component.fluid())
            .source(source)
            .range(component.parameterSet().map(ParameterSet::range).orElse(Range.UNBOUNDED));
    standardErrors(slot).forEach(set::standardError);
    record.aad(record.deviations()).forEach(set::deviation);
    record.fingerprints().forEach(set::fittedTo);
    return set.build();
  }

  /** Returns the errors of all the free values of the pair or component that a slot belongs to. */
  private Map<String, Double> standardErrors(ParameterSlot of) {
    Map<String, Double> errors = new LinkedHashMap<>();
    free.forEach(
        (slot, key) -> {
          if (slot.first() == of.first() && slot.second() == of.second()) {
            record
                .uncertainty()
                .standardError(key)
                .ifPresent(error -> errors.put(slot.name(), error));
          }
        });
    return errors;
  }

  private Range extent() {
    List<Measurement> computed = record.computed();
    DoubleSummaryStatistics temperature =
        computed.stream().mapToDouble(Measurement::temperature).summaryStatistics();
    Range range =
        Range.UNBOUNDED
            .with(Bound.MIN_TEMPERATURE, temperature.getMin())
            .with(Bound.MAX_TEMPERATURE, temperature.getMax());
    OptionalDouble pressure = computed.stream().flatMapToDouble(m -> m.pressure().stream()).max();
    return pressure.isPresent() ? range.with(Bound.MAX_PRESSURE, pressure.getAsDouble()) : range;
  }
}
