package org.isochor.engine.bind;

import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Variable;
import org.isochor.engine.solve.flash.InputPair;
import org.isochor.engine.solve.state.PartialDerivatives;

/** Checks the variables that a user gives and asks for. */
public final class Variables {
  private Variables() {}

  /** Returns the property that a given variable stands for. */
  public static Property given(Variable variable, Substance substance) {
    requireFit(variable, substance);
    if (variable.si() instanceof Property property) {
      return property;
    }
    throw new InvalidInputException(InputPair.NEEDED + ", not " + variable.key());
  }

  /** Fails if a variable's unit would mislead for a substance. */
  public static void requireFit(Variable variable, Substance substance) {
    if (!isConverted(variable)) {
      return;
    }
    if (substance.isReduced() && !variable.unit().equals(variable.si().unit())) {
      throw new InvalidInputException(
          "Values in reduced units are bare numbers, so there is no " + variable);
    }
    if (substance instanceof Mixture
        && variable.si() == Property.QUALITY
        && variable.unit().matches(".*(g|lbm?\\b).*")
        && !variable.unit().contains("mol")) {
      throw new InvalidInputException("A mixture's quality is by mole, and not by mass");
    }
  }

  static boolean isConverted(Variable variable) {
    return !(variable instanceof Property || variable instanceof PartialDerivative);
  }

  /** Fails if an equation has a variable at no state. */
  public static void requireAvailable(BoundFluid fluid, Variable variable, boolean anchored) {
    BoundModel model = (BoundModel) fluid;
    String lack =
        variable.si() instanceof Property property
            ? model.whyUnavailable(property, anchored)
            : PartialDerivatives.whyUnavailable(model.equation, (PartialDerivative) variable.si());
    if (lack != null) {
      throw new UnavailableException(variable.key() + " is absent: " + lack, Map.of());
    }
  }
}
