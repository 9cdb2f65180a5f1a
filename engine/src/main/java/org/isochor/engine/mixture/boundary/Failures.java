package org.isochor.engine.mixture.boundary;

import java.util.Map;
import org.isochor.api.error.CalculationException;
import org.isochor.api.thermo.Property;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.solve.surface.Messages;

/** The words that the errors and warnings of this package share. */
final class Failures {
  private Failures() {}

  static CalculationException notFinite(
      MixtureEquation equation, double temperature, double density) {
    Messages messages = equation.messages;
    return new CalculationException(
        "The equation of %s is not finite at %s, %s"
            .formatted(
                messages.subject(),
                messages.given(Property.TEMPERATURE, temperature),
                messages.given(Property.DENSITY, density)),
        Map.of("T", temperature, "rho", density));
  }

  static CalculationException unconverged(MixtureEquation equation, Node near) {
    return new CalculationException(
        "A phase boundary of %s did not converge near %s"
            .formatted(equation.messages.subject(), where(equation, near)),
        Map.of("T", near.temperature(), "p", near.pressure()));
  }

  private static String where(MixtureEquation equation, Node node) {
    return equation.messages.given(Property.TEMPERATURE, node.temperature())
        + ", "
        + equation.messages.given(Property.PRESSURE, node.pressure());
  }

  /** Says why a curve ends before it closes; "The envelope" is a subject. */
  static String cutOff(String subject, MixtureEquation equation, Trace trace) {
    String how =
        switch (trace.end()) {
          case HIGH_PRESSURE -> " is open, and is cut off at the highest pressure traced: ";
          case COLD -> " is cut off at the lowest temperature traced: ";
          case LOW_PRESSURE -> " is cut off at the lowest pressure traced: ";
          default -> " is incomplete: it could not be followed beyond ";
        };
    return subject + how + where(equation, trace.last());
  }
}
