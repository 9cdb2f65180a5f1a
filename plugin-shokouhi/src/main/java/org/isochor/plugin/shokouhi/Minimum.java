package org.isochor.plugin.shokouhi;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The least value of a function that may have several dips. */
final class Minimum {
  private static final int STEPS = 60;

  private Minimum() {}

  /** Returns where the function is least between two positive bounds. */
  static double between(double lower, double upper, DoubleUnaryOperator function) {
    double ratio = Math.pow(upper / lower, 1.0 / STEPS);
    double best =
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(i -> Math.min(upper, lower * Math.pow(ratio, i)))
            .min(Comparator.comparingDouble(function::applyAsDouble))
            .orElseThrow();
    return new BrentOptimizer(1e-10, lower * 1e-12)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MINIMIZE,
            new SearchInterval(Math.max(lower, best / ratio), Math.min(upper, best * ratio), best))
        .getPoint();
  }

  static boolean isAtBound(double value, double lower, double upper) {
    return value < lower * 1.001 || value > upper / 1.001;
  }
}
