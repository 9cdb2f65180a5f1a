package org.isochor.app.cli;

import static org.isochor.app.cli.Run.ENGINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isochor.api.thermo.BoundMixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Saved fits, bundled values and the default model, where one meets another. */
class CombinedFeatureTests {
  private static final String LIQUID = " T=300K p=100bar --properties rho";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "pc-saft, methane, ethane, m, 1.7",
    "peng-robinson, methane, ethane, Tc, 310",
    "../docs/examples/cpa.eos, water, ethanol, c1, 0.75"
  })
  void aComponentsSavedFitMixesByItsModelsOwnRuleAndWithoutTheBundledKij(
      String model, String other, String fluid, String name, double value) {
    Path saved = folder.resolve("fit.json");
    ENGINE.save(ENGINE.bind(ENGINE.model(model).with(name, value), ENGINE.fluid(fluid)), saved);
    for (String mixture :
        new String[] {other + ":0.1," + fluid + ":0.9", fluid + ":0.9," + other + ":0.1"}) {
      String state = "state -f " + mixture + LIQUID + " -m ";
      double expected =
          Run.json(state + model + " --set kij=0," + fluid + "." + name + "=" + value)
              .at("/0/rho")
              .asDouble();
      String pair = model.endsWith(".eos") ? " --set kij=0" : "";
      assertEquals(
          expected,
          Run.json(state + "{}" + pair, model + "," + fluid + "=" + saved).at("/0/rho").asDouble(),
          1e-9 * expected);
    }
  }

  @Test
  void aFitOfAPairMayStartFromAComponentsFitAndMarksTheBundledKijThatItOutdates() {
    Path pure = folder.resolve("pure.json");
    Path pair = folder.resolve("pair.json");
    ENGINE.save(ENGINE.bind(ENGINE.model("pc-saft").with("m", 1.62), ENGINE.fluid("ethane")), pure);
    String fit = "fit -f methane,ethane --folds 0 --free kij --out {} -m {}";
    Run.of(fit + " --set ethane.m=1.62", pair, "pc-saft").exits(0);
    BoundMixture gas = ENGINE.bindMixture(pair.toString(), "methane,ethane,butane");
    assertFalse(gas.binarySet(0, 2).source().contains("other pure parameters"));
    assertTrue(gas.binarySet(1, 2).source().contains("other pure parameters"));
    Run.of(fit, pair, "pc-saft,ethane=" + pure).exits(0);
    assertEquals(
        gas.binarySet(0, 1).values().get("kij"),
        ENGINE.bindMixture(pair.toString(), "ethane,methane").binarySet(0, 1).values().get("kij"),
        1e-6);
  }

  @Test
  void aBundledKijBesideAChangedPureParameterIsWarnedOf() {
    Run.of("state -m pc-saft -f methane:0.1,ethane:0.9 --set ethane.m=1.7" + LIQUID)
        .exits(0)
        .says("fitted with other values of the pure parameters");
  }

  @Test
  void cpaSaysWhereItHasNoAssociation() {
    Run.of("state -m cpa -f ammonia" + LIQUID).exits(0).says("no association");
    Run.of("state -m cpa -f ammonia:0.5,water:0.5" + LIQUID).prints("ammonia: set no-association");
    assertEquals(0, Run.json("state -m cpa -f water" + LIQUID).at("/0/warnings").size());
  }

  @Test
  void anErrorOfTheDefaultModelPointsToTheOption() {
    Run.of("fit -f methane,ethane --free kij").exits(2).says("Name another with -m");
  }

  @Test
  void criticalConstantsAboveTieLinesArePassedOver() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("paper.csv"),
            """
            component,Tc (K),Pc (MPa)
            methane,190.56,4.599
            ethane,305.32,4.872

            T (K),p (MPa),x_methane,y_methane
            280,4.0,0.1,0.25
            """);
    assertEquals(
        4e6,
        Run.json("compare -f ethane,methane -m peng-robinson --deviations --data {}", file)
            .at("/results/0/deviations/0/measured")
            .asDouble());
  }
}
