package org.isochor.engine.data;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.TEMPERATURE;
import static org.isochor.engine.data.Reading.ARGON;
import static org.isochor.engine.data.Reading.assertNoted;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValues;
import static org.isochor.engine.data.Reading.read;
import static org.isochor.engine.data.Reading.states;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Fluid;
import org.isochor.engine.fluids.Fluids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that anything in a file gives to another substance are left out. */
class SubstanceTests {
  private static final String HEADING = "T (K),p (MPa),Z\n";
  private static final String OWN = "300,1,0.99\n";
  private static final String OTHER = "320,1,0.5\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nitrogen",
        "# nitrogen",
        "N2",
        "N₂,,",
        ",Nitrogen,",
        "Fluid:,Nitrogen",
        "Fluid: Galden HT",
        "Table 2. Density of nitrogen",
        "Nitrogen, run 2",
        "# now switched to helium",
        "He",
        "Speed of sound in CO2",
        "Nitrogen (same cell as argon)",
        "Calibration with water",
        "Argon + nitrogen",
        "1-Propanol",
        "Acetonitrile",
        "Ethylene glycol",
        "Dry air",
        "R-134a",
        "HFO-1234yf",
        "R410A",
        "\"1,1,1,2-tetrafluoroethane\"",
        "# CAS 7727-37-9",
        "# gas: he",
        "Nitrogen supplied in cylinders",
        "Ar/N2 (50/50)",
        "0.8 Ar + 0.2 N2",
        "Argon with 5 % methane",
        "Nitrogen compared with argon",
        "Nitrogen with 2 ppm water",
        "Nitrogen cooled to 300 K",
        "Nitrogen from the Bochum laboratory",
        "Operator: Li, nitrogen",
        "Fluid: LN2",
        "# cell flushed and filled with nitrogen"
      })
  void aCaptionGivesTheRowsUnderItAway(String caption) {
    for (String again : List.of("", HEADING)) {
      DataSet data =
          read("Argon\n" + HEADING + OWN + caption + "\n" + again + OTHER + "Ar\n" + again + OWN);
      assertValues(data, TEMPERATURE, 300, 300);
      assertNoted("Skipped 1 row of '", data);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# cooled with liquid nitrogen",
        "# water bath refilled",
        "# He measured these",
        "# impurities: 5 ppm oxygen",
        "# denser than nitrogen",
        "# run D4",
        "# weighed in air",
        "# nitrogen atmosphere",
        "# pressure medium: helium",
        "Argon from Air Liquide",
        "Argon and nitrogen",
        "# n = 2, 5 mm tube",
        "# Measured at the Institute of Water Chemistry",
        "# Water Research Centre, Delft",
        "# Air Force Research Laboratory",
        "# CO2 capture project",
        "# Liquid nitrogen cryostat",
        "# Cryostat: liquid helium",
        "# Nitrogen dewar refilled",
        "# Refilled liquid nitrogen",
        "# Pressure transmitted by nitrogen",
        "# Cell volume determined with helium",
        "# Purity 99.999 %, rest nitrogen",
        "# Room air temperature 22 C",
        "# Air pressure 1013 hPa",
        "# He, M.; Zhang, Y. (2015)",
        "# Data of He and Liu",
        "# Author: He",
        "# TODO repeat with nitrogen",
        "# Fluid: high-purity Ar",
        "# Fluid: LAr",
        "# Fluid: as received",
        "# Substance: Argón"
      })
  void aPassingMentionDoesNot(String remark) {
    assertValues(read(remark + "\n" + HEADING + OWN + remark + "\n" + OWN), TEMPERATURE, 300, 300);
  }

  @Test
  void whatIsInDoubtIsNoted() {
    assertNoted(
        "Line 1 mentions 'water', but the rows are taken as argon",
        read("# Calibration with water\n" + HEADING + OWN));
    assertNoted(
        "Line 2 mentions 'nitrogen'",
        read("Density of argon\n# Method: Smith, Density of nitrogen\n" + HEADING + OWN));
    assertNoted("Line 4 mentions 'Galden'", read("Argon\n" + HEADING + OWN + "Galden\n" + OTHER));
    InputStream content =
        new ByteArrayInputStream((HEADING + OWN).getBytes(StandardCharsets.UTF_8));
    assertNoted(
        "The file's name mentions 'carbon-dioxide'",
        DataFiles.read("co2_run3.csv", content, ARGON, ReadOptions.DEFAULT));
  }

  @Test
  void aFileOfAnotherSubstanceIsRefusedUntilThatIsChosen() {
    for (String text :
        List.of(
            "Nitrogen\n" + HEADING + OWN,
            "# pVT data for N2\n" + HEADING + OWN,
            HEADING + OWN + "Fluid: nitrogen",
            "T (K),rho (nitrogen) [mol/L]\n300,1")) {
      assertRefused("--compound 'nitrogen'", () -> read(text));
      assertValues(read(text, ARGON, ReadOptions.DEFAULT.withCompound("N2")), TEMPERATURE, 300);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gas,Ar,N2",
    "gas,ar,he",
    "gas,argon,Galden",
    "sample,A,N2",
    "sample,argon 5.0,nitrogen 5.0",
    "x,Ar,He",
    "note,,nitrogen run",
    "fluid,argon 5.0,neon",
    "CAS,7440-37-1,7727-37-9"
  })
  void anyColumnMayNameIt(String heading, String own, String other) {
    String text =
        heading + "," + HEADING + Objects.toString(own, "") + "," + OWN + other + "," + OTHER;
    assertValues(read(text), TEMPERATURE, 300);
  }

  @ParameterizedTest
  @CsvSource({"cryogen,nitrogen", "pressure medium,helium", "note,air bubble"})
  void aColumnOnTheApparatusDoesNot(String heading, String cell) {
    assertValues(read(heading + "," + HEADING + cell + "," + OWN), TEMPERATURE, 300);
  }

  @Test
  void aRowWithTwoComponentsIsOfAMixture() {
    DataSet data =
        read("component1,component2," + HEADING + "argon,neon," + OTHER + "argon,," + OWN);
    assertValues(data, TEMPERATURE, 300);
    assertNoted("Skipped 1 row of 'argon + neon'", data);
  }

  @Test
  void anEmptyCellRepeatsTheSubstanceAboveAndARunIsNoRefrigerant() {
    assertValues(
        read("gas," + HEADING + "N2," + OTHER + "," + OTHER + "Ar," + OWN + "," + OWN),
        TEMPERATURE,
        300,
        300);
    assertValues(
        read("run," + HEADING + "R10," + OWN + "R11," + OWN + "R12," + OWN),
        TEMPERATURE,
        300,
        300,
        300);
  }

  @Test
  void columnsSideBySideAreToldByTheirLabels() {
    assertValues(read("Nitrogen,,Argon,\nT (K),Z,T (K),Z\n320,0.5,300,0.99"), TEMPERATURE, 300);
    assertValues(read("T (K),rho (mol/L),\n,N2,Ar\n300,1,2"), DENSITY, 2000);
  }

  @Test
  void aSheetIsToldByItsName() {
    List<String> heading = List.of("T (K)", "Z");
    Xlsx book = new Xlsx().sheet("Nitrogen", heading, List.of(320, 1));
    assertRefused("no rows of argon, only of 'nitrogen'", () -> read(book.bytes()));
    DataSet data = read(book.sheet("Ar data", heading, List.of(300, 1)).bytes());
    assertValues(data, TEMPERATURE, 300);
    assertNoted("sheets of other substances: 'Nitrogen'", data);
  }

  @Test
  void aFluidThatTheUserDefinedTakesTheOnlySubstance() {
    Fluid own = Fluids.find("Tc=150K,pc=4.8MPa,omega=0,M=40g/mol");
    String one = "Argon\n" + HEADING + OWN;
    assertNoted("The rows of 'argon' are taken as", read(one, own, ReadOptions.DEFAULT));
    assertRefused(
        "several substances", () -> read(one + "Neon\n" + OTHER, own, ReadOptions.DEFAULT));
    assertValues(
        read(one + "Neon\n" + OTHER, own, ReadOptions.DEFAULT.withCompound("neon")),
        TEMPERATURE,
        320);
  }

  @Test
  void aStateUnderAnotherSubstanceFails() {
    InputRows rows = states("T,p\n300,1\n# nitrogen\n320,1\n# argon\n340,1");
    assertEquals(300, rows.next().values()[0]);
    assertRefused("of 'nitrogen', not of argon", rows.next()::values);
    assertEquals(340, rows.next().values()[0]);
    assertEquals(
        2,
        states("# Water injection\nT,p,case\n300,1,after the water pump").next().values().length);
  }
}
