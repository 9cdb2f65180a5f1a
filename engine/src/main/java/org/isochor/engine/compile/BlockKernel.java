package org.isochor.engine.compile;

/**
 * Generated code that runs a {@link Program} over columns of points, in loops that the JIT compiler
 * vectorises. Column 0 holds temperatures and column 1 densities; the results follow them.
 */
public abstract class BlockKernel {
  /**
   * The length of a column: long enough to hide a loop's scalar ends, short enough for the cache.
   */
  public static final int POINTS = 512;

  public static final int FIRST_RESULT = 2;

  private final Program program;
  private final int columns;

  BlockKernel(Program program, int columns) {
    this.program = program;
    this.columns = columns;
  }

  public final Program program() {
    return program;
  }

  public final double[][] newColumns() {
    // With its 16-byte header such an array fills whole cache lines, so all columns align alike.
    return new double[columns][POINTS + 6];
  }

  public abstract void run(double[] constants, double[][] columns, int points);
}
