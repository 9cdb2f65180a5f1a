package org.isochor.app.chart;

import java.nio.file.Path;
import org.isochor.api.report.Chart;

/** Writes charts as SVG or PNG. */
public final class ChartFiles {
  private ChartFiles() {}

  /** Writes a chart atomically, in the format that the file's extension names. */
  public static void write(Chart chart, Path file) {
    throw new UnsupportedOperationException("not yet written");
  }
}
