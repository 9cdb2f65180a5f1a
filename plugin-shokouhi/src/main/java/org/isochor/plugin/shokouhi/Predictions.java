package org.isochor.plugin.shokouhi;

import static org.isochor.api.data.Quantity.SATURATED_LIQUID_DENSITY;
import static org.isochor.api.data.Quantity.SATURATED_VAPOUR_DENSITY;
import static org.isochor.api.data.Quantity.SECOND_VIRIAL_COEFFICIENT;
import static org.isochor.api.data.Quantity.VAPOUR_PRESSURE;
import static org.isochor.api.report.Series.Style.LINE;
import static org.isochor.api.report.Series.Style.MARKERS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.NevilleInterpolator;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;

/**
 * A model's predictions as lines over data as markers, in the manner of Figs. 5, 6, 8, 9 and 11.
 */
final class Predictions {
  static final Axis SECOND_VIRIAL = Axis.linear("B2 (cm3/mol)");
  static final Axis INVERSE_TEMPERATURE = Axis.linear("1000 K/T");
  static final Axis VAPOUR_PRESSURE_AXIS = Axis.log("p (MPa)");

  /** An isotherm is interpolated only across steps in density below this share of its greatest. */
  private static final double MAX_STEP = 0.15;

  /** Over Tc: as far as the paper takes argon. */
  private static final double HOTTEST_VIRIAL = 6.7;

  /** Over Tc: the hottest isotherm of Table 2. */
  static final double HOTTEST_ISOCHORE = 4.7;

  private final BoundFluid model;
  private final List<DataPoint> data;
  private final List<Isotherm> isotherms;
  private final String name;
  private final double criticalTemperature;

  Predictions(BoundFluid model, List<DataSet> data, List<Isotherm> isotherms) {
    this.model = model.exact();
    this.data = data.stream().flatMap(set -> set.points().stream()).toList();
    this.isotherms = isotherms;
    name = model.fluid().name();
    criticalTemperature = model.fluid().criticalTemperature().orElseThrow();
  }

  List<Series> secondVirial() {
    return List.of(
        virial(2, 1e6),
        markers(
            SECOND_VIRIAL_COEFFICIENT,
            DataPoint::temperature,
            point -> point.get(SECOND_VIRIAL_COEFFICIENT) * 1e6));
  }

  /** Returns a virial coefficient times a factor. */
  Series virial(int order, double factor) {
    return Series.curve(
        name,
        LINE,
        coldest(),
        HOTTEST_VIRIAL * criticalTemperature,
        Lines.STEPS,
        t -> model.virial(order, 0, t) * factor);
  }

  List<Series> coexistence() {
    List<Saturation> curve = saturation();
    State critical = model.criticalPoint();
    List<Series.Point> dome =
        new ArrayList<>(
            List.of(new Series.Point(critical.density() / 1000, critical.temperature())));
    for (Saturation each : curve) {
      dome.add(0, new Series.Point(each.vapourDensity() / 1000, each.temperature()));
      dome.add(new Series.Point(each.liquidDensity() / 1000, each.temperature()));
    }
    List<Series> series = new ArrayList<>(List.of(new Series(name, LINE, dome)));
    for (Quantity side : List.of(SATURATED_VAPOUR_DENSITY, SATURATED_LIQUID_DENSITY)) {
      series.add(markers(side, point -> point.get(side) / 1000, DataPoint::temperature));
    }
    return series;
  }

  List<Series> vapourPressure() {
    return List.of(
        Series.of(
            name,
            LINE,
            saturation(),
            each -> 1000 / each.temperature(),
            each -> each.pressure() / 1e6),
        markers(
            VAPOUR_PRESSURE,
            point -> 1000 / point.temperature(),
            point -> point.get(VAPOUR_PRESSURE) / 1e6));
  }

  Chart pressureOnIsochores(String title, double... densities) {
    return Lines.chart(
        title,
        Lines.TEMPERATURE,
        Axis.linear("p (MPa)"),
        isochores(Property.PRESSURE, Quantity.PRESSURE, 1e-6, densities));
  }

  Chart heatCapacityOnIsochores(String title, double... densities) {
    return Lines.chart(
        title,
        Lines.TEMPERATURE,
        Axis.linear("cv (J/(mol K))"),
        isochores(
            Property.ISOCHORIC_HEAT_CAPACITY, Quantity.ISOCHORIC_HEAT_CAPACITY, 1, densities));
  }

  /** Returns isochores from the critical temperature up, where the fluid is one phase. */
  private List<Series> isochores(
      Property property, Quantity quantity, double factor, double[] densities) {
    List<Series> series = new ArrayList<>();
    for (double rho : densities) {
      String label = Text.number(rho / 1000) + " mol/L";
      series.add(
          Series.curve(
              label,
              LINE,
              criticalTemperature,
              hottest(),
              Lines.STEPS,
              t ->
                  factor
                      * model
                          .state(Property.TEMPERATURE, t, Property.DENSITY, rho, Branch.HOMOGENEOUS)
                          .get(property)));
      List<Series.Point> known = new ArrayList<>();
      for (Isotherm isotherm : isotherms) {
        double t = isotherm.temperature();
        if (t > 1.05 * criticalTemperature && t <= hottest()) {
          interpolate(isotherm, quantity, rho)
              .ifPresent(value -> known.add(new Series.Point(t, factor * value)));
        }
      }
      series.add(new Series(label, MARKERS, known));
    }
    return series;
  }

  /** Returns the cubic through the four points around a density, if they lie close enough. */
  private static OptionalDouble interpolate(Isotherm isotherm, Quantity quantity, double density) {
    TreeMap<Double, Double> known = new TreeMap<>();
    isotherm.points().stream()
        .filter(point -> point.has(quantity))
        .forEach(point -> known.put(point.get(Quantity.DENSITY), point.get(quantity)));
    double[] x =
        Stream.concat(
                known.headMap(density, false).descendingKeySet().stream().limit(2),
                known.tailMap(density, true).keySet().stream().limit(2))
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    if (x.length < 4 || x[2] - x[1] > MAX_STEP * known.lastKey()) {
      return OptionalDouble.empty();
    }
    double[] y =
        known.subMap(x[0], true, x[3], true).values().stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    return OptionalDouble.of(new NevilleInterpolator().interpolate(x, y).value(density));
  }

  /** Returns saturation states downwards from the critical point, closer together near it. */
  private List<Saturation> saturation() {
    double top = model.criticalPoint().temperature();
    double bottom = Math.max(Math.min(coldest(), 0.9 * top), model.lowestSaturationTemperature());
    return Arrays.stream(Lines.grid(0.02, 1))
        .mapToObj(
            x -> model.saturationAtTemperature(Math.max(bottom, top - (top - bottom) * x * x)))
        .toList();
  }

  private Series markers(
      Quantity quantity, ToDoubleFunction<DataPoint> x, ToDoubleFunction<DataPoint> y) {
    return Series.of(
        name, MARKERS, data.stream().filter(point -> point.has(quantity)).toList(), x, y);
  }

  private double coldest() {
    return Math.max(0.55 * criticalTemperature, model.fluid().tripleTemperature().orElse(0));
  }

  private double hottest() {
    return HOTTEST_ISOCHORE * criticalTemperature;
  }
}
