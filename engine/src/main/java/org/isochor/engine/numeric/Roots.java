package org.isochor.engine.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/** Finds zeros of a function that may be undefined (NaN) in places. */
public final class Roots {
  /** Several times the bisections that exhaust a double. */
  private static final int MAX_ITERATIONS = 200;

  /** Bisections that locate the edge of the domain to 1e-13 of a cell. */
  private static final int EDGE_STEPS = 44;

  /** Golden sections that locate a dip to 1e-10 of a cell, beyond which it is flat. */
  private static final int DIP_STEPS = 48;

  private static final double GOLDEN = 0.3819660112501051;

  /** Of the bracket; ends the search for a root at zero, where the last place has no size. */
  private static final double ZERO_TOLERANCE = 1e-17;

  /** Keeps the first secant step this share of the bracket from its ends. */
  private static final double END_MARGIN = 0.02;

  /** Of a cell: near enough to give the slope at an end, far enough to beat rounding. */
  private static final double TWIN_OFFSET = 1e-4;

  /** A residual this small beside the cell's ends is a zero, not a jump. */
  private static final double RESIDUAL_TOLERANCE = 1e-7;

  /** The same, beside the change over a short reach around the root. */
  private static final double LOCAL_RESIDUAL_TOLERANCE = 1e-4;

  /** That reach, as a share of the root. */
  private static final double RELATIVE_REACH = 1e-6;

  /** And as a share of the cell, for a root at zero. */
  private static final double CELL_REACH = 1e-9;

  private Roots() {}

  /** Returns the zero between two points of opposite sign, or NaN if the function fails between. */
  public static double between(DoubleUnaryOperator f, double a, double b) {
    return between(f, a, f.applyAsDouble(a), b, f.applyAsDouble(b));
  }

  /** Does the same from known values, by Chandrupatla's blend of bisection and interpolation. */
  public static double between(DoubleUnaryOperator f, double a, double fa, double b, double fb) {
    if (fa == 0 || fb == 0) {
      return fa == 0 ? a : b;
    }
    if (!opposite(fa, fb)) {
      return Double.NaN;
    }
    double floor = ZERO_TOLERANCE * Math.abs(b - a) * (a * b > 0 ? 0 : 1);
    double t =
        Double.isFinite(fa - fb)
            ? Math.max(END_MARGIN, Math.min(1 - END_MARGIN, fa / (fa - fb)))
            : 0.5;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double x = a + t * (b - a);
      double fx = f.applyAsDouble(x);
      if (Double.isNaN(fx)) {
        return Double.NaN;
      }
      boolean crossed = opposite(fx, fa);
      double c = crossed ? b : a;
      double fc = crossed ? fb : fa;
      if (crossed) {
        b = a;
        fb = fa;
      }
      a = x;
      fa = fx;
      double best = Math.abs(fa) < Math.abs(fb) ? a : b;
      double least = (2 * Math.ulp(best) + floor) / Math.abs(b - a);
      if (fa == 0 || least > 0.5) {
        return best;
      }
      double xi = (a - b) / (c - b);
      double phi = (fa - fb) / (fc - fb);
      boolean smooth = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi;
      t =
          smooth
              ? fa / (fb - fa) * fc / (fb - fc)
                  + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
              : 0.5;
      t = Math.max(least, Math.min(1 - least, t));
    }
    return Math.abs(fa) < Math.abs(fb) ? a : b;
  }

  /**
   * Returns the zeros over an ascending grid: those at a change of sign, those next to the edge of
   * the domain, and pairs that hide in a dip between two samples. A jump across zero is not one.
   */
  public static List<Double> all(DoubleUnaryOperator f, double[] grid) {
    List<double[]> samples = sample(f, grid);
    List<Double> roots = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      double[] here = samples.get(i);
      if (here[1] == 0) {
        roots.add(here[0]);
      } else if (i > 0 && opposite(samples.get(i - 1)[1], here[1])) {
        addRoot(f, samples.get(i - 1), here, roots);
      } else if (i > 0 && i + 1 < samples.size()) {
        addRootsInDip(f, samples.get(i - 1), here, samples.get(i + 1), roots);
      }
    }
    return roots;
  }

  /** Returns points from one end to the other in equal steps. */
  public static double[] linear(double from, double to, int steps) {
    double[] grid = new double[steps + 1];
    for (int i = 0; i <= steps; i++) {
      grid[i] = i == steps ? to : from + (to - from) * i / steps;
    }
    return grid;
  }

  /** Returns points from one end to the other in equal ratios. */
  public static double[] geometric(double from, double to, int steps) {
    double[] grid = new double[steps + 1];
    double ratio = Math.exp((Math.log(to) - Math.log(from)) / steps);
    for (int i = 0; i <= steps; i++) {
      grid[i] = i == 0 ? from : i == steps ? to : grid[i - 1] * ratio;
    }
    return grid;
  }

  /** Returns the points of several grids, ascending and without repeats. */
  public static double[] union(double[]... grids) {
    TreeSet<Double> points = new TreeSet<>();
    for (double[] grid : grids) {
      for (double x : grid) {
        points.add(x);
      }
    }
    double[] merged = new double[points.size()];
    int i = 0;
    for (double x : points) {
      merged[i++] = x;
    }
    return merged;
  }

  private static boolean opposite(double a, double b) {
    return (a < 0 && b > 0) || (a > 0 && b < 0);
  }

  private static double[] at(DoubleUnaryOperator f, double x) {
    return new double[] {x, f.applyAsDouble(x)};
  }

  private static List<double[]> sample(DoubleUnaryOperator f, double[] grid) {
    List<double[]> samples = new ArrayList<>();
    int last = grid.length - 1;
    for (int i = 0; i <= last; i++) {
      // A twin just inside each end shows the slope there, and with it a dip in the end cell.
      if (i == last && i > 0) {
        append(f, at(f, grid[i] - TWIN_OFFSET * (grid[i] - grid[i - 1])), samples);
      }
      append(f, at(f, grid[i]), samples);
      if (i == 0 && last > 0) {
        append(f, at(f, grid[0] + TWIN_OFFSET * (grid[1] - grid[0])), samples);
      }
    }
    return samples;
  }

  private static void append(DoubleUnaryOperator f, double[] next, List<double[]> samples) {
    if (!samples.isEmpty()) {
      double[] previous = samples.get(samples.size() - 1);
      if (Double.isNaN(previous[1]) != Double.isNaN(next[1])) {
        double[] inside = Double.isNaN(next[1]) ? previous : next;
        double[] edge = edge(f, inside, Double.isNaN(next[1]) ? next[0] : previous[0]);
        if (edge[0] != inside[0]) {
          samples.add(edge);
        }
      }
    }
    samples.add(next);
  }

  /** Walks towards the edge of the domain, stopping early at a change of sign. */
  private static double[] edge(DoubleUnaryOperator f, double[] start, double outside) {
    double[] inside = start;
    for (int i = 0; i < EDGE_STEPS && !opposite(start[1], inside[1]); i++) {
      double[] middle = at(f, 0.5 * (inside[0] + outside));
      if (Double.isNaN(middle[1])) {
        outside = middle[0];
      } else {
        inside = middle;
      }
    }
    return inside;
  }

  private static void addRoot(
      DoubleUnaryOperator f, double[] left, double[] right, List<Double> roots) {
    double root = between(f, left[0], left[1], right[0], right[1]);
    if (Double.isNaN(root)) {
      return;
    }
    double residual = Math.abs(f.applyAsDouble(root));
    // Across a jump the value stays as it is close by; through a zero it grows from nothing.
    double reach = RELATIVE_REACH * Math.abs(root) + CELL_REACH * (right[0] - left[0]);
    if (residual <= RESIDUAL_TOLERANCE * Math.max(Math.abs(left[1]), Math.abs(right[1]))
        || residual
            <= LOCAL_RESIDUAL_TOLERANCE
                * Math.abs(f.applyAsDouble(root + reach) - f.applyAsDouble(root - reach))) {
      roots.add(root);
    }
  }

  /** Follows a dip towards zero by golden sections; if it gets across, there are two zeros. */
  private static void addRootsInDip(
      DoubleUnaryOperator f, double[] left, double[] middle, double[] right, List<Double> roots) {
    double sign = Math.signum(middle[1]);
    if (!(sign * middle[1] < sign * left[1] && sign * middle[1] <= sign * right[1])) {
      return;
    }
    double a = left[0];
    double b = right[0];
    double[] best = middle;
    for (int i = 0; i < DIP_STEPS && sign * best[1] > 0; i++) {
      boolean upwards = b - best[0] > best[0] - a;
      double[] trial = at(f, best[0] + GOLDEN * ((upwards ? b : a) - best[0]));
      boolean better = sign * trial[1] < sign * best[1];
      double bound = better ? best[0] : trial[0];
      if (upwards == better) {
        a = bound;
      } else {
        b = bound;
      }
      best = better ? trial : best;
    }
    if (best[1] == 0) {
      roots.add(best[0]);
    } else if (sign * best[1] < 0) {
      addRoot(f, left, best, roots);
      addRoot(f, best, right, roots);
    }
  }
}
