package org.isochor.engine.bind;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.isochor.api.expr.Expr;
import org.isochor.api.unit.Constants;
import org.isochor.engine.compile.BoundKernel;
import org.isochor.engine.compile.Program;
import org.isochor.engine.graph.Algebra;
import org.isochor.engine.graph.Lowering;

/** Compiles expressions in one variable. */
public final class Functions {
  private Functions() {}

  public static DoubleUnaryOperator compile(Expr expression, Expr variable) {
    Algebra algebra = new Algebra();
    Program program =
        new Program(algebra, List.of(Lowering.ofPureFluid(algebra).function(expression, variable)));
    Values constants =
        new Values(
            "The formula",
            Map.of(Expr.R.name(), Constants.GAS_CONSTANT, Expr.N_A.name(), Constants.AVOGADRO));
    BoundKernel kernel = new BoundKernel(program.compile(), constants);
    return x -> kernel.value(x, Double.NaN);
  }
}
