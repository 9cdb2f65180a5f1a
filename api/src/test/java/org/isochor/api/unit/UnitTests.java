package org.isochor.api.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.isochor.api.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTests {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.3695nm | m | 3.695e-10
          3.4 Å | nm | 0.34
          12 | MPa | 12
          25degC | K | 298.15
          -40 °F | deg C | -40
          491.67 degR | ℃ | 0
          1 atm | psia | 14.69594877551
          760 torr | bar | 1.01325
          1 kgf/cm2 | kPa | 98.0665
          2 MPA | Pa | 2e6
          2 bar abs | Pa | 2e5
          2 bar (abs) | Pa | 2e5
          2 bar(a) | kPa(a) | 200
          2 bar absolute | Pa | 2e5
          2 mPa | Pa | 2e-3
          1 lbmol/ft3 | mol/m3 | 16018.46337396
          1 lb-mole/cu ft | mol/m3 | 16018.46337396
          1 mol dm-3 | mol/m3 | 1000
          1 mol·dm⁻³ | MOL/M3 | 1000
          1 mol.l^{-1} | mol m**-3 | 1000
          1 K L3/mol3 | K m9/mol3 | 1e-9
          1 L5/mol5 | m15/mol5 | 1e-15
          1 bar L2/mol2 | Pa m6/mol2 | 0.1
          1 atm K^(1/2) | Pa K0.5 | 101325
          1 J/mol*K | J/(mol K) | 1
          1 kJ/kg/K | J/gK | 1
          1 J/(mol degC) | J mol-1 K-1 | 1
          1 Btu/lb-F | kJ/(kg K) | 4.1868
          1 cal/mol | J/mol | 4.184
          1 degR^2 | K² | 0.308641975309
          2/K | 1/mK | 0.002
          1 cm3/mol | 10^-6 m3/mol | 1
          1 g/cc | 1e3 kg/m3 | 1
          5 % | 1 | 0.05
          """)
  void readsUnitsAsTheFieldWritesThem(String text, String target, double expected) {
    assertEquals(
        expected,
        Unit.read(text, Unit.parse(target)),
        expected == 0 ? 1e-12 : 1e-11 * Math.abs(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "nm,m",
    "degC,K",
    "%,1",
    "bar L2/mol2,Pa m6/mol2",
    "cal/(mol K),J/(mol K)",
    "kJ/kg,J/kg",
    "ft/s,m/s",
    "1/bar,1/Pa",
    "atm degR^(1/3),Pa K0.3333333333",
    "N/m2,N/m2"
  })
  void namesItsSiUnit(String unit, String si) {
    assertEquals(si, Unit.parse(unit).si().toString());
    assertTrue(Unit.parse(unit).convert(1, Unit.parse(si)) > 0);
  }

  @Test
  void convertsBetweenMassAndMoles() {
    assertEquals(25000, Unit.read("1 g/ml", Unit.parse("mol/m3"), 0.04), 1e-9);
    assertEquals(40, Unit.read("1 kJ/kg", Unit.parse("J/mol"), 0.04), 1e-12);
    assertEquals(0.0016, Unit.read("1 m6/kg2", Unit.parse("m6/mol2"), 0.04), 1e-15);
    assertEquals(4, Unit.parse("mol/m3").convert(100, Unit.parse("kg/m3"), 0.04), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 MPaa | Pa | Did you mean
          1 MPa | K | MPa (a pressure) to K (a temperature)
          1 kg/m3 | mol/m3 | molar mass
          1 psig | Pa | gauge
          1 MBAR | Pa | mbar, Mbar
          1,5 MPa | Pa | decimal point
          1 000 Pa | Pa | power of ten
          NaN | K | finite
          1e999 | K | finite
          1 J/(mol K | K | is missing
          1 km^999 | m | too large
          """)
  void namesTheCauseOfARefusal(String text, String target, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> Unit.read(text, Unit.parse(target)))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void anyTextGivesAUnitOrAClearError() {
    String[] pieces = "m K mol degC kg / * ( ) ^ - . 1 10 0 3 e ⁻ ° %".split(" ", -1);
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(7), 0, pieces.length).forEach(n -> text.append(pieces[n]));
      try {
        Unit unit = Unit.parse(text.toString());
        assertEquals(2, unit.convert(2, unit), 1e-12, text.toString());
      } catch (InvalidInputException refusal) {
        assertTrue(refusal.getMessage().contains("unit"), refusal.getMessage());
      }
    }
  }
}
