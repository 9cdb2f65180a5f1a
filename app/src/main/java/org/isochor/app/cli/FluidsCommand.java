package org.isochor.app.cli;

import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Lists the fluids and their constants.",
    footer = {"  isochor fluids", "  isochor fluids CO2"})
final class FluidsCommand extends FormattedCommand {
  @Parameters(arity = "0..1", paramLabel = "FLUID", description = Selection.FLUID_HELP)
  private @Nullable String name;

  @Override
  int run(Session session) {
    Format format = format();
    PropertyEngine engine = session.baseEngine();
    List<String> headings =
        format == Format.JSON
            ? List.of("M", "Tc", "pc", "rho_c", "omega", "T_triple", "data_points")
            : List.of(
                "M (kg/mol)",
                "Tc (K)",
                "pc (Pa)",
                "rho_c (mol/m3)",
                "omega",
                "T_triple (K)",
                "data_points");
    List<String> more = format == Format.TABLE ? List.of() : List.of("aliases", "source");
    Grid grid =
        new Grid(Scores.joined(Scores.joined(List.of("name", "formula", "cas"), headings), more));
    List<Fluid> fluids = name == null ? engine.fluids() : List.of(engine.fluid(name));
    for (Fluid fluid : fluids) {
      grid.row(
          fluid.name(),
          fluid.formula(),
          fluid.cas(),
          fluid.molarMass(),
          fluid.criticalTemperature(),
          fluid.criticalPressure(),
          fluid.criticalDensity(),
          fluid.acentricFactor(),
          fluid.tripleTemperature(),
          engine.bundledData(fluid).stream().mapToInt(set -> set.points().size()).sum(),
          format == Format.JSON ? fluid.aliases() : String.join("; ", fluid.aliases()),
          fluid.source());
    }
    Terminal terminal = session.terminal();
    if (name != null && format == Format.JSON) {
      Json.print(grid.objects().get(0), terminal);
    } else {
      grid.print(format, terminal);
    }
    if (name != null && format == Format.TABLE) {
      fluids.get(0).source().ifPresent(source -> terminal.paragraph("Source: " + source));
    }
    return SUCCESS;
  }
}
