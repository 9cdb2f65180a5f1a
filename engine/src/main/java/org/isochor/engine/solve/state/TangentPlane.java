package org.isochor.engine.solve.state;

import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.surface.HelmholtzPoint;

/**
 * How the state variables change along two independent directions from an equilibrium state. Every
 * first derivative is then a ratio of two Jacobians. One thread only.
 */
public final class TangentPlane {
  /** The changes along one direction. Those of rho, g and a follow from them. */
  public static final class Direction {
    public double temperature;
    public double pressure;
    public double volume;
    public double energy;
    public double enthalpy;
    public double entropy;
    public double quality;

    /** Takes the changes of one phase, as ln T and ln rho change by so much. */
    void ofPhase(HelmholtzPoint point, double slope, double logTemperature, double logDensity) {
      temperature = point.temperature * logTemperature;
      volume = -logDensity / point.density;
      pressure =
          point.idealPressure()
              * (times(point.thermalSlope(), logTemperature) + times(slope, logDensity));
      energy = caloric(point, Property.INTERNAL_ENERGY, logTemperature, logDensity);
      enthalpy = caloric(point, Property.ENTHALPY, logTemperature, logDensity);
      entropy = caloric(point, Property.ENTROPY, logTemperature, logDensity);
      quality = Double.NaN;
    }

    private static double caloric(
        HelmholtzPoint point, Property property, double logTemperature, double logDensity) {
      return times(point.byLogTemperature(property), logTemperature)
          + times(point.byLogDensity(property), logDensity);
    }
  }

  public final Direction first = new Direction();
  public final Direction second = new Direction();
  private double pressure;
  private double density;
  private double entropy;

  /** Says at which state the directions start. */
  public TangentPlane at(double newPressure, double newDensity, double newEntropy) {
    pressure = newPressure;
    density = newDensity;
    entropy = newEntropy;
    return this;
  }

  /** Takes the directions of one phase. The slope is given, as it may be known to be 0. */
  public TangentPlane ofPhase(HelmholtzPoint point, double slope) {
    first.ofPhase(point, slope, 1, 0);
    second.ofPhase(point, slope, 0, 1);
    return this;
  }

  /** Returns a derivative, or NaN if it is not finite. */
  public double value(PartialDerivative derivative) {
    double value =
        jacobian(derivative.numerator(), derivative.constant())
            / jacobian(derivative.denominator(), derivative.constant());
    // Adding zero turns -0 into 0.
    return Double.isFinite(value) ? value + 0.0 : Double.NaN;
  }

  /** Says why {@link #value} is NaN. */
  public String whyUndefined(PartialDerivative derivative) {
    if (jacobian(derivative.denominator(), derivative.constant()) != 0) {
      return "the equation has no finite value for it here";
    }
    return "%s does not change here at constant %s"
        .formatted(derivative.denominator().key(), derivative.constant().key());
  }

  private double jacobian(Property one, Property other) {
    return times(change(first, one), change(second, other))
        - times(change(second, one), change(first, other));
  }

  private double change(Direction along, Property variable) {
    return switch (variable) {
      case TEMPERATURE -> along.temperature;
      case PRESSURE -> along.pressure;
      case VOLUME -> along.volume;
      case DENSITY -> -density * density * along.volume;
      case INTERNAL_ENERGY -> along.energy;
      case ENTHALPY -> along.enthalpy;
      case ENTROPY -> along.entropy;
      case GIBBS_ENERGY -> along.pressure / density - times(entropy, along.temperature);
      case HELMHOLTZ_ENERGY -> -pressure * along.volume - times(entropy, along.temperature);
      case QUALITY -> along.quality;
      default -> throw new IllegalArgumentException(variable.key());
    };
  }

  /** What is multiplied by an exact zero need not be known, as cv is not for an isotherm. */
  static double times(double one, double other) {
    return one == 0 || other == 0 ? 0 : one * other;
  }
}
