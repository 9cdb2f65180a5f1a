package org.isochor.engine.mixture.surface;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.MultiFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.compile.BoundKernel;
import org.isochor.engine.solve.saturation.CriticalPoint;
import org.isochor.engine.solve.saturation.SaturationCurve;
import org.isochor.engine.solve.state.ReferenceOffset;
import org.isochor.engine.solve.surface.Equation;
import org.jspecify.annotations.Nullable;

/** One component of a mixture, as the pure fluid that its model makes of it. Thread-safe. */
public final class PureComponent {
  /** Wilson's slope of ln p against Tc/T for a fluid with no acentric factor: (7/3) ln 10. */
  private static final double WILSON_SLOPE = 5.373;

  public final Equation equation;
  private final SaturationCurve curve;
  private final Supplier<ReferenceOffset> offset;
  private final Map<List<Derivative>, BoundKernel> kernels = new ConcurrentHashMap<>();

  /** The constants that reduce it in the multi-fluid form; else NaN. */
  private final double reducingTemperature;

  private final double reducingDensity;

  public PureComponent(Equation equation, SaturationCurve curve, Supplier<ReferenceOffset> offset) {
    this(equation, curve, offset, Double.NaN, Double.NaN);
  }

  private PureComponent(
      Equation equation,
      SaturationCurve curve,
      Supplier<ReferenceOffset> offset,
      double reducingTemperature,
      double reducingDensity) {
    this.equation = equation;
    this.curve = curve;
    this.offset = offset;
    this.reducingTemperature = reducingTemperature;
    this.reducingDensity = reducingDensity;
  }

  /** Returns it with given scales, which spares compiling its equation for its critical point. */
  PureComponent reducedBy(MultiFluid form) {
    double temperature = form.reducingTemperature(equation.fluid);
    double density = form.reducingDensity(equation.fluid);
    if (!(temperature > 0 && density > 0 && Double.isFinite(temperature + density))) {
      throw new InvalidInputException(
          "The reducing constants of %s must be finite and above 0, not %s K and %s mol/m3"
              .formatted(equation.messages.subject(), temperature, density));
    }
    return new PureComponent(equation, curve, offset, temperature, density);
  }

  private boolean hasGivenScales() {
    return reducingTemperature > 0;
  }

  public String name() {
    return equation.fluid.name();
  }

  /** Returns the critical point of its equation, if that has one. */
  public @Nullable CriticalPoint critical() {
    return curve.findCritical();
  }

  /** Returns the critical temperature of its equation, or else one of the right size. */
  public double temperatureScale() {
    if (hasGivenScales()) {
      return reducingTemperature;
    }
    CriticalPoint critical = critical();
    return critical == null ? equation.temperatureScale() : critical.temperature();
  }

  /** Returns the critical volume of its equation, or else one of the right size. */
  public double volumeScale() {
    if (hasGivenScales()) {
      return 1 / reducingDensity;
    }
    CriticalPoint critical = critical();
    return 1 / (critical == null ? equation.densityScale(temperatureScale()) : critical.density());
  }

  /** Returns the critical pressure of its equation, or else one of the right size. */
  public double pressureScale() {
    if (hasGivenScales() && equation.fluid.criticalPressure().isPresent()) {
      return equation.fluid.criticalPressure().getAsDouble();
    }
    CriticalPoint critical = critical();
    return critical == null
        ? 0.3 * equation.gasConstant * temperatureScale() / volumeScale()
        : critical.pressure();
  }

  /** Returns Wilson's estimate of ln(y/x), which serves only to start iterations. */
  public double wilson(double temperature, double pressure) {
    double slope = WILSON_SLOPE * (1 + equation.fluid.acentricFactor().orElse(0));
    return Math.log(pressureScale() / pressure) + slope * (1 - temperatureScale() / temperature);
  }

  ReferenceOffset offset() {
    return offset.get();
  }

  BoundKernel kernel(List<Derivative> derivatives) {
    return kernels.computeIfAbsent(derivatives, equation::derivatives);
  }
}
