package org.isochor.plugin.kermanpour;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.RESIDUAL_ENTROPY;
import static org.isochor.api.data.Quantity.RESIDUAL_INTERNAL_ENERGY;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Series;

/**
 * States of one fluid at one temperature.
 *
 * @param fluid the fluid
 * @param points at least one state, by rising density
 */
record Isotherm(Fluid fluid, List<Point> points) {
  /** The fluids of the paper, whose isotherms ship with the plugin. */
  static final List<String> PAPER_FLUIDS = List.of("argon", "methane", "ethane");

  /** The relative scatter of temperature within a measured isotherm. */
  static final double SCATTER = 1e-3;

  /**
   * One state.
   *
   * @param source the data
   * @param numberDensity molecules in a cubic nanometre
   * @param energy the residual energy over R; NaN if the data have none
   * @param entropy the residual entropy over R
   */
  record Point(DataPoint source, double numberDensity, double energy, double entropy) {
    double temperature() {
      return source.temperature();
    }

    double density() {
      return source.get(DENSITY);
    }

    double diameter(double packingFraction) {
      return Math.cbrt(6 * packingFraction / (Math.PI * numberDensity));
    }
  }

  /** Returns whether a data point has what Eq. 19 needs. */
  static boolean hasDiameter(DataPoint point) {
    return point.has(DENSITY)
        && point.has(RESIDUAL_ENTROPY)
        && point.get(DENSITY) > 0
        && point.get(RESIDUAL_ENTROPY) < 0;
  }

  /** Sorts the usable points into isotherms, coldest first. */
  static List<Isotherm> group(Fluid fluid, List<DataSet> data) {
    Units units = new Units(fluid.isReduced());
    NavigableMap<Double, List<Point>> groups = new TreeMap<>();
    data.stream()
        .flatMap(set -> set.points().stream())
        .filter(Isotherm::hasDiameter)
        .sorted(Comparator.comparingDouble(DataPoint::temperature))
        .forEachOrdered(
            point -> {
              double t = point.temperature();
              double key =
                  groups.isEmpty() || t > groups.lastKey() * (1 + SCATTER) ? t : groups.lastKey();
              groups
                  .computeIfAbsent(key, unused -> new ArrayList<>())
                  .add(
                      new Point(
                          point,
                          units.numberDensity(point.get(DENSITY)),
                          point.has(RESIDUAL_INTERNAL_ENERGY)
                              ? point.get(RESIDUAL_INTERNAL_ENERGY) / units.gasConstant()
                              : Double.NaN,
                          point.get(RESIDUAL_ENTROPY) / units.gasConstant()));
            });
    groups.values().forEach(points -> points.sort(Comparator.comparingDouble(Point::density)));
    return groups.values().stream().map(points -> new Isotherm(fluid, points)).toList();
  }

  /** Reads one of the plugin's own tables. */
  static List<Isotherm> shipped(PropertyEngine engine, Fluid fluid, String name) {
    try (InputStream in = Isotherm.class.getResourceAsStream(name + ".csv")) {
      DataSet data = engine.readData(name, Objects.requireNonNull(in), fluid, ReadOptions.DEFAULT);
      return group(fluid, List.of(data));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the dense isotherms of Table III. */
  static List<Isotherm> ofPaper(PropertyEngine engine) {
    return PAPER_FLUIDS.stream()
        .flatMap(name -> shipped(engine, engine.fluid(name), name).stream())
        .toList();
  }

  double temperature() {
    return points.get(points.size() / 2).temperature();
  }

  Units units() {
    return new Units(fluid.isReduced());
  }

  boolean isAt(String fluidName, double temperature) {
    return fluid.name().equals(fluidName) && Math.abs(temperature() / temperature - 1) <= SCATTER;
  }

  /** Returns the part that passes a test, if there is any. */
  Optional<Isotherm> where(Predicate<Point> test) {
    List<Point> kept = points.stream().filter(test).toList();
    return kept.isEmpty() ? Optional.empty() : Optional.of(new Isotherm(fluid, kept));
  }

  /** Returns one marker for each point. */
  Series markers(ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
    return Series.of(toString(), Series.Style.MARKERS, points, x, y);
  }

  @Override
  public String toString() {
    String number = BigDecimal.valueOf(temperature()).stripTrailingZeros().toPlainString();
    return fluid.isReduced() ? "T* " + number : fluid.name() + " " + number + " K";
  }
}
