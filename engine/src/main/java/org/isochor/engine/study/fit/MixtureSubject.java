package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.bind.Binder;
import org.isochor.engine.bind.mixture.MixtureKeys;
import org.isochor.engine.graph.LinearKij;
import org.isochor.engine.mixture.surface.ParameterSlot;

/**
 * A mixture, whose keys are {@code methane.sigma} and {@code kij.methane.ethane}, with a pair in
 * the mixture's order. Two components have one pair, whose keys are the bare names.
 */
final class MixtureSubject implements FitSubject {
  /** From a strongly solvating pair to water with a hydrocarbon, closest where most pairs lie. */
  private static final List<Double> TRIAL_KIJ =
      List.of(-0.2, -0.1, -0.04, 0.0, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5);

  private final ModelChoice choice;
  private final Mixture mixture;
  private final MixtureKeys keys;

  MixtureSubject(ModelChoice choice, Mixture mixture) {
    this.choice = choice;
    this.mixture = mixture;
    keys = new MixtureKeys(choice, mixture);
  }

  @Override
  public List<String> keys(String name) {
    return keys.slots(name).stream()
        .map(
            slot ->
                slot.isBinary() && mixture.components().size() == 2 ? slot.name() : keys.of(slot))
        .toList();
  }

  @Override
  public List<String> usualKeys() {
    return freeByDefault(choice, choice.binaryParameters(), "binary parameter");
  }

  ParameterSlot slot(String key) {
    return keys.slots(key).get(0);
  }

  @Override
  public Parameter declared(String key) {
    return keys.declared(slot(key));
  }

  @Override
  public double value(BoundSubstance model, String key) {
    ParameterSlot slot = slot(key);
    return valuesBeside((BoundMixture) model, slot).getOrDefault(slot.name(), 0.0);
  }

  /** Returns all the values of the pair or the component that a slot belongs to. */
  private static Map<String, Double> valuesBeside(BoundMixture model, ParameterSlot slot) {
    return slot.isBinary()
        ? model.binarySet(slot.first(), slot.second()).values()
        : model.components().get(slot.first()).parameters();
  }

  @Override
  public BoundMixture start(PropertyEngine engine, List<FreeParameter> free) {
    BoundMixture given = engine.bindMixture(withEstimates(free), mixture);
    double[] values = free.stream().mapToDouble(p -> p.clamp(value(given, p.name()))).toArray();
    BoundMixture start = with(given, free, values);
    free.forEach(parameter -> requireSeparate(start, parameter));
    return start;
  }

  /**
   * An equation refuses different values of a parameter that it reads for no component in
   * particular. It should say so now, and not by failing every trial.
   */
  private void requireSeparate(BoundMixture start, FreeParameter parameter) {
    double value = value(start, parameter.name());
    // Moving from zero could switch on a term that lacks its other values.
    if (!slot(parameter.name()).isBinary() && value != 0) {
      double[] moved = {parameter.clamp(Math.nextUp(value))};
      double[] equalAmounts =
          DoubleStream.generate(() -> 1).limit(mixture.components().size()).toArray();
      with(start, List.of(parameter), moved)
          .withComposition(equalAmounts)
          .densityLimit(LinearKij.ORIGIN);
    }
  }

  /** A component that is being fitted may lack values, and then starts as its pure fit would. */
  private ModelChoice withEstimates(List<FreeParameter> free) {
    ModelChoice estimated = choice;
    for (ParameterSlot slot : free.stream().map(parameter -> slot(parameter.name())).toList()) {
      ModelChoice own = keys.choiceOf(slot.first());
      Fluid fluid = mixture.components().get(slot.first());
      if (!slot.isBinary() && own.setFor(fluid).isEmpty() && isUnset(slot)) {
        Double estimate = Binder.startingValues(own, fluid).get(slot.name());
        estimated = estimate == null ? estimated : estimated.with(keys.of(slot), estimate);
      }
    }
    return estimated;
  }

  private boolean isUnset(ParameterSlot slot) {
    Parameter declared = keys.declared(slot);
    return declared.defaultValue().isEmpty()
        && declared.start().isPresent()
        && choice.mixtureOverrides().keySet().stream()
            .noneMatch(key -> keys.slots(key).contains(slot));
  }

  /** Sets the values beside each free one too, so that none follows it or is dropped unseen. */
  @Override
  public BoundMixture with(BoundSubstance model, List<FreeParameter> free, double[] values) {
    BoundMixture bound = (BoundMixture) model;
    Map<String, Double> named = new LinkedHashMap<>();
    for (int k = 0; k < values.length; k++) {
      ParameterSlot slot = slot(free.get(k).name());
      valuesBeside(bound, slot)
          .forEach(
              (name, value) ->
                  named.putIfAbsent(
                      keys.of(new ParameterSlot(name, slot.first(), slot.second())), value));
      named.put(keys.of(slot), values[k]);
    }
    return bound.with(named);
  }

  @Override
  public Linearisation linearise(
      BoundSubstance trial,
      List<FreeParameter> free,
      PhaseTerms.Plan plan,
      boolean pastCriticalPoint) {
    return new MixtureGradients(this, (BoundMixture) trial, free, plan);
  }

  /** Two liquids may not exist at all until kij is large enough, and no slope leads there. */
  @Override
  public List<double[]> otherStarts(List<FreeParameter> free, double[] values) {
    List<double[]> starts = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      FreeParameter parameter = free.get(k);
      if (slot(parameter.name()).name().equals(LinearKij.KIJ)) {
        for (double kij : TRIAL_KIJ.stream().map(parameter::clamp).distinct().toList()) {
          double[] start = values.clone();
          start[k] = kij;
          starts.add(start);
        }
      }
    }
    return starts;
  }

  @Override
  public BoundMixture recorded(PropertyEngine engine, BoundSubstance solution, FitRecord record) {
    return engine.bindMixture(
        new FittedMixture(this, record).choice((BoundMixture) solution), mixture);
  }
}
