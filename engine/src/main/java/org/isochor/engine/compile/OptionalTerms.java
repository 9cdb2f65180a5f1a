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

  /** The sums and differences at the top of the energy, each after its operands. */
  private final List<Expr> sums = new ArrayList<>();

  private final List<Expr> terms = new ArrayList<>();

  /** Looks no deeper than the outermost sum, for further in a parameter may be substituted. */
  OptionalTerms(Expr energy, boolean mixture) {
    this.energy = energy;
    Set<Expr> done = new HashSet<>();
    Deque<Expr> open = new ArrayDeque<>(List.of(energy));
    while (!open.isEmpty()) {
      Expr next = open.peek();
      boolean isSum = next.operator() == Operator.ADD || next.operator() == Operator.SUBTRACT;
      if (isSum && !done.containsAll(next.operands())) {
        next.operands().forEach(open::push);
      } else if (done.add(open.pop())) {
        if (isSum) {
          sums.add(next);
        } else if (isOptional(next, mixture)) {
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
    for (int k = 0; k < terms.size(); k++) {
      chosen.put(terms.get(k), terms.get(k).operands().get(on.get(k) ? 1 : 2));
    }
    for (Expr sum : sums) {
      Expr left = chosen.getOrDefault(sum.operands().get(0), sum.operands().get(0));
      Expr right = chosen.getOrDefault(sum.operands().get(1), sum.operands().get(1));
      chosen.put(sum, sum.operator() == Operator.ADD ? left.plus(right) : left.minus(right));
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
