package org.isochor.plugin.farrokhpour;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.report.Series;
import org.isochor.api.report.Text;

/**
 * A pair potential outside its hard core, as u/epsilon against x = r/sigma.
 *
 * @param name what to call it
 * @param energy u/epsilon for x above 1
 * @param breaks the x at which it or its slope jumps
 */
record Potential(String name, DoubleUnaryOperator energy, List<Double> breaks) {
  /** Where the tail of Eq. 1 ends. */
  static final double CUT_OFF = 3;

  /** Narrow enough that a jump that nobody declared costs less than 1e-4 of its height. */
  private static final double PANEL = 5e-4;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(5);

  /** Eq. 1. */
  static Potential extendedSquareWell(double lambda, double depth, double alpha) {
    return new Potential(
        "Eq. 1",
        x ->
            x <= lambda
                ? -depth
                : depth * alpha * Math.min(x - CUT_OFF, 0) / (CUT_OFF - lambda) / Math.pow(x, 6),
        List.of(lambda, CUT_OFF));
  }

  /** Eq. 23. */
  static Potential hardCoreLennardJones() {
    double bottom = Math.pow(2, 1.0 / 6);
    return new Potential(
        "hard-core Lennard-Jones",
        x -> x <= bottom ? -1 : 4 * (Math.pow(x, -12) - Math.pow(x, -6)),
        List.of(bottom));
  }

  static Potential sutherland(double exponent) {
    return new Potential("Sutherland", x -> -Math.pow(x, -exponent), List.of());
  }

  static Potential triangleWell(double width) {
    return new Potential(
        "triangle well", x -> Math.min(x - width, 0) / (width - 1), List.of(width));
  }

  static Potential yukawa(double kappa) {
    return new Potential("hard-core Yukawa", x -> -Math.exp(-kappa * (x - 1)) / x, List.of());
  }

  double at(double x) {
    double u = energy.applyAsDouble(x);
    if (!Double.isFinite(u)) {
      throw new InvalidInputException(
          "The potential must be finite outside the core, but is "
              + u
              + " at x = "
              + Text.number(x, 4));
    }
    return u;
  }

  /** Returns the integral of u over x. */
  double area(double from, double to) {
    return integral(from, to, this::at);
  }

  /** Returns the second virial coefficient over that of the bare core, out to a separation. */
  double secondVirial(double temperature, double reach) {
    return 1 - 3 * integral(1, reach, x -> Math.expm1(-at(x) / temperature) * x * x);
  }

  /** Returns the curve from the core to the cut-off, with each jump upright. */
  Series series(Series.Style style) {
    double hair = 1e-9;
    int steps = Lineup.CURVE_STEPS;
    DoubleStream sides = breaks.stream().flatMapToDouble(x -> DoubleStream.of(x - hair, x + hair));
    DoubleStream grid =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> ((1 + hair) * (steps - i) + CUT_OFF * i) / steps);
    List<Double> xs =
        DoubleStream.concat(grid, sides)
            .filter(x -> x > 1 && x <= CUT_OFF)
            .sorted()
            .boxed()
            .toList();
    return Series.of(name, style, xs, x -> x, this::at);
  }

  private double integral(double from, double to, DoubleUnaryOperator integrand) {
    DoubleStream inside =
        breaks.stream().mapToDouble(Double::doubleValue).filter(x -> x > from && x < to);
    double[] ends = DoubleStream.concat(DoubleStream.of(from, to), inside).sorted().toArray();
    double sum = 0;
    for (int i = 1; i < ends.length; i++) {
      int panels = (int) Math.ceil((ends[i] - ends[i - 1]) / PANEL);
      for (int k = 0; k < panels; k++) {
        double half = (ends[i] - ends[i - 1]) / panels / 2;
        double centre = ends[i - 1] + (2 * k + 1) * half;
        sum += half * RULE.integrate(s -> integrand.applyAsDouble(centre + half * s));
      }
    }
    return sum;
  }
}
