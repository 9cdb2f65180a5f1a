package org.isochor.engine.study.scoring;

import static org.isochor.api.data.Quantity.COMPRESSIBILITY_FACTOR;
import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.PRESSURE;
import static org.isochor.api.data.Quantity.SECOND_VIRIAL_COEFFICIENT;
import static org.isochor.api.data.Quantity.SPEED_OF_SOUND;
import static org.isochor.engine.study.Fixtures.ARGON;
import static org.isochor.engine.study.Fixtures.assertMentions;
import static org.isochor.engine.study.Fixtures.data;
import static org.isochor.engine.study.Fixtures.density;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.study.Region;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.unit.Constants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTests {
  private static Measurement only(DataPoint.Builder point, Fluid fluid, Quantity... named) {
    List<Measurement> measurements =
        Selection.of(data(point), fluid, List.of(named)).measurements();
    assertEquals(1, measurements.size());
    return measurements.get(0);
  }

  private static DataPoint.Builder sound(double temperature, double pressure) {
    return DataPoint.at(temperature).value(PRESSURE, pressure).value(SPEED_OF_SOUND, 500);
  }

  @Test
  void anExperimentScoresDensityAndASimulationPressure() {
    assertEquals(DENSITY, only(density(100, 1e6, 33000), ARGON).quantity());
    Measurement simulated = only(density(1.5, 0.3, 0.4), Fluid.REDUCED);
    assertEquals(PRESSURE, simulated.quantity());
    assertEquals(Condition.atDensity(1.5, 0.4), simulated.condition());
  }

  @Test
  void anyOfPressureDensityAndZFollowsFromTheOtherTwo() {
    double z = 1e7 / (4200 * Constants.GAS_CONSTANT * 300);
    DataPoint.Builder byPressure =
        DataPoint.at(300).value(PRESSURE, 1e7).value(COMPRESSIBILITY_FACTOR, z);
    DataPoint.Builder byDensity =
        DataPoint.at(300).value(DENSITY, 4200).value(COMPRESSIBILITY_FACTOR, z);
    assertEquals(z, only(density(300, 1e7, 4200), ARGON, COMPRESSIBILITY_FACTOR).value(), 1e-15);
    assertEquals(4200, only(byPressure, ARGON, DENSITY).value(), 1e-9);
    assertEquals(1e7, only(byDensity, ARGON, PRESSURE).value(), 1e-6);
    assertEquals(Condition.Kind.PRESSURE, only(byPressure, ARGON).condition().kind());
    assertEquals(Condition.Kind.DENSITY, only(byDensity, ARGON).condition().kind());
  }

  @ParameterizedTest
  @CsvSource({
    "100, 1e6, 33000, LIQUID",
    "100, 1e5, 123, VAPOUR",
    "152, 5.1e6, 13000, NEAR_CRITICAL",
    "152, 1e5, 80, SUPERCRITICAL"
  })
  void regionsComeFromTheFluidsConstants(double t, double p, double rho, Region expected) {
    assertEquals(Optional.of(expected), only(density(t, p, rho), ARGON).region());
  }

  @Test
  void withoutADensityOnlyAClearSideOfTheVapourPressureDecidesThePhase() {
    assertEquals(List.of(Branch.LIQUID), only(sound(100, 2e6), ARGON).condition().branches());
    assertEquals(List.of(Branch.VAPOUR), only(sound(100, 5e4), ARGON).condition().branches());
    assertEquals(List.of(Branch.STABLE), only(sound(100, 3.3e5), ARGON).condition().branches());
    assertEquals(
        List.of(Branch.LIQUID),
        only(sound(100, 3.3e5).phase(Phase.LIQUID), ARGON).condition().branches());
  }

  @Test
  void onlyValuesNearZeroAreScaledByMoreThanThemselves() {
    assertEquals(0.1 * 0.8 * 0.9, only(density(0.9, 0, 0.8), Fluid.REDUCED).scale(), 1e-15);
    assertEquals(0.5, only(density(0.9, -0.5, 0.8), Fluid.REDUCED).scale());
    assertEquals(
        0.1 / ARGON.criticalDensity().orElseThrow(),
        only(DataPoint.at(408).value(SECOND_VIRIAL_COEFFICIENT, 0), ARGON).scale(),
        1e-20);
    assertEquals(
        2e-4, only(DataPoint.at(95).value(SECOND_VIRIAL_COEFFICIENT, -2e-4), ARGON).scale());
  }

  @Test
  void pointsThatCannotBeScoredAreNamed() {
    List<DataSet> data =
        data(
            density(100, 1e6, 33000),
            density(298, 0, 0).line(7),
            density(100, 3e5, 9000).phase(Phase.TWO_PHASE).line(9));
    Selection selection = Selection.of(data, ARGON, List.of());
    assertEquals(1, selection.measurements().size());
    assertMentions("points line 7, points line 9", selection.warnings());
  }

  @Test
  void dataWithNothingToScoreSayWhatIsMissing() {
    List<DataSet> bare = data(DataPoint.at(100).value(PRESSURE, 3e5));
    assertMentions(
        "p_sat",
        assertThrows(InvalidInputException.class, () -> Selection.of(bare, ARGON, List.of())));
    List<DataSet> densities = data(density(100, 1e6, 33000));
    assertMentions(
        "no values of w at a known state. They hold rho",
        assertThrows(
            InvalidInputException.class,
            () -> Selection.of(densities, ARGON, List.of(SPEED_OF_SOUND))));
  }
}
