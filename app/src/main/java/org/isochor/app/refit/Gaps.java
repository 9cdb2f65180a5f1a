package org.isochor.app.refit;

import java.util.List;
import java.util.Optional;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.CalculationException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;

/** Fits a model to each fluid that has no published default, and keeps the fits that are good. */
final class Gaps {
  /** The AAD of the vapour pressure, in percent, above which the model does not suit the fluid. */
  static final double MAX_VAPOUR_PRESSURE_ERROR = 10;

  private Gaps() {}

  static List<ParameterSet> fill(PropertyEngine engine, ModelChoice choice) {
    return engine.fluids().parallelStream()
        .filter(fluid -> !hasPublishedDefault(choice, fluid))
        .filter(fluid -> !engine.referenceData(fluid).isEmpty())
        .flatMap(fluid -> fit(engine, choice, fluid).stream())
        .toList();
  }

  static Optional<ParameterSet> fit(PropertyEngine engine, ModelChoice choice, Fluid fluid) {
    try {
      return Optional.of(new TableFit(engine, choice.model(), fluid).run())
          .filter(set -> error(set, Quantity.DENSITY) <= TableFit.ACCEPTABLE)
          .filter(set -> error(set, Quantity.VAPOUR_PRESSURE) <= MAX_VAPOUR_PRESSURE_ERROR);
    } catch (CalculationException unsound) {
      return Optional.empty();
    }
  }

  private static boolean hasPublishedDefault(ModelChoice choice, Fluid fluid) {
    return choice.setFor(fluid).filter(set -> !set.name().equals(TableFit.SET_NAME)).isPresent();
  }

  private static double error(ParameterSet set, Quantity quantity) {
    return set.deviations().getOrDefault(quantity.key(), Double.NaN);
  }
}
