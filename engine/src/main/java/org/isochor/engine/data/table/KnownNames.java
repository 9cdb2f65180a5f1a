package org.isochor.engine.data.table;

import java.util.List;
import java.util.regex.Pattern;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.heading.BoundaryHeading;
import org.isochor.engine.data.heading.Brackets;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;

/** The names by which a row is known to be a header. */
public enum KnownNames {
  OF_A_FLUID,
  /** Those too that only a mixture's columns have, such as "x1" and "p_bubble". */
  OF_A_MIXTURE;

  private static final Pattern AMOUNT =
      Pattern.compile("[xyzw](?:[\\d₁-₉]|_[\\p{L}\\d]|[(\\[][\\p{L}\\d])[^,;|\\t=]*");

  public static KnownNames of(Substance substance) {
    return substance instanceof Mixture ? OF_A_MIXTURE : OF_A_FLUID;
  }

  /** Returns whether a word is the symbol of an amount, with its component. */
  public static boolean isAmount(String word) {
    return AMOUNT.matcher(word).matches();
  }

  /** Counts the known names among cells, up to the number that makes them surely a heading. */
  int countIn(List<String> cells) {
    int count = 0;
    for (String cell : Brackets.rejoin(cells)) {
      if (!Numerals.isNumber(cell) && includes(cell) && ++count == Header.MIN_KNOWN_NAMES) {
        break;
      }
    }
    return count;
  }

  private boolean includes(String cell) {
    Heading heading = HeadingParser.parse(cell);
    if (heading == null && this == OF_A_MIXTURE) {
      if (isAmount(cell)) {
        return true;
      }
      heading = BoundaryHeading.parse(cell, "").map(BoundaryHeading::heading).orElse(null);
    }
    return heading != null && !heading.isUncertainty();
  }
}
