package org.isochor.app.report;

import java.nio.file.Path;
import java.util.Map;
import org.isochor.api.model.Provider;
import org.isochor.api.report.Report;
import org.isochor.api.report.Reproduction;
import org.isochor.api.study.Comparison;

/** Writes results as HTML pages, each one file that works offline, atomically. */
public final class HtmlReports {
  private HtmlReports() {}

  public static void comparison(Comparison comparison, Path file) {
    ComparisonPage.of(comparison).write(file);
  }

  public static void analysis(Report report, Path file) {
    AnalysisPage.of(report).write(file);
  }

  public static void reproductions(Map<Provider, Reproduction> reproductions, Path file) {
    ReproductionPage.of(reproductions).write(file);
  }
}
