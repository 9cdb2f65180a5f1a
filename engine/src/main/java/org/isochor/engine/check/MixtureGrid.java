package org.isochor.engine.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isochor.api.model.Bound;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.engine.bind.mixture.MixtureBinder;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.MixtureSurface;

/**
 * The states at which a mixture is checked. They need not be stable: its identities hold anywhere.
 */
final class MixtureGrid {
  /** Over the pseudo-critical temperature. */
  private static final double[] TEMPERATURES = {0.7, 1.1, 2};

  /** Over the density limit: a gas, a nearly critical fluid and a liquid. */
  private static final double[] DENSITIES = {0.02, 0.25, 0.6};

  /** The density limit of an equation that has none, over the pseudo-critical density. */
  private static final double USUAL_LIMIT = 4;

  @SuppressWarnings("ArrayRecordComponent")
  record Point(double temperature, double density, double[] x) {
    @Override
    public String toString() {
      return "T = %s K, rho = %s mol/m3, x = %s"
          .formatted(
              Grid.number(temperature),
              Grid.number(density),
              Arrays.stream(x).mapToObj(Grid::number).collect(Collectors.joining(" ")));
    }
  }

  final BoundMixture bound;
  final int size;
  final MixtureSurface surface;
  private final MixtureEquation equation;

  MixtureGrid(BoundMixture bound) {
    this.bound = bound;
    size = bound.components().size();
    equation = MixtureBinder.rearranged(bound, IntStream.range(0, size).boxed().toList());
    surface = equation.newSurface();
  }

  String name(int i) {
    return bound.substance().components().get(i).name();
  }

  /** Returns a composition in which every component is present, each in another amount. */
  double[] uneven() {
    return IntStream.rangeClosed(1, size).mapToDouble(i -> 2.0 * i / (size * (size + 1))).toArray();
  }

  double[] pure(int i) {
    double[] x = new double[size];
    x[i] = 1;
    return x;
  }

  /** Returns states at the mixture's own composition, and at the uneven one. */
  List<Point> points() {
    List<Point> points = points(bound.substance().moleFractions());
    points.addAll(points(uneven()));
    return points;
  }

  List<Point> points(double[] x) {
    List<Point> points = new ArrayList<>();
    for (double reduced : TEMPERATURES) {
      double temperature = withinRanges(reduced * equation.pseudoCriticalTemperature(x), x);
      for (double part : DENSITIES) {
        points.add(new Point(temperature, part * densityLimit(temperature, x), x));
      }
    }
    return points;
  }

  double densityLimit(double temperature, double[] x) {
    surface.moveTo(temperature, x);
    double limit = surface.densityLimit();
    return limit == Double.POSITIVE_INFINITY
        ? USUAL_LIMIT / equation.pseudoCriticalVolume(x)
        : limit;
  }

  /** Fills a surface's Aij and gradient. */
  static MixtureSurface at(MixtureSurface surface, Point point) {
    surface.moveTo(point.temperature(), point.x());
    surface.computeGradient(point.density());
    surface.computeThermal(point.density());
    return surface;
  }

  /** Compares values of order 1 or more. One that is not finite agrees with nothing. */
  static boolean agree(double one, double other, double tolerance) {
    return Double.isFinite(one + other) && Math.abs(one - other) <= tolerance * (1 + Math.abs(one));
  }

  private double withinRanges(double temperature, double[] x) {
    double least = 0;
    double most = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      BoundFluid component = bound.components().get(i);
      if (x[i] > 0) {
        least = Math.max(least, component.range().get(Bound.MIN_TEMPERATURE));
        most = Math.min(most, component.range().get(Bound.MAX_TEMPERATURE));
      }
    }
    return least > most ? temperature : Math.max(least, Math.min(most, temperature));
  }
}
