package org.isochor.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Equilibrium;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Mixture;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.app.chart.Look;
import org.isochor.app.plot.ChartUnits;
import org.isochor.app.plot.Clipping;
import org.isochor.app.plot.DataLevel;
import org.isochor.app.plot.PlotKind;
import org.isochor.app.plot.Plots;

/** The diagrams that a pair's data call for: their isotherms, their isobars, a critical locus. */
final class MixtureDiagrams {
  /** Of each kind; those with the most points are drawn. */
  private static final int MAX_DIAGRAMS = 6;

  // Curves that would flatten the data are cut this far beyond them, in parts of the highest datum.
  private static final double PRESSURE_ROOM = 1;
  private static final double TEMPERATURE_ROOM = 0.08;

  private static final Set<String> LANDMARKS =
      Set.of(Look.CRITICAL_POINT, Look.AZEOTROPE, Look.THREE_PHASES);

  private final Mixture mixture;
  private final List<BoundMixture> models;
  private final List<DataSet> data;
  private final List<Chart> charts = new ArrayList<>();
  private final Set<String> omissions = new LinkedHashSet<>();

  MixtureDiagrams(Mixture mixture, List<BoundMixture> models, List<DataSet> data) {
    this.mixture = mixture;
    this.models = models;
    this.data = data;
    if (mixture.components().size() > 2) {
      return;
    }
    addLevels(PlotKind.PRESSURE_COMPOSITION, point -> isTieLine(point) && !isOnIsobar(point));
    addLevels(PlotKind.TEMPERATURE_COMPOSITION, point -> isTieLine(point) && isOnIsobar(point));
    add(PlotKind.CRITICAL_LINES, point -> is(Equilibrium.CRITICAL, point), List.of());
    // The ranking and the models' cards already say which pairs have no binary parameters.
    models.forEach(model -> omissions.removeAll(model.warnings()));
  }

  List<Chart> charts() {
    return charts;
  }

  List<String> omissions() {
    return List.copyOf(omissions);
  }

  private static boolean is(Equilibrium kind, DataPoint point) {
    return point.has(Quantity.PRESSURE) && point.equilibrium().equals(Optional.of(kind));
  }

  private static boolean isTieLine(DataPoint point) {
    return is(Equilibrium.VAPOUR_LIQUID, point) || is(Equilibrium.LIQUID_LIQUID, point);
  }

  private static boolean isOnIsobar(DataPoint point) {
    return point.isIsobaric() || is(Equilibrium.LIQUID_LIQUID, point);
  }

  private void addLevels(PlotKind kind, Predicate<DataPoint> belongs) {
    boolean isothermal = kind == PlotKind.PRESSURE_COMPOSITION;
    List<DataLevel> all =
        DataLevel.of(
            data.stream().flatMap(set -> set.points().stream()).filter(belongs).toList(),
            isothermal);
    List<DataLevel> drawn =
        all.stream()
            .sorted(Comparator.comparingInt(level -> -level.points().size()))
            .limit(MAX_DIAGRAMS)
            .sorted(Comparator.comparingDouble(DataLevel::value))
            .toList();
    if (drawn.size() < all.size()) {
      omissions.add(
          "Of the data's %d %s, the %d with the most points are drawn."
              .formatted(all.size(), isothermal ? "isotherms" : "isobars", drawn.size()));
    }
    drawn.forEach(level -> add(kind, Set.copyOf(level.points())::contains, List.of(level.value())));
  }

  private void add(PlotKind kind, Predicate<DataPoint> belongs, List<Double> levels) {
    List<DataSet> own =
        data.stream()
            .map(set -> set.where(belongs))
            .filter(set -> !set.points().isEmpty())
            .toList();
    if (own.isEmpty()) {
      return;
    }
    try {
      ChartUnits molar = new ChartUnits(mixture, false, List.of());
      charts.add(
          trimmed(kind, Plots.drawMixture(kind, models, own, levels, molar, omissions::add)));
    } catch (UnavailableException nothing) {
      omissions.add(nothing.getMessage());
    }
  }

  /** Leaves out the marks on the curves, which would stay when their model is switched off. */
  private static Chart trimmed(PlotKind kind, Chart chart) {
    List<Series> kept =
        chart.series().stream().filter(series -> !LANDMARKS.contains(series.name())).toList();
    DoubleSummaryStatistics heights =
        kept.stream()
            .filter(series -> series.style() == Series.Style.MARKERS)
            .flatMap(series -> series.points().stream())
            .mapToDouble(Series.Point::y)
            .summaryStatistics();
    double room =
        heights.getMax()
            * (kind == PlotKind.TEMPERATURE_COMPOSITION ? TEMPERATURE_ROOM : PRESSURE_ROOM);
    List<Series> cut = new ArrayList<>();
    for (Series series : kept) {
      if (series.style() == Series.Style.MARKERS || series.points().isEmpty()) {
        cut.add(series);
      } else {
        Clipping.between(heights.getMin() - room, heights.getMax() + room, series.points())
            .forEach(
                piece ->
                    cut.add(new Series(series.name(), series.style(), piece, series.caption())));
      }
    }
    return new Chart(chart.title(), chart.x(), chart.y(), cut);
  }
}
