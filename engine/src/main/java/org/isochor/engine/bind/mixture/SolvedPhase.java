package org.isochor.engine.bind.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.bind.Binder;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.MixturePoint;
import org.isochor.engine.mixture.surface.PartialMolar;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.mixture.surface.PureComponent;
import org.isochor.engine.numeric.Vectors;
import org.isochor.engine.solve.state.Properties;
import org.isochor.engine.solve.state.TangentPlane;
import org.isochor.engine.transport.FluidTransport;
import org.isochor.engine.transport.TransportPoint;
import org.jspecify.annotations.Nullable;

/**
 * The engine's {@link MixturePhase}. It evaluates the equation when a property first needs that.
 */
final class SolvedPhase extends MixedState implements MixturePhase {
  private final MixtureEquation equation;
  private final PhasePoint at;
  private final double fraction;
  private final Phase label;
  private final double thermal;

  /** Only read once it is filled, so threads may share it. */
  private volatile @Nullable MixturePoint point;

  SolvedPhase(MixtureModel owner, PhasePoint at, double fraction, Phase label) {
    super(owner);
    this.at = at;
    this.fraction = fraction;
    this.label = label;
    equation = owner.equation;
    thermal = equation.gasConstant * at.temperature;
  }

  private MixturePoint point() {
    MixturePoint known = point;
    if (known == null) {
      known = new MixturePoint(new PhaseSolver(equation)).moveTo(at);
      point = known;
    }
    return known;
  }

  private TransportPoint transport() {
    List<FluidTransport> components =
        owner.binding.components.stream().map(Binder::transportOf).toList();
    return new TransportPoint(components, new PhaseSolver(equation).surface).moveTo(point(), at.x);
  }

  @Override
  double value(Property property) {
    return switch (property) {
      case TEMPERATURE -> at.temperature;
      case PRESSURE -> at.pressure;
      case DENSITY -> at.density;
      case VOLUME -> 1 / at.density;
      case QUALITY, SURFACE_TENSION -> Double.NaN;
      case VISCOSITY, THERMAL_CONDUCTIVITY -> transport().value(property);
      case COMPRESSIBILITY_FACTOR -> at.pressure / (at.density * thermal);
      case INTERNAL_ENERGY, ENTHALPY, ENTROPY ->
          point().caloric(property, at.pressure) + owner.offset.of(property);
      case GIBBS_ENERGY -> value(Property.ENTHALPY) - at.temperature * value(Property.ENTROPY);
      case HELMHOLTZ_ENERGY ->
          value(Property.INTERNAL_ENERGY) - at.temperature * value(Property.ENTROPY);
      case FUGACITY -> point().fugacity();
      case FUGACITY_COEFFICIENT -> at.pressure > 0 ? point().fugacity() / at.pressure : Double.NaN;
      default -> point().ofOnePhase(property, at.pressure, point().slope(), molarMass());
    };
  }

  @Override
  String whyUndefined(Property property) {
    if (FluidTransport.gives(property)) {
      return transport().whyUndefined(property);
    }
    return property == Property.QUALITY
        ? "it belongs to the whole state"
        : Properties.whyUndefined(property, at.pressure, point().slope());
  }

  @Override
  @Nullable TangentPlane tangentPlane(PartialDerivative derivative) {
    return derivative.involves(Property.QUALITY)
        ? null
        : new TangentPlane()
            .at(at.pressure, at.density, value(Property.ENTROPY))
            .ofPhase(point(), point().slope());
  }

  @Override
  public double molarMass() {
    return equation.mean(at.x, each -> each.equation.fluid.molarMass());
  }

  @Override
  public Phase phase() {
    return label;
  }

  @Override
  public List<String> warnings() {
    return MixtureWarnings.of(equation, at, label, point());
  }

  @Override
  public List<String> warnings(Property property) {
    return FluidTransport.gives(property) && owner.binding.whyUnavailable(property) == null
        ? transport().warnings(property)
        : List.of();
  }

  @Override
  public double fraction() {
    return fraction;
  }

  @Override
  public double[] moleFractions() {
    return at.x.clone();
  }

  @Override
  public double[] lnPhi() {
    requirePressure("ln phi");
    return at.lnPhi.clone();
  }

  private void requirePressure(String what) {
    if (!(at.pressure > 0)) {
      throw absent(what, "it is not defined unless the pressure is positive");
    }
  }

  private PartialMolar partial() {
    return new PartialMolar(new PhaseSolver(equation), at);
  }

  @Override
  public double[] lnPhiByTemperature() {
    return partial().lnPhiByTemperature;
  }

  @Override
  public double[] lnPhiByPressure() {
    return partial().lnPhiByPressure;
  }

  @Override
  public double[][] lnPhiByAmounts() {
    return new PhaseSolver(equation).lnPhiByAmounts(at);
  }

  @Override
  public double[] partialMolarVolumes() {
    return partial().volumes;
  }

  @Override
  public double[] partialMolar(Property property) {
    requirePressure("A partial molar " + property.key());
    owner.binding.require(property);
    PartialMolar partial = partial();
    double energy = owner.offset.energy();
    double[] values = new double[equation.size];
    for (int i = 0; i < values.length; i++) {
      double h =
          thermal * (point().idealEnthalpy(i) - at.temperature * partial.lnPhiByTemperature[i])
              + energy;
      double g =
          thermal * (point().idealPotential(i) + at.lnFugacity(i) + Math.log(at.pressure / thermal))
              + energy
              - at.temperature * owner.offset.entropy();
      values[i] = combined(property, h, g, partial.volumes[i]);
    }
    return values;
  }

  @Override
  public double excess(Property property) {
    List<SolvedPhase> pure = pureComponents();
    if (property == Property.ISOBARIC_HEAT_CAPACITY) {
      return excess(pure, phase -> phase.value(Property.RESIDUAL_ISOBARIC_HEAT_CAPACITY));
    }
    return combined(
        property,
        excess(pure, phase -> phase.value(Property.RESIDUAL_ENTHALPY)),
        excess(pure, phase -> thermal * Vectors.dot(phase.at.x, phase.at.lnPhi)),
        excess(pure, phase -> 1 / phase.at.density));
  }

  @Override
  public double excessVolume() {
    return excess(pureComponents(), phase -> 1 / phase.at.density);
  }

  @Override
  public double[] activityCoefficients() {
    List<SolvedPhase> pure = pureComponents();
    double[] values = new double[equation.size];
    Arrays.setAll(values, i -> Math.exp(at.lnPhi[i] - pure.get(i).at.lnPhi[i]));
    return values;
  }

  private double excess(List<SolvedPhase> pure, ToDoubleFunction<SolvedPhase> molar) {
    return molar.applyAsDouble(this)
        - Vectors.dot(at.x, pure.stream().mapToDouble(molar).toArray());
  }

  private double combined(Property property, double h, double g, double v) {
    return switch (property) {
      case ENTHALPY -> h;
      case GIBBS_ENERGY -> g;
      case ENTROPY -> (h - g) / at.temperature;
      case INTERNAL_ENERGY -> h - at.pressure * v;
      case HELMHOLTZ_ENERGY -> g - at.pressure * v;
      default ->
          throw new InvalidInputException(
              "There are partial molar and excess values of u, h, s, g and a, and an excess cp; but none of "
                  + property.key());
    };
  }

  private List<SolvedPhase> pureComponents() {
    requirePressure("An excess property");
    PhaseSolver solver = new PhaseSolver(equation);
    List<SolvedPhase> pure = new ArrayList<>();
    for (PureComponent component : equation.components) {
      double[] x = new double[equation.size];
      x[pure.size()] = 1;
      PhasePoint alone = solver.stable(at.temperature, at.pressure, x);
      if (alone == null) {
        throw absent(
            "An excess property", "pure " + component.name() + " has no state at this T and p");
      }
      pure.add(new SolvedPhase(owner, alone, 1, label));
    }
    return pure;
  }
}
