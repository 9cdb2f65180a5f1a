package org.isochor.engine.solve.warning;

import java.util.List;
import java.util.Optional;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Glide;
import org.isochor.api.model.IdealGas;
import org.isochor.api.model.MeltingLine;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.Messages;

/** Warns of what the fluid is known to do, and no equation of one fluid phase can show. */
public final class FluidWarnings {
  /** A melting temperature that was printed to six digits and typed back is on the line. */
  private static final double MELTING_TOLERANCE = 5e-6;

  private final Equation equation;
  private final Fluid fluid;
  private final Messages messages;
  private final double temperature;
  private final double pressure;
  private final boolean saturated;

  FluidWarnings(Equation equation, double temperature, double pressure, boolean saturated) {
    this.equation = equation;
    this.temperature = temperature;
    this.pressure = pressure;
    this.saturated = saturated;
    fluid = equation.fluid;
    messages = equation.messages;
  }

  void addTo(List<String> warnings) {
    // The saturation curve meets the melting line at the triple point, where the range ends.
    if (!saturated) {
      solid(fluid, temperature, pressure, messages)
          .ifPresent(
              text -> warnings.add(text + ". The values are those of the supercooled fluid"));
    }
    fluid.glide().flatMap(this::inGlide).ifPresent(warnings::add);
    if (equation.hasCalorics()) {
      fluid.idealGas().flatMap(this::extrapolated).ifPresent(warnings::add);
    }
  }

  /** Says that a pure fluid is solid at a state, if its melting line shows that. */
  public static Optional<String> solid(
      Fluid fluid, double temperature, double pressure, Messages messages) {
    MeltingLine line = fluid.meltingLine().orElse(null);
    if (line == null || !line.isSolid(temperature * (1 + MELTING_TOLERANCE), pressure)) {
      return Optional.empty();
    }
    double end = line.highestPressure();
    return Optional.of(
        "%s is solid at %s and %s: at that pressure it melts %s %s"
            .formatted(
                fluid.name(),
                messages.given(Property.TEMPERATURE, temperature),
                messages.given(Property.PRESSURE, pressure),
                pressure > end ? "above" : "at",
                messages.amount(
                    Property.TEMPERATURE,
                    line.temperature(Math.min(pressure, end)).orElse(Double.NaN))));
  }

  private Optional<String> inGlide(Glide glide) {
    double bubble = equation.ofTemperature(glide.bubblePressure()).applyAsDouble(temperature);
    double dew = equation.ofTemperature(glide.dewPressure()).applyAsDouble(temperature);
    if (!saturated && !(pressure >= dew && pressure <= bubble)) {
      return Optional.empty();
    }
    String blend = fluid.name() + " is a blend that is treated as one substance";
    if (!(bubble > dew)) {
      return Optional.of(blend + ", so its bubble and dew points are not told apart");
    }
    return Optional.of(
        "%s: at %s it really has two phases from its bubble pressure, %s, down to its dew pressure, %s"
            .formatted(
                blend,
                messages.given(Property.TEMPERATURE, temperature),
                messages.amount(Property.PRESSURE, bubble),
                messages.amount(Property.PRESSURE, dew)));
  }

  private Optional<String> extrapolated(IdealGas gas) {
    Range known = gas.range();
    double lowest = known.get(Bound.MIN_TEMPERATURE);
    // A state below the triple point has its warning already.
    if (known.containsTemperature(temperature)
        || (temperature < lowest && !equation.range.containsTemperature(temperature))) {
      return Optional.empty();
    }
    return Optional.of(
        "%s is outside the table of the ideal-gas heat capacity of %s (%s to %s), so energies, entropy, heat capacities and the speed of sound are extrapolated"
            .formatted(
                messages.given(Property.TEMPERATURE, temperature),
                fluid.name(),
                Messages.number(lowest),
                messages.amount(Property.TEMPERATURE, known.get(Bound.MAX_TEMPERATURE))));
  }
}
