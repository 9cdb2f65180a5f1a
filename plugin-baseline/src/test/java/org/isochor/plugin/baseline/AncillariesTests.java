package org.isochor.plugin.baseline;

import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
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
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.MeltingLine;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Melting lines and glides, on the made-up fluid. */
class AncillariesTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  @TempDir Path folder;

  private BoundFluid read(String ancillaries, boolean pseudoPure) throws IOException {
    String text;
    try (InputStream in = getClass().getResourceAsStream("every-term.json")) {
      text =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .replace(
                  "\"EOS\"", "\"ANCILLARIES\": {" + ancillaries.replace('\'', '"') + "}, \"EOS\"")
              .replace("\"acentric\"", "\"pseudo_pure\": " + pseudoPure + ", \"acentric\"");
    }
    ModelChoice choice =
        ENGINE.model(Files.writeString(folder.resolve("fluid.json"), text).toString());
    return ENGINE.bind(choice, choice.model().fluid().orElseThrow());
  }

  private BoundFluid melting(String type, String parts) throws IOException {
    return read("'melting_line': {'type': '%s', 'parts': [%s]}".formatted(type, parts), false);
  }

  private static String warnings(BoundFluid fluid, double temperature, double pressure) {
    return String.join("\n", fluid.state(TEMPERATURE, temperature, PRESSURE, pressure).warnings());
  }

  /** Each line has 25.01 MPa at 150 K, where T/T_0 is 1.25. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Simon               | 'a': 1e8, 'c': 1
          polynomial_in_Tr    | 'a': [1000, 4000], 't': [1, 2]
          polynomial_in_Theta | 'a': [3000, 8000], 't': [0.5, 1.5]
          """)
  void everyFormOfMeltingLineWarnsOfASolid(String type, String terms) throws IOException {
    BoundFluid fluid =
        melting(type, "{'T_0': 120, 'T_min': 120, 'T_max': 160, 'p_0': 1e4, " + terms + "}");
    assertTrue(warnings(fluid, 149, 25.01e6).contains("it melts at 150 K"));
    assertFalse(warnings(fluid, 150, 25.01e6).contains("solid"));
    assertTrue(warnings(fluid, 155, 50e6).contains("it melts above 160 K"));
    assertFalse(fluid.saturationAtTemperature(150).warnings().toString().contains("solid"));
  }

  @Test
  void aLineMayFallLikeThatOfIceAndHaveAGap() throws IOException {
    MeltingLine line =
        melting(
                "Simon",
                "{'T_0': 120, 'T_min': 120, 'T_max': 108, 'p_0': 1e5, 'a': -1e8, 'c': 1},"
                    + "{'T_0': 108, 'T_min': 108, 'T_max': 162, 'p_0': 12e6, 'a': 1e8, 'c': 1}")
            .fluid()
            .meltingLine()
            .orElseThrow();
    assertEquals(114, line.temperature(5.1e6).orElseThrow(), 1e-9);
    assertEquals(108, line.temperature(11.5e6).orElseThrow(), 1e-9);
    assertEquals(118.8, line.temperature(22e6).orElseThrow(), 1e-9);
    assertTrue(line.isSolid(113, 5.1e6));
    assertFalse(line.isSolid(113, 10e6));
    assertTrue(line.isSolid(107, 11.5e6));
  }

  @ParameterizedTest
  @CsvSource({"126, 1e4", "120, 2e7"})
  void aLineThatMissesTheTriplePointIsLeftOut(int start, String pressure) throws IOException {
    String part = "{'T_0': %d, 'T_min': %<d, 'T_max': 160, 'p_0': %s, 'a': 1e8, 'c': 1}";
    assertTrue(melting("Simon", part.formatted(start, pressure)).fluid().meltingLine().isEmpty());
  }

  @Test
  void theSurfaceTensionIsRead() throws IOException {
    BoundFluid fluid = read("'surface_tension': {'Tc': 200, 'a': [0.04], 'n': [1.5]}", false);
    assertEquals(0.005, fluid.fluid().surfaceTension().orElseThrow().at(150), 1e-15);
  }

  @Test
  void anUnknownFormIsRefused() {
    String message =
        assertThrows(
                InvalidInputException.class,
                () -> melting("Other", "{'T_0': 1, 'T_min': 1, 'T_max': 2, 'p_0': 1}"))
            .getMessage();
    assertTrue(message.contains("ANCILLARIES.melting_line.type"), message);
  }

  /** The curves are R407C's, of Lemmon (2003) as CoolProp lists them. */
  @Test
  void aBlendWarnsInItsGlide() throws IOException {
    String curve =
        "{'T_r': 359.345, 'reducing_value': 4631700, 'using_tau_r': true, 'n': [%s], 't': [%s]}";
    BoundFluid blend =
        read(
            "'pL': "
                + curve.formatted("0.48722, -6.6959, -1.4165, -2.5109", "0.54, 0.925, 2.7, 4.7")
                + ", 'pV': "
                + curve.formatted("-0.086077, -6.6364, -2.4648, -3.4776", "0.4, 0.965, 3.1, 5.0"),
            true);
    assertTrue(
        warnings(blend, 280, 600e3).matches("(?s).*bubble pressure, 7054.*dew pressure, 5817.*"));
    for (double pressure : new double[] {580e3, 710e3}) {
      assertFalse(warnings(blend, 280, pressure).contains("blend"));
    }
    assertFalse(warnings(blend, 400, 600e3).contains("blend"));
    assertTrue(blend.state(TEMPERATURE, 150, QUALITY, 0.5).warnings().toString().contains("blend"));
    assertTrue(blend.saturationAtTemperature(150).warnings().toString().contains("blend"));
  }
}
