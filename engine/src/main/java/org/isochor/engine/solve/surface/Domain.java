package org.isochor.engine.solve.surface;

import java.util.Map;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;

/** Refuses input at which no equation, or not this one, is defined. */
public final class Domain {
  private Domain() {}

  public static void requirePositive(Equation equation, Property property, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw refusal(
          equation,
          property,
          value,
          "a finite number above " + equation.messages.amount(property, 0),
          0);
    }
  }

  public static void require(Equation equation, Property property, double value, Branch branch) {
    if (property == Property.TEMPERATURE || property == Property.DENSITY) {
      requirePositive(equation, property, value);
    } else if (property == Property.QUALITY && !(value >= 0 && value <= 1)) {
      throw refusal(equation, property, value, "between 0 and 1", value > 1 ? 1 : 0);
    } else if (property == Property.PRESSURE && branch != Branch.LIQUID && !(value > 0)) {
      String tension = value < 0 ? " (for a liquid under tension, name the liquid phase)" : "";
      throw refusal(
          equation, property, value, "above " + equation.messages.amount(property, 0) + tension, 0);
    } else if (!Double.isFinite(value)) {
      throw refusal(equation, property, value, "a finite number", Double.MAX_VALUE);
    }
  }

  public static OutOfDomainException tooDense(
      Equation equation, double temperature, double density) {
    return tooDense(equation.messages, temperature, density, equation.densityLimit(temperature));
  }

  public static OutOfDomainException tooDense(
      Messages messages, double temperature, double density, double limit) {
    return new OutOfDomainException(
        messages.given(Property.DENSITY, density)
            + " is not below the density limit of "
            + messages.subject()
            + ", which is "
            + messages.amount(Property.DENSITY, limit)
            + " at "
            + messages.given(Property.TEMPERATURE, temperature),
        limit);
  }

  /** Returns the failure for a state at which the arithmetic has no finite result. */
  public static CalculationException undefined(
      Equation equation, double temperature, double density) {
    Messages messages = equation.messages;
    return new CalculationException(
        "The equation of "
            + messages.subject()
            + " is not finite at "
            + messages.given(Property.TEMPERATURE, temperature)
            + ", "
            + messages.given(Property.DENSITY, density),
        Map.of("T", temperature, "rho", density));
  }

  private static OutOfDomainException refusal(
      Equation equation, Property property, double value, String rule, double limit) {
    return new OutOfDomainException(
        equation.messages.given(property, value) + " is impossible: it must be " + rule, limit);
  }
}
