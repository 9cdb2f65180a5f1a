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
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.Substance;
import org.isochor.api.study.Fitter;
import org.isochor.api.study.Loss;
import org.isochor.api.study.Progress;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.study.scoring.DeviationStatistics;
import org.isochor.engine.study.scoring.IsothermSets;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Messages;
import org.isochor.engine.study.scoring.ParallelTasks;
import org.isochor.engine.study.scoring.PointDeviation;
import org.isochor.engine.study.scoring.Selection;
import org.isochor.engine.study.scoring.TransportData;

/** Checks a fit's settings, runs the regression and assembles the result. */
public final class ModelFitter implements Fitter {

  private final PropertyEngine engine;
  private final ModelChoice choice;
  private final Substance substance;
  private final FitSubject subject;
  private final Map<Quantity, Double> weights = new EnumMap<>(Quantity.class);
  private final Map<String, FreeParameter> narrowed = new LinkedHashMap<>();
  private List<DataSet> data = List.of();
  private List<String> freed = List.of();
  private List<Quantity> named = List.of();
  private boolean byUncertainty;
  private Loss loss = Loss.SQUARED;
  private int folds = CrossValidation.DEFAULT_FOLDS;
  private Progress progress = ParallelTasks.SILENT;

  public ModelFitter(PropertyEngine engine, ModelChoice choice, Substance substance) {
    this.engine = engine;
    this.choice = choice;
    this.substance = substance;
    subject = FitSubject.of(choice, substance);
  }

  @Override
  public Fitter data(List<DataSet> data) {
    this.data = List.copyOf(data);
    return this;
  }

  @Override
  public Fitter free(List<String> parameters) {
    freed = parameters.stream().flatMap(name -> subject.keys(name).stream()).distinct().toList();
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
    subject.keys(parameter).forEach(key -> narrow(key, lower, upper));
    return this;
  }

  private void narrow(String parameter, double lower, double upper) {
    Parameter declared = subject.declared(parameter);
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
    if (named.isEmpty() && TransportFit.holdNothingElse(data, substance)) {
      named = Selection.of(data, substance, named).quantities();
    }
    List<FreeParameter> free = freeParameters();
    BoundSubstance start = start(free);
    List<DataSet> sets = data.isEmpty() ? TransportData.bundled(engine, substance, named) : data;
    Selection selection = Selection.of(sets, substance, named);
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
  public BoundSubstance start() {
    return start(freeParameters());
  }

  private BoundSubstance start(List<FreeParameter> free) {
    return FitSubject.of(TransportFit.withConstants(engine, choice, substance, free), substance)
        .start(engine, free);
  }

  private FitResult fit(
      BoundSubstance given, List<FreeParameter> free, List<DataSet> sets, Selection offered) {
    Selection selection = usable(offered, given, free.size());
    BoundSubstance start = TransportFit.reachingTheData(given, free, selection);
    Map<Quantity, Double> fittedWeights = new EnumMap<>(Quantity.class);
    selection
        .quantities()
        .forEach(
            q ->
                fittedWeights.put(
                    q, weights.getOrDefault(q, byUncertainty ? 1 : Objective.usualWeight(q))));
    Objective objective = new Objective(free, fittedWeights, loss, byUncertainty);
    Residuals problem = Residuals.of(start, objective, selection);
    List<Measurement> measurements = problem.measurements();
    progress.update("fit", 0, 1);
    Regression regression = new Regression(problem, objective::weightOf);
    Regression.Solution solution = regression.solve(problem.startingValues(), loss);
    progress.update("fit", 1, 1);

    double[] values = solution.trial().values();
    Uncertainty uncertainty = new Uncertainty(problem, solution);
    BoundSubstance found = problem.modelAt(values);
    List<PointDeviation> deviations = PointDeviation.of(measurements, found);
    List<String> warnings = new ArrayList<>(selection.warnings());
    warnings.addAll(FitWarnings.of(deviations, problem.failedInTrials(), solution));
    if (problem.isOfMixture() && !problem.failedInTrials().isEmpty()) {
      warnings.addAll(FitWarnings.ofHoldingBack(regression.holdingBack(solution)));
    }
    warnings.addAll(uncertainty.warnings());
    Optional<CrossValidation> validation =
        folds == 0
            ? Optional.empty()
            : CrossValidation.run(problem, objective, solution, folds, progress);
    List<PointDeviation> heldOut =
        validation
            .map(fits -> measurements.stream().map(fits.evaluator(found)).toList())
            .orElse(List.of());
    FitRecord record =
        new FitRecord(objective, uncertainty, selection.quantities(), deviations, heldOut, sets);
    BoundSubstance fitted = subject.recorded(engine, found, record);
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
        PointDeviation.of(measurements, fitted),
        validation,
        heldOut,
        solution.iterations(),
        List.copyOf(warnings));
  }

  private List<FreeParameter> freeParameters() {
    List<String> chosen = freed.isEmpty() ? usualKeys() : freed;
    for (String name : narrowed.keySet()) {
      if (!chosen.contains(name)) {
        throw new InvalidInputException(
            name + " has bounds but is not among the free parameters " + chosen);
      }
    }
    return chosen.stream()
        .map(key -> narrowed.getOrDefault(key, FreeParameter.of(key, subject)))
        .toList();
  }

  private List<String> usualKeys() {
    return TransportData.areAll(named)
        ? TransportFit.usualKeys(named, substance)
        : subject.usualKeys();
  }

  private Selection usable(Selection offered, BoundSubstance start, int parameters) {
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
