package org.isochor.app.cli.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Variable;

/** Finds one of a fixed set of things by its name. */
public final class Names {
  private Names() {}

  /** Returns the choice with that key in any letter case, or fails naming the near matches. */
  public static <T> T pick(String kind, String name, List<T> choices, Function<T, String> key) {
    for (T choice : choices) {
      if (key.apply(choice).equalsIgnoreCase(name)) {
        return choice;
      }
    }
    throw new UnknownNameException(kind, name, choices.stream().map(key).toList());
  }

  public static <E extends Enum<E>> E pick(String kind, String name, E[] constants) {
    return pick(kind, name, List.of(constants), Names::key);
  }

  /** Returns the property with that key, or with that name in words, in any letter case. */
  public static Optional<Property> property(String name) {
    String wanted = name.equalsIgnoreCase("Q") ? Property.QUALITY.key() : name;
    for (Property property : Property.values()) {
      if (property.key().equalsIgnoreCase(wanted) || property.name().equalsIgnoreCase(wanted)) {
        return Optional.of(property);
      }
    }
    return Optional.empty();
  }

  /** Returns the derivative with that key, or else the property; nothing if there is no such. */
  public static Optional<? extends Variable> variable(String name) {
    return name.contains("/") || name.contains("@")
        ? Optional.of(Variable.ofKey(name))
        : property(name);
  }

  /** Returns a constant's name on the command line and in JSON. */
  public static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
