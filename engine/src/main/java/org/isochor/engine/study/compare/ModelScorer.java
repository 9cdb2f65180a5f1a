package org.isochor.engine.study.compare;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.study.fit.FitResult;
import org.isochor.engine.study.fit.FittedSet;
import org.isochor.engine.study.fit.ModelFitter;
import org.isochor.engine.study.fit.RepeatedFit;
import org.isochor.engine.study.scoring.IsothermSets;
import org.isochor.engine.study.scoring.PointDeviation;
import org.isochor.engine.study.scoring.Selection;
import org.isochor.engine.study.scoring.TransportData;

/** Scores one model of a comparison, as it stands or after a fit. */
final class ModelScorer {
  private final PropertyEngine engine;
  private final Substance substance;
  private final ComparedData data;

  ModelScorer(PropertyEngine engine, Substance substance, ComparedData data) {
    this.engine = engine;
    this.substance = substance;
    this.data = data;
  }

  ScoredModel asItStands(ModelChoice choice, Consumer<String> warnings) {
    BoundSubstance bound;
    ScoredModel scored;
    if (!(substance instanceof Fluid fluid)) {
      bound = engine.bindSubstance(choice, substance);
      scored = score(bound, point -> !point.isOutside());
    } else if (IsothermSets.describe(choice)) {
      IsothermSets isotherms = new IsothermSets(engine, choice, fluid);
      bound = isotherms.representative(data.selection().measurements());
      scored =
          new ScoredModel(bound, data, () -> isotherms::deviation, point -> !point.isOutside());
    } else {
      BoundFluid pure = engine.bind(choice, fluid);
      bound = pure;
      scored = score(pure, ownRange(pure, fluid));
    }
    if (data.wereFittedBy(bound)) {
      try {
        scored.crossValidate(RepeatedFit.crossValidate(bound, data.sets(), substance));
      } catch (IsochorException unrepeatable) {
        warnings.accept(
            choice.label()
                + " was fitted to these data, but has no held-out figure: "
                + unrepeatable.getMessage());
      }
    }
    return scored;
  }

  /** Fits a model to the points that judge it: its own range if it is partial, or else all. */
  ScoredModel refitted(ModelChoice choice, Selection toFit) {
    ModelFitter fitter = new ModelFitter(engine, choice, substance);
    if (TransportData.areAll(toFit.quantities())) {
      fitter.properties(toFit.quantities());
    }
    if (!(substance instanceof Fluid fluid)) {
      FitResult fit = fitter.run(data.sets(), toFit);
      ScoredModel scored = score(fit.bound(), point -> !point.isOutside());
      scored.refittedBy(fit);
      return scored;
    }
    BoundFluid start = (BoundFluid) fitter.start();
    // The range of the set that is being replaced says nothing about the new one.
    Range declared = FittedSet.declaredRange(engine, start, fluid);
    boolean mayBePartial =
        data.ranked().stream()
            .filter(measurement -> !measurement.liesIn(declared))
            .map(PointDeviation.evaluator(start))
            .anyMatch(ScoredModel::breaksDown);
    if (mayBePartial) {
      Selection inside = toFit.where(measurement -> measurement.liesIn(declared));
      if (inside.measurements().isEmpty()) {
        throw new InvalidInputException("no point lies in its range");
      }
      FitResult fit = fitter.run(data.sets(), inside);
      ScoredModel scored = score(fit, declared);
      if (scored.isPartial()) {
        return scored;
      }
    }
    FitResult fit = fitter.run(data.sets(), toFit);
    return score(fit, FittedSet.declaredRange(engine, fit.fluid(), fluid));
  }

  private ScoredModel score(FitResult fit, Range own) {
    ScoredModel scored = score(fit.fluid(), point -> point.measurement().liesIn(own));
    scored.refittedBy(fit);
    return scored;
  }

  private ScoredModel score(BoundSubstance bound, Predicate<PointDeviation> isOwn) {
    return new ScoredModel(bound, data, () -> PointDeviation.evaluator(bound), isOwn);
  }

  /** A refitted set states the extent of its data, which the model's authors may never claim. */
  private Predicate<PointDeviation> ownRange(BoundFluid bound, Fluid fluid) {
    boolean refitted =
        bound
            .parameterSet()
            .filter(set -> set.origin() == ParameterSet.Origin.REFITTED)
            .isPresent();
    Range declared = refitted ? FittedSet.declaredRange(engine, bound, fluid) : Range.UNBOUNDED;
    return point -> !point.isOutside() && point.measurement().liesIn(declared);
  }
}
