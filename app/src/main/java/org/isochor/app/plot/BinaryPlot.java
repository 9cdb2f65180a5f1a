package org.isochor.app.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series.Point;
import org.isochor.api.thermo.BinaryDiagram;
import org.isochor.api.thermo.BinaryDiagram.Region;
import org.isochor.api.thermo.BinaryDiagram.ThreePhaseLine;
import org.isochor.api.thermo.BinaryDiagram.TieLine;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.MixtureCriticalPoint;
import org.isochor.app.chart.Look;

/** A p-xy or T-xy diagram, against the fraction of the first component. */
final class BinaryPlot {
  /** Data at more levels than this are scattered, and the user must choose among them. */
  private static final int MAX_LEVELS_OF_DATA = 8;

  /** How far a liquid split is shown beyond the rest, as a share of the height of the rest. */
  private static final double SPLIT_SHOWN = 0.5;

  private final MixtureSketch sketch;
  private final boolean isothermal;
  private final Measure level;
  private final Fluid first;
  private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();

  BinaryPlot(MixtureSketch sketch, boolean isothermal) {
    this.sketch = sketch;
    this.isothermal = isothermal;
    level = sketch.units.show(measure(!isothermal));
    first = sketch.mixture.components().get(0);
  }

  Chart draw(List<Double> asked) {
    List<Double> levels = asked.isEmpty() ? levelsOfData() : asked;
    boolean several = levels.size() > 1;
    sketch.forEachModel(model -> levels.forEach(value -> draw(model, value, several)));
    sketch.data.forEach(set -> drawData(set, levels));
    sketch.markerHeights().forEach(heights);
    double room = SPLIT_SHOWN * (heights.getMax() - heights.getMin());
    boolean bounded = room > 0;
    String symbols = "x, y of " + first.name();
    return sketch.chart(
        (isothermal ? "p-xy" : "T-xy")
            + " diagram of "
            + sketch.mixture
            + (several ? "" : " at " + level.name(levels.get(0))),
        new Measure(symbols + (sketch.units.byMass() ? " (kg/kg)" : " (mol/mol)"), "", 1),
        measure(isothermal),
        bounded ? heights.getMin() - room : 0,
        bounded ? heights.getMax() + room : Double.MAX_VALUE);
  }

  private Measure measure(boolean pressure) {
    return pressure ? Measure.pressure(sketch.mixture) : Measure.temperature(sketch.mixture);
  }

  private void draw(BoundMixture model, double value, boolean several) {
    BinaryDiagram diagram =
        isothermal ? model.diagramAtTemperature(value) : model.diagramAtPressure(value);
    String at = level.name(value);
    sketch.warn(model, diagram.warnings());
    if (diagram.regions().isEmpty()) {
      sketch.warn(model, List.of(sketch.mixture + " is one phase throughout at " + at));
    }
    UnaryOperator<String> name = curve -> sketch.name(model, several ? at : curve);
    String caption = several && !sketch.isAlone() ? at : "";
    for (Region region : diagram.regions()) {
      boolean split = region.liquidSplit();
      List<Point> liquid = edge(region, TieLine::x);
      sketch.line(
          name.apply(split ? MixtureSketch.SPLIT : MixtureSketch.BUBBLE), caption, true, liquid);
      sketch.line(
          name.apply(split ? MixtureSketch.SPLIT : MixtureSketch.DEW),
          caption,
          true,
          edge(region, TieLine::y));
      if (!split) {
        liquid.forEach(point -> heights.accept(point.y()));
      }
    }
    for (ThreePhaseLine line : diagram.threePhaseLines()) {
      List<Point> phases =
          DoubleStream.of(line.x1(), line.x2(), line.y())
              .sorted()
              .mapToObj(x -> place(x, line.temperature(), line.pressure()))
              .toList();
      sketch.line(name.apply(Look.THREE_PHASES), "", true, phases);
      phases.forEach(point -> sketch.marker(Look.THREE_PHASES, point));
    }
    for (TieLine tie : diagram.azeotropes()) {
      sketch.marker(Look.AZEOTROPE, place(tie.x(), tie.temperature(), tie.pressure()));
    }
    for (MixtureCriticalPoint point : diagram.criticalPoints()) {
      sketch.marker(
          Look.CRITICAL_POINT,
          place(point.moleFractions().get(0), point.temperature(), point.pressure()));
    }
  }

  private List<Point> edge(Region region, ToDoubleFunction<TieLine> side) {
    return region.tieLines().stream()
        .map(tie -> place(side.applyAsDouble(tie), tie.temperature(), tie.pressure()))
        .toList();
  }

  private Point place(double x, double temperature, double pressure) {
    double own = x * first.molarMass();
    double across =
        sketch.units.byMass()
            ? own / (own + (1 - x) * sketch.mixture.components().get(1).molarMass())
            : x;
    return new Point(across, isothermal ? pressure : temperature);
  }

  private void drawData(DataSet set, List<Double> levels) {
    int left = 0;
    for (DataPoint point : set.points()) {
      Optional<Double> on =
          levels.stream().filter(value -> DataLevel.holds(value, point, isothermal)).findFirst();
      List<Double> fractions =
          Arrays.stream(Composition.values())
              .map(of -> point.moleFractions(of).get(first.name()))
              .filter(Objects::nonNull)
              .toList();
      if (on.isEmpty() || fractions.isEmpty()) {
        left++;
        continue;
      }
      for (double x : fractions) {
        sketch.data(
            level.name(on.get()), set, place(x, point.temperature(), point.get(Quantity.PRESSURE)));
      }
    }
    if (left > 0) {
      sketch.warnings.accept(
          "Left out %d of the %d points of %s, which are at another %s or have no pressure"
              .formatted(left, set.points().size(), set.name(), level.symbol()));
    }
  }

  private List<Double> levelsOfData() {
    List<DataLevel> groups =
        DataLevel.of(
            sketch.data.stream()
                .flatMap(set -> set.points().stream())
                .filter(point -> point.has(Quantity.PRESSURE))
                .toList(),
            isothermal);
    if (groups.isEmpty() || groups.size() > MAX_LEVELS_OF_DATA) {
      throw new InvalidInputException(
          (groups.isEmpty()
                  ? ""
                  : "The data are at " + groups.size() + " values of " + level.symbol() + ". ")
              + (isothermal
                  ? "Give the temperatures to draw, as in T=250K"
                  : "Give the pressures to draw, as in p=1bar"));
    }
    return groups.stream().map(DataLevel::value).toList();
  }
}
