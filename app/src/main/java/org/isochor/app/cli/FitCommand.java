package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.isochor.api.data.DataSet;
import org.isochor.api.model.Fluid;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Fitter;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.app.cli.output.DisplayUnits;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Numbers;
import org.isochor.app.cli.output.Provenance;
import org.isochor.app.cli.output.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Fits a model's parameters to data, with standard errors and cross-validation.",
    footer = {
      "  isochor fit -m MODEL -f methane --data densities.csv --free epsilon,sigma --out fit.json",
      "  isochor state -m fit.json T=150K p=5MPa",
      "  isochor fit -m MODEL -f methane,ethane --data tie-lines.csv --free kij,kij_T"
    })
final class FitCommand extends FormattedCommand {
  /** Half the last digit of a printed percentage. */
  private static final double PRINTED_PRECISION = 0.005;

  @Mixin private OneModel model = new OneModel();
  @Mixin private DataOptions data = new DataOptions();
  @Mixin private FitSettings settings = new FitSettings();

  @Option(names = "--deviations", order = 30, description = "Prints each point's deviation.")
  private boolean deviations;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 40,
      description = "Saves the fit as JSON, which -m takes back.")
  private @Nullable String out;

  @Override
  int run(Session session) {
    Format format = format();
    data.checkOutput(session, out, ".json");
    OneModel.Chosen chosen = model.choose(session);
    Terminal terminal = session.terminal();
    Fitter fitter = settings.fitter(chosen).progress(terminal.progress());
    List<DataSet> sets = data.read(session, chosen.substance(), model.basis());
    Fit fit = (sets.isEmpty() ? fitter : fitter.data(sets)).run();
    switch (format) {
      case TABLE -> printTables(fit, terminal);
      case CSV -> (deviations ? points(fit) : parameters(fit)).printCsv(terminal);
      case JSON -> Json.print(json(fit), terminal);
    }
    fit.warnings().forEach(terminal::warning);
    if (out != null) {
      session.workspace().save(session.engine(), fit.bound(), out);
      terminal.note("Wrote " + out);
    }
    return SUCCESS;
  }

  /** Returns the members that a fit has in JSON, here and in a comparison that refits. */
  static Json summary(Fit fit) {
    Json parameters = new Json();
    Json correlations = new Json();
    for (String name : fit.free()) {
      parameters.with(
          name,
          new Json()
              .with("value", fit.value(name))
              .with("unit", unit(fit, name))
              .with("std_error", fit.standardError(name)));
      Json row = new Json();
      fit.free().forEach(other -> row.with(other, fit.correlation(name, other)));
      correlations.with(name, row);
    }
    return new Json()
        .with("parameters", parameters)
        .with("objective", fit.objective())
        .with("objective_before", fit.objectiveBefore())
        .with("objective_after", fit.objectiveAfter())
        .with("aad_before", fit.aadBefore())
        .with("aad_after", fit.aadAfter())
        .with("aad_cross_validated", fit.crossValidatedAad())
        .with("cross_validated_by", fit.crossValidatedBy())
        .with("correlations", correlations)
        .with("iterations", fit.iterations())
        .with("warnings", fit.warnings());
  }

  private Json json(Fit fit) {
    List<Json> results =
        fit.scores().stream().map(score -> Scores.addTo(new Json(), score, deviations)).toList();
    List<Json> heldOut =
        fit.crossValidatedScores().stream()
            .map(
                score ->
                    Scores.json(
                        new Json().with("property", score.quantity().key()), score.overall()))
            .toList();
    return summary(fit)
        .with("results", results)
        .with("cross_validated", heldOut)
        .with("provenance", Provenance.json(fit.bound()));
  }

  private void printTables(Fit fit, Terminal terminal) {
    List<String> provenance = Provenance.lines(fit.bound());
    terminal.paragraph(provenance.get(0) + "; " + fit.iterations() + " iterations");
    provenance.stream().skip(1).forEach(terminal::paragraph);
    terminal.line("");
    parameters(fit).printTable(terminal);
    terminal.line("");
    if (fit.free().size() > 1) {
      correlations(fit).printTable(terminal);
      terminal.line("");
    }
    Grid scores = new Grid(Lists.joined(List.of("deviations in %"), Scores.STATISTICS_HEADINGS));
    for (Score score : fit.scores()) {
      scores.add(Lists.joined(List.of(score.quantity().key()), Scores.figures(score.overall())));
    }
    // One average over pressures and mole fractions would say little.
    if (fit.bound() instanceof BoundMixture) {
      for (Score score : fit.crossValidatedScores()) {
        String name =
            score.quantity().key() + ", " + fit.crossValidatedBy().orElseThrow() + " held out";
        scores.add(Lists.joined(List.of(name), Scores.figures(score.overall())));
      }
    }
    scores.printTable(terminal);
    terminal.line("");
    terminal.line(
        "Minimised the %s: before %s, after %s"
            .formatted(
                fit.objective(),
                Numbers.percent(fit.objectiveBefore()),
                Numbers.percent(fit.objectiveAfter())));
    terminal.line(
        "AAD in %: before "
            + Numbers.percent(fit.aadBefore())
            + ", after "
            + Numbers.percent(fit.aadAfter())
            + ", cross-validated "
            + Numbers.percent(fit.crossValidatedAad()));
    if (fit.aadAfter() > fit.aadBefore().orElse(Double.POSITIVE_INFINITY) + PRINTED_PRECISION) {
      terminal.line(
          "The AAD rose: it is not what the fit minimises, and it leaves out failed points.");
    }
    if (deviations) {
      terminal.line("");
      points(fit).printTable(terminal);
    }
  }

  private static Grid parameters(Fit fit) {
    Grid grid = new Grid("parameter", "value", "std_error", "unit");
    for (String name : fit.free()) {
      String unit = DisplayUnits.label(unit(fit, name), fit.bound().substance());
      grid.row(name, fit.value(name), fit.standardError(name), unit);
    }
    return grid;
  }

  private static Grid correlations(Fit fit) {
    Grid grid = new Grid(Lists.joined(List.of("correlation"), fit.free()));
    for (String name : fit.free()) {
      List<Object> cells = new ArrayList<>(List.of(name));
      for (String other : fit.free()) {
        OptionalDouble value = fit.correlation(name, other);
        cells.add(
            new Grid.Figure(
                value.isEmpty() ? "-" : String.format(Locale.ROOT, "%.3f", value.getAsDouble())));
      }
      grid.add(cells);
    }
    return grid;
  }

  private static Grid points(Fit fit) {
    return Scores.deviations(Map.of(fit.bound().choice().label(), fit.scores()));
  }

  private static String unit(Fit fit, String parameter) {
    return fit.bound().substance() instanceof Fluid pure && pure.isReduced()
        ? "1"
        : fit.bound().choice().parameter(parameter).unit();
  }
}
