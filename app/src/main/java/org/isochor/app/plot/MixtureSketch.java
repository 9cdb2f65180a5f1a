package org.isochor.app.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Mixture;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.report.Series.Point;
import org.isochor.api.report.Series.Style;
import org.isochor.api.thermo.BoundMixture;

/** A chart of a mixture being collected, in SI units. */
final class MixtureSketch {
  static final String BUBBLE = "bubble points";
  static final String DEW = "dew points";
  static final String SPLIT = "two liquids";

  private static final String UNSTABLE = "not stable";

  final List<BoundMixture> models;
  final List<DataSet> data;
  final Mixture mixture;
  final ChartUnits units;
  final Consumer<String> warnings;
  private final List<Series> lines = new ArrayList<>();
  private final Map<String, List<Point>> markers = new LinkedHashMap<>();
  private final Set<String> keys = new LinkedHashSet<>();

  MixtureSketch(
      List<BoundMixture> models, List<DataSet> data, ChartUnits units, Consumer<String> warnings) {
    this.models = models;
    this.data = data;
    this.units = units;
    Set<String> told = new HashSet<>();
    this.warnings =
        warning -> {
          if (told.add(warning)) {
            warnings.accept(warning);
          }
        };
    mixture = (Mixture) units.substance();
  }

  boolean isAlone() {
    return models.size() == 1;
  }

  /** Draws each model. One that fails is left out with a warning, unless all do. */
  void forEachModel(Consumer<BoundMixture> draw) {
    List<String> leftOut = new ArrayList<>();
    for (BoundMixture model : models) {
      model.warnings().forEach(warnings);
      try {
        draw.accept(model);
      } catch (CalculationException | OutOfDomainException e) {
        leftOut.add(model.choice().label() + ": " + e.getMessage());
      }
    }
    if (lines.isEmpty()) {
      throw new UnavailableException("Nothing to plot. " + String.join("\n", leftOut), Map.of());
    }
    leftOut.forEach(reason -> warnings.accept("Left out " + reason));
  }

  /** Passes on what a model says of its diagram. */
  void warn(BoundMixture model, List<String> said) {
    String whose = isAlone() ? "" : model.choice().label() + ": ";
    said.stream()
        .filter(each -> !model.warnings().contains(each))
        .forEach(each -> warnings.accept(whose + each));
  }

  /** Returns what the legend calls a curve: its own name, or among several models the model's. */
  String name(BoundMixture model, String curve) {
    return isAlone() ? curve : model.choice().label();
  }

  void line(String name, String caption, boolean stable, List<Point> points) {
    if (points.size() > 1) {
      lines.add(new Series(name, stable ? Style.LINE : Style.DASHED, points, caption));
    }
  }

  void marker(String name, Point point) {
    markers.computeIfAbsent(name, any -> new ArrayList<>()).add(point);
  }

  /** Adds a measured point: in the colour of a curve, if one has that name. */
  void data(String curve, DataSet source, Point point) {
    String name = "data: " + source.name().replaceFirst("(?<=.)\\.\\w{3,4}$", "");
    boolean shared = lines.stream().anyMatch(line -> line.name().equals(curve));
    if (shared) {
      keys.add(name);
    }
    marker(shared ? curve : name, point);
  }

  /** Returns the vertical extent of the markers, which a chart must show. */
  DoubleStream markerHeights() {
    return markers.values().stream().flatMap(List::stream).mapToDouble(Point::y);
  }

  /** Returns the height of the highest marker, or of the highest line that comes down again. */
  double highestFeature() {
    double highest = markerHeights().max().orElse(0);
    for (Series line : lines) {
      double[] heights = line.points().stream().mapToDouble(Point::y).toArray();
      double peak = Arrays.stream(heights).max().orElseThrow();
      if (peak > Math.max(heights[0], heights[heights.length - 1])) {
        highest = Math.max(highest, peak);
      }
    }
    return highest;
  }

  /** Cuts the lines at two heights, as some run on to pressures that would flatten the rest. */
  Chart chart(String title, Measure across, Measure up, double bottom, double top) {
    Measure x = units.show(across);
    Measure y = units.show(up);
    UnaryOperator<List<Point>> shown =
        points -> points.stream().map(at -> new Point(x.shown(at.x()), y.shown(at.y()))).toList();
    List<Series> series = new ArrayList<>();
    // Bubble points take the first colour in every chart, whichever way a curve was traced.
    lines.sort(Comparator.comparing(line -> !line.name().equals(BUBBLE)));
    for (Series line : lines) {
      for (List<Point> piece : Clipping.between(bottom, top, line.points())) {
        series.add(new Series(line.name(), line.style(), shown.apply(piece), line.caption()));
      }
    }
    boolean dashed = series.stream().anyMatch(line -> line.style() == Style.DASHED);
    markers.forEach(
        (name, points) -> series.add(new Series(name, Style.MARKERS, shown.apply(points))));
    keys.forEach(source -> series.add(new Series(source, Style.MARKERS, List.of())));
    if (dashed) {
      series.add(new Series(UNSTABLE, Style.DASHED, List.of()));
    }
    String model = isAlone() ? ": " + models.get(0).choice().label() : "";
    return new Chart(title + model, x.axis(false), y.axis(false), series);
  }
}
