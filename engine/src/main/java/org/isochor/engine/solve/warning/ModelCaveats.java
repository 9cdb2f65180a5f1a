package org.isochor.engine.solve.warning;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.Caveat;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Equation;

/** Asks a model for its own warnings. */
public final class ModelCaveats {
  private record OnePhase(
      Equation equation,
      double temperature,
      double pressure,
      double density,
      boolean isSaturated,
      boolean isStable)
      implements Caveat.Conditions {
    @Override
    public double parameter(String name) {
      return equation.parameter(name);
    }

    Stream<String> warnings() {
      return equation.model.caveats().stream().flatMap(caveat -> caveat.at(this).stream());
    }
  }

  private ModelCaveats() {}

  static List<String> of(Equation equation, Solution solution, double pressure) {
    if (equation.model.caveats().isEmpty()) {
      return List.of();
    }
    DoubleStream densities =
        solution.phase == Phase.TWO_PHASE
            ? DoubleStream.of(solution.liquid, solution.vapour)
            : DoubleStream.of(solution.density);
    boolean saturated = !Double.isNaN(solution.quality);
    boolean stable =
        solution.stability == Solution.Stability.STABLE
            || solution.stability == Solution.Stability.BEYOND_LOOP;
    return densities
        .mapToObj(
            density ->
                new OnePhase(equation, solution.temperature, pressure, density, saturated, stable))
        .flatMap(OnePhase::warnings)
        .distinct()
        .toList();
  }

  /** Returns the failure to find a state at T and p, with what the model has to say of it. */
  public static NoSuchStateException explain(
      NoSuchStateException none, Equation equation, double temperature, double pressure) {
    List<String> caveats =
        new OnePhase(equation, temperature, pressure, Double.NaN, false, true).warnings().toList();
    return caveats.isEmpty()
        ? none
        : new NoSuchStateException(
            none.getMessage() + ". " + String.join(". ", caveats), none.state());
  }
}
