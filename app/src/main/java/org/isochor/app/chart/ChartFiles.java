package org.isochor.app.chart;

import java.awt.AWTError;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.report.Chart;

/** Writes charts as SVG or PNG. */
public final class ChartFiles {
  private ChartFiles() {}

  /** Writes a chart atomically, in the format that the file's extension names. */
  public static void write(Chart chart, Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".svg") && !name.endsWith(".png")) {
      throw new InvalidInputException(
          "Cannot tell the format of " + file + ": end the name in .svg or .png");
    }
    if (!hasFont()) {
      throw new UnavailableException(
          "Cannot draw a chart: Java finds no font on this machine. Install one (on Debian or"
              + " Ubuntu: apt install fontconfig libharfbuzz0b fonts-liberation). HTML reports"
              + " need none.",
          Map.of());
    }
    Figure figure = new Figure(chart);
    Surface surface =
        name.endsWith(".svg")
            ? new SvgSurface(figure.width(), figure.height(), chart.title())
            : new PngSurface(figure.width(), figure.height());
    figure.paint(surface);
    OutputFile.write(file, surface.bytes());
  }

  /** The JDK reports a lack of fonts, or of their libraries, in each of the ways caught here. */
  private static boolean hasFont() {
    System.setProperty("java.awt.headless", "true");
    try {
      return Text.plain("x", 12).width() > 0;
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      return false;
    }
  }
}
