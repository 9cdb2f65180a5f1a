package org.isochor.app.study;

import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.MixturePhase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files of FeOs and Clapeyron.jl, held to values from those programs' own tests. */
class ParameterSampleTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  /** The tolerance of Clapeyron.jl's tests. */
  private static final double TOLERANCE = 1e-6;

  private static String files(String names) {
    Path folder = Path.of("../../shared/samples/parameters");
    assumeTrue(Files.exists(folder), "other projects' parameter files are not shipped");
    return folder + "/" + names;
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, TOLERANCE * expected);
  }

  @ParameterizedTest
  @CsvSource({
    "feos/esper2023.json, pc-saft, 1842",
    "feos/gross2001.json, pc-saft, 78",
    "feos/gross2002.json+gross2002_binary.json, pc-saft, 18",
    "feos/gross2005_literature.json, pc-saft, 6",
    "feos/gross2006.json, pc-saft, 24",
    "feos/lafitte2013.json, saft-vr-mie, 27"
  })
  void everyRecordOfFeosCanBeBoundByItsName(String names, String id, int records) {
    ModelChoice model = ENGINE.model(files(names));
    List<Fluid> fluids = model.source().orElseThrow().fluids();
    PropertyEngine knowing = ENGINE.withFluids(fluids);
    assertEquals(id, model.model().id());
    assertEquals(records, fluids.size());
    for (Fluid fluid : fluids) {
      assertTrue(
          knowing.bind(model, (Fluid) knowing.substance(fluid.name())).densityLimit(300) > 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PCSAFT_like.csv, 533.1324329774004, 7972.550405922014",
    "CPA_like.csv+critical.csv, 539.218257256262, 7923.883649594267"
  })
  void ethanolHasClapeyronsCriticalPointAndVapourPressure(String names, double tc, double p) {
    var ethanol = ENGINE.bind(files("clapeyron/" + names), "ethanol");
    assertClose(tc, ethanol.criticalPoint().temperature());
    assertClose(p, ethanol.saturationAtTemperature(298.15).pressure());
  }

  @Test
  void threePhasesAreClapeyrons() {
    List<MixturePhase> phases =
        ENGINE
            .bindMixture(
                files("clapeyron/PCSAFT_like.csv"), "water:0.333,cyclohexane:0.333,propane:0.334")
            .state(TEMPERATURE, 298.15, PRESSURE, 1e5)
            .phases();
    assertClose(0.36083042063312176, phases.get(0).fraction());
    assertClose(0.3210013599067329, phases.get(1).fraction());
  }

  @Test
  void theCriticalTableGivesClapeyronsFlash() {
    String model = "peng-robinson+" + files("clapeyron/critical.csv");
    var state =
        ENGINE
            .bindMixture(model, "isobutane:1,butane:1,pentane:1,hexane:1")
            .state(TEMPERATURE, 284.4, PRESSURE, 1e5);
    assertClose(0.10143251127265665, state.phases().get(0).fraction());
  }
}
