package org.isochor.engine.data;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.PRESSURE;
import static org.isochor.api.data.Quantity.TEMPERATURE;
import static org.isochor.engine.data.Reading.ARGON;
import static org.isochor.engine.data.Reading.assertNoted;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValue;
import static org.isochor.engine.data.Reading.columns;
import static org.isochor.engine.data.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.isochor.api.data.DataSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsothermCaptionsTests {
  private static final String HEADING = "p (MPa),rho (mol/L)\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADING + "T = 300 K\n10,4\n5,2\nT = 250.5 K\n9,5",
        HEADING + "T/K = 300,\n10,4\nsecond filling\n5,2\n\nT/K = 250.5,\n9,5",
        "# T=300K\n" + HEADING + "10,4\n5,2\n# T=250.5K\n" + HEADING + "9,5",
        "Argon, run 3\np;rho\nMPa;mol/L\nt = 26,85 °C\n10;4\n5;2\nt = -22,65 °C\n9;5",
        "p/MPa  rho/(mol/L)\nIsotherm T = 300 K:\n10  4\n5  2\nIsotherm T = 250.5 K:\n9  5",
        "p (MPa)\trho (mol/L)\n\tT = 300 K\n10\t4\n5\t2\n\tT = 250.5 K\n9\t5"
      })
  void eachRowTakesTheTemperatureAboveIt(String text) {
    assertIsotherms(read(text));
  }

  @Test
  void theUserNamesOnlyTheColumnsThatAreThere() {
    assertIsotherms(
        read("T = 300 K\n10 4\n5 2\nT = 250.5 K\n9 5", ARGON, columns("p (MPa),rho (mol/L)")));
  }

  @Test
  void noRowTakesATemperatureThatMayNotBeItsOwn() {
    String first = HEADING + "T = 300 K\n10,4\n";
    assertRefused("line 5: it has no caption", () -> read(first + "now at 250 K\n9,5"));
    assertRefused("line 5: it has no caption", () -> read(first + "# T ~ 250 K\n9,5"));
    assertRefused("line 2: it has no caption", () -> read(HEADING + "10,4\nT = 300 K\n9,5"));
    assertRefused("line 4: write every caption", () -> read(first + "T = 20 degC\n9,5"));
    assertRefused("is a temperature", () -> read("Tc = 150 K\n" + HEADING + "9,5"));
    assertRefused("no unit", () -> read(HEADING + "T = 300\n9,5"));
  }

  private static void assertIsotherms(DataSet data) {
    assertEquals(3, data.points().size());
    assertValue(300, data.points().get(1), TEMPERATURE);
    assertValue(250.5, data.points().get(2), TEMPERATURE);
    assertValue(9e6, data.points().get(2), PRESSURE);
    assertValue(5000, data.points().get(2), DENSITY);
    assertNoted("T in captions", data);
  }
}
