package org.isochor.app.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series.Point;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Envelope;
import org.isochor.api.thermo.MixtureCriticalPoint;
import org.isochor.api.thermo.State;
import org.isochor.app.chart.Lettering;
import org.isochor.app.chart.Look;

/** Phase envelopes and critical lines, in the plane of temperature and pressure. */
final class BoundaryPlots {
  /** A curve that does not close is cut at this multiple of the highest pressure of interest. */
  private static final double HEADROOM = 2;

  /** Critical lines rise to several times the components' critical pressures before they turn. */
  private static final double CRITICAL_HEADROOM = 10;

  /** Data whose mole fractions are all this near the mixture's are on its envelope. */
  private static final double SAME_COMPOSITION = 1e-3;

  private static final int MAX_COMPONENTS_IN_TITLE = 3;
  private static final int SATURATION_STEPS = 60;

  private BoundaryPlots() {}

  static Chart envelope(MixtureSketch sketch) {
    Mixture mixture = sketch.mixture;
    mixture.requireComposition();
    sketch.forEachModel(model -> drawEnvelope(sketch, model));
    drawData(sketch, point -> hasComposition(point, mixture), "another composition");
    double top = HEADROOM * Math.max(highestCriticalPressure(mixture), sketch.highestFeature());
    return chart(sketch, "Phase envelope of " + describe(mixture), top);
  }

  static Chart criticalLines(MixtureSketch sketch) {
    sketch.forEachModel(
        model -> {
          for (List<MixtureCriticalPoint> line : model.criticalLines()) {
            drawRuns(
                line,
                (from, to) -> from.stable() && to.stable(),
                (stable, run) ->
                    sketch.line(
                        sketch.name(model, "critical line"),
                        "",
                        stable,
                        run.stream()
                            .map(at -> new Point(at.temperature(), at.pressure()))
                            .toList()));
          }
          model.components().forEach(pure -> drawVapourPressure(sketch, model, pure));
        });
    drawData(sketch, point -> true, "");
    double top =
        Math.max(
            CRITICAL_HEADROOM * highestCriticalPressure(sketch.mixture),
            HEADROOM * sketch.highestFeature());
    return chart(sketch, "Critical lines of " + sketch.mixture, top);
  }

  private static Chart chart(MixtureSketch sketch, String title, double top) {
    return sketch.chart(
        title,
        Measure.temperature(sketch.mixture),
        Measure.pressure(sketch.mixture),
        0,
        top > 0 ? top : Double.MAX_VALUE);
  }

  private static void drawEnvelope(MixtureSketch sketch, BoundMixture model) {
    Envelope envelope = model.envelope();
    sketch.warn(model, envelope.warnings());
    for (List<Envelope.Point> curve : envelope.curves()) {
      drawRuns(
          curve,
          (from, to) ->
              Map.entry(
                  curveName(from.kind() == Envelope.Kind.CRITICAL ? to : from),
                  from.stable() && to.stable()),
          (kind, run) ->
              sketch.line(
                  sketch.name(model, kind.getKey()),
                  "",
                  kind.getValue(),
                  run.stream().map(BoundaryPlots::place).toList()));
    }
    envelope.critical().forEach(point -> sketch.marker(Look.CRITICAL_POINT, place(point)));
    Stream.of(envelope.cricondentherm(), envelope.cricondenbar())
        .flatMap(Optional::stream)
        .forEach(point -> sketch.marker(Look.PEAKS, place(point)));
  }

  private static String curveName(Envelope.Point point) {
    return switch (point.kind()) {
      case BUBBLE -> MixtureSketch.BUBBLE;
      case LIQUID_SPLIT -> MixtureSketch.SPLIT;
      case DEW, CRITICAL -> MixtureSketch.DEW;
    };
  }

  private static Point place(Envelope.Point point) {
    return new Point(point.temperature(), point.pressure());
  }

  /** Hands on each run of steps of one kind. Neighbouring runs share a point, and so join. */
  private static <P, K> void drawRuns(
      List<P> line, BiFunction<P, P, K> kindOfStep, BiConsumer<K, List<P>> draw) {
    int start = 0;
    for (int end = 1; end < line.size(); end++) {
      K kind = kindOfStep.apply(line.get(end - 1), line.get(end));
      if (end == line.size() - 1
          || !kind.equals(kindOfStep.apply(line.get(end), line.get(end + 1)))) {
        draw.accept(kind, line.subList(start, end + 1));
        start = end;
      }
    }
  }

  private static void drawVapourPressure(
      MixtureSketch sketch, BoundMixture model, BoundFluid pure) {
    State critical = pure.criticalPoint();
    double coldest = Math.max(0.5 * critical.temperature(), pure.lowestSaturationTemperature());
    List<Point> curve = new ArrayList<>();
    for (int i = 0; i < SATURATION_STEPS; i++) {
      double temperature = coldest + (critical.temperature() - coldest) * i / SATURATION_STEPS;
      curve.add(new Point(temperature, pure.saturationAtTemperature(temperature).pressure()));
    }
    curve.add(new Point(critical.temperature(), critical.pressure()));
    // The name goes on the colder half, where it hides no critical line.
    int middle = SATURATION_STEPS / 2;
    String name = sketch.name(model, Look.SATURATION);
    sketch.line(name, pure.fluid().name(), true, curve.subList(0, middle + 1));
    sketch.line(name, "", true, curve.subList(middle, curve.size()));
    sketch.marker(Look.CRITICAL_POINT, curve.get(SATURATION_STEPS));
  }

  private static void drawData(MixtureSketch sketch, Predicate<DataPoint> belongs, String others) {
    for (DataSet set : sketch.data) {
      List<DataPoint> points =
          set.where(belongs.and(point -> point.has(Quantity.PRESSURE))).points();
      points.forEach(
          point ->
              sketch.data("", set, new Point(point.temperature(), point.get(Quantity.PRESSURE))));
      int left = set.points().size() - points.size();
      if (left > 0) {
        sketch.warnings.accept(
            "Left out %d of the %d points of %s, which are of %s or have no pressure"
                .formatted(left, set.points().size(), set.name(), others));
      }
    }
  }

  /**
   * A liquid of the mixture's composition is at its bubble point, and a vapour at its dew point.
   */
  private static boolean hasComposition(DataPoint point, Mixture mixture) {
    double[] x = mixture.moleFractions();
    List<Map<String, Double>> given =
        Arrays.stream(Composition.values())
            .map(point::moleFractions)
            .filter(each -> !each.isEmpty())
            .toList();
    return given.isEmpty()
        || given.stream()
            .anyMatch(
                each ->
                    IntStream.range(0, x.length)
                        .allMatch(
                            i ->
                                Math.abs(
                                        each.getOrDefault(mixture.components().get(i).name(), 0.0)
                                            - x[i])
                                    <= SAME_COMPOSITION));
  }

  private static double highestCriticalPressure(Mixture mixture) {
    return mixture.components().stream()
        .mapToDouble(fluid -> fluid.criticalPressure().orElse(0))
        .max()
        .orElse(0);
  }

  private static String describe(Mixture mixture) {
    List<Fluid> fluids = mixture.components();
    if (fluids.size() > MAX_COMPONENTS_IN_TITLE) {
      return "a mixture of " + fluids.size() + " components";
    }
    boolean byMass = mixture.basis() == Basis.MASS;
    double[] fractions = byMass ? mixture.massFractions() : mixture.moleFractions();
    return IntStream.range(0, fractions.length)
        .mapToObj(i -> Lettering.number(fractions[i], 4) + " " + fluids.get(i))
        .collect(Collectors.joining(" + ", "", byMass ? " by mass" : " by mole"));
  }
}
