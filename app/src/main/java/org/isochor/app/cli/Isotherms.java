package org.isochor.app.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.app.cli.output.Numbers;

/** Binds a model for each temperature, since one that holds on one isotherm has a set for each. */
final class Isotherms {
  private Isotherms() {}

  /** Returns the bound fluid, after {@code finish}, that answers at a temperature. Thread-safe. */
  static DoubleFunction<BoundFluid> bind(OneModel.Chosen chosen, UnaryOperator<BoundFluid> finish) {
    List<ParameterSet> sets = candidates(chosen);
    if (sets.isEmpty()) {
      BoundFluid only = finish.apply(chosen.bind());
      return temperature -> only;
    }
    Map<String, BoundFluid> bound = new ConcurrentHashMap<>();
    return temperature ->
        bound.computeIfAbsent(
            setAt(temperature, sets, chosen).name(),
            name ->
                finish.apply(chosen.engine().bind(chosen.model().withSet(name), chosen.fluid())));
  }

  private static List<ParameterSet> candidates(OneModel.Chosen chosen) {
    ModelChoice model = chosen.model();
    if (!model.model().limitations().contains(Limitation.ONE_ISOTHERM)
        || model.setName().isPresent()
        || model.overrides().size() == model.model().parameters().size()) {
      return List.of();
    }
    Optional<String> fluid = Optional.of(chosen.fluid().name());
    return model.sets().stream().filter(set -> set.fluid().equals(fluid)).toList();
  }

  private static ParameterSet setAt(
      double temperature, List<ParameterSet> sets, OneModel.Chosen chosen) {
    for (ParameterSet set : sets) {
      if (set.range().containsTemperature(temperature)) {
        return set;
      }
    }
    throw new MissingParametersException(
        chosen.model()
            + " holds on one isotherm, and has no set for "
            + chosen.fluid()
            + " at T = "
            + Numbers.brief(temperature)
            + ". Its sets: "
            + sets.stream().map(ParameterSet::name).collect(Collectors.joining(", ")),
        chosen.model().model().parameters().stream().map(Parameter::name).toList());
  }
}
