package org.isochor.app.study;

import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.MixtureEnergy;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Fitter;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits to data that a model made with a known kij. */
class MixtureFitTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final Mixture PAIR = ENGINE.mixture("methane,propane");
  private static final double KIJ = 0.035;
  private static final double SLOPE = 1.5e-4;
  private static final double[] TEMPERATURES = {230, 250, 270, 290, 310};
  private static final double[] FRACTIONS = {0.05, 0.1, 0.15, 0.2, 0.3, 0.4};

  private static ModelChoice model(String id, double kij) {
    return ENGINE.model(id).with("kij", kij);
  }

  private static BoundMixture truth(String id, double slope) {
    return ENGINE.bindMixture(model(id, KIJ).with("kij_T", slope), PAIR);
  }

  private static DataPoint.Builder tieLine(
      double temperature, double pressure, double x, double y) {
    return DataPoint.at(temperature)
        .value(Quantity.PRESSURE, pressure)
        .composition(Composition.LIQUID, PAIR.byMole(x, 1 - x))
        .composition(Composition.VAPOUR, PAIR.byMole(y, 1 - y));
  }

  private static List<DataPoint> tieLines(BoundMixture model, Property held, double... levels) {
    List<DataPoint> points = new ArrayList<>();
    for (double level : levels) {
      for (double x : FRACTIONS) {
        MixtureState bubble = model.withComposition(x, 1 - x).state(held, level, QUALITY, 0);
        double y = bubble.phases().get(0).moleFractions()[0];
        DataPoint.Builder point = tieLine(bubble.temperature(), bubble.pressure(), x, y);
        points.add((held == PRESSURE ? point.isobaric() : point).line(points.size() + 1).build());
      }
    }
    return points;
  }

  private static Fitter fitter(ModelChoice start, Mixture mixture, List<DataPoint> points) {
    return ENGINE.fit(start, mixture).data(List.of(new DataSet("made", points, List.of())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"peng-robinson", "pc-saft", "goin"})
  void recoversALinearKijAndHoldsOutIsotherms(String id) {
    Fit fit =
        fitter(model(id, 0), PAIR, tieLines(truth(id, SLOPE), TEMPERATURE, TEMPERATURES))
            .free(List.of("kij.propane.CH4", "kij_T"))
            .run();
    assertEquals(List.of("kij", "kij_T"), fit.free());
    assertEquals(KIJ, fit.value("kij.methane.propane"), 1e-8);
    assertEquals(SLOPE, fit.value("kij_T"), 1e-10);
    assertEquals(Optional.of("isotherms"), fit.crossValidatedBy());
    assertEquals(0, fit.crossValidatedAad().orElseThrow(), 1e-4);
    assertThrows(InvalidInputException.class, fit::fluid);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pc-saft", "goin"})
  void recoversAPureParameterBesideKijFromIsobars(String id) {
    BoundMixture truth = truth(id, 0);
    double epsilon = truth.components().get(1).parameters().get("epsilon");
    Fit fit =
        fitter(
                model(id, 0).with("propane.epsilon", 1.02 * epsilon),
                PAIR,
                tieLines(truth, PRESSURE, 2e6, 3e6))
            .free(List.of("kij", "propane.epsilon"))
            .run();
    assertEquals(KIJ, fit.value("kij"), 1e-7);
    assertEquals(epsilon, fit.value("propane.epsilon"), 1e-5);
    assertEquals(Optional.of("isobars"), fit.crossValidatedBy());
  }

  @Test
  void aHeldOutIsothermIsScoredByAFitThatNeverSawIt() {
    List<DataPoint> cold = tieLines(truth("peng-robinson", SLOPE), TEMPERATURE, 230);
    List<DataPoint> both = tieLines(truth("peng-robinson", SLOPE), TEMPERATURE, 230, 310);
    ModelChoice start = model("peng-robinson", 0);
    BoundMixture ofCold = (BoundMixture) fitter(start, PAIR, cold).run().bound();
    Deviation last =
        fitter(start, PAIR, both)
            .run()
            .crossValidatedScores()
            .get(0)
            .deviations()
            .get(both.size() - 1);
    double expected =
        ofCold.withComposition(0.4, 0.6).state(TEMPERATURE, 310, QUALITY, 0).pressure();
    assertEquals(expected, last.computed().orElseThrow(), 1e-5 * expected);
  }

  @Test
  void findsTwoLiquidsThatDoNotExistAtTheStart() {
    Mixture pair = ENGINE.mixture("methanol,cyclohexane");
    BoundMixture truth = ENGINE.bindMixture(model("pc-saft", 0.051), pair).withComposition(1, 1);
    List<DataPoint> points = new ArrayList<>();
    for (double temperature : new double[] {285, 295, 305}) {
      List<MixturePhase> liquids = truth.state(TEMPERATURE, temperature, PRESSURE, 2e5).phases();
      points.add(
          DataPoint.at(temperature)
              .value(Quantity.PRESSURE, 2e5)
              .composition(Composition.LIQUID, pair.byMole(liquids.get(0).moleFractions()))
              .composition(Composition.SECOND_LIQUID, pair.byMole(liquids.get(1).moleFractions()))
              .build());
    }
    Fit fit = fitter(model("pc-saft", -0.02), pair, points).run();
    assertTrue(fit.aadBefore().isEmpty());
    assertEquals(0.051, fit.value("kij"), 1e-8);
    assertWarns(fit, "Failed at trial parameters only, and fitted in the end: 6 values");
  }

  @Test
  void recoversThreePairsFromDensitiesOfThreeComponents() {
    Mixture gas = ENGINE.mixture("methane,nitrogen,carbon-dioxide");
    ModelChoice known = model("soave-redlich-kwong", 0.1).with("kij.methane.nitrogen", 0.03);
    List<DataPoint> points = new ArrayList<>();
    for (double[] x : new double[][] {{1, 1, 0}, {1, 0, 1}, {0, 1, 1}, {1, 2, 3}}) {
      for (double pressure : new double[] {5e6, 1e7}) {
        BoundMixture sample = ENGINE.bindMixture(known, gas.byMole(x));
        points.add(
            DataPoint.at(320)
                .value(Quantity.PRESSURE, pressure)
                .value(
                    Quantity.DENSITY, sample.state(TEMPERATURE, 320, PRESSURE, pressure).density())
                .composition(Composition.OVERALL, gas.byMole(x))
                .build());
      }
    }
    Fit fit = fitter(model("soave-redlich-kwong", 0), gas, points).run();
    assertEquals(3, fit.free().size());
    assertEquals(0.03, fit.value("kij.nitrogen.methane"), 1e-8);
    assertEquals(0.1, fit.value("kij.nitrogen.carbon-dioxide"), 1e-8);
    assertThrows(InvalidInputException.class, () -> fit.value("kij"));
  }

  @Test
  void aPointBeyondEveryCriticalLocusIsNamedAndCountedButMovesNothing() {
    List<DataPoint> points = tieLines(truth("peng-robinson", 0), TEMPERATURE, 250, 290);
    points.add(tieLine(360, 9e6, 0.8, 0.85).line(99).build());
    Fit fit = fitter(model("peng-robinson", 0), PAIR, points).run();
    assertEquals(KIJ, fit.value("kij"), 1e-6);
    assertEquals(1, fit.scores().get(0).overall().failed());
    assertEquals(100 * Math.sqrt(2.0 / 26), fit.objectiveAfter(), 1e-4);
    assertWarns(fit, "Failed at the fitted parameters");
    assertWarns(fit, "line 99");
  }

  @Test
  void aFitDoesNotGiveUpAPointToSuitTheOthersAndSaysSo() {
    List<DataPoint> points = tieLines(truth("peng-robinson", 0), TEMPERATURE, 250, 290);
    // The critical point of this isotherm moves to less methane as kij rises.
    MixtureState critical =
        ENGINE.bindMixture(model("peng-robinson", KIJ / 2), PAIR.byMole(0.6, 0.4)).criticalPoint();
    points.add(tieLine(critical.temperature(), critical.pressure(), 0.6, 0.601).line(99).build());
    Fit fit = fitter(model("peng-robinson", 0), PAIR, points).folds(0).run();
    assertEquals(0, fit.scores().get(0).overall().failed());
    assertEquals(KIJ / 2, fit.value("kij"), 1e-3);
    assertWarns(fit, "stopped short so as not to lose 2 values");
  }

  @Test
  void aValueThatAllComponentsShareCannotBeFreedForOne() {
    Model.Builder builder = ENGINE.model("peng-robinson").model().variant("scaled");
    MixtureEnergy cubic = ENGINE.model("peng-robinson").model().mixture().orElseThrow();
    Expr scale = builder.parameter(Parameter.of("scale", "1").byDefault(1));
    Model scaled =
        builder.mixture(cubic.alphar().times(scale), cubic.densityLimit().orElseThrow()).build();
    Fitter fitter =
        fitter(ModelChoice.of(scaled), PAIR, tieLines(truth("peng-robinson", 0), TEMPERATURE, 250))
            .free(List.of("methane.scale"));
    String message = assertThrows(InvalidInputException.class, fitter::run).getMessage();
    assertTrue(message.contains("reads scale for no component in particular"), message);
  }

  @Test
  void oneIsothermCannotGiveASlope() {
    Fit fit =
        fitter(
                model("soave-redlich-kwong", 0),
                PAIR,
                tieLines(truth("soave-redlich-kwong", 0), TEMPERATURE, 250))
            .free(List.of("kij", "kij_T"))
            .run();
    assertWarns(fit, "cannot separate kij, kij_T");
    assertTrue(fit.standardError("kij_T").isEmpty());
  }

  /** With 200 fits, three standard deviations of the two shares are 10 and 5 points. */
  @Test
  void standardErrorsCoverTheTruthAsOftenAsTheyClaim() {
    double[] shares = coverage(Noise.EVERYWHERE, false, 200, 230, 270, 310);
    assertEquals(67, shares[0], 10);
    assertEquals(94, shares[1], 5);
  }

  /** Prints the table of the manual. */
  @Tag("on-demand")
  @ParameterizedTest
  @CsvSource({
    "PRESSURE,false,5",
    "MOSTLY_VAPOUR,false,5",
    "EVERYWHERE,false,5",
    "EVERYWHERE,true,5",
    "EVERYWHERE,false,1"
  })
  void coverageUnderOtherNoise(Noise noise, boolean linear, int isotherms) {
    double[] shares = coverage(noise, linear, 1000, Arrays.copyOf(TEMPERATURES, isotherms));
    System.out.println(
        noise + ", linear " + linear + ", " + isotherms + ": " + Arrays.toString(shares));
    for (int k = 0; k < shares.length; k += 2) {
      assertEquals(isotherms == 1 ? 63.7 : 67.4, shares[k], 4.5);
      assertEquals(isotherms == 1 ? 89.8 : 94.5, shares[k + 1], isotherms == 1 ? 3 : 2.2);
    }
  }

  /** Standard deviations: of the pressure as a share, and of the two mole fractions. */
  enum Noise {
    PRESSURE(0.005, 0, 0),
    MOSTLY_VAPOUR(0.001, 0, 0.005),
    EVERYWHERE(0.005, 0.002, 0.003);

    final double pressure;
    final double liquid;
    final double vapour;

    Noise(double pressure, double liquid, double vapour) {
      this.pressure = pressure;
      this.liquid = liquid;
      this.vapour = vapour;
    }
  }

  /** Returns, for each parameter, the percentages of fits within one standard error and two. */
  private static double[] coverage(Noise noise, boolean linear, int fits, double... isotherms) {
    List<DataPoint> exact =
        tieLines(truth("peng-robinson", linear ? SLOPE : 0), TEMPERATURE, isotherms);
    List<String> free = linear ? List.of("kij", "kij_T") : List.of("kij");
    double[] known = {KIJ, SLOPE};
    double[] shares = new double[2 * free.size()];
    Random random = new Random(1);
    for (int n = 0; n < fits; n++) {
      List<DataPoint> noisy = new ArrayList<>();
      for (DataPoint point : exact) {
        noisy.add(
            tieLine(
                    point.temperature(),
                    point.get(Quantity.PRESSURE) * (1 + noise.pressure * random.nextGaussian()),
                    point.moleFractions(Composition.LIQUID, PAIR)[0]
                        + noise.liquid * random.nextGaussian(),
                    point.moleFractions(Composition.VAPOUR, PAIR)[0]
                        + noise.vapour * random.nextGaussian())
                .build());
      }
      Fit fit = fitter(model("peng-robinson", 0), PAIR, noisy).free(free).folds(0).run();
      for (int k = 0; k < free.size(); k++) {
        double miss =
            Math.abs(fit.value(free.get(k)) - known[k])
                / fit.standardError(free.get(k)).orElseThrow();
        shares[2 * k] += miss <= 1 ? 100.0 / fits : 0;
        shares[2 * k + 1] += miss <= 2 ? 100.0 / fits : 0;
      }
    }
    return shares;
  }

  private static void assertWarns(Fit fit, String words) {
    assertTrue(fit.warnings().stream().anyMatch(w -> w.contains(words)), fit.warnings()::toString);
  }
}
