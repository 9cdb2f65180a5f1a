package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.ENGINE;
import static org.isochor.acceptance.mixture.Mixtures.assertClose;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ISOBARIC_HEAT_CAPACITY;
import static org.isochor.api.thermo.Property.ISOCHORIC_HEAT_CAPACITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.SPEED_OF_SOUND;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.unit.Constants;
import org.junit.jupiter.api.Test;

/** Holds GERG-2008 to the check values that come with NIST's AGA8 code. */
class GergTests {
  private static final String GERG = "gerg-2008";
  private static final Path SAMPLES =
      Path.of(System.getProperty("isochor.samples", "../../shared/samples"), GERG);

  private static List<String[]> rows(String file) throws IOException {
    assumeTrue(Files.isDirectory(SAMPLES), "NIST's check values are not in " + SAMPLES);
    return Files.readAllLines(SAMPLES.resolve(file)).stream()
        .map(line -> line.split(",", -1))
        .toList();
  }

  @Test
  void theExampleOf21Components() throws IOException {
    List<String[]> rows = rows("example_21_components.csv");
    Map<String, Double> nist = new HashMap<>();
    rows.stream().skip(1).forEach(row -> nist.put(row[1], Double.parseDouble(row[2])));
    String fluid =
        rows.stream()
            .filter(row -> row[1].startsWith("x "))
            .map(row -> row[1].substring(2) + ":" + row[2])
            .collect(Collectors.joining(","));
    BoundMixture gas = ENGINE.bindMixture(GERG, fluid);
    State state = Mixtures.at(gas, nist.get("T"), 1e3 * nist.get("p"));
    assertEquals(List.of(), state.warnings());
    double slope = state.get(Property.BULK_MODULUS) / state.density();
    Map<String, Double> ours = new HashMap<>();
    ours.put("mm", 1e3 * gas.molarMass());
    ours.put("D", state.density() / 1e3);
    ours.put("Z", state.get(Property.COMPRESSIBILITY_FACTOR));
    ours.put("dPdD", slope);
    ours.put("dPdT", state.get(Property.THERMAL_PRESSURE_COEFFICIENT) / 1e3);
    ours.put("U", state.get(Property.INTERNAL_ENERGY));
    ours.put("H", state.get(Property.ENTHALPY));
    ours.put("s", state.get(Property.ENTROPY));
    ours.put("Cv", state.get(ISOCHORIC_HEAT_CAPACITY));
    ours.put("Cp", state.get(ISOBARIC_HEAT_CAPACITY));
    ours.put("W", state.get(SPEED_OF_SOUND));
    ours.put("G", state.get(Property.GIBBS_ENERGY));
    ours.put("JT", 1e3 * state.get(Property.JOULE_THOMSON_COEFFICIENT));
    ours.put("Kappa", state.get(Property.ISENTROPIC_EXPONENT));
    ours.forEach((name, value) -> assertClose(nist.get(name), value, 1e-10, name));
  }

  @Test
  void theBinaryChecks() throws IOException {
    List<String[]> rows = rows("binary_checks.csv");
    Map<String, BoundMixture> binaries = new HashMap<>();
    for (String[] row : rows.subList(1, rows.size())) {
      BoundMixture binary =
          binaries.computeIfAbsent(
              row[0] + ":1," + row[1] + ":1", fluid -> ENGINE.bindMixture(GERG, fluid));
      assertRow(binary, row, 1e-6);
    }
    assertEquals(210, binaries.size());
  }

  /** NIST's own code differs from this table by up to 1e-4. */
  @Test
  void theNaturalGasChecks() throws IOException {
    List<String[]> compositions = rows("natural_gas_compositions.csv");
    String[] names = compositions.get(0);
    BoundMixture all =
        ENGINE.bindMixture(GERG, String.join(",", Arrays.copyOfRange(names, 1, names.length)));
    Map<String, BoundMixture> gases = new HashMap<>();
    for (String[] row : compositions.subList(1, compositions.size())) {
      double[] amounts = Arrays.stream(row).skip(1).mapToDouble(Double::parseDouble).toArray();
      gases.put(row[0], all.withComposition(amounts));
    }
    List<String[]> rows = rows("natural_gas_checks.csv");
    rows.stream().skip(1).forEach(row -> assertRow(gases.get(row[0]), row, 1e-4));
    assertTrue(rows.size() > 1000);
  }

  private static void assertRow(BoundMixture mixture, String[] row, double tolerance) {
    double temperature = Double.parseDouble(row[2]);
    double density = 1e3 * Double.parseDouble(row[3]);
    State state = mixture.state(TEMPERATURE, temperature, DENSITY, density, Branch.HOMOGENEOUS);
    double[] ours = {
      state.pressure() / 1e6,
      state.get(ISOCHORIC_HEAT_CAPACITY),
      state.get(ISOBARIC_HEAT_CAPACITY),
      state.get(SPEED_OF_SOUND)
    };
    for (int k = 0; k < ours.length; k++) {
      double nist = Double.parseDouble(row[4 + k]);
      assertEquals(nist, ours[k], tolerance * Math.abs(nist), () -> String.join(",", row));
    }
  }

  /** The values are from the tests of Clapeyron.jl, whose pressure is for today's R, not GERG's. */
  @Test
  void waterHasItsOwnEquation() {
    BoundFluid water = ENGINE.bind(GERG, "water");
    assertClose(
        3184.83242429761 * 8.314472 / Constants.GAS_CONSTANT,
        water.saturationAtTemperature(298.15).pressure(),
        1e-9,
        "p");
    double density = water.state(TEMPERATURE, 298.15, PRESSURE, 1e5).density();
    assertClose(1.8067969591040684e-5, 1 / density, 1e-6, "v");
    assertEquals(8.314472, water.gasConstant());
  }

  @Test
  void anyOtherFluidIsRefusedByName() {
    String message =
        assertThrows(
                MissingParametersException.class,
                () -> ENGINE.bindMixture(GERG, "methane:1,benzene:1"))
            .getMessage();
    assertTrue(message.contains("benzene"), message);
  }
}
