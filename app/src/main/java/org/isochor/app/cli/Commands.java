package org.isochor.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.isochor.app.cli.input.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The list of commands. A run builds only the one that it needs, for a quick start. */
@Command(
    name = "isochor",
    description = "Computes, fits and compares equations of state of pure fluids and mixtures.",
    mixinStandardHelpOptions = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  isochor compare --fluid argon",
      "  isochor state -f water T=300K p=1bar",
      "  isochor state -m MODEL -f argon T=120K p=2MPa",
      "  isochor state --help",
      "",
      "MODEL is an id that 'isochor models' lists, or a file.",
      "Exit code: 0; 1 for a failed calculation or check; 2 for bad usage or input."
    })
final class Commands {
  private static final int HELP_WIDTH = 100;

  private enum Name {
    MODELS,
    FLUIDS,
    PLUGINS,
    STATE,
    SATURATION,
    MELTING,
    CRITICAL,
    ENVELOPE,
    DIAGRAM,
    VIRIAL,
    CURVE,
    PLOT,
    COMPARE,
    FIT,
    ANALYSE,
    REPRODUCE,
    CHECK,
    SERVE,
    NEW_PLUGIN,
    COMPLETION
  }

  private Commands() {}

  static Subcommand create(String name) {
    return switch (Names.pick("command", name, Name.values())) {
      case MODELS -> new ModelsCommand();
      case FLUIDS -> new FluidsCommand();
      case PLUGINS -> new PluginsCommand();
      case STATE -> new StateCommand();
      case SATURATION -> new SaturationCommand();
      case MELTING -> new MeltingCommand();
      case CRITICAL -> new CriticalCommand();
      case ENVELOPE -> new EnvelopeCommand();
      case DIAGRAM -> new DiagramCommand();
      case VIRIAL -> new VirialCommand();
      case CURVE -> new CurveCommand();
      case PLOT -> new PlotCommand();
      case COMPARE -> new CompareCommand();
      case FIT -> new FitCommand();
      case ANALYSE -> new AnalyseCommand();
      case REPRODUCE -> new ReproduceCommand();
      case CHECK -> new CheckCommand();
      case SERVE -> new ServeCommand();
      case NEW_PLUGIN -> new NewPluginCommand();
      case COMPLETION -> new CompletionCommand(all());
    };
  }

  /** Returns the whole tree, for the overview and for shell completion. */
  static CommandLine all() {
    CommandLine root = parser(new Commands());
    for (Name name : Name.values()) {
      String key = Names.key(name);
      root.addSubcommand(
          key, parser(name == Name.COMPLETION ? new CompletionCommand(root) : create(key)));
    }
    return root;
  }

  static CommandLine parser(Object command) {
    // Picocli would otherwise load the converters of these packages, for no option of ours.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(26);
  }

  static String usage(CommandLine command) {
    return command.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  static String version() {
    Properties build = new Properties();
    try (InputStream in = Commands.class.getResourceAsStream("/META-INF/isochor/app.properties")) {
      build.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return build.getProperty("version", "");
  }
}
