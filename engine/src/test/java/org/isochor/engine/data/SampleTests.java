package org.isochor.engine.data;

import static org.isochor.api.data.Quantity.SECOND_VIRIAL_COEFFICIENT;
import static org.isochor.api.data.Quantity.VAPOUR_PRESSURE;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValue;
import static org.isochor.engine.data.Reading.columns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Mixture;
import org.isochor.api.unit.Unit;
import org.isochor.engine.fluids.Fluids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's real files, read in place where they are at hand. */
class SampleTests {
  private static final Path SAMPLES =
      Path.of(System.getProperty("isochor.samples", "../../shared/samples"));

  private static void assumeSamples() {
    assumeTrue(
        Files.isDirectory(SAMPLES),
        "These files may not be distributed, and " + SAMPLES + " is absent");
  }

  private static DataSet sample(String name, String fluid, ReadOptions options) {
    assumeSamples();
    return DataFiles.read(SAMPLES.resolve(name), Fluids.find(fluid), options);
  }

  @ParameterizedTest
  @CsvSource({
    "webbook/argon_sat_stacked.txt, argon, rho_vapour, 134, 4.0546 kg/m3",
    "webbook/methane_sat_stacked.txt, methane, p_sat, 200, 0.011696 MPa",
    "webbook/helium_sat_undefined.txt, helium, cp, 120, 12.630",
    "webbook/water_sat_moll.csv, water, h_vaporisation, 38, 44.97521 kJ/mol",
    "webbook/hexane_isotherm_molm3.csv, hexane, rho, 103, 2.6774",
    "webbook/ethane_isotherm_bar_gml.txt, ethane, rho, 600, 8.0946e-05 g/ml",
    "simulation/lj_srsw_sat_tmmc.csv, reduced, u_residual, 1002, -6.1002",
    "simulation/lj_gottschalk_rho_T_p_u.txt, reduced, u_residual, 8374, -0.044586",
    "lab/hexane_liquid_density.csv, hexane, p, 274, 3 bar",
    "thermoml/argon_density.s10765-006-0114-6.xml, argon, rho, 43, 107.17 kg/m3",
    "thermoml/propane_psat_density.s10765-006-0088-4.xml, propane, p_sat, 8, 583.1 kPa",
    "thermoml/propane_psat_density.s10765-006-0088-4.xml, propane, rho, 63, 521.92 kg/m3",
    "thermoml/argon_density.s10765-006-0114-6.xml, argon, viscosity, 43, .02744",
    "thermoml/nonane_sound.s10765-006-0079-5.xml, nonane, w, 65, 1226.379",
    "thermoml/co2_density_with_mixtures.j.tca.2011.01.039.xml, CO2, rho, 15, 714.84 kg/m3"
  })
  void isRead(String name, String fluid, String key, int count, String first) {
    Quantity quantity = Quantity.ofKey(key);
    List<DataPoint> points =
        sample(name, fluid, ReadOptions.DEFAULT).where(point -> point.has(quantity)).points();
    assertEquals(count, points.size());
    assertValue(
        Unit.read(first, Unit.parse(quantity.unit()), Fluids.find(fluid).molarMass()),
        points.get(0),
        quantity);
  }

  /** The last three are T (K), p (MPa) and the first fluid's mole fraction, in the first point. */
  @ParameterizedTest
  @CsvSource({
    "vle_methane_ethane_280K.csv, ethane, methane, 15 vapour-liquid tie lines., VAPOUR, 280, 2.888, 0.9721",
    "vle_helium_argon.csv, helium, argon, 654 vapour-liquid tie lines., LIQUID, 85.0154, 5.06625, 0.00334",
    "vle_propane_dodecane.csv, dodecane, propane, 20 vapour-liquid tie lines., LIQUID, 419.15, 0.453, 0.9245",
    "density_hydrogen_binaries.csv, hydrogen, methane, 40 one-phase states., OVERALL, 240.069, 1, 0.50032",
    "critical_loci_six_binaries.csv, CO2, butane, 11 critical points., OVERALL, 321.8, 7.736, 0.8609",
    "j.fluid.2006.10.021.xml, CO2, R123, 18 vapour-liquid tie lines., VAPOUR, 333.15, 1.083, 0.7352",
    "s10765-012-1370-2.xml, CO2, propane, 281 one-phase states., OVERALL, 280, 200, 0.1744"
  })
  void aMixtureIsRead(
      String name,
      String first,
      String second,
      String found,
      Composition of,
      double t,
      double p,
      double x) {
    assumeSamples();
    Mixture mixture = Mixture.of(List.of(Fluids.find(first), Fluids.find(second)));
    DataSet data =
        DataFiles.read(SAMPLES.resolve("mixtures").resolve(name), mixture, ReadOptions.DEFAULT);
    Reading.assertNoted("Found " + found, data);
    DataPoint point = data.points().get(0);
    assertValue(t, point, Quantity.TEMPERATURE);
    assertValue(p * 1e6, point, Quantity.PRESSURE);
    assertEquals(x, point.moleFractions(of, mixture)[0], 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "webbook/co2_sat_spreadsheet_mangled.csv, CO2, no unit is given for columns 'Temperature'",
    "lab/argon_B2_experimental.txt, argon, Name its 3 columns",
    "thermoml/ice_sublimation.s10765-011-1128-2.xml, water, 11 values of a solid",
    "coolprop/Argon.json, argon, give it with -m"
  })
  void isRefused(String name, String fluid, String cause) {
    assumeSamples();
    assertRefused(cause, () -> sample(name, fluid, ReadOptions.DEFAULT));
  }

  @Test
  void isReadOnceItsColumnsAreNamed() {
    DataSet virials =
        sample("lab/argon_B2_experimental.txt", "argon", columns("T (K),B (cm3/mol),u(B)"));
    assertEquals(269, virials.points().size());
    assertEquals(
        1.6506e-6,
        virials.points().get(0).uncertainty(SECOND_VIRIAL_COEFFICIENT).orElseThrow(),
        1e-15);
    ReadOptions named = columns("T (K),p_sat (MPa),rho_liquid (kg/m3),-,-,-,-,-,-");
    assertValue(
        517950,
        sample("webbook/co2_sat_spreadsheet_mangled.csv", "CO2", named).points().get(0),
        VAPOUR_PRESSURE);
  }
}
