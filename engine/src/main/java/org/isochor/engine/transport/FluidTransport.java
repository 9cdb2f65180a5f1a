package org.isochor.engine.transport;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.engine.solve.flash.PhaseDiagram;
import org.isochor.engine.solve.saturation.CriticalPoint;
import org.isochor.engine.solve.surface.Availability;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.SurfacePoint;
import org.jspecify.annotations.Nullable;

/** All that entropy scaling needs of one bound fluid, alone or in a mixture. Thread-safe. */
public final class FluidTransport {
  // The Lennard-Jones constants of a fluid that has none: Tc/epsilon, and sigma^3 pc/(kB Tc).
  private static final double REDUCED_CRITICAL_TEMPERATURE = 1.3;
  private static final double REDUCED_MOLECULAR_VOLUME = 0.09;

  /** Where a fit starts for a fluid with no constants: Yang's group of light hydrocarbons. */
  private static final List<Double> VISCOSITY_START =
      List.of(-0.448046, 1.012681, -0.381869, 0.054674);

  /** Conductivity is linear in its series, so any positive start will do. */
  private static final List<Double> CONDUCTIVITY_START = List.of(1.0, 0.0, 0.5, 0.0);

  final Equation equation;
  final double avogadro;

  /** The constants that reduce T, rho and p; NaN if neither the fluid nor the model has them. */
  final CriticalPoint critical;

  private final PhaseDiagram diagram;
  private final List<Calibration.Anchor> anchors;
  private final BundledConstants.@Nullable ReferenceValues supercritical;
  private final Correlation viscosity;
  private final Correlation conductivity;
  private final double sigma;
  private final double epsilon;

  private volatile @Nullable Calibration calibration;
  private volatile @Nullable Calibration compressed;
  private volatile @Nullable Double supercriticalError;

  /** Takes the bound fluid's parameters, among which may be constants of the user's. */
  public FluidTransport(PhaseDiagram diagram, Map<String, Double> parameters) {
    this.diagram = diagram;
    equation = diagram.equation;
    avogadro = equation.symbol(Expr.N_A.name());
    BundledConstants bundled = new BundledConstants(equation.fluid);
    anchors = bundled.anchors;
    supercritical = bundled.supercritical;
    critical = criticalConstants(bundled.fluid == null ? equation.fluid : bundled.fluid);
    viscosity = new Correlation(Property.VISCOSITY, bundled.row(Property.VISCOSITY), parameters);
    conductivity =
        new Correlation(
            Property.THERMAL_CONDUCTIVITY, bundled.row(Property.THERMAL_CONDUCTIVITY), parameters);
    double volume =
        equation.gasConstant * critical.temperature() / (critical.pressure() * avogadro);
    sigma = viscosity.get("sigma", Math.cbrt(REDUCED_MOLECULAR_VOLUME * volume));
    epsilon = viscosity.get("epsilon", critical.temperature() / REDUCED_CRITICAL_TEMPERATURE);
  }

  /** Returns whether a property is viscosity or thermal conductivity. */
  public static boolean gives(Property property) {
    return property == Property.VISCOSITY || property == Property.THERMAL_CONDUCTIVITY;
  }

  /** Returns what the model or the fluid lacks for one of the two, or null if nothing. */
  public @Nullable String whyUnavailable(Property property) {
    String lack =
        Availability.whyUnavailable(
            equation,
            property == Property.VISCOSITY
                ? Property.RESIDUAL_ENTROPY
                : Property.ISOBARIC_HEAT_CAPACITY,
            false);
    if (lack != null) {
      return lack;
    }
    if (!viscosity.isComplete()) {
      return noConstants(Property.VISCOSITY);
    }
    if (!of(property).isComplete()) {
      return noConstants(property);
    }
    return Double.isNaN(critical.temperature())
        ? "entropy scaling needs a critical point, and " + equation.messages.subject() + " has none"
        : null;
  }

  private String noConstants(Property property) {
    String prefix = Correlation.prefix(property);
    return equation.fluid.name()
        + " has no constants for "
        + property.key().replace('_', ' ')
        + "; fit them to data (fit --properties "
        + property.key()
        + " --data FILE), or set all of "
        + prefix
        + "n1 to "
        + prefix
        + "n4";
  }

  /** Returns the constants of a property by full name, with a fit's start where there is none. */
  public Map<String, Double> startingValues(Property property) {
    Map<String, Double> values = new LinkedHashMap<>();
    List<Double> series = property == Property.VISCOSITY ? VISCOSITY_START : CONDUCTIVITY_START;
    for (int k = 0; k < series.size(); k++) {
      values.put(Correlation.SERIES.get(k), series.get(k));
    }
    List.of("m1", "m2", "d1", "d2").forEach(name -> values.put(name, 0.0));
    values.put("xi", 1.0);
    if (property == Property.VISCOSITY && !Double.isNaN(sigma + epsilon)) {
      values.put("sigma", sigma);
      values.put("epsilon", epsilon);
    }
    values.putAll(of(property).values);
    Map<String, Double> named = new LinkedHashMap<>();
    values.forEach((name, value) -> named.put(Correlation.prefix(property) + name, value));
    return named;
  }

  /**
   * Returns the constants at which the fitted parts of a property end, so that they end with the
   * data.
   *
   * @param free the full names of the constants that are fitted
   * @param states the model's states at the data
   */
  public Map<String, Double> limits(Property property, Set<String> free, List<State> states) {
    String prefix = Correlation.prefix(property);
    boolean series = Correlation.SERIES.stream().anyMatch(name -> free.contains(prefix + name));
    boolean dilute = free.contains(prefix + "d1") || free.contains(prefix + "d2");
    Map<String, Double> limits = new LinkedHashMap<>();
    for (State state : states) {
      double s = -state.get(Property.RESIDUAL_ENTROPY) / equation.gasConstant;
      if (series && s > 0) {
        limits.merge(prefix + "smax", s * calibration().entropyRatio(s), Math::max);
      }
      if (dilute && s < TransportWarnings.DENSE_ENTROPY) {
        limits.merge(prefix + "taumax", critical.temperature() / state.temperature(), Math::max);
      }
    }
    return limits;
  }

  Correlation of(Property property) {
    return property == Property.VISCOSITY ? viscosity : conductivity;
  }

  /** Returns the viscosity at zero density: Chapman and Enskog's, with Neufeld's integral. */
  double diluteViscosity(double temperature) {
    double t = temperature / epsilon;
    double omega =
        1.16145 * Math.pow(t, -0.14874)
            + 0.52487 * Math.exp(-0.77320 * t)
            + 2.16178 * Math.exp(-2.43787 * t);
    return 5
        * momentum(temperature)
        / (16 * Math.sqrt(Math.PI) * sigma * sigma * omega)
        * viscosity.diluteFactor(critical.temperature() / temperature);
  }

  Calibration calibration() {
    Calibration known = calibration;
    if (known == null) {
      known = Calibration.atCriticalPressure(diagram, anchors, critical.pressure());
      calibration = known;
    }
    return known;
  }

  Calibration compressedCalibration() {
    Calibration known = compressed;
    if (known == null) {
      known =
          calibration().changesValues()
              ? Calibration.compressed(diagram, anchors, critical.pressure())
              : calibration();
      compressed = known;
    }
    return known;
  }

  /** Returns the relative error in viscosity that the model adds just above the critical point. */
  double supercriticalError() {
    Double known = supercriticalError;
    if (known == null) {
      known = supercritical == null || !calibration().changesValues() ? 0 : errorAt(supercritical);
      supercriticalError = known;
    }
    return known;
  }

  private double errorAt(BundledConstants.ReferenceValues reference) {
    double temperature = reference.temperature();
    SurfacePoint own =
        Calibration.solve(diagram, temperature, reference.pressure(), Phase.SUPERCRITICAL);
    if (own == null) {
      return Double.NaN;
    }
    double root = Math.cbrt(reference.density() * avogadro / reference.entropy());
    double series = viscosity.series(reference.entropy(), critical.temperature() / temperature);
    double expected =
        diluteViscosity(temperature) + Math.expm1(series) * root * root * momentum(temperature);
    return new TransportPoint(this).moveTo(temperature, own.density).value(Property.VISCOSITY)
            / expected
        - 1;
  }

  /** Returns the square root of m kB T. */
  private double momentum(double temperature) {
    return Math.sqrt(equation.fluid.molarMass() * equation.gasConstant * temperature) / avogadro;
  }

  private CriticalPoint criticalConstants(Fluid fluid) {
    double temperature = fluid.criticalTemperature().orElse(Double.NaN);
    double density = fluid.criticalDensity().orElse(Double.NaN);
    double pressure = fluid.criticalPressure().orElse(Double.NaN);
    if (!Double.isNaN(temperature + density + pressure)) {
      return new CriticalPoint(temperature, density, pressure);
    }
    CriticalPoint own = equation.hasIdealGasLimit ? diagram.curve.findCritical() : null;
    return own != null ? own : new CriticalPoint(Double.NaN, Double.NaN, Double.NaN);
  }
}
