package org.isochor.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways to give a mixture: typed, in a file of components, and in the columns of states. */
class MixtureInputTests {
  private static final String STATE = "state -m peng-robinson ";
  private static final String OPEN = STATE + "-f methane,ethane --input - --format json";
  private static final double METHANE = Run.ENGINE.fluid("methane").molarMass();
  private static final double ETHANE = Run.ENGINE.fluid("ethane").molarMass();

  /** The mole fraction of methane at 80 % by mass. */
  private static final double BY_MASS = 0.8 / METHANE / (0.8 / METHANE + 0.2 / ETHANE);

  @TempDir Path folder;

  private static double methane(JsonNode row) {
    return row.get("x").get("methane").asDouble();
  }

  private Path file(String text) throws IOException {
    return Files.writeString(
        folder.resolve("gas.csv"), text.replace("\\n", "\n").replace("\\t", "\t"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "methane:0.8,ethane:0.2",
        "CH4:80,C2:20",
        "ethane:20%,methane:80%",
        "methane: 80 mol%, ethane: 20 mol%"
      })
  void amountsThatMakeAWholeNeedNoNote(String mixture) {
    Run run = Run.of(STATE + "-f {} --set kij=0 T=300 p=1e6 --format json", mixture).exits(0);
    assertEquals(0.8, methane(run.json().get(0)), 1e-15);
    assertEquals("", run.err());
  }

  @Test
  void otherAmountsAreNormalisedWithANote() {
    Run run =
        Run.of(STATE + "-f methane:4,ethane:1 T=300 p=1e6 --format json")
            .says("sum to 5, and were normalised");
    assertEquals(0.8, methane(run.json().get(0)), 1e-15);
  }

  @Test
  void massIsNotTakenForMolesAndTheOutputStatesTheBasis() {
    String r454b = STATE + "-f r32:68.9,r1234yf:31.1 T=300K p=1bar";
    Run.of(r454b).exits(0).prints("0.689 r32 + 0.311 r1234yf by mole");
    Run.of(r454b + " --basis mass")
        .exits(0)
        .prints("0.689 r32 + 0.311 r1234yf by mass", "0.829248 r32 + 0.170752 r1234yf by mole");
    Run.of(r454b + " --basis mass --format csv")
        .prints("x_r32 (mol/mol)", "mass_fraction_r32 (kg/kg)");
    JsonNode provenance =
        Run.json(STATE + "-f r32:68.9wt%,r1234yf:31.1wt% T=300K p=1bar").get(0).get("provenance");
    assertEquals("mass", provenance.get("basis").asText());
    assertEquals(0.689, provenance.get("mass_fraction").get("r32").asDouble(), 1e-15);
    assertEquals(0.829248, provenance.get("x").get("r32").asDouble(), 1e-6);
  }

  @Test
  void namesMayHoldCommasAndAComponentMayBeDefined() {
    Mixture mixture =
        Run.ENGINE.mixture(
            "1,1-difluoroethane:1,1,1,1,2-tetrafluoroethane:2,[name=cut,Tc=500K,pc=3MPa,omega=0.3,M=100g/mol]:1");
    assertEquals("r152a + r134a + cut", mixture.name());
    assertArrayEquals(new double[] {0.25, 0.5, 0.25}, mixture.moleFractions());
    assertEquals("propane + oxygen", Run.ENGINE.substance("C3H8,O2").name());
    assertEquals("r134a + r152a", Run.ENGINE.substance("R134a,1,1-difluoroethane").name());
  }

  @Test
  void whatNamedAPureFluidStillDoes() {
    for (Fluid fluid : Run.ENGINE.fluids()) {
      Stream.concat(Stream.of(fluid.name()), fluid.aliases().stream())
          .forEach(name -> assertSame(fluid, Run.ENGINE.substance(name), name));
    }
    assertEquals("custom", Run.ENGINE.substance("Tc=150K,pc=4.8MPa,omega=0,M=40g/mol").name());
    assertEquals(
        Run.of(STATE + "-f methane T=300 p=1e6"), Run.of(STATE + "-f methane:1 T=300 p=1e6"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          methane:-0.1,ethane:1.1                  | amount of methane must be finite and 0 or more
          methane:0                                | above 0
          methane:0,ethane:0                       | sum above 0
          methane:0.5,CH4:0.5                      | methane is listed twice
          methane:0,9,ethane:0,1                   | write decimal points
          methane:0,1,butene:2                     | write decimal points
          methane+ethane                           | Commas part
          C1:1,C2:1 --properties lnphi             | Did you mean: ln_phi
          methane=0.9,ethane=0.1                   | follows a colon
          methane:0.9,ethane                       | for every component
          methane:0.9,                             | empty component
          methane:90,ethane:10%                    | same unit
          methane:90vol%,ethane:10vol%             | by volume
          methane:9mol%,ethane:1mol% --basis mass  | one basis
          methane:most,ethane:1                    | must be a number
          methane:1,ethan:1                        | Did you mean: ethane
          methane,ethane                           | needs the amount of each component
          methane:1,reduced:1                      | cannot be a component
          missing.csv                              | no such file
          methane --set kij=0                      | is for a mixture
          methane --properties gamma               | is a property of a mixture
          C1:1,C2:1 --set kij.methane.argon=0      | 'argon' is not a component
          """)
  void aBadMixtureIsNamed(String words, String message) {
    Run.of(STATE + "T=300 p=1e6 -f " + words).exits(2).says(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "methane,0.8\\nethane,0.2",
        "\ufeffComponent;mol %\\nMethane;80,0\\nEthane;20,0\\nTotal;100",
        "# An analysis\\nSample 7\\nname\\tx\\nC1\\t80 %\\nC2\\t20 %",
        "mole fraction,component,M\\n0.8,methane,16\\n0.2,ethane,30",
        "component,mass%,mol%\\nmethane,68,80\\nethane,32,20",
        "methane   0.8\\nethane    0.2"
      })
  void aFileOfComponentsIsReadAsPeopleWriteIt(String text) throws IOException {
    assertEquals(0.8, methane(Run.json(STATE + "-f {} T=300 p=1e6", file(text)).get(0)), 1e-15);
  }

  @Test
  void aRowDefinesItsOwnComponent() throws IOException {
    Path gas =
        file(
            "name,mass fraction,Tc (degC),pc / bar,omega,M (g/mol),cp0 (kJ/(kg K))\\nmethane,0.8\\nC7+,0.2,300,25,0.4,120,2");
    Fluid cut = Run.ENGINE.mixture(gas.toString()).components().get(1);
    assertEquals(573.15, cut.criticalTemperature().orElseThrow(), 1e-12);
    assertEquals(25e5, cut.criticalPressure().orElseThrow());
    JsonNode row = Run.json(STATE + "-f {} T=600 p=1Pa", gas).get(0);
    assertEquals(0.8 / METHANE / (0.8 / METHANE + 0.2 / 0.12), methane(row), 1e-15);
    double methaneAlone = Run.json(STATE + "-f methane T=600 p=1Pa").get(0).get("cp").asDouble();
    assertEquals(
        methane(row) * methaneAlone + (1 - methane(row)) * 240, row.get("cp").asDouble(), 1e-4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          methane,0,8\\nethane,0,2                              | line 1: it has 3 cells
          name,x\\nmethane,0.8\\nethane,                        | line 3: the amount must be a number
          name,flow\\nmethane,8\\nethane,2                      | known as the amount
          name,x,Tc,pc (bar)\\nmethane,1\\ncut,1,500,20         | Tc needs its unit
          name,x,Tc (K)\\nmethane,1\\ncut,1,500                 | lacks pc, omega, M
          name,x\\nmethane,0.9\\nC7,0.1                         | line 3: Unknown fluid 'C7'
          name,x                                                | lists no components
          """)
  void aBadFileOfComponentsIsNamed(String text, String message) throws IOException {
    Run.of(STATE + "-f {} T=300 p=1e6", file(text)).exits(2).says("gas.csv", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x_methane,x_ethane                      | 0.8,0.2 | false
          ethane,methane                          | 20,80   | false
          z(CH4)                                  | 0.8     | false
          methane (mol%)                          | 80      | false
          mole fraction C2                        | 0.2     | false
          y_methane                               | 80%     | false
          w_methane                               | 0.8     | true
          methane [wt %],ethane [wt %]            | 80,20   | true
          methane (kg),ethane (g)                 | 0.8,200 | true
          x_methane (kg/kg)                       | 0.8     | true
          """)
  void columnsGiveTheComposition(String headings, String cells, boolean byMass) {
    double expected = byMass ? BY_MASS : 0.8;
    JsonNode row =
        Run.fed("id,T," + headings + ",p\nA,300," + cells + ",1e6\n", OPEN).exits(0).json().get(0);
    assertEquals(expected, methane(row), 1e-15);
    assertEquals("{\"id\":\"A\"}", row.get("input").toString());
    assertEquals(
        expected,
        methane(
            Run.fed(headings + "\n" + cells + "\n", OPEN + " T=300 p=1e6").exits(0).json().get(0)),
        1e-15);
  }

  @Test
  void valuesByMassTakeEachRowsOwnMolarMass() {
    JsonNode read =
        Run.fed("T;rho (kg/m3);methane\n300;2,5;0,8\n300;2,5;0\n", OPEN + " --basis mass")
            .exits(0)
            .json();
    JsonNode typed =
        Run.fed("T,methane\n300,0.8\n300,0\n", OPEN + " --basis mass rho=2.5kg/m3").exits(0).json();
    for (JsonNode rows : List.of(read, typed)) {
      assertEquals(2.5 * (0.8 / METHANE + 0.2 / ETHANE), rows.get(0).get("rho").asDouble(), 1e-10);
      assertEquals(2.5 / ETHANE, rows.get(1).get("rho").asDouble(), 1e-10);
    }
  }

  @Test
  void aBadRowIsNamedAndTheOthersAreComputed() {
    Run run =
        Run.fed(
                "T,p,methane,ethane,argon\n300,1e6,-1,2,0\n300,1e6,,1,0\n300,1e6,1,1,1\n300,1e6,3,1,0\n",
                OPEN)
            .exits(1)
            .says(
                "line 2: The amount of methane",
                "line 3: column 'methane' is empty",
                "line 4: the row has 'argon'",
                "were normalised");
    assertEquals(0.75, methane(run.json().get(3)));
    Run.fed("T,p,methane\n300,1e6,80\n", OPEN).exits(1).says("If they are in percent");
  }

  @Test
  void whatMayBeACompositionIsNeverPassedOverInSilence() {
    for (String heading : List.of("x1", "x", "x_methan", "mole fraction", "methane flow")) {
      String text = "T,p," + heading + "\n300,1e6,0.5\n";
      String doubt = "'" + heading + "' may hold a composition";
      Run.fed(text, OPEN).exits(2).says(doubt);
      Run.fed(text, STATE + "-f methane:1,ethane:1 --input -").exits(0).says(doubt);
      Run.fed(text, STATE + "-f methane --input -").exits(0).says(doubt);
    }
    Run.fed("T,p,x_methane,y_methane\n300,1e6,0.1,0.2\n", OPEN)
        .exits(2)
        .says("liquid, x, and of a vapour, y");
    Run.fed("T,p,methane,CH4\n300,1e6,0.1,0.2\n", OPEN).exits(2).says("both hold");
    Run.fed("T,p,methane (mol%),ethane (wt%)\n300,1e6,1,2\n", OPEN).exits(2).says("one basis");
    Run.fed("T,p,methane\n300,1e6,0.1\n", STATE + "-f C1,C2,C3 --input -")
        .exits(2)
        .says("no amount of ethane, propane");
  }
}
