package org.isochor.plugin.kermanpour;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.Kind;
import org.isochor.api.report.ReproducedValue.Role;
import org.isochor.api.report.ResourceTable.Row;
import org.isochor.api.report.Series;

/** The paper's five tables and Eq. 29, on the as-printed route. */
final class Tables {
  private static final int[] POWERS = {6, 12};

  /** I12 of Percus and Yevick from rho d^3 = 0.5 on, recorded so that a change is noticed. */
  private static final Map<Double, Double> DENSE_I12 =
      Map.of(0.5, 0.191024, 0.6, 0.214151, 0.7, 0.240698, 0.8, 0.271315, 0.9, 0.306803);

  /** Argon is reproduced up to this temperature, K. */
  private static final double LAST_REPRODUCED = 140;

  private static final String OLDER_ARGON =
      "The paper takes argon from an older reference equation, at states that it does not print, and at these temperatures the result depends on the states.";
  private static final String OUT_OF_REACH =
      "No two of this isotherm's reference states give the printed depth, although methane's come from the very equation that the paper cites, Setzmann and Wagner's.";
  private static final String OTHER_STATES =
      "The paper does not print its nine states, so its figure is tested as a bound on reference states in the same range.";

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
    return Printed.table(1).stream()
        .map(row -> new Series.Point(row.number("x"), row.number("I" + n)))
        .toList();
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
                    5e-4)
                .as(n == 12 ? Role.DEPENDENT : Role.INDEPENDENT));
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
                    Kind.NOT_COMPARABLE,
                    "The paper integrates a table of g(r) that it does not print. Percus and Yevick's g(r) is too low at contact in a dense fluid, where I12 has most of its weight."));
      }
    }
    return new ReproducedTable(
        "Table I",
        "I6 and I12 from the model, and from Eq. 21 by quadrature. The first column is rho d^3, not the packing fraction that heads it. The cubic of I12 is no independent check, as we fitted its misprinted constant to this table.",
        values);
  }

  private static ReproducedTable coefficients() {
    List<ReproducedValue> values = new ArrayList<>();
    for (int n : POWERS) {
      double[] fitted = CutOffAnalysis.cubic(printedIntegral(n)).getCoefficients();
      for (int i = 0; i < fitted.length; i++) {
        ReproducedValue value =
            ReproducedValue.of(
                "i " + i, "C" + n, Printed.table(2).get(i).number("C" + n), fitted[i], 5e-6);
        values.add(
            n == 12 && i == 0
                ? value.knownToBe(0.11011, 5e-6, Kind.ERRATUM, "The printed 0.00000 is a misprint.")
                : value);
      }
    }
    return new ReproducedTable("Table II", "The least-squares cubics through Table I.", values);
  }

  private ReproducedTable potentials() {
    List<ReproducedValue> values = new ArrayList<>();
    for (Theory.Result result : results) {
      values.add(
          potential(
              result.isotherm(),
              "epsilon",
              "J/mol",
              Units.REAL.depth(Route.AS_PRINTED, result.last().epsilon())));
      values.add(potential(result.isotherm(), "sigma", "nm", result.last().sigma()));
    }
    return new ReproducedTable(
        "Table III",
        "The effective pair potential on the as-printed route. The paper heads epsilon K, but its numbers are J/mol.",
        values);
  }

  private static ReproducedValue potential(
      Isotherm isotherm, String name, String unit, double computed) {
    Row row = Printed.row(isotherm).orElseThrow();
    ReproducedValue value =
        ReproducedValue.of(
            isotherm.toString(),
            name + " (" + unit + ")",
            row.number(name),
            computed,
            0.005 * row.number(name));
    if (isotherm.temperature() <= LAST_REPRODUCED) {
      return value;
    }
    double expected = row.number("expected " + name);
    return row.text("fluid").equals("argon")
        ? value.knownToBe(expected, 5e-4 * expected, Kind.NOT_COMPARABLE, OLDER_ARGON)
        : value.knownToBe(expected, 5e-4 * expected, Kind.UNEXPLAINED, OUT_OF_REACH);
  }

  private ReproducedTable energies() {
    return new ReproducedTable(
        "Table IV",
        "The error of Eq. 27 in the residual energy, with each isotherm's own potential and the diameter from entropy.",
        List.of(
            energy(EnergyRange.ARGON, EnergyAnalysis::fromEntropy, 0.60, 0.3533),
            energy(EnergyRange.METHANE, EnergyAnalysis::fromEntropy, 0.24, 0.2845),
            energy(EnergyRange.ETHANE, EnergyAnalysis::fromEntropy, 0.05, 0.0632)));
  }

  private ReproducedTable correlatedEnergies() {
    return new ReproducedTable(
        "Table V",
        "The same error with the diameter of Eq. 29.",
        List.of(
            energy(EnergyRange.METHANE, EnergyAnalysis::predicted, 0.38, 0.3674),
            energy(EnergyRange.ETHANE, EnergyAnalysis::predicted, 0.10, 0.1431)));
  }

  private ReproducedValue energy(
      EnergyRange range,
      BiFunction<Theory, Potential, ToDoubleFunction<Isotherm.Point>> deviation,
      double printed,
      double expected) {
    double aad = range.aad(results, result -> deviation.apply(theory, result.last()));
    return ReproducedValue.of(range.fluid(), "AAD (%)", printed, aad, 0.005)
        .as(Role.UPPER_BOUND)
        .knownToBe(expected, 0.001, Kind.NOT_COMPARABLE, OTHER_STATES);
  }

  private ReproducedTable cutOff() {
    PolynomialFunction refitted =
        CutOffAnalysis.cubic(CutOffAnalysis.all(CutOffAnalysis.cutOffs(theory, results)));
    List<ReproducedValue> values = new ArrayList<>();
    for (double density : new double[] {1.6, 1.7, 1.8, 1.9}) {
      double printed = Potential.PRINTED_CUT_OFF.value(density);
      values.add(
          ReproducedValue.of(
                  "rho* " + density, "C", printed, refitted.value(density), 0.01 * printed)
              .as(Role.DEPENDENT));
    }
    return new ReproducedTable(
        "Eq. 29",
        "The cut-off correlation beside a cubic refitted to the isotherms of Table III, over the densities that they span. The paper prints only the cubic: its values here are our arithmetic.",
        values);
  }
}
