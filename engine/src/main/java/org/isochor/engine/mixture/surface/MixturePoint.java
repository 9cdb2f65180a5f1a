package org.isochor.engine.mixture.surface;

import java.util.Arrays;
import java.util.List;
import org.isochor.engine.compile.BoundKernel;
import org.isochor.engine.solve.surface.HelmholtzPoint;

/** A phase with its ideal gas added, from which its properties follow. One thread only. */
public final class MixturePoint extends HelmholtzPoint {
  private final MixtureSurface surface;
  private final List<PureComponent> components;
  private final boolean hasCalorics;

  /** Each component's ideal A00, A10 and A20 at unit density, with its own zero applied. */
  private final double[][] pure;

  private double[] moleFractions = {};

  public MixturePoint(PhaseSolver solver) {
    super(solver.equation.gasConstant);
    surface = solver.surface;
    temperature = Double.NaN;
    components = solver.equation.components;
    hasCalorics = components.stream().allMatch(each -> each.equation.hasCalorics());
    pure = new double[components.size()][3];
  }

  public MixturePoint moveTo(PhasePoint phase) {
    if (hasCalorics && phase.temperature != temperature) {
      for (int i = 0; i < pure.length; i++) {
        pure[i] = idealGas(components.get(i), phase.temperature);
      }
    }
    temperature = phase.temperature;
    density = phase.density;
    moleFractions = phase.x;
    surface.moveTo(temperature, phase.x);
    surface.computeThermal(density);
    a00 = surface.a00;
    a01 = surface.a01;
    a02 = surface.a02;
    a10 = surface.a10;
    a11 = surface.a11;
    a20 = surface.a20;
    Arrays.fill(ideal, 0);
    for (int i = 0; i < pure.length; i++) {
      double x = phase.x[i];
      ideal[0] += x > 0 ? x * (pure[i][0] + Math.log(x)) : 0;
      ideal[1] += x * pure[i][1];
      ideal[2] += x * pure[i][2];
    }
    return this;
  }

  @Override
  protected double[] thirdOrder() {
    surface.moveTo(temperature, moleFractions);
    double[] third = surface.thirdOrder(density);
    for (int i = 0; i < pure.length; i++) {
      BoundKernel idealGas = components.get(i).equation.idealGasThirdOrder();
      third[3] += moleFractions[i] * idealGas.value(temperature, 1);
    }
    return third;
  }

  private double[] idealGas(PureComponent component, double at) {
    BoundKernel kernel = component.equation.idealGas();
    double[] values = new double[kernel.workSize()];
    kernel.run(at, 1, values);
    double own = component.equation.gasConstant;
    double energy = component.offset().energy() / (own * at);
    values[0] += energy - component.offset().entropy() / own;
    values[1] += energy;
    return values;
  }

  /** Returns a component's enthalpy as an ideal gas, over RT. */
  public double idealEnthalpy(int i) {
    return 1 + pure[i][1];
  }

  /** Returns a component's chemical potential over RT, as an ideal gas at unit density. */
  public double idealPotential(int i) {
    return 1 + pure[i][0];
  }
}
