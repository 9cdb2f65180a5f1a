package org.isochor.engine.check;

import static org.isochor.engine.check.Grid.number;
import static org.isochor.engine.check.MixtureGrid.agree;
import static org.isochor.engine.check.MixtureGrid.at;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.isochor.engine.check.MixtureGrid.Point;
import org.isochor.engine.mixture.surface.MixtureSurface;

/** Holds a mixture's chemical potentials to its energy. */
final class CompositionDerivativeChecks {
  /** The relative step of a central difference, and its error with room to spare. */
  private static final double STEP = 1e-5;

  private static final double DIFFERENCE_TOLERANCE = 1e-5;

  /** The least step in alphar that is found. */
  private static final double AREA_TOLERANCE = 1e-8;

  /** A mismatch that outlasts this many halvings is a step, and no error of quadrature. */
  private static final int MAX_HALVINGS = 30;

  /** Enough that a step up and a step down seldom hide in one interval. */
  private static final int INTERVALS = 16;

  /** Paths stop this short of a pure component, where {@link #consistency} looks. */
  private static final double PATH_END = 0.999;

  private final MixtureGrid grid;

  CompositionDerivativeChecks(MixtureGrid grid) {
    this.grid = grid;
  }

  Result consistency() {
    for (int i = 0; i < grid.size; i++) {
      for (Point point : grid.points(grid.pure(i))) {
        double[] gradient = at(grid.surface, point).gradient;
        for (int j = 0; j < grid.size; j++) {
          if (!Double.isFinite(gradient[j])) {
            return Result.failure(
                "ln phi of %s is not finite in pure %s, at %s"
                    .formatted(grid.name(j), grid.name(i), point));
          }
        }
      }
    }
    return grid.points(grid.uneven()).stream()
        .flatMap(point -> unlikeDifferences(point).stream())
        .findFirst()
        .orElse(
            Result.passed("they match finite differences, and are finite at infinite dilution"));
  }

  private Optional<Result> unlikeDifferences(Point point) {
    int size = grid.size;
    MixtureSurface surface = at(grid.surface, point);
    double[] byTemperature = withFirst(surface.a10, surface.temperatureGradient);
    double[] gradient = surface.gradient.clone();
    surface.computeHessian(point.density());
    double[] byDensity = withFirst(surface.a01, surface.densityGradient);
    double[] hessian = surface.hessian.clone();
    double t = point.temperature();
    double rho = point.density();
    Optional<Result> fault =
        compare(byTemperature, h -> energies(new Point(t / (1 + h), rho, point.x()), 1), "T", point)
            .or(
                () ->
                    compare(
                        byDensity,
                        h -> energies(new Point(t, rho * (1 + h), point.x()), 1),
                        "density",
                        point));
    for (int j = 0; j < size && fault.isEmpty(); j++) {
      double[] added = grid.pure(j);
      fault =
          compare(
              withFirst(gradient[j], Arrays.copyOfRange(hessian, j * size, (j + 1) * size)),
              h ->
                  energies(
                      new Point(t, rho * (1 + h), between(point.x(), added, h / (1 + h))), 1 + h),
              "the amount of " + grid.name(j),
              point);
    }
    return fault;
  }

  /** Returns the residual energy of an amount, and then each residual chemical potential. */
  private double[] energies(Point point, double amount) {
    MixtureSurface surface = at(grid.surface, point);
    return withFirst(amount * surface.a00, surface.gradient);
  }

  private Optional<Result> compare(
      double[] exact, DoubleFunction<double[]> stepped, String variable, Point point) {
    double[] above = stepped.apply(STEP);
    double[] below = stepped.apply(-STEP);
    for (int k = 0; k < exact.length; k++) {
      double difference = (above[k] - below[k]) / (2 * STEP);
      if (!agree(exact[k], difference, DIFFERENCE_TOLERANCE)) {
        return Optional.of(
            Result.failure(
                "the derivative of %s by %s is %s, but a finite difference gives %s, at %s"
                    .formatted(
                        k == 0 ? "the energy" : "the chemical potential of " + grid.name(k - 1),
                        variable,
                        number(exact[k]),
                        number(difference),
                        point)));
      }
    }
    return Optional.empty();
  }

  /**
   * The area test, at constant T and density. Exact derivatives obey the relation at every point,
   * so only its integral can fail: where the energy has a step in composition.
   */
  Result gibbsDuhem() {
    double[] from = grid.uneven();
    for (int i = 0; i < grid.size; i++) {
      double[] to = between(from, grid.pure(i), PATH_END);
      for (Point point : grid.points(from)) {
        double t = point.temperature();
        double room = Math.min(1, grid.densityLimit(t, to) / grid.densityLimit(t, from));
        Path path = new Path(new Point(t, room * point.density(), from), to);
        for (int k = 0; k < INTERVALS; k++) {
          Optional<Result> fault = path.step((double) k / INTERVALS, (k + 1.0) / INTERVALS, 0);
          if (fault.isPresent()) {
            return fault.get();
          }
        }
      }
    }
    return Result.passed("the chemical potentials integrate to the energy, towards each component");
  }

  /** A straight line in composition. */
  private final class Path {
    private final Point start;
    private final double[] end;

    Path(Point start, double[] end) {
      this.start = start;
      this.end = end;
    }

    Optional<Result> step(double from, double to, int halvings) {
      double middle = (from + to) / 2;
      double area = (slope(from) + 4 * slope(middle) + slope(to)) * (to - from) / 6;
      double before = at(grid.surface, point(from)).a00;
      double after = at(grid.surface, point(to)).a00;
      if (agree(after, before + area, AREA_TOLERANCE)) {
        return Optional.empty();
      }
      if (halvings == MAX_HALVINGS || !Double.isFinite(after + before + area)) {
        return Optional.of(
            Result.failure(
                "alphar changes by %s, but the chemical potentials account for %s, at %s"
                    .formatted(number(after - before), number(area), point(middle))));
      }
      return step(from, middle, halvings + 1).or(() -> step(middle, to, halvings + 1));
    }

    private double slope(double part) {
      double[] gradient = at(grid.surface, point(part)).gradient;
      double slope = 0;
      for (int i = 0; i < end.length; i++) {
        slope += gradient[i] * (end[i] - start.x()[i]);
      }
      return slope;
    }

    private Point point(double part) {
      return new Point(start.temperature(), start.density(), between(start.x(), end, part));
    }
  }

  private static double[] between(double[] from, double[] to, double part) {
    double[] x = new double[from.length];
    Arrays.setAll(x, i -> from[i] + part * (to[i] - from[i]));
    return x;
  }

  private static double[] withFirst(double first, double[] rest) {
    double[] all = new double[rest.length + 1];
    all[0] = first;
    System.arraycopy(rest, 0, all, 1, rest.length);
    return all;
  }
}
