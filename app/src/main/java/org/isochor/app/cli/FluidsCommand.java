package org.isochor.app.cli;

import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Lists the fluids and their constants, and the blends.",
    footer = {"  isochor fluids", "  isochor fluids CO2", "  isochor fluids R410A"})
final class FluidsCommand extends FormattedCommand {
  private static final List<String> HEADINGS =
      List.of(
          "name",
          "formula",
          "cas",
          "M (kg/mol)",
          "Tc (K)",
          "pc (Pa)",
          "omega",
          "data_points",
          "rho_c (mol/m3)",
          "T_triple (K)",
          "aliases",
          "source");

  @Parameters(arity = "0..1", paramLabel = "FLUID", description = Selection.FLUID_HELP)
  private @Nullable String name;

  @Option(names = "--blends", description = "List the blends alone. CSV and JSON need this.")
  private boolean blendsAlone;

  @Override
  int run(Session session) {
    Format format = format();
    PropertyEngine engine = session.baseEngine();
    Terminal terminal = session.terminal();
    if (name != null && engine.substance(name) instanceof Mixture mixture) {
      BlendList.printOne(mixture, format, terminal);
      return SUCCESS;
    }
    if (blendsAlone && name == null) {
      BlendList.print(engine.blends(), format, terminal);
      return SUCCESS;
    }
    List<Fluid> fluids = name == null ? engine.fluids() : List.of((Fluid) engine.substance(name));
    Grid grid = new Grid(headings(format));
    for (Fluid fluid : fluids) {
      grid.row(
          fluid.name(),
          fluid.formula(),
          fluid.cas(),
          fluid.molarMass(),
          fluid.criticalTemperature(),
          fluid.criticalPressure(),
          fluid.acentricFactor(),
          engine.bundledData(fluid).stream().mapToInt(set -> set.points().size()).sum(),
          fluid.criticalDensity(),
          fluid.tripleTemperature(),
          format == Format.JSON ? fluid.aliases() : String.join("; ", fluid.aliases()),
          fluid.source());
    }
    if (name != null && format == Format.JSON) {
      Json.print(
          grid.objects()
              .get(0)
              .with("transport", TransportDescription.json(engine.transportSets(fluids.get(0)))),
          terminal);
    } else {
      grid.print(format, terminal);
    }
    if (name != null && format == Format.TABLE) {
      fluids.get(0).source().ifPresent(source -> terminal.paragraph("Source: " + source));
      TransportDescription.print(engine.transportSets(fluids.get(0)), terminal);
    }
    if (name == null && format == Format.TABLE) {
      terminal.line("");
      BlendList.print(engine.blends(), format, terminal);
    }
    return SUCCESS;
  }

  /** A table leaves out the last columns, and more of them when it lists every fluid. */
  private List<String> headings(Format format) {
    return switch (format) {
      case TABLE ->
          HEADINGS.subList(0, HEADINGS.indexOf(name == null ? "rho_c (mol/m3)" : "aliases"));
      case CSV -> HEADINGS;
      case JSON -> HEADINGS.stream().map(heading -> heading.replaceFirst(" .*", "")).toList();
    };
  }
}
