package org.isochor.engine.bind.mixture;

import java.util.List;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.solve.state.TangentPlane;
import org.jspecify.annotations.Nullable;

/**
 * A named phase at T and p, of which only the density is known yet. Its fugacities cost more than
 * that, so the whole state is made when something first needs it.
 */
final class BranchState extends MixedState implements MixtureState {
  private final double temperature;
  private final double pressure;
  private final double density;
  private final Branch branch;

  /** Threads may race to fill it; each would store an equal state. */
  private volatile @Nullable SolvedMixture whole;

  private BranchState(
      MixtureModel owner, double temperature, double pressure, double density, Branch branch) {
    super(owner);
    this.temperature = temperature;
    this.pressure = pressure;
    this.density = density;
    this.branch = branch;
  }

  /** Returns null for anything out of the ordinary, which a {@link StateRequest} then explains. */
  static @Nullable BranchState find(
      MixtureModel owner, double temperature, double pressure, Branch branch) {
    Feed feed = owner.feed();
    if (feed.present.size() == 1
        || !(temperature > 0 && pressure > 0 && Double.isFinite(temperature + pressure))) {
      return null;
    }
    PhaseSolver solver = feed.equation.solvers.take();
    double density = solver.density(temperature, pressure, feed.x, branch == Branch.LIQUID);
    feed.equation.solvers.giveBack(solver);
    return density > 0 ? new BranchState(owner, temperature, pressure, density, branch) : null;
  }

  private SolvedMixture whole() {
    SolvedMixture known = whole;
    if (known == null) {
      known =
          new StateRequest(
                  owner, Property.TEMPERATURE, temperature, Property.PRESSURE, pressure, branch)
              .only();
      whole = known;
    }
    return known;
  }

  @Override
  double value(Property property) {
    return switch (property) {
      case TEMPERATURE -> temperature;
      case PRESSURE -> pressure;
      case DENSITY -> density;
      case COMPRESSIBILITY_FACTOR -> pressure / (density * (owner.gasConstant() * temperature));
      default -> whole().value(property);
    };
  }

  @Override
  String whyUndefined(Property property) {
    return whole().whyUndefined(property);
  }

  @Override
  @Nullable TangentPlane tangentPlane(PartialDerivative derivative) {
    return whole().tangentPlane(derivative);
  }

  @Override
  public List<MixturePhase> phases() {
    return whole().phases();
  }

  @Override
  public Phase phase() {
    return whole().phase();
  }

  @Override
  public double molarMass() {
    return owner.molarMass();
  }

  @Override
  public List<String> warnings() {
    return whole().warnings();
  }

  @Override
  public List<String> warnings(Property property) {
    return whole().warnings(property);
  }
}
