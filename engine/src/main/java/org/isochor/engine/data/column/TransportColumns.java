package org.isochor.engine.data.column;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.table.Layout;

/** Exports carry transport properties along, and a fault in those must not cost the rest. */
final class TransportColumns {
  private TransportColumns() {}

  /** Returns the columns to leave out, with the cause; none if the table has no other property. */
  static Map<Column, String> faults(List<Column> columns, Layout layout, HeadingRules rules) {
    boolean hasOthers =
        columns.stream()
            .map(Column::kind)
            .filter(kind -> kind.quantity() != null && !kind.isTransport())
            .anyMatch(kind -> kind != Kind.TEMPERATURE && kind != Kind.PRESSURE);
    Map<Column, String> faults = new LinkedHashMap<>();
    for (Column column : columns) {
      if (hasOthers && column.kind().isTransport()) {
        boolean repeats =
            columns.stream()
                .filter(other -> other.index() < column.index() && !faults.containsKey(other))
                .anyMatch(other -> column.duplicates(other) && Columns.isMeasured(other));
        Optional.ofNullable(rules.fault(column))
            .or(
                () ->
                    repeats
                        ? Optional.of("an earlier column holds the same")
                        : badCell(column, layout))
            .ifPresent(fault -> faults.put(column, fault));
      }
    }
    return faults;
  }

  private static Optional<String> badCell(Column column, Layout layout) {
    return layout.data().stream()
        .map(row -> Numerals.estimate(row.get(column.index())).value())
        .filter(cell -> !Numerals.isNoValue(cell))
        .filter(cell -> !(Numerals.parse(cell, '.') > 0 || Numerals.parse(cell, ',') > 0))
        .map(cell -> Messages.quoted(cell) + " is not a number above 0")
        .findFirst();
  }
}
