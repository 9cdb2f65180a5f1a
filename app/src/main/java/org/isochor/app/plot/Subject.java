package org.isochor.app.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.CalculationException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Series.Point;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.State;

/** What is plotted: models of one fluid, and data; and who hears of what is left out. */
record Subject(
    List<BoundFluid> models, List<DataSet> data, ChartUnits units, Consumer<String> warnings) {
  /** A data point, and the legend's name for its set. */
  record Row(String source, DataPoint point) {
    double get(Quantity quantity) {
      return point.get(quantity);
    }

    double temperature() {
      return point.temperature();
    }

    Point point(Quantity x, Quantity y) {
      return new Point(get(x), get(y));
    }
  }

  /** A critical point, real or not, by which a chart's extent is judged. */
  record Size(double temperature, double pressure, double density) {}

  /** For a model fluid with no critical point, such as hard spheres. */
  private static final Size REDUCED = new Size(1.3, 0.13, 0.3);

  private static final double TYPICAL_CRITICAL_Z = 0.29;

  Fluid fluid() {
    return (Fluid) units.substance();
  }

  Measure density() {
    return units.byMass()
        ? Measure.of(fluid(), "rho", "kg/m3", fluid().molarMass())
        : Measure.density(fluid());
  }

  Measure enthalpy() {
    return units.byMass()
        ? Measure.of(fluid(), "h", "kJ/kg", 1e-3 / fluid().molarMass())
        : Measure.of(fluid(), "h", "kJ/mol", 1e-3);
  }

  Measure entropy() {
    return units.byMass()
        ? Measure.of(fluid(), "s", "kJ/(kg K)", 1e-3 / fluid().molarMass())
        : Measure.of(fluid(), "s", "J/(mol K)", 1);
  }

  /** Returns the points that have all these quantities; of p, rho and Z, two give the third. */
  List<Row> rows(Quantity... quantities) {
    return data.stream()
        .flatMap(
            set -> set.points().stream().map(p -> new Row("data: " + set.name(), completed(p))))
        .filter(row -> Stream.of(quantities).allMatch(row.point()::has))
        .toList();
  }

  Size size() {
    OptionalDouble temperature = fluid().criticalTemperature();
    OptionalDouble pressure = fluid().criticalPressure();
    if (temperature.isPresent() && pressure.isPresent()) {
      double ideal = pressure.getAsDouble() / (gasConstant() * temperature.getAsDouble());
      return new Size(
          temperature.getAsDouble(),
          pressure.getAsDouble(),
          fluid().criticalDensity().orElse(ideal / TYPICAL_CRITICAL_Z));
    }
    return models.stream()
        .flatMap(model -> criticalPoint(model).stream())
        .findFirst()
        .map(state -> new Size(state.temperature(), state.pressure(), state.density()))
        .orElse(REDUCED);
  }

  /** Returns the temperature at which a chart of the liquid starts. */
  double coldest() {
    double critical = size().temperature();
    double usual = Math.max(fluid().tripleTemperature().orElse(0.5 * critical), 0.4 * critical);
    return Stream.of(
            Quantity.VAPOUR_PRESSURE,
            Quantity.SATURATED_LIQUID_DENSITY,
            Quantity.SATURATED_VAPOUR_DENSITY)
        .flatMap(quantity -> rows(quantity).stream())
        .mapToDouble(Row::temperature)
        .reduce(usual, Math::min);
  }

  double gasConstant() {
    return models.get(0).gasConstant();
  }

  private static Optional<State> criticalPoint(BoundFluid model) {
    try {
      return Optional.of(model.criticalPoint());
    } catch (CalculationException e) {
      return Optional.empty();
    }
  }

  private DataPoint completed(DataPoint point) {
    if (!point.has(Quantity.COMPRESSIBILITY_FACTOR)
        || point.has(Quantity.PRESSURE) == point.has(Quantity.DENSITY)) {
      return point;
    }
    double ratio = point.get(Quantity.COMPRESSIBILITY_FACTOR) * gasConstant() * point.temperature();
    DataPoint.Builder copy = DataPoint.at(point.temperature());
    point.quantities().forEach(quantity -> copy.value(quantity, point.get(quantity)));
    if (point.has(Quantity.DENSITY)) {
      copy.value(Quantity.PRESSURE, ratio * point.get(Quantity.DENSITY));
    } else if (ratio != 0) {
      copy.value(Quantity.DENSITY, point.get(Quantity.PRESSURE) / ratio);
    }
    return copy.build();
  }
}
