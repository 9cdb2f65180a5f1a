package org.isochor.engine.mixture.surface;

import java.util.List;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.compile.MixtureKernel;
import org.isochor.engine.graph.MixtureDerivative;
import org.jspecify.annotations.Nullable;

/** The surface of a model that has its own equation for mixtures. */
final class CompiledSurface extends MixtureSurface {
  private static final List<MixtureDerivative> ISOTHERM =
      List.of(
          MixtureDerivative.of(0, 0, 0),
          MixtureDerivative.of(0, 1, 0),
          MixtureDerivative.of(0, 2, 0));
  private static final List<MixtureDerivative> GRADIENT = List.of(MixtureDerivative.of(0, 0, 1));
  private static final List<MixtureDerivative> HESSIAN =
      List.of(
          MixtureDerivative.of(0, 1, 0),
          MixtureDerivative.of(0, 2, 0),
          MixtureDerivative.of(0, 1, 1),
          MixtureDerivative.of(0, 0, 2));
  private static final List<MixtureDerivative> THERMAL =
      List.of(
          MixtureDerivative.of(0, 0, 0),
          MixtureDerivative.of(0, 1, 0),
          MixtureDerivative.of(0, 2, 0),
          MixtureDerivative.of(1, 0, 0),
          MixtureDerivative.of(1, 1, 0),
          MixtureDerivative.of(2, 0, 0),
          MixtureDerivative.of(1, 0, 1));
  private static final List<MixtureDerivative> THIRD =
      List.of(new MixtureDerivative(Derivative.of(0, 0), 0, 3));

  private static final List<MixtureDerivative> THIRD_ORDER =
      List.of(
          MixtureDerivative.of(0, 3, 0),
          MixtureDerivative.of(1, 2, 0),
          MixtureDerivative.of(2, 1, 0),
          MixtureDerivative.of(3, 0, 0));

  private final MixtureEquation equation;
  private final Part isotherm = new Part(ISOTHERM);
  private final Part first = new Part(GRADIENT);
  private final Part second = new Part(HESSIAN);
  private final Part thermal = new Part(THERMAL);
  private final Part third = new Part(THIRD);
  private long moves;

  CompiledSurface(MixtureEquation equation) {
    super(equation.size);
    this.equation = equation;
  }

  /** One kernel, which is compiled, and brought to the present place, only if it is used. */
  private final class Part {
    private final List<MixtureDerivative> derivatives;
    private MixtureKernel.@Nullable Evaluation evaluation;
    private long seen = -1;

    Part(List<MixtureDerivative> derivatives) {
      this.derivatives = derivatives;
    }

    MixtureKernel.Evaluation here() {
      if (evaluation == null) {
        evaluation = equation.kernel(derivatives).newEvaluation();
      }
      if (seen != moves) {
        seen = moves;
        evaluation.setTemperature(temperature);
        evaluation.setComposition(x);
      }
      return evaluation;
    }

    MixtureKernel.Evaluation at(double density) {
      MixtureKernel.Evaluation ready = here();
      ready.run(density);
      return ready;
    }
  }

  @Override
  void moved() {
    moves++;
  }

  @Override
  public double densityLimit() {
    return isotherm.here().densityLimit();
  }

  @Override
  public void computeIsotherm(double density) {
    takeIsotherm(isotherm.at(density));
  }

  private void takeIsotherm(MixtureKernel.Evaluation results) {
    a00 = results.value(0);
    a01 = results.value(1);
    a02 = results.value(2);
  }

  @Override
  public void computeGradient(double density) {
    first.at(density).copy(0, gradient);
  }

  @Override
  public void computeHessian(double density) {
    MixtureKernel.Evaluation results = second.at(density);
    a01 = results.value(0);
    a02 = results.value(1);
    results.copy(2, densityGradient);
    results.copy(3, hessian);
  }

  @Override
  public void computeThermal(double density) {
    MixtureKernel.Evaluation results = thermal.at(density);
    takeIsotherm(results);
    a10 = results.value(3);
    a11 = results.value(4);
    a20 = results.value(5);
    results.copy(6, temperatureGradient);
  }

  @Override
  public double[] thirdOrder(double density) {
    MixtureKernel.Evaluation results = new Part(THIRD_ORDER).at(density);
    return new double[] {results.value(0), results.value(1), results.value(2), results.value(3)};
  }

  @Override
  public double thirdDerivative(double density, double[] direction) {
    third.here().setDirection(direction);
    return third.at(density).value(0);
  }
}
