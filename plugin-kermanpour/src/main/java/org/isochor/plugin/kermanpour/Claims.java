package org.isochor.plugin.kermanpour;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.isochor.api.PropertyEngine;
import org.isochor.api.report.Claim;
import org.isochor.api.report.Claim.Case;
import org.isochor.api.report.Series;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.plugin.kermanpour.Theory.Result;

/** The claims of the paper's abstract and discussion, tried on the isotherms of its Table III. */
final class Claims {
  /** The least ratio of an effective depth to the isolated pair's in Table III, rounded down. */
  private static final double MUCH_DEEPER = 1.4;

  /** The paper gives no figure for "independent of density". This is our reading, in percent. */
  private static final int CONSTANT = 10;

  /** Our reading of "depends only on": the share of the variance explained, in percent. */
  private static final int EXPLAINED = 90;

  /** The deviation of the energy that the paper states, in percent. */
  private static final double STATED_AAD = 1.5;

  private final PropertyEngine engine;
  private final Theory printed;
  private final Theory corrected;
  private final List<Result> printedResults;
  private final List<Result> correctedResults;

  Claims(PropertyEngine engine, Theory printed, List<Result> results) {
    this.engine = engine;
    this.printed = printed;
    printedResults = results;
    corrected = new Theory(engine, Route.CORRECTED);
    correctedResults = results.stream().map(each -> corrected.solve(each.isotherm())).toList();
  }

  List<Claim> all() {
    return List.of(
        deeperWell(),
        constantPotential(),
        cutOff(),
        energy(),
        Claim.untestable(
            "The average effective pair potential is much deeper than the effective one.",
            "It comes from another paper, and this one prints none of its values."));
  }

  private Claim deeperWell() {
    List<Case> cases = new ArrayList<>();
    for (String fluid : Isotherm.PAPER_FLUIDS) {
      BoundFluid pair =
          engine.bind(engine.model(Kermanpour.ID).withSet("published"), engine.fluid(fluid));
      double isolated = Objects.requireNonNull(pair.parameters().get("epsilon"));
      double depth =
          correctedOf(fluid).mapToDouble(each -> each.last().epsilon()).average().orElseThrow();
      cases.add(
          new Case(
              fluid,
              depth >= MUCH_DEEPER * isolated,
              Text.format("%.0f against %.0f K", depth, isolated)));
    }
    double leastPacking =
        printedResults.stream()
            .flatMap(each -> each.isotherm().points().stream())
            .mapToDouble(printed::entropicPacking)
            .min()
            .orElseThrow();
    return new Claim(
        "In a dense fluid the effective pair potential has a much deeper well than an isolated pair.",
        Text.format(
            "The paper's root of Eq. 19 gives packing fractions of %.2f and more, which no fluid has. With the physical root, the mean depth must be %s times the isolated pair's, as it is at the least in Table III.",
            leastPacking, MUCH_DEEPER),
        cases);
  }

  private Claim constantPotential() {
    List<Case> cases = new ArrayList<>();
    for (String fluid : Isotherm.PAPER_FLUIDS) {
      double worst =
          correctedOf(fluid).mapToDouble(each -> drift(each.isotherm())).max().orElseThrow();
      cases.add(new Case(fluid, worst <= CONSTANT, Text.format("%.1f %%", worst)));
    }
    return new Claim(
        "Above the Boyle density, the effective potential does not depend on density.",
        "With the physical root, the two halves of every isotherm must give epsilon and sigma within "
            + CONSTANT
            + " % of each other.",
        cases);
  }

  /** Returns by how many percent the potential of an isotherm's denser half differs. */
  private double drift(Isotherm isotherm) {
    double middle = isotherm.points().get(isotherm.points().size() / 2).density();
    Potential low =
        corrected.solve(isotherm.where(point -> point.density() < middle).orElseThrow()).last();
    Potential high =
        corrected.solve(isotherm.where(point -> point.density() >= middle).orElseThrow()).last();
    return 100
        * Math.max(
            Math.abs(high.epsilon() / low.epsilon() - 1), Math.abs(high.sigma() / low.sigma() - 1));
  }

  private Claim cutOff() {
    return new Claim(
        "The cut-off d/sigma depends on the reduced density alone, with one curve for all fluids.",
        "One cubic in rho* must explain " + EXPLAINED + " % of its variance over the three fluids.",
        List.of(
            oneCurve("the paper's unphysical root", printed, printedResults),
            oneCurve("the physical root", corrected, correctedResults)));
  }

  private static Case oneCurve(String name, Theory theory, List<Result> results) {
    List<Series.Point> points = CutOffAnalysis.all(CutOffAnalysis.cutOffs(theory, results));
    PolynomialFunction cubic = CutOffAnalysis.cubic(points);
    double[] values = points.stream().mapToDouble(Series.Point::y).toArray();
    double[] residuals = points.stream().mapToDouble(at -> at.y() - cubic.value(at.x())).toArray();
    double percent = 100 * (1 - StatUtils.variance(residuals) / StatUtils.variance(values));
    return new Case(name, percent >= EXPLAINED, Text.format("%.1f %%", percent));
  }

  private Claim energy() {
    Map<String, Function<Result, Potential>> sources = new LinkedHashMap<>();
    sources.put("Table III's potentials", each -> Printed.potential(each.isotherm()).orElseThrow());
    sources.put("potentials fitted anew", Result::last);
    List<Case> cases = new ArrayList<>();
    sources.forEach(
        (source, potential) -> {
          for (EnergyRange range :
              List.of(EnergyRange.ARGON, EnergyRange.METHANE, EnergyRange.ETHANE)) {
            double aad =
                range.aad(
                    printedResults,
                    each -> EnergyAnalysis.predicted(printed, potential.apply(each)));
            cases.add(
                new Case(
                    range.fluid() + " with " + source,
                    aad <= STATED_AAD,
                    Text.format("%.2f %%", aad)));
          }
        });
    return new Claim(
        "The effective potential and the cut-off curve give the internal energy accurately.",
        "On the paper's own route, and over the ranges of Table V, the AAD of the residual energy must be at most "
            + STATED_AAD
            + " %.",
        cases);
  }

  private Stream<Result> correctedOf(String fluid) {
    return correctedResults.stream().filter(each -> each.isotherm().fluid().name().equals(fluid));
  }
}
