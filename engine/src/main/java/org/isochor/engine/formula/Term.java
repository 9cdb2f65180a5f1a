package org.isochor.engine.formula;

import java.util.List;
import org.isochor.api.expr.Expr;

/**
 * A parsed expression, with what must be known of it without walking a graph that shares parts.
 *
 * @param expr the expression
 * @param depth the longest chain of operations in it
 * @param usesTemperature whether T occurs in it
 * @param usesDensity whether rho occurs in it
 */
record Term(Expr expr, int depth, boolean usesTemperature, boolean usesDensity) {
  static Term leaf(Expr expr) {
    return new Term(expr, 0, expr.equals(Expr.T), expr.equals(Expr.RHO));
  }

  /** Returns the term for an expression made of parts, some levels above the deepest of them. */
  static Term of(Expr expr, int levels, List<Term> parts) {
    return new Term(
        expr,
        levels + parts.stream().mapToInt(Term::depth).max().orElse(0),
        parts.stream().anyMatch(Term::usesTemperature),
        parts.stream().anyMatch(Term::usesDensity));
  }
}
