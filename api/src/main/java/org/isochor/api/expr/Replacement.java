package org.isochor.api.expr;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Rewrites expressions, remembering each result so that shared parts stay shared. */
final class Replacement implements UnaryOperator<Expr> {
  private final Predicate<Expr> parts;
  private final Expr replacement;
  private final Map<Expr, Expr> rewritten = new HashMap<>();

  Replacement(Predicate<Expr> parts, Expr replacement) {
    this.parts = parts;
    this.replacement = replacement;
  }

  /** Keeps a stack of its own, since authors build long chains term by term. */
  @Override
  public Expr apply(Expr whole) {
    Deque<Expr> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      Expr next = open.peek();
      if (rewritten.containsKey(next)) {
        open.pop();
      } else if (parts.test(next)) {
        rewritten.put(next, replacement);
      } else if (rewritten.keySet().containsAll(next.operands())) {
        Expr[] operands = next.operands().stream().map(rewritten::get).toArray(Expr[]::new);
        boolean same = Arrays.asList(operands).equals(next.operands());
        rewritten.put(next, same ? next : Expr.node(next.operator(), operands));
      } else {
        next.operands().forEach(open::push);
      }
    }
    return Objects.requireNonNull(rewritten.get(whole));
  }
}
