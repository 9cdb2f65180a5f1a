package org.isochor.engine.study.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;

/** A model whose parameters hold at one temperature: each point takes the set of its isotherm. */
public final class IsothermSets {
  /** The share by which the temperatures of one measured isotherm may scatter. */
  private static final double SCATTER = 1e-3;

  private final List<Predictor> sets = new ArrayList<>();

  public IsothermSets(PropertyEngine engine, ModelChoice choice, Fluid fluid) {
    if (choice.setName().isEmpty()) {
      for (ParameterSet set : choice.sets()) {
        if (set.fluid().equals(Optional.of(fluid.name()))) {
          ModelChoice named = choice.withSet(set).labelled(choice.label());
          sets.add(new Predictor(engine.bind(named, fluid).exact()));
        }
      }
    }
    if (sets.isEmpty()) {
      sets.add(new Predictor(engine.bind(choice, fluid).exact()));
    }
  }

  public static boolean describe(ModelChoice choice) {
    return choice.model().limitations().contains(Limitation.ONE_ISOTHERM);
  }

  public static boolean areOne(double lowest, double highest) {
    return highest <= lowest * (1 + 2 * SCATTER);
  }

  /** Returns the set that serves the first of the points that any serves; fails if none does. */
  public BoundFluid representative(List<Measurement> measurements) {
    return measurements.stream()
        .flatMap(measurement -> setAt(measurement.temperature()).stream())
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(whereItHolds() + ", and no point lies there"))
        .fluid();
  }

  public List<PointDeviation> deviations(List<Measurement> measurements) {
    String cause = whereItHolds();
    List<PointDeviation> deviations = new ArrayList<>();
    for (Measurement measurement : measurements) {
      deviations.add(
          setAt(measurement.temperature())
              .map(set -> PointDeviation.of(measurement, set))
              .orElseGet(() -> PointDeviation.failed(measurement, true, cause)));
    }
    return deviations;
  }

  private String whereItHolds() {
    return "Its parameters hold only at T = "
        + sets.stream()
            .map(set -> set.fluid().range().get(Bound.MIN_TEMPERATURE))
            .sorted()
            .map(Messages::number)
            .distinct()
            .collect(Collectors.joining(", "))
        + (sets.get(0).fluid().fluid().isReduced() ? "" : " K");
  }

  private Optional<Predictor> setAt(double temperature) {
    for (Predictor set : sets) {
      Range range = set.fluid().range();
      if (temperature >= range.get(Bound.MIN_TEMPERATURE) * (1 - SCATTER)
          && temperature <= range.get(Bound.MAX_TEMPERATURE) * (1 + SCATTER)) {
        return Optional.of(set);
      }
    }
    return Optional.empty();
  }
}
