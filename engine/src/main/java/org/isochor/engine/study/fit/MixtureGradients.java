package org.isochor.engine.study.fit;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.isochor.api.data.Quantity;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.engine.bind.mixture.MixtureBinder;
import org.isochor.engine.graph.LinearKij;
import org.isochor.engine.mixture.surface.ParameterSlot;
import org.isochor.engine.study.scoring.Condition;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.MixturePredictor;
import org.isochor.engine.study.scoring.Predictor;

/**
 * Derivatives of a mixture's quantities by the parameters. They are exact for one phase and for the
 * pressure, temperature, compositions and densities of a tie line. What remains, such as a critical
 * point, takes central differences. One thread only.
 */
final class MixtureGradients implements FitSubject.Linearisation {
  /** Near the cube root of the solvers' relative error, where a central difference is best. */
  private static final double STEP = 1e-4;

  /** A slope of kij, in 1/K, that matters about as much as a kij of 1. */
  private static final double LARGE_KIJ_SLOPE = 0.01;

  private static final Set<Quantity> OF_TIE_LINES =
      EnumSet.of(
          Quantity.BUBBLE_PRESSURE,
          Quantity.DEW_PRESSURE,
          Quantity.BUBBLE_TEMPERATURE,
          Quantity.DEW_TEMPERATURE,
          Quantity.LIQUID_COMPOSITION,
          Quantity.SECOND_LIQUID_COMPOSITION,
          Quantity.VAPOUR_COMPOSITION,
          Quantity.SATURATED_LIQUID_DENSITY,
          Quantity.SATURATED_VAPOUR_DENSITY);

  /** The trial with one parameter moved each way, as far as its bounds allow. */
  private record Neighbours(Predictor below, Predictor above, double distance) {}

  private final MixtureSubject subject;
  private final MixturePredictor model;
  private final List<FreeParameter> free;
  private final PhaseTerms.Plan plan;
  private final Map<List<Integer>, MixtureTerms> termsOfPresent = new HashMap<>();
  private final Map<Integer, Neighbours> neighbours = new HashMap<>();

  MixtureGradients(
      MixtureSubject subject, BoundMixture trial, List<FreeParameter> free, PhaseTerms.Plan plan) {
    this.subject = subject;
    this.free = free;
    this.plan = plan;
    model = new MixturePredictor(trial);
  }

  @Override
  public Predictor model() {
    return model;
  }

  @Override
  public void gradient(Measurement measurement, double[] gradient) {
    Quantity quantity = measurement.quantity();
    Condition condition = measurement.condition();
    List<MixturePhase> phases = model.phases(condition);
    MixturePhase first = phases.get(0);
    MixtureTerms terms = termsOf(first);
    switch (condition.kind()) {
      case PRESSURE, DENSITY, ZERO_DENSITY -> {
        PhaseTerms phase = new PhaseTerms(plan, terms.evaluator(first));
        phase.holdAt(first.temperature(), first.density());
        for (int k = 0; k < gradient.length; k++) {
          if (condition.kind() == Condition.Kind.PRESSURE) {
            phase.release(k, 0);
          }
          gradient[k] = phase.change(quantity, k, model, condition);
        }
      }
      default -> {
        if (OF_TIE_LINES.contains(quantity) && TieLineShift.isDetermined(condition.kind(), terms)) {
          TieLineShift shift = new TieLineShift(terms, condition.kind(), phases);
          Arrays.setAll(gradient, k -> shift.of(quantity, k));
        } else {
          Arrays.setAll(gradient, k -> difference(quantity, condition, k));
        }
      }
    }
  }

  /** An absent component is left out, as many equations are 0/0 in its derivatives. */
  private MixtureTerms termsOf(MixturePhase phase) {
    double[] x = phase.moleFractions();
    return termsOfPresent.computeIfAbsent(
        IntStream.range(0, x.length).filter(i -> x[i] > 0).boxed().toList(),
        present ->
            new MixtureTerms(
                MixtureBinder.equationOf(model.substance()),
                present,
                free.stream().map(parameter -> subject.slot(parameter.name())).toList(),
                plan));
  }

  private double difference(Quantity quantity, Condition condition, int k) {
    Neighbours around = neighbours.computeIfAbsent(k, this::neighbours);
    return (around.above().value(quantity, condition) - around.below().value(quantity, condition))
        / around.distance();
  }

  private Neighbours neighbours(int k) {
    FreeParameter parameter = free.get(k);
    double value = subject.value(model.substance(), parameter.name());
    ParameterSlot slot = subject.slot(parameter.name());
    double size = parameter.naturalStep(value) * parameter.slope(value);
    if (slot.isBinary()) {
      size = slot.name().equals(LinearKij.SLOPE) ? LARGE_KIJ_SLOPE : Math.max(1, size);
    }
    double below = parameter.clamp(value - STEP * size);
    double above = parameter.clamp(value + STEP * size);
    return new Neighbours(moved(parameter, below), moved(parameter, above), above - below);
  }

  private Predictor moved(FreeParameter parameter, double value) {
    return Predictor.of(subject.with(model.substance(), List.of(parameter), new double[] {value}));
  }
}
