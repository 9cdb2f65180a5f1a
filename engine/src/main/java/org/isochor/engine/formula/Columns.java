package org.isochor.engine.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The arrays of a file: the columns of its numbered tables, each cell a definition of its own. */
final class Columns {
  private record Column(Token name, Table.Rows rows, List<Definition> cells) {}

  private final Source source;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<String, Definition> cells = new LinkedHashMap<>();
  private final Map<String, Set<Table.Rows>> indices = new HashMap<>();

  Columns(Source source, Statements statements) {
    this.source = source;
    for (Table table : statements.tables) {
      if (!table.holdsSets()) {
        Table.Rows rows = table.numbers(source);
        indices.computeIfAbsent(table.index().text(), key -> new LinkedHashSet<>()).add(rows);
        for (int column = 1; column < table.columns().size(); column++) {
          add(statements, table, column, rows);
        }
      }
    }
  }

  private void add(Statements statements, Table table, int position, Table.Rows rows) {
    Table.Column heading = table.columns().get(position);
    Column column = new Column(heading.name(), rows, new ArrayList<>());
    Column earlier = columns.putIfAbsent(heading.name().text(), column);
    if (earlier != null) {
      throw Definitions.repeated(source, heading.name(), earlier.name());
    }
    int number = rows.first();
    for (List<Token> row : table.rows()) {
      String name = cellName(heading.name().text(), number++);
      if (!row.get(position).text().isEmpty()) {
        Definition cell = statements.cell(row.get(position), name, heading.unit());
        column.cells().add(cell);
        cells.put(name, cell);
      }
    }
  }

  private static String cellName(String column, int row) {
    return column + "[" + row + "]";
  }

  Optional<Token> heading(String name) {
    return Optional.ofNullable(columns.get(name)).map(Column::name);
  }

  /** Returns the cells that are not empty, by names such as {@code n[3]}. */
  Map<String, Definition> cells() {
    return cells;
  }

  List<Definition> cellsOf(String name) {
    Column column = columns.get(name);
    return column == null ? List.of() : column.cells();
  }

  Definition cell(Token name, int row) {
    Definition cell = cells.get(cellName(name.text(), row));
    if (cell != null) {
      return cell;
    }
    Table.Rows rows = Objects.requireNonNull(columns.get(name.text())).rows();
    throw source.error(
        name,
        cellName(name.text(), row)
            + (row < rows.first() || row > rows.last()
                ? " does not exist: the table has the rows " + rows.first() + ".." + rows.last()
                : " is an empty cell: fill it in, or sum over fewer rows"));
  }

  Optional<Table.Rows> rows(Token index) {
    Set<Table.Rows> rows = indices.getOrDefault(index.text(), Set.of());
    if (rows.size() > 1) {
      throw source.error(
          index,
          "%s numbers tables with different rows: give the range, as in sum(%1$s in 1..5, term)"
              .formatted(index.text()));
    }
    return rows.stream().findFirst();
  }
}
