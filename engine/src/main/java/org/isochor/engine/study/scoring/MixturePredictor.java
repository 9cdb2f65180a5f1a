package org.isochor.engine.study.scoring;

import java.util.List;
import java.util.Map;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.bind.mixture.MeasuredEquilibria;
import org.jspecify.annotations.Nullable;

/** Computes a mixture's values, solving once for quantities that share a state. */
public final class MixturePredictor implements Predictor {
  /** So dilute, in mol/m3, that the second virial coefficient is all of the residual energy. */
  private static final double DILUTE = 1e-6;

  private final BoundMixture mixture;
  private final MeasuredEquilibria equilibria;
  private @Nullable Condition lastCondition;
  private @Nullable IsochorException lastFailure;
  private List<MixturePhase> lastPhases = List.of();

  public MixturePredictor(BoundMixture mixture) {
    this.mixture = mixture;
    equilibria = new MeasuredEquilibria(mixture);
  }

  @Override
  public BoundMixture substance() {
    return mixture;
  }

  @Override
  public Range range(Condition condition) {
    return equilibria.range(unboxed(condition.composition()));
  }

  @Override
  public double value(Quantity quantity, Condition condition) {
    List<MixturePhase> phases = phases(condition);
    MixturePhase held = phases.get(0);
    MixturePhase other = phases.get(phases.size() - 1);
    return switch (quantity) {
      case BUBBLE_PRESSURE, DEW_PRESSURE, CRITICAL_PRESSURE -> held.pressure();
      case BUBBLE_TEMPERATURE, DEW_TEMPERATURE, CRITICAL_TEMPERATURE -> held.temperature();
      case LIQUID_COMPOSITION -> held.moleFractions()[0];
      case VAPOUR_COMPOSITION, SECOND_LIQUID_COMPOSITION -> other.moleFractions()[0];
      case SATURATED_LIQUID_DENSITY -> held.density();
      case SATURATED_VAPOUR_DENSITY -> (held.phase() == Phase.VAPOUR ? held : other).density();
      case SECOND_VIRIAL_COEFFICIENT ->
          held.get(Property.RESIDUAL_HELMHOLTZ_ENERGY)
              / (DILUTE * mixture.gasConstant() * held.temperature());
      default -> held.get(Property.ofKey(quantity.key()));
    };
  }

  /** Returns the phase whose composition the condition gives, and then any phase beside it. */
  public List<MixturePhase> phases(Condition condition) {
    if (!condition.equals(lastCondition)) {
      lastCondition = condition;
      lastFailure = null;
      try {
        lastPhases = solve(condition);
      } catch (IsochorException failure) {
        lastFailure = failure;
      }
    }
    if (lastFailure != null) {
      throw lastFailure;
    }
    return lastPhases;
  }

  private List<MixturePhase> solve(Condition condition) {
    double temperature = condition.temperature();
    double given = condition.given();
    double[] x = unboxed(condition.composition());
    double[] other = condition.other().isEmpty() ? null : unboxed(condition.other());
    Condition.Kind kind = condition.kind();
    return switch (kind) {
      case BUBBLE_PRESSURE, DEW_PRESSURE ->
          equilibria.saturation(
              Property.TEMPERATURE,
              kind == Condition.Kind.BUBBLE_PRESSURE,
              temperature,
              given,
              x,
              other);
      case BUBBLE_TEMPERATURE, DEW_TEMPERATURE ->
          equilibria.saturation(
              Property.PRESSURE,
              kind == Condition.Kind.BUBBLE_TEMPERATURE,
              temperature,
              given,
              x,
              other);
      case SPLIT, LIQUID_SPLIT ->
          equilibria.split(kind == Condition.Kind.LIQUID_SPLIT, temperature, given, x, other);
      case CRITICAL -> List.of(equilibria.critical(temperature, given, x));
      case DENSITY -> onePhase(condition, Property.DENSITY, given, Branch.HOMOGENEOUS);
      case ZERO_DENSITY -> onePhase(condition, Property.DENSITY, DILUTE, Branch.HOMOGENEOUS);
      case PRESSURE -> firstRoot(condition, 0);
      case SATURATED_LIQUID, SATURATED_VAPOUR ->
          throw new IllegalArgumentException("A mixture has no one saturation curve");
    };
  }

  private List<MixturePhase> firstRoot(Condition condition, int index) {
    Branch branch = condition.branches().get(index);
    try {
      return onePhase(condition, Property.PRESSURE, condition.given(), branch);
    } catch (NoSuchStateException noRoot) {
      if (index + 1 == condition.branches().size()) {
        throw noRoot;
      }
      return firstRoot(condition, index + 1);
    }
  }

  private List<MixturePhase> onePhase(
      Condition condition, Property given, double value, Branch branch) {
    List<MixturePhase> phases =
        mixture
            .withComposition(unboxed(condition.composition()))
            .state(Property.TEMPERATURE, condition.temperature(), given, value, branch)
            .phases();
    if (phases.size() > 1) {
      throw new NoSuchStateException(
          mixture + " splits into " + phases.size() + " phases here, where the data have one",
          Map.of("T", condition.temperature(), given.key(), value));
    }
    return phases;
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
