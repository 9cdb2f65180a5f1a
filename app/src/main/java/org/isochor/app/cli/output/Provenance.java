package org.isochor.app.cli.output;

import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.thermo.BoundFluid;

/** Says which plugin, version and parameters stand behind a result. */
public final class Provenance {
  private Provenance() {}

  public static Json json(BoundFluid bound) {
    ModelChoice choice = bound.choice();
    return new Json()
        .with("model", choice.model().id())
        .with("plugin", choice.provider().id())
        .with("version", choice.provider().version())
        .with("fluid", bound.fluid().name())
        .with("set", bound.parameterSet().map(ParameterSet::name))
        .with("parameters", bound.parameters());
  }

  /** Returns one line, naming the values that the user set and the set that has the others. */
  public static String line(BoundFluid bound) {
    ModelChoice choice = bound.choice();
    StringBuilder text = new StringBuilder(choice.model().id());
    text.append(" (").append(choice.provider()).append("), ").append(bound.fluid().name());
    bound.parameterSet().ifPresent(set -> text.append(", set ").append(set.name()));
    choice
        .overrides()
        .forEach(
            (name, value) -> {
              String unit =
                  DisplayUnits.label(choice.model().parameter(name).unit(), bound.fluid());
              text.append(
                  (", " + name + " = " + Numbers.brief(value) + " " + unit).stripTrailing());
            });
    return text.toString();
  }
}
