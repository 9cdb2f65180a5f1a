package org.isochor.app.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isochor.api.model.Provider;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Reproduction;
import org.isochor.api.study.Comparison;
import org.isochor.app.chart.Look;

/** Writes results as HTML pages, each one file that works offline, atomically. */
public final class HtmlReports {
  private HtmlReports() {}

  /** Returns the page's text. */
  public static String comparison(Comparison comparison) {
    return ComparisonPage.of(comparison).html();
  }

  /** Returns a chart as the reports' scripts take it, for another page to draw. */
  public static Map<String, Object> figure(Chart chart) {
    return ChartData.of(chart, Look.of(chart), List.of());
  }

  public static void analysis(Report report, Path file) {
    AnalysisPage.of(report).write(file);
  }

  public static void reproductions(Map<Provider, Reproduction> reproductions, Path file) {
    ReproductionPage.of(reproductions).write(file);
  }
}
