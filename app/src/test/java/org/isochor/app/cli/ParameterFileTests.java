package org.isochor.app.cli;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.app.cli.Run.ENGINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isochor.api.model.ModelChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of FeOs and Clapeyron.jl with invented substances. */
class ParameterFileTests {
  private static final String GAS = " T=600K p=1bar";
  private static final String SEGMENT = "'m': 2, 'sigma': 3.5, 'epsilon_k': 200";
  private static final String LIKE =
      """
      species,Mw,segment,sigma,epsilon,n_H,n_e,source
      "n,n-oil~|~grease",80,2,3,200,0,1,
      spirit,40,1.5,4,180,1,1,a paper
      brine,20,1,2.8,300,2,2,
      """;
  private static final String BONDS =
      """
      species1,site1,species2,site2,epsilon_assoc,bondvol
      spirit,H,spirit,e,2500,0.03
      brine,e,brine,H,2000,0.04
      """;

  @TempDir Path folder;

  private Path json(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  private Path feos(String fields) throws IOException {
    return json(
        "pure.json",
        "[{'identifier': {'name': '2,3-oil', 'cas': '1-11-1'}, 'molarweight': 80, %s}, {'identifier': {'name': 'marsh gas', 'cas': '74-82-8'}, 'molarweight': 16.031, %s}]"
            .formatted(fields, SEGMENT));
  }

  private Path table(String name, String title, String text) throws IOException {
    return Files.writeString(
        folder.resolve(name), "Clapeyron Database File,,\n" + title + " Parameters,,\n" + text);
  }

  private Path clapeyron(String moreBonds) throws IOException {
    table("own_assoc.csv", "PCSAFT Assoc", BONDS + moreBonds);
    return table("own_like.csv", "PCSAFT Like", LIKE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        SEGMENT
            + ", 'mu': 2, 'association_sites': [{'na': 1, 'nb': 2, 'kappa_ab': 0.03, 'epsilon_k_ab': 2000}]",
        "'model_record': {"
            + SEGMENT
            + ", 'mu': 2, 'na': 1, 'nb': 2, 'kappa_ab': 0.03, 'epsilon_k_ab': 2000}"
      })
  void aRecordOfFeosIsTheSameAsItsValuesSetByHand(String fields) throws IOException {
    String set =
        "m=2,sigma=0.35nm,epsilon=200,mu=2debye,donors=1,acceptors=2,kappa_AB=0.03,epsilon_AB=2000";
    String state = " T=600K rho=3000";
    double byHand =
        Run.json("state -m pc-saft -f argon --set " + set + state).at("/0/p").asDouble();
    Path file = feos(fields);
    for (String name : new String[] {"2,3-oil", "1-11-1"}) {
      assertEquals(
          byHand,
          Run.json("state -m {} -f {}" + state, file, name).at("/0/p").asDouble(),
          1e-12 * byHand);
    }
    assertEquals(0.08, ENGINE.bind(file.toString(), "2,3-oil").molarMass(), 1e-15);
  }

  @Test
  void aBundledFluidIsKnownByItsCasNumberAndKeepsItsIdealGas() throws IOException {
    Run.of("state -m {} -f {} --properties cp" + GAS, feos(SEGMENT), "marsh gas")
        .exits(0)
        .prints("methane", "cp")
        .says("not the file's 16.031");
  }

  @Test
  void aFluidThatTheFileLacksDoesNotFallBackOnTheShippedSet() throws IOException {
    Run.of("state -m {} -f argon" + GAS, feos(SEGMENT))
        .exits(2)
        .says("does not give m, sigma, epsilon_k for argon");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'z': 1 | no place for its field z",
        "'permittivity_record': {} | no place for its field permittivity_record",
        "'association_sites': [{'nc': 1, 'kappa_ab': 0.1, 'epsilon_k_ab': 900}] | its field nc",
        "'association_sites': [{'na': 1}, {'nb': 1}] | several kinds of association site",
        "'kappa_ab': 0.1, 'epsilon_k_ab': 900 | no site counts"
      })
  void aFieldThatWouldChangeTheEquationIsAnErrorForThatSubstanceAlone(String field, String cause)
      throws IOException {
    Path file = feos(SEGMENT + ", " + field);
    Run.of("state -m {} -f 2,3-oil" + GAS, file).exits(2).says(cause);
    Run.of("state -m {} -f methane" + GAS, file).exits(0);
  }

  @Test
  void aFieldForAnotherPropertyIsNoted() throws IOException {
    Run.of("state -m {} -f 2,3-oil" + GAS, feos(SEGMENT + ", 'viscosity': [1, 2, 3, 4]"))
        .exits(0)
        .says("its field viscosity is not used");
  }

  @Test
  void aFileOfPairsIsJoinedByAPlusSign() throws IOException {
    Path pairs =
        json(
            "pairs.json",
            "[{'id1': {'cas': '74-82-8'}, 'id2': {'name': '2,3-oil'}, 'k_ij': 0.07}]");
    String both = feos(SEGMENT) + "+pairs.json";
    assertEquals(
        0.07, ENGINE.bindMixture(both, "2,3-oil,methane").binarySet(0, 1).values().get("kij"));
    Run.of("state -m {} -f 2,3-oil:1,methane:1" + GAS, both)
        .exits(0)
        .prints("set pure.json+pairs.json");
    Run.of("state -m {} -f methane" + GAS, pairs).exits(2).says("PURE+pairs.json");
  }

  @Test
  void theShippedPairsAreNotUsedWithOtherPureValues() throws IOException {
    Path file =
        table(
            "own.csv",
            "PCSAFT Like",
            "species,segment,sigma,epsilon\nmethane,1,3.7,150\nbutane,2.3,3.7,220\n");
    assertEquals(
        0,
        ENGINE.bindMixture(file.toString(), "methane,butane").binarySet(0, 1).values().get("kij"));
  }

  @Test
  void norAreTheyWhereOneComponentTakesItsValuesFromAFile() throws IOException {
    ModelChoice model = ENGINE.model("pc-saft");
    for (String pair : List.of("methane,butane", "butane,methane")) {
      assertNotEquals(0, kij(model, pair));
      assertEquals(
          0, kij(model.forComponent("methane", ENGINE.model(feos(SEGMENT).toString())), pair));
    }
  }

  private static double kij(ModelChoice model, String pair) {
    return ENGINE.bindMixture(model, ENGINE.mixture(pair)).binarySet(0, 1).values().get("kij");
  }

  @Test
  void aPluginsSubstanceInAFileGoesByAnySpellingAndSoDoesItsSavedFit() throws IOException {
    Path file =
        json(
            "ester.json",
            "[{'identifier': {'name': 'methyl butanoate', 'cas': '623-42-7'}, 'molarweight': 102, %s}]"
                .formatted(SEGMENT));
    var bound = ENGINE.bind(file.toString(), "methyl butanoate");
    Path saved = folder.resolve("saved.json");
    ENGINE.save(bound, saved);
    double pressure = bound.state(TEMPERATURE, 900, DENSITY, 3000).pressure();
    String state = "state T=900K rho=3000 --properties p -m {}";
    assertEquals(pressure, Run.json(state, saved).at("/0/p").asDouble());
    for (String name : List.of("methyl butanoate", "methyl-butanoate", "623-42-7")) {
      for (Path model : List.of(file, saved)) {
        assertEquals(pressure, Run.json(state + " -f {}", model, name).at("/0/p").asDouble());
      }
    }
  }

  /** Clapeyron.jl multiplies the volume by the cube of the mean diameter. */
  @Test
  void aCrossBondOfClapeyronIsConverted() throws IOException {
    Path like = clapeyron("grease,e,spirit,H,1500,0.02\n");
    Map<String, Double> pair =
        ENGINE.bindMixture(like.toString(), "n,n-oil,spirit").binarySet(0, 1).values();
    assertEquals(1500, pair.get("epsilon_AB_ij"));
    assertEquals(0.02 * 3.5 * 3.5 * 3.5, pair.get("kappa_AB_ij") * Math.pow(3 * 4, 1.5), 1e-14);
  }

  @Test
  void asInClapeyronNoCombiningRuleAppliesAndANoteSaysSo() throws IOException {
    String line = "state -m {} -f spirit:1,brine:1 T=900K rho=5000 --format json";
    Run apart =
        Run.of(line, clapeyron(""))
            .exits(0)
            .says("own_assoc.csv beside it", "do not associate with each other");
    double bonded =
        Run.of(line + " --set no_combining=0", clapeyron("")).json().at("/0/p").asDouble();
    assertFalse(bonded >= apart.json().at("/0/p").asDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "spirit,H,brine,e,1500,0.02 | two directions of bonding differ",
        "spirit,H,spirit,H,1500,0.02 | bonds the sites H and H",
        "spirit,H,spirit,e,2400,0.03 | epsilon_assoc as both 2500.0 and 2400.0",
        "spirit,H,spirit,e,2500,O.03 | line 6 has 'O.03' for bondvol"
      })
  void bondsThatTheModelCannotHoldAreRefused(String row, String cause) throws IOException {
    Run.of("state -m {} -f spirit:1,brine:1" + GAS, clapeyron(row + "\n")).exits(2).says(cause);
  }

  @Test
  void sitesWithoutTheirTableAreNoted() throws IOException {
    Run.of("state -m {} -f spirit" + GAS, table("own.csv", "PCSAFT Like", LIKE))
        .exits(0)
        .says("no association table bonds them");
  }

  @Test
  void theTableOfAnotherModelIsReadOnlyOnRequest() throws IOException {
    Path simplified = table("sPCSAFT_like.csv", "PCSAFT Like", LIKE);
    Run.of("state -m {} -f grease" + GAS, simplified)
        .exits(2)
        .says("is for sPCSAFT", "pc-saft+sPCSAFT_like.csv");
    Run.of("state -m {} -f grease" + GAS, "pc-saft+" + simplified)
        .exits(0)
        .says("read as a table of PCSAFT");
  }

  @Test
  void criticalConstantsServeACubic() throws IOException {
    Path critical =
        table(
            "critical.csv",
            "Critical Single",
            "species,Tc,Pc,acentricfactor\noil,500,3e6,0.3\nargon,160,5e6,0\n");
    table("mass.csv", "Molar Masses Single", "species,Mw\noil,80\n");
    Run.of("critical -m {} -f argon", critical).exits(2).says("does not say which model");
    String cubic = "peng-robinson+" + critical;
    assertEquals(160, ENGINE.bind(cubic, "argon").criticalPoint().temperature(), 1e-9);
    Run.of("critical -m {} -f oil", cubic).exits(2).says("no molar mass");
    assertEquals(3e6, ENGINE.bind(cubic + "+mass.csv", "oil").criticalPoint().pressure(), 1e-3);
  }

  @Test
  void aSubstanceOfAFileCanBeSavedAndOpenedWithoutIt() throws IOException {
    var bound = ENGINE.bind(clapeyron("").toString(), "spirit");
    Path saved = folder.resolve("saved.json");
    ENGINE.save(bound, saved);
    assertEquals(
        bound.state(TEMPERATURE, 900, DENSITY, 3000).pressure(),
        Run.json("state -m {} T=900K rho=3000 --properties p", saved).at("/0/p").asDouble());
  }
}
