package org.isochor.bench;

import java.util.List;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Evaluator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The Helmholtz energy and its five derivatives to second order. */
@OperationsPerInvocation(Grid.DERIVATIVES)
public class SixDerivatives extends Defaults {
  private static final List<Derivative> SIX =
      List.of(
          Derivative.of(0, 0),
          Derivative.of(0, 1),
          Derivative.of(0, 2),
          Derivative.of(1, 0),
          Derivative.of(1, 1),
          Derivative.of(2, 0));

  /** A model, in one of the ways to compute it. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init")
  public static class Subject {
    @Param({
      "goin",
      "goin by hand",
      "goin by DerivativeStructure",
      "peng-robinson",
      "peng-robinson by hand",
      "reference"
    })
    public String model;

    Evaluator evaluator;
    Grid grid;

    @Setup
    public void bind() {
      BoundFluid fluid = Grid.bind(model.split(" ", 2)[0]);
      Evaluator compiled = fluid.evaluator(SIX);
      grid = Grid.ofDensities(fluid);
      evaluator =
          switch (model) {
            case "goin by hand" -> Baselines::goin;
            case "goin by DerivativeStructure" -> Baselines::goinBySeries;
            case "peng-robinson by hand" -> Baselines.pengRobinson(fluid);
            default -> compiled;
          };
      if (!(Math.abs(sum(evaluator, grid) / sum(compiled, grid) - 1) < 1e-12)) {
        throw new IllegalStateException(model + " does not give the engine's results");
      }
    }
  }

  @Benchmark
  public double evaluate(Subject subject) {
    return sum(subject.evaluator, subject.grid);
  }

  private static double sum(Evaluator evaluator, Grid grid) {
    double[] a = new double[SIX.size()];
    double sum = 0;
    for (int i = 0; i < Grid.DERIVATIVES; i++) {
      evaluator.evaluate(grid.temperatures[i], grid.others[i], a);
      sum += (a[0] + a[1] + a[2]) + (a[3] + a[4] + a[5]);
    }
    return sum;
  }
}
