package org.isochor.app.plot;

import java.util.LinkedHashMap;
import java.util.Map;
import org.isochor.api.error.CalculationException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series.Point;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Curve;
import org.isochor.app.plot.Trace.Sample;

/** The characteristic curves, in the plane of temperature and pressure. */
final class CurvePlot {
  private CurvePlot() {}

  static Chart draw(Subject subject) {
    Fluid fluid = subject.fluid();
    double critical = subject.size().pressure();
    Window window =
        new Window(0.8 * subject.coldest(), Double.MAX_VALUE, 0.05 * critical, 500 * critical);
    Sketch sketch = new Sketch(subject, Measure.temperature(fluid), Measure.pressure(fluid));
    sketch.curves(
        model -> {
          Map<String, Trace> curves = new LinkedHashMap<>();
          curves.put("Zeno", trace(model, Curve.ZENO, window));
          curves.put("Boyle", trace(model, Curve.BOYLE, window));
          curves.put("inversion", trace(model, Curve.INVERSION, window));
          curves.put("Amagat", trace(model, Curve.AMAGAT, window));
          curves.put(Sketch.SATURATION, Envelopes.vapourPressureLine(subject, model, window));
          return curves;
        });
    return sketch.chart("Characteristic curves", true, true);
  }

  private static Trace trace(BoundFluid model, Curve curve, Window window) {
    try {
      return Trace.through(
          model.curve(curve).stream()
              .map(s -> Sample.smooth(model, s, new Point(s.temperature(), s.pressure())))
              .toList(),
          window);
    } catch (CalculationException e) {
      return Trace.failed(e);
    }
  }
}
