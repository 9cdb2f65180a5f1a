package org.isochor.app.cli;

import static org.isochor.app.cli.Run.ARGON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of the user's own columns and units. */
class InputAndUnitsTests {
  private static final String STATES = "id,T,p,Z\n007,300,1e5,-1.5\n=A1,x,1e5,\n";
  private static final String STATE = "state" + ARGON + "--input - --properties Z ";

  @Test
  void otherColumnsAreKeptInEveryFormatAndInFailedRows() {
    List<String> csv = Run.fed(STATES, STATE + "--format csv").exits(1).lines();
    assertEquals("id,input_Z,T (K),p (Pa),rho (mol/m3),phase,Z,warnings,error", csv.get(0));
    assertTrue(csv.get(1).startsWith("007,-1.5,300.0,"), csv.get(1));
    assertTrue(csv.get(2).startsWith("'=A1,,,"), csv.get(2));
    JsonNode rows = Run.fed(STATES, STATE + "--format json").json();
    assertEquals("{\"id\":\"007\",\"Z\":\"-1.5\"}", rows.at("/0/input").toString());
    assertEquals("=A1", rows.at("/1/input/id").asText());
    Run.fed(STATES, STATE).prints("id   input_Z        T", "007  -1.5     300.000");
  }

  @Test
  void aColumnThatIsSkippedKeepsTheFilesHeading() {
    Run.fed("T,p,rho\n300,1e5,40.1\n", STATE + "--columns T,p,- --format csv")
        .exits(0)
        .prints("input_rho,T (K)", "40.1,300.0");
  }

  @Test
  void aBareNumberBesideOtherUnitsIsWarnedOf() {
    Run.of("state" + ARGON + "T=300 rho=100 --mass").exits(0).says("'rho=100kg/m3'");
    Run.of("state" + ARGON + "T=200,300 p=1bar --units degC").says("T=200,300 is taken in K");
    assertEquals("", Run.of("state" + ARGON + "T=300 rho=100kg/m3 --mass").exits(0).err());
  }

  @Test
  void aBareDiameterThatCannotBeInMetresIsRefused() {
    Run.of("critical -m goin -f argon --set sigma=0.34").exits(2).says("metres");
    Run.of("critical -m goin -f argon --set sigma=3.4e-10").exits(0);
    Run.of("critical -m goin -f reduced --set sigma=1.1").exits(0);
  }

  @Test
  void plotsTakeUnits() {
    JsonNode si = Run.json("plot isochores" + ARGON + "rho=10mol/L --no-data");
    JsonNode old =
        Run.json("plot isochores" + ARGON + "rho=10mol/L --no-data --units degC,bar,g/L");
    assertEquals("T (degC)", old.get("x_label").asText());
    assertEquals("399.48 g/L", old.at("/series/0/name").asText());
    assertEquals(
        si.at("/series/0/x/3").asDouble() - 273.15, old.at("/series/0/x/3").asDouble(), 1e-6);
    assertEquals(si.at("/series/0/y/3").asDouble() * 10, old.at("/series/0/y/3").asDouble(), 1e-6);
    assertEquals(
        Run.json("plot virials" + ARGON).at("/series/0/y/0").asDouble() / 39.948,
        Run.json("plot virials" + ARGON + "--mass").at("/series/0/y/0").asDouble(),
        1e-6);
  }

  @Test
  void aFluidFileLendsItsFluidToOtherModelsUnderItsUsualName() {
    Path file = Path.of("../../shared/samples/coolprop/CarbonDioxide.json");
    assumeTrue(Files.exists(file), () -> file + " is absent: it is not part of the repository");
    JsonNode chart = Run.json("plot coexistence -m {} -m goin", file);
    assertEquals("Coexistence curve of carbon-dioxide", chart.get("title").asText());
    assertEquals("refitted", chart.at("/provenance/1/set").asText());
  }

  @Test
  void aModelThatComputesNoPointSaysWhy(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("hot.csv"), "T (K),p_sat (MPa)\n300,1\n");
    Run.of("compare" + ARGON + "--data {}", file)
        .prints("no point computed", "critical point")
        .says("Check the units");
  }

  @Test
  void askingToScoreEnthalpySaysWhyNot() {
    Run.of("compare" + ARGON + "--properties h").exits(2).says("arbitrary zero");
  }
}
