package org.isochor.engine.compile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;

/**
 * The compiler's second opinion: walks an author's expression with Commons Math's truncated Taylor
 * series. It shares no algebra with the engine.
 */
final class Interpreter {
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(32, 0, 1);

  /** By name; a component's values as "b[0]" and "x[0]", and a pair's as "kij[0,1]". */
  private final Map<String, DerivativeStructure> symbols;

  private final Map<Expr, Integer> indices;
  private final int component;
  private final DerivativeStructure zero;
  private final Map<Expr, DerivativeStructure> known = new HashMap<>();
  private final Map<Expr, DerivativeStructure[]> solved;

  Interpreter(Map<String, DerivativeStructure> symbols) {
    this(symbols, Map.of(), -1, new HashMap<>());
  }

  private Interpreter(
      Map<String, DerivativeStructure> symbols,
      Map<Expr, Integer> indices,
      int component,
      Map<Expr, DerivativeStructure[]> solved) {
    this.symbols = symbols;
    this.indices = indices;
    this.component = component;
    this.solved = solved;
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
      case SYMBOL -> symbols.getOrDefault(e.name() + "[" + component + "]", symbols.get(e.name()));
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
      case SUM -> sum(e);
      case MOLE_FRACTION -> symbols.get("x[" + index(e, 0) + "]");
      case OF_COMPONENT -> new Interpreter(symbols, indices, index(e, 1), solved).at(e, 0);
      case OF_PAIR -> pair(e.operands().get(0).name(), index(e, 1), index(e, 2));
      case SOLUTION -> solution(e.operands().get(0), (int) e.operands().get(1).value());
      case MINIMUM, DERIVATIVE, ERF, SUBSTITUTE, SYSTEM ->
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
    return new Interpreter(inner, indices, component, new HashMap<>()).at(e, 0);
  }

  private int components() {
    return (int) symbols.keySet().stream().filter(name -> name.startsWith("x[")).count();
  }

  private int index(Expr e, int operand) {
    return indices.get(e.operands().get(operand));
  }

  private Map<Expr, Integer> with(Expr index, int value) {
    Map<Expr, Integer> inner = new HashMap<>(indices);
    inner.put(index, value);
    return inner;
  }

  private DerivativeStructure sum(Expr e) {
    DerivativeStructure sum = zero;
    for (int i = 0; i < components(); i++) {
      sum =
          sum.add(
              new Interpreter(symbols, with(e.operands().get(1), i), component, solved).at(e, 0));
    }
    return sum;
  }

  private DerivativeStructure pair(String name, int i, int j) {
    return i == j ? zero : symbols.get(name + "[" + Math.min(i, j) + "," + Math.max(i, j) + "]");
  }

  private DerivativeStructure solution(Expr system, int member) {
    boolean indexed = system.operands().size() % 5 != 0;
    int rows = indexed ? components() : 1;
    if (!solved.containsKey(system)) {
      solved.put(system, solve(system, rows));
    }
    return solved.get(system)[member * rows + (indexed ? component : 0)];
  }

  /** Newton's method on the series, with a Jacobian from finite differences of the values. */
  private DerivativeStructure[] solve(Expr system, int rows) {
    int size = system.operands().size() / 5 * rows;
    DerivativeStructure[] u = new DerivativeStructure[size];
    Arrays.setAll(u, n -> at(system, n / rows * 5 + 4));
    for (int iteration = 0; iteration < 12; iteration++) {
      DerivativeStructure[] residuals = residuals(system, rows, u);
      RealMatrix jacobian = MatrixUtils.createRealMatrix(size, size);
      for (int column = 0; column < size; column++) {
        DerivativeStructure[] moved = u.clone();
        moved[column] = u[column].add(1e-7);
        DerivativeStructure[] after = residuals(system, rows, moved);
        for (int n = 0; n < size; n++) {
          jacobian.setEntry(n, column, (after[n].getValue() - residuals[n].getValue()) / 1e-7);
        }
      }
      RealMatrix inverse = MatrixUtils.inverse(jacobian);
      Arrays.setAll(u, n -> u[n].subtract(zero.linearCombination(inverse.getRow(n), residuals)));
    }
    return u;
  }

  private DerivativeStructure[] residuals(Expr system, int rows, DerivativeStructure[] u) {
    List<Expr> parts = system.operands();
    boolean indexed = parts.size() % 5 != 0;
    Map<String, DerivativeStructure> inner = new HashMap<>(symbols);
    for (int n = 0; n < u.length; n++) {
      inner.put(parts.get(n / rows * 5).name() + (indexed ? "[" + n % rows + "]" : ""), u[n]);
    }
    DerivativeStructure[] residuals = new DerivativeStructure[u.length];
    for (int n = 0; n < u.length; n++) {
      Map<Expr, Integer> row = indexed ? with(parts.get(parts.size() - 1), n % rows) : indices;
      residuals[n] =
          new Interpreter(inner, row, indexed ? n % rows : component, solved)
              .at(system, n / rows * 5 + 1);
    }
    return residuals;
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
