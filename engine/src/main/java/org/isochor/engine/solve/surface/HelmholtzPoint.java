package org.isochor.engine.solve.surface;

import org.isochor.api.thermo.Property;

/** The Helmholtz derivatives of one phase, pure or mixed, and the properties that follow. */
public abstract class HelmholtzPoint {
  private final double gasConstant;

  /** Starts with the ideal gas's A00, A10 and A20 at unit density. */
  protected double[] ideal = new double[3];

  public double temperature;
  public double density;
  public double a00;
  public double a01;
  public double a02;
  public double a10;
  public double a11;
  public double a20;

  protected HelmholtzPoint(double gasConstant) {
    this.gasConstant = gasConstant;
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

  public double fugacity() {
    return gasConstant * temperature * density * Math.exp(a00 + a01);
  }

  /**
   * Returns a property that needs no zero of energy. The slope is given, as it may be known to be
   * 0.
   */
  public double ofOnePhase(Property property, double slope, double molarMass) {
    double thermal = gasConstant * temperature;
    double thermalSlope = thermalSlope();
    return switch (property) {
      case ISOCHORIC_HEAT_CAPACITY -> gasConstant * heatCapacity();
      case ISOBARIC_HEAT_CAPACITY ->
          gasConstant * (heatCapacity() + thermalSlope * thermalSlope / slope);
      case SPEED_OF_SOUND ->
          Math.sqrt(thermal / molarMass * (slope + thermalSlope * thermalSlope / heatCapacity()));
      case JOULE_THOMSON_COEFFICIENT ->
          (0 - a01 - a02 - a11)
              / (density * gasConstant * (thermalSlope * thermalSlope + heatCapacity() * slope));
      case COMPRESSIBILITY -> 1 / (density * thermal * slope);
      case BULK_MODULUS -> density * thermal * slope;
      case EXPANSIVITY -> thermalSlope / (temperature * slope);
      case THERMAL_PRESSURE_COEFFICIENT -> density * gasConstant * thermalSlope;
      case RESIDUAL_INTERNAL_ENERGY -> thermal * a10;
      case RESIDUAL_ENTHALPY -> thermal * (a10 + a01);
      case RESIDUAL_ENTROPY -> gasConstant * (a10 - a00);
      case RESIDUAL_GIBBS_ENERGY -> thermal * (a00 + a01);
      case RESIDUAL_HELMHOLTZ_ENERGY -> thermal * a00;
      case RESIDUAL_ISOCHORIC_HEAT_CAPACITY -> gasConstant * (0 - a20);
      // thermalSlope^2 - slope, written so that it keeps its digits at low density.
      case RESIDUAL_ISOBARIC_HEAT_CAPACITY ->
          gasConstant * ((square(a01 - a11) - 2 * a11 - a02) / slope - a20);
      default -> throw new IllegalArgumentException(property.key());
    };
  }

  private static double square(double x) {
    return x * x;
  }
}
