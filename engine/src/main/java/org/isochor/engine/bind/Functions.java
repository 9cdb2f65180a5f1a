package org.isochor.engine.bind;

import java.util.function.DoubleUnaryOperator;
import org.isochor.api.expr.Expr;

public final class Functions {
  private Functions() {}

  public static DoubleUnaryOperator compile(Expr expression, Expr variable) {
    throw new UnsupportedOperationException("not yet written");
  }
}
