package org.isochor.engine.data.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Separator;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.isochor.engine.data.heading.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A line such as "T = 300 K", which gives the temperature of the rows under it.
 *
 * @param heading the heading that a column of such temperatures would have
 * @param value the number, as written
 */
public record IsothermCaption(String heading, String value) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:isotherm(?: at)?:? )?([^=]{1,30}?) ?= ?([-−]?\\d++(?:[.,]\\d++)?+) ?([^=]{0,12}?):?");

  public static Optional<IsothermCaption> of(Cells row, @Nullable Separator separator) {
    if (!hasEqualsSign(row)) {
      return Optional.empty();
    }
    // Joined by its own separator, "T = 300,5 K" keeps its decimals.
    Matcher form =
        FORM.matcher(String.join(separator == Separator.COMMA ? "," : " ", row.filled()));
    if (!form.matches()) {
      return Optional.empty();
    }
    String text = form.group(1) + (form.group(3).isEmpty() ? "" : " (" + form.group(3) + ")");
    Heading heading = HeadingParser.parse(text);
    return heading != null && heading.holds(Kind.TEMPERATURE) && heading.fault() == null
        ? Optional.of(new IsothermCaption(text, form.group(2)))
        : Optional.empty();
  }

  private static boolean hasEqualsSign(Cells row) {
    for (String cell : row.texts()) {
      if (cell.indexOf('=') >= 0) {
        return true;
      }
    }
    return false;
  }
}
