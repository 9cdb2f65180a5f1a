package org.isochor.api.report;

import java.util.List;
import java.util.OptionalDouble;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;

/**
 * A table.
 *
 * @param title what it shows
 * @param columns the headings, each with its unit, such as "T (K)"
 * @param rows the cells: each a finite {@link Number} or a {@link String}, empty where absent
 */
public record Table(String title, List<String> columns, List<List<Object>> rows) {
  public Table {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Object> row : rows) {
      for (Object cell : row) {
        if (!(cell instanceof String || cell instanceof Number)) {
          throw new InvalidInputException(
              "A cell of '"
                  + title
                  + "' must be a number or a string, not "
                  + cell.getClass().getSimpleName());
        }
      }
      if (row.size() != columns.size()) {
        throw new InvalidInputException(
            "'" + title + "' has " + columns.size() + " columns, but a row of " + row.size());
      }
    }
  }

  /**
   * Returns a number as a cell, which is empty if the number is not finite.
   *
   * @since 1.1
   */
  public static Object cell(double value) {
    return Double.isFinite(value) ? value : "";
  }

  /**
   * Returns a number as a cell, which is empty if there is none.
   *
   * @since 1.1
   */
  public static Object cell(OptionalDouble value) {
    return cell(value.orElse(Double.NaN));
  }

  /** Returns the cells under a heading. */
  public List<Object> column(String heading) {
    int index = columns.indexOf(heading);
    if (index < 0) {
      throw new UnknownNameException("column", heading, columns);
    }
    return rows.stream().map(row -> row.get(index)).toList();
  }
}
