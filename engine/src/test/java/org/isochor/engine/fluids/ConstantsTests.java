package org.isochor.engine.fluids;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.isochor.api.model.Fluid;
import org.junit.jupiter.api.Test;

/** Every bundled constant against its definition. */
class ConstantsTests {
  /**
   * Their acentric factors are the published ones, which their equations miss by 0.001 to 0.009.
   */
  private static final Set<String> OMEGA_AS_PUBLISHED =
      Set.of(
          "cis-2-butene",
          "cyclopropane",
          "diethylether",
          "ethanol",
          "ethylbenzene",
          "fluorine",
          "heptane",
          "hfe143m",
          "mdm",
          "methanol",
          "propyne",
          "r114",
          "r13",
          "r14",
          "r21",
          "r236fa",
          "r40",
          "sulfur-hexafluoride");

  private static final Map<String, Double> NUCLEONS_PER_ATOM =
      Map.ofEntries(
          Map.entry("H", 1.0),
          Map.entry("D", 2.0),
          Map.entry("He", 4.0),
          Map.entry("C", 12.0),
          Map.entry("N", 14.0),
          Map.entry("O", 16.0),
          Map.entry("F", 19.0),
          Map.entry("Ne", 20.2),
          Map.entry("Si", 28.1),
          Map.entry("S", 32.1),
          Map.entry("Cl", 35.5),
          Map.entry("Ar", 40.0),
          Map.entry("Kr", 83.8),
          Map.entry("I", 127.0),
          Map.entry("Xe", 131.3));

  @Test
  void theConstantsAreThoseOfTheReferenceEquation() throws IOException {
    List<String> lines;
    try (InputStream in = getClass().getResourceAsStream("definitions.csv")) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(2).toList();
    }
    assertEquals(Fluids.all().size(), lines.size());
    for (String line : lines) {
      String[] cells = line.split(",", -1);
      Fluid fluid = Fluids.find(cells[0]);
      double pc = fluid.criticalPressure().orElseThrow();
      assertEquals(
          1, fluid.criticalTemperature().orElseThrow() / Double.parseDouble(cells[1]), 1e-6, line);
      assertEquals(1, pc / Double.parseDouble(cells[2]), 2e-6, line);
      assertEquals(
          1, fluid.criticalDensity().orElseThrow() / Double.parseDouble(cells[3]), 1e-4, line);
      assertEquals(
          1, fluid.tripleTemperature().orElseThrow() / Double.parseDouble(cells[5]), 1e-6, line);
      assertEquals(
          -1 - Math.log10(Double.parseDouble(cells[4]) / pc),
          fluid.acentricFactor().orElseThrow(),
          OMEGA_AS_PUBLISHED.contains(fluid.name()) ? 0.009 : 0.001,
          line);
    }
  }

  @Test
  void theMolarMassIsThatOfTheFormula() {
    for (Fluid fluid : Fluids.all()) {
      double nucleons =
          Pattern.compile("([A-Z][a-z]?)(\\d*)")
              .matcher(fluid.formula().orElseThrow())
              .results()
              .mapToDouble(
                  atom ->
                      NUCLEONS_PER_ATOM.get(atom.group(1))
                          * (atom.group(2).isEmpty() ? 1 : Integer.parseInt(atom.group(2))))
              .sum();
      // A mole of nucleons weighs a gram to within the 0.8 percent of hydrogen.
      assertEquals(1, 1000 * fluid.molarMass() / nucleons, 0.008, fluid.name());
    }
  }

  @Test
  void everyCasNumberHasItsCheckDigit() {
    for (Fluid fluid : Fluids.all()) {
      String digits = fluid.cas().orElseThrow().replaceAll("\\D", "");
      int sum = 0;
      for (int i = 0; i < digits.length(); i++) {
        sum += (digits.length() - 1 - i) * (digits.charAt(i) - '0');
      }
      assertEquals(digits.charAt(digits.length() - 1) - '0', sum % 10, fluid.name());
    }
  }
}
