package org.isochor.engine.data.column;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.isochor.api.unit.Unit;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.isochor.engine.data.heading.Qualifier;
import org.isochor.engine.data.heading.Term;

/** A column of uncertainties. */
public record UncertaintyColumn(int index, Heading heading) {
  /** Returns the column that this is the uncertainty of, if any. */
  public Optional<Column> subject(List<Column> columns, boolean given) {
    Unit unit = heading.unit();
    boolean relative = unit != null && Heading.fits(unit, "1");
    // An "error" in percent is as often the deviation from some equation.
    if (relative && heading.name().toLowerCase(Locale.ROOT).contains("error") && !given) {
      return Optional.empty();
    }
    Term term = heading.term();
    for (Column column : columns) {
      boolean named =
          term == null
              ? column.index() == index - 1
              : names(term, column) && term.is(Qualifier.VOLUME) == column.isVolume();
      if (named
          && !column.kind().isLabel()
          && (unit == null || relative || Heading.fits(unit, column.term().siUnit()))) {
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }

  private static boolean names(Term uncertainty, Column column) {
    Heading asWritten = HeadingParser.parse(column.heading().text());
    Term written = asWritten == null ? null : asWritten.term();
    return uncertainty.role().equals(column.role())
        || (written != null && uncertainty.role().equals(written.role()));
  }
}
