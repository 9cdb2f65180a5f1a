package org.isochor.api.report;

import java.util.Collections;
import java.util.List;
import org.isochor.api.error.InvalidInputException;

/**
 * One table of a paper, recomputed.
 *
 * @param table the paper's name for it, such as "Table II"
 * @param description what it holds and how it was recomputed
 * @param values at least one value
 */
public record ReproducedTable(String table, String description, List<ReproducedValue> values) {
  public ReproducedTable {
    values = List.copyOf(values);
    if (values.isEmpty()) {
      throw new InvalidInputException(table + " compares no values");
    }
  }

  /** Returns the worst status of any value. */
  public Agreement status() {
    return Collections.max(values.stream().map(ReproducedValue::status).toList());
  }
}
