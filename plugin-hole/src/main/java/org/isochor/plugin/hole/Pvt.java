package org.isochor.plugin.hole;

import static org.isochor.api.data.Quantity.COMPRESSIBILITY_FACTOR;
import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.PRESSURE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isochor.api.Analysis;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Report;
import org.isochor.api.unit.Constants;

/**
 * A data point that fixes both pressure and density.
 *
 * @param source the point, with whatever else it holds
 * @param density mol/m3
 * @param pressure Pa
 */
record Pvt(DataPoint source, double density, double pressure) {
  static final String NEEDS = "T and two of p, rho and Z";

  /** The relative scatter of temperature within a measured isotherm. */
  static final double SCATTER = 1e-3;

  private static Optional<Pvt> of(DataPoint point) {
    double rt = Constants.GAS_CONSTANT * point.temperature();
    double density = point.has(DENSITY) ? point.get(DENSITY) : Double.NaN;
    double pressure = point.has(PRESSURE) ? point.get(PRESSURE) : Double.NaN;
    if (point.has(COMPRESSIBILITY_FACTOR)) {
      double z = point.get(COMPRESSIBILITY_FACTOR);
      density = point.has(DENSITY) ? density : pressure / (z * rt);
      pressure = point.has(PRESSURE) ? pressure : z * density * rt;
    }
    return density > 0 && Double.isFinite(density * pressure)
        ? Optional.of(new Pvt(point, density, pressure))
        : Optional.empty();
  }

  /** Returns the usable points by temperature, then density. */
  static List<Pvt> in(List<DataSet> data) {
    return data.stream()
        .flatMap(set -> set.points().stream())
        .flatMap(point -> of(point).stream())
        .sorted(Comparator.comparingDouble(Pvt::temperature).thenComparingDouble(Pvt::density))
        .toList();
  }

  /** Returns the user's fluid, or the paper's argon if neither a fluid nor data were given. */
  static Fluid fluid(Analysis.Input input) {
    return input.data().isEmpty() ? input.fluidOr("argon") : input.fluid();
  }

  /** Returns the user's points, or else the fluid's bundled ones; there is at least one. */
  static List<Pvt> of(Analysis.Input input, Report.Builder report) {
    if (input.data().isEmpty()) {
      List<Pvt> bundled = in(input.engine().bundledData(fluid(input)));
      if (bundled.isEmpty()) {
        throw new InvalidInputException(
            "No data ship for " + fluid(input) + ": give a file with " + NEEDS);
      }
      report.note("The data are computed from a reference equation of state, not measured.");
      return bundled;
    }
    List<Pvt> points = in(input.data());
    if (points.isEmpty()) {
      throw new InvalidInputException("No point of the data has " + NEEDS);
    }
    int unusable = input.data().stream().mapToInt(set -> set.points().size()).sum() - points.size();
    if (unusable > 0) {
      report.warning("Points left out because they lack " + NEEDS + ": " + unusable);
    }
    return points;
  }

  /** Splits points that are sorted by temperature into isotherms, each by rising density. */
  static List<List<Pvt>> isotherms(List<Pvt> points) {
    List<List<Pvt>> isotherms = new ArrayList<>();
    double start = 0;
    for (Pvt point : points) {
      if (point.temperature() > start * (1 + SCATTER)) {
        start = point.temperature();
        isotherms.add(new ArrayList<>());
      }
      isotherms.get(isotherms.size() - 1).add(point);
    }
    isotherms.forEach(isotherm -> isotherm.sort(Comparator.comparingDouble(Pvt::density)));
    return isotherms;
  }

  double temperature() {
    return source.temperature();
  }

  double z() {
    return pressure / (density * Constants.GAS_CONSTANT * temperature());
  }
}
