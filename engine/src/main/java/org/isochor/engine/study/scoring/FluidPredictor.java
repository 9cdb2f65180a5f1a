package org.isochor.engine.study.scoring;

import java.util.Map;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.jspecify.annotations.Nullable;

/** Computes a pure fluid's values, solving once for quantities that share a state. */
public final class FluidPredictor implements Predictor {
  private final BoundFluid fluid;
  private final boolean ignoresBranches;
  private @Nullable Condition lastCondition;
  private @Nullable State lastState;
  private @Nullable Saturation lastSaturation;

  public FluidPredictor(BoundFluid fluid) {
    this.fluid = fluid;
    ignoresBranches = fluid.choice().model().limitations().contains(Limitation.NO_IDEAL_GAS_LIMIT);
  }

  public BoundFluid fluid() {
    return fluid;
  }

  @Override
  public BoundFluid substance() {
    return fluid;
  }

  @Override
  public Range range(Condition condition) {
    return fluid.range();
  }

  @Override
  public double value(Quantity quantity, Condition condition) {
    double temperature = condition.temperature();
    double value =
        switch (quantity) {
          case TEMPERATURE -> temperature;
          case SECOND_VIRIAL_COEFFICIENT -> fluid.virial(2, 0, temperature);
          case ENTHALPY_OF_VAPORISATION -> saturation(temperature).enthalpyOfVaporisation();
          case VAPOUR_PRESSURE -> saturation(temperature).pressure();
          case DENSITY, SATURATED_LIQUID_DENSITY, SATURATED_VAPOUR_DENSITY -> density(condition);
          default -> state(condition).get(Property.ofKey(quantity.key()));
        };
    if (!Double.isFinite(value)) {
      throw new CalculationException(
          "The model's " + quantity.key() + " is not finite", Map.of("T", temperature));
    }
    return value;
  }

  public double density(Condition condition) {
    return switch (condition.kind()) {
      case DENSITY, ZERO_DENSITY -> condition.given();
      case PRESSURE -> state(condition).density();
      case SATURATED_LIQUID -> saturation(condition.temperature()).liquidDensity();
      case SATURATED_VAPOUR -> saturation(condition.temperature()).vapourDensity();
      default -> throw ofMixtures(condition);
    };
  }

  public double pressure(Condition condition) {
    return switch (condition.kind()) {
      case PRESSURE, ZERO_DENSITY -> condition.given();
      case DENSITY -> state(condition).pressure();
      case SATURATED_LIQUID, SATURATED_VAPOUR -> saturation(condition.temperature()).pressure();
      default -> throw ofMixtures(condition);
    };
  }

  public Saturation saturation(double temperature) {
    if (lastSaturation == null || lastSaturation.temperature() != temperature) {
      lastSaturation = fluid.saturationAtTemperature(temperature);
    }
    return lastSaturation;
  }

  private State state(Condition condition) {
    if (lastState == null || !condition.equals(lastCondition)) {
      lastState = solve(condition);
      lastCondition = condition;
    }
    return lastState;
  }

  private State solve(Condition condition) {
    return switch (condition.kind()) {
      case SATURATED_LIQUID -> saturation(condition.temperature()).liquid();
      case SATURATED_VAPOUR -> saturation(condition.temperature()).vapour();
      case DENSITY, ZERO_DENSITY -> solve(condition, Property.DENSITY, Branch.HOMOGENEOUS);
      case PRESSURE -> firstRoot(condition, 0);
      default -> throw ofMixtures(condition);
    };
  }

  private State firstRoot(Condition condition, int branch) {
    try {
      return rootOn(condition.branches().get(branch), condition);
    } catch (NoSuchStateException noRoot) {
      if (branch + 1 == condition.branches().size()) {
        throw noRoot;
      }
      return firstRoot(condition, branch + 1);
    }
  }

  /** A model with no saturation curve gives its one root on any branch, so its phase is checked. */
  private State rootOn(Branch branch, Condition condition) {
    State root = solve(condition, Property.PRESSURE, branch);
    Phase other = branch == Branch.LIQUID ? Phase.VAPOUR : Phase.LIQUID;
    if (ignoresBranches && branch != Branch.STABLE && root.phase() == other) {
      throw new NoSuchStateException(
          fluid.choice().label() + " has only a " + other.key() + " root at this point",
          Map.of("T", condition.temperature(), "p", condition.given()));
    }
    return root;
  }

  private State solve(Condition condition, Property given, Branch branch) {
    return fluid.state(
        Property.TEMPERATURE, condition.temperature(), given, condition.given(), branch);
  }

  private static IllegalArgumentException ofMixtures(Condition condition) {
    return new IllegalArgumentException(condition.kind() + " is a condition of mixtures");
  }
}
