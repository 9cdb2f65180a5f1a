package org.isochor.engine.mixture.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.compile.MixtureKernel;
import org.isochor.engine.graph.LinearKij;
import org.isochor.engine.graph.MixtureDerivative;

/** Reads one parameter's element from a kernel that differentiates by all the elements. */
final class CompiledSensitivity implements Sensitivity {
  private final ParameterSlot slot;
  private final int size;
  private final MixtureKernel.Evaluation evaluation;

  CompiledSensitivity(MixtureEquation equation, ParameterSlot slot, List<Derivative> terms) {
    this.slot = slot;
    size = equation.size;
    List<MixtureDerivative> wanted = new ArrayList<>();
    terms.forEach(term -> wanted.add(new MixtureDerivative(term.by(slot.name()), 0, 0)));
    wanted.add(MixtureDerivative.of(0, 0, 1).by(slot.name()));
    evaluation = equation.kernel(wanted, slot.name().equals(LinearKij.SLOPE)).newEvaluation();
  }

  @Override
  public void compute(
      double temperature, double density, double[] x, double[] terms, double[] gradient) {
    evaluation.setTemperature(temperature);
    evaluation.setComposition(x);
    evaluation.run(density);
    Arrays.setAll(terms, k -> element(evaluation.values(k), 0, 1));
    double[] gradients = evaluation.values(terms.length);
    Arrays.setAll(gradient, k -> element(gradients, k, size));
  }

  /** A parameter that the energy does not read has no axis. */
  private double element(double[] values, int row, int rows) {
    int width = values.length / rows;
    int start = row * width;
    if (width == 1) {
      return values[start];
    }
    return values[start + (slot.isBinary() ? slot.first() * size + slot.second() : slot.first())];
  }
}
