package org.isochor.engine.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;

/**
 * The terms of an energy that a parameter switches: {@code ifPositive(p, on, off)}, where p is a
 * parameter or its sum over the components. The choice is the same in every state, so it is made
 * when the model is bound, and a fluid does not pay for a term that it lacks.
 */
final class OptionalTerms {
  private final Expr energy;

  /** The sums, differences and choices at the top of the energy, each after its parts. */
  private final List<Expr> nodes = new ArrayList<>();

  private final List<Expr> terms = new ArrayList<>();

  /** Looks only through sums and other such choices, for further in a parameter may be replaced. */
  OptionalTerms(Expr energy, boolean mixture) {
    this.energy = energy;
    Set<Expr> done = new HashSet<>();
    Deque<Expr> open = new ArrayDeque<>(List.of(energy));
    while (!open.isEmpty()) {
      Expr next = open.peek();
      boolean isSum = next.operator() == Operator.ADD || next.operator() == Operator.SUBTRACT;
      boolean isChoice = isOptional(next, mixture);
      List<Expr> parts =
          isSum ? next.operands() : isChoice ? next.operands().subList(1, 3) : List.of();
      if (!done.containsAll(parts)) {
        parts.forEach(open::push);
      } else if (done.add(open.pop()) && !parts.isEmpty()) {
        nodes.add(next);
        if (isChoice) {
          terms.add(next);
        }
      }
    }
  }

  boolean isEmpty() {
    return terms.isEmpty();
  }

  /** Returns which terms are on, given each parameter's value in each component. */
  BitSet pattern(List<ToDoubleFunction<String>> components) {
    BitSet on = new BitSet();
    for (int k = 0; k < terms.size(); k++) {
      String name = switchOf(terms.get(k)).name();
      double total = 0;
      for (ToDoubleFunction<String> component : components) {
        total += component.applyAsDouble(name);
      }
      on.set(k, total > 0);
    }
    return on;
  }

  /** Returns the energy with each choice made. */
  Expr energy(BitSet on) {
    Map<Expr, Expr> chosen = new HashMap<>();
    int k = 0;
    for (Expr node : nodes) {
      List<Expr> parts =
          node.operands().stream().map(part -> chosen.getOrDefault(part, part)).toList();
      chosen.put(
          node,
          switch (node.operator()) {
            case ADD -> parts.get(0).plus(parts.get(1));
            case SUBTRACT -> parts.get(0).minus(parts.get(1));
            default -> parts.get(on.get(k++) ? 1 : 2);
          });
    }
    return chosen.getOrDefault(energy, energy);
  }

  /** In a mixture a parameter outside a sum must be the same in all, which the kernel checks. */
  private static boolean isOptional(Expr term, boolean mixture) {
    return term.operator() == Operator.IF_POSITIVE
        && switchOf(term).isParameter()
        && !(mixture && term.operands().get(0).isParameter());
  }

  private static Expr switchOf(Expr choice) {
    Expr condition = choice.operands().get(0);
    if (condition.operator() != Operator.SUM) {
      return condition;
    }
    Expr each = condition.operands().get(0);
    return each.operator() == Operator.OF_COMPONENT ? each.operands().get(0) : condition;
  }
}
