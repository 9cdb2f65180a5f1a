package org.isochor.app.cli;

import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.app.cli.Run.ARGON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StateTests {
  private static final BoundFluid MODEL = Run.ENGINE.bind("peng-robinson", "argon");
  private static final State LIQUID = MODEL.state(TEMPERATURE, 120, PRESSURE, 2e6);

  private static JsonNode state(String values) {
    return Run.json("state" + ARGON + values).get(0);
  }

  @Test
  void jsonHoldsEveryPropertyInFullWithItsProvenance() {
    JsonNode row = state("T=120K p=2MPa");
    for (Property property : Property.values()) {
      JsonNode value = row.get(property.key());
      assertEquals(LIQUID.find(property).isEmpty(), value.isNull(), property.key());
      assertEquals(
          LIQUID.find(property).orElse(0),
          value.asDouble(),
          1e-9 * Math.abs(value.asDouble()),
          property.key());
    }
    assertEquals("liquid", row.get("phase").asText());
    assertEquals("[]", row.get("warnings").toString());
    assertEquals("baseline", row.at("/provenance/plugin").asText());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p=2e6 T=120",
        "Temperature=120 pressure=2e6 --properties Cp,density",
        "t=120k P=20bar",
        "T = 120 K p = 2 MPa",
        "T=120 K p= 2MPa",
        "T=-153.15degC p=2000kPa"
      })
  void readsValuesAsPeopleTypeThem(String values) {
    assertEquals(LIQUID.density(), state(values).get("rho").asDouble(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"T,rho", "p,rho", "p,h", "p,s", "p,u", "T,s", "rho,u", "rho,h", "rho,s", "h,s"})
  void takesAnyPair(String first, String second) {
    JsonNode row =
        state(
            first
                + "="
                + LIQUID.get(Property.ofKey(first))
                + " "
                + second
                + "="
                + LIQUID.get(Property.ofKey(second)));
    assertEquals(120, row.get("T").asDouble(), 1e-6);
    assertEquals(2e6, row.get("p").asDouble(), 2);
  }

  @Test
  void rangesAndListsGiveEveryCombinationInOrder() {
    JsonNode rows = Run.json("state" + ARGON + "T=200:200.3:0.1K p=1,2bar");
    assertEquals(
        "[200.0, 200.0, 200.1, 200.1, 200.2, 200.2, 200.3, 200.3]",
        rows.findValues("T").toString());
    assertEquals(2e5, rows.get(1).get("p").asDouble(), 1e-6);
  }

  @Test
  void twoPhasesHaveNoSpeedOfSoundAndSayWhy() {
    JsonNode row = state("T=120K Q=0.25");
    assertEquals("two-phase", row.get("phase").asText());
    assertTrue(row.get("w").isNull());
    assertFalse(row.at("/absent/w").asText().isEmpty());
    Run.of("state" + ARGON + "T=120K Q=0.25 --properties w")
        .exits(0)
        .prints("No w: " + row.at("/absent/w").asText());
  }

  @Test
  void onTheSaturationLineThePhaseMustBeNamed() {
    Saturation line = MODEL.saturationAtTemperature(120);
    String values = "T=120 p=" + line.pressure();
    Run.of("state" + ARGON + values).exits(1).says("--phase");
    assertEquals(line.vapourDensity(), state(values + " --phase gas").get("rho").asDouble(), 1e-4);
  }

  @Test
  void warningsGoToStandardErrorAndIntoTheRow() {
    Run run = Run.of("state -m peng-robinson -f N2 T=50K p=1bar --format json").exits(0);
    run.says("warning: " + run.json().at("/0/warnings/0").asText(), "range");
  }

  @Test
  void csvShowsChosenUnits() {
    List<String> lines =
        Run.of("state" + ARGON + "T=120 p=2e6 --properties h --mass --units bar --format csv")
            .exits(0)
            .lines();
    assertEquals("T (K),p (bar),rho (kg/m3),phase,h (J/kg),warnings,error", lines.get(0));
    String[] cells = lines.get(1).split(",", -1);
    assertEquals(20, Double.parseDouble(cells[1]), 1e-9);
    assertEquals(LIQUID.get(Property.DENSITY, "kg/m3"), Double.parseDouble(cells[2]), 1e-6);
  }

  @Test
  void referenceStatesAndIsothermalChanges() {
    JsonNode anchored = state("T=120K p=2MPa --reference T=120K,p=2MPa,h=7,s=3");
    assertEquals(7, anchored.get("h").asDouble(), 1e-6);
    assertEquals(3, anchored.get("s").asDouble(), 1e-6);
    assertEquals(0, state("p=1atm Q=0 --reference nbp").get("h").asDouble(), 1e-4);
    assertEquals(
        state("T=120K p=9MPa").get("h").asDouble() - LIQUID.get(Property.ENTHALPY),
        state("T=120K p=9MPa --from p=2MPa").get("delta_h").asDouble(),
        1e-6);
  }

  @Test
  void setOverridesAParameterWithItsUnit() {
    JsonNode rows = Run.json("state -m goin -f CH4 --set sigma=0.3695nm T=200K p=1MPa");
    assertEquals(0.3695e-9, rows.at("/0/provenance/parameters/sigma").asDouble(), 1e-22);
  }

  @Test
  void aFluidThatIsNotListedTakesOneCommand() {
    JsonNode rows =
        Run.json(
            "state -m peng-robinson -f Tc=150.687K,pc=4.863MPa,omega=-0.002,M=39.948g/mol T=120K p=2MPa");
    assertEquals(LIQUID.density(), rows.at("/0/rho").asDouble(), 1e-3 * LIQUID.density());
  }

  @Test
  void inputKeepsItsOrderAndSurvivesBadRows() {
    StringBuilder input = new StringBuilder("T,p\n");
    for (int i = 0; i < 3000; i++) {
      input.append(i == 700 ? "abc" : i == 2000 ? "-1" : 200 + i / 10.0).append(",1e5\n");
    }
    Run run = Run.fed(input.toString(), "state" + ARGON + "--input - --format json");
    JsonNode rows = run.exits(1).says("line 702", "line 2002", "2 of 3000 rows failed").json();
    assertEquals(3000, rows.size());
    for (int i = 0; i < 3000; i++) {
      assertEquals(i + 2, rows.get(i).get("line").asInt());
      assertEquals(i == 700 || i == 2000, rows.get(i).has("error"));
      if (!rows.get(i).has("error")) {
        assertEquals(200 + i / 10.0, rows.get(i).get("T").asDouble());
      }
    }
  }

  @Test
  void inputTakesUnitsDecimalCommasAndATypedValue() {
    Run run =
        Run.fed("p (bar);note\n1,5;a\n2,5;b\n", "state" + ARGON + "--input - T=300 --format json");
    assertEquals(2.5e5, run.exits(0).json().at("/1/p").asDouble(), 1e-6);
  }

  @Test
  void saturationCriticalPointVirialsAndCurvesMatchTheApi() {
    Saturation line = MODEL.saturationAtTemperature(120);
    JsonNode row = Run.json("saturation" + ARGON + "p=" + line.pressure() + " --spinodals").get(0);
    assertEquals(120, row.get("T").asDouble(), 1e-6);
    assertEquals(line.liquidDensity(), row.get("rho_liquid").asDouble(), 1e-4);
    assertEquals(line.vapourDensity(), row.get("rho_vapour").asDouble(), 1e-4);
    assertEquals(
        MODEL.spinodals(120).liquid().density(), row.get("rho_liquid_spinodal").asDouble(), 1e-2);

    JsonNode critical = Run.json("critical" + ARGON);
    for (Property property : StateColumns.parse(List.of("T", "p", "rho", "Z"))) {
      assertEquals(MODEL.criticalPoint().get(property), critical.get(property.key()).asDouble());
    }
    assertEquals(
        MODEL.virial(3, 1, 300), Run.json("virial" + ARGON + "T=300").at("/0/dC_dT").asDouble());
    for (JsonNode point : Run.json("curve zeno" + ARGON)) {
      assertEquals(1, point.get("Z").asDouble(), 1e-8);
    }
  }

  @Test
  void saturationAndVirialsChooseTemperaturesWhenNoneAreGiven() {
    assertEquals(85, Run.json("saturation" + ARGON).at("/0/T").asDouble());
    assertEquals(100, Run.json("virial" + ARGON).at("/0/T").asDouble());
  }
}
