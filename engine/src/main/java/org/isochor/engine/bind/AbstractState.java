package org.isochor.engine.bind;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;

/** What the states of pure fluids and mixtures share: asking for any variable in any unit. */
public abstract class AbstractState implements State {
  protected abstract Substance substance();

  /** Returns a derivative in its SI molar unit, or NaN. */
  protected abstract double derivative(PartialDerivative derivative);

  /** Says why {@link #derivative} is NaN. */
  protected abstract String whyNoDerivative(PartialDerivative derivative);

  @Override
  public final OptionalDouble find(Variable variable) {
    Variables.requireFit(variable, substance());
    double value =
        variable.si() instanceof Property property
            ? find(property).orElse(Double.NaN)
            : derivative((PartialDerivative) variable.si());
    return Double.isNaN(value)
        ? OptionalDouble.empty()
        : OptionalDouble.of(variable.fromSi(value, molarMass()));
  }

  @Override
  public final Optional<String> whyAbsent(Variable variable) {
    if (variable.si() instanceof PartialDerivative derivative) {
      return Double.isNaN(derivative(derivative))
          ? Optional.of(whyNoDerivative(derivative))
          : Optional.empty();
    }
    return whyAbsent((Property) variable.si());
  }

  @Override
  public final double get(Variable variable) {
    return find(variable)
        .orElseThrow(() -> absent(variable.key(), whyAbsent(variable).orElseThrow()));
  }

  /** Returns the failure of asking for something that this state lacks. */
  public final UnavailableException absent(String what, String reason) {
    return new UnavailableException(
        what + " is absent: " + reason, Map.of("T", temperature(), "rho", density()));
  }
}
