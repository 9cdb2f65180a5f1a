package org.isochor.plugin.goin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Claim;
import org.isochor.api.report.Claim.Case;
import org.isochor.api.report.Text;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Fit;

/** The claims of the paper's abstract and discussion, tried on the measurements of its Table 1. */
final class Claims {
  /** The average deviation of density that the paper states, in percent. */
  private static final double STATED_AAD = 1.26;

  /** What it states for the liquid, in percent. */
  private static final double STATED_FOR_LIQUID = 0.3;

  /** The most that rounds to the "about 2 %" that it states for the vapour. */
  private static final double STATED_FOR_VAPOUR = 2.5;

  private final PropertyEngine engine;
  private final Fit refit;
  private final Map<String, Deviations> sets = new LinkedHashMap<>();

  Claims(PropertyEngine engine, Deviations printedSet, Fit refit) {
    this.engine = engine;
    this.refit = refit;
    sets.put("printed constants", printedSet);
    sets.put("refitted constants", new Deviations(refit.scores().get(0).deviations()));
  }

  List<Claim> all() {
    return List.of(
        overall(),
        byPhase(),
        improvements(),
        Claim.untestable(
            "One polynomial in the packing fraction gives the simulated Z of the Lennard-Jones fluid to 1.24 %.",
            "The paper does not print the simulations, and none ship. The analysis goin-perturbation takes yours."));
  }

  private Claim overall() {
    List<Case> cases = new ArrayList<>();
    sets.forEach(
        (name, deviations) -> {
          double aad = deviations.average().orElse(Double.NaN);
          cases.add(
              new Case(
                  name,
                  deviations.failed() == 0 && aad <= STATED_AAD,
                  Text.format("%.2f %%", aad)));
        });
    return new Claim(
        "With two constants, the equation gives methane's density to 1.26 % on average.",
        "On the 37 measurements of Table 1, the AAD must be at most " + STATED_AAD + " %.", cases);
  }

  private Claim byPhase() {
    Fluid methane = refit.fluid().fluid();
    double tc = methane.criticalTemperature().orElseThrow();
    double rhoC = methane.criticalDensity().orElseThrow();
    Predicate<Deviation> liquid = each -> each.point().temperature() < tc && each.measured() > rhoC;
    List<Case> cases = new ArrayList<>();
    sets.forEach(
        (name, deviations) -> {
          cases.add(median("liquid with " + name, deviations, liquid, STATED_FOR_LIQUID));
          cases.add(
              median(
                  "vapour with " + name,
                  deviations,
                  each -> each.measured() < rhoC,
                  STATED_FOR_VAPOUR));
        });
    return new Claim(
        "Methane's density is generally within 0.3 % in the liquid, and about 2 % in the vapour.",
        Text.format(
            "On Table 1, the median deviation must be at most %s %% in the liquid, and %s %% below the critical density.",
            STATED_FOR_LIQUID, STATED_FOR_VAPOUR),
        cases);
  }

  private static Case median(
      String name, Deviations deviations, Predicate<Deviation> phase, double limit) {
    double[] sizes =
        deviations.all().stream()
            .filter(phase)
            .mapToDouble(each -> Math.abs(each.percent().orElse(Double.MAX_VALUE)))
            .toArray();
    double median = new Median().evaluate(sizes);
    return new Case(name, median <= limit, Text.format("%.2f %%", median));
  }

  private Claim improvements() {
    List<Case> cases = new ArrayList<>();
    for (String id : List.of(Goin.ID, Goin.HIGHER_ORDER_ID)) {
      ModelChoice improved = engine.model(id).withSet(Goin.IMPROVED);
      double aad =
          RegressionAnalysis.regress(
                  engine, improved, refit.fluid().fluid(), List.of(MethaneRow.measurements()), 0)
              .aadAfter();
      cases.add(
          new Case(
              improved.label(),
              aad < refit.aadAfter(),
              Text.format("%.2f against %.2f %%", aad, refit.aadAfter())));
    }
    return new Claim(
        "More powers of density, a refitted diameter and higher-order terms in temperature should improve it.",
        "Universal constants fitted to simulations alone must lower the AAD on Table 1, with epsilon and sigma refitted.",
        cases);
  }
}
