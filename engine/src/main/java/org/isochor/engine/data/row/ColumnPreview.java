package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.data.DataColumn;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.Term;
import org.isochor.engine.data.table.Layout;
import org.jspecify.annotations.Nullable;

/** Shows the columns under a table's first header, and what each was taken for. */
final class ColumnPreview {
  private static final int ROWS = 5;

  private ColumnPreview() {}

  /** Without a block, as when the header is refused, each heading is read by itself. */
  static List<DataColumn> of(Layout layout, @Nullable MeasurementBlock block) {
    List<List<String>> rows = layout.data().stream().limit(ROWS).map(Cells::texts).toList();
    int width =
        layout.headings().isEmpty()
            ? layout.data().stream().limit(ROWS).mapToInt(Cells::width).max().orElse(0)
            : layout.headings().size();
    // A caption such as "T = 300 K" puts a column in front of the file's own.
    int added = block == null ? 0 : block.layout().headings().size() - width;
    Map<Integer, String> meanings = block == null ? Map.of() : block.meanings();
    List<DataColumn> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      int index = i;
      String meaning = block == null ? alone(layout, i) : meanings.getOrDefault(i + added, "");
      columns.add(
          new DataColumn(
              cell(layout.written(), i),
              heading(layout, i, meaning, block instanceof MixtureBlock),
              meaning,
              rows.stream().map(row -> cell(row, index)).toList()));
    }
    return columns;
  }

  /** Returns a heading that, if it is given back, has the column read as it is now. */
  private static String heading(Layout layout, int index, String meaning, boolean ofMixture) {
    String own = layout.headings().isEmpty() ? "" : layout.headingWithUnit(index);
    boolean accepted = ofMixture && SubstanceColumns.isHeadingOfMixture(own);
    return meaning.equals(SubstanceColumns.MEANING) && !accepted ? meaning : own;
  }

  private static String alone(Layout layout, int index) {
    Heading heading = index < layout.headings().size() ? layout.meaning(index) : null;
    Term term = heading == null || heading.isUncertainty() ? null : heading.term();
    return term == null ? "" : term.role().key();
  }

  private static String cell(List<String> row, int index) {
    return index < row.size() ? row.get(index) : "";
  }
}
