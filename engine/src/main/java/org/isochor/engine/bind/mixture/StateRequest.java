package org.isochor.engine.bind.mixture;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.isochor.api.error.AmbiguousStateException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.isochor.engine.mixture.boundary.QualityFlash;
import org.isochor.engine.mixture.flash.Equilibrium;
import org.isochor.engine.mixture.flash.MixtureFlash;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.solve.flash.InputPair;
import org.isochor.engine.solve.surface.Availability;
import org.isochor.engine.solve.surface.Domain;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.Messages;

/** Two given properties: checks them, and takes them to the solver that suits them. */
final class StateRequest {
  private final MixtureModel owner;
  private final Messages messages;
  private final InputPair pair;
  private final double first;
  private final double second;
  private final Feed feed;
  private final Map<Property, Double> given = new EnumMap<>(Property.class);

  StateRequest(
      MixtureModel owner,
      Property one,
      double oneValue,
      Property other,
      double otherValue,
      Branch branch) {
    this.owner = owner;
    messages = owner.equation.messages;
    pair = new InputPair(one, other, branch);
    Equation any = owner.equation.components.get(0).equation;
    double ofOne = InputPair.forSolver(any, one, oneValue);
    double ofOther = InputPair.forSolver(any, other, otherValue);
    first = pair.isSwapped ? ofOther : ofOne;
    second = pair.isSwapped ? ofOne : ofOther;
    given.put(pair.first, first);
    given.put(pair.second, second);
    feed = owner.feed();
    requireOffered();
    given.forEach(this::requirePossible);
    // A volume comes back as it was given, too.
    given.put(one, oneValue);
    given.put(other, otherValue);
  }

  private void requireOffered() {
    boolean byTemperatureOrPressure =
        pair.first == Property.TEMPERATURE || pair.first == Property.PRESSURE;
    if (pair.is(Property.TEMPERATURE, Property.ENTHALPY)
        || pair.is(Property.TEMPERATURE, Property.INTERNAL_ENERGY)) {
      throw new InvalidInputException(
          "T and "
              + pair.second.key()
              + " often fit several states of a mixture: give p, rho or s with either");
    }
    if (given.containsKey(Property.QUALITY) && !byTemperatureOrPressure) {
      throw new InvalidInputException("For a mixture, give a quality together with T or p");
    }
  }

  private void requirePossible(Property property, double value) {
    if (property == Property.PRESSURE && value <= 0) {
      throw new OutOfDomainException(
          messages.given(property, value) + " is impossible: a mixture's pressure must be above 0",
          0);
    }
    owner.require(property, value, pair.branch);
    owner.binding.require(property);
    if (pair.is(Property.TEMPERATURE, Property.DENSITY) && second >= owner.densityLimit(first)) {
      throw Domain.tooDense(messages, first, second, owner.densityLimit(first));
    }
  }

  SolvedMixture only() {
    List<SolvedMixture> states = solve();
    if (states.size() == 1) {
      return states.get(0);
    }
    Property free = pair.first == Property.TEMPERATURE ? Property.PRESSURE : Property.TEMPERATURE;
    throw new AmbiguousStateException(
        "%s has %d states with %s and %s, at %s. Ask for all of them, or give %s instead of the quality"
            .formatted(
                messages.subject(),
                states.size(),
                messages.given(pair.first, first),
                messages.given(pair.second, second),
                states.stream()
                    .map(state -> messages.given(free, state.get(free)))
                    .collect(Collectors.joining(" and ")),
                free.key()),
        Map.of(pair.first.key(), first, pair.second.key(), second));
  }

  List<MixtureState> all() {
    try {
      return List.copyOf(solve());
    } catch (NoSuchStateException e) {
      return List.of();
    }
  }

  /** Returns at least one state, or throws a {@code NoSuchStateException} that says why not. */
  private List<SolvedMixture> solve() {
    double ownFirst = withoutOffset(pair.first, first);
    double ownSecond = withoutOffset(pair.second, second);
    if (feed.present.size() == 1) {
      return List.of(pure(ownFirst, ownSecond));
    }
    PhaseSolver solver = feed.equation.solvers.take();
    List<Equilibrium> states =
        pair.second == Property.QUALITY
            ? new QualityFlash(solver, feed.x, pair.first, first, second).solve(owner.qualityLines)
            : List.of(
                new MixtureFlash(solver, feed.x, pair.branch)
                    .solve(pair.first, ownFirst, pair.second, ownSecond));
    feed.equation.solvers.giveBack(solver);
    return states.size() == 1
        ? List.of(solved(states.get(0)))
        : states.stream().map(this::solved).toList();
  }

  private SolvedMixture solved(Equilibrium state) {
    return new SolvedMixture(owner, feed.widened(state), given, pair.branch, null);
  }

  private double withoutOffset(Property property, double value) {
    return Availability.isCaloric(property) ? value - owner.offset.of(property) : value;
  }

  /** One component alone boils at one temperature, which its own solvers know best. */
  private SolvedMixture pure(double ownFirst, double ownSecond) {
    BoundFluid fluid = owner.components().get(feed.present.get(0));
    State state = fluid.state(pair.first, ownFirst, pair.second, ownSecond, pair.branch);
    DoubleFunction<PhasePoint> phase =
        density -> feed.widened(state.temperature(), state.pressure(), density, new double[] {1});
    OptionalDouble quality = state.find(Property.QUALITY);
    Saturation saturation =
        quality.isEmpty() ? null : fluid.saturationAtTemperature(state.temperature());
    if (saturation == null || saturation.liquidDensity() == saturation.vapourDensity()) {
      return new SolvedMixture(
          owner, Equilibrium.of(phase.apply(state.density())), given, pair.branch, state.phase());
    }
    Equilibrium both =
        new Equilibrium(
            List.of(
                phase.apply(saturation.vapourDensity()), phase.apply(saturation.liquidDensity())),
            new double[] {quality.getAsDouble(), 1 - quality.getAsDouble()});
    return new SolvedMixture(owner, both, given, pair.branch, null);
  }
}
