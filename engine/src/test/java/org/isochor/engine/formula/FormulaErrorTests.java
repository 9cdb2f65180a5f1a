package org.isochor.engine.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Operator;
import org.isochor.api.model.Model;
import org.isochor.engine.Damage;
import org.isochor.engine.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaErrorTests {
  private static final Pattern POINTED =
      Pattern.compile("f\\.eos, line (\\d+), column \\d+: [^\\n]+\\n  ([^\\n]*)\\n  ( *)\\^");
  private static final List<String> FRAGMENTS =
      List.of(
          "(", ")", "[", "]", "\"", "=", ",", "^", "-", "\n", "\r", "#", "param ", "if(", "<",
          "1e999", "rho", "T", "Z = ", "[nm]", "[degC]", "ρ", "\uD83D", "source", "\nTc = ", "/0");

  private static String refusal(String text) {
    return assertThrows(InvalidInputException.class, () -> FormulaTexts.model("f.eos", text))
        .getMessage();
  }

  @Test
  void showsLineColumnAndCaret() {
    assertEquals(
        """
        f.eos, line 3, column 20: Unknown name 'rh0'. Did you mean: rho?
          alphar = -ln(1 - b*rh0)
                             ^""",
        refusal("param b = 3e-5\r\nrho_max = 1/b\r\nalphar = -ln(1 - b*rh0)\r\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Z = (1 + rho            | 2, column 5  | never closed
          Z = 1 + rho)            | 2, column 12 | has no (
          Z = 1 +                 | 2, column 8  | expected a number
          Z = 1 + 2 rho           | 2, column 11 | write * to multiply
          Z = 1,5                 | 2, column 6  | decimal point
          Z = log(rho)            | 2, column 5  | ln or log10
          Z = exq(rho)            | 2, column 5  | Did you mean: exp
          Z = pow(rho)            | 2, column 5  | two arguments
          Z = 1 + ρ               | 2, column 9  | Latin letters
          Z = 1e999               | 2, column 5  | too large
          Z = 2*[1 + rho]         | 2, column 7  | group with ( )
          Z = if(rho, 1, 2)       | 2, column 11 | write if(a < b
          Z = a; a = b; b = a     | 4, column 5  | a -> b -> a
          Z = 1; Z = 2            | 3, column 1  | already defined on line 2
          Z = 1; alphar = 0       | 2, column 1  | not both
          Z = 1; pi = 3           | 3, column 1  | already known
          Z = 1; Tmax = 300       | 3, column 1  | Did you mean T_max
          Z = 1; param a = T      | 3, column 7  | cannot depend on T
          Z = 1; param a 3        | 3, column 9  | param name = value
          Z = 1; T_max = 3 [MPa]  | 3, column 11 | Cannot convert
          Z = 1; param s = 3 [nn] | 3, column 13 | Unknown unit
          a = rho*R*T             | 2, column 12 | must define alphar
          p = rho*R*T             | 2, column 1  | add the line Z = p/(rho*R*T)
          Z = v/(v - 1)           | 2, column 5  | v = 1/rho
          """)
  void namesThePlaceAndTheCause(String lines, String place, String cause) {
    String message = refusal("rho_max = 1\n" + lines.replace("; ", "\n"));
    assertTrue(message.startsWith("f.eos, line " + place + ": "), message);
    assertTrue(message.contains(cause), message);
  }

  @Test
  void asksForWhatIsMissing() {
    assertTrue(refusal("Z = 1").contains("must define rho_max"));
    assertTrue(refusal("").contains("must define alphar"));
  }

  @Test
  void refusesWhatExceedsALimit() {
    assertTrue(refusal("#".repeat(100_001)).contains("limit is 100000 characters"));
    for (String opening : List.of("(", "-", "exp(", "2^")) {
      String message = refusal("Z = " + opening.repeat(20_000));
      assertTrue(message.contains("nested more than 64 deep"), message);
      assertTrue(message.length() < 400, message);
    }
    assertTrue(refusal("Z = 1" + "*rho".repeat(20_000)).contains("more than 200 operations"));
    assertTrue(refusal(chain("x%d = x%d\n", 1)).contains("nested more than 64 deep"));
    assertTrue(refusal("x0 = T\n" + chain("x%d = 2*x%d\n", -1)).contains("200 operations"));
  }

  private static String chain(String form, int step) {
    return IntStream.range(1, 4000)
        .mapToObj(i -> form.formatted(i, i + step))
        .collect(Collectors.joining());
  }

  @Test
  void aLongSumIsNotDeep() {
    Model model = FormulaTexts.model("f.eos", "rho_max = 1\nalphar = 0" + " + rho".repeat(10_000));
    assertEquals(Operator.ADD, model.alphar().operator());
  }

  @net.jqwik.api.Property(seed = "6", tries = 3000)
  void damagedFilesAreReadOrPointedAt(@ForAll long seed) {
    String text = Damage.inflict(Fixtures.text("formula.eos"), seed, FRAGMENTS);
    try {
      assertTrue(FormulaTexts.model("f.eos", text).densityLimit().isPresent());
    } catch (InvalidInputException e) {
      Matcher parts = POINTED.matcher(e.getMessage());
      assertTrue(parts.matches(), e.getMessage());
      assertTrue(Integer.parseInt(parts.group(1)) <= text.lines().count() + 1, e.getMessage());
      assertTrue(parts.group(3).length() <= parts.group(2).length(), e.getMessage());
      assertFalse(e.getMessage().contains("Exception"), e.getMessage());
    }
  }
}
