package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Steps that run in order, cut into methods small enough for HotSpot to compile. */
final class Routine {
  /** One generated method. */
  static final class Method {
    final String name;

    /** The component indices that it loops over, one bit each. */
    final int loops;

    final Set<Node> steps = new LinkedHashSet<>();

    /** What the method must leave in the work array, by slot. */
    final Map<Integer, Node> stores = new LinkedHashMap<>();

    Method(String name, int loops) {
      this.name = name;
      this.loops = loops;
    }
  }

  final String name;
  final List<Method> methods = new ArrayList<>();

  /**
   * The loop whose body this is, if any. The first argument is then the loop's unknown, and
   * temperature and density are out of reach.
   */
  final @Nullable Node loop;

  Routine(
      String name,
      @Nullable Node loop,
      List<Node> nodes,
      Map<Integer, Node> results,
      int stepsPerMethod) {
    this.name = name;
    this.loop = loop;
    List<Node> steps = new ArrayList<>();
    for (Node node : nodes) {
      if (node.isStep() || (node.op == Op.UNKNOWN && loop != null && loop.op != Op.SYSTEM)) {
        steps.add(node);
      }
    }
    // A root of one component alone needs only that component's values.
    boolean oneElement = loop != null && loop.isElementwise();
    for (Schedule.Nest nest :
        oneElement ? List.of(new Schedule.Nest(0, steps)) : Schedule.of(steps)) {
      int size = nest.steps().size();
      int count = Math.max(1, (size + stepsPerMethod - 1) / stepsPerMethod);
      for (int i = 0; i < count; i++) {
        add(nest.loops())
            .steps
            .addAll(nest.steps().subList(i * size / count, (i + 1) * size / count));
      }
    }
    Method last = methods.get(methods.size() - 1);
    if (last.loops != 0 && !results.isEmpty()) {
      last = add(0);
    }
    for (Map.Entry<Integer, Node> result : results.entrySet()) {
      Method home = last;
      for (Method method : methods) {
        home = method.loops == 0 && method.steps.contains(result.getValue()) ? method : home;
      }
      home.stores.put(result.getKey(), result.getValue());
    }
  }

  private Method add(int loops) {
    Method method = new Method(name + "Part" + methods.size(), loops);
    methods.add(method);
    return method;
  }
}
