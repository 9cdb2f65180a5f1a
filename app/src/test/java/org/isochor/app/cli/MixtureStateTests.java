package org.isochor.app.cli;

import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MixtureStateTests {
  private static final String GAS = "methane:0.9,propane:0.1";
  private static final String STATE = "state -m peng-robinson -f " + GAS + " ";
  private static final BoundMixture BOUND = Run.ENGINE.bindMixture("peng-robinson", GAS);
  private static final MixtureState SPLIT = BOUND.state(TEMPERATURE, 200, PRESSURE, 3e6);

  private static double cell(Run csv, int line, String heading) {
    int column = List.of(csv.lines().get(0).split(",", -1)).indexOf(heading);
    return Double.parseDouble(csv.lines().get(line).split(",", -1)[column]);
  }

  @Test
  void jsonHasEachPhaseByRisingDensityEvenIfThereIsOne() {
    JsonNode rows = Run.json(STATE + "T=200,300K p=3MPa");
    assertEquals("two-phase", rows.get(0).get("phase").asText());
    assertEquals(2, rows.get(0).get("phases").size());
    for (int j = 0; j < 2; j++) {
      JsonNode printed = rows.get(0).get("phases").get(j);
      MixturePhase phase = SPLIT.phases().get(j);
      assertEquals(j == 0 ? "vapour" : "liquid", printed.get("phase").asText());
      assertEquals(phase.fraction(), printed.get("fraction").asDouble());
      assertEquals(phase.density(), printed.get("rho").asDouble());
      assertEquals(phase.get(Property.SPEED_OF_SOUND), printed.get("w").asDouble());
      assertEquals(phase.moleFractions()[1], printed.get("x").get("propane").asDouble());
      assertEquals(phase.lnPhi()[0], printed.get("ln_phi").get("methane").asDouble());
    }
    assertTrue(rows.get(0).get("w").isNull() && rows.get(0).get("absent").has("w"));
    assertEquals(1, rows.get(1).get("phases").size());
    assertEquals(1, rows.get(1).get("phases").get(0).get("fraction").asDouble());
  }

  @Test
  void derivativesPartialAndExcessPropertiesComeOnRequest() {
    assertFalse(Run.json(STATE + "T=200K p=3MPa").get(0).get("phases").get(1).has("gamma"));
    JsonNode printed =
        Run.json(STATE + "T=200K p=3MPa --properties all").get(0).get("phases").get(1);
    MixturePhase liquid = SPLIT.phases().get(1);
    assertEquals(liquid.activityCoefficients()[1], printed.at("/gamma/propane").asDouble());
    assertEquals(liquid.lnPhiByTemperature()[1], printed.at("/dln_phi_dT/propane").asDouble());
    assertEquals(liquid.lnPhiByPressure()[0], printed.at("/dln_phi_dp/methane").asDouble());
    assertEquals(
        liquid.lnPhiByAmounts()[1][1], printed.at("/dln_phi_dn/propane/propane").asDouble());
    assertEquals(liquid.partialMolarVolumes()[0], printed.at("/v_partial/methane").asDouble());
    assertEquals(
        liquid.partialMolar(Property.ENTROPY)[1], printed.at("/s_partial/propane").asDouble());
    assertEquals(liquid.excess(Property.ENTHALPY), printed.get("h_excess").asDouble());
    assertEquals(liquid.excessVolume(), printed.get("v_excess").asDouble());
  }

  @Test
  void unitsByMassTakeEachPhasesOwnMolarMass() {
    Run csv =
        Run.of(STATE + "T=200K p=3MPa --mass --format csv --properties h,h_partial,molar_mass")
            .exits(0);
    List<State> parts = List.of(SPLIT, SPLIT.phases().get(0), SPLIT.phases().get(1));
    for (int line = 1; line <= parts.size(); line++) {
      State part = parts.get(line - 1);
      assertEquals(part.get(Property.DENSITY, "kg/m3"), cell(csv, line, "rho (kg/m3)"), 1e-10);
      assertEquals(
          part.get(Property.DENSITY, "kg/m3") / part.density(),
          cell(csv, line, "molar_mass (kg/mol)"),
          1e-15);
    }
    double fromPartials =
        Stream.of("methane", "propane")
            .mapToDouble(
                name ->
                    cell(csv, 3, "mass_fraction_" + name + " (kg/kg)")
                        * cell(csv, 3, "h_partial_" + name + " (J/kg)"))
            .sum();
    assertEquals(cell(csv, 3, "h (J/kg)"), fromPartials, 1e-6);
  }

  @Test
  void tablesHaveALineForTheWholeAndOneForEachOfSeveralPhases() {
    List<String> parts =
        Run.of(STATE + "T=200,300K p=3MPa --format csv").lines().stream()
            .map(line -> line.split(",", -1)[0])
            .toList();
    assertEquals(List.of("part", "whole", "phase 1", "phase 2", "whole"), parts);
    assertEquals(3, Run.of(STATE + "T=200,300K p=3MPa --format csv --no-phases").lines().size());
    assertTrue(Run.of(STATE + "T=200K p=3MPa").out().matches("(?s).*two-phase +vapour +liquid.*"));
  }

  @Test
  void aPairWithNoParametersIsAnsweredWithOneWarningThatNamesIt() {
    Run run =
        Run.of("state -m van-der-waals -f argon:1,xenon:1 T=300:900:1K p=1bar --format json")
            .exits(0);
    String warning = "no binary parameters for argon + xenon, so kij = 0 is used";
    assertEquals(1, run.err().lines().filter(line -> line.contains(warning)).count(), run.err());
    assertEquals(1, run.lines().stream().filter(line -> line.contains(warning)).count());
    assertTrue(run.json().get(0).at("/provenance/pairs/0/source").isNull());
  }

  @Test
  void theMoreSpecificSettingWinsAndTheProvenanceShowsIt() {
    String line =
        "state -m goin -f methane:1,argon:1,nitrogen:1 T=300K p=1MPa --set kij.CH4.argon=0.01,kij=0.02,methane.sigma=0.37nm";
    JsonNode provenance = Run.json(line).get(0).get("provenance");
    assertEquals("corresponding states", provenance.get("mixing_rule").asText());
    assertEquals(0.01, provenance.at("/pairs/0/values/kij").asDouble());
    assertEquals(0.02, provenance.at("/pairs/1/values/kij").asDouble());
    assertEquals("set by the user", provenance.at("/pairs/1/source").asText());
    assertEquals(0.37e-9, provenance.at("/components/0/parameters/sigma").asDouble(), 1e-24);
    assertEquals("refitted", provenance.at("/components/1/set").asText());
    Run.of(line).prints("methane: set table-1, sigma = 3.7e-10 m", "methane + argon: kij = 0.01");
  }

  @Test
  void aFileGivesBinaryParametersAndSetOverridesIt(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("kij.csv"), "component,component,kij\npropane,CH4,0.03\n");
    String line = STATE + "T=200K p=3MPa --binary {}";
    JsonNode pair = Run.json(line, file).get(0).at("/provenance/pairs/0");
    assertEquals(0.03, pair.at("/values/kij").asDouble());
    assertTrue(pair.get("source").asText().contains("kij.csv"), pair::toString);
    assertEquals(
        0.01,
        Run.json(line + " --set kij=0.01", file)
            .get(0)
            .at("/provenance/pairs/0/values/kij")
            .asDouble());
    Run.of("state -m goin -f argon T=200K p=3MPa --binary {}", file)
        .exits(2)
        .says("--binary needs");
  }

  @Test
  void aComponentMayHaveItsOwnModel() {
    String rest = " -f " + GAS + " T=300K p=3MPa";
    ModelChoice mixed =
        Run.ENGINE.model("peng-robinson").forComponent("propane", Run.ENGINE.model("goin"));
    assertEquals(
        Run.ENGINE
            .bindMixture(mixed, BOUND.substance())
            .state(TEMPERATURE, 300, PRESSURE, 3e6)
            .density(),
        Run.json("state -m peng-robinson,propane=goin" + rest).get(0).get("rho").asDouble());
    Run.of("state -m peng-robinson,propane=goin" + rest)
        .prints("corresponding states", "propane: goin");
    Run.of("state -m peng-robinson,argon=goin" + rest).exits(2).says("'argon' is not a component");
    Run.of("state -m propane=goin" + rest).exits(2).says("other components first");
  }

  @Test
  void theReferenceStateAndTheBranchApply() {
    String zero = " --reference T=300K,p=1bar,h=5,s=7";
    assertEquals(7, Run.json(STATE + "T=300K p=1bar" + zero).get(0).get("s").asDouble(), 1e-9);
    JsonNode rows =
        Run.fed(
                "methane\n0.2\n0.7\n",
                "state -m peng-robinson -f methane,propane T=300K p=1bar --input - --format json"
                    + zero)
            .json();
    assertEquals(2, rows.size());
    rows.forEach(row -> assertEquals(5, row.get("h").asDouble(), 1e-6));
    JsonNode forced = Run.json(STATE + "T=200K p=1MPa --phase vapour").get(0);
    assertEquals(1, forced.get("phases").size());
    assertTrue(forced.get("warnings").toString().contains("taken as one phase"));
  }

  @Test
  void aModelThatCannotMixSaysWhy() {
    Run.of("state -m hole-gas -f argon:1,methane:1 T=300K p=1bar")
        .exits(1)
        .says("cannot describe mixtures", "no ideal-gas limit");
    Run.of("models hole-gas").prints("It cannot describe mixtures");
  }

  @ParameterizedTest
  @ValueSource(strings = {"virial -m goin", "curve boyle -m goin", "analyse goin-improvement"})
  void commandsForPureFluidsSaySo(String command) {
    Run.of(command + " -f methane,argon")
        .exits(2)
        .says("methane + argon is a mixture", "only a pure fluid");
  }

  @Test
  void modelsTellsHowAModelMixes() {
    Run.of("models goin").prints("Mixing: corresponding states", "kij");
    assertEquals(BOUND.mixingRule(), Run.json("models peng-robinson").at("/mixing/rule").asText());
    Run.of("models goin -f methane,argon --set kij=0.03 --format csv")
        .prints("methane,argon,kij,0.03,set by the user");
    List<String> able = Run.json("models -f methane,argon").findValuesAsText("id");
    assertTrue(able.contains("goin") && !able.contains("hole-gas"), able::toString);
  }
}
