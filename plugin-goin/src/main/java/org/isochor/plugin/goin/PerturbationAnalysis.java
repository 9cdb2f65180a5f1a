package org.isochor.plugin.goin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.data.DataSet;
import org.isochor.api.model.Bound;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.report.Report;
import org.isochor.api.report.Table;
import org.isochor.api.thermo.BoundFluid;

/** Eqs. 15 to 18 for any data: z'(y), its polynomial, and how well that gives Z. */
final class PerturbationAnalysis {
  static final Analysis ANALYSIS =
      Analysis.of(
          "goin-perturbation",
          "Reduces simulated or measured Z to the perturbation term z'(y), and fits its polynomial",
          PerturbationAnalysis::run,
          Request.powers(4),
          Request.COLDEST,
          Request.HOTTEST,
          Request.MODEL);

  private PerturbationAnalysis() {}

  private static Report run(Input input) {
    Request request = new Request(input);
    List<String> names = request.coefficients();
    BoundFluid given = input.engine().bind(request.model(Goin.ID), request.fluid());
    double epsilon = Goin.value(given, "epsilon");
    List<DataSet> data = request.dataInRange(epsilon);
    Perturbation reduced = new Perturbation(given, data);
    OLSMultipleLinearRegression regression = reduced.fit(names.size());
    double[] errors = regression.estimateRegressionParametersStandardErrors();
    double[] before = Goin.coefficients(given);
    double[] after = Arrays.copyOf(regression.estimateRegressionParameters(), before.length);

    List<Perturbation.Point> points = reduced.points();
    ParameterSet.Builder set =
        ParameterSet.builder("fitted", ParameterSet.Origin.REFITTED)
            .fluid(given.fluid().name())
            .source(
                "Eq. 16 fitted to z' at "
                    + points.size()
                    + " states in "
                    + data.stream().map(DataSet::name).collect(Collectors.joining(", ")))
            .range(
                Range.UNBOUNDED
                    .with(Bound.MIN_TEMPERATURE, epsilon * points.get(0).temperature())
                    .with(
                        Bound.MAX_TEMPERATURE,
                        epsilon * points.get(points.size() - 1).temperature()));
    given.parameters().forEach(set::value);
    request.data().forEach(each -> set.fittedTo(each.fingerprint()));
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < after.length; i++) {
      String name = Goin.coefficientNames().get(i);
      set.value(name, after[i]);
      if (i < names.size()) {
        set.standardError(name, errors[i]);
        rows.add(List.of(name, after[i], errors[i], before[i]));
      } else if (before[i] != 0) {
        rows.add(List.of(name, 0, "", before[i]));
      }
    }
    Map<String, double[]> polynomials = new LinkedHashMap<>();
    polynomials.put("fitted", after);
    polynomials.put(given.choice().label(), before);
    ParameterSet fitted = set.build();
    return Report.builder(
            "Perturbation term of "
                + (given.fluid().isReduced() ? "the model fluid" : given.fluid().name()))
        .note(fitted.source() + ". The theory holds as far as the temperatures fall on one curve.")
        .table(
            new Table(
                "Coefficients of Eq. 16",
                List.of("constant", "fitted", "standard error", given.choice().label()),
                rows))
        .table(quality(points, polynomials))
        .chart(reduced.chart("Perturbation term, Eq. 15", polynomials))
        .model(input.engine().bind(input.engine().model(Goin.ID).withSet(fitted), given.fluid()))
        .build();
  }

  private static Table quality(List<Perturbation.Point> points, Map<String, double[]> polynomials) {
    List<List<Object>> rows = new ArrayList<>();
    polynomials.forEach(
        (name, coefficients) -> {
          double squares =
              points.stream().mapToDouble(point -> Math.pow(point.miss(coefficients), 2)).sum();
          var percent =
              points.stream()
                  .mapToDouble(
                      point ->
                          100
                              * Math.abs(point.miss(coefficients))
                              / Math.max(Math.abs(point.z()), 0.1))
                  .summaryStatistics();
          rows.add(
              List.of(name, squares / (points.size() - 2), percent.getAverage(), percent.getMax()));
        });
    return new Table(
        "Deviations of Z, relative to |Z| or 0.1, whichever is greater",
        List.of("polynomial", "variance, Eq. 18", "AAD (%)", "max (%)"),
        rows);
  }
}
