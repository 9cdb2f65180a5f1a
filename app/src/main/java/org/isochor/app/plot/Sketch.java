package org.isochor.app.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.ConvergenceException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.report.Series.Point;
import org.isochor.api.report.Series.Style;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.app.chart.Look;

/**
 * A chart being collected, in SI units. The legend names the curves of one model, if they are few;
 * else it names the models, and the curves carry captions.
 */
final class Sketch {
  /** The name of the curve that frames the others, and so needs no caption. */
  static final String SATURATION = Look.SATURATION;

  /** The name of a model's only curve, where the chart's title says what it is. */
  static final String ONLY = "its curve";

  private static final String OUTSIDE = "outside the stated range";

  private static final int MAX_NAMED = 9;

  private final Subject subject;
  private final Measure x;
  private final Measure y;
  private final Consumer<String> warnings;
  private final List<Series> lines = new ArrayList<>();
  private final Map<String, List<Point>> markers = new LinkedHashMap<>();

  private final Set<String> keys = new LinkedHashSet<>();
  private boolean namesCurves;

  Sketch(Subject subject, Measure x, Measure y) {
    this.subject = subject;
    this.x = subject.units().show(x);
    this.y = subject.units().show(y);
    warnings = subject.warnings();
  }

  /** Draws each model's curves, given by name. Fails only if no model has any. */
  void curves(Function<BoundFluid, Map<String, Trace>> curves) {
    List<String> leftOut = new ArrayList<>();
    for (BoundFluid model : subject.models()) {
      String label = model.choice().label();
      try {
        Map<String, Trace> traces = curves.apply(model);
        if (traces.values().stream().allMatch(trace -> trace.pieces().isEmpty())) {
          leftOut.add(label + ": " + whyEmpty(traces.values().iterator().next()));
        } else {
          namesCurves = isAlone() && !traces.containsKey(ONLY) && traces.size() <= MAX_NAMED;
          traces.forEach((name, trace) -> add(label, name, trace));
        }
      } catch (CalculationException | OutOfDomainException e) {
        leftOut.add(label + ": " + e.getMessage());
      }
    }
    if (lines.isEmpty()) {
      throw new UnavailableException("Nothing to plot. " + String.join("\n", leftOut), Map.of());
    }
    leftOut.forEach(reason -> warnings.accept("Left out " + reason));
  }

  /** Adds data that belong to a curve: in its colour if it has one of its own. */
  void data(String curve, String source, Point point) {
    boolean shared = namesCurves && lines.stream().anyMatch(line -> line.name().equals(curve));
    if (shared) {
      keys.add(source);
    }
    data(shared ? curve : source, point);
  }

  void data(String source, Point point) {
    markers.computeIfAbsent(source, name -> new ArrayList<>()).add(shown(point));
  }

  boolean hasData() {
    return !markers.isEmpty();
  }

  Chart chart(String what, boolean logX, boolean logY) {
    List<Series> series = new ArrayList<>(lines);
    markers.forEach((name, points) -> series.add(new Series(name, Style.MARKERS, points)));
    keys.forEach(source -> series.add(new Series(source, Style.MARKERS, List.of())));
    if (lines.stream().anyMatch(line -> line.style() == Style.DASHED)) {
      series.add(new Series(OUTSIDE, Style.DASHED, List.of()));
    }
    String fluid = subject.fluid().isReduced() ? " in reduced units" : " of " + subject.fluid();
    String model = namesCurves ? ": " + subject.models().get(0).choice().label() : "";
    return new Chart(what + fluid + model, x.axis(logX), y.axis(logY), series);
  }

  private void add(String model, String curve, Trace trace) {
    List<Trace.Piece> pieces = trace.pieces();
    if (pieces.isEmpty() && !curve.equals(SATURATION)) {
      warnings.accept("Left out " + curve + " of " + model + ": " + whyEmpty(trace));
    } else {
      trace
          .failure()
          .filter(ConvergenceException.class::isInstance)
          .ifPresent(
              e -> warnings.accept(model + " has a gap in " + curve + ": " + e.getMessage()));
    }
    boolean named = namesCurves || (isAlone() && curve.equals(SATURATION));
    boolean captioned = !named && !curve.equals(SATURATION) && !curve.equals(ONLY);
    for (Trace.Piece piece : pieces) {
      lines.add(
          new Series(
              named ? curve : model,
              piece.inRange() ? Style.LINE : Style.DASHED,
              piece.points().stream().map(this::shown).toList(),
              captioned ? curve : ""));
    }
  }

  private static String whyEmpty(Trace trace) {
    return trace.failure().map(IsochorException::getMessage).orElse("it lies outside the chart");
  }

  private boolean isAlone() {
    return subject.models().size() == 1;
  }

  private Point shown(Point point) {
    return new Point(x.shown(point.x()), y.shown(point.y()));
  }
}
