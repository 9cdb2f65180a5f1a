package org.isochor.engine.solve.surface;

import org.isochor.engine.compile.BlockKernel;
import org.isochor.engine.compile.BoundKernel;
import org.jspecify.annotations.Nullable;

/** A cursor on the Helmholtz surface, taken as one phase. One thread only. */
public final class SurfacePoint extends HelmholtzPoint {
  /** Those of alphar up to the second order. */
  private static final int DERIVATIVES = 6;

  private final Equation equation;
  private final BoundKernel residual;
  private double[] work;
  private @Nullable BoundKernel idealGas;
  private double idealTemperature = Double.NaN;

  public SurfacePoint(Equation equation) {
    super(equation.gasConstant);
    this.equation = equation;
    residual = equation.secondOrder();
    work = new double[residual.workSize()];
  }

  /** Moves, and returns whether the equation is defined there. */
  public boolean moveTo(double newTemperature, double newDensity) {
    residual.run(newTemperature, newDensity, work);
    return take(newTemperature, newDensity);
  }

  /** Does the same for a point that a block has computed. */
  public boolean moveTo(SurfaceBlock block, int index) {
    double[][] columns = block.columns;
    for (int k = 0; k < DERIVATIVES; k++) {
      work[k] = columns[BlockKernel.FIRST_RESULT + k][index];
    }
    return take(columns[0][index], columns[1][index]);
  }

  private boolean take(double newTemperature, double newDensity) {
    temperature = newTemperature;
    density = newDensity;
    a00 = work[0];
    a01 = work[1];
    a02 = work[2];
    a10 = work[3];
    a11 = work[4];
    a20 = work[5];
    return !Double.isNaN(a00);
  }

  /** Adds the ideal gas. Without it energy and entropy hold up to a function of temperature. */
  public void addIdealGas() {
    if (temperature != idealTemperature && (idealGas != null || equation.hasCalorics())) {
      if (idealGas == null) {
        idealGas = equation.idealGas();
        ideal = new double[idealGas.workSize()];
      }
      idealGas.run(temperature, 1, ideal);
      idealTemperature = temperature;
    }
  }

  @Override
  protected double[] thirdOrder() {
    BoundKernel ofResidual = equation.thirdOrder();
    BoundKernel ofIdealGas = equation.idealGasThirdOrder();
    int size = Math.max(ofResidual.workSize(), ofIdealGas.workSize());
    if (work.length < size) {
      work = new double[size];
    }
    ofIdealGas.run(temperature, 1, work);
    double idealA30 = work[0];
    ofResidual.run(temperature, density, work);
    work[3] += idealA30;
    return work;
  }
}
