package org.isochor.engine.study;

import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.BoundFluid;

/** A small equation with known parameters, and data made from it. */
public final class Fixtures {
  public static final PropertyEngine ENGINE = PropertyEngine.load();
  public static final Fluid ARGON = ENGINE.fluid("argon");
  public static final Map<String, Double> TRUE =
      Map.of("epsilon", 120.0, "sigma", 3.2e-10, "kappa", 0.3);
  public static final ModelChoice SPHERES = ModelChoice.of(spheres("spheres").build());
  public static final BoundFluid TRUTH = ENGINE.bind(with(SPHERES, TRUE), ARGON);

  private Fixtures() {}

  /** Hard spheres with an attraction that fades with temperature. */
  public static Model.Builder spheres(String id) {
    Model.Builder model = Model.builder(id);
    Expr epsilon = model.parameter(Parameter.wellDepth());
    Expr sigma = model.parameter(Parameter.diameter());
    Expr kappa = model.parameter(Parameter.of("kappa", "1").startingAt(Expr.of(0)));
    Expr y = Terms.packingFraction(sigma);
    Expr t = Terms.reducedTemperature(epsilon);
    Expr attraction = y.times(11).over(t).times(kappa.over(t).times(Expr.exp(y.negate())).plus(1));
    return model
        .alphar(Terms.carnahanStarling(y).minus(attraction))
        .densityLimit(Terms.closePackedDensity(sigma));
  }

  public static ModelChoice with(ModelChoice choice, Map<String, Double> values) {
    ModelChoice changed = choice;
    for (Map.Entry<String, Double> value : values.entrySet()) {
      changed = changed.with(value.getKey(), value.getValue());
    }
    return changed;
  }

  /** Returns liquid, vapour and supercritical densities, each multiplied by a factor. */
  public static DataSet densities(DoubleSupplier factor) {
    List<DataPoint> points = new ArrayList<>();
    for (double temperature : new double[] {90, 105, 120, 135, 200, 300}) {
      for (double pressure : new double[] {2e4, 6e6, 1.5e7, 4e7, 1e8}) {
        double density = TRUTH.state(TEMPERATURE, temperature, PRESSURE, pressure).density();
        points.add(
            density(temperature, pressure, density * factor.getAsDouble())
                .line(points.size() + 1)
                .build());
      }
    }
    return DataSet.of("densities", points);
  }

  public static DataSet exact() {
    return densities(() -> 1);
  }

  public static DataSet noisy(Random random, double deviation) {
    return densities(() -> 1 + deviation * random.nextGaussian());
  }

  public static DataSet vapourPressures(double... temperatures) {
    return DataSet.of(
        "vapour pressures",
        Arrays.stream(temperatures)
            .mapToObj(
                t ->
                    DataPoint.at(t)
                        .value(
                            Quantity.VAPOUR_PRESSURE,
                            TRUTH.exact().saturationAtTemperature(t).pressure())
                        .build())
            .toList());
  }

  public static DataPoint.Builder density(double temperature, double pressure, double density) {
    return DataPoint.at(temperature)
        .value(Quantity.PRESSURE, pressure)
        .value(Quantity.DENSITY, density);
  }

  public static List<DataSet> data(DataPoint.Builder... points) {
    return List.of(
        DataSet.of("points", Arrays.stream(points).map(DataPoint.Builder::build).toList()));
  }

  public static void assertMentions(String words, Object text) {
    assertTrue(text.toString().contains(words), () -> "no '" + words + "' in: " + text);
  }
}
