package org.isochor.plugin.shokouhi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Report;
import org.isochor.api.report.Table;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;

/** Table 2: density deviations isotherm by isotherm, beside other equations. */
final class DeviationAnalysis {
  /** Another plugin's model, which may not be installed. */
  static final String SOAVE = "soave-redlich-kwong";

  static final Analysis ANALYSIS =
      Analysis.of(
          "shokouhi-deviations",
          "Scores densities on each p-rho isotherm, beside Soave-Redlich-Kwong or other models",
          DeviationAnalysis::run,
          Subject.MODEL,
          Subject.FIT,
          new Option(
              "rivals", "", "a list of other models; by default " + SOAVE + ", if installed"));

  private DeviationAnalysis() {}

  static boolean hasSoave(PropertyEngine engine) {
    return engine.models().stream().anyMatch(choice -> choice.model().id().equals(SOAVE));
  }

  private static Report run(Input input) {
    Subject subject = Subject.of(input);
    PropertyEngine engine = subject.engine();
    List<Isotherm> isotherms = subject.neededIsotherms();
    if (isotherms.isEmpty()) {
      throw new InvalidInputException(
          "There are no data for " + subject.fluid() + " with temperature, pressure and density");
    }
    Report.Builder report =
        Report.builder("Density deviations of " + subject.fluid() + " by isotherm");
    List<ModelChoice> models = new ArrayList<>(List.of(subject.model(report).choice()));
    if (!input.option("rivals").isBlank()) {
      Arrays.stream(input.option("rivals").split(",", -1))
          .forEach(name -> models.add(engine.model(name.strip())));
    } else if (hasSoave(engine)) {
      models.add(engine.model(SOAVE));
    } else {
      report.warning(SOAVE + " is not installed, so the model stands alone.");
    }

    List<List<Object>> rows = new ArrayList<>();
    for (Isotherm isotherm : isotherms) {
      double[] rho = isotherm.densities();
      for (ModelChoice model : models) {
        Statistics found = isotherm.score(engine, model, subject.fluid()).overall();
        rows.add(
            List.of(
                isotherm.temperature(),
                rho[0] / 1000,
                rho[rho.length - 1] / 1000,
                model.label(),
                Table.cell(found.aad()),
                Table.cell(found.max()),
                found.outside(),
                found.failed()));
      }
    }
    Map<String, Score> scores = new LinkedHashMap<>();
    models.forEach(
        model ->
            scores.put(model.label(), Isotherm.score(engine, model, subject.fluid(), isotherms)));
    return report
        .table(
            new Table(
                "Deviations of density",
                List.of(
                    "T (K)",
                    "from (mol/L)",
                    "to (mol/L)",
                    "model",
                    "AAD (%)",
                    "max (%)",
                    "outside",
                    "failed"),
                rows))
        .chart(FitCharts.deviations("Density deviations of " + subject.fluid(), scores))
        .build();
  }
}
