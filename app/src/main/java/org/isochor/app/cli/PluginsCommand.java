package org.isochor.app.cli;

import java.util.List;
import org.isochor.api.Analysis;
import org.isochor.api.PluginInfo;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Provider;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Grid;
import picocli.CommandLine.Command;

@Command(
    description = "Lists the plugins with their versions, and names any that failed to load.",
    footer = "  isochor plugins --plugins my-plugin/target")
final class PluginsCommand extends FormattedCommand {
  @Override
  int run(Session session) {
    Format format = format();
    boolean table = format == Format.TABLE;
    List<String> headings = List.of("id", "version", "api", "models", "analyses");
    Grid grid = new Grid(Lists.joined(headings, table ? List.of() : List.of("location")));
    for (PluginInfo plugin : session.engine().plugins()) {
      Provider provider = plugin.provider();
      List<String> models = plugin.models().stream().map(ModelChoice::label).toList();
      List<String> analyses = plugin.analyses().stream().map(Analysis::id).toList();
      grid.row(
          provider.id(),
          provider.version(),
          plugin.requiredApi(),
          format == Format.JSON ? models : models.size(),
          format == Format.JSON ? analyses : analyses.size(),
          provider.location());
    }
    grid.print(format, session.terminal());
    return SUCCESS;
  }
}
