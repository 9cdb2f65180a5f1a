package org.isochor.plugin.shokouhi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isochor.api.PropertyEngine;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue.Role;
import org.isochor.api.report.Reproduction;
import org.isochor.api.report.ResourceTable.Row;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;

/** The paper's tables, recomputed. */
final class PaperTables {
  private static final String ARGON = "argon";

  private final PropertyEngine engine;
  private final List<PrintedIsotherm> printed;
  private final List<SoaveRow> besideSoave;

  PaperTables(PropertyEngine engine, List<PrintedIsotherm> printed, List<SoaveRow> besideSoave) {
    this.engine = engine;
    this.printed = printed;
    this.besideSoave = besideSoave;
  }

  static BoundFluid published(PropertyEngine engine, String fluid) {
    return engine.bind(engine.model(Shokouhi.ID).withSet("published"), engine.fluid(fluid));
  }

  List<ReproducedTable> all() {
    return List.of(
        isothermFits("Table 1", true),
        besideSoave(),
        isothermFits("Table 3", false),
        temperatureLaws(),
        potentials(),
        coefficientsFromLaws(),
        criticalPoints(),
        compressionPoint());
  }

  List<Reproduction.Omission> omissions() {
    Map<String, String> reasons = new LinkedHashMap<>();
    reasons.put(
        "Table 2, Deiters",
        "The paper does not print this equation. It quotes AAD (max) of "
            + Resources.rows("table-2.csv").stream()
                .map(
                    row ->
                        "%s (%s) %% at %s Tc"
                            .formatted(
                                row.text("Deiters AAD"), row.text("Deiters max"), row.text("T/Tc")))
                .collect(Collectors.joining(", "))
            + ".");
    if (!DeviationAnalysis.hasSoave(engine)) {
      reasons.put("Table 2, SRK", "The model " + DeviationAnalysis.SOAVE + " is not installed.");
    }
    reasons.put(
        "Table 4a, a1 to a3 of methane, carbon dioxide and ammonia",
        "Two printed isotherms cannot fix three constants.");
    reasons.put("Table 4b, LJ, and Table 5, experimental", "The paper quotes them from elsewhere.");
    reasons.put(
        "Fig. 2, T/Tc 1.236 and 1.545", "The coefficients of these isotherms are not printed.");
    return reasons.entrySet().stream()
        .map(each -> new Reproduction.Omission(each.getKey(), each.getValue()))
        .toList();
  }

  private ReproducedTable isothermFits(String name, boolean ofArgon) {
    Ledger ledger = new Ledger(name);
    for (PrintedIsotherm row : printed) {
      if (row.fluid().name().equals(ARGON) == ofArgon) {
        ledger.toLastDigit(
            row.label(), "R2", row.cells().text("R2"), determination(row), Role.LOWER_BOUND);
        addDeviations(
            ledger,
            row.label(),
            "",
            row.cells().text("AAD (%)"),
            row.cells().text("max deviation (%)"),
            row.density());
      }
    }
    return ledger.table(
        "R2 of Z and deviations of density, from each row's coefficients on 25 reference states. They can equal the paper's only by chance, so its figures are tested as bounds");
  }

  private double determination(PrintedIsotherm row) {
    BoundFluid model = engine.bind(row.model(), row.fluid());
    double[] rho = row.states().densities();
    double[] z = row.states().compressibilityFactors();
    double squares = 0;
    for (int i = 0; i < z.length; i++) {
      squares +=
          Math.pow(1 + model.derivative(Derivative.of(0, 1), row.temperature(), rho[i]) - z[i], 2);
    }
    return LinearFit.determination(z, squares);
  }

  private ReproducedTable besideSoave() {
    Ledger ledger = new Ledger("Table 2");
    for (SoaveRow row : besideSoave) {
      Row cells = row.cells();
      addDeviations(ledger, row.label(), "", cells.text("AAD"), cells.text("max"), row.own());
      row.soave()
          .ifPresent(
              soave ->
                  addDeviations(
                      ledger,
                      row.label(),
                      "SRK ",
                      cells.text("SRK AAD"),
                      cells.text("SRK max"),
                      soave));
    }
    return ledger.table(
        "Deviations of argon's density on reference states. The two liquid rows use Table 4, and"
            + " each other's printed densities; the other two repeat Table 1");
  }

  private static void addDeviations(
      Ledger ledger, String row, String prefix, String aad, String max, Score density) {
    // Where no point can be computed, the whole value is missed.
    ledger.toLastDigit(
        row, prefix + "AAD (%)", aad, density.overall().aad().orElse(100), Role.UPPER_BOUND);
    ledger.toLastDigit(
        row, prefix + "max (%)", max, density.overall().max().orElse(100), Role.UPPER_BOUND);
  }

  private ReproducedTable temperatureLaws() {
    Ledger ledger = new Ledger("Table 4a");
    List<String> alphas = List.of("a1 (K L/mol)", "a2 (K2 L/mol)", "a3 (K3 L/mol)");
    for (Row cells : Resources.rows("table-4.csv")) {
      String fluid = cells.text("fluid");
      double[] t = column(fluid, PrintedIsotherm::temperature);
      if (t.length >= alphas.size()) {
        double[] alpha = TemperatureLaws.alpha(t, column(fluid, row -> row.coefficient(1) / 100));
        for (int i = 0; i < alpha.length; i++) {
          ledger.fitted(cells, alphas.get(i), alpha[i]);
        }
      }
      double[] alike = column(fluid, row -> 1);
      double attraction =
          TemperatureLaws.reciprocal(t, column(fluid, row -> row.coefficient(2) / 100), alike);
      double repulsion =
          TemperatureLaws.reciprocal(t, column(fluid, row -> row.coefficient(3) / 100), alike);
      ledger.fitted(cells, "A1 (1e-3 K L3/mol3)", attraction);
      ledger.fitted(cells, "B1 (1e-6 K L5/mol5)", repulsion);
    }
    return ledger.table("Eqs. 18 and 19 fitted to the coefficients of Tables 1 and 3");
  }

  private ReproducedTable potentials() {
    Ledger ledger = new Ledger("Table 4b");
    for (Row cells : Resources.rows("table-4.csv")) {
      String fluid = cells.text("fluid");
      TemperatureLaws.CoVolume law =
          TemperatureLaws.coVolume(
              column(fluid, PrintedIsotherm::temperature),
              column(fluid, row -> row.coefficient(0)),
              column(fluid, row -> 1),
              engine.fluid(fluid).criticalTemperature().orElseThrow());
      ledger.fitted(cells, "epsilon (K)", law.epsilon());
      ledger.fitted(cells, "b0 (1e-3 L/mol)", law.b0());
    }
    return ledger.table("Eq. 17 fitted to the co-volumes of Tables 1 and 3");
  }

  private ReproducedTable coefficientsFromLaws() {
    Ledger ledger = new Ledger("Tables 1 and 3 from Table 4");
    for (Row cells : Resources.rows("table-4.csv")) {
      BoundFluid model = published(engine, cells.text("fluid"));
      for (PrintedIsotherm row : PrintedIsotherm.of(cells.text("fluid"), printed)) {
        List<Double> computed = Coefficients.of(model, row.temperature()).asPrinted();
        for (int i = 0; i < computed.size(); i++) {
          ledger.fitted(
              row.label(), Coefficients.HEADINGS.get(i), row.coefficient(i), computed.get(i));
        }
      }
    }
    return ledger.table("Each isotherm's coefficients, from Eqs. 17-19 with the published sets");
  }

  private ReproducedTable criticalPoints() {
    Ledger ledger = new Ledger("Table 5");
    for (Row cells : Resources.rows("table-5.csv")) {
      String fluid = cells.text("fluid");
      State critical = published(engine, fluid).criticalPoint();
      ledger.toLastDigit(fluid, "Tc (K)", cells.text("Tc (K)"), critical.temperature());
      ledger.toLastDigit(
          fluid, "rho_c (mol/L)", cells.text("rho_c (mol/L)"), critical.density() / 1000);
      ledger.toLastDigit(fluid, "pc (bar)", cells.text("pc (bar)"), critical.pressure() / 1e5);
      ledger.toLastDigit(
          fluid, "Zc", cells.text("Zc"), critical.get(Property.COMPRESSIBILITY_FACTOR));
    }
    return ledger.table("Critical points of the published sets");
  }

  private ReproducedTable compressionPoint() {
    Ledger ledger = new Ledger("Section 5.6");
    BoundFluid argon = published(engine, ARGON);
    ledger.toLastDigit(
        "170 and 180 K",
        "rho (mol/L)",
        "41",
        CompressionPointAnalysis.crossing(argon, 170, 180).orElse(0) / 1000);
    ledger.toLastDigit(
        "180 and 200 K",
        "rho (mol/L)",
        "41",
        CompressionPointAnalysis.crossing(argon, 180, 200).orElse(0) / 1000);
    return ledger.table("The common compression point of argon, where its isotherms of Z cross");
  }

  private double[] column(String fluid, ToDoubleFunction<PrintedIsotherm> value) {
    return PrintedIsotherm.of(fluid, printed).stream().mapToDouble(value).toArray();
  }
}
