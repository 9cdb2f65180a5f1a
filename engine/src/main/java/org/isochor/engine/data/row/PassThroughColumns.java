package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.column.Columns;
import org.isochor.engine.data.table.Layout;

/** The columns of a file of states that fix no state, and are passed on as text. */
final class PassThroughColumns {
  private final List<String> headings = new ArrayList<>();
  private final List<Integer> indices = new ArrayList<>();

  PassThroughColumns(Layout layout, Columns read, Set<Integer> amounts) {
    int count = layout.headings().size();
    for (int i = 0; i < count; i++) {
      int index = i;
      String heading = heading(layout, i);
      boolean empty =
          heading.isEmpty() && layout.data().stream().allMatch(row -> row.get(index).isEmpty());
      if (!empty
          && !amounts.contains(i)
          && read.all().stream().noneMatch(column -> column.index() == index)) {
        headings.add(distinct(heading.isEmpty() ? "column " + (i + 1) : heading));
        indices.add(i);
      }
    }
  }

  List<String> headings() {
    return List.copyOf(headings);
  }

  /** Returns a row's cells under the given headings; an empty one where it has no such column. */
  List<String> cells(Cells row, List<String> wanted) {
    if (wanted.isEmpty()) {
      return List.of();
    }
    return wanted.equals(headings)
        ? indices.stream().map(row::get).toList()
        : wanted.stream()
            .map(headings::indexOf)
            .map(i -> i < 0 ? "" : row.get(indices.get(i)))
            .toList();
  }

  /** A column that the user skipped keeps the file's own heading. */
  private static String heading(Layout layout, int index) {
    boolean written = layout.written().size() == layout.headings().size();
    String heading = written ? layout.written().get(index) : "";
    String unit = layout.unit(index);
    if (unit.isEmpty() || unit.equals("-")) {
      return heading;
    }
    return heading + " " + (Character.isLetter(unit.charAt(0)) ? "(" + unit + ")" : unit);
  }

  private String distinct(String heading) {
    String name = heading;
    for (int copy = 2; headings.contains(name); copy++) {
      name = heading + " " + copy;
    }
    return name;
  }
}
