package org.isochor.app.cli;

import static org.isochor.app.cli.Run.ARGON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Derivatives and the volume on the command line. */
class DerivativeCommandTests {
  private static final String BLEND = " -m peng-robinson -f methane:0.5,ethane:0.5 ";

  /** The factors are for argon, whose molar mass is 0.039948 kg/mol. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dh/dp@rho     | --mass                  | (J/kg)/Pa        | 25.032542305
          dh/dp@rho     | --units kJ/kg,bar,L/kg  | (kJ/kg)/bar      | 2503.2542305
          dh/dp@rho     | --units L/kg            | L/kg             | 25032.542305
          drho/dh@p     | --mass                  | (kg/m3)/(J/kg)   | 0.001595842704
          dp/dT@sat     | --units degF,bar        | bar/degF         | 5.5555555556e-6
          dp/dT@sat     | --units degC,bar,kPa/K  | kPa/K            | 1e-3
          dh/ds@p       | --units degC            | (J/mol)/(J/(mol K)) | 1
          dT/dquality@h | --units degC            | degC/(mol/mol)   | 1
          """)
  void aDerivativeTakesTheUnitsOfItsVariables(
      String key, String units, String unit, double factor) {
    String line = "state" + ARGON + "T=120K quality=0.5 --properties " + key + ",v";
    double si = Run.json(line).get(0).get(key).asDouble();
    Run csv = Run.of(line + " --format csv " + units).exits(0);
    assertTrue(csv.lines().get(0).split(",", -1)[4].contains(unit), csv::out);
    double shown = Double.parseDouble(csv.lines().get(1).split(",", -1)[4]);
    assertEquals(si * factor, shown, 1e-9 * Math.abs(shown));
  }

  @Test
  void rowsOfAFileHaveDerivativesOrTheReasonForNone() {
    JsonNode rows =
        Run.fed(
                "T,v\n120,0.0002\n300,0.02\n",
                "state" + ARGON + "--input - --properties v,cp,DH/DT@P,dp/dT@sat --format json")
            .exits(0)
            .json();
    assertEquals(0.0002, rows.get(0).get("v").asDouble(), 1e-18);
    assertTrue(rows.get(0).get("dp/dT@sat").asDouble() > 0);
    assertTrue(rows.get(0).get("absent").get("dh/dT@p").asText().contains("does not change"));
    assertEquals(rows.get(1).get("cp").asDouble(), rows.get(1).get("dh/dT@p").asDouble(), 1e-12);
    assertTrue(rows.get(1).get("dp/dT@sat").isNull());
  }

  @Test
  void saturationGivesOneColumnForWhatThePhasesShare() {
    String asked = "T=130K --properties dp/dT@sat,drho/dT@sat";
    JsonNode pure = Run.json("saturation" + ARGON + asked).get(0);
    assertTrue(pure.get("dp/dT@sat").asDouble() > 0);
    assertTrue(pure.get("drho/dT@sat_liquid").asDouble() < 0);
    assertTrue(pure.get("drho/dT@sat_vapour").asDouble() > 0);
    JsonNode lines = Run.json("saturation" + BLEND + asked);
    assertTrue(lines.get(0).get("drho/dT@sat").asDouble() < 0);
    assertTrue(lines.get(1).get("drho/dT@sat").asDouble() > 0);
  }

  @Test
  void aMixtureSaysWhyItHasNoDerivative() {
    Run.of("state" + BLEND + "T=300K v=1L/mol --properties dp/dT@sat")
        .exits(0)
        .prints("No dp/dT@sat: the state is one phase");
    Run.of("state" + BLEND + "T=300K p=1bar --properties dp/dT").exits(2).says("dh/dp@rho");
  }
}
