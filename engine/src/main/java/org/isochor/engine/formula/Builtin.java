package org.isochor.engine.formula;

import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;

/**
 * A function that a formula can call.
 *
 * @param arity how many arguments it takes
 * @param definition what it makes of them
 */
record Builtin(int arity, Function<List<Expr>, Expr> definition) {
  /** The functions of values alone, unlike {@code if} and those of {@link Loops}. */
  static final List<String> NAMES =
      List.of(
          "ln",
          "log10",
          "log1p",
          "exp",
          "expm1",
          "exprel",
          "sqrt",
          "pow",
          "sin",
          "cos",
          "tan",
          "atan",
          "sinh",
          "cosh",
          "tanh",
          "erf",
          "abs",
          "min",
          "max",
          "carnahan_starling");

  /** Finds a function, or fails naming the near matches among these and some others. */
  static Builtin named(String name, Collection<String> others) {
    return switch (name) {
      case "ln" -> unary(Expr::ln);
      case "log10" -> unary(x -> Expr.ln(x).over(Math.log(10)));
      case "log1p" -> unary(Expr::log1p);
      case "exp" -> unary(Expr::exp);
      case "expm1" -> unary(Expr::expm1);
      case "exprel" -> unary(Expr::exprel);
      case "sqrt" -> unary(Expr::sqrt);
      case "pow" -> binary(Expr::pow);
      case "sin" -> unary(Expr::sin);
      case "cos" -> unary(Expr::cos);
      case "tan" -> unary(x -> Expr.sin(x).over(Expr.cos(x)));
      case "atan" -> unary(Expr::atan);
      case "sinh" -> unary(x -> Expr.expm1(x).minus(Expr.expm1(x.negate())).over(2));
      case "cosh" -> unary(x -> Expr.exp(x).plus(Expr.exp(x.negate())).over(2));
      case "tanh" -> unary(Expr::tanh);
      case "erf" -> unary(Expr::erf);
      case "abs" -> unary(x -> Expr.ifPositive(x.negate(), x.negate(), x));
      case "min" -> binary((a, b) -> Expr.ifPositive(a.minus(b), b, a));
      case "max" -> binary((a, b) -> Expr.ifPositive(a.minus(b), a, b));
      case "carnahan_starling" -> unary(Terms::carnahanStarling);
      case "log" -> throw new InvalidInputException("'log' could mean either: write ln or log10");
      default ->
          throw new UnknownNameException(
              "function", name, Stream.concat(NAMES.stream(), others.stream()).toList());
    };
  }

  private static Builtin unary(UnaryOperator<Expr> function) {
    return new Builtin(1, arguments -> function.apply(arguments.get(0)));
  }

  private static Builtin binary(BiFunction<Expr, Expr, Expr> function) {
    return new Builtin(2, arguments -> function.apply(arguments.get(0), arguments.get(1)));
  }
}
