package org.isochor.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.app.chart.ChartFiles;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Terminal;

/** Gives charts as numbers, and saves several at once. */
final class ChartOutput {
  private ChartOutput() {}

  static Json json(Chart chart) {
    List<Json> series = new ArrayList<>();
    for (Series line : chart.series()) {
      series.add(
          new Json()
              .with("name", line.name())
              .with("caption", line.caption())
              .with("style", Names.key(line.style()))
              .with("x", line.points().stream().map(Series.Point::x).toList())
              .with("y", line.points().stream().map(Series.Point::y).toList()));
    }
    return new Json()
        .with("title", chart.title())
        .with("x_label", chart.x().label())
        .with("y_label", chart.y().label())
        .with("series", series);
  }

  static Grid grid(Chart chart) {
    Grid grid = new Grid("series", "caption", "style", chart.x().label(), chart.y().label());
    for (Series line : chart.series()) {
      for (Series.Point point : line.points()) {
        grid.row(line.name(), line.caption(), Names.key(line.style()), point.x(), point.y());
      }
    }
    return grid;
  }

  /** Writes NAME-1.svg, NAME-2.svg and so on into a folder, making it if need be. */
  static void save(List<Chart> charts, Path folder, String name, Terminal terminal) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InvalidInputException("Cannot make the folder " + folder, e);
    }
    for (int i = 0; i < charts.size(); i++) {
      Path file = folder.resolve(name.replaceAll("[^\\w.-]", "_") + "-" + (i + 1) + ".svg");
      ChartFiles.write(charts.get(i), file);
      terminal.note("Wrote " + file + ": " + charts.get(i).title());
    }
  }
}
