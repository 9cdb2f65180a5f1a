package org.isochor.app.report;

import java.nio.file.Path;
import java.util.Map;
import org.isochor.api.model.Provider;
import org.isochor.api.report.Report;
import org.isochor.api.report.Reproduction;
import org.isochor.api.study.Comparison;

/** Writes results as HTML pages, each one file that works offline. */
public final class HtmlReports {
  private HtmlReports() {}

  public static void comparison(Comparison comparison, Path file) {
    throw new UnsupportedOperationException("not yet written");
  }

  public static void analysis(Report report, Path file) {
    throw new UnsupportedOperationException("not yet written");
  }

  public static void reproductions(Map<Provider, Reproduction> reproductions, Path file) {
    throw new UnsupportedOperationException("not yet written");
  }
}
