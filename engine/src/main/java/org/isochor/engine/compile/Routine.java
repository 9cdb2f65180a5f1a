package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Steps that run in order, cut into methods small enough for HotSpot to compile. */
final class Routine {
  /** One generated method. */
  static final class Method {
    final String name;
    final Set<Node> steps = new LinkedHashSet<>();

    /** What the method must leave in the work array, by slot. */
    final Map<Integer, Node> stores = new LinkedHashMap<>();

    Method(String name) {
      this.name = name;
    }
  }

  final String name;
  final List<Method> methods = new ArrayList<>();

  /**
   * Whether the first argument is a loop's unknown, and temperature and density are out of reach.
   */
  final boolean isLoopBody;

  Routine(
      String name,
      boolean isLoopBody,
      List<Node> steps,
      Map<Integer, Node> results,
      int stepsPerMethod) {
    this.name = name;
    this.isLoopBody = isLoopBody;
    int count = Math.max(1, (steps.size() + stepsPerMethod - 1) / stepsPerMethod);
    for (int i = 0; i < count; i++) {
      Method method = new Method(name + "Part" + i);
      method.steps.addAll(steps.subList(i * steps.size() / count, (i + 1) * steps.size() / count));
      methods.add(method);
    }
    for (Map.Entry<Integer, Node> result : results.entrySet()) {
      Method home = methods.get(count - 1);
      for (Method method : methods) {
        home = method.steps.contains(result.getValue()) ? method : home;
      }
      home.stores.put(result.getKey(), result.getValue());
    }
  }
}
