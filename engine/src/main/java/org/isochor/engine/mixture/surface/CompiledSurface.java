package org.isochor.engine.mixture.surface;

import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.compile.MixtureKernel;
import org.isochor.engine.graph.MixtureDerivative;
import org.jspecify.annotations.Nullable;

/** The surface of a model that has its own equation for mixtures. */
final class CompiledSurface extends MixtureSurface {
  /** The derivatives that one kernel computes; the digits are the orders in 1/T, rho and n. */
  enum Group {
    ISOTHERM("010", "020", "030"),
    GRADIENT("001"),
    FUGACITIES("001", "010"),
    HESSIAN("010", "020", "011", "002"),
    THERMAL("010", "020", "000", "100", "110", "200", "101"),
    JACOBIAN("010", "020", "011", "002", "001", "110", "101"),
    THIRD_ORDER("030", "120", "210", "300"),
    ALONG_DIRECTION(List.of(new MixtureDerivative(Derivative.of(0, 0), 0, 3)));

    @SuppressWarnings("ImmutableEnumChecker")
    final List<MixtureDerivative> derivatives;

    Group(List<MixtureDerivative> derivatives) {
      this.derivatives = derivatives;
    }

    Group(String... orders) {
      this(
          Stream.of(orders)
              .map(
                  o ->
                      MixtureDerivative.of(o.charAt(0) - '0', o.charAt(1) - '0', o.charAt(2) - '0'))
              .toList());
    }
  }

  private final MixtureEquation equation;
  private final Part isotherm = new Part(Group.ISOTHERM);
  private final Part first = new Part(Group.GRADIENT);
  private final Part fugacities = new Part(Group.FUGACITIES);
  private final Part second = new Part(Group.HESSIAN);
  private final Part thermal = new Part(Group.THERMAL);
  private final Part jacobian = new Part(Group.JACOBIAN);
  private final Part third = new Part(Group.ALONG_DIRECTION);
  private long moves;

  CompiledSurface(MixtureEquation equation) {
    super(equation.size);
    this.equation = equation;
  }

  /** One kernel, which is compiled, and brought to the present place, only if it is used. */
  private final class Part {
    private final Group group;
    private MixtureKernel.@Nullable Evaluation evaluation;
    private long seen = -1;

    Part(Group group) {
      this.group = group;
    }

    MixtureKernel.Evaluation here() {
      if (evaluation == null) {
        evaluation = equation.kernel(group).newEvaluation();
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
    MixtureKernel.Evaluation results = isotherm.at(density);
    takeSlopes(results);
    a03 = results.value(2);
  }

  private void takeSlopes(MixtureKernel.Evaluation results) {
    a01 = results.value(0);
    a02 = results.value(1);
  }

  @Override
  public void computeGradient(double density) {
    first.at(density).copy(0, gradient);
  }

  @Override
  public boolean computeFugacities(double density) {
    MixtureKernel.Evaluation results = fugacities.at(density);
    results.copy(0, gradient);
    a01 = results.value(1);
    return density < results.densityLimit();
  }

  @Override
  public void computeHessian(double density) {
    takeHessian(second.at(density));
  }

  @Override
  public void computeJacobian(double density) {
    MixtureKernel.Evaluation results = jacobian.at(density);
    takeHessian(results);
    results.copy(4, gradient);
    a11 = results.value(5);
    results.copy(6, temperatureGradient);
  }

  private void takeHessian(MixtureKernel.Evaluation results) {
    takeSlopes(results);
    results.copy(2, densityGradient);
    results.copy(3, hessian);
  }

  @Override
  public void computeThermal(double density) {
    MixtureKernel.Evaluation results = thermal.at(density);
    takeSlopes(results);
    a00 = results.value(2);
    a10 = results.value(3);
    a11 = results.value(4);
    a20 = results.value(5);
    results.copy(6, temperatureGradient);
  }

  @Override
  public double[] thirdOrder(double density) {
    MixtureKernel.Evaluation results = new Part(Group.THIRD_ORDER).at(density);
    return new double[] {results.value(0), results.value(1), results.value(2), results.value(3)};
  }

  @Override
  public double thirdDerivative(double density, double[] direction) {
    third.here().setDirection(direction);
    return third.at(density).value(0);
  }
}
