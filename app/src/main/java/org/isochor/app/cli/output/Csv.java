package org.isochor.app.cli.output;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes cells so that a spreadsheet reads numbers as numbers and text as text. */
final class Csv {
  private static final String FORMULA_STARTS = "=+-@";
  private static final String NEEDS_QUOTES = ",;\t\"\r\n";
  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[+-]\\d++([.,]\\d*+)?([eE][+-]?\\d++)?");

  private Csv() {}

  static void appendLine(StringBuilder text, List<?> cells) {
    for (int i = 0; i < cells.size(); i++) {
      if (i > 0) {
        text.append(',');
      }
      append(text, cells.get(i));
    }
    text.append('\n');
  }

  static void append(StringBuilder text, @Nullable Object cell) {
    Object value = Json.unwrapped(cell);
    if (value instanceof Double number) {
      text.append(Numbers.full(number));
    } else if (value instanceof Number) {
      text.append(value);
    } else if (value != null) {
      appendText(text, value.toString());
    }
  }

  private static void appendText(StringBuilder text, String cell) {
    String visible = cell.stripLeading();
    boolean formula =
        !visible.isEmpty()
            && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0
            && !SIGNED_NUMBER.matcher(visible).matches();
    String safe = formula ? "'" + cell : cell;
    for (int i = 0; i < safe.length(); i++) {
      if (NEEDS_QUOTES.indexOf(safe.charAt(i)) >= 0) {
        text.append('"').append(safe.replace("\"", "\"\"")).append('"');
        return;
      }
    }
    text.append(safe);
  }
}
