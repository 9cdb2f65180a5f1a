package org.isochor.app.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Provider;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.Reproduction;
import org.isochor.api.report.Series;
import org.isochor.api.report.Series.Point;
import org.isochor.api.report.Table;
import org.isochor.api.study.Comparison;

/** One page of each kind, with markup wherever a user or a plugin supplies text. */
final class Samples {
  static final String HOSTILE =
      "</script><img src=x onerror=\"document.title='run'\"><b id=injected>{{data}} $1 {a|b} &amp;";

  private Samples() {}

  /** Compares two cubics on argon, with a last point too dense for van der Waals's equation. */
  static Comparison comparison() {
    PropertyEngine engine = PropertyEngine.load();
    Fluid argon = engine.fluid("argon");
    List<DataPoint> points = new ArrayList<>();
    engine.bundledData(argon).forEach(set -> points.addAll(set.points()));
    points.add(
        DataPoint.at(400)
            .value(Quantity.DENSITY, 36_000)
            .value(Quantity.RESIDUAL_INTERNAL_ENERGY, -4000)
            .line(999)
            .build());
    return engine
        .compare(argon)
        .models(
            List.of(engine.model("peng-robinson").labelled(HOSTILE), engine.model("van-der-waals")))
        .data(List.of(new DataSet(HOSTILE, points, List.of("read " + HOSTILE))))
        .properties(List.of(Quantity.DENSITY, Quantity.RESIDUAL_INTERNAL_ENERGY))
        .run();
  }

  static Path comparison(Path folder) {
    Path file = folder.resolve("comparison.html");
    ComparisonPage.of(comparison()).write(file);
    return file;
  }

  static Path analysis(Path folder) {
    Path file = folder.resolve("analysis.html");
    HtmlReports.analysis(
        Report.builder(HOSTILE)
            .note(HOSTILE)
            .warning(HOSTILE)
            .table(
                new Table(
                    HOSTILE, List.of(HOSTILE, "B (m3/mol)"), List.of(List.of(HOSTILE, -2.5e-5))))
            .chart(chart())
            .build(),
        file);
    return file;
  }

  static Path reproductions(Path folder) {
    List<ReproducedValue> values =
        List.of(
            ReproducedValue.of("close", HOSTILE, 1.25, 1.251, 0.01),
            ReproducedValue.of("misprinted", "Z", 4.193, 4.9131, 0.001)
                .knownToBe(4.913, 0.001, HOSTILE),
            ReproducedValue.of("broken", "Z", 2, Double.NaN, 0.01));
    Path file = folder.resolve("reproductions.html");
    HtmlReports.reproductions(
        Map.of(
            new Provider(HOSTILE, "2.1.0", ""),
            new Reproduction(
                Citation.of(HOSTILE, HOSTILE),
                List.of(new ReproducedTable(HOSTILE, HOSTILE, values)),
                List.of(chart()),
                List.of(new Reproduction.Omission("Table IV", "its body is missing")))),
        file);
    return file;
  }

  private static Chart chart() {
    return new Chart(
        HOSTILE,
        Axis.linear(HOSTILE),
        Axis.log("p (MPa)"),
        List.of(
            new Series(HOSTILE, Series.Style.MARKERS, List.of(new Point(2, 30), new Point(3, -1))),
            new Series("line", Series.Style.LINE, List.of(new Point(1, 1), new Point(4, 90)))));
  }
}
