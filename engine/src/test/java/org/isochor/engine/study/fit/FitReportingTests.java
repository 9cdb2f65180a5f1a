package org.isochor.engine.study.fit;

import static org.isochor.engine.study.Fixtures.ARGON;
import static org.isochor.engine.study.Fixtures.ENGINE;
import static org.isochor.engine.study.Fixtures.SPHERES;
import static org.isochor.engine.study.Fixtures.TRUE;
import static org.isochor.engine.study.Fixtures.TRUTH;
import static org.isochor.engine.study.Fixtures.assertMentions;
import static org.isochor.engine.study.Fixtures.data;
import static org.isochor.engine.study.Fixtures.densities;
import static org.isochor.engine.study.Fixtures.density;
import static org.isochor.engine.study.Fixtures.exact;
import static org.isochor.engine.study.Fixtures.noisy;
import static org.isochor.engine.study.Fixtures.spheres;
import static org.isochor.engine.study.Fixtures.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Fitter;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;

/** What a fit says of itself must agree with its figures. */
class FitReportingTests {
  private static final ModelChoice RIGHT = with(SPHERES, TRUE);

  private static Fitter fitting(ModelChoice start, DataSet data) {
    return ENGINE.fit(start, ARGON).data(List.of(data)).folds(0);
  }

  /** Saturated liquids as a laboratory lists them, each with its pressure, and 1 % too light. */
  private static DataSet saturatedLiquids() {
    List<DataPoint> points = new ArrayList<>();
    for (double temperature : new double[] {90, 100, 110, 120, 130}) {
      Saturation both = TRUTH.saturationAtTemperature(temperature);
      points.add(
          DataPoint.at(temperature)
              .saturated(Phase.LIQUID)
              .value(Quantity.DENSITY, 0.99 * both.liquidDensity())
              .value(Quantity.VAPOUR_PRESSURE, 0.99 * both.pressure())
              .build());
    }
    return DataSet.of("liquids", points);
  }

  @Test
  void aFitToSaturationHoldsBothOfItsOwnPhasesInRange() {
    for (List<Quantity> fitted :
        List.of(List.of(Quantity.DENSITY), List.of(Quantity.VAPOUR_PRESSURE, Quantity.DENSITY))) {
      BoundFluid model =
          fitting(RIGHT, saturatedLiquids())
              .properties(fitted)
              .free(List.of("kappa"))
              .run()
              .fluid();
      for (double temperature : new double[] {90, 105, 130}) {
        Saturation both = model.saturationAtTemperature(temperature);
        assertEquals(List.of(), both.vapour().warnings());
        assertEquals(List.of(), both.liquid().warnings());
      }
      assertMentions("outside", model.saturationAtTemperature(135).vapour().warnings());
    }
  }

  @Test
  void aFitHoldsItsOwnAnswerAtEveryPointEvenBeyondTheModelsRange() {
    ModelChoice dense =
        with(
            ModelChoice.of(spheres("dense").range(Bound.MIN_DENSITY, Expr.of(25_000)).build()),
            TRUE);
    DataSet light = densities(() -> 0.98);
    BoundFluid model = fitting(dense, light).free(List.of("kappa")).run().fluid();
    for (DataPoint point : light.points()) {
      State state =
          model.state(
              Property.TEMPERATURE,
              point.temperature(),
              Property.PRESSURE,
              point.get(Quantity.PRESSURE));
      // The coldest, densest points lie beyond argon's melting line, whatever the model.
      assertEquals(
          List.of(), state.warnings().stream().filter(text -> !text.contains("is solid")).toList());
    }
  }

  @Test
  void theObjectiveFallsWhereTheAadRises() {
    // Nine exact densities and one that is 10 % high: least squares spreads that error.
    List<DataPoint> points =
        new ArrayList<>(exact().where(point -> point.temperature() > 190).points());
    DataPoint last = points.remove(9);
    points.add(density(300, 1e8, 1.1 * last.get(Quantity.DENSITY)).build());
    Fit fit = fitting(RIGHT, DataSet.of("one outlier", points)).free(List.of("sigma")).run();
    assertTrue(fit.aadAfter() > fit.aadBefore().orElseThrow());
    assertEquals("RMS deviation in %", fit.objective());
    assertEquals(100 * (0.1 / 1.1) / Math.sqrt(10), fit.objectiveBefore(), 1e-8);
    assertEquals(fit.scores().get(0).overall().rms().orElseThrow(), fit.objectiveAfter(), 1e-9);
    assertTrue(fit.objectiveAfter() < fit.objectiveBefore());
  }

  @Test
  void theObjectiveCountsWeights() {
    Fit fit = fitting(RIGHT, noisy(new Random(1), 0.01)).weight(Quantity.DENSITY, 4).run();
    assertEquals("weighted RMS deviation in %", fit.objective());
    assertEquals(2 * fit.scores().get(0).overall().rms().orElseThrow(), fit.objectiveAfter(), 1e-9);
  }

  @Test
  void aWarningOfCorrelationSaysWhetherTheTableOfPairsShowsIt() {
    Fit pair = fitOfPowers(1, 1.01);
    assertTrue(Math.abs(pair.correlation("c0", "c1").orElseThrow()) > 0.9995);
    assertMentions("c0, c1: each is correlated above 0.9995 with another", pair.warnings());

    Fit blend = fitOfPowers(1, 2, 3, 4, 5);
    double largest = 0;
    for (String first : blend.free()) {
      for (String second : blend.free()) {
        largest =
            Math.max(
                largest,
                first.equals(second)
                    ? 0
                    : Math.abs(blend.correlation(first, second).orElseThrow()));
      }
    }
    assertTrue(largest < 0.9995);
    assertMentions(
        String.format(
            Locale.ROOT,
            "multiple correlation above 0.9995; their largest correlation in a pair is %.3f",
            largest),
        blend.warnings());
  }

  private static Fit fitOfPowers(double... powers) {
    Model.Builder model = Model.builder("powers");
    Expr sum = Expr.of(0);
    for (int i = 0; i < powers.length; i++) {
      Expr coefficient = model.parameter(Parameter.of("c" + i, "1").byDefault(0.1));
      sum = sum.plus(coefficient.times(Expr.RHO.over(4e4).pow(powers[i])));
    }
    List<DataPoint> points = new ArrayList<>();
    for (double density = 1000; density < 25_000; density += 1000) {
      points.add(
          density(
                  300,
                  TRUTH.state(Property.TEMPERATURE, 300, Property.DENSITY, density).pressure(),
                  density)
              .build());
    }
    return fitting(ModelChoice.of(model.alphar(sum).build()), DataSet.of("isotherm", points))
        .properties(List.of(Quantity.PRESSURE))
        .run();
  }
}
