package org.isochor.api.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.Phase;
import org.junit.jupiter.api.Test;

class DataSetTests {

  @Test
  void theFingerprintThatSavedFitsHoldNeverChanges() {
    assertEquals("a1889b480bcbc060", fingerprint(point(100, 1e5), point(200, 2e5)));
  }

  @Test
  void theFingerprintIgnoresOrderAndNoiseButNotValues() {
    String original = fingerprint(point(100, 1e5), point(200, 2e5));
    assertEquals(original, fingerprint(point(200, 2e5 + 1e-9), point(100, 1e5)));
    assertNotEquals(original, fingerprint(point(100, 2e5), point(200, 1e5)));
  }

  @Test
  void transportPropertiesCountInTheFingerprintOnlyWhereTheyStandAlone() {
    DataPoint.Builder dense = point(100, 1e5).value(Quantity.DENSITY, 120);
    String original = fingerprint(dense);
    DataPoint.Builder viscous = point(200, 1e5).value(Quantity.VISCOSITY, 2e-5);
    assertEquals(original, fingerprint(dense.value(Quantity.VISCOSITY, 1e-5), viscous));
    assertNotEquals(
        fingerprint(viscous), fingerprint(point(200, 1e5).value(Quantity.VISCOSITY, 3e-5)));
  }

  @Test
  void aMixturesPointKnowsItsEquilibriumAndGivesFractionsInAnyOrder() {
    Fluid a = Fluid.builder("a", 0.01).build();
    Fluid b = Fluid.builder("b", 0.02).build();
    Mixture sample = Mixture.of(List.of(a, b)).byMole(1, 3);
    DataPoint bubble = point(100, 1).composition(Composition.LIQUID, sample).build();
    assertEquals(Optional.of(Equilibrium.VAPOUR_LIQUID), bubble.equilibrium());
    assertEquals(0.75, bubble.moleFractions(Composition.LIQUID, Mixture.of(List.of(b, a)))[0]);
    Mixture other = Mixture.of(List.of(a, Fluid.builder("c", 0.03).build()));
    assertThrows(
        InvalidInputException.class, () -> bubble.moleFractions(Composition.LIQUID, other));
    DataPoint.Builder overall = point(100, 1).composition(Composition.OVERALL, sample);
    assertEquals(Optional.empty(), overall.build().equilibrium());
    assertNotEquals(fingerprint(overall), fingerprint(overall.equilibrium(Equilibrium.CRITICAL)));
    assertThrows(InvalidInputException.class, point(1, 1).equilibrium(Equilibrium.CRITICAL)::build);
  }

  @Test
  void pointsAreEqualByWhatTheyHold() {
    DataPoint plain = point(100, 1).build();
    assertEquals(plain, point(100, 1).line(9).build());
    assertEquals(plain.hashCode(), point(100, 1).line(9).build().hashCode());
    assertNotEquals(plain, point(100, 2).build());
    assertNotEquals(plain, point(100, 1).uncertainty(Quantity.PRESSURE, 1).build());
    assertNotEquals(plain, point(100, 1).phase(Phase.LIQUID).build());
    assertNotEquals(
        point(100, 1).phase(Phase.LIQUID).build(), point(100, 1).saturated(Phase.LIQUID).build());
  }

  @Test
  void aSetPrintsItsSizeAndNotItsPoints() {
    DataSet set = DataSet.of("runs", List.of(point(100, 1).build(), point(200, 1).build()));
    assertEquals("runs (2 points)", set.toString());
    assertEquals("runs (1 point)", set.where(point -> point.temperature() > 150).toString());
  }

  @Test
  void refusesImpossiblePoints() {
    assertThrows(OutOfDomainException.class, () -> DataPoint.at(0));
    assertThrows(OutOfDomainException.class, () -> DataPoint.at(1).value(Quantity.TEMPERATURE, -1));
    assertThrows(InvalidInputException.class, () -> point(1, Double.NaN));
    assertThrows(InvalidInputException.class, () -> point(1, 1).saturated(Phase.TWO_PHASE));
    assertEquals(
        "The data point on line 4 has no rho",
        assertThrows(
                InvalidInputException.class,
                () -> point(1, 1).line(4).build().get(Quantity.DENSITY))
            .getMessage());
  }

  private static DataPoint.Builder point(double temperature, double pressure) {
    return DataPoint.at(temperature).value(Quantity.PRESSURE, pressure);
  }

  private static String fingerprint(DataPoint.Builder... points) {
    return DataSet.of("", Stream.of(points).map(DataPoint.Builder::build).toList()).fingerprint();
  }
}
