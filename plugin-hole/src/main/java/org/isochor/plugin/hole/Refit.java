package org.isochor.plugin.hole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.isochor.api.error.CalculationException;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Evaluator;

/** Least squares on a, over all the coefficients of a model. */
final class Refit {
  /**
   * The weight of a coefficient's change against its effect on a. Few isotherms cannot fix every
   * coefficient; this keeps the rest at their starting values.
   */
  private static final double REGULARISATION = 1e-3;

  private static final int MAX_ITERATIONS = 500;

  private final BoundFluid start;
  private final boolean gas;
  private final List<Pvt> points;
  private final List<String> names;
  private final List<Derivative> derivatives = new ArrayList<>();
  private final double[] initial;
  private final double[] weights;

  private Refit(Equation equation, List<Pvt> points) {
    this.start = equation.bound();
    this.gas = equation.isGas();
    this.points = points;
    names = coefficients(equation);
    names.forEach(name -> derivatives.add(Derivative.of(0, 1).by(name)));
    derivatives.add(Derivative.of(0, 1));
    initial = names.stream().mapToDouble(equation::parameter).toArray();
    weights = new double[names.size()];
    RealMatrix slopes = residuals(new ArrayRealVector(initial)).getSecond();
    Arrays.setAll(weights, j -> REGULARISATION * slopes.getColumnVector(j).getNorm());
  }

  /** Returns the names of the coefficients in a: every parameter but the critical constants. */
  static List<String> coefficients(Equation equation) {
    return equation.bound().choice().model().parameters().stream()
        .filter(parameter -> !parameter.isFree())
        .map(Parameter::name)
        .toList();
  }

  static Equation of(Equation start, List<Pvt> points) {
    return new Refit(start, points).solve();
  }

  private Equation solve() {
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(initial)
            .model(this::residuals)
            .target(new double[points.size() + names.size()])
            .maxIterations(MAX_ITERATIONS)
            .maxEvaluations(10 * MAX_ITERATIONS)
            .build();
    try {
      return new Equation(with(new LevenbergMarquardtOptimizer().optimize(problem).getPoint()));
    } catch (MathIllegalStateException e) {
      throw new CalculationException(
          "The coefficients do not settle on these data: " + e.getMessage(), Map.of());
    }
  }

  private BoundFluid with(RealVector values) {
    Map<String, Double> changed = new HashMap<>();
    for (int j = 0; j < names.size(); j++) {
      changed.put(names.get(j), values.getEntry(j));
    }
    return start.with(changed);
  }

  /** A difference in Z at the same temperature and density is the same difference in a. */
  private Pair<RealVector, RealMatrix> residuals(RealVector values) {
    int count = names.size();
    double[] residuals = new double[points.size() + count];
    double[][] slopes = new double[residuals.length][count];
    Evaluator evaluator = with(values).evaluator(derivatives);
    double[] results = new double[count + 1];
    for (int i = 0; i < points.size(); i++) {
      Pvt point = points.get(i);
      evaluator.evaluate(point.temperature(), point.density(), results);
      // In a gas it is the relative error of Z that is the density's; a liquid's Z may be zero.
      double scale = gas ? point.z() : 1;
      residuals[i] = (1 + results[count] - point.z()) / scale;
      Arrays.setAll(slopes[i], j -> results[j] / scale);
    }
    for (int j = 0; j < count; j++) {
      residuals[points.size() + j] = weights[j] * (values.getEntry(j) - initial[j]);
      slopes[points.size() + j][j] = weights[j];
    }
    return new Pair<>(
        new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(slopes, false));
  }
}
