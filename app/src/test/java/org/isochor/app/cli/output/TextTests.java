package org.isochor.app.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTests {
  @ParameterizedTest
  @CsvSource({
    "0,0",
    "120,120.000",
    "999999.6,1.00000e6",
    "0.001,0.00100000",
    "-0.00099,-9.90000e-4",
    "123456.4,123456"
  })
  void roundsToSixDigits(double value, String expected) {
    assertEquals(expected, Numbers.rounded(value));
  }

  @Test
  void numbersOfAnySizeReadBack() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(600) - 300);
      assertEquals(value, Double.parseDouble(Numbers.full(value)));
      double rounded = new BigDecimal(value).round(new MathContext(6)).doubleValue();
      assertEquals(rounded, Double.parseDouble(Numbers.rounded(value)));
      assertEquals(rounded, Double.parseDouble(Numbers.brief(value)));
    }
  }

  @Test
  void csvKeepsTextAsTextAndNumbersAsNumbers() {
    StringBuilder line = new StringBuilder();
    Csv.appendLine(
        line, List.of(-1.5, "-1+1", " @x", "=A1,\"b\"", "a;=b", Optional.empty(), Double.NaN));
    assertEquals("-1.5,'-1+1,' @x,\"'=A1,\"\"b\"\"\",\"a;=b\",,\n", line.toString());
  }

  @Test
  void tablesKeepToTheWidthAndSendNoControlCharacters() {
    StringWriter out = new StringWriter();
    Grid grid = new Grid("name", "words");
    grid.row("a\033[2J", "word ".repeat(60).strip());
    grid.printTable(new Terminal(out, Writer.nullWriter()));
    assertTrue(out.toString().lines().allMatch(line -> line.length() <= Terminal.WIDTH));
    assertEquals(60, out.toString().split("\\bword\\b", -1).length - 1);
    assertFalse(out.toString().contains("\033"));
  }

  @ParameterizedTest
  @CsvSource({"-0.004,0.00", "12.345,12.35", "9999.4,9999", "32700,>9999", "-1e5,<-9999"})
  void deviationsStayNarrowWithoutAnExponent(double percent, String expected) {
    assertEquals(expected, Numbers.percent(percent));
  }
}
