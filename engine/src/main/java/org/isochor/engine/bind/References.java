package org.isochor.engine.bind;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.ReferenceState;
import org.isochor.api.thermo.State;
import org.isochor.engine.solve.flash.InputPair;
import org.isochor.engine.solve.saturation.Coexistence;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.state.NamedReference;
import org.isochor.engine.solve.state.Properties;
import org.isochor.engine.solve.state.ReferenceOffset;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Availability;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.Messages;
import org.jspecify.annotations.Nullable;

/** Fixes the zero of energy and entropy, and gives the differences that need none. */
final class References {
  private static final Set<Property> ENERGIES =
      EnumSet.of(
          Property.INTERNAL_ENERGY,
          Property.ENTHALPY,
          Property.ENTROPY,
          Property.GIBBS_ENERGY,
          Property.HELMHOLTZ_ENERGY);

  private References() {}

  /** Takes null for the fluid's default. */
  static ReferenceOffset offset(BoundModel fluid, @Nullable ReferenceState reference) {
    if (reference == null || reference.equals(ReferenceState.IDEAL_GAS)) {
      return ReferenceOffset.ofIdealGas(fluid.equation, reference == null);
    }
    if (reference.anchor().isPresent()) {
      ReferenceState.Anchor anchor = reference.anchor().get();
      return ReferenceOffset.at(
          fluid.equation, solutionOf(fluid, anchor.state()), anchor.enthalpy(), anchor.entropy());
    }
    if (fluid.fluid().isReduced()) {
      throw new InvalidInputException(
          "The "
              + reference
              + " reference state is in SI units, and has no meaning for the reduced fluid");
    }
    NamedReference named = NamedReference.of(reference);
    double mass = fluid.molarMass();
    try {
      SaturationSolver saturation = fluid.newSaturationSolver();
      Coexistence state =
          named.given() == Property.PRESSURE
              ? saturation.atPressure(named.value())
              : saturation.atTemperature(named.value());
      return ReferenceOffset.at(
          fluid.equation,
          new Solution().saturated(state, 0),
          named.enthalpy() * mass,
          named.entropy() * mass);
    } catch (NoSuchStateException e) {
      throw NamedReference.missing(reference, e);
    }
  }

  static double isothermalChange(BoundModel fluid, Property property, State from, State to) {
    Equation equation = fluid.equation;
    if (!ENERGIES.contains(property)) {
      throw new InvalidInputException(
          "An isothermal change is one of u, h, s, g or a, not of " + property.key());
    }
    if (Math.abs(from.temperature() - to.temperature())
        > ReferenceOffset.SAME_ISOTHERM_TOLERANCE * to.temperature()) {
      throw new InvalidInputException(
          "An isothermal change needs two states at one temperature, not "
              + Messages.number(from.temperature())
              + " and "
              + equation.messages.amount(Property.TEMPERATURE, to.temperature()));
    }
    boolean free = property == Property.GIBBS_ENERGY || property == Property.HELMHOLTZ_ENERGY;
    String lack = free ? null : Availability.whyUnavailable(equation, property, true);
    if (lack != null) {
      throw new UnavailableException(
          "The change in " + property.key() + " is not known: " + lack,
          Map.of("T", to.temperature()));
    }
    Properties properties = new Properties(equation, ReferenceOffset.NONE);
    double start = properties.load(solutionOf(fluid, from)).value(property);
    return properties.load(solutionOf(fluid, to)).value(property) - start;
  }

  /** Returns where a state lies; one from another equation is found again by T and rho. */
  @SuppressWarnings("ReferenceEquality")
  private static Solution solutionOf(BoundModel fluid, State state) {
    if (state instanceof SolvedState own && own.owner.diagram == fluid.diagram) {
      return own.solution;
    }
    if (state instanceof SolvedState other
        && !other.owner.fluid().name().equals(fluid.fluid().name())) {
      throw new InvalidInputException(
          "That state is one of "
              + other.owner.fluid().name()
              + ", not of "
              + fluid.fluid().name());
    }
    InputPair pair =
        new InputPair(
            Property.TEMPERATURE,
            Property.DENSITY,
            state.phase() == Phase.TWO_PHASE ? Branch.STABLE : Branch.HOMOGENEOUS);
    return fluid.newSolver().solve(pair, state.temperature(), state.density());
  }
}
