package org.isochor.engine.data.cell;

import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.io.Messages;
import org.jspecify.annotations.Nullable;

/** Finds whether a file writes 1.5 or 1,5, and holds all its numbers to that. */
public final class DecimalMark {
  private static final char UNKNOWN = '?';

  private final boolean pointIsUsual;
  private char mark;
  private boolean grouped;

  /**
   * Takes the mark that the user gave, if any.
   *
   * @param separator what separates the cells; null in a workbook
   */
  public DecimalMark(Optional<Character> given, @Nullable Separator separator) {
    this.mark = given.orElse(UNKNOWN);
    // With no other number to go by, 1.234 is near 1, except where semicolons are the custom.
    this.pointIsUsual = separator != Separator.SEMICOLON;
  }

  public boolean isKnown() {
    return mark != UNKNOWN;
  }

  /** Settles the mark if a cell can be read in only one way. */
  public void learnFrom(String cell) {
    if (!isKnown()) {
      String value = Numerals.estimate(cell).value();
      boolean point = !Double.isNaN(Numerals.parse(value, '.'));
      boolean comma = !Double.isNaN(Numerals.parse(value, ','));
      if (point != comma) {
        mark = point ? '.' : ',';
      }
    }
  }

  /** Returns the number, or NaN if the text is none. */
  public double read(String text) {
    if (!isKnown()) {
      if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
        return Numerals.parse(text, '.');
      }
      settleBy(text);
    }
    double value = Numerals.parse(text, mark == ',' ? ',' : '.');
    if (Double.isNaN(value) && Numerals.isNumber(text)) {
      throw new InvalidInputException(
          Messages.quoted(text) + " does not fit the " + name() + " that the file is read with");
    }
    grouped |= !Double.isNaN(value) && text.indexOf(mark == ',' ? '.' : ',') >= 0;
    return value;
  }

  /** Returns what an uncertainty of 1 stands for in a cell: 0.01 in "20.00(12)". */
  public double stepOfUncertainty(Numerals.Estimate cell) {
    if (!cell.inLastDigits()) {
      return 1;
    }
    // The value with every digit zero but the last is one unit in that place.
    String[] parts = cell.value().split("(?=[eE])", -1);
    String unit = parts[0].replaceAll("\\d", "0").replaceFirst("0(\\D?)$", "1$1");
    return Math.abs(read(unit + (parts.length > 1 ? parts[1] : "")));
  }

  private void settleBy(String text) {
    learnFrom(text);
    if (isKnown() || !Numerals.isNumber(text)) {
      return;
    }
    if (!pointIsUsual || text.indexOf(',') >= 0) {
      throw new InvalidInputException(
          Messages.quoted(text)
              + " may have decimals or thousands, and no other number tells which."
              + " Give --decimal point or --decimal comma");
    }
    mark = '.';
  }

  /** Describes the mark as the end of a sentence; empty if no number had one. */
  public String clause() {
    String thousands =
        mark == ',' ? " and points between thousands" : " and commas between thousands";
    return isKnown() ? ", with a " + name() + (grouped ? thousands : "") : "";
  }

  private String name() {
    return mark == ',' ? "decimal comma" : "decimal point";
  }
}
