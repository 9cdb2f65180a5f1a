package org.isochor.app.plot;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.PRESSURE;
import static org.isochor.api.data.Quantity.SATURATED_LIQUID_DENSITY;
import static org.isochor.api.data.Quantity.SATURATED_VAPOUR_DENSITY;
import static org.isochor.api.data.Quantity.TEMPERATURE;
import static org.isochor.api.data.Quantity.VAPOUR_PRESSURE;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.CalculationException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series.Point;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.isochor.app.plot.Subject.Row;
import org.isochor.app.plot.Trace.Sample;

/** The saturation curve in its several planes. */
final class Envelopes {
  /** Where a curve starts: with the cold liquid, or at the critical point. */
  private static final int LIQUID = -1;

  private static final int CRITICAL = 0;

  private Envelopes() {}

  static Chart coexistence(Subject subject) {
    Fluid fluid = subject.fluid();
    Sketch sketch = new Sketch(subject, subject.density(), Measure.temperature(fluid));
    Function<State, Point> place = state -> new Point(state.density(), state.temperature());
    sketch.curves(model -> Map.of(Sketch.ONLY, dome(subject, model, Window.ALL, place)));
    for (Quantity side : List.of(SATURATED_LIQUID_DENSITY, SATURATED_VAPOUR_DENSITY, DENSITY)) {
      for (Row row : subject.rows(side)) {
        if (side != DENSITY || row.point().isSaturated()) {
          sketch.data(row.source(), row.point(side, TEMPERATURE));
        }
      }
    }
    if (!sketch.hasData()) {
      double hottest = 1.5 * subject.size().temperature();
      subject.rows(DENSITY).stream()
          .filter(row -> row.temperature() <= hottest)
          .forEach(
              row -> sketch.data(row.source() + " (one phase)", row.point(DENSITY, TEMPERATURE)));
    }
    return sketch.chart("Coexistence curve", false, false);
  }

  static Chart vapourPressure(Subject subject) {
    Fluid fluid = subject.fluid();
    Measure inverse =
        fluid.isReduced() ? new Measure("1/T*", "", 1) : new Measure("1000/T", "1/K", 1000);
    Sketch sketch = new Sketch(subject, inverse, Measure.pressure(fluid));
    Function<State, Point> place = state -> new Point(1 / state.temperature(), state.pressure());
    sketch.curves(
        model -> Map.of(Sketch.ONLY, follow(subject, model, CRITICAL, Window.ALL, place)));
    for (Quantity pressure : List.of(VAPOUR_PRESSURE, PRESSURE)) {
      for (Row row : subject.rows(pressure)) {
        if (pressure == VAPOUR_PRESSURE || row.point().isSaturated()) {
          sketch.data(row.source(), new Point(1 / row.temperature(), row.get(pressure)));
        }
      }
    }
    return sketch.chart("Vapour pressure", false, true);
  }

  /** Follows the liquid up to the critical point, and the vapour down again. */
  static Trace dome(
      Subject subject, BoundFluid model, Window window, Function<State, Point> place) {
    return follow(subject, model, LIQUID, window, place);
  }

  /** Follows the vapour pressure against the temperature. */
  static Trace vapourPressureLine(Subject subject, BoundFluid model, Window window) {
    return follow(subject, model, CRITICAL, window, s -> new Point(s.temperature(), s.pressure()));
  }

  private static Trace follow(
      Subject subject, BoundFluid model, int start, Window window, Function<State, Point> place) {
    try {
      State critical = model.criticalPoint();
      double top = critical.temperature();
      double bottom =
          Math.max(model.lowestSaturationTemperature(), Math.min(subject.coldest(), 0.9 * top));
      return Trace.along(
          Trace.evenly(start, 1),
          window,
          side -> {
            // The phases part as the square root of the distance from the critical temperature.
            double depth = side * side;
            if (depth < 1e-6) {
              return Sample.smooth(model, critical, place.apply(critical));
            }
            Saturation both =
                model.saturationAtTemperature(Math.max(bottom, top - depth * (top - bottom)));
            State state = side < 0 ? both.liquid() : both.vapour();
            return Sample.smooth(model, state, place.apply(state));
          });
    } catch (CalculationException e) {
      return Trace.failed(e);
    }
  }
}
