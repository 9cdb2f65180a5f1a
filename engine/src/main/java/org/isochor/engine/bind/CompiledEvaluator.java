package org.isochor.engine.bind;

import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Evaluator;
import org.isochor.api.thermo.Property;
import org.isochor.engine.compile.BoundKernel;
import org.isochor.engine.solve.surface.Availability;
import org.isochor.engine.solve.surface.Domain;
import org.isochor.engine.solve.surface.Equation;

/** The engine's {@link Evaluator}: one kernel, and the checks around it. */
final class CompiledEvaluator implements Evaluator {
  private final Equation equation;
  private final BoundKernel kernel;
  private final int count;
  private final int workSize;

  CompiledEvaluator(Equation equation, List<Derivative> derivatives) {
    if (derivatives.isEmpty()) {
      throw new InvalidInputException("An evaluator needs at least one derivative");
    }
    for (Derivative derivative : derivatives) {
      requireKnown(equation, derivative);
    }
    this.equation = equation;
    kernel = equation.derivatives(derivatives);
    count = derivatives.size();
    workSize = kernel.workSize();
  }

  private static void requireKnown(Equation equation, Derivative derivative) {
    BoundModel.requireOrder(
        "a derivative", Math.max(derivative.density(), derivative.inverseTemperature()), 0);
    BoundModel.requireOrder(
        "a derivative", derivative.density() + derivative.inverseTemperature(), 0);
    derivative.parameter().ifPresent(equation.model::parameter);
    String lack = Availability.whyUnavailable(equation, derivative);
    if (lack != null) {
      throw new UnavailableException(
          "A" + derivative.inverseTemperature() + derivative.density() + " is absent: " + lack,
          Map.of());
    }
  }

  @Override
  public void evaluate(double temperature, double density, double[] results) {
    if (results.length < count) {
      throw new InvalidInputException(
          "The array has room for " + results.length + " of the " + count + " derivatives");
    }
    if (workSize == count) {
      kernel.run(temperature, density, results);
    } else {
      double[] work = new double[workSize];
      kernel.run(temperature, density, work);
      System.arraycopy(work, 0, results, 0, count);
    }
    if (Double.isNaN(results[0])
        || !(temperature > 0 && temperature < Double.POSITIVE_INFINITY && density >= 0)) {
      throw failure(temperature, density);
    }
  }

  private IsochorException failure(double temperature, double density) {
    Domain.requirePositive(equation, Property.TEMPERATURE, temperature);
    if (density != 0) {
      Domain.requirePositive(equation, Property.DENSITY, density);
    }
    return density >= equation.densityLimit(temperature)
        ? Domain.tooDense(equation, temperature, density)
        : Domain.undefined(equation, temperature, density);
  }
}
