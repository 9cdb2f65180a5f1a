package org.isochor.engine.bind;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.isochor.api.error.InvalidInputException;

/** The value of each symbol of one model or formula. */
final class Values implements ToDoubleFunction<String> {
  private final String owner;
  private final Map<String, Double> byName;

  Values(String owner, Map<String, Double> byName) {
    this.owner = owner;
    this.byName = byName;
  }

  @Override
  public double applyAsDouble(String name) {
    Double value = byName.get(name);
    if (value == null) {
      throw new InvalidInputException(
          owner + " uses the symbol '" + name + "', which it does not declare as a parameter");
    }
    return value;
  }
}
