package org.isochor.app.plot;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.INTERNAL_ENERGY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.RESIDUAL_ENTROPY;
import static org.isochor.api.thermo.Property.RESIDUAL_INTERNAL_ENERGY;
import static org.isochor.api.thermo.Property.TEMPERATURE;

import java.util.List;
import java.util.Optional;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series.Point;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.app.plot.Subject.Row;
import org.isochor.app.plot.Subject.Size;
import org.isochor.app.plot.Trace.Sample;

/**
 * The p-h and T-s diagrams. Data are placed by their residual energy or entropy and the models'
 * ideal gas, so that both have the same zero.
 */
final class EnergyPlots {
  private EnergyPlots() {}

  static Chart pressureEnthalpy(Subject subject, List<Double> temperatures) {
    Size size = subject.size();
    Window window = Window.heights(0.002 * size.pressure(), 12 * size.pressure());
    List<Row> data =
        subject
            .rows(Quantity.PRESSURE, Quantity.DENSITY, Quantity.RESIDUAL_INTERNAL_ENERGY)
            .stream()
            .filter(row -> window.contains(row.point(Quantity.DENSITY, Quantity.PRESSURE)))
            .filter(row -> !temperatures.isEmpty() || row.temperature() <= 2.1 * size.temperature())
            .toList();
    Levels levels = new Levels(subject, Quantity.TEMPERATURE, temperatures, data);
    Fluid fluid = subject.fluid();
    Sketch sketch = new Sketch(subject, subject.enthalpy(), Measure.pressure(fluid));
    sketch.curves(
        model ->
            levels.curves(
                t -> PressurePlots.isotherm(model, t, 4.5 * size.density(), window, ENTHALPY),
                Envelopes.dome(
                    subject, model, window, s -> new Point(s.get(ENTHALPY), s.pressure()))));
    levels.mark(
        sketch,
        row -> {
          double pressure = row.get(Quantity.PRESSURE);
          double rest =
              row.get(Quantity.RESIDUAL_INTERNAL_ENERGY) + pressure / row.get(Quantity.DENSITY);
          return idealPart(subject, row, INTERNAL_ENERGY, RESIDUAL_INTERNAL_ENERGY)
              .map(ideal -> new Point(ideal + rest, pressure));
        });
    return sketch.chart("Pressure–enthalpy diagram", false, true);
  }

  static Chart temperatureEntropy(Subject subject, List<Double> pressures) {
    Size size = subject.size();
    double hottest = 1.6 * size.temperature();
    List<Row> data =
        subject.rows(Quantity.PRESSURE, Quantity.DENSITY, Quantity.RESIDUAL_ENTROPY).stream()
            .filter(row -> row.temperature() <= hottest)
            .filter(
                row -> !pressures.isEmpty() || row.get(Quantity.PRESSURE) <= 12 * size.pressure())
            .toList();
    Levels levels = new Levels(subject, Quantity.PRESSURE, pressures, data);
    Fluid fluid = subject.fluid();
    Sketch sketch = new Sketch(subject, subject.entropy(), Measure.temperature(fluid));
    double coldest = subject.coldest();
    sketch.curves(
        model ->
            levels.curves(
                p -> isobar(model, p, coldest, hottest),
                Envelopes.dome(
                    subject, model, Window.ALL, s -> new Point(s.get(ENTROPY), s.temperature()))));
    levels.mark(
        sketch,
        row ->
            idealPart(subject, row, ENTROPY, RESIDUAL_ENTROPY)
                .map(s -> new Point(s + row.get(Quantity.RESIDUAL_ENTROPY), row.temperature())));
    return sketch.chart("Temperature–entropy diagram", false, false);
  }

  private static Trace isobar(BoundFluid model, double pressure, double from, double to) {
    return Trace.along(
        Trace.evenly(from, to),
        Window.ALL,
        t ->
            Sample.of(
                model, model.state(TEMPERATURE, t, PRESSURE, pressure), ENTROPY, TEMPERATURE));
  }

  /** Returns the ideal gas's share of a property at a data point, from any model that has it. */
  private static Optional<Double> idealPart(
      Subject subject, Row row, Property whole, Property residual) {
    return subject.models().stream()
        .flatMap(model -> idealPart(model, row, whole, residual).stream())
        .findFirst();
  }

  private static Optional<Double> idealPart(
      BoundFluid model, Row row, Property whole, Property residual) {
    try {
      State state =
          model.state(
              TEMPERATURE,
              row.temperature(),
              DENSITY,
              row.get(Quantity.DENSITY),
              Branch.HOMOGENEOUS);
      return Optional.of(state.get(whole) - state.get(residual));
    } catch (CalculationException | OutOfDomainException e) {
      return Optional.empty();
    }
  }
}
