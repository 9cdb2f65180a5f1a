package org.isochor.engine.bind.mixture;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BinaryDiagram;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Envelope;
import org.isochor.api.thermo.MixtureCriticalPoint;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.ReferenceState;
import org.isochor.api.thermo.Spinodals;
import org.isochor.api.thermo.Variable;
import org.isochor.engine.bind.MixtureBatch;
import org.isochor.engine.bind.Variables;
import org.isochor.engine.mixture.boundary.QualityFlash;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.MixtureSurface;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.solve.state.ReferenceOffset;
import org.isochor.engine.solve.surface.Domain;
import org.jspecify.annotations.Nullable;

/** The engine's {@link BoundMixture}. Each call works in solvers of its own. */
final class MixtureModel implements BoundMixture {
  final MixtureBinding binding;
  final MixtureEquation equation;
  final ReferenceOffset offset;
  final QualityFlash.Memory qualityLines = new QualityFlash.Memory();
  private final @Nullable ReferenceState reference;
  private final Mixture mixture;
  private volatile @Nullable Feed feed;

  MixtureModel(
      MixtureBinding binding,
      Mixture mixture,
      @Nullable ReferenceState reference,
      ReferenceOffset offset) {
    this.reference = reference;
    this.binding = binding;
    this.mixture = mixture;
    this.offset = offset;
    equation =
        mixture.hasComposition()
            ? binding.equation.forFeed(mixture.moleFractions())
            : binding.equation;
  }

  Feed feed() {
    Feed known = feed;
    if (known == null) {
      known = new Feed(equation, mixture.moleFractions());
      feed = known;
    }
    return known;
  }

  @Override
  public ModelChoice choice() {
    return binding.choice;
  }

  @Override
  public Mixture substance() {
    return mixture;
  }

  /** An equation that is made for one fluid brings its own molar mass. */
  @Override
  public double molarMass() {
    return equation.mean(mixture.moleFractions(), each -> each.equation.fluid.molarMass());
  }

  @Override
  public double gasConstant() {
    return equation.gasConstant;
  }

  @Override
  public List<BoundFluid> components() {
    return binding.components;
  }

  @Override
  public String mixingRule() {
    return binding.rule;
  }

  @Override
  public BinarySet binarySet(int first, int second) {
    if (first == second
        || Math.min(first, second) < 0
        || Math.max(first, second) >= equation.size) {
      throw new InvalidInputException(
          "A pair is two different positions from 0 to %d, not %d and %d"
              .formatted(equation.size - 1, first, second));
    }
    return binding.pairs[first][second];
  }

  @Override
  public List<String> warnings() {
    return binding.warnings;
  }

  @Override
  public BoundMixture withComposition(double... amounts) {
    return new MixtureModel(binding, mixture.byMole(amounts), reference, offset);
  }

  @Override
  public BoundMixture with(Map<String, Double> values) {
    ModelChoice changed = choice();
    for (Map.Entry<String, Double> value : values.entrySet()) {
      changed = changed.with(value.getKey(), value.getValue());
    }
    BoundMixture bound = MixtureBinder.bind(binding.pureBinder, changed, mixture);
    return reference == null ? bound : bound.with(reference);
  }

  @Override
  public BoundMixture with(ReferenceState state) {
    return MixtureReferences.apply(binding, mixture, state);
  }

  @Override
  public double densityLimit(double temperature) {
    require(Property.TEMPERATURE, temperature, Branch.STABLE);
    MixtureSurface surface = equation.newSurface();
    surface.moveTo(temperature, mixture.moleFractions());
    return surface.densityLimit();
  }

  @Override
  public MixtureState state(
      Property first, double firstValue, Property second, double secondValue, Branch branch) {
    MixtureState quick = null;
    if (branch == Branch.LIQUID || branch == Branch.VAPOUR) {
      if (first == Property.TEMPERATURE && second == Property.PRESSURE) {
        quick = BranchState.find(this, firstValue, secondValue, branch);
      } else if (first == Property.PRESSURE && second == Property.TEMPERATURE) {
        quick = BranchState.find(this, secondValue, firstValue, branch);
      }
    }
    return quick != null
        ? quick
        : new StateRequest(this, first, firstValue, second, secondValue, branch).only();
  }

  @Override
  public MixtureState state(
      Variable first, double firstValue, Variable second, double secondValue, Branch branch) {
    return request(first, firstValue, second, secondValue, branch).only();
  }

  @Override
  public List<MixtureState> states(
      Property first, double firstValue, Property second, double secondValue) {
    return new StateRequest(this, first, firstValue, second, secondValue, Branch.STABLE).all();
  }

  @Override
  public List<MixtureState> states(
      Variable first, double firstValue, Variable second, double secondValue) {
    return request(first, firstValue, second, secondValue, Branch.STABLE).all();
  }

  private StateRequest request(
      Variable first, double firstValue, Variable second, double secondValue, Branch branch) {
    return new StateRequest(
        this,
        Variables.given(first, mixture),
        first.toSi(firstValue, molarMass()),
        Variables.given(second, mixture),
        second.toSi(secondValue, molarMass()),
        branch);
  }

  @Override
  public void lnPhi(double temperature, double density, double[] moleFractions, double[] results) {
    FugacityCoefficients.write(this, temperature, density, moleFractions, results);
  }

  @Override
  public Envelope envelope() {
    return new MixtureBoundaries(this).envelope();
  }

  @Override
  public List<MixtureCriticalPoint> criticalPoints() {
    return new MixtureBoundaries(this).criticalPoints();
  }

  @Override
  public MixtureState criticalPoint() {
    return new MixtureBoundaries(this).criticalPoint();
  }

  @Override
  public Spinodals spinodals(double temperature) {
    return new MixtureBoundaries(this).spinodals(temperature);
  }

  @Override
  public List<List<MixtureCriticalPoint>> criticalLines() {
    return new MixtureBoundaries(this).criticalLines();
  }

  @Override
  public BinaryDiagram diagramAtTemperature(double temperature) {
    return new MixtureBoundaries(this).diagram(Property.TEMPERATURE, temperature);
  }

  @Override
  public BinaryDiagram diagramAtPressure(double pressure) {
    return new MixtureBoundaries(this).diagram(Property.PRESSURE, pressure);
  }

  @Override
  public Batch batch(Property first, Property second, Branch branch, List<Property> results) {
    return batch((Variable) first, second, branch, results);
  }

  @Override
  public Batch batch(
      Variable first, Variable second, Branch branch, List<? extends Variable> results) {
    for (Variable variable : results) {
      binding.components.forEach(each -> Variables.requireAvailable(each, variable, false));
    }
    boolean isMixed = mixture.hasComposition() && feed().present.size() > 1;
    return MixtureBatch.of(
        this,
        first,
        second,
        branch,
        results,
        isMixed ? () -> densities(branch == Branch.LIQUID) : null);
  }

  private DoubleBinaryOperator densities(boolean liquid) {
    PhaseSolver solver = new PhaseSolver(feed().equation);
    double[] x = feed().x;
    return (temperature, pressure) -> solver.density(temperature, pressure, x, liquid);
  }

  void require(Property property, double value, Branch branch) {
    Domain.require(equation.components.get(0).equation, property, value, branch);
  }

  @Override
  public String toString() {
    return choice().label() + " for " + mixture.name();
  }
}
