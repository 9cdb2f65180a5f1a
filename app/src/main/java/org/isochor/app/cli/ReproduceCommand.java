package org.isochor.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.PluginInfo;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Provider;
import org.isochor.api.report.Reproduction;
import org.isochor.api.study.Progress;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Terminal;
import org.isochor.app.report.HtmlReports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Judges each paper's claims and recomputes its tables. Exits 1 if one differs.",
    footer = {
      "  isochor reproduce --claims",
      "  isochor reproduce --report papers.html",
      "  isochor reproduce PLUGIN"
    })
final class ReproduceCommand extends FormattedCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PLUGIN",
      description = "One plugin, shown value by value; by default a summary of all.")
  private @Nullable String id;

  @Option(names = "--detail", order = 20, description = "Shows every plugin value by value.")
  private boolean detail;

  @Option(
      names = "--claims",
      order = 21,
      description = "Shows only the claims and their verdicts, in any format.")
  private boolean claimsOnly;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      order = 40,
      description = "Also writes one HTML page, with the figures, that works offline.")
  private @Nullable Path page;

  @Option(
      names = "--charts",
      paramLabel = "DIR",
      order = 41,
      description = "Also writes each figure as an SVG file.")
  private @Nullable Path charts;

  @Override
  int run(Session session) {
    Format format = format();
    if (claimsOnly && detail) {
      throw new InvalidInputException(
          "--claims leaves out the values that --detail shows: give one of them");
    }
    if (page != null) {
      session.workspace().checkOutput(page.toString(), List.of(), ".html", ".htm");
    }
    Terminal terminal = session.terminal();
    Map<Provider, Reproduction> papers = new LinkedHashMap<>();
    boolean complete = recompute(plugins(session.engine()), papers, terminal);
    if (papers.isEmpty() && complete) {
      throw new InvalidInputException(
          (id == null ? "No installed plugin has a" : id + " has no") + " paper to reproduce");
    }
    ReproductionOutput output = new ReproductionOutput(papers);
    if (claimsOnly) {
      output.printClaims(format, terminal);
    } else {
      output.print(format, terminal, detail || id != null);
    }
    if (page != null && complete) {
      HtmlReports.reproductions(papers, page);
      terminal.note("Wrote " + page);
    }
    Path folder = charts;
    if (folder != null && complete) {
      papers.forEach((by, paper) -> ChartOutput.save(paper.figures(), folder, by.id(), terminal));
    }
    return complete && !output.anyDiffers() ? SUCCESS : FAILED;
  }

  private List<PluginInfo> plugins(PropertyEngine engine) {
    if (id == null) {
      return engine.plugins();
    }
    String wanted = id.replaceFirst("^plugin-", "");
    List<PluginInfo> named =
        engine.plugins().stream().filter(each -> each.provider().id().equals(wanted)).toList();
    if (named.isEmpty()) {
      throw new UnknownNameException(
          "plugin", id, engine.plugins().stream().map(each -> each.provider().id()).toList());
    }
    return named;
  }

  /** Returns whether every plugin ran; one that throws is named, and the others go on. */
  private static boolean recompute(
      List<PluginInfo> plugins, Map<Provider, Reproduction> papers, Terminal terminal) {
    Progress progress = terminal.progress();
    boolean complete = true;
    for (int i = 0; i < plugins.size(); i++) {
      PluginInfo plugin = plugins.get(i);
      progress.update("reproducing " + plugin.provider().id(), i, plugins.size());
      try {
        plugin.reproduce().ifPresent(paper -> papers.put(plugin.provider(), paper));
      } catch (RuntimeException | LinkageError e) {
        Object cause = e instanceof IsochorException ? e.getMessage() : e;
        terminal.error(plugin.provider() + " could not reproduce its paper: " + cause);
        complete = false;
      }
    }
    return complete;
  }
}
