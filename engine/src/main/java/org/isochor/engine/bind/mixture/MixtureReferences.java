package org.isochor.engine.bind.mixture;

import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.ReferenceState;
import org.isochor.api.thermo.State;
import org.isochor.engine.solve.state.NamedReference;
import org.isochor.engine.solve.state.ReferenceOffset;

/** Fixes a mixture's zero of enthalpy and entropy. By default each component keeps its own. */
final class MixtureReferences {
  private MixtureReferences() {}

  static BoundMixture apply(MixtureBinding binding, Mixture mixture, ReferenceState reference) {
    binding.require(Property.ENTHALPY);
    if (reference.equals(ReferenceState.IDEAL_GAS)) {
      return MixtureBinder.bind(
          (choice, fluid) -> binding.pureBinder.apply(choice, fluid).with(reference),
          binding.choice,
          mixture);
    }
    MixtureModel own = new MixtureModel(binding, mixture, null, ReferenceOffset.NONE);
    ReferenceState.Anchor wanted = reference.anchor().orElseGet(() -> named(own, reference));
    State given = wanted.state();
    State state =
        given instanceof SolvedMixture solved && solved.owner.equals(own)
            ? given
            : own.state(
                Property.TEMPERATURE, given.temperature(), Property.DENSITY, given.density());
    ReferenceOffset offset =
        new ReferenceOffset(
            wanted.enthalpy() - state.get(Property.ENTHALPY),
            wanted.entropy() - state.get(Property.ENTROPY),
            Double.NaN);
    return new MixtureModel(binding, mixture, reference, offset);
  }

  private static ReferenceState.Anchor named(MixtureModel own, ReferenceState reference) {
    NamedReference named = NamedReference.of(reference);
    try {
      return new ReferenceState.Anchor(
          own.state(named.given(), named.value(), Property.QUALITY, 0),
          named.enthalpy() * own.molarMass(),
          named.entropy() * own.molarMass());
    } catch (NoSuchStateException e) {
      throw NamedReference.missing(reference, e);
    }
  }
}
