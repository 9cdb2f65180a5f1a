package org.isochor.engine.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A file of version 1 may use any later word as a name, with any spacing. */
class Version1Tests {
  private static final List<String> LATER_WORDS =
      List.of(
          ("x i j m K sum root minimum integral derivative erf fluid base limitation pin set unknown"
                  + " replace in at for within fixed positive start reduced is valid doi inf")
              .split(" "));
  private static final List<String> SPACES = List.of("", " ", "\n", " # a | b: c\n");

  @Property(seed = "1", tries = 200)
  void laterWordsAreOrdinaryNames(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> names = new ArrayList<>(LATER_WORDS);
    Collections.shuffle(names, random);
    List<String> statements = new ArrayList<>(List.of(names.get(0) + " = 1"));
    double expected = 1;
    int last = 8;
    for (int n = 1; n <= last; n++) {
      // The unit reads like a subscript, and m may be a name as well.
      String unit = List.of("", "[m]", "[1]", "[km]").get(random.nextInt(4));
      StringBuilder statement = new StringBuilder(random.nextBoolean() ? "param " : "");
      for (String word : List.of(names.get(n), "=", "2", "+", names.get(n - 1), unit)) {
        statement.append(word).append(SPACES.get(random.nextInt(SPACES.size())));
      }
      statements.add(statement.toString());
      expected = (2 + expected) * (unit.equals("[km]") ? 1000 : 1);
    }
    statements.add("alphar = rho*\n" + names.get(last));
    Collections.shuffle(statements, random);
    String text = String.join("\n", statements);
    assertEquals(1, FormulaTexts.alphar(text) / (2 * expected), 1e-14, text);
  }
}
