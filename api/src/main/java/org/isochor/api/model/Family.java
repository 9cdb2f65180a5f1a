package org.isochor.api.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.isochor.api.error.MissingParametersException;

/**
 * The equations of a model that has one for each fluid. Each is made once, and so compiled once.
 */
final class Family {
  private final Function<Fluid, Optional<Model>> equations;
  private final Map<Fluid, Optional<Model>> made = new WeakHashMap<>();

  Family(Function<Fluid, Optional<Model>> equations) {
    this.equations = equations;
  }

  synchronized Model member(String id, Fluid fluid) {
    Optional<Model> member = made.computeIfAbsent(fluid, equations);
    if (member.isEmpty()) {
      throw new MissingParametersException(id + " has no equation for " + fluid.name(), List.of());
    }
    return member.get();
  }
}
