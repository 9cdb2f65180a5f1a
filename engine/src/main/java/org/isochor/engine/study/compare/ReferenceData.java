package org.isochor.engine.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Range;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.State;
import org.isochor.engine.study.scoring.Condition;
import org.isochor.engine.study.scoring.Messages;
import org.isochor.engine.study.scoring.MixturePredictor;
import org.isochor.engine.study.scoring.MixtureTables;
import org.isochor.engine.study.scoring.PointReader;
import org.isochor.engine.study.scoring.Predictor;
import org.isochor.engine.study.scoring.TransportData;

/** Makes data from a model that others are scored against. */
final class ReferenceData {
  private static final double[] REDUCED_TEMPERATURES = {
    0.5, 0.57, 0.64, 0.7, 0.77, 0.83, 0.9, 0.96, 1.03, 1.12, 1.25, 1.5, 2, 2.6, 3.4
  };
  private static final double[] REDUCED_PRESSURES = {
    0.01, 0.05, 0.15, 0.35, 0.6, 0.9, 1.3, 2, 3, 5, 8, 14, 25
  };
  private static final List<Quantity> GRID_QUANTITIES =
      List.of(
          Quantity.DENSITY,
          Quantity.RESIDUAL_INTERNAL_ENERGY,
          Quantity.RESIDUAL_ENTROPY,
          Quantity.ISOCHORIC_HEAT_CAPACITY,
          Quantity.ISOBARIC_HEAT_CAPACITY,
          Quantity.SPEED_OF_SOUND);
  private static final List<Quantity> OF_TEMPERATURE_ALONE =
      Arrays.stream(Quantity.values())
          .filter(quantity -> Condition.implied(quantity, 1).isPresent())
          .toList();

  private final Predictor reference;
  private final Substance substance;
  private final List<Quantity> named;
  private int lost;

  /** Takes the quantities that the user named, which are computed even where the data lack them. */
  ReferenceData(BoundSubstance reference, Substance substance, List<Quantity> named) {
    this.reference = Predictor.of(reference);
    this.substance = substance;
    this.named = named;
  }

  /** Returns the reference's values at the states of the data. */
  List<DataSet> atStatesOf(List<DataSet> data) {
    List<DataSet> restated = new ArrayList<>();
    for (DataSet set : data) {
      List<DataPoint> points = new ArrayList<>();
      for (DataPoint point : set.points()) {
        restate(point).ifPresentOrElse(points::add, () -> lost++);
      }
      restated.add(DataSet.of(label() + " at the states of " + set.name(), points));
    }
    return restated;
  }

  /** Returns the reference's values on a grid around its critical point, inside its range. */
  List<DataSet> onGrid() {
    if (reference.substance() instanceof BoundMixture mixture) {
      return MixtureTables.of(mixture);
    }
    BoundFluid pure = (BoundFluid) reference.substance();
    State critical = criticalPoint(pure);
    Range range = pure.range();
    List<Quantity> wanted =
        Stream.concat(GRID_QUANTITIES.stream(), named.stream().filter(TransportData::includes))
            .toList();
    List<DataPoint> points = new ArrayList<>();
    for (double reducedTemperature : REDUCED_TEMPERATURES) {
      double temperature = reducedTemperature * critical.temperature();
      if (!range.containsTemperature(temperature)) {
        continue;
      }
      for (double reducedPressure : REDUCED_PRESSURES) {
        double pressure = reducedPressure * critical.pressure();
        Condition condition = Condition.atPressure(temperature, pressure, List.of(Branch.STABLE));
        DataPoint.Builder point = DataPoint.at(temperature).value(Quantity.PRESSURE, pressure);
        if (range.containsPressure(pressure)
            && fill(point, wanted, unused -> Optional.of(condition))) {
          points.add(point.build());
        }
      }
      DataPoint.Builder point = DataPoint.at(temperature);
      if (fill(point, OF_TEMPERATURE_ALONE, quantity -> Condition.implied(quantity, temperature))) {
        points.add(point.build());
      }
    }
    return List.of(DataSet.of(label() + " on a grid", points));
  }

  List<String> warnings() {
    return lost == 0
        ? List.of()
        : List.of(
            "Left out "
                + Messages.count(lost, "point")
                + " at which "
                + label()
                + " has no value.");
  }

  private Optional<DataPoint> restate(DataPoint point) {
    PointReader row = PointReader.of(point, substance);
    if (point.equilibrium().isPresent() && reference instanceof MixturePredictor mixture) {
      return MixtureTables.equilibriumAt(point, mixture);
    }
    DataPoint.Builder restated = DataPoint.at(point.temperature()).line(point.line());
    if (substance instanceof Mixture mixture && point.has(Composition.OVERALL)) {
      restated.composition(
          Composition.OVERALL, mixture.byMole(point.moleFractions(Composition.OVERALL, mixture)));
    }
    point.phase().ifPresent(point.isSaturated() ? restated::saturated : restated::phase);
    Set<Quantity> wanted = EnumSet.noneOf(Quantity.class);
    wanted.addAll(point.quantities());
    boolean onePhase = point.has(Quantity.PRESSURE) || point.has(Quantity.DENSITY);
    named.stream()
        .filter(quantity -> !quantity.isOfMixtures())
        .filter(quantity -> OF_TEMPERATURE_ALONE.contains(quantity) != onePhase)
        .forEach(wanted::add);
    wanted.remove(Quantity.TEMPERATURE);
    // All of a point's one-phase values come from one state, so that they stay consistent.
    Optional<Condition> state = row.condition(Quantity.SPEED_OF_SOUND);
    boolean any =
        fill(
            restated,
            wanted,
            quantity -> OF_TEMPERATURE_ALONE.contains(quantity) ? row.condition(quantity) : state);
    return any ? Optional.of(restated.build()) : Optional.empty();
  }

  /** Adds those of the quantities that the reference can give, and says whether there were any. */
  private boolean fill(
      DataPoint.Builder point,
      Collection<Quantity> quantities,
      Function<Quantity, Optional<Condition>> where) {
    boolean any = false;
    for (Quantity quantity : quantities) {
      OptionalDouble value =
          where
              .apply(quantity)
              .map(condition -> find(quantity, condition))
              .orElse(OptionalDouble.empty());
      value.ifPresent(found -> point.value(quantity, found));
      any |= value.isPresent();
    }
    return any;
  }

  private OptionalDouble find(Quantity quantity, Condition condition) {
    try {
      return OptionalDouble.of(reference.value(quantity, condition));
    } catch (IsochorException absent) {
      return OptionalDouble.empty();
    }
  }

  private State criticalPoint(BoundFluid pure) {
    try {
      return pure.criticalPoint();
    } catch (CalculationException none) {
      throw new InvalidInputException(
          label() + " has no critical point to lay a grid around: give data for the states", none);
    }
  }

  private String label() {
    return reference.substance().choice().label();
  }
}
