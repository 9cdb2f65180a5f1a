package org.isochor.engine.compile;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;

/**
 * The compiler's second opinion: walks an author's expression with Commons Math's truncated Taylor
 * series. It shares no algebra with the engine.
 */
final class Interpreter {
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(32, 0, 1);

  private final Map<String, DerivativeStructure> symbols;
  private final DerivativeStructure zero;
  private final Map<Expr, DerivativeStructure> known = new HashMap<>();

  Interpreter(Map<String, DerivativeStructure> symbols) {
    this.symbols = symbols;
    zero = symbols.values().iterator().next().createConstant(0);
  }

  DerivativeStructure of(Expr e) {
    if (!known.containsKey(e)) {
      known.put(e, evaluate(e));
    }
    return known.get(e);
  }

  private DerivativeStructure evaluate(Expr e) {
    return switch (e.operator()) {
      case CONSTANT -> zero.add(e.value());
      case SYMBOL -> symbols.get(e.name());
      case ADD -> at(e, 0).add(at(e, 1));
      case SUBTRACT -> at(e, 0).subtract(at(e, 1));
      case MULTIPLY -> at(e, 0).multiply(at(e, 1));
      case DIVIDE -> at(e, 0).divide(at(e, 1));
      case POWER -> power(at(e, 0), e.operands().get(1));
      case EXP -> at(e, 0).exp();
      case LN -> at(e, 0).log();
      case EXPM1 -> at(e, 0).expm1();
      case LOG1P -> at(e, 0).log1p();
      case EXPREL -> average(s -> at(e, 0).multiply(s).exp());
      case SIN -> at(e, 0).sin();
      case COS -> at(e, 0).cos();
      case ATAN -> at(e, 0).atan();
      case TANH -> at(e, 0).tanh();
      case IF_POSITIVE -> at(e, at(e, 0).getValue() > 0 ? 1 : 2);
      case ROOT -> root(e);
      case INTEGRAL -> integral(e);
      case MINIMUM, DERIVATIVE ->
          throw new IllegalArgumentException("These are tested against closed forms");
    };
  }

  private DerivativeStructure power(DerivativeStructure base, Expr exponent) {
    boolean whole = exponent.operator() == Operator.CONSTANT && exponent.value() % 1 == 0;
    return whole ? base.pow((int) exponent.value()) : base.pow(of(exponent));
  }

  private DerivativeStructure at(Expr e, int operand) {
    return of(e.operands().get(operand));
  }

  private DerivativeStructure body(Expr e, DerivativeStructure unknown) {
    Map<String, DerivativeStructure> inner = new HashMap<>(symbols);
    inner.put(e.operands().get(1).name(), unknown);
    return new Interpreter(inner).of(e.operands().get(0));
  }

  private DerivativeStructure integral(Expr e) {
    DerivativeStructure width = at(e, 3).subtract(at(e, 2));
    return average(s -> body(e, at(e, 2).add(width.multiply(s)))).multiply(width);
  }

  private DerivativeStructure average(DoubleFunction<DerivativeStructure> f) {
    DerivativeStructure sum = zero;
    for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
      sum = sum.add(f.apply(GAUSS.getPoint(i)).multiply(GAUSS.getWeight(i)));
    }
    return sum;
  }

  /**
   * Bisects a rising equation, then iterates on the series, which gains an order with each step.
   */
  private DerivativeStructure root(Expr e) {
    double lower = at(e, 2).getValue();
    double upper = at(e, 3).getValue();
    for (int i = 0; i < 30; i++) {
      double middle = 0.5 * (lower + upper);
      if (body(e, zero.add(middle)).getValue() < 0) {
        lower = middle;
      } else {
        upper = middle;
      }
    }
    double slope =
        body(e, zero.add(lower + 1e-5)).subtract(body(e, zero.add(lower - 1e-5))).getValue() / 2e-5;
    DerivativeStructure x = zero.add(lower);
    for (int i = 0; i < 12; i++) {
      x = x.subtract(body(e, x).divide(slope));
    }
    return x;
  }
}
