package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Numbers;
import org.isochor.app.cli.output.Terminal;
import org.jspecify.annotations.Nullable;

/** All that is known of one model; for a fluid, with the values and the range in force. */
final class ModelDescription {
  private final ModelChoice choice;
  private final Model model;
  private final Optional<BoundFluid> bound;
  private final List<ParameterSet> sets;

  ModelDescription(ModelChoice choice, @Nullable Fluid fluid, Optional<BoundFluid> bound) {
    this.choice = choice;
    this.model = bound.map(BoundFluid::choice).orElse(choice).model();
    this.bound = bound;
    this.sets =
        choice.sets().stream()
            .filter(set -> fluid == null || set.fluid().map(fluid.name()::equals).orElse(true))
            .filter(set -> choice.setName().map(set.name()::equals).orElse(true))
            .toList();
  }

  /** Returns a range in words, such as "T 85 to 1000 K, p up to 1e9 Pa". */
  static String describe(Range range, boolean reduced) {
    List<String> parts = new ArrayList<>();
    Map<Bound, Double> bounds = range.bounds();
    BiConsumer<Property, String> add =
        (property, span) -> {
          if (!span.isEmpty()) {
            parts.add(property.key() + span + (reduced ? "" : " " + property.unit()));
          }
        };
    add.accept(
        Property.TEMPERATURE,
        span(bounds.get(Bound.MIN_TEMPERATURE), bounds.get(Bound.MAX_TEMPERATURE)));
    add.accept(
        Property.DENSITY, span(bounds.get(Bound.MIN_DENSITY), bounds.get(Bound.MAX_DENSITY)));
    add.accept(Property.PRESSURE, span(null, bounds.get(Bound.MAX_PRESSURE)));
    return String.join(", ", parts);
  }

  private static String span(@Nullable Double least, @Nullable Double greatest) {
    if (least == null) {
      return greatest == null ? "" : " up to " + Numbers.brief(greatest);
    }
    if (least.equals(greatest)) {
      return " = " + Numbers.brief(least);
    }
    return greatest == null
        ? " from " + Numbers.brief(least)
        : " " + Numbers.brief(least) + " to " + Numbers.brief(greatest);
  }

  void print(Format format, Terminal terminal) {
    switch (format) {
      case TABLE -> printTables(terminal);
      case CSV -> parameters().printCsv(terminal);
      case JSON -> Json.print(json(), terminal);
    }
  }

  private Json json() {
    List<Json> setObjects = new ArrayList<>();
    for (ParameterSet set : sets) {
      setObjects.add(
          new Json()
              .with("name", set.name())
              .with("fluid", set.fluid())
              .with("origin", Names.key(set.origin()))
              .with("source", set.source())
              .with("default", set.isPreferred())
              .with("range", json(set.range()))
              .with("values", set.values())
              .with("std_errors", set.standardErrors())
              .with("aad", set.deviations()));
    }
    return new Json()
        .with("id", model.id())
        .with("plugin", choice.provider().id())
        .with("version", choice.provider().version())
        .with("description", model.description())
        .with("citations", model.citations())
        .with("limitations", model.limitations().stream().map(Names::key).toList())
        .with("parameters", parametersWithBounds())
        .with("terms", List.copyOf(model.terms().keySet()))
        .with("set", bound.flatMap(BoundFluid::parameterSet).map(ParameterSet::name))
        .with("range", bound.map(fluid -> json(fluid.range())))
        .with("sets", setObjects)
        .with("mixing", MixingDescription.json(choice));
  }

  private static Json json(Range range) {
    Json object = new Json();
    range.bounds().forEach((side, value) -> object.with(key(side), value));
    return object;
  }

  private static String key(Bound side) {
    return switch (side) {
      case MIN_TEMPERATURE -> "T_min";
      case MAX_TEMPERATURE -> "T_max";
      case MIN_DENSITY -> "rho_min";
      case MAX_DENSITY -> "rho_max";
      case MAX_PRESSURE -> "p_max";
    };
  }

  private List<Json> parametersWithBounds() {
    List<Json> objects = parameters().objects();
    for (int i = 0; i < objects.size(); i++) {
      Parameter parameter = model.parameters().get(i);
      objects.get(i).with("lower", parameter.lowerBound()).with("upper", parameter.upperBound());
    }
    return objects;
  }

  private Grid parameters() {
    Grid grid = new Grid("name", "value", "unit", "free", "description");
    for (Parameter parameter : model.parameters()) {
      grid.row(
          parameter.name(),
          bound.map(fluid -> fluid.parameters().get(parameter.name())),
          bound.filter(fluid -> fluid.fluid().isReduced()).isPresent() ? "1" : parameter.unit(),
          parameter.isFree(),
          parameter.description());
    }
    return grid;
  }

  private void printTables(Terminal terminal) {
    String description = model.description().isEmpty() ? "" : ": " + model.description();
    terminal.paragraph(model.id() + " (" + choice.provider() + ")" + description);
    model.citations().forEach(citation -> terminal.paragraph("Source: " + citation));
    model.limitations().forEach(limitation -> terminal.paragraph(describe(limitation)));
    if (model.isFamily()) {
      terminal.paragraph(
          "Each fluid has an equation, a range and a source of its own; -f FLUID shows them.");
    }
    terminal.paragraph(MixingDescription.sentence(choice));
    if (!model.terms().isEmpty()) {
      terminal.paragraph("Named terms: " + String.join(", ", model.terms().keySet()));
    }
    if (bound.isPresent()) {
      BoundFluid fluid = bound.get();
      String range = describe(fluid.range(), fluid.fluid().isReduced());
      String set = fluid.parameterSet().map(each -> ", set " + each.name()).orElse("");
      terminal.paragraph(
          "For " + fluid.fluid() + set + ": " + (range.isEmpty() ? "no stated range" : range));
    }
    for (Grid grid : List.of(parameters(), sets())) {
      if (!grid.isEmpty()) {
        terminal.line("");
        grid.printTable(terminal);
      }
    }
  }

  private Grid sets() {
    Grid grid = new Grid("set", "fluid", "origin", "AAD of rho (%)", "range and source");
    for (ParameterSet set : sets) {
      String range = describe(set.range(), set.fluid().equals(Optional.of(Fluid.REDUCED.name())));
      Double aad = set.deviations().get(Quantity.DENSITY.key());
      grid.row(
          set.name(),
          set.fluid().orElse("any"),
          Names.key(set.origin()),
          new Grid.Figure(aad == null ? "-" : Numbers.percent(aad)),
          range.isEmpty() ? set.source() : range + ". " + set.source());
    }
    return grid;
  }

  private static String describe(Limitation limitation) {
    return switch (limitation) {
      case NO_IDEAL_GAS_LIMIT ->
          "It has no ideal-gas limit: it gives pressures and isothermal changes (state --from), but"
              + " no absolute energies, heat capacities, fugacity or saturation.";
      case ONE_ISOTHERM -> "Each set holds at one temperature, so it has no derivatives by T.";
    };
  }
}
