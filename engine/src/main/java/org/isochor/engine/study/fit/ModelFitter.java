package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.study.Fitter;
import org.isochor.api.study.Loss;
import org.isochor.api.study.Progress;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.engine.bind.Binder;
import org.isochor.engine.study.scoring.DeviationStatistics;
import org.isochor.engine.study.scoring.IsothermSets;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Messages;
import org.isochor.engine.study.scoring.ParallelTasks;
import org.isochor.engine.study.scoring.PointDeviation;
import org.isochor.engine.study.scoring.Selection;

/** Checks a fit's settings, runs the regression and assembles the result. */
public final class ModelFitter implements Fitter {
  private static final int DEFAULT_FOLDS = 5;

  private final PropertyEngine engine;
  private final ModelChoice choice;
  private final Fluid fluid;
  private final Map<Quantity, Double> weights = new EnumMap<>(Quantity.class);
  private final Map<String, FreeParameter> narrowed = new LinkedHashMap<>();
  private List<DataSet> data = List.of();
  private List<String> freed = List.of();
  private List<Quantity> named = List.of();
  private boolean byUncertainty;
  private Loss loss = Loss.SQUARED;
  private int folds = DEFAULT_FOLDS;
  private Progress progress = ParallelTasks.SILENT;

  public ModelFitter(PropertyEngine engine, ModelChoice choice, Fluid fluid) {
    this.engine = engine;
    this.choice = choice;
    this.fluid = fluid;
  }

  @Override
  public Fitter data(List<DataSet> data) {
    this.data = List.copyOf(data);
    return this;
  }

  @Override
  public Fitter free(List<String> parameters) {
    freed =
        parameters.stream().map(name -> choice.model().parameter(name).name()).distinct().toList();
    return this;
  }

  @Override
  public Fitter properties(List<Quantity> quantities) {
    named = Selection.named(quantities);
    return this;
  }

  @Override
  public Fitter weight(Quantity quantity, double weight) {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new OutOfDomainException(
          "The weight of " + quantity.key() + " must be finite and 0 or more, not " + weight, 0);
    }
    weights.put(quantity, weight);
    return this;
  }

  @Override
  public Fitter useUncertainties(boolean use) {
    byUncertainty = use;
    return this;
  }

  @Override
  public Fitter bound(String parameter, double lower, double upper) {
    Parameter declared = choice.model().parameter(parameter);
    double least = Math.max(lower, declared.lowerBound());
    double greatest = Math.min(upper, declared.upperBound());
    if (!(least < greatest)) {
      throw new InvalidInputException(
          "The bounds of "
              + parameter
              + ", "
              + lower
              + " to "
              + upper
              + (lower < upper ? ", leave no room within those of the model" : ", must ascend"));
    }
    narrowed.put(parameter, new FreeParameter(parameter, least, greatest));
    return this;
  }

  @Override
  public Fitter loss(Loss loss) {
    this.loss = loss;
    return this;
  }

  @Override
  public Fitter folds(int folds) {
    if (folds < 0 || folds == 1) {
      throw new InvalidInputException(
          "Cross-validation needs 2 folds or more, or 0 for none, not " + folds);
    }
    this.folds = folds;
    return this;
  }

  @Override
  public Fitter progress(Progress listener) {
    progress = listener;
    return this;
  }

  @Override
  public FitResult run() {
    List<FreeParameter> free = freeParameters();
    BoundFluid start = start(free);
    List<DataSet> sets = data.isEmpty() ? Selection.bundled(engine, fluid) : data;
    Selection selection = Selection.of(sets, fluid, named);
    if (named.isEmpty()) {
      selection = FitData.usual(selection, data.isEmpty());
    }
    // The bundled tables reach far beyond most models.
    return fit(start, free, sets, data.isEmpty() ? FitData.inRange(selection, start) : selection);
  }

  /**
   * Fits measurements that a comparison chose from the data sets. A model with no ideal-gas limit
   * is made for one region, and points beyond it would only spoil the fit there.
   */
  public FitResult run(List<DataSet> sets, Selection selection) {
    List<FreeParameter> free = freeParameters();
    BoundFluid start = start(free);
    boolean regional = choice.model().limitations().contains(Limitation.NO_IDEAL_GAS_LIMIT);
    return fit(start, free, sets, regional ? FitData.inRange(selection, start) : selection);
  }

  private FitResult fit(
      BoundFluid start, List<FreeParameter> free, List<DataSet> sets, Selection offered) {
    Selection selection = usable(offered, start, free.size());
    List<Measurement> measurements = selection.measurements();
    List<String> names = free.stream().map(FreeParameter::name).toList();
    Residuals problem =
        new Residuals(start, free, measurements, new Gradients.Plan(measurements, names));
    double[] first =
        names.stream()
            .mapToDouble(name -> Objects.requireNonNull(start.parameters().get(name)))
            .toArray();

    progress.update("fit", 0, 1);
    Regression.Solution solution = new Regression(problem, this::weightOf).solve(first, loss);
    progress.update("fit", 1, 1);

    Uncertainty uncertainty = new Uncertainty(free, solution);
    ParameterSet set =
        FittedSet.of(problem.fluidAt(solution.trial().values()), uncertainty, selection, sets);
    BoundFluid fitted = engine.bind(FittedSet.choice(choice, set), fluid);
    List<PointDeviation> deviations = PointDeviation.of(measurements, fitted);
    List<String> warnings = new ArrayList<>(selection.warnings());
    warnings.addAll(FitWarnings.of(deviations, problem.failedInTrials(), solution));
    warnings.addAll(uncertainty.warnings());
    List<PointDeviation> heldOut = List.of();
    if (folds > 0) {
      heldOut = CrossValidation.heldOut(problem, this::weightOf, solution, folds, progress);
      warnings.addAll(FitWarnings.ofHeldOut(heldOut, deviations));
    }
    return new FitResult(
        fitted,
        names,
        uncertainty,
        DeviationStatistics.of(PointDeviation.of(measurements, start)).aad(),
        selection.quantities(),
        deviations,
        heldOut,
        solution.iterations(),
        List.copyOf(warnings));
  }

  private List<FreeParameter> freeParameters() {
    List<Parameter> declared = choice.model().parameters();
    List<Parameter> chosen =
        freed.isEmpty()
            ? declared.stream().filter(Parameter::isFree).toList()
            : freed.stream().map(choice.model()::parameter).toList();
    if (chosen.isEmpty()) {
      throw new InvalidInputException(
          choice.label()
              + (declared.isEmpty()
                  ? " has no parameters to fit"
                  : " frees no parameter by default: name some of " + declared + " (--free)"));
    }
    for (String name : narrowed.keySet()) {
      if (chosen.stream().noneMatch(parameter -> parameter.name().equals(name))) {
        throw new InvalidInputException(
            name + " has bounds but is not among the free parameters " + chosen);
      }
    }
    return chosen.stream()
        .map(
            p ->
                narrowed.getOrDefault(
                    p.name(), new FreeParameter(p.name(), p.lowerBound(), p.upperBound())))
        .toList();
  }

  /** Binds every parameter to a number, so that no default follows a free one unseen. */
  private BoundFluid start(List<FreeParameter> free) {
    Map<String, Double> values = new LinkedHashMap<>(Binder.startingValues(choice, fluid));
    free.forEach(
        parameter ->
            values.computeIfPresent(parameter.name(), (name, value) -> parameter.clamp(value)));
    Range range = choice.setFor(fluid).map(ParameterSet::range).orElse(Range.UNBOUNDED);
    ParameterSet set = FittedSet.holding(values, fluid).range(range).build();
    return engine.bind(FittedSet.choice(choice, set).labelled(choice.label()), fluid);
  }

  private Selection usable(Selection offered, BoundFluid start, int parameters) {
    for (Quantity quantity : weights.keySet()) {
      if (!offered.quantities().contains(quantity)) {
        throw new InvalidInputException(
            quantity.key()
                + " has a weight but is not among the fitted properties: "
                + Messages.keys(offered.quantities()));
      }
    }
    Selection selection =
        FitData.available(offered.where(m -> weights.getOrDefault(m.quantity(), 1.0) > 0), start);
    int count = selection.measurements().size();
    if (count < parameters) {
      throw new InvalidInputException(
          Messages.count(count, "value")
              + " cannot determine "
              + Messages.count(parameters, "parameter")
              + ": add data or free fewer");
    }
    if (IsothermSets.describe(choice)) {
      FitData.requireOneIsotherm(selection, choice);
    }
    return selection;
  }

  private double weightOf(Measurement measurement) {
    double weight = Math.sqrt(weights.getOrDefault(measurement.quantity(), 1.0));
    if (!byUncertainty) {
      return weight;
    }
    OptionalDouble uncertainty = measurement.point().uncertainty(measurement.quantity());
    if (uncertainty.isEmpty()) {
      throw new InvalidInputException(
          "Cannot weight by uncertainties: "
              + measurement.name()
              + " has none. Give every fitted value one, or fit without them.");
    }
    return weight * measurement.scale() / uncertainty.getAsDouble();
  }
}
