package org.isochor.engine.data.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.io.Whitespace;

/** Turns the rows of a sheet into rows of text, passing over the blank ones. */
final class SheetRows {
  /** A statistic of a range of cells. Its groups are the columns and rows of the two corners. */
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(?:AVERAGE|STDEV|VAR|MEDIAN|MIN|MAX|SUM|COUNT|SUBTOTAL|AVEDEV|GEOMEAN)[A-Z.]{0,4}\\((?:\\d{1,3},)?"
              + "\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?\\1\\$?(\\d{1,7})\\)");

  private record Merged(String text, int lastRow) {}

  private final Iterator<Row> rows;
  private final SheetMarkup markup;
  private final Map<Integer, Merged> mergedFromAbove = new HashMap<>();

  SheetRows(Iterator<Row> rows, SheetMarkup markup) {
    this.rows = rows;
    this.markup = markup;
  }

  Optional<Cells> next() {
    while (rows.hasNext()) {
      Cells cells = cells(rows.next());
      if (!cells.isBlank()) {
        return Optional.of(cells);
      }
    }
    return Optional.empty();
  }

  private Cells cells(Row row) {
    int number = row.getRowNum();
    List<String> texts = new ArrayList<>();
    boolean aggregate = false;
    for (Cell cell : row) {
      int column = texts.size();
      String raised = markup.text(number, column);
      String text = cell == null ? "" : raised == null ? text(cell) : Whitespace.trim(raised);
      texts.add(text);
      aggregate |= cell != null && sumsUpItsColumn(cell);
      if (markup.lastRow(number, column) > number) {
        mergedFromAbove.put(column, new Merged(text, markup.lastRow(number, column)));
      }
    }
    mergedFromAbove.values().removeIf(merged -> merged.lastRow() < number);
    // A heading that is merged downwards is read where it starts.
    if (!mergedFromAbove.isEmpty() && texts.stream().anyMatch(Numerals::isNumber)) {
      mergedFromAbove.forEach(
          (column, merged) -> {
            texts.addAll(Collections.nCopies(Math.max(0, column + 1 - texts.size()), ""));
            texts.set(column, merged.text());
          });
    }
    return Cells.ofSheet(number, texts, aggregate);
  }

  private static boolean sumsUpItsColumn(Cell cell) {
    Matcher range = cell.getFormula() == null ? null : AGGREGATE.matcher(cell.getFormula());
    if (range == null || !range.find() || range.group(2).equals(range.group(3))) {
      return false;
    }
    SheetMarkup.Address corner = SheetMarkup.Address.parse(range.group(1) + range.group(2));
    boolean onThisSheet = !cell.getFormula().contains("!");
    return onThisSheet && corner != null && corner.column() == cell.getColumnIndex();
  }

  /** Writes a number with no decimal mark, so that it reads the same beside text with either. */
  private static String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      NumberFormat format = NumberFormat.of(cell.getDataFormatId(), cell.getDataFormatString());
      if (format == NumberFormat.DATE) {
        return "a date or time";
      }
      boolean percent = format == NumberFormat.PERCENT;
      long exponent = (percent ? 2L : 0L) - number.scale();
      return number.unscaledValue() + (exponent == 0 ? "" : "e" + exponent) + (percent ? "%" : "");
    }
    if (value == null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      return "a formula with no saved result";
    }
    return Whitespace.trim(
        value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : value.toString());
  }
}
