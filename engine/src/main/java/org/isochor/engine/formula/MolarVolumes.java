package org.isochor.engine.formula;

import java.util.IdentityHashMap;
import java.util.List;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;

/**
 * Rewrites a formula in v = 1/rho as one in rho. As typed, v/(v - b) is infinity over infinity at
 * zero density, and so has no virial coefficients; 1/(1 - b rho) has.
 */
final class MolarVolumes {
  private static final Expr ONE = Expr.of(1);
  private static final int GREATEST_POWER = 1000;

  /** The product of rho to a whole power and the rest. */
  private record Factored(double power, Expr rest) {
    Expr over(double densityPower) {
      return power == densityPower ? rest : rest.times(Expr.RHO.pow(power - densityPower));
    }

    Expr whole() {
      return over(0);
    }
  }

  private final IdentityHashMap<Expr, Factored> known = new IdentityHashMap<>();
  private boolean hasVolume;

  private MolarVolumes() {}

  /** Returns an expression of the same value; the given one, if it never divides by rho. */
  static Expr cleared(Expr formula) {
    MolarVolumes volumes = new MolarVolumes();
    Factored factored = volumes.factor(formula);
    return volumes.hasVolume ? factored.whole() : formula;
  }

  private Factored factor(Expr expr) {
    Factored factored = known.get(expr);
    if (factored == null) {
      factored = factorAnew(expr);
      hasVolume |= factored.power() < 0;
      known.put(expr, factored);
    }
    return factored;
  }

  private Factored factorAnew(Expr expr) {
    List<Expr> operands = expr.operands();
    if (operands.isEmpty()) {
      return expr.equals(Expr.RHO) ? new Factored(1, ONE) : new Factored(0, expr);
    }
    Factored x = factor(operands.get(0));
    Factored y = factor(operands.get(operands.size() - 1));
    double least = Math.min(x.power(), y.power());
    return switch (expr.operator()) {
      case ADD -> new Factored(least, x.over(least).plus(y.over(least)));
      case SUBTRACT -> new Factored(least, x.over(least).minus(y.over(least)));
      case MULTIPLY -> new Factored(x.power() + y.power(), x.rest().times(y.rest()));
      case DIVIDE -> new Factored(x.power() - y.power(), x.rest().over(y.rest()));
      case POWER -> power(x, y.whole());
      default -> new Factored(0, function(expr, x, y));
    };
  }

  private static Factored power(Factored base, Expr exponent) {
    double power =
        exponent.operator() == Operator.CONSTANT ? base.power() * exponent.value() : Double.NaN;
    return power == Math.rint(power) && Math.abs(power) <= GREATEST_POWER
        ? new Factored(power, base.rest().pow(exponent))
        : new Factored(0, base.whole().pow(exponent));
  }

  private Expr function(Expr call, Factored first, Factored last) {
    Expr x = first.whole();
    return switch (call.operator()) {
      // The logarithms of rho then cancel in ln(v) - ln(v - b).
      case LN ->
          first.power() == 0
              ? Expr.ln(x)
              : Expr.ln(first.rest()).plus(Expr.ln(Expr.RHO).times(first.power()));
      case EXP -> Expr.exp(x);
      case EXPM1 -> Expr.expm1(x);
      case LOG1P -> Expr.log1p(x);
      case EXPREL -> Expr.exprel(x);
      case SIN -> Expr.sin(x);
      case COS -> Expr.cos(x);
      case ATAN -> Expr.atan(x);
      case TANH -> Expr.tanh(x);
      case IF_POSITIVE -> Expr.ifPositive(x, factor(call.operands().get(1)).whole(), last.whole());
      default -> call;
    };
  }
}
