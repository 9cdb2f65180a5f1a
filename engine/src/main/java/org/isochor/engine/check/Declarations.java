package org.isochor.engine.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.unit.Unit;

/** The check of what a model says of itself. */
final class Declarations {
  private Declarations() {}

  /**
   * A wrong unit is a failure, as every set is converted to it. What is left unsaid is a finding.
   */
  static Result metadata(ModelChoice choice, Fluid fluid, List<String> pluginGaps) {
    Model model = choice.forFluid(fluid).model();
    List<String> gaps = new ArrayList<>(pluginGaps);
    Set<String> symbols = symbols(model);
    List<Parameter> parameters = new ArrayList<>(model.parameters());
    parameters.addAll(model.binaryParameters());
    for (Parameter parameter : parameters) {
      Optional<String> fault = unitFault(parameter.unit());
      if (fault.isPresent()) {
        return Result.failure("the unit of " + parameter + ": " + fault.get());
      }
      if (!symbols.contains(parameter.name())) {
        gaps.add("no use of the parameter " + parameter);
      }
    }
    if (model.description().isBlank()) {
      gaps.add("no description");
    }
    if (model.citations().isEmpty()) {
      gaps.add("no citation");
    }
    Optional<ParameterSet> set = choice.setFor(fluid);
    if (model.range().isEmpty() && set.filter(each -> !each.range().bounds().isEmpty()).isEmpty()) {
      gaps.add("no stated range");
    }
    set.filter(each -> each.source().isBlank())
        .ifPresent(each -> gaps.add("no source for the set " + each));
    return gaps.isEmpty() ? Result.passed("complete") : Result.finding(String.join("; ", gaps));
  }

  /** Returns the names of the symbols in the equation, its limit, its range and its defaults. */
  static Set<String> symbols(Model model) {
    Deque<Expr> pending = new ArrayDeque<>(model.range().values());
    pending.add(model.alphar());
    model.densityLimit().ifPresent(pending::add);
    model.mixture().ifPresent(mixture -> pending.add(mixture.alphar()));
    model.parameters().forEach(parameter -> parameter.defaultValue().ifPresent(pending::add));
    Set<Expr> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Expr next = pending.pop();
      if (seen.add(next)) {
        pending.addAll(next.operands());
      }
    }
    return seen.stream().map(Expr::name).collect(Collectors.toSet());
  }

  private static Optional<String> unitFault(String text) {
    try {
      Unit unit = Unit.parse(text);
      return Math.abs(unit.convert(1, unit.si()) - 1) < 1e-12
          ? Optional.empty()
          : Optional.of("'" + text + "' is not SI; declare it in " + unit.si());
    } catch (InvalidInputException e) {
      return Optional.of(e.getMessage());
    }
  }
}
