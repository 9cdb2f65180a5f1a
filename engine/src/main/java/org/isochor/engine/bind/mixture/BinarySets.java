package org.isochor.engine.bind.mixture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.MultiFluid;
import org.isochor.api.model.Parameter;

/** Turns round, completes and checks the values of a pair. */
final class BinarySets {
  private BinarySets() {}

  static double defaultOf(Parameter binary) {
    return binary.defaultValue().map(Expr::value).orElse(0.0);
  }

  /** Returns the values for the other order of the fluids; the set itself if they are the same. */
  static BinarySet swapped(BinarySet set, List<Parameter> parameters) {
    Map<String, Double> values = new LinkedHashMap<>(set.values());
    for (Parameter parameter : parameters) {
      values.computeIfPresent(parameter.name(), (name, value) -> parameter.forSwappedPair(value));
    }
    return values.equals(set.values())
        ? set
        : new BinarySet(
            set.second(), set.first(), values, set.source(), set.fitted(), set.isEstimated());
  }

  /** Returns a user's set, with the published values of the parameters that it leaves out. */
  static BinarySet completed(BinarySet own, BinarySet published) {
    Map<String, Double> values = new LinkedHashMap<>(published.values());
    values.putAll(own.values());
    return values.size() == own.values().size()
        ? own
        : new BinarySet(
            own.first(),
            own.second(),
            values,
            (own.source().isEmpty() ? "no source given" : own.source()) + "; " + published.source(),
            own.fitted());
  }

  /** Refuses a weight that would have no effect. */
  static void requireDeparture(MultiFluid form, BinarySet set, Fluid first, Fluid second) {
    if (set.values().getOrDefault("F", 0.0) != 0
        && form.departure(first, second, Expr.RHO, Expr.T).isEmpty()) {
      throw new InvalidInputException(
          "F must be 0 for %s + %s, because the pair has no departure function"
              .formatted(first, second));
    }
  }
}
