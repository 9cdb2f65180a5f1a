package org.isochor.plugin.shokouhi;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Bound;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.report.Report;
import org.isochor.api.report.Table;
import org.isochor.api.report.Text;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;
import org.isochor.api.thermo.BoundFluid;

/** Sections 3 to 3.2: Tables 1, 3 and 4, and Figs. 1 and 3, for any data. */
final class IsothermAnalysis {
  private static final int MIN_POINTS = 5;
  private static final int MIN_ISOTHERMS = 3;

  static final Analysis ANALYSIS =
      Analysis.of(
          "shokouhi-isotherms",
          "Fits each p-rho isotherm, then the temperature laws of the four coefficients",
          IsothermAnalysis::run,
          new Option(
              "result",
              "joint",
              "the model returned: stepwise, by the paper's route, or joint, all seven constants at once"));

  private IsothermAnalysis() {}

  private static Report run(Input input) {
    Subject subject = Subject.of(input);
    boolean returnsJoint = input.oneOf("result", "joint", "stepwise").equals("joint");
    List<Isotherm> all = subject.neededIsotherms();
    List<Isotherm> isotherms =
        all.stream().filter(each -> each.distinctDensities() >= MIN_POINTS).toList();
    if (isotherms.isEmpty()) {
      throw new InvalidInputException(
          "The data for "
              + subject.fluid()
              + " hold no isotherm with pressure and density at "
              + MIN_POINTS
              + " states or more. For scattered states, fit "
              + Shokouhi.ID
              + " directly.");
    }
    Report.Builder report = Report.builder("Isotherm fits for " + subject.fluid());
    if (isotherms.size() < all.size()) {
      report.warning(
          "Left out, for having fewer than "
              + MIN_POINTS
              + " states: "
              + (all.size() - isotherms.size())
              + " of "
              + all.size()
              + " temperatures.");
    }
    List<StepwiseFit.Free> free =
        isotherms.stream().map(each -> StepwiseFit.free(each, subject.volumeScale())).toList();
    reportIsotherms(subject, isotherms, free, report);
    if (isotherms.size() >= MIN_ISOTHERMS) {
      reportLaws(
          subject,
          isotherms,
          new StepwiseFit(isotherms, free, subject.criticalTemperature()),
          returnsJoint,
          report);
    } else {
      report.warning(
          "The temperature laws need " + MIN_ISOTHERMS + " isotherms, and were not fitted.");
    }
    if (isotherms.size() == 1) {
      report.model(
          subject
              .engine()
              .bind(isothermModel(subject, isotherms.get(0), free.get(0)), subject.fluid()));
    }
    return report.build();
  }

  private static void reportIsotherms(
      Subject subject,
      List<Isotherm> isotherms,
      List<StepwiseFit.Free> fits,
      Report.Builder report) {
    List<String> columns = new ArrayList<>(List.of("T (K)", "points"));
    columns.addAll(Coefficients.HEADINGS);
    columns.addAll(List.of("R2", "AAD (%)", "max (%)", "failed"));
    List<List<Object>> rows = new ArrayList<>();
    Map<String, Score> scores = new LinkedHashMap<>();
    List<String> undetermined = new ArrayList<>();
    for (int i = 0; i < isotherms.size(); i++) {
      Isotherm isotherm = isotherms.get(i);
      StepwiseFit.Free fit = fits.get(i);
      Score score =
          isotherm.score(subject.engine(), isothermModel(subject, isotherm, fit), subject.fluid());
      scores.put(isotherm.label(), score);
      Statistics density = score.overall();
      List<Object> row = new ArrayList<>(List.of(isotherm.temperature(), isotherm.points().size()));
      row.addAll(fit.coefficients().asPrinted());
      row.addAll(
          List.of(
              fit.determination(),
              Table.cell(density.aad()),
              Table.cell(density.max()),
              density.failed()));
      rows.add(row);
      if (fit.atBound()) {
        undetermined.add(isotherm.label());
      }
    }
    if (!undetermined.isEmpty()) {
      report.warning(
          "The data do not determine b at "
              + String.join(", ", undetermined)
              + ": it ran to the end of its interval.");
    }
    report
        .table(
            new Table(
                "Eq. 14 fitted to Z on each isotherm; deviations are of density", columns, rows))
        .chart(FitCharts.deviations("Deviations of the isotherm fits", scores));
  }

  private static void reportLaws(
      Subject subject,
      List<Isotherm> isotherms,
      StepwiseFit laws,
      boolean returnsJoint,
      Report.Builder report) {
    PropertyEngine engine = subject.engine();
    ModelChoice model = engine.model(Shokouhi.ID);
    Fit joint =
        engine
            .fit(model, subject.fluid())
            .data(Isotherm.asData(isotherms))
            .properties(List.of(Quantity.DENSITY))
            .folds(0)
            .run();
    joint.warnings().forEach(report::warning);
    if (!laws.fixesEpsilon()) {
      report.warning(
          "The isotherms' b do not follow Eq. 17: the stepwise epsilon ran to the end of its interval.");
    }

    ParameterSet.Builder set =
        ParameterSet.builder("stepwise", ParameterSet.Origin.REFITTED)
            .fluid(subject.fluid().name())
            .source("Eqs. 17-19 fitted to isotherm fits")
            .range(joint.fluid().range());
    laws.constants().forEach(set::value);
    BoundFluid stepwise = engine.bind(model.withSet(set.build()), subject.fluid());
    Statistics density =
        Isotherm.score(engine, stepwise.choice(), subject.fluid(), isotherms).overall();

    List<List<Object>> rows = new ArrayList<>();
    laws.constants()
        .forEach(
            (name, value) ->
                rows.add(
                    List.of(name, model.model().parameter(name).unit(), value, joint.value(name))));
    rows.add(List.of("density AAD", "%", Table.cell(density.aad()), joint.aadAfter()));
    rows.add(
        List.of("failed points", "", density.failed(), joint.scores().get(0).overall().failed()));
    report
        .note(
            "Stepwise: Eq. 17 is fitted to b; with it imposed, Eq. 19 to A and B; with those imposed, Eq. 18 to"
                + " alpha. Joint: all seven constants are fitted to the densities at once.")
        .table(
            new Table("Temperature laws", List.of("constant", "unit", "stepwise", "joint"), rows))
        .model(returnsJoint ? joint.fluid() : stepwise);
    double[] temperatures = isotherms.stream().mapToDouble(Isotherm::temperature).toArray();
    FitCharts.laws("Stepwise fit", stepwise, temperatures, laws.steps()).forEach(report::chart);
  }

  private static ModelChoice isothermModel(
      Subject subject, Isotherm isotherm, StepwiseFit.Free fit) {
    Coefficients fitted = fit.coefficients();
    DoubleSummaryStatistics span =
        isotherm.points().stream().mapToDouble(DataPoint::temperature).summaryStatistics();
    return subject
        .engine()
        .model(Shokouhi.ISOTHERM_ID)
        .withSet(
            ParameterSet.builder(
                    Text.number(isotherm.temperature()) + "K", ParameterSet.Origin.REFITTED)
                .fluid(subject.fluid().name())
                .source("Eq. 14 fitted to one isotherm")
                .range(
                    new Range(
                        Map.of(
                            Bound.MIN_TEMPERATURE,
                            span.getMin(),
                            Bound.MAX_TEMPERATURE,
                            span.getMax())))
                .value("b", fitted.b())
                .value("alpha", fitted.alpha())
                .value("A", fitted.attraction())
                .value("B", fitted.repulsion())
                .build());
  }
}
