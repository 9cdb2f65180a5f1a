package org.isochor.plugin.farrokhpour;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Chart;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.Kind;
import org.isochor.api.report.Reproduction;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.BoundFluid;

/** The paper's tables and figure, recomputed. */
final class PaperResults {
  /** One unit in the last printed digit. */
  private static final double LAST_DIGIT = 0.001;

  /** Eq. 12 at T* = 1, by rho*, where Table I strays from it in the third decimal. */
  private static final Map<Double, Double> COLD_AND_DENSE = Map.of(0.7, 1.123, 0.8, 2.426);

  /** Eq. 12 for Table II's widest well, by rho*. */
  private static final Map<Double, Double> WIDEST_WELL = Map.of(0.4, 1.438, 0.6, 2.644, 0.8, 5.544);

  private final PropertyEngine engine;
  private final Mapping mapping = Mapping.of(Potential.hardCoreLennardJones(), Mapping.USUAL_WIDTH);

  PaperResults(PropertyEngine engine) {
    this.engine = engine;
  }

  Reproduction reproduction() {
    return new Reproduction(
        Farrokhpour.PAPER,
        List.of(
            new ReproducedTable(
                "Table I",
                "Z of the square well of width 1.5, by five equations",
                values(PrintedRow.table(1))),
            new ReproducedTable(
                "Table II",
                "Z of square wells of other widths, by three equations",
                values(PrintedRow.table(2))),
            constants()),
        figures(),
        List.of(
            new Reproduction.Omission(
                "Tables I and II, simulation",
                "The paper quotes them from elsewhere; they are drawn in Fig. 1."),
            new Reproduction.Omission(
                "Table II, Lee-Chao", "The paper does not print this equation."),
            new Reproduction.Omission(
                "Tables III and IV",
                "Our copy lacks their bodies, and the paper does not print Sowers and Sandler's constants."
                    + " The analysis farrokhpour-rivals makes such tables from any simulations."),
            new Reproduction.Omission(
                "Eqs. 14 and 19-22",
                "The paper does not print the constants of Alder or of Largo and Solana.")),
        new Claims(engine).all());
  }

  private List<ReproducedValue> values(List<PrintedRow> rows) {
    List<ReproducedValue> values = new ArrayList<>();
    Map<Double, Map<String, BoundFluid>> byWidth = new HashMap<>();
    for (PrintedRow row : rows) {
      byWidth
          .computeIfAbsent(row.lambda(), lambda -> RivalsAnalysis.squareWellModels(engine, lambda))
          .forEach(
              (id, model) -> {
                if (row.prints(id)) {
                  values.add(value(row, id, model));
                }
              });
    }
    return values;
  }

  private static ReproducedValue value(PrintedRow row, String id, BoundFluid model) {
    boolean own = id.equals(Farrokhpour.ID);
    String width = row.lambda() == PrintedRow.USUAL_WIDTH ? "" : "lambda " + row.lambda() + ", ";
    ReproducedValue value =
        ReproducedValue.of(
            width + "T* " + row.temperature() + ", rho* " + row.density(),
            "Z, " + id,
            row.printed(id),
            Lineup.value(model, Quantity.COMPRESSIBILITY_FACTOR, row.temperature(), row.density()),
            LAST_DIGIT);
    if (id.equals(Rivals.LEE_LOMBARDO_SANDLER)
        && row.temperature() == 1.75
        && row.density() == 0.8) {
      return value.knownToBe(
          4.913, LAST_DIGIT, Kind.ERRATUM, "Two digits are transposed in print.");
    }
    if (own && row.lambda() == 2) {
      return value.knownToBe(
          Objects.requireNonNull(WIDEST_WELL.get(row.density())),
          LAST_DIGIT,
          Kind.ERRATUM,
          "The values printed for lambda = 2 belong to lambda = 1.75.");
    }
    Double stray =
        own && width.isEmpty() && row.temperature() == 1 ? COLD_AND_DENSE.get(row.density()) : null;
    return stray == null
        ? value
        : value.knownToBe(
            stray,
            LAST_DIGIT,
            Kind.UNEXPLAINED,
            "The two densest states at T* = 1 are printed up to 0.007 low. The rest of the column agrees to 0.001.");
  }

  private ReproducedTable constants() {
    return new ReproducedTable(
        "Section 4.2",
        "The hard-core Lennard-Jones potential mapped by Eqs. 24 and 25, and the tail's share of Eq. 10",
        List.of(
            ReproducedValue.of("lambda 1.3", "depth", 0.914, mapping.depth(), LAST_DIGIT),
            ReproducedValue.of("lambda 1.3", "alpha", 4.849, mapping.alpha(), LAST_DIGIT)
                .knownToBe(
                    4.778,
                    LAST_DIGIT,
                    Kind.UNEXPLAINED,
                    "Eq. 25 does not give the printed alpha; the set hard-core-lj-mapped has what it gives."),
            ReproducedValue.of("lambda 1.3", "1000 c", 8.650, 1000 * squaredTail(), LAST_DIGIT)
                .knownToBe(
                    8.693,
                    LAST_DIGIT,
                    Kind.ERRATUM,
                    "Eq. 10's constant is 0.5 % below the integral that it stands for.")));
  }

  /** Returns c, from the term in alpha squared of B2: -pi c alpha^2 (depth/T*)^2. */
  private double squaredTail() {
    BoundFluid model =
        engine.bind(engine.model(Farrokhpour.ID).withSet(Farrokhpour.HARD_CORE_LJ), Fluid.REDUCED);
    DoubleUnaryOperator virial =
        alpha -> model.with(Map.of("alpha", alpha, "depth", 1.0)).virial(2, 0, 1);
    return (2 * virial.applyAsDouble(0) - virial.applyAsDouble(1) - virial.applyAsDouble(-1))
        / (2 * Math.PI);
  }

  private List<Chart> figures() {
    Lineup lineup =
        new Lineup(
            RivalsAnalysis.squareWellModels(engine, PrintedRow.USUAL_WIDTH),
            Simulation.of(PrintedRow.simulations(PrintedRow.USUAL_WIDTH)));
    List<Chart> charts = new ArrayList<>();
    for (double t : new double[] {1.33, 1.75, 2.5, 3}) {
      String title =
          "Fig. 1" + "abcd".charAt(charts.size()) + ": square well at T* = " + Text.number(t, 4);
      charts.add(lineup.chart(title, Quantity.COMPRESSIBILITY_FACTOR, t));
    }
    charts.add(mapping.chart("Section 4.2: equal-area mapping"));
    return charts;
  }
}
