package org.isochor.app.cli;

import java.nio.file.Path;
import org.isochor.api.PluginInfo;
import org.isochor.api.error.InvalidInputException;
import org.isochor.app.cli.output.Terminal;
import org.isochor.app.scaffold.PluginScaffold;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Makes a Maven project with a working model, its parameter file and a test.",
    footer = "  isochor new-plugin my-equation --dir my-equation")
final class NewPluginCommand extends Subcommand {
  @Parameters(
      paramLabel = "NAME",
      description =
          "The id of the plugin and of its model: lower-case letters, digits and hyphens.")
  private String name = "";

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      order = 1,
      description = "The project's folder, new or empty; by default NAME.")
  private @Nullable Path folder;

  @Option(
      names = "--mixture",
      order = 2,
      description = "Starts a model with its own mixing rule, and a file of binary parameters.")
  private boolean mixture;

  @Override
  int run(Session session) {
    for (PluginInfo plugin : session.engine().plugins()) {
      if (plugin.provider().id().equals(name)
          || plugin.models().stream().anyMatch(model -> model.model().id().equals(name))) {
        throw new InvalidInputException(
            "The plugin " + plugin.provider() + " already has the id " + name + ": choose another");
      }
    }
    Path project = folder == null ? Path.of(name) : folder;
    PluginScaffold.create(name, project, mixture);
    Terminal terminal = session.terminal();
    if (!PluginScaffold.bundlesArtifacts()) {
      terminal.warning(
          "This installation has no 'repository' folder. Copy the one of Isochor's archive into "
              + project
              + ", or Maven will not find Isochor.");
    }
    terminal.line("Made " + project + ". Build it with 'mvn package' there, then:");
    String command =
        mixture
            ? "state -m " + name + " -f methane:0.6,propane:0.4 T=250K p=2MPa"
            : "compare --fluid argon";
    terminal.line("  isochor " + command + " --plugins " + project.resolve("target"));
    return SUCCESS;
  }
}
