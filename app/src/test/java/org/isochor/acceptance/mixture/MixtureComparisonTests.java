package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.ENGINE;
import static org.isochor.api.data.Composition.LIQUID;
import static org.isochor.api.data.Composition.SECOND_LIQUID;
import static org.isochor.api.data.Composition.VAPOUR;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Equilibrium;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Mixture;
import org.isochor.api.study.Comparer;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scoring has solvers of its own, so its answers are held to those of the flashes. */
class MixtureComparisonTests {
  private static final BoundMixture ALKANES =
      Mixtures.bind("peng-robinson", "methane,ethane", "kij=0");

  /** The deviations are those of an independent calculation. */
  @ParameterizedTest
  @CsvSource({"peng-robinson, -2.6", "pc-saft, -1.3"})
  void aMeasuredBubblePressureHasItsKnownDeviation(String model, double percent) {
    for (String order : List.of("methane,ethane", "ethane,methane")) {
      DataPoint point = tieLine(ALKANES, 280, 53.3e5, 0.2044, 0.3512).build();
      Deviation found =
          score(Mixtures.bind(model, order, "kij=0"), Quantity.BUBBLE_PRESSURE, point);
      assertEquals(percent, found.percent().orElseThrow(), 0.05);
    }
  }

  @Test
  void theDeviationOfACompositionIsAbsolute() {
    MixtureState bubble = ALKANES.withComposition(1, 4).state(TEMPERATURE, 250, QUALITY, 0);
    double y = bubble.phases().get(0).moleFractions()[0];
    DataPoint point = tieLine(ALKANES, 250, 4e6, 0.2, y - 0.02).build();
    assertEquals(
        2, score(ALKANES, Quantity.VAPOUR_COMPOSITION, point).percent().orElseThrow(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "peng-robinson, 'methane,ethane', 0, 280",
    "peng-robinson, 'methane,decane', 0.04, 400",
    "peng-robinson, 'carbon-dioxide,ethane', 0.13, 293",
    "pc-saft, 'nitrogen,methane', 0.03, 160",
    "goin, 'methane,propane', 0, 300"
  })
  void everyBubbleAndDewPointIsFoundFromRoughDataAndNoneIsInvented(
      String model, String pair, double kij, double temperature) {
    BoundMixture bound = Mixtures.bind(model, pair, "kij=" + kij);
    int solutions = 0;
    for (int quality = 0; quality <= 1; quality++) {
      Quantity scored = quality == 0 ? Quantity.BUBBLE_PRESSURE : Quantity.DEW_PRESSURE;
      for (double z : new double[] {0.03, 0.2, 0.36, 0.55, 0.7, 0.88, 0.97}) {
        Mixture phase = bound.substance().byMole(z, 1 - z);
        List<Double> all =
            bound
                .withComposition(z, 1 - z)
                .states(TEMPERATURE, temperature, QUALITY, quality)
                .stream()
                .map(MixtureState::pressure)
                .toList();
        solutions += all.size();
        for (double exact : all.isEmpty() ? List.of(5e6) : all) {
          for (double measured : new double[] {0.85 * exact, 1.15 * exact}) {
            DataPoint point =
                DataPoint.at(temperature)
                    .value(Quantity.PRESSURE, measured)
                    .composition(quality == 0 ? LIQUID : VAPOUR, phase)
                    .build();
            Deviation found = score(bound, scored, point);
            double nearest =
                all.stream()
                    .min(Comparator.comparingDouble(p -> Math.abs(Math.log(p / measured))))
                    .orElse(0.0);
            assertEquals(nearest, found.computed().orElse(0), 1e-6 * exact, point.toString());
            assertEquals(
                all.isEmpty(), found.isBeyondCriticalLocus(), point + " " + found.failure());
          }
        }
      }
    }
    assertTrue(solutions >= 4);
  }

  /** Above argon's critical temperature the gases part only at high pressure. */
  @ParameterizedTest
  @CsvSource({"120, 2e7", "120, 4e8", "160, 5e8", "165, 1e9"})
  void gasesThatDoNotMixAreScoredOnTheBranchOfTheData(double temperature, double pressure) {
    BoundMixture bound = Mixtures.bind("redlich-kwong", "helium,argon", "kij=0");
    List<Double> ends = split(bound, 0.6, temperature, pressure);
    DataPoint point =
        tieLine(bound, temperature, 1.1 * pressure, ends.get(0), ends.get(1) - 0.05).build();
    assertEquals(pressure, computed(bound, Quantity.BUBBLE_PRESSURE, point), 1e-5 * pressure);
    assertEquals(ends.get(1), computed(bound, Quantity.VAPOUR_COMPOSITION, point), 1e-6);
    DataPoint rough = tieLine(bound, temperature, pressure, 0.4, 0.6).build();
    assertEquals(ends.get(0), computed(bound, Quantity.LIQUID_COMPOSITION, rough), 1e-6);
  }

  @Test
  void anIsobarIsRankedByItsTemperaturesEndPointsIncluded() {
    List<DataPoint> points = new ArrayList<>();
    for (double x : new double[] {0, 0.3, 0.7, 1}) {
      MixtureState bubble = ALKANES.withComposition(x, 1 - x).state(PRESSURE, 2e6, QUALITY, 0);
      double y = bubble.phases().get(0).moleFractions()[0];
      points.add(tieLine(ALKANES, bubble.temperature() / 1.03, 2e6, x, y).isobaric().build());
    }
    Comparison comparison = comparer(ALKANES, points).run();
    assertEquals(Quantity.BUBBLE_TEMPERATURE, comparison.rankedBy());
    List<Score> scores = comparison.ranking().get(0).scores();
    assertEquals(3, scores.get(0).overall().aad().orElseThrow(), 1e-6);
    assertEquals(2, scores.get(1).overall().points());
    assertEquals(0, scores.get(1).overall().max().orElseThrow(), 1e-6);
  }

  @Test
  void twoLiquidsAreScoredInTheOrderOfTheData() {
    BoundMixture bound = Mixtures.bind("peng-robinson", "methanol,hexane", "kij=0.1");
    List<Double> ends = split(bound, 0.6, 290, 101_325);
    DataPoint point =
        DataPoint.at(290)
            .composition(LIQUID, bound.substance().byMole(0.8, 0.2))
            .composition(SECOND_LIQUID, bound.substance().byMole(0.25, 0.75))
            .build();
    assertEquals(ends.get(1), computed(bound, Quantity.LIQUID_COMPOSITION, point), 1e-6);
    assertEquals(ends.get(0), computed(bound, Quantity.SECOND_LIQUID_COMPOSITION, point), 1e-6);
    Deviation miscible = score(bound.with(Map.of("kij", -0.2)), Quantity.LIQUID_COMPOSITION, point);
    assertTrue(miscible.failure().orElseThrow().contains("no two liquids"));
  }

  @Test
  void aCriticalPointIsScoredAtItsComposition() {
    MixtureState exact = ALKANES.withComposition(1, 1).criticalPoint();
    for (double factor : new double[] {1.01, 1.1}) {
      DataPoint point =
          DataPoint.at(factor * exact.temperature())
              .value(Quantity.PRESSURE, 6e6)
              .composition(Composition.OVERALL, ALKANES.substance().byMole(1, 1))
              .equilibrium(Equilibrium.CRITICAL)
              .build();
      assertEquals(
          exact.temperature(), computed(ALKANES, Quantity.CRITICAL_TEMPERATURE, point), 1e-6);
      assertEquals(exact.pressure(), computed(ALKANES, Quantity.CRITICAL_PRESSURE, point), 1);
    }
  }

  @Test
  void threeComponentsAreScoredOnBubblePointsAndOnOnePhase() {
    BoundMixture gas =
        Mixtures.bind("peng-robinson", "methane:0.5,ethane:0.3,propane:0.2", "kij=0");
    MixtureState bubble = gas.state(TEMPERATURE, 250, QUALITY, 0);
    DataPoint boiling =
        DataPoint.at(250)
            .value(Quantity.PRESSURE, 5e6)
            .composition(LIQUID, gas.substance())
            .build();
    assertEquals(bubble.pressure(), computed(gas, Quantity.BUBBLE_PRESSURE, boiling), 1);
    DataPoint dense =
        DataPoint.at(200).value(Quantity.PRESSURE, 1e7).value(Quantity.DENSITY, 17_000).build();
    assertEquals(
        Mixtures.at(gas, 200, 1e7).density(), computed(gas, Quantity.DENSITY, dense), 1e-6);
    DataPoint dilute = DataPoint.at(300).value(Quantity.SECOND_VIRIAL_COEFFICIENT, -1e-4).build();
    MixtureState thin = Mixtures.at(gas, 300, 10);
    double second = (thin.get(Property.COMPRESSIBILITY_FACTOR) - 1) / thin.density();
    assertEquals(second, computed(gas, Quantity.SECOND_VIRIAL_COEFFICIENT, dilute), 1e-9);
  }

  @Test
  void aPointBeyondTheCriticalLocusCountsAgainstTheModel() {
    List<DataPoint> points =
        List.of(
            tieLine(ALKANES, 280, 53.3e5, 0.2044, 0.3512).build(),
            tieLine(ALKANES, 280, 63e5, 0.45, 0.46).build());
    Comparison.Entry entry = comparer(ALKANES, points).run().ranking().get(0);
    Statistics all = entry.scores().get(0).overall();
    assertEquals(1, all.failed());
    assertEquals((all.aad().orElseThrow() + 100) / 2, entry.rankingError(), 1e-9);
    assertFalse(entry.isPartial());
    assertThrows(InvalidInputException.class, entry::fluid);
  }

  /** Returns the first component's fractions in the two phases of a flash, the lesser first. */
  private static List<Double> split(
      BoundMixture bound, double z, double temperature, double pressure) {
    List<MixturePhase> phases =
        Mixtures.at(bound.withComposition(z, 1 - z), temperature, pressure).phases();
    assertEquals(2, phases.size());
    return phases.stream().map(phase -> phase.moleFractions()[0]).sorted().toList();
  }

  private static DataPoint.Builder tieLine(
      BoundMixture bound, double temperature, double pressure, double x, double y) {
    return DataPoint.at(temperature)
        .value(Quantity.PRESSURE, pressure)
        .composition(LIQUID, bound.substance().byMole(x, 1 - x))
        .composition(VAPOUR, bound.substance().byMole(y, 1 - y));
  }

  private static Comparer comparer(BoundMixture bound, List<DataPoint> points) {
    return ENGINE
        .compare(bound.substance())
        .models(List.of(bound.choice()))
        .data(List.of(DataSet.of("data", points)));
  }

  private static Deviation score(BoundMixture bound, Quantity quantity, DataPoint point) {
    Comparison comparison = comparer(bound, List.of(point)).properties(List.of(quantity)).run();
    return comparison.ranking().get(0).scores().get(0).deviations().get(0);
  }

  private static double computed(BoundMixture bound, Quantity quantity, DataPoint point) {
    Deviation found = score(bound, quantity, point);
    return found.computed().orElseThrow(() -> new AssertionError(found.failure().orElseThrow()));
  }
}
