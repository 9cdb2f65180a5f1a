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

  private final List<BoundFluid> sets = new ArrayList<>();
  private final String whereItHolds;

  public IsothermSets(PropertyEngine engine, ModelChoice choice, Fluid fluid) {
    if (choice.setName().isEmpty()) {
      for (ParameterSet set : choice.sets()) {
        if (set.fluid().equals(Optional.of(fluid.name()))) {
          ModelChoice named = choice.withSet(set).labelled(choice.label());
          sets.add(engine.bind(named, fluid).exact());
        }
      }
    }
    if (sets.isEmpty()) {
      sets.add(engine.bind(choice, fluid).exact());
    }
    whereItHolds = describeTemperatures();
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
        .orElseThrow(() -> new InvalidInputException(whereItHolds + ", and no point lies there"));
  }

  public PointDeviation deviation(Measurement measurement) {
    double temperature = measurement.temperature();
    BoundFluid set = setAt(temperature).orElse(null);
    if (set == null) {
      return PointDeviation.failed(measurement, true, whereItHolds);
    }
    // A point that the scatter puts beside its isotherm is still on it.
    Range range =
        set.range()
            .with(Bound.MIN_TEMPERATURE, temperature)
            .with(Bound.MAX_TEMPERATURE, temperature);
    return PointDeviation.of(measurement, new FluidPredictor(set), range);
  }

  private String describeTemperatures() {
    return "Its parameters hold only at T = "
        + sets.stream()
            .map(set -> set.range().get(Bound.MIN_TEMPERATURE))
            .sorted()
            .map(Messages::number)
            .distinct()
            .collect(Collectors.joining(", "))
        + (sets.get(0).fluid().isReduced() ? "" : " K");
  }

  private Optional<BoundFluid> setAt(double temperature) {
    for (BoundFluid set : sets) {
      Range range = set.range();
      if (temperature >= range.get(Bound.MIN_TEMPERATURE) * (1 - SCATTER)
          && temperature <= range.get(Bound.MAX_TEMPERATURE) * (1 + SCATTER)) {
        return Optional.of(set);
      }
    }
    return Optional.empty();
  }
}
