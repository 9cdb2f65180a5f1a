package org.isochor.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.isochor.api.unit.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedValueTests {
  private static Run state(String values) {
    return Run.of("state" + Run.ARGON + values + " --properties Z --format csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T=300K p=101,325Pa",
        "T=300K p=1,500psia",
        "T=300K p=101,325",
        "T=300K p=2,500,500Pa",
        "T=300K p=1,234.5kPa",
        "T=300K p=1,500,2,500psia",
        "T=300K p=14.7,1,500psia",
        "T=300K p=1.013,25hPa",
        "T=1,200K p=1bar",
        "T=298,15K p=1bar",
        "T=300K rho=12,500"
      })
  void aCommaThatMayBePartOfANumberIsWarnedOf(String values) {
    state(values).exits(0).says("is taken as", "no thousands separator");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T=200,300K p=1,5,10bar",
        "T=300K p=1,10,100bar",
        "T=300K p=100,200bar",
        "T=300K p=101Pa,325Pa",
        "T=300,200K p=0.5,2MPa",
        "T=300K p=1,2MPa"
      })
  void aPlainListIsNot(String values) {
    assertEquals("", state(values).exits(0).err());
  }

  @Test
  void aScaleWithItsOwnZeroGivesBackWhatWasTyped() {
    List<String> lines = state("T=-40:40:40degF p=1bar --units degF").exits(0).lines();
    assertEquals(
        List.of("-40.0", "0.0", "40.0"),
        lines.stream().skip(1).map(line -> line.substring(0, line.indexOf(','))).toList());
    state("T=32degF p=1bar --units degC").exits(0).prints("\n0.0,");
    state("T=0.1degC p=1bar --units degC").exits(0).prints("\n0.1,");
    assertEquals(1e-10, Unit.parse("K").convert(273.15 + 1e-10, Unit.parse("degC")), 1e-13);
  }
}
