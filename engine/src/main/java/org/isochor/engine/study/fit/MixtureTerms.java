package org.isochor.engine.study.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Evaluator;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.MixtureSurface;
import org.isochor.engine.mixture.surface.ParameterSlot;
import org.isochor.engine.mixture.surface.Sensitivity;

/**
 * The Aij of the components that are present in a point, and their derivatives by each free
 * parameter at constant T, density and composition. One thread only.
 */
final class MixtureTerms {
  final List<Integer> present;
  final MixtureSurface surface;
  final double gasConstant;

  /** For each parameter, the derivative of the gradient of n A00 at the last phase. */
  final double[][] gradientChanges;

  private final PhaseTerms.Plan plan;
  private final double[][] termChanges;

  /** None for a parameter of an absent component, which changes nothing. */
  private final Map<Integer, Sensitivity> sensitivities = new HashMap<>();

  MixtureTerms(
      MixtureEquation whole,
      List<Integer> present,
      List<ParameterSlot> slots,
      PhaseTerms.Plan plan) {
    this.present = present;
    this.plan = plan;
    MixtureEquation equation = whole.of(present);
    surface = equation.newSurface();
    gasConstant = equation.gasConstant;
    gradientChanges = new double[slots.size()][present.size()];
    termChanges = new double[slots.size()][plan.terms.size()];
    for (int k = 0; k < slots.size(); k++) {
      int first = present.indexOf(slots.get(k).first());
      int second = present.indexOf(slots.get(k).second());
      if (first >= 0 && second >= 0) {
        ParameterSlot slot = new ParameterSlot(slots.get(k).name(), first, second);
        sensitivities.put(k, equation.newSensitivity(slot, plan.terms));
      }
    }
  }

  /** Moves the surface and the derivatives to a phase, and returns its mole fractions. */
  double[] moveTo(MixturePhase phase) {
    double[] all = phase.moleFractions();
    double[] x = present.stream().mapToDouble(i -> all[i]).toArray();
    surface.moveTo(phase.temperature(), x);
    surface.computeThermal(phase.density());
    sensitivities.forEach(
        (k, sensitivity) ->
            sensitivity.compute(
                phase.temperature(), phase.density(), x, termChanges[k], gradientChanges[k]));
    return x;
  }

  /** Returns the derivative of an Aij of the plan by a parameter. */
  double change(int i, int j, int parameter) {
    return termChanges[parameter][plan.terms.indexOf(Derivative.of(i, j))];
  }

  /** Returns what gives the plan's derivatives at a phase's own temperature and density. */
  Evaluator evaluator(MixturePhase phase) {
    return (temperature, density, results) -> {
      moveTo(phase);
      double[][] a = {
        {surface.a00, surface.a01, surface.a02}, {surface.a10, surface.a11}, {surface.a20}
      };
      double[] third = plan.hasThirdOrder() ? surface.thirdOrder(density) : new double[0];
      for (int n = 0; n < plan.derivatives.size(); n++) {
        Derivative derivative = plan.derivatives.get(n);
        int i = derivative.inverseTemperature();
        int j = derivative.density();
        results[n] =
            derivative.parameter().isPresent()
                ? change(i, j, plan.parameters.indexOf(derivative.parameter().get()))
                : i + j == 3 ? third[i] : a[i][j];
      }
    };
  }
}
