package org.isochor.engine.transport;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.isochor.api.thermo.Property;
import org.isochor.engine.compile.BoundKernel;
import org.isochor.engine.mixture.surface.MixtureSurface;
import org.isochor.engine.solve.surface.HelmholtzPoint;
import org.isochor.engine.solve.surface.SurfacePoint;
import org.jspecify.annotations.Nullable;

/**
 * A cursor that gives the viscosity and thermal conductivity of one phase, pure or mixed. It
 * allocates nothing for a point. The components must have what the property needs. One thread only.
 */
public final class TransportPoint {
  /** An s this small is the ideal gas's: the dense term goes as s, and rounding sets its sign. */
  private static final double NEGLIGIBLE_ENTROPY = 1e-12;

  /** Below this share of the critical density, the dense term is around 1 % of either property. */
  private static final double DILUTE_DENSITY = 0.02;

  /** An isotherm this level is at a critical point or a spinodal, within rounding. */
  private static final double LEVEL_SLOPE = 1e-9;

  /** The modified Eucken factor: how much faster internal energy is carried than momentum. */
  private static final double EUCKEN_FACTOR = 1.32;

  final FluidTransport[] components;
  double[] x = {1};
  double temperature;
  double pressure;

  /** The model's residual entropy over -R. */
  double entropy;

  /** The components' mean, as are the other critical constants and the molar mass. */
  double criticalPressure;

  double criticalTemperature;

  private final @Nullable SurfacePoint pure;
  private final @Nullable MixtureSurface mixed;
  private final double gasConstant;
  private final double avogadro;
  private final double[] diluteViscosities;
  private final double[] wilkeWeights;
  private final double[][] idealGasWork;
  private double criticalDensity;
  private double molarMass;
  private double density;
  private double slope;
  private double thermalSlope;
  private double residualHeatCapacity;

  // The dilute gas's part of the value that was computed last, and a conductivity's enhancement.
  double dilute;
  double enhancement;

  public TransportPoint(FluidTransport fluid) {
    this(List.of(fluid), new SurfacePoint(fluid.equation), null);
  }

  public TransportPoint(List<FluidTransport> components, MixtureSurface surface) {
    this(components, null, surface);
  }

  private TransportPoint(
      List<FluidTransport> all, @Nullable SurfacePoint pure, @Nullable MixtureSurface mixed) {
    components = all.toArray(new FluidTransport[0]);
    this.pure = pure;
    this.mixed = mixed;
    gasConstant = components[0].equation.gasConstant;
    avogadro = components[0].avogadro;
    diluteViscosities = new double[components.length];
    wilkeWeights = new double[components.length];
    idealGasWork = new double[components.length][0];
  }

  /** Moves to a phase of a mixture. */
  public TransportPoint moveTo(HelmholtzPoint phase, double[] moleFractions) {
    x = moleFractions;
    return take(phase);
  }

  /** Moves to a state of a pure fluid. */
  public TransportPoint moveTo(double newTemperature, double newDensity) {
    Objects.requireNonNull(pure).moveTo(newTemperature, newDensity);
    return take(pure);
  }

  private TransportPoint take(HelmholtzPoint phase) {
    temperature = phase.temperature;
    density = phase.density;
    pressure = phase.pressure();
    entropy = Calibration.entropy(phase);
    slope = phase.slope();
    thermalSlope = phase.thermalSlope();
    residualHeatCapacity = -phase.a20;
    double criticalVolume = 0;
    criticalTemperature = 0;
    criticalPressure = 0;
    molarMass = 0;
    for (int i = 0; i < x.length; i++) {
      FluidTransport component = components[i];
      criticalTemperature += x[i] * component.critical.temperature();
      criticalPressure += x[i] * component.critical.pressure();
      criticalVolume += x[i] / component.critical.density();
      molarMass += x[i] * component.equation.fluid.molarMass();
      diluteViscosities[i] = component.diluteViscosity(temperature);
    }
    criticalDensity = 1 / criticalVolume;
    Arrays.fill(wilkeWeights, 1);
    for (int i = 0; i < x.length && x.length > 1; i++) {
      wilkeWeights[i] = wilkeWeight(i);
    }
    return this;
  }

  /** Returns a property, or NaN if this state has none. */
  public double value(Property property) {
    return value(property, 0);
  }

  /**
   * Does the same with each calibration moved towards that of the compressed liquid: not at all for
   * 0, and the whole way for 1.
   */
  double value(Property property, double compression) {
    if (!isScalable()) {
      return Double.NaN;
    }
    double value = viscosity(compression);
    if (property == Property.THERMAL_CONDUCTIVITY) {
      value = value > 0 ? conductivity(value, compression) : Double.NaN;
    }
    return value > 0 && value < Double.POSITIVE_INFINITY ? value : Double.NaN;
  }

  /** Says why {@link #value} is NaN. */
  public String whyUndefined(Property property) {
    if (!isScalable()) {
      return "entropy scaling needs a residual entropy below zero, and the equation's is above zero here";
    }
    if (property == Property.THERMAL_CONDUCTIVITY && slope <= LEVEL_SLOPE) {
      return "it diverges at the critical point and on a spinodal, and has no value where the equation is unstable";
    }
    return "its constants give no finite, positive value at this state";
  }

  /** Returns what a user should know about the value of a property here. */
  public List<String> warnings(Property property) {
    return TransportWarnings.of(this, property);
  }

  /** A cubic whose attraction grows with T has s below zero in the gas, where s hardly matters. */
  private boolean isScalable() {
    return entropy > -NEGLIGIBLE_ENTROPY
        || (entropy < 0 && density < DILUTE_DENSITY * criticalDensity);
  }

  private double viscosity(double compression) {
    dilute = 0;
    for (int i = 0; i < x.length; i++) {
      dilute += wilkeWeights[i] * diluteViscosities[i];
    }
    return dilute
        + dense(Property.VISCOSITY, compression)
            * Math.sqrt(molarMass * gasConstant * temperature)
            / avogadro;
  }

  private double conductivity(double viscosity, double compression) {
    if (slope <= LEVEL_SLOPE) {
      return Double.NaN;
    }
    dilute = 0;
    double cv = residualHeatCapacity;
    for (int i = 0; i < x.length; i++) {
      FluidTransport component = components[i];
      double ideal = idealHeatCapacity(i);
      cv += x[i] * ideal;
      dilute +=
          wilkeWeights[i]
              * diluteViscosities[i]
              * (gasConstant / component.equation.fluid.molarMass())
              * (15.0 / 4 + EUCKEN_FACTOR * (ideal - 1.5))
              * component
                  .of(Property.THERMAL_CONDUCTIVITY)
                  .diluteFactor(component.critical.temperature() / temperature);
    }
    enhancement = enhancement(viscosity, cv);
    return dilute
        + dense(Property.THERMAL_CONDUCTIVITY, compression)
            * (gasConstant / avogadro)
            * Math.sqrt(gasConstant * temperature / molarMass)
        + enhancement;
  }

  /** Returns the scaled residual property times (n/s)^(2/3). */
  private double dense(Property property, double compression) {
    if (entropy < NEGLIGIBLE_ENTROPY) {
      return 0;
    }
    double series = 0;
    double meanEntropy = 0;
    double meanDensity = 0;
    for (int i = 0; i < x.length; i++) {
      Calibration calibration = components[i].calibration();
      double entropyRatio = calibration.entropyRatio(entropy);
      double densityRatio = calibration.densityRatio(entropy);
      if (compression != 0) {
        Calibration compressed = components[i].compressedCalibration();
        entropyRatio *= Math.pow(compressed.entropyRatio(entropy) / entropyRatio, compression);
        densityRatio *= Math.pow(compressed.densityRatio(entropy) / densityRatio, compression);
      }
      double s = entropy * entropyRatio;
      series += x[i] * components[i].of(property).series(s, criticalTemperature / temperature);
      meanEntropy += x[i] * s;
      meanDensity += x[i] * density * densityRatio;
    }
    double root = Math.cbrt(meanDensity * avogadro / meanEntropy);
    return (property == Property.VISCOSITY ? Math.expm1(series) : series) * root * root;
  }

  /** A mixture is taken as one fluid, whose enhancement stays finite at its true critical point. */
  private double enhancement(double viscosity, double cv) {
    double background = slopeAt(CriticalEnhancement.BACKGROUND_TEMPERATURE * criticalTemperature);
    if (!(background > 0)) {
      return 0;
    }
    double thermal = gasConstant * temperature;
    double delta = density / criticalDensity;
    double susceptibility =
        criticalPressure * delta / (criticalDensity * thermal) * (1 / slope - 1 / background);
    double cp = cv + thermalSlope * thermalSlope / slope;
    double length = Math.cbrt(1 / (criticalDensity * avogadro));
    return CriticalEnhancement.reduced(susceptibility, delta, cv / cp)
        * (density * gasConstant * cp)
        * (thermal / avogadro)
        / (6 * Math.PI * viscosity * length);
  }

  /** Returns (dp/drho)/RT at this density and another temperature; NaN beyond the equation. */
  private double slopeAt(double other) {
    if (mixed == null) {
      return Objects.requireNonNull(pure).moveTo(other, density) ? pure.slope() : Double.NaN;
    }
    mixed.moveTo(other, x);
    if (density >= mixed.densityLimit()) {
      return Double.NaN;
    }
    mixed.computeThermal(density);
    return mixed.slope();
  }

  /** Returns a component's cv/R as an ideal gas. */
  private double idealHeatCapacity(int i) {
    BoundKernel idealGas = components[i].equation.idealGas();
    if (idealGasWork[i].length == 0) {
      idealGasWork[i] = new double[idealGas.workSize()];
    }
    idealGas.run(temperature, 1, idealGasWork[i]);
    return -idealGasWork[i][2];
  }

  /** Returns a component's share in a dilute mixture: Wilke's rule, and Mason and Saxena's. */
  private double wilkeWeight(int i) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      double masses =
          components[i].equation.fluid.molarMass() / components[j].equation.fluid.molarMass();
      double term = 1 + Math.sqrt(diluteViscosities[i] / diluteViscosities[j] / Math.sqrt(masses));
      sum += x[j] * term * term / Math.sqrt(8 * (1 + masses));
    }
    return x[i] / sum;
  }
}
