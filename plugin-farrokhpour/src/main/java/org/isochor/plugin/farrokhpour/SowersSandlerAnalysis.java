package org.isochor.plugin.farrokhpour;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.report.Report;
import org.isochor.api.report.Table;
import org.isochor.api.report.Text;
import org.isochor.api.study.Fit;

/** Finds the constants of Eq. 26, which the paper does not print. */
final class SowersSandlerAnalysis {
  private static final List<String> CORRECTIONS = List.of("a", "b1", "b2");

  static final Analysis ANALYSIS =
      Analysis.of(
          "farrokhpour-sowers-sandler",
          "Fits the Sowers-Sandler equation to simulated Z or a real fluid's data; by default to Table I's square well",
          SowersSandlerAnalysis::run,
          new Option("Zm", "18", "the greatest coordination number, or fit"));

  private SowersSandlerAnalysis() {}

  private static Report run(Input input) {
    boolean fitsZm = input.option("Zm").equals("fit");
    PropertyEngine engine = input.engine();
    ModelChoice model = engine.model(Rivals.SOWERS_SANDLER);
    if (!fitsZm) {
      model = model.with("Zm", input.number("Zm", "1"));
    }
    Report.Builder report = Report.builder("Sowers and Sandler's equation, fitted");
    if (input.hasFluid() && !input.fluid().isReduced()) {
      Fit fit =
          engine
              .fit(model, input.fluid())
              .data(input.data())
              .free(free(fitsZm, "epsilon", "sigma"))
              .run();
      addConstants(fit, report);
      return report.model(fit.fluid()).build();
    }
    List<DataSet> data =
        input.data().isEmpty() ? PrintedRow.simulations(PrintedRow.USUAL_WIDTH) : input.data();
    List<Simulation> states = Simulation.of(data);
    Fit fit = fit(engine, model, data, fitsZm);
    addConstants(fit, report);
    new Lineup(Map.of(Rivals.SOWERS_SANDLER, fit.fluid()), states).addTo(report, List.of());
    return report.model(fit.fluid()).build();
  }

  /** Fits Z alone, as the paper does, so that the energy is a prediction. */
  static Fit fit(
      PropertyEngine engine, ModelChoice model, List<DataSet> simulations, boolean fitsZm) {
    return engine
        .fit(model, Fluid.REDUCED)
        .data(simulations)
        .free(free(fitsZm))
        .properties(List.of(Quantity.COMPRESSIBILITY_FACTOR))
        .run();
  }

  static void addConstants(Fit fit, Report.Builder report) {
    Model model = fit.fluid().choice().model();
    List<List<Object>> rows = new ArrayList<>();
    for (String name : fit.free()) {
      rows.add(
          List.of(
              name,
              model.parameter(name).unit(),
              fit.value(name),
              Table.cell(fit.standardError(name))));
    }
    String heldOut =
        fit.crossValidatedAad().stream()
            .mapToObj(aad -> ", and " + Text.number(aad, 4) + " % on points held out")
            .findAny()
            .orElse("");
    report
        .table(
            new Table(
                "Fitted constants of " + model.id(),
                List.of("constant", "unit", "value", "standard error"),
                rows))
        .note(
            fit.fluid().parameterSet().map(ParameterSet::source).orElse("Fitted")
                + ". The AAD is "
                + Text.number(fit.aadAfter(), 4)
                + " %"
                + heldOut
                + ".");
    fit.warnings().forEach(report::warning);
  }

  private static List<String> free(boolean withZm, String... scales) {
    return Stream.of(List.of(scales), CORRECTIONS, withZm ? List.of("Zm") : List.<String>of())
        .flatMap(List::stream)
        .toList();
  }
}
