package org.isochor.plugin.baseline;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Bound;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoolPropReaderTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|-?[0-9.]+|\\[[^\\[\\]{]*]");

  @TempDir Path folder;

  /** A made-up fluid with a term of every type. */
  private static String fixture() throws IOException {
    try (InputStream in = CoolPropReaderTests.class.getResourceAsStream("every-term.json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private BoundFluid read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("fluid.json"), text);
    ModelChoice choice = ENGINE.model(file.toString());
    return ENGINE.bind(choice, choice.model().fluid().orElseThrow());
  }

  private static State at(BoundFluid fluid, double temperature, double density) {
    return fluid.state(TEMPERATURE, temperature, DENSITY, density, Branch.HOMOGENEOUS);
  }

  /** The values are 30-digit derivatives of each term's definition, heat capacities integrated. */
  @ParameterizedTest
  @CsvSource({
    "230, 12000, 7611902.8214668, 5536.3036101177, 44.516927534264, 49.613445148422",
    "150, 100, 122702.42857433, 6367.2581501993, 75.204408666435, 37.038716307257",
    "600, 25000, 423404577.99348, 41100.587939763, 83.000326863017, 66.731634807262"
  })
  void everyTermTypeFollowsItsDefinition(
      double temperature, double density, double p, double h, double s, double cv)
      throws IOException {
    State state = at(read(fixture()), temperature, density);
    assertEquals(1, state.pressure() / p, 1e-11);
    assertEquals(1, state.get(Property.ENTHALPY) / h, 1e-11);
    assertEquals(1, state.get(Property.ENTROPY) / s, 1e-11);
    assertEquals(1, state.get(Property.ISOCHORIC_HEAT_CAPACITY) / cv, 1e-11);
  }

  @Test
  void theFileGivesTheFluidItsConstantsAndRange() throws IOException {
    BoundFluid fluid = read("[" + fixture() + "]");
    assertEquals("coolprop-made-up", fluid.choice().model().id());
    assertEquals(Optional.of("X2Y"), fluid.fluid().formula());
    assertEquals(8.3144, fluid.gasConstant());
    assertEquals(0.04, fluid.fluid().molarMass());
    assertEquals(
        Map.of(Bound.MIN_TEMPERATURE, 120.0, Bound.MAX_TEMPERATURE, 900.0, Bound.MAX_PRESSURE, 1e8),
        fluid.range().bounds());
  }

  @Test
  void aNonAnalyticTermHasDerivativesAtTheReducingPoint() throws IOException {
    BoundFluid fluid = read(fixture());
    Derivative slope = Derivative.of(0, 2);
    assertEquals(
        fluid.derivative(slope, 200, 10000.001), fluid.derivative(slope, 200, 10000), 1e-5);
  }

  @Test
  void aPrefactorScalesTheIdealHeatCapacityAndNotThePressure() throws IOException {
    State plain = at(read(fixture()), 300, 1e-6);
    State scaled =
        at(
            read(fixture().replace("\"T_max\"", "\"alpha0_prefactor\": 1.01, \"T_max\"")),
            300,
            1e-6);
    assertEquals(plain.pressure(), scaled.pressure());
    assertEquals(
        1.01,
        scaled.get(Property.ISOCHORIC_HEAT_CAPACITY) / plain.get(Property.ISOCHORIC_HEAT_CAPACITY),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          HelmholtzGaoB | HelmholtzGaoC | EOS[0].alphar[5].type is not a known residual term
          HelmholtzLogTau | HelmholtzLog | EOS[0].alpha0[2].type is not a known ideal-gas term
          HelmholtzLead | HelmholtzEnthalpyEntropyOffset | must have one IdealGasHelmholtzLead
          "g": [0.7, 0] | "g": [0.7] | alphar[1].g has 1 values, but n has 2
          "g": [0.7, 0] | "g": [0.7, null] | alphar[1].g[1] must be a finite number
          "molar_mass": 0.04 | "mass": 0.04 | EOS[0].molar_mass is missing
          "gas_constant": 8.3144 | "gas_constant": -1 | gas_constant must be above 0
          "T_max": 900 | "T_max": 90 | T_max must be above the lowest saturation temperature
          """)
  void aFaultIsNamedByItsPath(String good, String bad, String message) throws IOException {
    assertRefused(fixture().replace(good, bad), message);
  }

  @Test
  void tooManyTermsOrFluidsAreRefused() throws IOException {
    assertRefused(fixture().replace("[0.7, 0]", "[" + "1,".repeat(300) + "1]"), "the limit is 300");
    String term =
        "{\"type\": \"ResidualHelmholtzPower\", \"n\": [1, 1], \"d\": [1, 2], \"t\": [1, 1], \"l\": [0, 0]},";
    assertRefused(
        fixture().replace("\"alphar\": [", "\"alphar\": [" + term.repeat(200)),
        "more than 300 terms");
    assertRefused("[" + fixture() + "," + fixture() + "]", "holds 2 fluids");
  }

  private void assertRefused(String text, String expected) {
    String message = assertThrows(InvalidInputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void aDamagedFileGivesNumbersOrAClearError() throws IOException {
    String whole = fixture();
    List<MatchResult> tokens = TOKEN.matcher(whole).results().toList();
    List<String> damage =
        List.of(
            "0", "-1", "1e300", "1e-320", "1e999", "1e9", "null", "[]", "{}", "\"\"", "\"x\"",
            "true", "[0]", "[1e9]", "[-2.5]", "");
    Random random = new Random(4);
    int refused = 0;
    int trials = 200;
    for (int i = 0; i < trials; i++) {
      MatchResult token = tokens.get(random.nextInt(tokens.size()));
      String text =
          whole.substring(0, token.start())
              + damage.get(random.nextInt(damage.size()))
              + whole.substring(token.end());
      try {
        State state = at(read(text), 230, 12000);
        assertTrue(Double.isFinite(state.pressure() + state.get(Property.ENTHALPY)), text);
      } catch (IsochorException e) {
        assertFalse(e.getMessage().isBlank(), text);
        refused++;
      }
    }
    assertTrue(refused > trials / 2 && refused < trials, refused + " refused");
  }
}
