package org.isochor.engine.solve;

import org.isochor.api.thermo.Property;
import org.isochor.engine.compile.BlockKernel;
import org.isochor.engine.compile.BoundKernel;
import org.jspecify.annotations.Nullable;

/** A cursor on the Helmholtz surface, taken as one phase. One thread only. */
final class Point {
  private final Equation equation;
  private final double gasConstant;
  private final BoundKernel residual;
  private final double[] work;
  private @Nullable BoundKernel idealGas;
  private double[] ideal = new double[3];
  private double idealTemperature = Double.NaN;
  double temperature;
  double density;
  double a00;
  double a01;
  double a02;
  double a10;
  double a11;
  double a20;

  Point(Equation equation) {
    this.equation = equation;
    gasConstant = equation.gasConstant;
    residual = equation.secondOrder();
    work = new double[residual.workSize()];
  }

  /** Moves, and returns whether the equation is defined there. */
  boolean moveTo(double newTemperature, double newDensity) {
    residual.run(newTemperature, newDensity, work);
    return take(newTemperature, newDensity);
  }

  /** Does the same for a point that a block has computed. */
  boolean moveTo(Block block, int index) {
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
  void addIdealGas() {
    if (temperature != idealTemperature && (idealGas != null || equation.hasCalorics())) {
      if (idealGas == null) {
        idealGas = equation.idealGas();
        ideal = new double[idealGas.workSize()];
      }
      idealGas.run(temperature, 1, ideal);
      idealTemperature = temperature;
    }
  }

  double pressure() {
    return density * gasConstant * temperature * (1 + a01);
  }

  /** Returns (dp/drho)/RT at constant temperature. */
  double slope() {
    return 1 + 2 * a01 + a02;
  }

  /** Returns (dp/dT)/(rho R) at constant density. */
  double thermalSlope() {
    return 1 + a01 - a11;
  }

  /** Returns the chemical potential over RT, up to a function of temperature. */
  double potential() {
    return Math.log(density) + a00 + a01;
  }

  double internalEnergy() {
    return gasConstant * temperature * (a10 + ideal[1]);
  }

  double entropy() {
    return gasConstant * (a10 + ideal[1] - a00 - ideal[0] - Math.log(density));
  }

  /** Returns cv/R. */
  double heatCapacity() {
    return -(a20 + ideal[2]);
  }

  /** Returns u, h or s. A liquid's pressure is better given than computed from its density. */
  double caloric(Property property, double pressure) {
    if (property == Property.ENTROPY) {
      return entropy();
    }
    return property == Property.ENTHALPY ? internalEnergy() + pressure / density : internalEnergy();
  }

  /** Returns the derivative of u, h or s by ln T at constant density. */
  double byLogTemperature(Property property) {
    if (property == Property.ENTROPY) {
      return gasConstant * heatCapacity();
    }
    return gasConstant
        * temperature
        * (heatCapacity() + (property == Property.ENTHALPY ? thermalSlope() : 0));
  }

  /** Returns the derivative of u, h or s by ln rho at constant temperature. */
  double byLogDensity(Property property) {
    if (property == Property.ENTROPY) {
      return -gasConstant * thermalSlope();
    }
    return gasConstant * temperature * (a11 + (property == Property.ENTHALPY ? a01 + a02 : 0));
  }
}
