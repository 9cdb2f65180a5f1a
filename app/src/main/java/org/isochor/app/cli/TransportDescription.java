package org.isochor.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isochor.api.model.Bound;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.thermo.Property;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Numbers;
import org.isochor.app.cli.output.Terminal;

/** Describes a fluid's transport constants: their source, range, error and values. */
final class TransportDescription {
  private TransportDescription() {}

  static void print(List<ParameterSet> sets, Terminal terminal) {
    for (Property property : List.of(Property.VISCOSITY, Property.THERMAL_CONDUCTIVITY)) {
      terminal.line("");
      sets.stream()
          .filter(set -> set.name().equals(property.key()))
          .findFirst()
          .ifPresentOrElse(
              set -> print(set, terminal),
              () ->
                  terminal.paragraph(
                      property.key()
                          + ": no constants are bundled; 'isochor fit' finds them from data."));
    }
  }

  private static void print(ParameterSet set, Terminal terminal) {
    Double error = set.deviations().get(set.name());
    terminal.paragraph(
        "%s: %s; %s to %s K, up to %s MPa. %s."
            .formatted(
                set.name(),
                error == null
                    ? "error not measured"
                    : "AAD " + Numbers.percent(error) + " % on states left out of the fit",
                Numbers.brief(set.range().get(Bound.MIN_TEMPERATURE)),
                Numbers.brief(set.range().get(Bound.MAX_TEMPERATURE)),
                Numbers.brief(set.range().get(Bound.MAX_PRESSURE) / 1e6),
                set.source()));
    terminal.paragraph(
        set.values().entrySet().stream()
            .map(value -> value.getKey() + "=" + Numbers.brief(value.getValue()))
            .collect(Collectors.joining(" ", "  ", "")));
  }

  /** Returns an object for each set, by its property's key. */
  static Map<String, Json> json(List<ParameterSet> sets) {
    Map<String, Json> objects = new LinkedHashMap<>();
    for (ParameterSet set : sets) {
      objects.put(
          set.name(),
          new Json()
              .with("source", set.source())
              .with("aad", set.deviations().get(set.name()))
              .with("T_min", set.range().get(Bound.MIN_TEMPERATURE))
              .with("T_max", set.range().get(Bound.MAX_TEMPERATURE))
              .with("p_max", set.range().get(Bound.MAX_PRESSURE))
              .with("parameters", set.values()));
    }
    return objects;
  }
}
