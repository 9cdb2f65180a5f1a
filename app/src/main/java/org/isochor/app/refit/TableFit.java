package org.isochor.app.refit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.CalculationException;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Fitter;
import org.isochor.api.study.Score;

/** Fits one model to one fluid's tables, on the widest window in which the result is sound. */
final class TableFit {
  static final String SET_NAME = "refitted";

  /** The density AAD, in percent, above which a narrower window is tried. */
  static final double ACCEPTABLE = 5;

  private static final int VALUE_DIGITS = 7;
  static final int ERROR_DIGITS = 3;

  /** A part of the tables, in multiples of the critical temperature and pressure. */
  private record Window(double coldest, double hottest, double highestPressure) {
    boolean holds(DataPoint point, Fluid fluid) {
      double temperature = point.temperature() / fluid.criticalTemperature().orElseThrow();
      double pressure = point.has(Quantity.PRESSURE) ? point.get(Quantity.PRESSURE) : 0;
      return temperature >= coldest
          && temperature <= hottest
          && pressure <= highestPressure * fluid.criticalPressure().orElseThrow();
    }
  }

  private static final List<Window> WINDOWS =
      List.of(
          new Window(0.48, 7, 210),
          new Window(0.55, 7, 210),
          new Window(0.55, 7, 55),
          new Window(0.62, 7, 55),
          new Window(0.62, 5, 26),
          new Window(0.69, 5, 26),
          new Window(0.69, 3, 15),
          new Window(0.76, 3, 15),
          new Window(0.82, 2.1, 9));

  /**
   * The four saturation properties together count as much as one density. The engine repeats these
   * fits to cross-validate them, so its StoredObjective must have the same weights.
   */
  private static final Map<Quantity, Double> WEIGHTS =
      Map.of(
          Quantity.DENSITY, 1.0,
          Quantity.VAPOUR_PRESSURE, 0.25,
          Quantity.SATURATED_LIQUID_DENSITY, 0.25,
          Quantity.SATURATED_VAPOUR_DENSITY, 0.25,
          Quantity.ENTHALPY_OF_VAPORISATION, 0.25);

  /** A model with more could spend them on densities at the cost of its temperature derivatives. */
  private static final int FEW_PARAMETERS = 3;

  private static final Map<Quantity, Double> CALORIC_WEIGHTS =
      Map.of(Quantity.ISOCHORIC_HEAT_CAPACITY, 0.05, Quantity.SPEED_OF_SOUND, 0.05);

  private final PropertyEngine engine;
  private final ModelChoice choice;
  private final Fluid fluid;
  private final List<DataSet> tables;

  TableFit(PropertyEngine engine, Model model, Fluid fluid) {
    this.engine = engine;
    this.fluid = fluid;
    // Every fluid starts from its own constants, so that no earlier fit shapes this one.
    choice = ModelChoice.of(model);
    tables = engine.referenceData(fluid);
  }

  ParameterSet run() {
    if (choice.model().limitations().contains(Limitation.NO_IDEAL_GAS_LIMIT)) {
      // Such a model is made for one region, which a fit to the bundled tables keeps to.
      return toShip(engine.fit(choice, fluid).folds(0).run());
    }
    ParameterSet best = null;
    String flaw = "";
    for (Window window : WINDOWS) {
      Fit fit = fit(window);
      ParameterSet set = toShip(fit);
      Optional<String> found =
          fit.scores().stream().anyMatch(score -> score.overall().failed() > 0)
              ? Optional.of("points fail")
              : Soundness.flaw(engine.bind(choice.withSet(set), fluid));
      if (found.isPresent()) {
        flaw = found.get();
      } else if (densityError(set) <= ACCEPTABLE) {
        return set;
      } else if (best == null || densityError(set) < densityError(best)) {
        best = set;
      }
    }
    if (best == null) {
      throw new CalculationException(
          choice + " has no sound fit for " + fluid + ": even on the narrowest window " + flaw,
          Map.of());
    }
    return best;
  }

  private Fit fit(Window window) {
    List<DataSet> data =
        tables.stream().map(table -> table.where(point -> window.holds(point, fluid))).toList();
    Map<Quantity, Double> weights = new EnumMap<>(WEIGHTS);
    if (choice.model().parameters().stream().filter(Parameter::isFree).count() > FEW_PARAMETERS) {
      weights.putAll(CALORIC_WEIGHTS);
    }
    Fitter fitter =
        engine.fit(choice, fluid).data(data).properties(List.copyOf(weights.keySet())).folds(0);
    weights.forEach(fitter::weight);
    return fitter.run();
  }

  /** Rounds the values, and then measures the errors that the rounded set has inside its range. */
  private ParameterSet toShip(Fit fit) {
    ParameterSet fitted = fit.fluid().parameterSet().orElseThrow();
    ParameterSet.Builder set =
        ParameterSet.builder(SET_NAME, ParameterSet.Origin.REFITTED)
            .fluid(fluid.name())
            .source(
                (engine.bundledData(fluid).isEmpty()
                        ? "Least squares on tables computed from "
                        : "Least squares on the bundled tables, computed from ")
                    + fluid.source().orElseThrow())
            .range(extentOfData(fit, fitted.range()));
    fit.free().forEach(name -> set.value(name, round(fit.value(name), VALUE_DIGITS)));
    fitted
        .standardErrors()
        .forEach((name, error) -> set.standardError(name, round(error, ERROR_DIGITS)));

    Comparison comparison =
        engine.compare(fluid).models(List.of(choice.withSet(set.build()))).run();
    for (Score score : comparison.ranking().get(0).scores()) {
      score
          .insideRange()
          .aad()
          .ifPresent(aad -> set.deviation(score.quantity().key(), round(aad, ERROR_DIGITS)));
    }
    // Last, or the comparison would cross-validate every window.
    List<Quantity> used = fit.scores().stream().map(Score::quantity).toList();
    tables.stream()
        .filter(table -> used.stream().anyMatch(table.points().get(0)::has))
        .forEach(table -> set.fittedTo(table.fingerprint()));
    return set.build();
  }

  /** Narrows a fit's range to the tables' densities, so that it holds the fitted points alone. */
  private static Range extentOfData(Fit fit, Range range) {
    DoubleSummaryStatistics density =
        fit.scores().stream()
            .filter(score -> score.quantity().unit().equals(Quantity.DENSITY.unit()))
            .flatMap(score -> score.deviations().stream())
            .filter(deviation -> deviation.computed().isPresent())
            .mapToDouble(Deviation::measured)
            .summaryStatistics();
    Range narrowed = range.with(Bound.MAX_DENSITY, density.getMax());
    return range.get(Bound.MIN_DENSITY) > 0
        ? narrowed.with(Bound.MIN_DENSITY, density.getMin())
        : narrowed;
  }

  private static double densityError(ParameterSet set) {
    return set.deviations().getOrDefault(Quantity.DENSITY.key(), Double.POSITIVE_INFINITY);
  }

  static double round(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }
}
