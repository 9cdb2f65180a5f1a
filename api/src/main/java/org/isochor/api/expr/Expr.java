package org.isochor.api.expr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isochor.api.error.InvalidInputException;

/**
 * An immutable arithmetic expression in temperature, density, parameters and fluid constants.
 *
 * <pre>{@code
 * Expr alphar = log1p(b.times(RHO).negate()).negate().minus(a.times(RHO).over(R.times(T)));
 * }</pre>
 *
 * <p>Values are SI and molar. For the fluid {@code reduced}, {@link #R} and {@link #N_A} are 1.
 *
 * <p>Expressions are compared by identity. One that is used in several places is computed once.
 */
public final class Expr {
  /** Temperature, K. */
  public static final Expr T = symbol("T");

  /** Molar density, mol/m3. */
  public static final Expr RHO = symbol("rho");

  /** The gas constant, J/(mol K). */
  public static final Expr R = symbol("R");

  /** Avogadro's constant, 1/mol. */
  public static final Expr N_A = symbol("N_A");

  /** The fluid's critical temperature, K. */
  public static final Expr TC = symbol("fluid.Tc");

  /** The fluid's critical pressure, Pa. */
  public static final Expr PC = symbol("fluid.pc");

  /** The fluid's critical density, mol/m3. */
  public static final Expr RHO_C = symbol("fluid.rhoc");

  /** The fluid's acentric factor. */
  public static final Expr OMEGA = symbol("fluid.omega");

  /** The fluid's molar mass, kg/mol. */
  public static final Expr MOLAR_MASS = symbol("fluid.M");

  private static final AtomicLong VARIABLES = new AtomicLong();

  private final Operator operator;
  private final List<Expr> operands;
  private final double value;
  private final String name;
  private final boolean parameter;

  private Expr(
      Operator operator, List<Expr> operands, double value, String name, boolean parameter) {
    this.operator = operator;
    this.operands = operands;
    this.value = value;
    this.name = name;
    this.parameter = parameter;
  }

  static Expr node(Operator operator, Expr... operands) {
    return new Expr(operator, List.of(operands), 0, "", false);
  }

  /** Returns a finite constant. */
  public static Expr of(double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException("A constant in an expression must be finite, not " + value);
    }
    return new Expr(Operator.CONSTANT, List.of(), value, "", false);
  }

  /**
   * Returns a named variable, such as the unknown of a {@link #minimum}. Symbols of the same name
   * are the same variable. A model's parameters come from its builder instead.
   */
  public static Expr symbol(String name) {
    if (name.isBlank()) {
      throw new InvalidInputException("A symbol needs a name");
    }
    return new Expr(Operator.SYMBOL, List.of(), 0, name, false);
  }

  /**
   * Returns a symbol that differs from every other, whatever its name, so that nothing captures it.
   * Its {@link #name} ends in {@code #} and a number.
   *
   * @since 1.1
   */
  public static Expr variable(String name) {
    return symbol(name + "#" + VARIABLES.incrementAndGet());
  }

  /**
   * Returns the symbol of a model's parameter, as the model's builder does. The unknown of a root
   * or integral does not capture it, even if that is a {@link #symbol} of the same name.
   *
   * @since 1.1
   */
  public static Expr parameter(String name) {
    return new Expr(Operator.SYMBOL, List.of(), 0, symbol(name).name, true);
  }

  public Expr plus(Expr other) {
    return node(Operator.ADD, this, other);
  }

  public Expr plus(double other) {
    return plus(of(other));
  }

  public Expr minus(Expr other) {
    return node(Operator.SUBTRACT, this, other);
  }

  public Expr minus(double other) {
    return minus(of(other));
  }

  public Expr times(Expr other) {
    return node(Operator.MULTIPLY, this, other);
  }

  public Expr times(double other) {
    return times(of(other));
  }

  /** Returns this divided by the other. */
  public Expr over(Expr other) {
    return node(Operator.DIVIDE, this, other);
  }

  /** Returns this divided by a constant. */
  public Expr over(double other) {
    return over(of(other));
  }

  /** Returns this to a power. The base must be positive unless the exponent is a whole constant. */
  public Expr pow(Expr exponent) {
    return node(Operator.POWER, this, exponent);
  }

  public Expr pow(double exponent) {
    return pow(of(exponent));
  }

  public Expr negate() {
    return times(-1);
  }

  /** Returns the exact partial derivative by a symbol. */
  public Expr derivative(Expr symbol) {
    return node(Operator.DERIVATIVE, this, requireSymbol(symbol));
  }

  /**
   * Returns this with values in place of some symbols, all at once, as in {@code
   * alphar.substitute(Map.of(T, T.times(f), RHO, RHO.times(h)))}. Nothing is captured: an inner
   * unknown is neither replaced nor mistaken for a symbol of a value, and derivatives are taken
   * before the values go in.
   *
   * @since 1.1
   */
  public Expr substitute(Map<Expr, Expr> values) {
    List<Expr> symbols = new ArrayList<>(values.keySet());
    // Some maps iterate differently in each run, and results must keep their bits.
    symbols.sort(Comparator.comparing(Expr::name));
    List<Expr> parts = new ArrayList<>(List.of(this));
    for (Expr symbol : symbols) {
      parts.add(requireSymbol(symbol));
      parts.add(Objects.requireNonNull(values.get(symbol)));
    }
    return node(Operator.SUBSTITUTE, parts.toArray(Expr[]::new));
  }

  /**
   * Returns a function that rewrites expressions as if the replacement had been typed in place of
   * the chosen parts. An expression with no such part comes back itself, and what two expressions
   * shared they still share. The function is not thread-safe.
   *
   * @since 1.1
   */
  public static UnaryOperator<Expr> replacing(Predicate<Expr> parts, Expr replacement) {
    return new Replacement(parts, replacement);
  }

  public static Expr sqrt(Expr x) {
    return x.pow(0.5);
  }

  public static Expr exp(Expr x) {
    return node(Operator.EXP, x);
  }

  /** Returns the natural logarithm. */
  public static Expr ln(Expr x) {
    return node(Operator.LN, x);
  }

  /** Returns exp(x) - 1, accurate near zero. */
  public static Expr expm1(Expr x) {
    return node(Operator.EXPM1, x);
  }

  /** Returns ln(1 + x), accurate near zero. */
  public static Expr log1p(Expr x) {
    return node(Operator.LOG1P, x);
  }

  /** Returns (exp(x) - 1)/x, which with all its derivatives stays exact through x = 0. */
  public static Expr exprel(Expr x) {
    return node(Operator.EXPREL, x);
  }

  public static Expr sin(Expr x) {
    return node(Operator.SIN, x);
  }

  public static Expr cos(Expr x) {
    return node(Operator.COS, x);
  }

  public static Expr atan(Expr x) {
    return node(Operator.ATAN, x);
  }

  public static Expr tanh(Expr x) {
    return node(Operator.TANH, x);
  }

  /**
   * Returns the error function.
   *
   * @since 1.1
   */
  public static Expr erf(Expr x) {
    return node(Operator.ERF, x);
  }

  /**
   * Returns {@code then} where the condition is above zero, and else {@code otherwise}. Its
   * derivatives are those of the piece in force.
   */
  public static Expr ifPositive(Expr condition, Expr then, Expr otherwise) {
    return node(Operator.IF_POSITIVE, condition, then, otherwise);
  }

  /**
   * Returns the value of {@code unknown} between the bounds at which {@code equation} is zero. The
   * equation must change sign between them. Derivatives pass through implicitly.
   */
  public static Expr root(Expr equation, Expr unknown, Expr lower, Expr upper) {
    return node(Operator.ROOT, equation, requireSymbol(unknown), lower, upper);
  }

  /**
   * Solves coupled equations together, by Newton's method within the bounds, which should hold one
   * solution. Derivatives pass through implicitly.
   *
   * @return the value of each unknown, in order
   * @since 1.1
   */
  public static List<Expr> roots(List<Unknown> unknowns) {
    return roots(unknowns, List.of());
  }

  static List<Expr> roots(List<Unknown> unknowns, List<Expr> index) {
    List<Expr> parts = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Unknown each : unknowns) {
      if (!names.add(each.symbol().name)) {
        throw new InvalidInputException("The unknown " + each.symbol() + " is listed twice");
      }
      parts.addAll(
          List.of(each.symbol(), each.equation(), each.lower(), each.upper(), each.start()));
    }
    parts.addAll(index);
    Expr system = node(Operator.SYSTEM, parts.toArray(Expr[]::new));
    return IntStream.range(0, unknowns.size())
        .mapToObj(position -> node(Operator.SOLUTION, system, of(position)))
        .toList();
  }

  /**
   * Returns the least value of {@code objective} over {@code unknown}. Its slope must go from
   * negative to positive once between the bounds. Derivatives pass through implicitly.
   */
  public static Expr minimum(Expr objective, Expr unknown, Expr lower, Expr upper) {
    return node(Operator.MINIMUM, objective, requireSymbol(unknown), lower, upper);
  }

  /**
   * Returns a definite integral, found by adaptive quadrature. The integrand must be finite and
   * smooth between the bounds: split the integral at a step. The variable may be one that is also
   * used outside, as in {@code integral(f, RHO, of(0), RHO)}.
   */
  public static Expr integral(Expr integrand, Expr variable, Expr lower, Expr upper) {
    return node(Operator.INTEGRAL, integrand, requireSymbol(variable), lower, upper);
  }

  /** Returns what this node does. */
  public Operator operator() {
    return operator;
  }

  /** Returns the operands, in the order that the {@link Operator} gives; none for a leaf. */
  public List<Expr> operands() {
    return operands;
  }

  /** Returns the value of a constant; zero for any other node. */
  public double value() {
    return value;
  }

  /** Returns the name of a symbol; empty for any other node. */
  public String name() {
    return name;
  }

  /**
   * Returns whether this is a symbol from {@link #parameter}.
   *
   * @since 1.1
   */
  public boolean isParameter() {
    return parameter;
  }

  /** Returns the formula for people to read, with "..." for what lies deep inside a large one. */
  @Override
  public String toString() {
    return ExprText.of(this);
  }

  static Expr requireSymbol(Expr candidate) {
    if (candidate.operator != Operator.SYMBOL) {
      throw new InvalidInputException("Expected a symbol, not " + candidate);
    }
    return candidate;
  }
}
