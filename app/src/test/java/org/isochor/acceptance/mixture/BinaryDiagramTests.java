package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.assertClose;
import static org.isochor.acceptance.mixture.Mixtures.at;
import static org.isochor.acceptance.mixture.Mixtures.bind;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.BinaryDiagram;
import org.isochor.api.thermo.BinaryDiagram.Region;
import org.isochor.api.thermo.BinaryDiagram.TieLine;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.MixtureCriticalPoint;
import org.isochor.api.thermo.MixturePhase;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Binary diagrams and critical lines of each type, held to the T-p flash. */
class BinaryDiagramTests {
  private static final String PR = "peng-robinson";
  private static final String TYPES =
      """
      # model, components, kij, T or p, its value, regions, azeotropes, three-phase lines, critical points
      peng-robinson, methane propane, 0, T, 150, 1, 0, 0, 0
      peng-robinson, methane propane, 0, T, 250, 1, 0, 0, 1
      peng-robinson, methane propane, 0, T, 400, 0, 0, 0, 0
      peng-robinson, methane propane, 0, p, 6e6, 1, 0, 0, 2
      shokouhi, argon methane, 0.03, T, 170, 1, 0, 0, 1
      peng-robinson, carbon-dioxide ethane, 0.13, T, 250, 1, 1, 0, 0
      peng-robinson, carbon-dioxide ethane, 0.13, T, 295, 2, 0, 0, 2
      peng-robinson, carbon-dioxide ethane, 0.13, p, 2e6, 2, 1, 0, 1
      pc-saft, methanol cyclohexane, 0.051, T, 313.15, 3, 0, 1, 0
      pc-saft, methanol cyclohexane, 0.051, T, 325, 2, 1, 0, 1
      pc-saft, methanol cyclohexane, 0.051, p, 3e4, 3, 0, 1, 0
      peng-robinson, methane hydrogen-sulfide, 0.08, T, 180, 3, 0, 1, 0
      peng-robinson, methane hydrogen-sulfide, 0.08, T, 200, 3, 0, 1, 1
      peng-robinson, methane hydrogen-sulfide, 0.08, p, 3e6, 3, 0, 1, 0
      peng-robinson, water decane, 0.5, T, 300, 3, 0, 1, 0
      peng-robinson, water decane, 0.5, T, 580, 2, 0, 0, 1
      peng-robinson, water decane, 0.5, p, 1e5, 3, 0, 1, 0
      peng-robinson, methane hexane, 0, T, 190, 3, 0, 1, 1
      peng-robinson, methane hexane, 0, p, 4.2e6, 3, 0, 1, 2
      """;

  /** A drawn edge is a chord, so a feed this near to one may be on either side of it. */
  private static final double NEAR_AN_EDGE = 0.01;

  @ParameterizedTest
  @CsvSource(textBlock = TYPES)
  void eachTypeHasItsFeaturesAndAgreesWithTheFlash(
      String model,
      String components,
      double kij,
      String held,
      double value,
      int regions,
      int azeotropes,
      int threePhaseLines,
      int criticalPoints) {
    BoundMixture pair = pair(model, components, kij);
    BinaryDiagram diagram = checked(pair, held.equals("T"), value, new SplittableRandom(1));
    assertEquals(
        List.of(regions, azeotropes, threePhaseLines, criticalPoints),
        List.of(
            diagram.regions().size(),
            diagram.azeotropes().size(),
            diagram.threePhaseLines().size(),
            diagram.criticalPoints().size()));
  }

  @Tag("on-demand")
  @TestFactory
  Stream<DynamicTest> manyDiagrams() {
    return TYPES
        .lines()
        .skip(1)
        .map(line -> List.of(line.split(", ", -1)).subList(0, 3))
        .distinct()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.get(1),
                    () -> sweep(pair(row.get(0), row.get(1), Double.parseDouble(row.get(2))))));
  }

  private static void sweep(BoundMixture pair) {
    SplittableRandom random = new SplittableRandom(Long.getLong("seed", 1));
    List<MixtureCriticalPoint> critical =
        pair.criticalLines().stream()
            .flatMap(List::stream)
            .filter(MixtureCriticalPoint::stable)
            .toList();
    List<String> failures = new ArrayList<>();
    for (int n = 0; n < Integer.getInteger("diagrams", 50); n++) {
      MixtureCriticalPoint near = critical.get(random.nextInt(critical.size()));
      boolean isothermal = n % 2 == 0;
      double shift = Math.pow(10, -random.nextDouble(3)) * random.nextDouble(-1, 0.2);
      double value =
          isothermal
              ? near.temperature() * Math.exp(0.5 * shift)
              : Math.min(9e7, near.pressure() * Math.exp(5 * shift));
      try {
        checked(pair, isothermal, value, random);
      } catch (IsochorException | AssertionError e) {
        failures.add(value + ": " + e.getMessage());
      }
    }
    assertEquals(List.of(), failures.stream().limit(5).toList(), failures.size() + " failed");
  }

  private static BoundMixture pair(String model, String components, double kij) {
    return bind(model, components.replace(" ", ","), "kij=" + kij);
  }

  private static BinaryDiagram checked(
      BoundMixture pair, boolean isothermal, double value, SplittableRandom random) {
    BinaryDiagram diagram =
        isothermal ? pair.diagramAtTemperature(value) : pair.diagramAtPressure(value);
    assertFalse(diagram.warnings().toString().contains("incomplete"), diagram.warnings()::toString);
    ToDoubleFunction<TieLine> height =
        isothermal ? line -> Math.log(line.pressure()) : TieLine::temperature;
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (Region region : diagram.regions()) {
      List<TieLine> lines = region.tieLines();
      lines.stream().mapToDouble(height).forEach(range);
      for (int k = 3; k < lines.size() - 1; k += 7) {
        assertFlashFinds(pair, lines.get(k));
      }
    }
    for (int n = 0; n < 60 && range.getCount() > 0; n++) {
      double level = random.nextDouble(range.getMin(), range.getMax());
      double x = random.nextDouble(0.001, 0.999);
      BoundMixture feed = pair.withComposition(x, 1 - x);
      int phases =
          (isothermal ? at(feed, value, Math.exp(level)) : at(feed, level, value)).phases().size();
      double depth = depth(diagram, height, level, x);
      assertTrue(
          Math.abs(depth) < NEAR_AN_EDGE || phases == (depth > 0 ? 2 : 1),
          () -> phases + " phases at x = " + x + ", height " + level + ", depth " + depth);
    }
    return diagram;
  }

  private static void assertFlashFinds(BoundMixture pair, TieLine line) {
    if (Math.abs(line.x() - line.y()) > NEAR_AN_EDGE) {
      double middle = (line.x() + line.y()) / 2;
      List<MixturePhase> phases =
          at(pair.withComposition(middle, 1 - middle), line.temperature(), line.pressure())
              .phases();
      double[] found =
          phases.stream().mapToDouble(phase -> phase.moleFractions()[0]).sorted().toArray();
      assertEquals(Math.min(line.x(), line.y()), found[0], 1e-6, line::toString);
      assertEquals(Math.max(line.x(), line.y()), found[found.length - 1], 1e-6, line::toString);
    }
  }

  /** Returns how far inside a region a feed lies, in mole fraction; negative if outside all. */
  private static double depth(
      BinaryDiagram diagram, ToDoubleFunction<TieLine> height, double level, double feed) {
    double deepest = -1;
    for (Region region : diagram.regions()) {
      for (int k = 1; k < region.tieLines().size(); k++) {
        TieLine a = region.tieLines().get(k - 1);
        TieLine b = region.tieLines().get(k);
        double share =
            (level - height.applyAsDouble(a)) / (height.applyAsDouble(b) - height.applyAsDouble(a));
        if (share >= 0 && share <= 1) {
          double x = a.x() + share * (b.x() - a.x());
          double y = a.y() + share * (b.y() - a.y());
          deepest = Math.max(deepest, Math.min(feed - Math.min(x, y), Math.max(x, y) - feed));
        }
      }
    }
    return deepest;
  }

  @ParameterizedTest
  @CsvSource({
    "peng-robinson, methane propane, 0, 1, 0",
    "shokouhi, argon methane, 0.03, 1, 0",
    "peng-robinson, carbon-dioxide ethane, 0.13, 2, 1",
    "pc-saft, methanol cyclohexane, 0.051, 2, 1",
    "peng-robinson, methane hydrogen-sulfide, 0.08, 2, 1",
    "peng-robinson, water decane, 0.5, 2, 1",
    "peng-robinson, methane hexane, 0, 2, 2"
  })
  void criticalLinesHoldTheCriticalPointsOfEachComposition(
      String model, String components, double kij, int count, int endPoints) {
    BoundMixture pair = pair(model, components, kij);
    List<List<MixtureCriticalPoint>> lines = pair.criticalLines();
    assertEquals(count, lines.size());
    int changes = 0;
    for (List<MixtureCriticalPoint> line : lines) {
      for (int k = 1; k < line.size(); k++) {
        changes += line.get(k).stable() != line.get(k - 1).stable() ? 1 : 0;
      }
      MixtureCriticalPoint point = line.get(line.size() / 4);
      double nearest =
          pair
              .withComposition(point.moleFractions().get(0), point.moleFractions().get(1))
              .criticalPoints()
              .stream()
              .mapToDouble(each -> Math.abs(each.temperature() / point.temperature() - 1))
              .min()
              .orElseThrow();
      assertEquals(0, nearest, 1e-8);
    }
    assertEquals(endPoints, changes);
  }

  @Test
  void theOrderOfTheComponentsOnlyMirrorsADiagram() {
    var one = pair(PR, "water decane", 0.5).diagramAtPressure(1e5).threePhaseLines().get(0);
    var other = pair(PR, "decane water", 0.5).diagramAtPressure(1e5).threePhaseLines().get(0);
    assertClose(one.temperature(), other.temperature(), 1e-9, "T");
    assertEquals(one.y(), 1 - other.y(), 1e-8);
  }

  @Test
  void impossibleRequestsAreRefused() {
    BoundMixture three = bind(PR, "methane:1,ethane:1,propane:1", "kij=0");
    assertThrows(InvalidInputException.class, three::criticalLines);
    assertThrows(InvalidInputException.class, () -> three.diagramAtTemperature(200));
    BoundMixture two = pair(PR, "methane propane", 0);
    assertThrows(InvalidInputException.class, () -> two.diagramAtPressure(0));
    assertThrows(InvalidInputException.class, () -> two.diagramAtTemperature(Double.NaN));
  }
}
