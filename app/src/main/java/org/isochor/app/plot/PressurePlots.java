package org.isochor.app.plot;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Limitation;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series.Point;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.app.plot.Subject.Row;
import org.isochor.app.plot.Subject.Size;
import org.isochor.app.plot.Trace.Sample;

/** Isotherms and isochores. */
final class PressurePlots {
  /** The ratio of the data's pressures above which their axis is logarithmic. */
  private static final double WIDE = 100;

  private PressurePlots() {}

  static Chart isotherms(Subject subject, List<Double> temperatures) {
    Levels levels = levels(subject, Quantity.TEMPERATURE, temperatures);
    Size size = subject.size();
    DoubleSummaryStatistics pressures = extent(levels.rows(), Quantity.PRESSURE);
    boolean logarithmic = pressures.getMin() > 0 && pressures.getMax() > WIDE * pressures.getMin();
    double usualTop =
        Math.max(4 * size.pressure(), size.density() * subject.gasConstant() * levels.highest());
    Window window =
        new Window(
            0,
            Math.max(3.5 * size.density(), 1.1 * extent(levels.rows(), Quantity.DENSITY).getMax()),
            logarithmic ? pressures.getMin() / 2 : Math.min(0, pressures.getMin()),
            pressures.getMax() > 0 ? (logarithmic ? 2 : 1.15) * pressures.getMax() : usualTop);
    Fluid fluid = subject.fluid();
    Sketch sketch = new Sketch(subject, subject.density(), Measure.pressure(fluid));
    // Several domes would bury the isotherms.
    boolean domed = subject.models().size() == 1 && levels.lowest() < size.temperature();
    sketch.curves(
        model -> {
          DoubleFunction<Trace> isotherm = t -> isotherm(model, t, window.right(), window, DENSITY);
          return domed
              ? levels.curves(
                  isotherm,
                  Envelopes.dome(subject, model, window, s -> new Point(s.density(), s.pressure())))
              : levels.curves(isotherm);
        });
    levels.mark(sketch, row -> Optional.of(row.point(Quantity.DENSITY, Quantity.PRESSURE)));
    return sketch.chart("Isotherms", false, logarithmic);
  }

  static Chart isochores(Subject subject, List<Double> densities) {
    Levels levels = levels(subject, Quantity.DENSITY, densities);
    Size size = subject.size();
    DoubleSummaryStatistics pressures = extent(levels.rows(), Quantity.PRESSURE);
    DoubleSummaryStatistics temperatures = extent(levels.rows(), Quantity.TEMPERATURE);
    Window window =
        new Window(
            Math.min(subject.coldest(), temperatures.getMin()),
            Math.max(2 * size.temperature(), 1.05 * temperatures.getMax()),
            Math.min(0, pressures.getMin()),
            Math.max(8 * size.pressure(), 1.15 * pressures.getMax()));
    Fluid fluid = subject.fluid();
    Sketch sketch = new Sketch(subject, Measure.temperature(fluid), Measure.pressure(fluid));
    sketch.curves(
        model ->
            levels.curves(
                rho -> isochore(model, rho, window),
                Envelopes.vapourPressureLine(subject, model, window)));
    levels.mark(sketch, row -> Optional.of(row.point(Quantity.TEMPERATURE, Quantity.PRESSURE)));
    return sketch.chart("Isochores", false, false);
  }

  /** Follows the stable states of an isotherm, with the pressure against another property. */
  static Trace isotherm(
      BoundFluid model, double temperature, double densest, Window window, Property across) {
    if (has(model, Limitation.ONE_ISOTHERM) && !model.range().containsTemperature(temperature)) {
      return Trace.failed(oneIsothermOnly());
    }
    // With no ideal-gas limit, an equation means nothing below its own densities.
    double from =
        has(model, Limitation.NO_IDEAL_GAS_LIMIT) ? model.range().get(Bound.MIN_DENSITY) : 0;
    return Trace.along(
        share -> from + (densest - from) * (1e-12 + Math.pow(share, 2.5)),
        window,
        rho ->
            Sample.of(
                model, model.state(TEMPERATURE, temperature, DENSITY, rho), across, PRESSURE));
  }

  private static Trace isochore(BoundFluid model, double density, Window window) {
    if (has(model, Limitation.ONE_ISOTHERM)) {
      throw oneIsothermOnly();
    }
    return Trace.along(
        Trace.evenly(window.left(), window.right()),
        window,
        temperature -> {
          State state = model.state(TEMPERATURE, temperature, DENSITY, density);
          if (state.phase() == Phase.TWO_PHASE) {
            throw new NoSuchStateException("it lies on the saturation curve", Map.of());
          }
          return Sample.of(model, state, TEMPERATURE, PRESSURE);
        });
  }

  private static Levels levels(Subject subject, Quantity held, List<Double> given) {
    return new Levels(subject, held, given, subject.rows(Quantity.PRESSURE, Quantity.DENSITY));
  }

  private static DoubleSummaryStatistics extent(List<Row> rows, Quantity quantity) {
    return rows.stream().mapToDouble(row -> row.get(quantity)).summaryStatistics();
  }

  private static boolean has(BoundFluid model, Limitation limitation) {
    return model.choice().model().limitations().contains(limitation);
  }

  private static UnavailableException oneIsothermOnly() {
    return new UnavailableException("its parameters hold at one temperature only", Map.of());
  }
}
