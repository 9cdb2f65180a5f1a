package org.isochor.engine.bind.mixture;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.mixture.flash.Equilibrium;
import org.isochor.engine.mixture.flash.EquilibriumTangents;
import org.isochor.engine.mixture.flash.PhaseLabels;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.solve.state.TangentPlane;
import org.jspecify.annotations.Nullable;

/** The engine's {@link MixtureState}. */
final class SolvedMixture extends MixedState implements MixtureState {
  private final Equilibrium state;
  private final Map<Property, Double> given;
  private final Branch branch;
  private final List<MixturePhase> phases;
  private final double quality;

  /** Only read once it is filled, so threads may share it. */
  private volatile @Nullable TangentPlane ofEquilibrium;

  /**
   * Takes phases that have every component in them.
   *
   * @param given values that are returned as they were given, to the last bit
   * @param label the name of a single phase, if it is known better than by the usual convention
   */
  SolvedMixture(
      MixtureModel owner,
      Equilibrium state,
      Map<Property, Double> given,
      Branch branch,
      @Nullable Phase label) {
    super(owner);
    this.state = state;
    this.given = given;
    this.branch = branch;
    int vapour = state.size() == 1 ? -1 : PhaseLabels.vapour(owner.equation, state.phases);
    List<MixturePhase> named = new ArrayList<>();
    for (int j = 0; j < state.size(); j++) {
      PhasePoint point = state.phases.get(j);
      Phase own = state.size() > 1 ? (j == vapour ? Phase.VAPOUR : Phase.LIQUID) : label;
      named.add(
          new SolvedPhase(
              owner,
              point,
              state.fraction(j),
              own != null ? own : PhaseLabels.alone(owner.equation, point)));
    }
    phases = List.copyOf(named);
    quality = vapour < 0 ? Double.NaN : state.fraction(vapour);
  }

  @Override
  public List<MixturePhase> phases() {
    return phases;
  }

  /** Returns the one phase that holds everything, if there is one, as at a bubble point. */
  private @Nullable SolvedPhase whole() {
    SolvedPhase whole = null;
    for (MixturePhase phase : phases) {
      if (phase.fraction() > 0) {
        if (whole != null) {
          return null;
        }
        whole = (SolvedPhase) phase;
      }
    }
    return whole;
  }

  @Override
  public Phase phase() {
    SolvedPhase whole = whole();
    long filled = phases.stream().filter(phase -> phase.fraction() > 0).count();
    return whole != null ? whole.phase() : filled == 2 ? Phase.TWO_PHASE : Phase.MULTIPHASE;
  }

  @Override
  double value(Property property) {
    Double known = given.get(property);
    if (known != null || property == Property.QUALITY) {
      return known != null ? known : quality;
    }
    SolvedPhase whole = whole();
    if (whole != null) {
      return whole.value(property);
    }
    return switch (property) {
      case TEMPERATURE -> state.temperature();
      case PRESSURE -> state.pressure();
      case DENSITY -> 1 / state.volume();
      case VOLUME -> state.volume();
      case COMPRESSIBILITY_FACTOR,
          INTERNAL_ENERGY,
          ENTHALPY,
          ENTROPY,
          GIBBS_ENERGY,
          HELMHOLTZ_ENERGY ->
          phases.stream()
              .mapToDouble(phase -> phase.fraction() * ((SolvedPhase) phase).value(property))
              .sum();
      default -> Double.NaN;
    };
  }

  @Override
  String whyUndefined(Property property) {
    SolvedPhase whole = whole();
    if (property == Property.QUALITY) {
      return phases.size() == 1 ? "the state is one phase" : "all the phases are liquid";
    }
    return whole != null
        ? whole.whyUndefined(property)
        : "it is not defined in several phases; ask one of them";
  }

  @Override
  @Nullable TangentPlane tangentPlane(PartialDerivative derivative) {
    SolvedPhase whole = whole();
    boolean needsQuality = derivative.involves(Property.QUALITY);
    if (needsQuality && Double.isNaN(quality)) {
      return null;
    }
    if (whole != null && !needsQuality) {
      return whole.tangentPlane(derivative);
    }
    TangentPlane known = ofEquilibrium;
    if (known == null) {
      known = new TangentPlane().at(state.pressure(), 1 / state.volume(), value(Property.ENTROPY));
      EquilibriumTangents.fill(
          known, owner.equation, state, PhaseLabels.vapour(owner.equation, state.phases));
      ofEquilibrium = known;
    }
    return known;
  }

  @Override
  public double molarMass() {
    return owner.molarMass();
  }

  @Override
  public List<String> warnings() {
    Set<String> all = new LinkedHashSet<>(owner.warnings());
    all.addAll(MixtureWarnings.ofKijSlopes(owner, temperature()));
    phases.forEach(phase -> all.addAll(phase.warnings()));
    if (branch != Branch.STABLE) {
      all.add("The mixture was taken as one phase, which may not be the equilibrium state here");
    }
    return List.copyOf(all);
  }

  @Override
  public List<String> warnings(Property property) {
    Set<String> all = new LinkedHashSet<>();
    for (MixturePhase phase : phases) {
      all.addAll(phase.warnings(property));
    }
    return List.copyOf(all);
  }
}
