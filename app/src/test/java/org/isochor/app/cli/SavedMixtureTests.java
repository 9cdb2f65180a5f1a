package org.isochor.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Bound;
import org.isochor.api.thermo.BoundMixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mixture's saved fit, as a model for other commands. */
class SavedMixtureTests {
  private static final String DATA = " --data ../docs/examples/tie-lines.csv --folds 0 ";
  private static final String STATE = " T=280K p=20MPa --properties h";
  private static final String FIXTURE = "src/test/resources/version-2/mixture-fit.json";

  @TempDir Path folder;

  private Path fit(String options) {
    Path file = folder.resolve("fit.json");
    Run.of("fit " + options + DATA + "--out {}", file).exits(0);
    return file;
  }

  private static double density(Object model, String rest) {
    return Run.json("state -m {} " + rest + STATE, model).findValue("rho").asDouble();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "peng-robinson | kij,kij_T | ''",
        "pc-saft | kij,propane.epsilon | methane.sigma=0.371nm,",
        "reference | betaT,gammaT | ''",
        "goin:refitted | kij,epsilon | ''",
        "soave-redlich-kwong,propane=pc-saft | kij,propane.sigma | ''"
      })
  void meansItsValuesInEitherOrderAndAmongMoreComponents(String model, String free, String given) {
    Path file = folder.resolve("fit.json");
    String set = given.isEmpty() ? "" : " --set " + given.replaceFirst(",$", "");
    JsonNode parameters =
        Run.json(
                "fit -m " + model + " -f methane,propane --free " + free + set + DATA + "--out {}",
                file)
            .get("parameters");
    StringJoiner values = new StringJoiner(",", " --set " + given, "");
    parameters
        .properties()
        .forEach(
            each ->
                values.add(
                    each.getKey()
                        + (each.getKey().contains(".") ? "=" : ".methane.propane=")
                        + each.getValue().get("value").asDouble()));
    for (String fluid :
        List.of("methane:3,propane:7", "propane:7,methane:3", "ethane:2,C3:5,CH4:3")) {
      double expected = density(model, "-f " + fluid + values);
      assertEquals(expected, density(file, "-f " + fluid), 1e-11 * expected, fluid);
    }
  }

  @Test
  void aKijThatIsSetAloneDropsTheSavedSlopeWhichWarnsOutsideItsData() {
    Path file = fit("-m peng-robinson -f methane,propane --free kij,kij_T");
    String constant = "-f methane:3,propane:7 --set kij=0.01";
    assertEquals(density("peng-robinson", constant), density(file, constant), 1e-7);
    Run.of("state -m {} -f methane:3,propane:7 T=500K p=1MPa", file)
        .exits(0)
        .says("is extrapolated");
  }

  @Test
  void aFormulaIsCarriedInTheFile() throws IOException {
    Path formula = Files.copy(Path.of("../docs/examples/twu.eos"), folder.resolve("a.eos"));
    Path file = fit("-m " + formula + " -f methane,propane --free kij,L --set M=0.9");
    double before = density(file, "-f methane:3,propane:7");
    Files.delete(formula);
    assertEquals(before, density(file, "-f methane:3,propane:7"));
  }

  @Test
  void aComponentOfTheUsersIsKnownByItsConstants() {
    String cut = "methane:9,[name=cut,Tc=600K,pc=24bar,omega=0.42,M=125g/mol]:1";
    Path file = folder.resolve("cut.json");
    Run.ENGINE.save(
        Run.ENGINE.bindMixture(
            Run.ENGINE.model("soave-redlich-kwong").with("kij", 0.04), Run.ENGINE.mixture(cut)),
        file);
    Run.of("state -m {} -f {} T=400K p=1MPa", file, cut).exits(0).prints("kij = 0.04");
    Run other = Run.of("state -m {} -f {} T=400K p=1MPa", file, cut.replace("600K", "650K"));
    assertNotEquals(0, other.says("constants differ").exitCode());
  }

  @Test
  void aSlopeIsReadFromABinaryFile() throws IOException {
    Path table = Files.writeString(folder.resolve("k.csv"), "a,b,kij,kij_T\nC1,C3,0.02,1e-4\n");
    assertEquals(
        density("goin", "-f methane:3,propane:7 --set kij=0.02,kij_T=1e-4"),
        density("goin", "-f methane:3,propane:7 --binary " + table));
  }

  @Test
  void aPureFitStaysInVersionOne() throws IOException {
    Path file = folder.resolve("argon.json");
    Run.ENGINE.save(
        Run.ENGINE.bindSubstance(Run.ENGINE.model("goin"), Run.ENGINE.fluid("argon")), file);
    assertTrue(Files.readString(file).contains("\"version\": 1,"));
  }

  @Test
  void theFileOfVersionTwoOpensWhole() {
    BoundMixture bound = Run.ENGINE.bindMixture(FIXTURE, "propane,methane");
    BinarySet pair = bound.binarySet(0, 1);
    BinarySet.Fitted fitted = pair.fitted().orElseThrow();
    assertEquals(0.0108510002236253, pair.values().get("kij"));
    assertEquals(7.768885126094741e-05, pair.values().get("kij_T"));
    assertEquals(Set.of("kij", "kij_T"), fitted.standardErrors().keySet());
    assertEquals(Set.of("p_bubble", "y"), fitted.heldOutDeviations().keySet());
    assertEquals(230, fitted.range().get(Bound.MIN_TEMPERATURE));
    assertEquals(1, fitted.fittedTo().size());
    assertEquals(206.53877067606788, bound.components().get(0).parameters().get("epsilon"));
  }
}
