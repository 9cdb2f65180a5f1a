package org.isochor.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isochor.engine.formula.Token.Kind;

/**
 * A table, written as in Markdown. Its first column names the rows: fluids for parameter sets, or
 * whole numbers for arrays.
 *
 * @param columns the headings
 * @param rows the cells below them
 */
record Table(List<Column> columns, List<List<Token>> rows) {
  record Column(Token name, Optional<Token> unit) {}

  /** The numbers of some consecutive rows, ends included. */
  record Rows(int first, int last) {}

  static Table read(Source source, List<Token> lines) {
    List<Column> columns = new ArrayList<>();
    for (Token cell : cells(lines.get(0))) {
      String form = "a table starts with a row of headings: each is a name, and perhaps a [unit]";
      Cursor words = Cursor.inside(source, cell);
      columns.add(new Column(words.expect(Kind.NAME, form), words.accept(Kind.BRACKET)));
      words.require(words.peek().kind() == Kind.END, form);
    }
    List<List<Token>> rows = new ArrayList<>();
    for (Token line : lines.subList(1, lines.size())) {
      if (line.text().matches("[-:|\\s]*+")) {
        continue;
      }
      List<Token> cells = cells(line);
      if (cells.size() != columns.size()) {
        throw source.error(
            line,
            "this row has %s cells, and the heading has %s. A blank line starts a new table"
                .formatted(cells.size(), columns.size()));
      }
      rows.add(cells);
    }
    if (rows.isEmpty() || columns.size() < 2) {
      throw source.error(
          lines.get(0), "a table needs two columns or more, and a row below its heading");
    }
    return new Table(columns, rows);
  }

  private static List<Token> cells(Token line) {
    List<Token> cells = new ArrayList<>();
    int offset = line.offset() + 1;
    for (String text : line.text().split("\\|", -1)) {
      int indent = text.length() - text.stripLeading().length();
      cells.add(new Token(Kind.CELL, text.strip(), offset + indent, false));
      offset += text.length() + 1;
    }
    // The bar that closes a row is optional.
    return cells.get(cells.size() - 1).text().isEmpty()
        ? cells.subList(0, cells.size() - 1)
        : cells;
  }

  Token index() {
    return columns.get(0).name();
  }

  boolean holdsSets() {
    return index().isWord("fluid");
  }

  /** Returns the numbers in the first column of a table of arrays. */
  Rows numbers(Source source) {
    int first = 0;
    for (int row = 0; row < rows.size(); row++) {
      Token cell = rows.get(row).get(0);
      boolean isWhole = cell.text().matches("-?\\d{1,9}");
      first = isWhole && row == 0 ? Integer.parseInt(cell.text()) : first;
      if (!isWhole || Integer.parseInt(cell.text()) != first + row) {
        throw source.error(
            cell,
            "the first column numbers the rows one by one, or else is headed 'fluid'"
                + (row == 0 ? "" : ": expected " + (first + row)));
      }
    }
    return new Rows(first, first + rows.size() - 1);
  }
}
