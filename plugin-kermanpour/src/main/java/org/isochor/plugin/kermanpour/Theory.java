package org.isochor.plugin.kermanpour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.ConvergenceException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Series;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.plugin.kermanpour.Isotherm.Point;

/** The paper's working equations, on one route, with the engine's own copy of the model. */
final class Theory {
  private static final int MAX_ITERATIONS = 100;
  private static final double TOLERANCE = 1e-10;

  /**
   * The straight line of Eq. 24.
   *
   * @param points its right side's abscissa against its left side
   * @param regression the least-squares line through them
   */
  record Line(List<Series.Point> points, SimpleRegression regression) {
    /** Eqs. 25 and 26. A line that does not rise from below zero has no potential. */
    Optional<Potential> potential() {
      double slope = regression.getSlope();
      double intercept = regression.getIntercept();
      return slope > 0 && intercept < 0
          ? Optional.of(
              new Potential(intercept * intercept / slope, Math.pow(-slope / intercept, 1.0 / 6)))
          : Optional.empty();
    }
  }

  /**
   * The potential of one isotherm.
   *
   * @param isotherm the data
   * @param line the line with the diameters from entropy
   * @param first its potential
   * @param last the potential after the iteration; on the as-printed route, the first
   */
  record Result(Isotherm isotherm, Line line, Potential first, Potential last) {}

  private final Route route;
  private final BoundFluid reduced;
  private final PolynomialFunction i6;
  private final PolynomialFunction i12;

  Theory(PropertyEngine engine, Route route) {
    this.route = route;
    reduced = engine.bind(engine.model(Kermanpour.ID), Fluid.REDUCED);
    i6 = integral(6);
    i12 = integral(12);
  }

  Route route() {
    return route;
  }

  /** Returns I6 or I12. */
  PolynomialFunction integral(int n) {
    double[] coefficients = new double[4];
    Arrays.setAll(
        coefficients,
        i -> Objects.requireNonNull(reduced.parameters().get(Kermanpour.coefficient(n, i))));
    return new PolynomialFunction(coefficients);
  }

  /** Returns the packing fraction from the state's own entropy (Eq. 19). */
  double entropicPacking(Point point) {
    return route.packingFraction(point.entropy());
  }

  /**
   * Returns the packing fraction that the potential predicts: on the corrected route that of the
   * minimising diameter (Eq. 13), which by Eq. 18 has the model's entropy; as printed, Eq. 29.
   */
  double predictedPacking(Point point, Potential potential) {
    if (route == Route.AS_PRINTED) {
      return potential.correlatedPacking(point);
    }
    double temperature = point.temperature() / potential.epsilon();
    double density = potential.reducedDensity(point);
    return route.packingFraction(
        reduced.derivative(Derivative.of(1, 0), temperature, density)
            - reduced.derivative(Derivative.of(0, 0), temperature, density));
  }

  /** Returns the residual energy over R (Eq. 27). */
  double energy(Point point, Potential potential, double eta) {
    double x = route.argument(eta);
    double c6 = Math.pow(point.diameter(eta) / potential.sigma(), 6);
    return 48 * eta * potential.epsilon() * (i12.value(x) / (c6 * c6) - i6.value(x) / c6);
  }

  /** Returns by how many percent Eq. 27 misses the data. */
  double energyDeviation(Point point, Potential potential, double eta) {
    return 100 * (energy(point, potential, eta) - point.energy()) / Math.abs(point.energy());
  }

  /** Returns the line with the diameters from entropy. */
  Line line(List<Point> points) {
    return line(points, this::entropicPacking);
  }

  private Line line(List<Point> points, ToDoubleFunction<Point> packing) {
    List<Series.Point> plotted = new ArrayList<>();
    SimpleRegression regression = new SimpleRegression();
    for (Point point : points) {
      double eta = packing.applyAsDouble(point);
      double x = route.argument(eta);
      double d6 = Math.pow(point.diameter(eta), 6);
      double spheres = eta * (4 - 3 * eta) / ((1 - eta) * (1 - eta));
      double pairs = point.energy() - point.temperature() * (point.entropy() + spheres);
      Series.Point sides =
          new Series.Point(
              i12.value(x) / (i6.value(x) * d6), pairs * d6 / (48 * eta * i6.value(x)));
      plotted.add(sides);
      regression.addData(sides.x(), sides.y());
    }
    return new Line(plotted, regression);
  }

  /** Finds an isotherm's potential, or fails saying why it has none. */
  Result solve(Isotherm isotherm) {
    Map<String, Double> state = Map.of("T", isotherm.temperature());
    Supplier<NoSuchStateException> none =
        () ->
            new NoSuchStateException(
                "the line of Eq. 24 has no positive slope and negative intercept", state);
    Line line = line(isotherm.points());
    Potential first = line.potential().orElseThrow(none);
    if (route == Route.AS_PRINTED) {
      return new Result(isotherm, line, first, first);
    }
    Potential last = first;
    double change = 1;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      Potential before = last;
      last =
          line(isotherm.points(), point -> predictedPacking(point, before))
              .potential()
              .orElseThrow(none);
      change =
          Math.abs(last.epsilon() / before.epsilon() - 1)
              + Math.abs(last.sigma() / before.sigma() - 1);
      if (change < TOLERANCE) {
        return new Result(isotherm, line, first, last);
      }
    }
    throw new ConvergenceException("the iteration of Eq. 13 does not settle", state, change);
  }
}
