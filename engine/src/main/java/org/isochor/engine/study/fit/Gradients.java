package org.isochor.engine.study.fit;

import java.util.Arrays;
import java.util.List;
import org.isochor.api.data.Quantity;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Evaluator;
import org.isochor.api.thermo.Saturation;
import org.isochor.engine.study.scoring.Condition;
import org.isochor.engine.study.scoring.FluidPredictor;

/**
 * Exact derivatives of a pure fluid's quantities by the parameters: the chain rule on the Aij, with
 * the density differentiated implicitly wherever a pressure or phase equilibrium fixes it. One
 * thread only.
 */
final class Gradients {
  /** Over the density limit: low enough for A01/rho to be B to every digit. */
  private static final double DILUTE = 1e-15;

  private final FluidPredictor model;
  private final BoundFluid fluid;
  private final PhaseTerms here;
  private final PhaseTerms liquid;
  private final PhaseTerms vapour;

  Gradients(FluidPredictor model, PhaseTerms.Plan plan) {
    this.model = model;
    fluid = model.fluid();
    Evaluator evaluator = fluid.evaluator(List.copyOf(plan.derivatives));
    here = new PhaseTerms(plan, evaluator);
    liquid = new PhaseTerms(plan, evaluator);
    vapour = new PhaseTerms(plan, evaluator);
  }

  /** Writes the derivative of a quantity by each parameter. */
  void of(Quantity quantity, Condition condition, double[] gradient) {
    PhaseTerms at = termsAt(condition, gradient.length);
    double thermal = fluid.gasConstant() * condition.temperature();
    for (int k = 0; k < gradient.length; k++) {
      gradient[k] =
          switch (quantity) {
            case VAPOUR_PRESSURE -> thermal * reducedVapourPressureChange(k);
            case ENTHALPY_OF_VAPORISATION ->
                thermal
                    * (vapour.total(1, 0, k)
                        + vapour.total(0, 1, k)
                        - liquid.total(1, 0, k)
                        - liquid.total(0, 1, k));
            default -> at.change(quantity, k, model, condition);
          };
    }
  }

  /** Returns Z at a fixed density, and writes its derivatives. */
  double compressibilityFactor(double temperature, double density, double[] gradient) {
    here.holdAt(temperature, density);
    Arrays.setAll(gradient, k -> here.partial(0, 1, k));
    return 1 + here.value(0, 1);
  }

  private PhaseTerms termsAt(Condition condition, int count) {
    double temperature = condition.temperature();
    if (condition.isSaturated()) {
      Saturation saturation = model.saturation(temperature);
      liquid.holdAt(temperature, saturation.liquidDensity());
      vapour.holdAt(temperature, saturation.vapourDensity());
      for (int k = 0; k < count; k++) {
        liquid.release(k, reducedVapourPressureChange(k));
        vapour.release(k, reducedVapourPressureChange(k));
      }
      return condition.kind() == Condition.Kind.SATURATED_LIQUID ? liquid : vapour;
    }
    boolean dilute = condition.kind() == Condition.Kind.ZERO_DENSITY;
    here.holdAt(
        temperature,
        dilute
            ? DILUTE * Math.min(1e5, fluid.densityLimit(temperature))
            : model.density(condition));
    if (condition.kind() == Condition.Kind.PRESSURE) {
      for (int k = 0; k < count; k++) {
        here.release(k, 0);
      }
    }
    return here;
  }

  /** Both Gibbs energies change by v dp + RT dA00, and they stay equal. */
  private double reducedVapourPressureChange(int k) {
    return (liquid.partial(0, 0, k) - vapour.partial(0, 0, k))
        / (1 / vapour.density - 1 / liquid.density);
  }
}
