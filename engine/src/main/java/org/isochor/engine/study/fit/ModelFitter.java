package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.model.Fluid;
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
  private int folds = CrossValidation.DEFAULT_FOLDS;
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

  /** Fits measurements that a comparison chose from the data sets. */
  public FitResult run(List<DataSet> sets, Selection selection) {
    List<FreeParameter> free = freeParameters();
    return fit(start(free), free, sets, selection);
  }

  /** Returns the model with the values that a fit starts from. */
  public BoundFluid start() {
    return start(freeParameters());
  }

  private FitResult fit(
      BoundFluid start, List<FreeParameter> free, List<DataSet> sets, Selection offered) {
    Selection selection = usable(offered, start, free.size());
    Map<Quantity, Double> fittedWeights = new EnumMap<>(Quantity.class);
    selection.quantities().forEach(q -> fittedWeights.put(q, weights.getOrDefault(q, 1.0)));
    Objective objective = new Objective(free, fittedWeights, loss, byUncertainty);
    Residuals problem = Residuals.of(start, objective, selection);
    List<Measurement> measurements = problem.measurements();
    progress.update("fit", 0, 1);
    Regression regression = new Regression(problem, objective::weightOf);
    Regression.Solution solution = regression.solve(problem.startingValues(), loss);
    progress.update("fit", 1, 1);

    double[] values = solution.trial().values();
    Uncertainty uncertainty = new Uncertainty(free, solution);
    ParameterSet set =
        FittedSet.of(problem.fluidAt(values), objective, uncertainty, selection, sets);
    BoundFluid fitted = engine.bind(FittedSet.choice(choice, set), fluid);
    List<PointDeviation> deviations = PointDeviation.of(measurements, fitted);
    List<String> warnings = new ArrayList<>(selection.warnings());
    warnings.addAll(FitWarnings.of(deviations, problem.failedInTrials(), solution));
    warnings.addAll(uncertainty.warnings());
    Optional<CrossValidation> validation =
        folds == 0
            ? Optional.empty()
            : CrossValidation.run(problem, objective, solution, folds, progress);
    List<PointDeviation> heldOut =
        validation
            .map(fits -> measurements.stream().map(fits.evaluator(fitted)).toList())
            .orElse(List.of());
    if (folds > 0) {
      warnings.addAll(FitWarnings.ofHeldOut(heldOut, deviations));
    }
    return new FitResult(
        fitted,
        objective.names(),
        uncertainty,
        objective.description(),
        objective.inOwnUnit(regression.rms(problem.startingValues(), solution.loss())),
        objective.inOwnUnit(regression.rms(values, solution.loss())),
        DeviationStatistics.of(PointDeviation.of(measurements, start)).aad(),
        selection.quantities(),
        deviations,
        validation,
        DeviationStatistics.of(heldOut).aad(),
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
    return chosen.stream().map(p -> narrowed.getOrDefault(p.name(), FreeParameter.of(p))).toList();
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
}
