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
  INTEGRAL,
  ERF,
  /** Operands: expression, then each symbol followed by its value. */
  SUBSTITUTE,
  /**
   * Coupled equations. Operands: the five parts of each {@link Unknown}; then an index, if each
   * component has its own unknowns.
   */
  SYSTEM,
  /** Operands: system, the position of an unknown in it. */
  SOLUTION,
  /** A sum over the components. Operands: term, index. */
  SUM,
  /** Operand: index. */
  MOLE_FRACTION,
  /** Operands: expression, index. */
  OF_COMPONENT,
  /** Operands: binary parameter, index, index. */
  OF_PAIR
}
