package org.isochor.plugin.farrokhpour;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.report.Claim;
import org.isochor.api.report.Claim.Case;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.BoundFluid;

/** The claims of the paper's abstract and conclusion, tried on the simulations that it quotes. */
final class Claims {
  /** The paper says "good agreement" and gives no figure. This is our reading, in percent. */
  private static final int GOOD = 10;

  /** Our reading of "comparable": the greatest ratio of two errors. */
  private static final double COMPARABLE = 1.5;

  /** A T* a little above the critical points of the potentials that are mapped. */
  private static final double VIRIAL_TEMPERATURE = 1.5;

  private static final String LEE_CHAO = "lee-chao";

  private final PropertyEngine engine;
  private final List<PrintedRow> rows = PrintedRow.all();
  private final Map<Double, Map<String, BoundFluid>> modelsByWidth = new HashMap<>();

  Claims(PropertyEngine engine) {
    this.engine = engine;
  }

  List<Claim> all() {
    return List.of(
        squareWells(),
        rivals(),
        mapping(),
        Claim.untestable(
            "For the hard-core Lennard-Jones fluid it is comparable with Sowers and Sandler's fitted equation.",
            "Our copy lacks the bodies of Tables III and IV, which hold the simulations. The analysis farrokhpour-rivals takes yours."));
  }

  private Claim squareWells() {
    List<Case> cases = new ArrayList<>();
    for (double lambda : rows.stream().map(PrintedRow::lambda).distinct().toList()) {
      List<PrintedRow> own = rows.stream().filter(row -> row.lambda() == lambda).toList();
      double size = mean(own, row -> Math.abs(row.printed(PrintedRow.SIMULATION)));
      double percent = 100 * error(Farrokhpour.ID, own) / size;
      cases.add(
          new Case(
              "lambda " + Text.number(lambda), percent <= GOOD, Text.format("%.1f %%", percent)));
    }
    return new Claim(
        "With no fitted constant, it agrees well with simulations of square-well fluids.",
        "For each width in Tables I and II, the mean error in Z must be at most "
            + GOOD
            + " % of the mean |Z|.",
        cases);
  }

  private Claim rivals() {
    List<Case> cases = new ArrayList<>();
    for (String id :
        List.of(
            Rivals.AIM_NEZBEDA,
            Rivals.GUO_WANG_LU,
            Rivals.LEE_LOMBARDO_SANDLER,
            Rivals.LEE_SANDLER,
            LEE_CHAO)) {
      List<PrintedRow> shared = rows.stream().filter(row -> row.prints(id)).toList();
      double own = error(Farrokhpour.ID, shared);
      double rival = error(id, shared);
      cases.add(
          new Case(
              id.equals(LEE_CHAO) ? id + " as printed" : id,
              own <= COMPARABLE * rival,
              Text.format("%.2f against %.2f", own, rival)));
    }
    return new Claim(
        "It is comparable with the established equations for the square well.",
        "On the states where the paper compares them, its mean error in Z must be at most "
            + COMPARABLE
            + " times the rival's.",
        cases);
  }

  private Claim mapping() {
    List<Case> cases = new ArrayList<>();
    for (Potential target :
        List.of(
            Potential.hardCoreLennardJones(),
            Potential.sutherland(6),
            Potential.triangleWell(2),
            Potential.yukawa(1.8))) {
      ParameterSet set = Mapping.of(target, Mapping.USUAL_WIDTH).set().build();
      BoundFluid model = engine.bind(engine.model(Farrokhpour.ID).withSet(set), Fluid.REDUCED);
      double attraction = 1 - model.virial(2, 0, VIRIAL_TEMPERATURE) / (2 * Math.PI / 3);
      double exact = 1 - target.secondVirial(VIRIAL_TEMPERATURE, MappingAnalysis.REACH);
      double percent = 100 * (attraction / exact - 1);
      cases.add(
          new Case(target.name(), Math.abs(percent) <= GOOD, Text.format("%+.1f %%", percent)));
    }
    return new Claim(
        "Mapped by equal areas, the one equation serves for many hard-core potentials.",
        Text.format(
            "At T* = %s, the attractive part of the second virial coefficient must be within %d %% of the potential's exact one.",
            VIRIAL_TEMPERATURE, GOOD),
        cases);
  }

  /** Returns a model's mean distance from the simulated Z. */
  private double error(String id, List<PrintedRow> on) {
    return mean(on, row -> Math.abs(z(id, row) - row.printed(PrintedRow.SIMULATION)));
  }

  private double z(String id, PrintedRow row) {
    BoundFluid model =
        modelsByWidth
            .computeIfAbsent(
                row.lambda(), lambda -> RivalsAnalysis.squareWellModels(engine, lambda))
            .get(id);
    // Lee and Chao's equation is not printed, but its values are.
    return model == null
        ? row.printed(id)
        : Lineup.value(model, Quantity.COMPRESSIBILITY_FACTOR, row.temperature(), row.density());
  }

  private static double mean(List<PrintedRow> on, ToDoubleFunction<PrintedRow> value) {
    return on.stream().mapToDouble(value).average().orElseThrow();
  }
}
