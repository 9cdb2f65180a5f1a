package org.isochor.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.ReferenceState;
import org.isochor.api.thermo.State;
import org.isochor.app.cli.input.Assignment;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.input.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sets the zero of enthalpy and entropy. */
final class ReferenceOption {
  private static final String EXAMPLE = "T=120K,p=2MPa,h=0,s=0";
  private static final List<ReferenceState> NAMED =
      List.of(
          ReferenceState.IDEAL_GAS, ReferenceState.IIR, ReferenceState.ASHRAE, ReferenceState.NBP);

  @Option(
      names = "--reference",
      paramLabel = "STATE",
      order = 20,
      description =
          "The zero of h and s: ideal-gas, IIR, ASHRAE, NBP, or a state with its values, as in "
              + EXAMPLE
              + ". The last also anchors a model that has no ideal-gas limit.")
  private @Nullable String reference;

  /** Does as {@link #applyTo}, but by default sets one zero for all, since a file has its own. */
  BoundFluid applyInCommon(BoundFluid bound) {
    if (reference != null) {
      return applyTo(bound);
    }
    try {
      return bound.with(ReferenceState.IDEAL_GAS);
    } catch (IsochorException hasNoIdealGas) {
      return bound;
    }
  }

  BoundFluid applyTo(BoundFluid bound) {
    return (BoundFluid) applyTo((BoundSubstance) bound);
  }

  /** Returns whether the zero is fixed at a state, which differs with a mixture's composition. */
  boolean isAtAState() {
    return reference != null && !reference.equalsIgnoreCase(ReferenceState.IDEAL_GAS.toString());
  }

  BoundSubstance applyTo(BoundSubstance bound) {
    if (reference == null) {
      return bound;
    }
    if (!reference.contains("=")) {
      return bound.with(Names.pick("reference state", reference, NAMED, ReferenceState::toString));
    }
    Map<Property, Double> given = new LinkedHashMap<>();
    Values values = new Values(bound.substance());
    Assignment.parseProperties(
            List.of(reference.split(",", -1)), Assignment.STATE_VARIABLES, EXAMPLE)
        .forEach((property, text) -> given.put(property, values.one(property, text)));
    Double enthalpy = given.remove(Property.ENTHALPY);
    Double entropy = given.remove(Property.ENTROPY);
    if (enthalpy == null
        || entropy == null
        || given.size() != 2
        || given.containsKey(Property.INTERNAL_ENERGY)) {
      throw new InvalidInputException(
          "--reference needs two of T, p, rho and quality, with the h and s there: " + EXAMPLE);
    }
    List<Map.Entry<Property, Double>> pair = List.copyOf(given.entrySet());
    State anchor =
        bound.state(
            pair.get(0).getKey(),
            pair.get(0).getValue(),
            pair.get(1).getKey(),
            pair.get(1).getValue());
    return bound.with(ReferenceState.at(anchor, enthalpy, entropy));
  }
}
