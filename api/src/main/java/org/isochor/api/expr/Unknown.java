package org.isochor.api.expr;

/**
 * One of several unknowns that are solved together, by {@link Expr#roots} or {@link
 * Component#roots}.
 *
 * @param symbol what stands for it in the equations
 * @param equation what must be zero; it may hold every unknown of the system
 * @param lower a value below which it cannot lie
 * @param upper a value above which it cannot lie
 * @param start where Newton's method starts
 * @since 1.1
 */
public record Unknown(Expr symbol, Expr equation, Expr lower, Expr upper, Expr start) {
  public Unknown {
    Expr.requireSymbol(symbol);
  }

  /** Starts midway between the bounds. */
  public Unknown(Expr symbol, Expr equation, Expr lower, Expr upper) {
    this(symbol, equation, lower, upper, lower.plus(upper).over(2));
  }
}
