package org.isochor.engine.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.expr.Expr;
import org.isochor.engine.formula.Term.Input;

/**
 * Gives local names their values. A local name T or rho also reaches into the shorthands that the
 * formula uses, for otherwise {@code a(300)} would mix two temperatures in silence.
 */
final class StateArguments {
  private record Variable(String name, Expr symbol, Input input) {}

  private static final List<Variable> STATE =
      List.of(
          new Variable("T", Expr.T, Input.TEMPERATURE),
          new Variable("rho", Expr.RHO, Input.DENSITY));

  private StateArguments() {}

  /** Expands a formula in a scope that may hold new values of T and rho. */
  static Term expand(Expander expander, Node formula, Scope scope) {
    Map<String, Value> locals = new HashMap<>(scope.locals());
    Map<Expr, Expr> values = new HashMap<>();
    Map<Variable, Term> changed = new HashMap<>();
    for (Variable variable : STATE) {
      if (locals.get(variable.name()) instanceof Term value
          && !value.expr().equals(variable.symbol())) {
        changed.put(variable, value);
        values.put(variable.symbol(), value.expr());
        locals.put(variable.name(), Term.leaf(variable.symbol()));
      }
    }
    if (changed.isEmpty()) {
      return expander.expand(formula, scope);
    }
    List<Term> outside = new ArrayList<>();
    for (Variable variable : STATE) {
      if (changed.containsKey(variable)) {
        outside.add(changed.get(variable));
        // The other local names keep the state in which they were written.
        Expr old = Expr.variable(variable.name());
        for (Map.Entry<String, Value> local : locals.entrySet()) {
          if (!local.getKey().equals(variable.name())
              && local.getValue() instanceof Term term
              && term.uses(variable.input())) {
            Expr kept = term.expr().substitute(Map.of(variable.symbol(), old));
            local.setValue(Term.of(kept, 1, List.of(term)));
            values.put(old, variable.symbol());
            outside.add(Term.leaf(variable.symbol()));
          }
        }
      }
    }
    Term body = expander.expand(formula, new Scope(locals, scope.nesting(), scope.passes()));
    for (Variable variable : changed.keySet()) {
      body = body.without(variable.input());
    }
    int levels = 1 + outside.stream().mapToInt(Term::depth).max().orElse(0);
    outside.add(body);
    return expander.combine(formula.token(), body.expr().substitute(values), levels, outside);
  }
}
