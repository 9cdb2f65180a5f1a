package org.isochor.app.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isochor.api.Analysis;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.study.Loss;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Curve;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.output.Format;
import org.isochor.app.plot.PlotKind;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

@Command(
    description = "Prints a completion script for bash and zsh, with the installed models.",
    footer = "  source <(isochor completion)")
final class CompletionCommand extends Subcommand {
  private final CommandLine root;

  CompletionCommand(CommandLine root) {
    this.root = root;
  }

  @Override
  int run(Session session) {
    PropertyEngine engine = session.engine();
    List<String> models = engine.models().stream().map(model -> model.model().id()).toList();
    List<String> fluids =
        Stream.concat(engine.fluids().stream(), Stream.of(Fluid.REDUCED)).map(Fluid::name).toList();
    List<String> analyses =
        engine.plugins().stream().flatMap(p -> p.analyses().stream()).map(Analysis::id).toList();
    Map<String, List<String>> byOption =
        Map.of(
            "--model", models,
            "--fluid", fluids,
            "--format", keys(Format.values()),
            "--basis", keys(Basis.values()),
            "--phase", keys(Branch.values()),
            "--loss", keys(Loss.values()));
    Map<String, List<String>> byCommand =
        Map.of(
            "models",
            models,
            "fluids",
            fluids,
            "analyse",
            analyses,
            "curve",
            keys(Curve.values()),
            "plot",
            Arrays.stream(PlotKind.values()).map(PlotKind::key).toList(),
            "reproduce",
            engine.plugins().stream().map(p -> p.provider().id()).toList());
    for (CommandLine command : root.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      for (OptionSpec option : List.copyOf(spec.options())) {
        List<String> words = byOption.get(option.longestName());
        if (words != null) {
          spec.remove(option).add(option.toBuilder().completionCandidates(plain(words)).build());
        }
      }
      List<String> words = byCommand.get(command.getCommandName());
      if (words != null) {
        PositionalParamSpec first = spec.positionalParameters().get(0);
        spec.remove(first).add(first.toBuilder().completionCandidates(plain(words)).build());
      }
    }
    session.terminal().print(AutoComplete.bash("isochor", root));
    return SUCCESS;
  }

  /** Leaves out the words that a shell would read as more than a word. */
  private static List<String> plain(List<String> words) {
    return words.stream().filter(word -> word.matches("[\\w.-]+")).distinct().toList();
  }

  private static List<String> keys(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Names::key).toList();
  }
}
