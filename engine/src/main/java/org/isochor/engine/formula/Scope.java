package org.isochor.engine.formula;

import java.util.HashMap;
import java.util.Map;

/**
 * Where a formula is being expanded.
 *
 * @param locals the arguments and the variables of the loops around it
 * @param nesting how deep the statements that led here are nested
 * @param passes how often the loops around it are taken to repeat it when the model is evaluated
 */
record Scope(Map<String, Value> locals, int nesting, double passes) {
  static Scope top(int nesting) {
    return new Scope(Map.of(), nesting, 1);
  }

  Scope with(String name, Value value) {
    Map<String, Value> more = new HashMap<>(locals);
    more.put(name, value);
    return new Scope(more, nesting, passes);
  }

  Scope repeated(int times) {
    return new Scope(locals, nesting, passes * times);
  }
}
