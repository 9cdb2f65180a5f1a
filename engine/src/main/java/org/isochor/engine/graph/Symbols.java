package org.isochor.engine.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;

/** Lists what an expression needs a value for. */
public final class Symbols {
  private Symbols() {}

  /** Returns the names of the symbols other than the unknowns of roots, minima and integrals. */
  public static Set<String> in(Expr expression) {
    Set<String> names = new TreeSet<>();
    Set<String> unknowns = new HashSet<>();
    Set<Expr> seen = new HashSet<>();
    Deque<Expr> open = new ArrayDeque<>(List.of(expression));
    while (!open.isEmpty()) {
      Expr next = open.pop();
      if (seen.add(next)) {
        Operator operator = next.operator();
        if (operator == Operator.SYMBOL) {
          names.add(next.name());
        } else if (operator == Operator.ROOT
            || operator == Operator.MINIMUM
            || operator == Operator.INTEGRAL) {
          unknowns.add(next.operands().get(1).name());
        }
        open.addAll(next.operands());
      }
    }
    names.removeAll(unknowns);
    return names;
  }
}
