package org.isochor.engine.study.scoring;

import static org.isochor.api.data.Quantity.PRESSURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Equilibrium;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.study.scoring.Condition.Kind;
import org.jspecify.annotations.Nullable;

/** Reads a mixture's data point: a tie line or one end of it, a critical point, or one phase. */
final class MixturePointReader implements PointReader {
  private final DataPoint point;
  private final Mixture mixture;
  private final @Nullable Equilibrium equilibrium;
  private final List<Double> overall;
  private final List<Double> liquid;

  /** The vapour's composition, or the second liquid's. */
  private final List<Double> other;

  MixturePointReader(DataPoint point, Mixture mixture) {
    this.point = point;
    this.mixture = mixture;
    overall =
        point.has(Composition.OVERALL) || !mixture.hasComposition()
            ? fractions(Composition.OVERALL)
            : boxed(mixture.moleFractions());
    boolean saturated = point.isSaturated() && point.equilibrium().isEmpty();
    equilibrium = saturated ? Equilibrium.VAPOUR_LIQUID : point.equilibrium().orElse(null);
    if (saturated) {
      boolean boiling = point.phase().orElseThrow() == Phase.LIQUID;
      liquid = boiling ? overall : List.of();
      other = boiling ? List.of() : overall;
    } else if (equilibrium == Equilibrium.LIQUID_LIQUID) {
      boolean first = point.has(Composition.LIQUID);
      liquid = fractions(first ? Composition.LIQUID : Composition.SECOND_LIQUID);
      other = first ? fractions(Composition.SECOND_LIQUID) : List.of();
    } else {
      liquid = fractions(Composition.LIQUID);
      other = fractions(Composition.VAPOUR);
    }
  }

  @Override
  public List<Quantity> usualQuantities() {
    if (equilibrium == null) {
      return overall.isEmpty() ? List.of() : asOneFluid(overall).usualQuantities();
    }
    List<Quantity> usual = new ArrayList<>();
    if (equilibrium == Equilibrium.CRITICAL) {
      usual.addAll(List.of(Quantity.CRITICAL_TEMPERATURE, Quantity.CRITICAL_PRESSURE));
    } else if (equilibrium == Equilibrium.LIQUID_LIQUID) {
      usual.addAll(List.of(Quantity.LIQUID_COMPOSITION, Quantity.SECOND_LIQUID_COMPOSITION));
    } else if (liquid.isEmpty()) {
      usual.add(point.isIsobaric() ? Quantity.DEW_TEMPERATURE : Quantity.DEW_PRESSURE);
    } else {
      usual.add(point.isIsobaric() ? Quantity.BUBBLE_TEMPERATURE : Quantity.BUBBLE_PRESSURE);
      usual.add(Quantity.VAPOUR_COMPOSITION);
    }
    point.quantities().stream()
        .filter(quantity -> quantity != Quantity.TEMPERATURE && quantity != PRESSURE)
        .forEach(usual::add);
    return usual;
  }

  @Override
  public Optional<Measurement> measurement(Quantity quantity, String source, int row) {
    Condition condition = condition(quantity).orElse(null);
    if (condition == null) {
      return Optional.empty();
    }
    if (equilibrium == null) {
      return asOneFluid(overall)
          .measurement(quantity, source, row)
          .map(pure -> measurement(quantity, source, row, pure.value(), pure.scale(), condition));
    }
    double value = value(quantity);
    double scale = quantity.isMoleFraction() ? 1 : Math.abs(value);
    return Double.isNaN(value) || scale == 0
        ? Optional.empty()
        : Optional.of(measurement(quantity, source, row, value, scale, condition));
  }

  /** A mixture's regions move with its composition, and the data alone do not tell them. */
  private Measurement measurement(
      Quantity quantity, String source, int row, double value, double scale, Condition condition) {
    return new Measurement(
        source,
        row,
        point,
        quantity,
        value,
        scale,
        condition,
        given(Quantity.DENSITY),
        given(PRESSURE),
        Optional.empty());
  }

  @Override
  public Optional<Condition> condition(Quantity quantity) {
    if (equilibrium == null) {
      return overall.isEmpty() || quantity.isOfMixtures()
          ? Optional.empty()
          : asOneFluid(overall)
              .condition(quantity)
              .filter(condition -> !condition.isSaturated())
              .map(condition -> condition.of(overall));
    }
    if (pressure() <= 0) {
      return Optional.empty();
    }
    return switch (equilibrium) {
      case CRITICAL ->
          switch (quantity) {
            case CRITICAL_TEMPERATURE, CRITICAL_PRESSURE, DENSITY ->
                at(Kind.CRITICAL, overall, List.of());
            default -> Optional.empty();
          };
      case LIQUID_LIQUID ->
          switch (quantity) {
            case LIQUID_COMPOSITION, SECOND_LIQUID_COMPOSITION ->
                at(Kind.LIQUID_SPLIT, liquid, other);
            default -> Optional.empty();
          };
      case VAPOUR_LIQUID -> ofVapourAndLiquid(quantity);
    };
  }

  private Optional<Condition> ofVapourAndLiquid(Quantity quantity) {
    Optional<Condition> none = Optional.empty();
    Kind bubble = point.isIsobaric() ? Kind.BUBBLE_TEMPERATURE : Kind.BUBBLE_PRESSURE;
    Kind dew = point.isIsobaric() ? Kind.DEW_TEMPERATURE : Kind.DEW_PRESSURE;
    // At the ends of a diagram every model has the compositions right.
    boolean mixed = liquid.stream().filter(x -> x > 0).count() > 1;
    boolean atPressure = point.has(PRESSURE);
    return switch (quantity) {
      case BUBBLE_PRESSURE -> at(Kind.BUBBLE_PRESSURE, liquid, other);
      case DEW_PRESSURE -> at(Kind.DEW_PRESSURE, other, liquid);
      case BUBBLE_TEMPERATURE -> atPressure ? at(Kind.BUBBLE_TEMPERATURE, liquid, other) : none;
      case DEW_TEMPERATURE -> atPressure ? at(Kind.DEW_TEMPERATURE, other, liquid) : none;
      case VAPOUR_COMPOSITION -> mixed ? at(bubble, liquid, other) : none;
      case LIQUID_COMPOSITION -> mixed && atPressure ? at(Kind.SPLIT, liquid, other) : none;
      case SATURATED_LIQUID_DENSITY -> at(bubble, liquid, other);
      case SATURATED_VAPOUR_DENSITY ->
          liquid.isEmpty() ? at(dew, other, liquid) : at(bubble, liquid, other);
      default -> {
        // Any other value is of the one phase that was sampled.
        boolean ofOnePhase =
            quantity != PRESSURE
                && Condition.implied(quantity, 1).isEmpty()
                && !quantity.isOfMixtures()
                && liquid.isEmpty() != other.isEmpty();
        yield !ofOnePhase
            ? none
            : liquid.isEmpty() ? at(dew, other, liquid) : at(bubble, liquid, other);
      }
    };
  }

  private Optional<Condition> at(Kind kind, List<Double> held, List<Double> beside) {
    return held.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Condition(kind, point.temperature(), pressure(), List.of(), held, beside));
  }

  /** Returns NaN for what the point does not give. */
  private double value(Quantity quantity) {
    return switch (quantity) {
      case BUBBLE_PRESSURE, DEW_PRESSURE, CRITICAL_PRESSURE -> pressure();
      case BUBBLE_TEMPERATURE, DEW_TEMPERATURE, CRITICAL_TEMPERATURE -> point.temperature();
      case LIQUID_COMPOSITION -> liquid.get(0);
      case VAPOUR_COMPOSITION, SECOND_LIQUID_COMPOSITION ->
          other.isEmpty() ? Double.NaN : other.get(0);
      default -> given(quantity).orElse(Double.NaN);
    };
  }

  private double pressure() {
    return given(PRESSURE).orElse(Double.NaN);
  }

  private OptionalDouble given(Quantity quantity) {
    return point.has(quantity) ? OptionalDouble.of(point.get(quantity)) : OptionalDouble.empty();
  }

  /** Reads the point as a fluid's with the mean critical point, which tells liquid from gas. */
  private PointReader asOneFluid(List<Double> x) {
    double temperature = 0;
    double volume = 0;
    for (int i = 0; i < x.size(); i++) {
      Fluid component = mixture.components().get(i);
      temperature += x.get(i) * component.criticalTemperature().orElse(Double.NaN);
      volume += x.get(i) / new PhaseDiagram(component).criticalDensity().orElse(Double.NaN);
    }
    Fluid.Builder mean = Fluid.builder("mixture", mixture.components().get(0).molarMass());
    if (Double.isFinite(temperature + volume)) {
      mean.criticalTemperature(temperature).criticalDensity(1 / volume);
    }
    return new FluidPointReader(point, mean.build());
  }

  private List<Double> fractions(Composition of) {
    return point.has(of) ? boxed(point.moleFractions(of, mixture)) : List.of();
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
