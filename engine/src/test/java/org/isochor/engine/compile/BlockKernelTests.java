package org.isochor.engine.compile;

import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Model;
import org.isochor.api.thermo.Derivative;
import org.junit.jupiter.api.Test;

class BlockKernelTests {
  /** A batch changes from one to the other at a moment that the clock decides. */
  @Test
  void theLoopsGiveTheBitsOfTheKernel() {
    Expr alphar = RHO.times(Expr.ln(T.plus(RHO))).times(Expr.sqrt(T));
    for (int k = 1; k <= 8; k++) {
      Expr decay = Expr.exp(RHO.pow(1 + k % 3).times(-1));
      alphar = alphar.plus(RHO.pow(k).times(T.pow(-0.37 * k)).times(decay).times(1.0 / k));
    }
    List<Derivative> derivatives =
        List.of(Derivative.of(0, 0), Derivative.of(0, 2), Derivative.of(1, 1), Derivative.of(2, 0));
    Kernels kernels = Kernels.of(Model.builder("terms").alphar(alphar).build());
    Kernel kernel = kernels.derivatives(derivatives);
    BlockKernel block = kernels.block(kernel).orElseThrow();
    double[][] columns = block.newColumns();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < BlockKernel.POINTS; i++) {
      columns[0][i] = random.nextDouble(0.5, 3);
      columns[1][i] = random.nextDouble(0.01, 3);
    }
    block.run(block.program().constants(name -> 1), columns, BlockKernel.POINTS);
    BoundKernel single = new BoundKernel(kernel, name -> 1);
    double[] work = new double[single.workSize()];
    for (int i = 0; i < BlockKernel.POINTS; i++) {
      single.run(columns[0][i], columns[1][i], work);
      for (int k = 0; k < derivatives.size(); k++) {
        assertEquals(work[k], columns[BlockKernel.FIRST_RESULT + k][i]);
      }
    }
  }
}
