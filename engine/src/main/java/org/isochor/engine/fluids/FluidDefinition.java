package org.isochor.engine.fluids;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.IdealGas;
import org.isochor.api.unit.Constants;
import org.isochor.api.unit.Unit;

/** A fluid that the user defines by its constants. */
final class FluidDefinition {
  private static final String EXAMPLE = "Tc=150K,pc=4.8MPa,omega=0,M=40g/mol";
  private static final List<String> REQUIRED = List.of("Tc", "pc", "omega", "M");
  private static final List<String> KEYS =
      List.of("Tc", "pc", "omega", "M", "name", "rhoc", "Zc", "cp0");

  /** In Pa: a tenth of helium-3's, and above any value in bar or psia. */
  private static final double LEAST_BARE_PRESSURE = 1e4;

  private static final double LEAST_HEAT_CAPACITY_OVER_R = 2.49;

  private final Map<String, String> given = new HashMap<>();

  private FluidDefinition(String text) {
    for (String part : text.split(",", -1)) {
      int equals = part.indexOf('=');
      if (equals < 0) {
        throw new InvalidInputException(
            "'"
                + part.strip()
                + "' in the fluid's definition is not NAME=VALUE. Write decimal points, as in "
                + EXAMPLE);
      }
      String key = key(part.substring(0, equals).strip());
      if (given.put(key, part.substring(equals + 1).strip()) != null) {
        throw new InvalidInputException("The fluid's definition gives " + key + " twice");
      }
    }
    List<String> missing = REQUIRED.stream().filter(key -> !given.containsKey(key)).toList();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "The fluid's definition lacks "
              + String.join(", ", missing)
              + ". A full one is "
              + EXAMPLE);
    }
    if (given.containsKey("rhoc") && given.containsKey("Zc")) {
      throw new InvalidInputException("Give the fluid rhoc or Zc, not both: each fixes the other");
    }
  }

  static Fluid read(String text) {
    return new FluidDefinition(text).fluid();
  }

  private Fluid fluid() {
    double mass = value("M", "kg/mol", Double.NaN);
    // A bare number is SI, but M=40 is always a slip for grams.
    if (mass >= 2
        && !Objects.requireNonNull(given.get("M")).toLowerCase(Locale.ROOT).contains("mol")) {
      throw new InvalidInputException(
          "M="
              + given.get("M")
              + " would be in kg/mol. Write its unit, as in M="
              + given.get("M")
              + "g/mol");
    }
    Fluid.Builder fluid = Fluid.builder(name(), mass).source("defined by the user");
    double temperature = value("Tc", "K", mass);
    double pressure = value("pc", "Pa", mass);
    String typed = Objects.requireNonNull(given.get("pc"));
    if (pressure > 0 && pressure < LEAST_BARE_PRESSURE && typed.matches("[\\d.]+")) {
      throw new InvalidInputException(
          "pc=" + typed + " would be in Pa. Write its unit, as in pc=" + typed + "MPa");
    }
    fluid
        .criticalTemperature(temperature)
        .criticalPressure(pressure)
        .acentricFactor(value("omega", "1", mass));
    if (given.containsKey("rhoc")) {
      fluid.criticalDensity(value("rhoc", "mol/m3", mass));
    }
    if (given.containsKey("Zc")) {
      double z = value("Zc", "1", mass);
      if (z <= 0) {
        throw new OutOfDomainException("The fluid's Zc must be above 0, not " + z, 0);
      }
      fluid.criticalDensity(pressure / (z * Constants.GAS_CONSTANT * temperature));
    }
    if (given.containsKey("cp0")) {
      double overR = value("cp0", "J/(mol K)", mass) / Constants.GAS_CONSTANT;
      if (overR < LEAST_HEAT_CAPACITY_OVER_R) {
        throw new OutOfDomainException(
            "The fluid's cp0 must be at least a monatomic gas's 20.8 J/(mol K), not "
                + given.get("cp0"),
            2.5 * Constants.GAS_CONSTANT);
      }
      fluid.idealGas(IdealGas.constant(overR));
    }
    return fluid.build();
  }

  /** Parameter sets and tables go by name, so a bundled fluid's name would bring them along. */
  private String name() {
    String name = given.getOrDefault("name", "custom");
    if (name.isEmpty()
        || name.equalsIgnoreCase(Fluid.REDUCED.name())
        || Catalogue.BUNDLED.identified(name).isPresent()) {
      throw new InvalidInputException(
          "A fluid that you define needs a name of its own, such as my-"
              + (name.isEmpty() ? "fluid" : name)
              + ", not '"
              + name
              + "'");
    }
    return name;
  }

  private double value(String key, String unit, double molarMass) {
    try {
      return Unit.read(Objects.requireNonNull(given.get(key)), Unit.parse(unit), molarMass);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("The fluid's " + key + ": " + e.getMessage(), e);
    }
  }

  private static String key(String written) {
    for (String key : KEYS) {
      if (key.equalsIgnoreCase(written)) {
        return key;
      }
    }
    throw new UnknownNameException("fluid constant", written, KEYS);
  }
}
