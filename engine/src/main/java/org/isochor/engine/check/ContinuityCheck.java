package org.isochor.engine.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Limitation;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Evaluator;
import org.isochor.engine.check.Continuity.Sample;

/** Looks between the grid's states for a jump in any derivative of alphar that gives a property. */
final class ContinuityCheck {
  /** The isochores followed, as fractions of the range of density: from gas to liquid. */
  private static final double[] ISOCHORES = {0.5, 0.07, 0.27, 0.8};

  /** A derivative, and what a jump in it first shows in. */
  private record Followed(int byTemperature, int byDensity, String property) {}

  private static final List<Followed> FOLLOWED =
      List.of(
          new Followed(0, 0, "the equation"),
          new Followed(0, 1, "the pressure"),
          new Followed(1, 0, "the internal energy"),
          new Followed(0, 2, "the compressibility"),
          new Followed(1, 1, "the thermal pressure coefficient"),
          new Followed(2, 0, "cv"));

  private record Break(Sample sample, double temperature, double density) {}

  private final Grid grid;
  private final BoundFluid bound;

  ContinuityCheck(Grid grid) {
    this.grid = grid;
    bound = grid.bound();
  }

  Result run() {
    boolean lowest = true;
    for (Followed followed : FOLLOWED) {
      if ((followed.byDensity() == 0 && grid.lacks(Limitation.NO_IDEAL_GAS_LIMIT))
          || (followed.byTemperature() > 0 && grid.lacks(Limitation.ONE_ISOTHERM))) {
        continue;
      }
      Optional<Break> found = alongIsotherms(followed).or(() -> alongIsochores(followed));
      if (found.isPresent()) {
        return describe(found.get(), followed, lowest);
      }
      lowest = false;
    }
    return Result.passed("no pole or jump between those states");
  }

  /** Only a pole of the lowest derivative breaks the solvers; any other is a weakness. */
  private Result describe(Break found, Followed followed, boolean lowest) {
    boolean pole = found.sample().isPole();
    if (pole && lowest) {
      return new SurfaceChecks(grid).notFinite(found.temperature(), found.density());
    }
    return Result.finding(
        followed.property()
            + (pole ? " is singular at " : " jumps at ")
            + grid.state(found.temperature(), found.density()));
  }

  private Optional<Break> alongIsotherms(Followed followed) {
    int i = followed.byTemperature();
    int j = followed.byDensity();
    Evaluator evaluator = bound.evaluator(List.of(Derivative.of(i, j), Derivative.of(i, j + 1)));
    for (double t : grid.temperatures()) {
      Optional<Sample> found =
          Continuity.firstBreak(
              grid.densities(t, SurfaceChecks.FINE_STEPS),
              rho -> {
                double[] values = SurfaceChecks.evaluate(evaluator, 2, t, rho);
                return new Sample(rho, values[0], j * values[0] + values[1]);
              });
      if (found.isPresent()) {
        return Optional.of(new Break(found.get(), t, found.get().at()));
      }
    }
    return Optional.empty();
  }

  private Optional<Break> alongIsochores(Followed followed) {
    if (grid.temperatures().length == 1) {
      return Optional.empty();
    }
    int i = followed.byTemperature();
    int j = followed.byDensity();
    Evaluator evaluator = bound.evaluator(List.of(Derivative.of(i, j), Derivative.of(i + 1, j)));
    double densest = DoubleStream.of(grid.temperatures()).map(grid::densest).min().orElseThrow();
    double thinnest = Math.min(bound.range().get(Bound.MIN_DENSITY), densest / 2);
    for (double fraction : ISOCHORES) {
      double rho = thinnest + fraction * (densest - thinnest);
      Optional<Sample> found =
          Continuity.firstBreak(
              grid.temperatures(SurfaceChecks.FINE_STEPS),
              t -> {
                double[] values = SurfaceChecks.evaluate(evaluator, 2, t, rho);
                return new Sample(t, values[0], -(i * values[0] + values[1]));
              });
      if (found.isPresent()) {
        return Optional.of(new Break(found.get(), found.get().at(), rho));
      }
    }
    return Optional.empty();
  }
}
