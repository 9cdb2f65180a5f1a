package org.isochor.engine.study.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.bind.Binder;
import org.isochor.engine.study.scoring.FluidPredictor;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Predictor;

/** A pure fluid, whose keys are the names of its model's parameters. */
final class FluidSubject implements FitSubject {
  private final ModelChoice choice;
  private final Fluid fluid;

  FluidSubject(ModelChoice choice, Fluid fluid) {
    this.choice = choice;
    this.fluid = fluid;
  }

  @Override
  public List<String> keys(String name) {
    return List.of(declared(name).name());
  }

  @Override
  public List<String> usualKeys() {
    return freeByDefault(choice, choice.model().parameters(), "parameter");
  }

  @Override
  public Parameter declared(String key) {
    return choice.model().parameter(key);
  }

  @Override
  public double value(BoundSubstance model, String key) {
    return Objects.requireNonNull(((BoundFluid) model).parameters().get(key));
  }

  /** Binds every parameter to a number, so that no default follows a free one unseen. */
  @Override
  public BoundFluid start(PropertyEngine engine, List<FreeParameter> free) {
    Map<String, Double> values = new LinkedHashMap<>(Binder.startingValues(choice, fluid));
    free.forEach(
        parameter ->
            values.computeIfPresent(parameter.name(), (name, value) -> parameter.clamp(value)));
    Range range = choice.setFor(fluid).map(ParameterSet::range).orElse(Range.UNBOUNDED);
    ParameterSet set = FittedSet.holding(values, fluid).range(range).build();
    return engine.bind(FittedSet.choice(choice, set).labelled(choice.label()), fluid);
  }

  @Override
  public BoundFluid with(BoundSubstance model, List<FreeParameter> free, double[] values) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int k = 0; k < values.length; k++) {
      named.put(free.get(k).name(), values[k]);
    }
    return ((BoundFluid) model).exact().with(named);
  }

  @Override
  public Linearisation linearise(
      BoundSubstance trial,
      List<FreeParameter> free,
      PhaseTerms.Plan plan,
      boolean pastCriticalPoint) {
    FluidPredictor model = new FluidPredictor((BoundFluid) trial);
    Gradients gradients = new Gradients(model, plan);
    DomainDistance distances =
        new DomainDistance(model.fluid(), free, gradients, pastCriticalPoint);
    return new Linearisation() {
      @Override
      public Predictor model() {
        return model;
      }

      @Override
      public void gradient(Measurement measurement, double[] gradient) {
        gradients.of(measurement.quantity(), measurement.condition(), gradient);
      }

      @Override
      public double distance(Measurement measurement, double[] gradient) {
        return distances.of(measurement, gradient);
      }
    };
  }

  @Override
  public BoundFluid recorded(PropertyEngine engine, BoundSubstance solution, FitRecord record) {
    return engine.bind(
        FittedSet.choice(choice, FittedSet.of((BoundFluid) solution, record)), fluid);
  }
}
