package org.isochor.plugin.shokouhi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.Quantity;
import org.isochor.api.report.Claim;
import org.isochor.api.report.Claim.Case;
import org.isochor.api.report.Text;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;

/** The claims of the paper's abstract and conclusion, tried with its published constants. */
final class Claims {
  /** The greatest average deviation of density that the paper states, in percent. */
  private static final double STATED_AAD = 2.81;

  /** The paper says "very accurate" and gives no figure. This is our reading, in percent. */
  private static final int VERY_ACCURATE = 5;

  /** Our reading of "reasonable" and "a small deviation", in percent. */
  private static final int REASONABLE = 10;

  private final PropertyEngine engine;
  private final List<PrintedIsotherm> printed;
  private final List<SoaveRow> besideSoave;

  Claims(PropertyEngine engine, List<PrintedIsotherm> printed, List<SoaveRow> besideSoave) {
    this.engine = engine;
    this.printed = printed;
    this.besideSoave = besideSoave;
  }

  List<Claim> all() {
    return List.of(densities(), soave(), vapourPressures(), inversion(), isochores());
  }

  private Claim densities() {
    Map<String, Double> worst = new LinkedHashMap<>();
    for (PrintedIsotherm row : printed) {
      double t = row.temperature() / row.fluid().criticalTemperature().orElseThrow();
      // The paper excepts water, and its own figures leave out these isotherms whole.
      if (!row.fluid().name().equals("water") && (t < 1 || t > 1.5)) {
        worst.merge(row.fluid().name(), aad(row.density()), Math::max);
      }
    }
    List<Case> cases = new ArrayList<>();
    worst.forEach(
        (fluid, aad) -> cases.add(new Case(fluid, aad <= STATED_AAD, Text.format("%.2f %%", aad))));
    return new Claim(
        "Away from the critical region, it gives the densities of eight fluids to 2.81 % on average.",
        "With the coefficients of Tables 1 and 3, the AAD on reference states must be at most "
            + STATED_AAD
            + " % on each fluid's worst isotherm outside 1 to 1.5 Tc.",
        cases);
  }

  private Claim soave() {
    String statement = "It gives argon's density more accurately than Soave-Redlich-Kwong.";
    if (!DeviationAnalysis.hasSoave(engine)) {
      return Claim.untestable(
          statement, "It needs the model " + DeviationAnalysis.SOAVE + ", which is not installed.");
    }
    List<Case> cases = new ArrayList<>();
    for (SoaveRow row : besideSoave) {
      double own = aad(row.own());
      double soave = aad(row.soave().orElseThrow());
      cases.add(
          new Case(row.label(), own < soave, Text.format("%.2f against %.2f %%", own, soave)));
    }
    return new Claim(
        statement, "Over the densities of each row of Table 2, its AAD must be the lower.", cases);
  }

  private Claim vapourPressures() {
    List<Case> cases = new ArrayList<>();
    for (String name : PaperFigures.SIMPLE_FLUIDS) {
      BoundFluid model = PaperTables.published(engine, name);
      Score score =
          engine
              .compare(model.fluid())
              .models(List.of(model.choice()))
              .properties(List.of(Quantity.VAPOUR_PRESSURE))
              .run()
              .ranking()
              .get(0)
              .scores()
              .get(0);
      double aad = score.insideRange().aad().orElse(Double.NaN);
      int limit = name.equals("argon") || name.equals("neon") ? VERY_ACCURATE : REASONABLE;
      cases.add(new Case(name, aad <= limit, Text.format("%.1f %%", aad)));
    }
    return new Claim(
        "Its vapour pressures are very accurate for neon and argon, and deviate a little for methane and nitrogen.",
        Text.format(
            "On the bundled tables, within the range of each set, the AAD must be at most %d %% for the first two and %d %% for the others.",
            VERY_ACCURATE, REASONABLE),
        cases);
  }

  private Claim inversion() {
    List<Case> cases = new ArrayList<>();
    for (String name : PaperFigures.SIMPLE_FLUIDS) {
      double distance = InversionAnalysis.distanceFromGunn(PaperTables.published(engine, name));
      cases.add(new Case(name, distance <= REASONABLE, Text.format("%.1f %%", distance)));
    }
    return new Claim(
        "Its Joule-Thomson inversion curve is reasonable.",
        "The mean distance in pressure from Gunn's correlation, Eq. 26, must be at most "
            + REASONABLE
            + " % of that curve's peak.",
        cases);
  }

  private Claim isochores() {
    BoundFluid argon = PaperTables.published(engine, "argon");
    double tc = argon.fluid().criticalTemperature().orElseThrow();
    List<Case> cases = new ArrayList<>();
    for (double rho : PaperFigures.ISOCHORES) {
      // d2p/dT2 at constant density is rho R A21/T.
      double greatest =
          Arrays.stream(Lines.grid(tc, Predictions.HOTTEST_ISOCHORE * tc))
              .map(
                  t ->
                      rho * argon.gasConstant() * argon.derivative(Derivative.of(2, 1), t, rho) / t)
              .max()
              .orElseThrow();
      cases.add(
          new Case(
              Text.number(rho / 1000, 4) + " mol/L",
              greatest < 0,
              "at most " + Text.number(greatest, 2) + " Pa/K2"));
    }
    return new Claim(
        "Argon's isochores all curve downwards.",
        "On each isochore of Fig. 6, d2p/dT2 must be negative from 1 to "
            + Predictions.HOTTEST_ISOCHORE
            + " Tc.",
        cases);
  }

  /** A state that the model cannot compute leaves no figure, and so fails the case. */
  private static double aad(Score score) {
    return score.overall().failed() > 0 ? Double.NaN : score.overall().aad().orElse(Double.NaN);
  }
}
