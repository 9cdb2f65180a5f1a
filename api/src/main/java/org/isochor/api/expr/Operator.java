package org.isochor.api.expr;

/** What an {@link Expr} node does. Later releases may add operators. */
public enum Operator {
  CONSTANT,
  SYMBOL,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  EXP,
  LN,
  EXPM1,
  LOG1P,
  EXPREL,
  SIN,
  COS,
  ATAN,
  TANH,
  /** Operands: condition, value if positive, value otherwise. */
  IF_POSITIVE,
  /** Operands: expression, symbol. */
  DERIVATIVE,
  /** Operands: expression, symbol, lower bound, upper bound. */
  ROOT,
  /** Operands: expression, symbol, lower bound, upper bound. */
  MINIMUM,
  /** Operands: integrand, symbol, lower bound, upper bound. */
  INTEGRAL
}
