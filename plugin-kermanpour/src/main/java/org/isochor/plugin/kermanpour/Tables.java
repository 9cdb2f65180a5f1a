package org.isochor.plugin.kermanpour;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.isochor.api.data.Quantity;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.Series;

/** The paper's five tables and Eq. 29, on the as-printed route. */
final class Tables {
  private static final int[] POWERS = {6, 12};

  /** I12 of Percus and Yevick from rho d^3 = 0.5 on, by a separate 30-digit quadrature. */
  private static final Map<Double, Double> DENSE_I12 =
      Map.of(0.5, 0.191024, 0.6, 0.214151, 0.7, 0.240698, 0.8, 0.271315, 0.9, 0.306803);

  /** Argon is reproduced up to this temperature, K. */
  private static final double LAST_REPRODUCED = 140;

  private static final String OTHER_STATES =
      "The paper's states and data are not printed; these come from today's reference equations.";

  private final Theory theory;
  private final List<Theory.Result> results;

  Tables(Theory theory, List<Theory.Result> results) {
    this.theory = theory;
    this.results = results;
  }

  List<ReproducedTable> all() {
    return List.of(
        integrals(), coefficients(), potentials(), energies(), correlatedEnergies(), cutOff());
  }

  private static List<Series.Point> printedIntegral(int n) {
    return Printed.INTEGRALS.stream().map(row -> new Series.Point(row[0], row[n / 6])).toList();
  }

  private ReproducedTable integrals() {
    List<ReproducedValue> values = new ArrayList<>();
    for (int n : POWERS) {
      for (Series.Point point : printedIntegral(n)) {
        String row = "rho d^3 " + point.x();
        values.add(
            ReproducedValue.of(
                row,
                "I" + n + ", the model's cubic",
                point.y(),
                theory.integral(n).value(point.x()),
                5e-4));
        ReproducedValue quadrature =
            ReproducedValue.of(
                row,
                "I" + n + ", Percus-Yevick",
                point.y(),
                PercusYevick.integral(n, point.x()),
                0.01 * point.y());
        Double expected = n == 12 ? DENSE_I12.get(point.x()) : null;
        values.add(
            expected == null
                ? quadrature
                : quadrature.knownToBe(
                    expected,
                    2e-6,
                    "The paper integrates a table of g(r) that it does not print. Percus and Yevick's g(r) is too low at contact in a dense fluid, where I12 has most of its weight."));
      }
    }
    return new ReproducedTable(
        "Table I",
        "I6 and I12 from the model, and from Eq. 21 by quadrature. The first column is rho d^3, not the packing fraction that heads it.",
        values);
  }

  private static ReproducedTable coefficients() {
    List<ReproducedValue> values = new ArrayList<>();
    for (int n : POWERS) {
      double[] fitted = CutOffAnalysis.cubic(printedIntegral(n)).getCoefficients();
      for (int i = 0; i < fitted.length; i++) {
        ReproducedValue value =
            ReproducedValue.of(
                "i " + i, "C" + n, Printed.COEFFICIENTS.get(i)[n / 6 - 1], fitted[i], 5e-6);
        values.add(
            n == 12 && i == 0
                ? value.knownToBe(0.11011, 5e-6, "The printed 0.00000 is a misprint.")
                : value);
      }
    }
    return new ReproducedTable("Table II", "The least-squares cubics through Table I.", values);
  }

  private ReproducedTable potentials() {
    List<ReproducedValue> values = new ArrayList<>();
    for (Theory.Result result : results) {
      Printed.Row row = Printed.row(result.isotherm()).orElseThrow();
      String name = result.isotherm().toString();
      double depth = Units.REAL.depth(Route.AS_PRINTED, result.last().epsilon());
      ReproducedValue epsilon =
          ReproducedValue.of(name, "epsilon (J/mol)", row.epsilon(), depth, 0.005 * row.epsilon());
      ReproducedValue sigma =
          ReproducedValue.of(
              name, "sigma (nm)", row.sigma(), result.last().sigma(), 0.005 * row.sigma());
      if (row.temperature() > LAST_REPRODUCED) {
        epsilon =
            epsilon.knownToBe(row.expectedEpsilon(), 5e-4 * row.expectedEpsilon(), OTHER_STATES);
        sigma = sigma.knownToBe(row.expectedSigma(), 5e-4 * row.expectedSigma(), OTHER_STATES);
      }
      values.addAll(List.of(epsilon, sigma));
    }
    return new ReproducedTable(
        "Table III",
        "The effective pair potential on the as-printed route. The paper heads epsilon K, but its numbers are J/mol.",
        values);
  }

  private ReproducedTable energies() {
    return new ReproducedTable(
        "Table IV",
        "The error of Eq. 27 in the residual energy, with each isotherm's own potential and the diameter from entropy.",
        List.of(
            energy("argon", 180, 40e6, EnergyAnalysis::fromEntropy, 0.60, 0.3533),
            energy("methane", 170, 25e6, EnergyAnalysis::fromEntropy, 0.24, 0.2845),
            energy("ethane", 240, 25e6, EnergyAnalysis::fromEntropy, 0.05, 0.0632)));
  }

  private ReproducedTable correlatedEnergies() {
    return new ReproducedTable(
        "Table V",
        "The same error with the diameter of Eq. 29.",
        List.of(
            energy("methane", 170, 25e6, EnergyAnalysis::predicted, 0.38, 0.3674),
            energy("ethane", 240, 25e6, EnergyAnalysis::predicted, 0.10, 0.1431)));
  }

  /** Averages the deviation over a fluid's states up to the row's temperature and pressure. */
  private ReproducedValue energy(
      String fluid,
      double temperature,
      double pressure,
      BiFunction<Theory, Potential, ToDoubleFunction<Isotherm.Point>> deviation,
      double printed,
      double expected) {
    double aad =
        results.stream()
            .filter(result -> result.isotherm().fluid().name().equals(fluid))
            .filter(result -> result.isotherm().temperature() <= temperature)
            .flatMapToDouble(
                result ->
                    result.isotherm().points().stream()
                        .filter(point -> point.source().get(Quantity.PRESSURE) <= pressure)
                        .mapToDouble(deviation.apply(theory, result.last())))
            .map(Math::abs)
            .average()
            .orElseThrow();
    return ReproducedValue.of(fluid, "AAD (%)", printed, aad, 0.005)
        .knownToBe(expected, 0.001, OTHER_STATES);
  }

  private ReproducedTable cutOff() {
    PolynomialFunction refitted =
        CutOffAnalysis.cubic(CutOffAnalysis.all(CutOffAnalysis.cutOffs(theory, results)));
    List<ReproducedValue> values = new ArrayList<>();
    for (double density : new double[] {1.6, 1.7, 1.8, 1.9}) {
      double printed = Potential.PRINTED_CUT_OFF.value(density);
      values.add(
          ReproducedValue.of(
              "rho* " + density, "C", printed, refitted.value(density), 0.01 * printed));
    }
    return new ReproducedTable(
        "Eq. 29",
        "The cut-off correlation beside a cubic refitted to the isotherms of Table III, over the densities that they span.",
        values);
  }
}
