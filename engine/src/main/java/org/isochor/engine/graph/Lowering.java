package org.isochor.engine.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;

/** Turns an author's expression into a sum of products. */
public final class Lowering {
  private final Algebra algebra;
  private final Map<String, Atom> unknowns;
  private final IdentityHashMap<Expr, Sum> lowered = new IdentityHashMap<>();

  private Lowering(Algebra algebra, Map<String, Atom> unknowns) {
    this.algebra = algebra;
    this.unknowns = unknowns;
  }

  public static Sum lower(Algebra algebra, Expr expression) {
    return algebra.collect(new Lowering(algebra, Map.of()).lower(expression));
  }

  /** Lowers a function of one named variable, which then takes the place of temperature. */
  public static Sum lowerFunction(Algebra algebra, Expr expression, Expr variable) {
    return new Lowering(algebra, Map.of(variable.name(), algebra.temperature())).lower(expression);
  }

  private Sum lower(Expr expression) {
    Sum known = lowered.get(expression);
    if (known == null) {
      known = translate(expression);
      lowered.put(expression, known);
    }
    return known;
  }

  private Sum operand(Expr expression, int index) {
    return lower(expression.operands().get(index));
  }

  private Sum translate(Expr e) {
    return switch (e.operator()) {
      case CONSTANT -> Sum.of(e.value());
      case SYMBOL -> Sum.of(variable(e));
      case ADD, SUBTRACT -> addUp(e);
      case MULTIPLY -> algebra.multiply(operand(e, 0), operand(e, 1));
      case DIVIDE -> algebra.multiply(operand(e, 0), algebra.power(operand(e, 1), -1));
      case POWER -> power(operand(e, 0), operand(e, 1));
      case EXP -> algebra.function(Atom.Kind.EXP, operand(e, 0));
      case LN -> algebra.function(Atom.Kind.LN, operand(e, 0));
      case LOG1P -> algebra.function(Atom.Kind.LN, onePlus(operand(e, 0)));
      case EXPM1 -> algebra.function(Atom.Kind.EXPM1, operand(e, 0));
      case EXPREL -> algebra.function(Atom.Kind.EXPREL, operand(e, 0), Sum.ZERO);
      case SIN -> algebra.function(Atom.Kind.SIN, operand(e, 0));
      case COS -> algebra.function(Atom.Kind.COS, operand(e, 0));
      case ATAN -> algebra.function(Atom.Kind.ATAN, operand(e, 0));
      case TANH -> algebra.function(Atom.Kind.TANH, operand(e, 0));
      case IF_POSITIVE ->
          algebra.function(Atom.Kind.SELECT, operand(e, 0), operand(e, 1), operand(e, 2));
      case DERIVATIVE ->
          Differentiator.by(algebra, variable(e.operands().get(1))).of(operand(e, 0));
      case ROOT, MINIMUM, INTEGRAL -> withUnknown(e);
    };
  }

  private Atom variable(Expr symbol) {
    Atom unknown = unknowns.get(symbol.name());
    return unknown != null ? unknown : algebra.variable(symbol.name());
  }

  /** Walks a chain a + b - c + ... in a loop, since authors build long ones term by term. */
  private Sum addUp(Expr chain) {
    Deque<Sum> terms = new ArrayDeque<>();
    Expr rest = chain;
    do {
      Sum last = operand(rest, 1);
      terms.push(rest.operator() == Operator.ADD ? last : last.times(-1));
      rest = rest.operands().get(0);
    } while ((rest.operator() == Operator.ADD || rest.operator() == Operator.SUBTRACT)
        && !lowered.containsKey(rest));
    Sum.Builder total = new Sum.Builder().add(lower(rest));
    for (Sum term : terms) {
      total.add(term);
    }
    return total.build();
  }

  private Sum onePlus(Sum small) {
    return Sum.ONE.plus(
        small.constantTerm() == 0 ? small : algebra.function(Atom.Kind.GROUP, small));
  }

  private Sum power(Sum base, Sum exponent) {
    if (exponent.isConstant()) {
      return algebra.power(base, exponent.constantTerm());
    }
    return algebra.function(
        Atom.Kind.EXP, algebra.multiply(exponent, algebra.function(Atom.Kind.LN, base)));
  }

  private Sum withUnknown(Expr e) {
    String name = e.operands().get(1).name();
    Atom unknown = algebra.newUnknown(name);
    Map<String, Atom> inner = new HashMap<>(unknowns);
    inner.put(name, unknown);
    Sum body = algebra.collect(new Lowering(algebra, inner).lower(e.operands().get(0)));
    Sum lower = operand(e, 2);
    Sum upper = operand(e, 3);
    if (e.operator() == Operator.INTEGRAL) {
      return algebra.integral(body, unknown, lower, upper);
    }
    boolean minimum = e.operator() == Operator.MINIMUM;
    Sum equation =
        algebra.withoutCommonDensity(minimum ? Differentiator.by(algebra, unknown).of(body) : body);
    Sum root = Sum.of(algebra.atom(Atom.Kind.ROOT, List.of(equation, lower, upper), unknown));
    return minimum
        ? Sum.of(algebra.atom(Atom.Kind.STATIONARY, List.of(body, root), unknown))
        : root;
  }
}
