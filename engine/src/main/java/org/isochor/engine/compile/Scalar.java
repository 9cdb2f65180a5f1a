package org.isochor.engine.compile;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.isochor.api.expr.Expr;
import org.isochor.engine.graph.Algebra;
import org.isochor.engine.graph.Lowering;
import org.isochor.engine.graph.Symbols;
import org.jspecify.annotations.Nullable;

/** One expression, such as a default or a density limit. It gets a class only if it needs one. */
public final class Scalar {
  private final Set<String> symbols;
  private final Program program;
  private final @Nullable Kernel kernel;

  Scalar(Expr expression) {
    Algebra algebra = new Algebra();
    symbols = Symbols.in(expression);
    program = new Program(algebra, List.of(Lowering.ofPureFluid(algebra).value(expression)));
    kernel = program.isConstant() ? null : program.compile();
  }

  public Set<String> symbols() {
    return symbols;
  }

  /** Returns the value of an expression that holds neither temperature nor density. */
  public double value(ToDoubleFunction<String> parameters) {
    return kernel == null
        ? program.value(parameters)
        : new BoundKernel(kernel, parameters).value(Double.NaN, Double.NaN);
  }

  /** Returns the code to run at each temperature, or null if {@link #value} is all there is. */
  public @Nullable BoundKernel bind(ToDoubleFunction<String> parameters) {
    return kernel == null ? null : new BoundKernel(kernel, parameters);
  }
}
