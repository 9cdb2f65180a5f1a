package org.isochor.engine.mixture.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;
import org.isochor.engine.mixture.terms.Factor.Decay;
import org.isochor.engine.mixture.terms.SplitEnergy.Term;
import org.jspecify.annotations.Nullable;

/** Recognises {@code n tau^t delta^d exp(f(tau) + g(delta))}, however its author wrote it. */
final class TermReader {
  /** The powers of delta are whole, so that multiplying finds them. None published is above 16. */
  private static final int MAX_DELTA_POWER = 32;

  /** An exponent that multiplies out to more monomials than this is no decay or bell. */
  private static final int MAX_EXPANSION = 64;

  private record Monomial(double n, double t, double d) {
    static final Monomial ONE = new Monomial(1, 0, 0);

    Monomial times(Monomial other) {
      return new Monomial(n * other.n, t + other.t, d + other.d);
    }

    Monomial pow(double power) {
      // Adding 0 turns -0 into 0, which a key would tell apart.
      return new Monomial(Math.pow(n, power), t * power + 0.0, d * power + 0.0);
    }
  }

  private final double temperature;
  private final double density;
  private final ToDoubleFunction<String> symbols;

  TermReader(double temperature, double density, ToDoubleFunction<String> symbols) {
    this.temperature = temperature;
    this.density = density;
    this.symbols = symbols;
  }

  Optional<Term> read(Expr product) {
    List<Monomial> exponent = new ArrayList<>();
    Monomial front = factors(product, exponent);
    if (front == null || exponent.stream().anyMatch(each -> each.t != 0 && each.d != 0)) {
      return Optional.empty();
    }
    SortedMap<Double, Double> ofTau = new TreeMap<>();
    SortedMap<Double, Double> ofDelta = new TreeMap<>();
    double atOne = 0;
    for (Monomial monomial : exponent) {
      atOne += monomial.n;
      if (monomial.n != 0 && monomial.t != 0) {
        ofTau.merge(monomial.t, monomial.n, Double::sum);
      } else if (monomial.n != 0 && monomial.d != 0) {
        ofDelta.merge(monomial.d, monomial.n, Double::sum);
      }
    }
    double coefficient = front.n * Math.exp(atOne);
    boolean fits =
        Math.max(ofTau.size(), ofDelta.size()) <= Decay.MAX_MONOMIALS
            && isDeltaPower(front.d)
            && ofDelta.keySet().stream().allMatch(TermReader::isDeltaPower)
            && Double.isFinite(coefficient)
            && Math.abs(coefficient) >= Math.sqrt(Double.MIN_NORMAL);
    return fits
        ? Optional.of(
            new Term(
                coefficient,
                new Factor(front.t, Decay.of(ofTau)),
                new Factor(front.d, Decay.of(ofDelta))))
        : Optional.empty();
  }

  private static boolean isDeltaPower(double power) {
    return power >= 1 && power <= MAX_DELTA_POWER && power == Math.rint(power);
  }

  /** Returns the product of the factors that are no exponentials, and collects the exponents. */
  private @Nullable Monomial factors(Expr product, List<Monomial> exponent) {
    if (product.operator() == Operator.MULTIPLY) {
      Monomial left = factors(product.operands().get(0), exponent);
      Monomial right = factors(product.operands().get(1), exponent);
      return left == null || right == null ? null : left.times(right);
    }
    boolean isExponential = product.operator() == Operator.EXP;
    List<Monomial> sum = expand(isExponential ? product.operands().get(0) : product);
    if (sum != null && isExponential) {
      exponent.addAll(sum);
      return Monomial.ONE;
    }
    return sum != null && sum.size() == 1 ? sum.get(0) : null;
  }

  private @Nullable List<Monomial> expand(Expr expression) {
    return switch (expression.operator()) {
      case CONSTANT -> constant(expression.value());
      case SYMBOL -> symbol(expression.name());
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER -> {
        List<Monomial> left = expand(expression.operands().get(0));
        List<Monomial> right = left == null ? null : expand(expression.operands().get(1));
        yield left == null || right == null ? null : combine(expression.operator(), left, right);
      }
      default -> null;
    };
  }

  private List<Monomial> symbol(String name) {
    if (name.equals(Expr.T.name())) {
      return List.of(new Monomial(temperature, -1, 0));
    }
    return name.equals(Expr.RHO.name())
        ? List.of(new Monomial(density, 0, 1))
        : constant(symbols.applyAsDouble(name));
  }

  private static List<Monomial> constant(double value) {
    return List.of(new Monomial(value, 0, 0));
  }

  private static @Nullable List<Monomial> combine(
      Operator operator, List<Monomial> left, List<Monomial> right) {
    if (left.size() * right.size() > MAX_EXPANSION) {
      return null;
    }
    Monomial only = right.size() == 1 ? right.get(0) : null;
    return switch (operator) {
      case ADD -> sum(left, right);
      case SUBTRACT -> sum(left, product(right, constant(-1)));
      case MULTIPLY -> product(left, right);
      case DIVIDE -> only == null ? null : product(left, List.of(only.pow(-1)));
      default -> only == null || only.t != 0 || only.d != 0 ? null : power(left, only.n);
    };
  }

  private static @Nullable List<Monomial> power(List<Monomial> base, double power) {
    if (base.size() == 1) {
      return List.of(base.get(0).pow(power));
    }
    return power == 2 ? combine(Operator.MULTIPLY, base, base) : null;
  }

  private static List<Monomial> sum(List<Monomial> left, List<Monomial> right) {
    List<Monomial> both = new ArrayList<>(left);
    both.addAll(right);
    return both;
  }

  private static List<Monomial> product(List<Monomial> left, List<Monomial> right) {
    List<Monomial> products = new ArrayList<>();
    for (Monomial one : left) {
      for (Monomial other : right) {
        products.add(one.times(other));
      }
    }
    return products;
  }
}
