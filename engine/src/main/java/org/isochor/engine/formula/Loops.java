package org.isochor.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.engine.formula.Term.Input;

/** Expands the functions that take a variable and then a formula in it. */
final class Loops {
  /** Each function, with how to write it. */
  static final Map<String, String> FORMS =
      Map.of(
          "sum", "sum(k in 1..5, term), or sum(i, term) for the components or the rows of a table",
          "integral", "integral(u in lower..upper, integrand)",
          "root", "root(y in lower..upper, left = right)",
          "minimum", "minimum(y in lower..upper, objective)",
          "derivative", "derivative(T, formula)");

  static final int MAX_VARIABLES = 4;

  private static final int MAX_TERMS = 10_000;

  /** Adaptive quadrature takes tens of values of a smooth integrand, and thousands of a bad one. */
  private static final int INTEGRAL_PASSES = 300;

  static final int ROOT_PASSES = 30;

  private final Source source;
  private final Names names;
  private final Expander expander;

  Loops(Source source, Names names, Expander expander) {
    this.source = source;
    this.names = names;
    this.expander = expander;
  }

  Term expand(Node loop, Scope scope) {
    if (loop.name().equals("sum")) {
      return sum(loop, 0, scope);
    }
    boolean isDerivative = loop.name().equals("derivative");
    if (loop.parts().size() != 2 || loop.part(0).parts().isEmpty() != isDerivative) {
      throw source.error(loop.token(), "write " + FORMS.get(loop.name()));
    }
    return isDerivative ? derivative(loop, scope) : overInterval(loop, scope);
  }

  /** Sums over the variable at a position, and inside that over the later ones. */
  private Term sum(Node loop, int position, Scope scope) {
    Node index = loop.part(position);
    if (index.kind() != Node.Kind.VARIABLE) {
      return expander.expand(index, scope);
    }
    if (List.of("T", "rho").contains(index.name())) {
      throw source.error(index.token(), index.name() + " cannot be an index: choose another name");
    }
    Optional<Table.Rows> rows =
        index.parts().isEmpty()
            ? names.rows(index.token())
            : Optional.of(
                new Table.Rows(
                    expander.wholeNumber(index.part(0), scope),
                    expander.wholeNumber(index.part(1), scope)));
    if (rows.isEmpty()) {
      return sumOverComponents(loop, position, scope);
    }
    long count = (long) rows.get().last() - rows.get().first() + 1;
    if (count > MAX_TERMS) {
      throw source.error(index.token(), "a sum has at most " + MAX_TERMS + " terms, not " + count);
    }
    List<Term> terms = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      expander.spend(index, scope);
      terms.add(sum(loop, position + 1, scope.with(index.name(), Term.of(rows.get().first() + n))));
    }
    return expander.total(loop.token(), terms);
  }

  private Term sumOverComponents(Node loop, int position, Scope scope) {
    String index = loop.part(position).name();
    List<Term> term = new ArrayList<>();
    Expr sum =
        Component.sum(
            component -> {
              term.add(sum(loop, position + 1, scope.with(index, new Value.Index(component))));
              return term.get(0).expr();
            });
    return expander.combine(loop.token(), sum, 1, term).with(Input.COMPOSITION);
  }

  private Term overInterval(Node loop, Scope scope) {
    Node variable = loop.part(0);
    List<Term> parts = expander.expand(variable.parts(), scope);
    Expr lower = parts.get(0).expr();
    Expr upper = parts.get(1).expr();
    Expr symbol = Expr.variable(variable.name());
    Scope inner =
        scope
            .with(variable.name(), Term.leaf(symbol))
            .repeated(loop.name().equals("integral") ? INTEGRAL_PASSES : ROOT_PASSES);
    Term body = StateArguments.expand(expander, loop.part(1), inner);
    parts.add(body);
    Expr expr =
        switch (loop.name()) {
          case "integral" -> Expr.integral(body.expr(), symbol, lower, upper);
          case "root" -> Expr.root(body.expr(), symbol, lower, upper);
          default -> Expr.minimum(body.expr(), symbol, lower, upper);
        };
    return expander.combine(loop.token(), expr, 3, parts);
  }

  private Term derivative(Node loop, Scope scope) {
    Node variable = loop.part(0);
    Term place =
        expander.expand(
            new Node(Node.Kind.NAME, variable.token(), List.of(), variable.nesting()), scope);
    boolean isState = List.of("T", "rho").contains(variable.name());
    if (!isState && scope.locals().containsKey(variable.name())) {
      // An argument may be any formula, so the derivative is taken first and evaluated there.
      Expr symbol = Expr.variable(variable.name());
      Term body = expander.expand(loop.part(1), scope.with(variable.name(), Term.leaf(symbol)));
      Expr slope = body.expr().derivative(symbol).substitute(Map.of(symbol, place.expr()));
      return expander.combine(loop.token(), slope, 3 + place.depth(), List.of(body, place));
    }
    if (!isState && !place.expr().isParameter()) {
      throw source.error(
          variable.token(),
          "a derivative is by T, rho, a parameter or a function's argument: define f(%s) = derivative(%1$s, ...) and call it"
              .formatted(variable.name()));
    }
    Term body = expander.expand(loop.part(1), scope);
    if (!isState && body.uses(Input.COMPOSITION)) {
      // The derivative would be by no component's value, and so zero.
      place.requireSubscripts(source);
    }
    return expander.combine(loop.token(), body.expr().derivative(place.expr()), 3, List.of(body));
  }
}
