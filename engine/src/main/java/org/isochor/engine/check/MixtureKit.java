package org.isochor.engine.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.IsochorException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.engine.bind.Binder;
import org.isochor.engine.bind.mixture.MixtureBinder;

/** The conformance kit for a mixture. */
final class MixtureKit {
  /** A usual size of a binary parameter that is a pure number. */
  private static final double TRIAL_VALUE = 0.05;

  private MixtureKit() {}

  static Map<String, Result> run(ModelChoice choice, Mixture given) {
    double[] equal = new double[given.components().size()];
    Arrays.fill(equal, 1);
    Mixture mixture = given.hasComposition() ? given : given.byMole(equal);
    Map<String, Result> results = new LinkedHashMap<>();
    MixtureGrid grid;
    try {
      BoundMixture bound = MixtureBinder.bind(Binder::bind, choice, mixture);
      Map<String, Double> trials = trialValues(bound);
      grid = new MixtureGrid(bound.with(trials));
      results.put(
          CheckKit.PARAMETERS,
          Result.passed(
              mixture.name()
                  + ", by "
                  + bound.mixingRule()
                  + (trials.isEmpty() ? "" : "; trial values replace binary parameters of 0")));
    } catch (IsochorException e) {
      return Map.of(CheckKit.PARAMETERS, Result.failure(e.getMessage()));
    }
    MixingChecks mixing = new MixingChecks(grid);
    CompositionDerivativeChecks derivatives = new CompositionDerivativeChecks(grid);
    results.put("pure limits", Result.of(mixing::pureLimits));
    results.put("order of components", Result.of(mixing::order));
    results.put("split component", Result.of(mixing::split));
    results.put("ideal-gas limit", Result.of(mixing::idealGasLimit));
    results.put("derivatives", Result.of(derivatives::consistency));
    results.put("Gibbs-Duhem", Result.of(derivatives::gibbsDuhem));
    return results;
  }

  /**
   * Most faults of a mixing rule vanish with its binary parameters. Each pair gets another size.
   */
  private static Map<String, Double> trialValues(BoundMixture bound) {
    Map<String, Double> trials = new LinkedHashMap<>();
    List<Fluid> fluids = bound.substance().components();
    for (Parameter parameter : bound.choice().binaryParameters()) {
      // A multi-fluid pair's only value of 0 is the weight of a function that it lacks.
      double usual = bound.choice().multiFluid().isPresent() ? 0 : usualValue(parameter);
      for (int i = 0; i < fluids.size(); i++) {
        for (int j = i + 1; j < fluids.size(); j++) {
          double value = usual * (1 - 0.25 * (i + j) / fluids.size());
          if (bound.binarySet(i, j).values().getOrDefault(parameter.name(), Double.NaN) == 0
              && value != 0
              && value >= parameter.lowerBound()
              && value <= parameter.upperBound()) {
            trials.put(
                String.join(".", parameter.name(), fluids.get(i).name(), fluids.get(j).name()),
                value);
          }
        }
      }
    }
    return trials;
  }

  /** Nothing tells the size of a parameter that has a unit, unless a fit's starting value does. */
  private static double usualValue(Parameter parameter) {
    double start = parameter.start().map(Expr::value).orElse(0.0);
    if (start != 0 || !parameter.unit().equals("1")) {
      return start;
    }
    return parameter.upperBound() > 0
        ? Math.min(TRIAL_VALUE, parameter.upperBound())
        : Math.max(-TRIAL_VALUE, parameter.lowerBound());
  }
}
