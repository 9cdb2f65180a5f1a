package org.isochor.engine.formula;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;
import org.jspecify.annotations.Nullable;

/**
 * An expression, with what must be known of it without walking a graph that shares parts.
 *
 * @param expr the expression
 * @param depth the longest chain of operations in it
 * @param inputs what of the state it depends on
 * @param number its value if it is plain arithmetic on numbers, and otherwise NaN
 * @param bare where it reads a component's own quantity without naming the component, if it does
 */
record Term(Expr expr, int depth, Set<Input> inputs, double number, @Nullable Bare bare)
    implements Value {
  enum Input {
    TEMPERATURE,
    DENSITY,
    COMPOSITION
  }

  /**
   * A use with no subscript, which is right for a pure fluid and a mistake in a mixture.
   *
   * @param use the name that lacks the subscript
   * @param cause the parameter, fluid constant or unknown through which it belongs to a component
   */
  record Bare(Token use, String cause) {}

  static Term leaf(Expr expr) {
    Set<Input> inputs =
        expr.equals(Expr.T)
            ? Set.of(Input.TEMPERATURE)
            : expr.equals(Expr.RHO) ? Set.of(Input.DENSITY) : Set.of();
    double number = expr.operator() == Operator.CONSTANT ? expr.value() : Double.NaN;
    return new Term(expr, 0, inputs, number, null);
  }

  static Term of(double number) {
    return leaf(Expr.of(number));
  }

  /** Returns the term for an expression made of parts, some levels above the deepest of them. */
  static Term of(Expr expr, int levels, List<Term> parts) {
    Set<Input> inputs = EnumSet.noneOf(Input.class);
    int deepest = 0;
    Bare bare = null;
    for (Term part : parts) {
      inputs.addAll(part.inputs);
      deepest = Math.max(deepest, part.depth);
      bare = bare == null ? part.bare : bare;
    }
    return new Term(expr, levels + deepest, inputs, Double.NaN, bare);
  }

  boolean uses(Input input) {
    return inputs.contains(input);
  }

  boolean isNumber() {
    return !Double.isNaN(number);
  }

  Term withNumber(double value) {
    return new Term(expr, depth, inputs, value, bare);
  }

  Term with(Input input) {
    Set<Input> more = EnumSet.of(input);
    more.addAll(inputs);
    return new Term(expr, depth, more, number, bare);
  }

  Term without(Input input) {
    Set<Input> fewer = EnumSet.noneOf(Input.class);
    fewer.addAll(inputs);
    fewer.remove(input);
    return new Term(expr, depth, fewer, number, bare);
  }

  Term withBare(@Nullable Bare use) {
    return new Term(expr, depth, inputs, number, use);
  }

  /** Marks a name as standing for something that each component has its own of. */
  Term ownedByComponent(Token name) {
    return withBare(new Bare(name, name.text()));
  }

  /**
   * A subscript belongs where a pure fluid's formula enters a mixture's, so the blame moves out.
   */
  Term readAt(Token name) {
    return bare == null || uses(Input.COMPOSITION) ? this : withBare(new Bare(name, bare.cause()));
  }

  /** Refuses a term that is for a mixture as a whole, and yet names no component somewhere. */
  Term requireSubscripts(Source source) {
    if (bare == null) {
      return this;
    }
    String name = bare.use().text();
    throw source.error(
        bare.use(),
        "each component has its own %s%s, so a mixture must say whose is meant: add a subscript, as in sum(i, x[i]*%1$s[i])"
            .formatted(name, name.equals(bare.cause()) ? "" : " (through " + bare.cause() + ")"));
  }
}
