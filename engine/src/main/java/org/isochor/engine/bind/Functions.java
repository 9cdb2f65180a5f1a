package org.isochor.engine.bind;

import org.isochor.engine.graph.Algebra;
import org.isochor.engine.compile.BoundKernel;
import org.isochor.api.unit.Constants;
import java.util.function.DoubleUnaryOperator;
import org.isochor.api.expr.Expr;
import java.util.List;
import org.isochor.engine.graph.Lowering;
import java.util.Map;
import org.isochor.engine.compile.Program;

/** Compiles expressions in one variable. */
public final class Functions {
  private Functions() {}

  public static DoubleUnaryOperator compile(Expr expression, Expr variable) {
    Algebra algebra = new Algebra();
    Program program = new Program(algebra, List.of(Lowering.lowerFunction(algebra, expression, variable)));
    Values constants = new Values("The formula", Map.of(Expr.R.name(), Constants.GAS_CONSTANT, Expr.N_A.name(), Constants.AVOGADRO));
    BoundKernel kernel = new BoundKernel(program.compile(), constants);
    return x -> kernel.value(x, Double.NaN);
  }
}
