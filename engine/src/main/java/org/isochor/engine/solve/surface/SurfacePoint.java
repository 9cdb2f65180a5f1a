package org.isochor.engine.solve.surface;

import org.isochor.api.thermo.Property;
import org.isochor.engine.compile.BlockKernel;
import org.isochor.engine.compile.BoundKernel;
import org.jspecify.annotations.Nullable;

/** A cursor on the Helmholtz surface, taken as one phase. One thread only. */
public final class SurfacePoint {
  private final Equation equation;
  private final double gasConstant;
  private final BoundKernel residual;
  private final double[] work;
  private @Nullable BoundKernel idealGas;
  private double[] ideal = new double[3];
  private double idealTemperature = Double.NaN;
  public double temperature;
  public double density;
  public double a00;
  public double a01;
  public double a02;
  public double a10;
  public double a11;
  public double a20;

  public SurfacePoint(Equation equation) {
    this.equation = equation;
    gasConstant = equation.gasConstant;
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
    for (int k = 0; k < 6; k++) {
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

  public double pressure() {
    return density * gasConstant * temperature * (1 + a01);
  }

  /** Returns (dp/drho)/RT at constant temperature. */
  public double slope() {
    return 1 + 2 * a01 + a02;
  }

  /** Returns (dp/dT)/(rho R) at constant density. */
  public double thermalSlope() {
    return 1 + a01 - a11;
  }

  /** Returns the chemical potential over RT, up to a function of temperature. */
  public double potential() {
    return Math.log(density) + a00 + a01;
  }

  double internalEnergy() {
    return gasConstant * temperature * (a10 + ideal[1]);
  }

  public double entropy() {
    return gasConstant * (a10 + ideal[1] - a00 - ideal[0] - Math.log(density));
  }

  /** Returns cv/R. */
  public double heatCapacity() {
    return -(a20 + ideal[2]);
  }

  /** Returns u, h or s. A liquid's pressure is better given than computed from its density. */
  public double caloric(Property property, double pressure) {
    if (property == Property.ENTROPY) {
      return entropy();
    }
    return property == Property.ENTHALPY ? internalEnergy() + pressure / density : internalEnergy();
  }

  /** Returns the derivative of u, h or s by ln T at constant density. */
  public double byLogTemperature(Property property) {
    if (property == Property.ENTROPY) {
      return gasConstant * heatCapacity();
    }
    return gasConstant
        * temperature
        * (heatCapacity() + (property == Property.ENTHALPY ? thermalSlope() : 0));
  }

  /** Returns the derivative of u, h or s by ln rho at constant temperature. */
  public double byLogDensity(Property property) {
    if (property == Property.ENTROPY) {
      return -gasConstant * thermalSlope();
    }
    return gasConstant * temperature * (a11 + (property == Property.ENTHALPY ? a01 + a02 : 0));
  }
}
