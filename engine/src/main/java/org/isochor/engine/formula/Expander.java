package org.isochor.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;
import org.isochor.api.expr.Terms;
import org.isochor.engine.formula.Term.Input;

/** Turns what was written into an expression, writing out functions and sums within limits. */
final class Expander {
  /** The compiler recurses over an expression, and each derivative deepens it. */
  private static final int MAX_CHAIN = 200;

  /** More than the longest file has with no function or sum in it. */
  private static final int MAX_OPERATIONS = 200_000;

  /** Keeps one evaluation within about a second, and is less than three nested integrals take. */
  private static final int MAX_WORK = 25_000_000;

  private final Source source;
  private final Names names;
  private final Calls calls;
  private final Loops loops;
  private int operations;
  private double work;

  Expander(Source source, Names names) {
    this.source = source;
    this.names = names;
    calls = new Calls(source, names, this);
    loops = new Loops(source, names, this);
  }

  Term expand(Node node, Scope scope) {
    spend(node, scope);
    return switch (node.kind()) {
      case NUMBER -> Term.of(Double.parseDouble(node.name()));
      case NAME -> name(node, scope);
      case NEGATION -> negate(node.token(), expand(node.part(0), scope));
      case TERMS -> terms(node, scope);
      case FACTORS -> factors(node, scope);
      case POWER -> power(node, scope);
      case CALL -> calls.call(node, scope);
      case SUBSCRIPT -> subscript(node, scope);
      case IF -> conditional(node, scope);
      case LOOP -> loops.expand(node, scope);
      case TEXT, OPERAND, VARIABLE -> throw new IllegalArgumentException(node.kind().name());
    };
  }

  List<Term> expand(List<Node> nodes, Scope scope) {
    List<Term> terms = new ArrayList<>();
    for (Node node : nodes) {
      terms.add(expand(node, scope));
    }
    return terms;
  }

  /** Expands an argument or subscript, which may also be a component. */
  Value argument(Node node, Scope scope) {
    return node.kind() == Node.Kind.NAME
            && scope.locals().get(node.name()) instanceof Value.Index index
        ? index
        : expand(node, scope);
  }

  /** Expands what must be known before there is a fluid or a state. */
  double number(Node node, Scope scope) {
    Term term = expand(node, scope);
    if (!term.isNumber()) {
      throw source.error(
          node.token(), "this must be a plain number, with no parameter or function in it");
    }
    return term.number();
  }

  double finiteNumber(Node node, Scope scope) {
    double number = number(node, scope);
    if (Double.isInfinite(number)) {
      throw source.error(node.token(), "this number is too large");
    }
    return number;
  }

  int wholeNumber(Node node, Scope scope) {
    double number = number(node, scope);
    if (number != (int) number) {
      throw source.error(
          node.token(), "this must be a whole number of at most nine digits, not " + number);
    }
    return (int) number;
  }

  /** Returns the components that a subscript names, of which there must be so many. */
  List<Component> components(Node subscript, Scope scope, int count) {
    List<Component> components = new ArrayList<>();
    for (Node index : subscript.partsAfterFirst()) {
      if (!(argument(index, scope) instanceof Value.Index found)) {
        throw source.error(
            index.token(),
            subscript.name()
                + " is no column of a table, so its subscript must be a component, such as the i"
                + " of sum(i, ...). Put a space before a unit");
      }
      components.add(found.component());
    }
    if (components.size() != count) {
      throw source.error(
          subscript.token(),
          subscript.name()
              + (count == 1
                  ? " takes one subscript, as in [i]"
                  : " takes two subscripts, as in [i,j]"));
    }
    return components;
  }

  /** Returns the depth at which the statement that a node refers to starts. */
  int nestingAt(Node node, Scope scope) {
    int nesting = scope.nesting() + node.nesting();
    if (nesting > Parser.MAX_NESTING) {
      throw source.error(node.token(), "this is nested more than " + Parser.MAX_NESTING + " deep");
    }
    return nesting;
  }

  Term combine(Token at, Expr expr, int levels, List<Term> parts) {
    Term term = Term.of(expr, levels, parts);
    if (term.depth() > MAX_CHAIN) {
      throw source.error(
          at, "more than " + MAX_CHAIN + " operations are nested here, definitions included");
    }
    return term;
  }

  Term total(Token at, List<Term> parts) {
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(parts.size());
    return combine(at, Terms.sum(parts.stream().map(Term::expr).toList()), levels, parts)
        .withNumber(parts.stream().mapToDouble(Term::number).sum());
  }

  /** Counts one operation against the limits. */
  void spend(Node node, Scope scope) {
    if (++operations > MAX_OPERATIONS) {
      throw source.error(
          node.token(),
          "with its functions and sums written out, the file passes the limit of %s operations here"
              .formatted(MAX_OPERATIONS));
    }
    work += scope.passes();
    if (work > MAX_WORK) {
      throw source.error(
          node.token(),
          "the integrals, roots and minima around this would pass the limit of %s operations for one evaluation. Nest fewer, or solve equations together with 'unknown'"
              .formatted(MAX_WORK));
    }
  }

  private Term name(Node node, Scope scope) {
    String name = node.name();
    Value local = scope.locals().get(name);
    if (local instanceof Term term) {
      return term.readAt(node.token());
    }
    if (local != null) {
      throw source.error(
          node.token(),
          "%s stands for a component, and can only be a subscript, as in x[%1$s]. To count, give a range: sum(%1$s in 1..5, term)"
              .formatted(name));
    }
    if (names.values().contains(name)) {
      return names.value(node.token(), nestingAt(node, scope)).readAt(node.token());
    }
    throw source.error(node.token(), names.advice(name).orElseGet(() -> unknown(name, scope)));
  }

  private String unknown(String name, Scope scope) {
    if (name.equals("if") || Builtin.NAMES.contains(name) || Loops.FORMS.containsKey(name)) {
      return name + " is a function: put its argument in ( )";
    }
    Set<String> known = new TreeSet<>(names.values());
    known.addAll(scope.locals().keySet());
    return new UnknownNameException("name", name, known).getMessage();
  }

  private Term negate(Token sign, Term term) {
    // A negative base is allowed under a whole constant, so x^-2 must keep its exponent one.
    return term.expr().operator() == Operator.CONSTANT
        ? Term.of(-term.expr().value())
        : combine(sign, term.expr().negate(), 1, List.of(term)).withNumber(-term.number());
  }

  private Term terms(Node node, Scope scope) {
    List<Term> parts = new ArrayList<>(List.of(expand(node.part(0), scope)));
    for (Node operand : node.partsAfterFirst()) {
      Term part = expand(operand.part(0), scope);
      parts.add(
          operand.token().is("+")
              ? part
              : Term.of(part.expr().negate(), 0, List.of(part)).withNumber(-part.number()));
    }
    return total(node.token(), parts);
  }

  private Term factors(Node node, Scope scope) {
    Term left = expand(node.part(0), scope);
    for (Node operand : node.partsAfterFirst()) {
      Term right = expand(operand.part(0), scope);
      boolean times = operand.token().is("*");
      Expr expr = times ? left.expr().times(right.expr()) : left.expr().over(right.expr());
      left =
          combine(operand.token(), expr, 1, List.of(left, right))
              .withNumber(times ? left.number() * right.number() : left.number() / right.number());
    }
    return left;
  }

  private Term power(Node node, Scope scope) {
    Term base = expand(node.part(0), scope);
    Term exponent = expand(node.part(1), scope);
    return combine(node.token(), base.expr().pow(exponent.expr()), 1, List.of(base, exponent))
        .withNumber(base.isNumber() ? Math.pow(base.number(), exponent.number()) : Double.NaN);
  }

  private Term conditional(Node node, Scope scope) {
    List<Term> sides = expand(node.parts().subList(0, 2), scope);
    boolean strict = node.name().length() == 1;
    // a >= b is the opposite of b > a.
    int greater = node.name().startsWith(">") == strict ? 0 : 1;
    Node ifGreater = node.part(strict ? 2 : 3);
    Node otherwise = node.part(strict ? 3 : 2);
    double excess = sides.get(greater).number() - sides.get(1 - greater).number();
    if (!scope.locals().isEmpty() && !Double.isNaN(excess)) {
      // Lets a sum test its index, and leave unread a row or a cell that does not exist.
      return expand(excess > 0 ? ifGreater : otherwise, scope);
    }
    List<Term> parts = new ArrayList<>(sides);
    parts.addAll(expand(node.parts().subList(2, 4), scope));
    Expr expr =
        Expr.ifPositive(
            sides.get(greater).expr().minus(sides.get(1 - greater).expr()),
            parts.get(strict ? 2 : 3).expr(),
            parts.get(strict ? 3 : 2).expr());
    return combine(node.token(), expr, 2, parts);
  }

  private Term subscript(Node node, Scope scope) {
    Node target = node.part(0);
    boolean isName = target.kind() == Node.Kind.NAME;
    boolean isLocal = scope.locals().containsKey(target.name());
    if (isName && !isLocal) {
      Optional<Term> element = names.element(node, scope).or(() -> calls.element(node, scope));
      if (element.isPresent()) {
        return element.get();
      }
    }
    if (isName && target.name().equals("x")) {
      if (isLocal || names.values().contains("x")) {
        throw source.error(
            node.token(), "x[i] is a mole fraction, but x has another meaning here: rename that x");
      }
      return Term.leaf(components(node, scope, 1).get(0).x()).with(Input.COMPOSITION);
    }
    Term term = expand(target, scope);
    Component component = components(node, scope, 1).get(0);
    return combine(node.token(), component.of(term.expr()), 1, List.of(term))
        .with(Input.COMPOSITION)
        .withBare(null);
  }
}
