package org.isochor.engine.compile;

/** One machine-level operation. Those with a method name are calls to {@link Maths}. */
enum Op {
  CONSTANT,
  PARAMETER,
  /** Temperature, density, or the unknown of a root or integral. */
  INPUT,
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
  SIN("sin"),
  COS("cos"),
  ATAN("atan"),
  TANH("tanh"),
  SELECT("select"),
  ROOT,
  INTEGRAL;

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
      case SIN -> Maths.sin(a);
      case COS -> Maths.cos(a);
      case ATAN -> Maths.atan(a);
      case TANH -> Maths.tanh(a);
      case SELECT -> Maths.select(a, b, c);
      case CONSTANT, PARAMETER, INPUT, ROOT, INTEGRAL -> throw new IllegalStateException(name());
    };
  }
}
