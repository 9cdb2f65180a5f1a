package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.ENGINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundMixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the values for a pair come from. In the files below, a slash ends a line. */
class BinaryParameterTests {
  private static final ModelChoice CUBIC = ENGINE.model("peng-robinson");
  private static final ModelChoice SAFT = ENGINE.model("pc-saft");
  private static final Mixture GAS = ENGINE.mixture("methane:7,carbon-dioxide:2,butane:1");
  private static final Mixture LIQUID = ENGINE.mixture("cyclohexane:1,methanol:1");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "component,component,kij/CH4,CO2,0.1/n-butane,Methane,-2e-2",
        "\ufeff# a remark/first;second;k_ij/74-82-8;carbon dioxide;0,100//methane;butane;-0,02",
        "methane,CO2,0.1/methane,butane,-0.02/butane,methane,-0.02/methane,methane,0",
        "a\tb\tkij/methane\tCO2\t0.1/methane\tbutane\t-0.02/methanol\tCO2\t0.3/oil\tmethane\t0.2",
        ",methane,CO2,butane/methane,0,0.1,-0.02/CO2,0.1,0,/butane,-0.02,,0",
        "kij,methane,CO2,butane/methane,,0.1,-0.02/CO2,,,-",
        ",methane,CO2,butane/methane/CO2,0.1/butane,-0.02"
      })
  void listsAndMatricesAreReadByAnyName(String text) throws IOException {
    // The model alone, without the values that its plugin stores.
    ModelChoice bare = ModelChoice.of(CUBIC.model());
    BoundMixture gas = ENGINE.bindMixture(bare.withBinaryOverrides(read(text)), GAS);
    assertEquals(Map.of("kij", 0.1), gas.binarySet(0, 1).values());
    assertEquals(Map.of("kij", -0.02), gas.binarySet(2, 0).values());
    assertEquals("pairs.csv", gas.binarySet(0, 1).source());
    assertTrue(gas.warnings().get(0).contains("for carbon-dioxide + butane, so kij = 0"));
  }

  @Test
  void aPairKeepsItsSource() throws IOException {
    List<BinarySet> sets = read("a,b,kij,source/methane,CO2,0.1,\"my fit, at 250 K\"");
    assertEquals("my fit, at 250 K", sets.get(0).source());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a,b,lij/methane,CO2,0.1                   | Unknown binary parameter of peng-robinson 'lij'
          a,b,kij/methane,CO2,0.1/CO2,CH4,0.2       | line 3: kij of CO2 + CH4 is 0.2 here, but 0.1 on line 2
          ,methane,CO2/methane,0,0.1/CO2,0.12,0     | the same both ways round
          ,methane,CO2/methane,1,0.1/CO2,0.1,1      | methane + methane must be 0
          a,b,kij/metane,CO2,0.1                    | 'metane' is not a component. Did you mean methane?
          a,b,kij/methane,C4H10,0.1                 | Did you mean butane?
          a,b,kij/methane,CO2,small                 | kij must be a number, not 'small'
          a,b,kij/methane,CO2,0,1                   | more cells than there are headings
          methane,CO2,0,1                           | Write decimal points
          a,b,kij/methane,CO2,0.1/,CO2,0.1          | line 3: a pair needs two names
          a,b,kij                                   | it holds no pairs
          ``                                        | it holds no pairs
          """)
  void aFaultyFileIsRefusedWithTheCause(String text, String says) {
    String message = assertThrows(InvalidInputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains("pairs.csv") && message.contains(says), message);
  }

  @Test
  void theUsersValuesOverrideStoredOnes() {
    BoundMixture stored = ENGINE.bindMixture(SAFT, LIQUID);
    assertEquals(0.051, kij(stored));
    assertTrue(stored.binarySet(0, 1).source().contains("2002"));
    assertEquals(List.of(), stored.warnings());

    ModelChoice own = SAFT.withBinaryOverrides(pair("kij", 0.04));
    assertEquals(0.04, kij(ENGINE.bindMixture(own, LIQUID)));
    assertEquals(0.03, kij(ENGINE.bindMixture(own.with("kij", 0.03), LIQUID)));
  }

  @Test
  void aStoredValueServesItsOwnModelAlone() {
    ModelChoice unlike = SAFT.forComponent("cyclohexane", CUBIC);
    BoundMixture bound = ENGINE.bindMixture(unlike, LIQUID);
    assertEquals(0, kij(bound));
    assertTrue(bound.warnings().get(0).contains("cyclohexane + methanol"));
    assertEquals(
        0.04, kij(ENGINE.bindMixture(unlike.withBinaryOverrides(pair("kij", 0.04)), LIQUID)));

    assertEquals(0, kij(ENGINE.bindMixture(unlike.forComponent("methanol", CUBIC), LIQUID)));
    ModelChoice allSaft = CUBIC.forComponent("methanol", SAFT).forComponent("cyclohexane", SAFT);
    assertEquals(0.051, kij(ENGINE.bindMixture(allSaft, LIQUID)));
  }

  @Test
  void aValueOfAParameterThatTheModelLacksIsNotLost() {
    ModelChoice choice = CUBIC.withBinaryOverrides(pair("lij", 0.04));
    String message =
        assertThrows(InvalidInputException.class, () -> ENGINE.bindMixture(choice, LIQUID))
            .getMessage();
    assertTrue(message.contains("cyclohexane + methanol 'lij'"), message);
  }

  @Test
  void twoNamesOfOneFluidAreNoPair() {
    ModelChoice choice =
        CUBIC.withBinaryOverrides(List.of(new BinarySet("CH4", "methane", Map.of("kij", 0.1), "")));
    String message =
        assertThrows(InvalidInputException.class, () -> ENGINE.bindMixture(choice, GAS))
            .getMessage();
    assertTrue(message.contains("both methane"), message);
  }

  private static List<BinarySet> pair(String parameter, double value) {
    return List.of(new BinarySet("Methanol", "110-82-7", Map.of(parameter, value), "mine"));
  }

  private static double kij(BoundMixture mixture) {
    return mixture.binarySet(0, 1).values().get("kij");
  }

  private List<BinarySet> read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("pairs.csv"), text.replace('/', '\n'));
    return ENGINE.readBinarySets(file, CUBIC, GAS);
  }
}
