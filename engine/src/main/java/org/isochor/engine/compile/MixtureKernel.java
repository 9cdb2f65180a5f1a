package org.isochor.engine.compile;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.isochor.engine.graph.Algebra;
import org.isochor.engine.graph.Stage;

/** Derivatives of a mixture's energy, with values for the parameters. Immutable. */
public final class MixtureKernel {
  /** The values of a mixture's symbols. */
  public interface Parameters {
    /** Returns one that is read for no component, such as the gas constant. */
    double shared(String name);

    double ofComponent(String name, int i);

    /** Is asked once for each unlike pair, with i below j. */
    double ofPair(String name, int i, int j);
  }

  private final Kernel kernel;
  private final WorkMap map;
  private final List<Integer> ranks;
  private final double[] constants;
  private final int composition;
  private final int direction;

  /** A work array with the parameters, and what follows from them alone, filled in. */
  private final double[] blank;

  MixtureKernel(Kernel kernel, List<Integer> ranks, Parameters parameters) {
    this.kernel = kernel;
    this.ranks = ranks;
    map = kernel.workMap();
    constants = kernel.program().constants(parameters::shared);
    composition = map.inputs.getOrDefault(Algebra.COMPOSITION, -1);
    direction = map.inputs.getOrDefault(Algebra.DIRECTION, -1);
    blank = new double[map.size];
    for (Node array : kernel.program().steps) {
      if (array.op == Op.ARRAY && array.stage == Stage.COMPONENTS) {
        fill(array, Objects.requireNonNull(map.inputs.get(array.name)), parameters);
      }
    }
    kernel.setUp(constants, 0, 0, blank);
  }

  private void fill(Node array, int slot, Parameters parameters) {
    int n = map.components;
    for (int i = 0; i < n; i++) {
      if (array.subscripts.size() == 1) {
        blank[slot + i] = parameters.ofComponent(array.name, i);
      }
      for (int j = i + 1; j < n && array.subscripts.size() == 2; j++) {
        blank[slot + i * n + j] = parameters.ofPair(array.name, i, j);
        blank[slot + j * n + i] = blank[slot + i * n + j];
      }
    }
  }

  public Evaluation newEvaluation() {
    return new Evaluation();
  }

  /**
   * One thread's use of the kernel. Set the temperature, then the composition, then run; each call
   * does only the work of its own stage, so the later ones can be repeated.
   */
  public final class Evaluation {
    private final double[] work = blank.clone();
    private double temperature = Double.NaN;

    private Evaluation() {}

    /** Sets the temperature; the composition must be set again after it. */
    public void setTemperature(double value) {
      if (value != temperature) {
        temperature = value;
        kernel.prepare(constants, value, 0, work);
      }
    }

    /** Takes mole fractions that sum to 1. */
    public void setComposition(double[] x) {
      if (composition >= 0) {
        System.arraycopy(x, 0, work, composition, map.components);
      }
      kernel.compose(constants, temperature, 0, work);
    }

    /** Sets the direction, in mole numbers, of the derivatives that are taken along one. */
    public void setDirection(double[] amounts) {
      if (direction >= 0) {
        System.arraycopy(amounts, 0, work, direction, map.components);
      }
    }

    /** Returns the density limit at this temperature and composition. */
    public double densityLimit() {
      return work[map.results[map.results.length - 1]];
    }

    /** Computes the derivatives. Beyond the density limit they mean nothing. */
    public void run(double density) {
      kernel.run(constants, temperature, density, work);
    }

    /** Returns a derivative that has no axis. */
    public double value(int result) {
      return work[map.results[result]];
    }

    /** Returns one number of a derivative; the last axis runs fastest. */
    public double value(int result, int position) {
      return work[map.results[result] + position];
    }

    /** Copies as many numbers of a derivative as the array holds. */
    public void copy(int result, double[] into) {
      System.arraycopy(work, map.results[result], into, 0, into.length);
    }

    /** Returns a copy of all the numbers of a derivative. */
    public double[] values(int result) {
      int length = (int) Math.pow(map.components, ranks.get(result));
      return Arrays.copyOfRange(work, map.results[result], map.results[result] + length);
    }
  }
}
