package org.isochor.engine.data;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.PRESSURE;
import static org.isochor.api.data.Quantity.SATURATED_VAPOUR_DENSITY;
import static org.isochor.api.data.Quantity.SPEED_OF_SOUND;
import static org.isochor.api.data.Quantity.TEMPERATURE;
import static org.isochor.api.data.Quantity.VAPOUR_PRESSURE;
import static org.isochor.engine.data.Reading.ARGON;
import static org.isochor.engine.data.Reading.assertNoted;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValue;
import static org.isochor.engine.data.Reading.assertValues;
import static org.isochor.engine.data.Reading.read;
import static org.isochor.engine.data.Reports.report;
import static org.isochor.engine.data.Reports.set;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.fluids.Fluids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThermoMlTests {
  private static final String PRESSURE_OF_VAPOUR = "Vapor or sublimation pressure, kPa";

  @Test
  void readsThePureFluidAndCountsTheRest() {
    DataSet data =
        read(
            report(
                set("1", Reports.DENSITY, 1318.284, "Liquid"),
                set("1", "Molar volume, m3/mol", 0.0025, "Gas", "Liquid"),
                set("1", PRESSURE_OF_VAPOUR, 324, "Liquid", "Gas"),
                set("1", "Molar heat capacity at constant pressure, J/K/mol", 46, "Liquid", "Gas"),
                set("1", "Boiling temperature at pressure P, K", 130, "Liquid", "Gas"),
                set("1", PRESSURE_OF_VAPOUR, 5, "Crystal", "Gas"),
                set("1", "Molar heat capacity at constant pressure, J/K/mol", 21, "Ideal gas"),
                set("1", "Kinematic viscosity, m2/s", 1, "Liquid"),
                set("1 2", Reports.DENSITY, 1, "Liquid"),
                set("2", Reports.DENSITY, 1, "Liquid")));
    List<DataPoint> points = data.points();
    assertEquals(5, points.size());
    assertValue(33000, points.get(0), DENSITY);
    assertValue(2e6, points.get(0), PRESSURE);
    assertEquals(Optional.of(Phase.LIQUID), points.get(0).phase());
    assertValue(400, points.get(1), SATURATED_VAPOUR_DENSITY);
    assertValue(324e3, points.get(2), VAPOUR_PRESSURE);
    assertEquals(250, points.get(2).uncertainty(VAPOUR_PRESSURE).orElseThrow(), 1e-9);
    assertTrue(points.get(3).isSaturated());
    assertValue(130, points.get(4), TEMPERATURE);
    assertValue(2e6, points.get(4), VAPOUR_PRESSURE);
    for (String skipped :
        List.of(
            "value of a solid",
            "value of the ideal gas",
            "value of 'Kinematic viscosity'",
            "set of mixtures",
            "set of other substances")) {
      assertNoted("Skipped 1 " + skipped, data);
    }
  }

  @Test
  void choosesTheCompound() {
    String neon = set("2", "Speed of sound, m/s", 450, "Gas");
    String both = report(set("1", "Speed of sound, m/s", 180, "Gas"), neon);
    Fluid own = Fluids.find("Tc=44K,pc=2.7MPa,omega=0,M=20g/mol");
    Fluid named = Fluids.find("Tc=44K,pc=2.7MPa,omega=0,M=20g/mol,name=element-ten");
    ReadOptions none = ReadOptions.DEFAULT;
    assertValue(450, read(both, Fluids.find("neon"), none).points().get(0), SPEED_OF_SOUND);
    assertValue(450, read(both, named, none).points().get(0), SPEED_OF_SOUND);
    assertValue(450, read(report(neon), own, none).points().get(0), SPEED_OF_SOUND);
    assertRefused("several substances", () -> read(both, own, none));
    assertRefused(
        "no data of xenon, only of 'argon'", () -> read(both, Fluids.find("xenon"), none));
  }

  @Test
  void namesTheCauseOfARefusal() {
    String good = report(set("1", Reports.DENSITY, 7, "Liquid"));
    assertRefused(
        "line 15: nPropValue '7,0' is not a number", () -> read(good.replace("7.0", "7,0")));
    assertRefused("the XML is damaged", () -> read(good.substring(0, 700)));
    assertRefused(
        "difference, mean or ratio", () -> read(good.replace("Direct value, X", "Ratio")));
    assertRefused("not ThermoML", () -> read("<?xml version='1.0'?><svg/>"));
  }

  @Test
  void externalEntitiesAreNeverResolved(@TempDir Path folder) throws IOException {
    // Each document would be read, with a value of 12345, if its file were opened.
    Path value = Files.writeString(folder.resolve("value.txt"), "12345");
    Path rules = Files.writeString(folder.resolve("rules.dtd"), "<!ENTITY x '12345'>");
    String body = report(set("1", Reports.DENSITY, 7, "Liquid")).replace("7.0", "&x;");
    String sheet = "<worksheet><sheetData><row><c><v>&x;</v></c></row></sheetData></worksheet>";
    for (String declaration :
        List.of(
            "<!DOCTYPE a [<!ENTITY x SYSTEM '" + value.toUri() + "'>]>",
            "<!DOCTYPE a SYSTEM '" + rules.toUri() + "'>",
            "<!DOCTYPE a SYSTEM '" + folder.resolve("absent.dtd").toUri() + "'>",
            "<!DOCTYPE a [<!ENTITY % rules SYSTEM '" + rules.toUri() + "'> %rules;]>",
            "<!DOCTYPE a [<!ENTITY y '12345'><!ENTITY x '&y;'>]>")) {
      assertRefused("DOCTYPE", () -> read(body.replace("?>", "?>" + declaration)));
      assertRefused("DOCTYPE", () -> read(new Xlsx().sheetXml("A", declaration + sheet).bytes()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nitrogen | nitrogen, diatomic | sFormulaMolec | N2 | true
          nitrogen | Stickstoff | sFormulaMolec | N2 | true
          ammonia | azane gas | sFormulaMolec | H3N | true
          r125 | x | sFormulaMolec | C2HF5 | true
          heavywater | water-d2 | sFormulaMolec | H2O | true
          r1234yf | HFO-1234yf | sFormulaMolec | C3H2F4 | true
          diethylether | ethyl ether | sFormulaMolec | C4H10O | true
          methylpalmitate | methyl hexadecanoate | sFormulaMolec | C17H34O2 | true
          tetrahydrofuran | tetramethylene oxide | sFormulaMolec | C4H8O | true
          r152a | ethane, 1,1-difluoro- | sFormulaMolec | C2H4F2 | true
          diethylether | x | sStandardInChI | InChI=1S/C4H10O/c1-3-5-4-2/h3-4H2,1-2H3 | true
          argon | x | sStandardInChIKey | XKRFYHLGVUSROY-UHFFFAOYSA-N | true
          parahydrogen | parahydrogen | nCASRNum | 1333740 | true
          hydrogen | parahydrogen | nCASRNum | 1333740 | false
          water | water-d2 | sFormulaMolec | H2O | false
          helium | helium-3 | sFormulaMolec | He | false
          methane | methane-d4 | sFormulaMolec | CH4 | false
          diethylether | butan-1-ol | sFormulaMolec | C4H10O | false
          r134a | 1,1,2,2-tetrafluoroethane | sFormulaMolec | C2H2F4 | false
          """)
  void matchesACompoundByWhatIdentifiesIt(
      String fluid, String name, String tag, String identifier, boolean matches) {
    String text =
        report(set("1", "Speed of sound, m/s", 180, "Gas"))
            .replace(
                "argon</sCommonName>",
                "%s</sCommonName><%s>%s</%s>".formatted(name, tag, identifier, tag));
    if (!matches) {
      assertRefused("--compound", () -> read(text, Fluids.find(fluid), ReadOptions.DEFAULT));
    }
    ReadOptions options = matches ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withCompound(name);
    assertValues(read(text, Fluids.find(fluid), options), SPEED_OF_SOUND, 180);
  }

  @Test
  void theUserMayChooseACompoundByItsNumber() {
    String both =
        report(
            set("1", "Speed of sound, m/s", 180, "Gas"),
            set("2", "Speed of sound, m/s", 450, "Gas"));
    assertValues(read(both, ARGON, ReadOptions.DEFAULT.withCompound("2")), SPEED_OF_SOUND, 450);
  }
}
