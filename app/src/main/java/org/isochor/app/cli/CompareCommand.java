package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Substance;
import org.isochor.api.study.Comparer;
import org.isochor.api.study.Comparison;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Terminal;
import org.isochor.app.report.HtmlReports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Ranks models on the same data, by property and by region.",
    footer = {
      "  isochor compare --fluid argon",
      "  isochor compare -f methane --data densities.csv --refit --report methane.html",
      "  isochor compare -f methane,ethane --data tie-lines.csv --set kij=0"
    })
final class CompareCommand extends FormattedCommand {
  static final String PROPERTY_KEYS =
      "Keys: rho p Z u_residual s_residual cv cp w B p_sat rho_liquid rho_vapour h_vaporisation"
          + " viscosity thermal_conductivity; of a mixture also p_bubble p_dew T_bubble T_dew y x x_second T_critical p_critical.";

  @Option(
      names = {"-m", "--model"},
      paramLabel = "MODEL,..",
      hideParamSyntax = true,
      order = 1,
      description = Selection.MODEL_HELP + " By default every installed model.")
  private List<String> references = new ArrayList<>();

  @Mixin private Selection selection = new Selection();

  @Option(
      names = "--properties",
      paramLabel = "KEY,..",
      split = ",",
      hideParamSyntax = true,
      order = 4,
      description = "What to score; the first ranks the models. " + PROPERTY_KEYS)
  private List<String> properties = new ArrayList<>();

  @Mixin private DataOptions data = new DataOptions();

  @Option(
      names = "--reference",
      paramLabel = "MODEL",
      order = 20,
      description = "Scores against this model: at the data's states, or else on a grid.")
  private @Nullable String reference;

  @Option(
      names = "--refit",
      order = 21,
      description =
          "Fits each model (a mixture's kij) to what is ranked, and ranks by cross-validated error.")
  private boolean refit;

  @Option(
      names = "--detail",
      order = 22,
      description = "Adds a table of every property in every region.")
  private boolean detail;

  @Option(names = "--deviations", order = 23, description = "Prints each point's deviation.")
  private boolean deviations;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      order = 40,
      description = "Also writes one HTML page, with charts, that works offline.")
  private @Nullable String report;

  static List<Quantity> quantities(List<String> keys) {
    for (String key : keys) {
      if (key.strip().matches("(?i)[hsuga]")) {
        throw new InvalidInputException(
            key + " has an arbitrary zero, and is never scored. " + PROPERTY_KEYS);
      }
    }
    return keys.stream()
        .map(key -> Names.pick("property", key.strip(), List.of(Quantity.values()), Quantity::key))
        .toList();
  }

  @Override
  int run(Session session) {
    Format format = format();
    data.checkOutput(session, report, ".html", ".htm");
    Terminal terminal = session.terminal();
    Comparison comparison = comparer(session).progress(terminal.progress()).run();
    session.workspace().compared(comparison);
    switch (format) {
      case TABLE -> new ComparisonTables(comparison, terminal).print(detail, deviations);
      case CSV -> ComparisonRecords.grid(comparison, deviations).printCsv(terminal);
      case JSON -> Json.print(ComparisonRecords.json(comparison, deviations), terminal);
    }
    if (format == Format.CSV) {
      comparison.skipped().forEach((model, why) -> terminal.note("Skipped " + model + ": " + why));
    }
    comparison.warnings().forEach(terminal::warning);
    if (report != null) {
      session.workspace().write(report, HtmlReports.comparison(comparison));
      terminal.note("Wrote " + report);
    }
    if (comparison.ranking().isEmpty() && comparison.unranked().isEmpty()) {
      terminal.error("No model could be scored.");
      return FAILED;
    }
    return SUCCESS;
  }

  private Comparer comparer(Session session) {
    PropertyEngine engine = session.engine();
    List<ModelChoice> models = Selection.models(session, references);
    List<ModelChoice> standard = reference == null ? List.of() : List.of(session.model(reference));
    Substance substance =
        selection.substance(session, Stream.concat(standard.stream(), models.stream()).toList());
    Comparer comparer = engine.compare(substance).refit(refit);
    // Every model of a mixture can be given the same kij.
    boolean setsAll = models.isEmpty() && substance instanceof Mixture && selection.setsValues();
    List<ModelChoice> adjusted =
        selection.adjusted(engine, setsAll ? engine.models() : models, substance);
    if (!adjusted.isEmpty()) {
      comparer = comparer.models(adjusted);
    }
    if (!properties.isEmpty()) {
      comparer = comparer.properties(quantities(properties));
    }
    if (!standard.isEmpty()) {
      comparer = comparer.reference(engine.bindSubstance(standard.get(0), substance));
    }
    List<DataSet> sets = data.read(session, substance, selection.basis());
    return sets.isEmpty() ? comparer : comparer.data(sets);
  }
}
