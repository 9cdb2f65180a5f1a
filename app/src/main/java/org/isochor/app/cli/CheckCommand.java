package org.isochor.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.isochor.api.PluginInfo;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Provider;
import org.isochor.api.model.Substance;
import org.isochor.api.study.CheckReport;
import org.isochor.api.study.Progress;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Tests a model or a plugin jar. Exits 1 if it is broken; a weakness is a finding.",
    footer = {
      "  isochor check my-model.eos -f argon",
      "  isochor check my-model.eos -f methane:0.3,propane:0.7",
      "  isochor check target/my-plugin-1.0.0.jar"
    })
final class CheckCommand extends FormattedCommand {
  @Parameters(
      paramLabel = "MODEL-OR-JAR",
      description = "What to check; by default every installed model.")
  private List<String> targets = new ArrayList<>();

  @Mixin private Selection selection = new Selection();

  @Option(
      names = "--detail",
      order = 20,
      description = "Shows passed and skipped checks even where there are several fluids.")
  private boolean detail;

  private final List<CheckReport> reports = new ArrayList<>();
  private final List<Provider> providers = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  @Override
  int run(Session session) {
    Format format = format();
    if (targets.isEmpty()) {
      check(session.engine(), session.engine().models(), session);
      problems.addAll(session.engine().pluginProblems());
    }
    for (String target : targets) {
      if (session.workspace().isPlugin(target)) {
        checkJar(session, Path.of(target));
      } else {
        check(session.engine(), List.of(ModelLists.one(session, target)), session);
      }
    }
    boolean passed = problems.isEmpty() && reports.stream().allMatch(CheckReport::passed);
    Terminal terminal = session.terminal();
    switch (format) {
      case TABLE -> printTables(terminal);
      case CSV -> grid().printCsv(terminal);
      case JSON ->
          Json.print(
              new Json()
                  .with("passed", passed)
                  .with("results", grid().objects())
                  .with("problems", problems),
              terminal);
    }
    problems.forEach(terminal::error);
    return passed ? SUCCESS : FAILED;
  }

  /** Loads the jar apart from the plugin folders, which may hold a copy of it. */
  private void checkJar(Session session, Path jar) {
    if (!Files.exists(jar)) {
      throw new InvalidInputException("Cannot read " + jar + ": there is no such file");
    }
    PropertyEngine base = session.baseEngine();
    PropertyEngine engine = base.withPlugins(jar);
    List<Provider> known = base.plugins().stream().map(PluginInfo::provider).toList();
    List<PluginInfo> added =
        engine.plugins().stream().filter(plugin -> !known.contains(plugin.provider())).toList();
    List<String> fresh = new ArrayList<>(engine.pluginProblems());
    fresh.removeAll(base.pluginProblems());
    problems.addAll(fresh);
    if (added.isEmpty() && fresh.isEmpty()) {
      problems.add(jar + " provides no plugin");
    }
    added.forEach(plugin -> check(engine, plugin.models(), session));
  }

  private void check(PropertyEngine engine, List<ModelChoice> models, Session session) {
    Substance substance = selection.namesFluid() ? selection.substance(session, models) : null;
    Progress progress = session.terminal().progress();
    for (int i = 0; i < models.size(); i++) {
      List<ModelChoice> one = models.subList(i, i + 1);
      progress.update("checking " + one.get(0), i, models.size());
      ModelChoice model = selection.adjusted(engine, one, substance).get(0);
      for (CheckReport report : check(engine, model, substance)) {
        reports.add(report);
        providers.add(model.provider());
      }
    }
  }

  private static List<CheckReport> check(
      PropertyEngine engine, ModelChoice model, @Nullable Substance substance) {
    if (substance instanceof Mixture mixture) {
      return List.of(engine.checkMixture(model, mixture));
    }
    return substance == null
        ? engine.check(model)
        : List.of(engine.check(model, Selection.pure(substance)));
  }

  private Grid grid() {
    Grid grid = new Grid("model", "plugin", "version", "fluid", "check", "outcome", "message");
    for (int i = 0; i < reports.size(); i++) {
      CheckReport report = reports.get(i);
      for (CheckReport.Item item : report.items()) {
        grid.row(
            report.model(),
            providers.get(i).id(),
            providers.get(i).version(),
            report.fluid(),
            item.check(),
            Names.key(item.outcome()),
            item.message());
      }
    }
    return grid;
  }

  private void printTables(Terminal terminal) {
    for (int i = 0; i < reports.size(); i++) {
      CheckReport report = reports.get(i);
      terminal.paragraph(
          "%s (%s), %s: %s"
              .formatted(report.model(), providers.get(i), report.fluid(), tally(List.of(report))));
      Grid grid = new Grid("", "", "");
      for (CheckReport.Item item : report.items()) {
        boolean notable =
            item.outcome() == CheckReport.Outcome.FINDING
                || item.outcome() == CheckReport.Outcome.FAILURE;
        if (notable || detail || reports.size() == 1) {
          grid.row("  " + Names.key(item.outcome()), item.check(), item.message());
        }
      }
      grid.printTable(terminal);
    }
    if (reports.size() > 1) {
      terminal.line("In all: " + tally(reports));
    }
  }

  private static String tally(List<CheckReport> reports) {
    List<CheckReport.Outcome> outcomes =
        reports.stream().flatMap(r -> r.items().stream()).map(CheckReport.Item::outcome).toList();
    int findings = Collections.frequency(outcomes, CheckReport.Outcome.FINDING);
    int failures = Collections.frequency(outcomes, CheckReport.Outcome.FAILURE);
    return "%s passed, %s skipped, %s finding%s, %s failure%s"
        .formatted(
            Collections.frequency(outcomes, CheckReport.Outcome.PASSED),
            Collections.frequency(outcomes, CheckReport.Outcome.SKIPPED),
            findings,
            findings == 1 ? "" : "s",
            failures,
            failures == 1 ? "" : "s");
  }
}
