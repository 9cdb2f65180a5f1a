package org.isochor.engine.solve.surface;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.isochor.api.thermo.Property;
import org.isochor.engine.compile.BlockKernel;

/** The equation at a block of temperatures and densities at once. One thread only. */
public final class SurfaceBlock {
  private static final double[] ZEROS = new double[BlockKernel.POINTS];

  private final BlockKernel kernel;
  private final double[] constants;
  private final double gasConstant;
  final double[][] columns;
  private final double[] scratch = new double[BlockKernel.POINTS];
  private int points;

  SurfaceBlock(BlockKernel kernel, ToDoubleFunction<String> symbols, double gasConstant) {
    this.kernel = kernel;
    this.gasConstant = gasConstant;
    constants = kernel.program().constants(symbols);
    columns = kernel.newColumns();
  }

  public void run(double[] temperatures, double[] densities, int from, int count) {
    points = count;
    System.arraycopy(temperatures, from, columns[0], 0, count);
    System.arraycopy(densities, from, columns[1], 0, count);
    kernel.run(constants, columns, count);
  }

  /** For a block that gives Z: returns whether every point lies where the equation is defined. */
  public boolean isAllDefined() {
    double[] temperatures = columns[0];
    double[] densities = columns[1];
    double[] z = columns[BlockKernel.FIRST_RESULT];
    double[] room = columns[BlockKernel.FIRST_RESULT + 1];
    double[] faults = scratch;
    int count = points;
    // A comparison would stop the loop from being vectorised.
    for (int i = 0; i < count; i++) {
      faults[i] = fault(temperatures[i]) + fault(densities[i]) + fault(room[i]) + 0 * z[i];
    }
    return Arrays.equals(faults, 0, count, ZEROS, 0, count);
  }

  /** For a block that gives Z: copies out Z or the pressure. */
  public void copy(Property property, double[] results, int offset) {
    double[] z = columns[BlockKernel.FIRST_RESULT];
    double[] values = property == Property.PRESSURE ? scratch : z;
    int count = points;
    if (property == Property.PRESSURE) {
      double[] temperatures = columns[0];
      double[] densities = columns[1];
      for (int i = 0; i < count; i++) {
        values[i] = densities[i] * gasConstant * temperatures[i] * z[i];
      }
    }
    System.arraycopy(values, 0, results, offset, count);
  }

  /** Returns zero for a positive, finite number, and anything else otherwise. */
  private static double fault(double x) {
    double shifted = x - Double.MIN_NORMAL;
    return shifted - Math.abs(shifted);
  }
}
