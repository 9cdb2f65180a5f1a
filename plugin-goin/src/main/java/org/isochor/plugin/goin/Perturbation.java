package org.isochor.plugin.goin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Terms;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;

/** Data reduced to z'(y) by Eq. 15. */
final class Perturbation {
  /**
   * One state.
   *
   * @param temperature T*
   * @param y the packing fraction
   * @param z the compressibility factor in the data
   * @param scale T* d^3
   * @param value z'
   */
  record Point(double temperature, double y, double z, double scale, double value) {
    /** Returns by how much a polynomial misses Z. */
    double miss(double[] coefficients) {
      return (polynomial(coefficients, y) - value) / scale;
    }
  }

  private static final int TEMPERATURE_BANDS = 4;
  private static final int CURVE_STEPS = 80;

  private final List<Point> points = new ArrayList<>();

  /** Takes the points that fix Z and a density that the model has room for. */
  Perturbation(BoundFluid model, List<DataSet> data) {
    BoundFluid hardSpheres =
        model.with(
            Goin.coefficientNames().stream().collect(Collectors.toMap(name -> name, name -> 0.0)));
    Derivative excess = Derivative.of(0, 1);
    double epsilon = Goin.value(model, "epsilon");
    for (DataPoint point : data.stream().flatMap(set -> set.points().stream()).toList()) {
      double t = point.temperature();
      double z = known(point, Quantity.COMPRESSIBILITY_FACTOR);
      double idealDensity = known(point, Quantity.PRESSURE) / (model.gasConstant() * t);
      double rho = point.has(Quantity.DENSITY) ? point.get(Quantity.DENSITY) : idealDensity / z;
      z = Double.isNaN(z) ? idealDensity / rho : z;
      if (Double.isFinite(z) && rho > 0 && rho < model.densityLimit(t)) {
        double y = Terms.CLOSE_PACKING * rho / model.densityLimit(t);
        // Z rises with A1 at the rate y/(T* d^3).
        double scale = y / model.derivative(excess.by("A1"), t, rho);
        points.add(
            new Point(
                t / epsilon,
                y,
                z,
                scale,
                (z - 1 - hardSpheres.derivative(excess, t, rho)) * scale));
      }
    }
    points.sort(Comparator.comparingDouble(Point::temperature));
  }

  List<Point> points() {
    return points;
  }

  /** Fits Eq. 16 so that the variance of Z, Eq. 18, is least. */
  OLSMultipleLinearRegression fit(int powers) {
    long distinct = points.stream().mapToDouble(Point::y).distinct().count();
    if (distinct <= Math.max(powers, 2)) {
      throw new InvalidInputException(
          "The data hold "
              + distinct
              + " different states with two of rho, p and Z, and "
              + powers
              + " powers need "
              + (Math.max(powers, 2) + 1));
    }
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.setNoIntercept(true);
    regression.newSampleData(
        points.stream().mapToDouble(point -> point.value() / point.scale()).toArray(),
        points.stream()
            .map(
                point ->
                    IntStream.rangeClosed(1, powers)
                        .mapToDouble(i -> Math.pow(point.y(), i) / point.scale())
                        .toArray())
            .toArray(double[][]::new));
    return regression;
  }

  /**
   * Draws the points in bands of temperature, which the theory puts on one curve, under
   * polynomials.
   */
  Chart chart(String title, Map<String, double[]> polynomials) {
    double[] temperatures = points.stream().mapToDouble(Point::temperature).distinct().toArray();
    int bands = Math.min(TEMPERATURE_BANDS, temperatures.length);
    List<Series> series = new ArrayList<>();
    for (int band = 0; band < bands; band++) {
      double from = temperatures[band * temperatures.length / bands];
      double to = temperatures[(band + 1) * temperatures.length / bands - 1];
      series.add(
          Series.of(
              from == to ? Text.format("T* %.2f", from) : Text.format("T* %.2f to %.2f", from, to),
              Series.Style.MARKERS,
              points.stream()
                  .filter(point -> point.temperature() >= from && point.temperature() <= to)
                  .toList(),
              Point::y,
              Point::value));
    }
    double densest = points.stream().mapToDouble(Point::y).max().orElseThrow();
    polynomials.forEach(
        (name, coefficients) ->
            series.add(
                Series.curve(
                    name,
                    series.size() == bands ? Series.Style.LINE : Series.Style.DASHED,
                    0,
                    densest,
                    CURVE_STEPS,
                    y -> polynomial(coefficients, y))));
    return new Chart(title, Axis.linear("y"), Axis.linear("z'"), series);
  }

  private static double polynomial(double[] coefficients, double y) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = (sum + coefficients[i]) * y;
    }
    return sum;
  }

  private static double known(DataPoint point, Quantity quantity) {
    return point.has(quantity) ? point.get(quantity) : Double.NaN;
  }
}
