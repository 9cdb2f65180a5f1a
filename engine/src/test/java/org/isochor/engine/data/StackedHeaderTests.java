package org.isochor.engine.data;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.ENTHALPY_OF_VAPORISATION;
import static org.isochor.api.data.Quantity.ISOBARIC_HEAT_CAPACITY;
import static org.isochor.api.data.Quantity.PRESSURE;
import static org.isochor.api.data.Quantity.SATURATED_LIQUID_DENSITY;
import static org.isochor.api.data.Quantity.SATURATED_VAPOUR_DENSITY;
import static org.isochor.api.data.Quantity.SPEED_OF_SOUND;
import static org.isochor.api.data.Quantity.VAPOUR_PRESSURE;
import static org.isochor.engine.data.Reading.ARGON;
import static org.isochor.engine.data.Reading.assertNoted;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValue;
import static org.isochor.engine.data.Reading.assertValues;
import static org.isochor.engine.data.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Headers of several rows, with cells merged across columns. */
class StackedHeaderTests {
  private static final String ROWS = "100,0.32377,32.885,0.42203\n110,0.66526,31.11,0.83325";

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",,Liquid,Vapor\nTemperature,Pressure,Density,Density\n(K),(MPa),(mol/L),(mol/L)\n",
        "Argon\n,,Sat. liquid,Sat. vapour\nT (K),p (MPa),rho (mol/L),rho (mol/L)\n",
        "T (K),p (MPa),Density (mol/L),\n,,Liquid,Vapor\n",
        "T,p,Density,\nK,MPa,mol/L,\n,,liquid,gas\n",
        "T,p,Density,\n,,l,v\nK,MPa,mol/L,mol/L\n",
        ",,Density (mol/L),\nT (K),p (MPa),Liquid,Vapor\n",
        "T (K),p (MPa),Density (mol/L),\n,,ρ',ρ''\n",
        ",,Saturated,\n,,Liquid,Vapor\nTemp.,Press.,Density,Density\nK,MPa,mol/L,mol/L\n",
        ",Vapor,Liquid,Vapor\nTemperature,pressure,density,density\nK,MPa,mol/L,mol/L\n",
        "Temperature,Pressure,Liquid density,Vapor density\nT/K,p/MPa,ρ/(mol/L),ρ/(mol/L)\n",
        "K,MPa,mol/L,mol/L\nT,p,rhoL,rhoV\n",
        "# ,,liquid,vapour\n# T (K),p (MPa),rho (mol/L),rho (mol/L)\n"
      })
  void namesBothPhasesInTextAndInAWorkbook(String header) {
    assertSaturation(read(header + ROWS));
    assertSaturation(read((header + ROWS).replace(',', '\t')));
    List<?>[] rows =
        (header.replace("# ", "") + ROWS)
            .lines()
            .map(line -> List.of(line.split(",", -1)))
            .toArray(List<?>[]::new);
    assertSaturation(read(new Xlsx().sheet("A", rows).bytes()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "                Liquid   Vapor\nT      p        Density  Density\nK      MPa      mol/L    mol/L\n",
        "T      p        Density\nK      MPa      mol/L    mol/L\n                liquid   vapor\n",
        "#               liquid      vapour\n# T/K  p/MPa    rho(mol/L)  rho(mol/L)\n"
      })
  void placesShortRowsByTheirAlignment(String header) {
    assertSaturation(read(header + ROWS.replace(",", "   ")));
  }

  @Test
  void aPhaseCoversTheColumnsToItsRight() {
    DataSet data =
        read(
            ",,Liquid,,Vapor,\nT,p,rho,h,rho,h\nK,MPa,mol/L,kJ/mol,mol/L,kJ/mol\n100,0.32377,32.885,-4,0.42203,2");
    assertSaturation(data);
    assertValue(6000, data.points().get(0), ENTHALPY_OF_VAPORISATION);
  }

  @Test
  void aLiquidAloneIsSaturatedIfItsPressuresAreTheVapourPressure() {
    String header = "\t\tLiquid\nTemperature\tPressure\tDensity\n(K)\t(MPa)\t(kg/m³)\n";
    DataSet data =
        read(header + "100.00\t0.32377\t1313.7\n110.00\t0.66526\t1242.8\n120.00\t1.2130\t1162.8");
    assertValues(data, VAPOUR_PRESSURE, 323770, 665260, 1213000);
    assertValue(1313.7 / ARGON.molarMass(), data.points().get(0), SATURATED_LIQUID_DENSITY);
    assertRefused(
        "at saturation or at any pressure", () -> read(header + "100\t1\t1316\n110\t2\t1249"));
  }

  @Test
  void unitsMayStandAboveTheNames() {
    DataSet data = read("(K) (MPa) (g/ml)\nT Psat rhoL\n100 0.32377 1.3137\n110 0.66526 1.2428");
    assertValues(data, VAPOUR_PRESSURE, 323770, 665260);
    assertValue(1313.7 / ARGON.molarMass(), data.points().get(0), SATURATED_LIQUID_DENSITY);
    assertNoted("the heading is lines 1 to 2", data);
  }

  @Test
  void aNameMayBeBrokenOverTwoRows() {
    assertValues(read("T,p,Speed of\n,,sound\nK,MPa,m/s\n300,1,324"), SPEED_OF_SOUND, 324);
    assertValues(read(",,Speed of\nT (K),p (MPa),sound (m/s)\n300,1,324"), SPEED_OF_SOUND, 324);
  }

  @ParameterizedTest
  @ValueSource(strings = {"value,uncertainty", "mean,std"})
  void aNameMayCoverAValueAndItsUncertainty(String below) {
    DataPoint point = read("T (K),rho (mol/L),\n," + below + "\n300,0.4,0.01").points().get(0);
    assertValue(400, point, DENSITY);
    assertEquals(10, point.uncertainty(DENSITY).orElseThrow(), 1e-9);
  }

  @Test
  void aRowAboveMayRuleAColumnOut() {
    String names = "T (K),p (MPa),rho (mol/L),cp (J/mol/K)\n300,1,0.4,20.8";
    assertFalse(read(",,,Ideal gas\n" + names).points().get(0).has(ISOBARIC_HEAT_CAPACITY));
    assertValues(
        read(",,Calculated,Measured\nT (K),p (MPa),Z,Z\n300,1,0.9,0.8"),
        Quantity.COMPRESSIBILITY_FACTOR,
        0.8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Phase,vapor",
        "Liquid",
        "Argon vapor density",
        "Sample:,vapor,liquid",
        "Run,A,Operator,B"
      })
  void aTitleAddsNothing(String title) {
    String table = title + "\nT(K),p(MPa),rho(mol/L)\n300,1,0.4";
    assertValues(read(table), PRESSURE, 1e6);
    assertValues(read(table.replace(',', ' ')), DENSITY, 400);
  }

  @Test
  void aLaterBlockMayBeOfTheOtherPhase() {
    String names = "T (K),p_sat (MPa),rho (mol/L)\n";
    String first = ",,Liquid\n" + names + "100,0.32377,32.885\n,,Vapour\n";
    assertValue(
        422.03,
        read(first + names + "100,0.32377,0.42203").points().get(1),
        SATURATED_VAPOUR_DENSITY);
    assertRefused("line 4: ", () -> read(first + "100,0.32377,0.42203"));
  }

  private static void assertSaturation(DataSet data) {
    assertValue(323770, data.points().get(0), VAPOUR_PRESSURE);
    assertValue(32885, data.points().get(0), SATURATED_LIQUID_DENSITY);
    assertValue(422.03, data.points().get(0), SATURATED_VAPOUR_DENSITY);
  }
}
