package org.isochor.engine.solve.surface;

import java.util.List;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Property;

/** The Helmholtz derivatives of one phase, pure or mixed, and the properties that follow. */
public abstract class HelmholtzPoint {
  /** The derivatives that only the fundamental derivative needs. */
  public static final List<Derivative> THIRD_ORDER =
      List.of(Derivative.of(0, 3), Derivative.of(1, 2), Derivative.of(2, 1), Derivative.of(3, 0));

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

  /** Returns an array that starts with {@link #THIRD_ORDER} here, the ideal gas's part included. */
  protected abstract double[] thirdOrder();

  public double pressure() {
    return density * gasConstant * temperature * (1 + a01);
  }

  /** Returns rho R T. */
  public double idealPressure() {
    return density * gasConstant * temperature;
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
  public double ofOnePhase(Property property, double pressure, double slope, double molarMass) {
    double thermal = gasConstant * temperature;
    double thermalSlope = thermalSlope();
    return switch (property) {
      case ISOCHORIC_HEAT_CAPACITY -> gasConstant * heatCapacity();
      case ISOBARIC_HEAT_CAPACITY ->
          gasConstant * (heatCapacity() + thermalSlope * thermalSlope / slope);
      case SPEED_OF_SOUND -> Math.sqrt(thermal / molarMass * isentropicSlope(slope));
      case ISENTROPIC_EXPONENT -> density * thermal * isentropicSlope(slope) / pressure;
      case GRUENEISEN_PARAMETER -> thermalSlope / heatCapacity();
      case FUNDAMENTAL_DERIVATIVE -> fundamentalDerivative(slope);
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

  /** Returns (dp/drho)/RT at constant entropy. */
  private double isentropicSlope(double slope) {
    return slope + square(thermalSlope()) / heatCapacity();
  }

  /** Threads share a state's point, and the third order is the one thing computed on demand. */
  private synchronized double fundamentalDerivative(double slope) {
    double[] third = thirdOrder();
    double a03 = third[0];
    double a12 = third[1];
    double a21 = third[2];
    double a30 = third[3];
    // Each change is by ln rho along the isentrope, where ln T rises by the Grueneisen parameter.
    double grueneisen = thermalSlope() / heatCapacity();
    double ofSlope = 2 * a01 + 4 * a02 + a03 - grueneisen * (2 * a11 + a12);
    double ofThermalSlope = a01 + a02 - a11 - a12 + grueneisen * a21;
    double ofHeatCapacity = grueneisen * (a30 - 2 * heatCapacity()) - a21;
    double change = ofSlope + grueneisen * (2 * ofThermalSlope - grueneisen * ofHeatCapacity);
    return 1 + (grueneisen + change / isentropicSlope(slope)) / 2;
  }

  private static double square(double x) {
    return x * x;
  }
}
