package org.isochor.engine.compile;

/** One machine-level operation. Those with a method name are calls to {@link Maths}. */
enum Op {
  CONSTANT,
  PARAMETER,
  /** Temperature or density. */
  INPUT,
  /** The unknown of a root or integral, or the array of a system's unknowns. */
  UNKNOWN,
  /** An array that the caller fills: mole fractions, a direction, or a parameter's values. */
  ARRAY,
  /** One number of its operand, which is an array or depends on indices. */
  ELEMENT,
  DELTA,
  /** Its operand, in an array of its own with the node's indices. */
  COPY,
  SUM,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  NEGATE,
  SQRT("sqrt"),
  EXP("exp"),
  LN("ln"),
  EXPM1("expm1"),
  EXPREL("exprel"),
  LOGREL("logrel"),
  SIN("sin"),
  COS("cos"),
  ATAN("atan"),
  TANH("tanh"),
  ERF("erf"),
  SELECT("select"),
  ROOT,
  INTEGRAL,
  SYSTEM,
  LINEAR;

  final String method;

  Op() {
    this("");
  }

  Op(String method) {
    this.method = method;
  }

  /** Applies an arithmetic operation, as the generated code would; spare arguments are ignored. */
  double apply(double a, double b, double c) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case NEGATE -> -a;
      case SQRT -> Maths.sqrt(a);
      case EXP -> Maths.exp(a);
      case LN -> Maths.ln(a);
      case EXPM1 -> Maths.expm1(a);
      case EXPREL -> Maths.exprel(a, b);
      case LOGREL -> Maths.logrel(a, b, c);
      case ERF -> Maths.erf(a);
      case SIN -> Maths.sin(a);
      case COS -> Maths.cos(a);
      case ATAN -> Maths.atan(a);
      case TANH -> Maths.tanh(a);
      case SELECT -> Maths.select(a, b, c);
      default -> throw new IllegalStateException(name());
    };
  }
}
