package org.isochor.engine.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.jspecify.annotations.Nullable;

/** The table of an xlsx workbook. Only this class and its parts need the optional library. */
final class Workbook {
  private static final int MOST_SHEETS = 200;
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|(?i:general)");
  private static final Pattern DATE = Pattern.compile("(?i)[dmyh]");

  private final Sheet sheet;
  private final Layout layout;

  Workbook(byte[] bytes, ReadOptions options) {
    List<Sheet> sheets = guarded(() -> open(bytes));
    if (sheets.size() > MOST_SHEETS) {
      throw new InvalidInputException("it has more sheets than the limit of " + MOST_SHEETS);
    }
    sheet =
        options.sheet().map(name -> named(sheets, name)).orElseGet(() -> withData(sheets, options));
    layout = layout(sheet, options);
  }

  Table table() {
    String origin = "the sheet " + Wording.quoted(sheet.getName());
    return new Table(layout, null, rows(sheet), () -> origin);
  }

  /** The workbook lies in memory, so there is nothing to close. */
  private static List<Sheet> open(byte[] bytes) throws IOException {
    WorkbookParts parts = new WorkbookParts(bytes);
    ReadingOptions options = new ReadingOptions(parts.isStyled(), true);
    return new ReadableWorkbook(new ByteArrayInputStream(parts.bytes()), options)
        .getSheets()
        .toList();
  }

  private static Sheet named(List<Sheet> sheets, String name) {
    return sheets.stream()
        .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(() -> new UnknownNameException("sheet", name, names(sheets)));
  }

  private static Sheet withData(List<Sheet> sheets, ReadOptions options) {
    List<Sheet> visible =
        sheets.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    if (visible.size() == 1) {
      return visible.get(0);
    }
    List<Sheet> tables =
        visible.stream().filter(sheet -> layout(sheet, options).isTable()).toList();
    if (tables.size() == 1) {
      return tables.get(0);
    }
    throw new InvalidInputException(
        (tables.isEmpty() ? "no sheet has a table with known headings" : "several sheets have data")
            + ". Choose with --sheet among "
            + Wording.quotedList(names(tables.isEmpty() ? sheets : tables)));
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(sheet -> Wording.printable(sheet.getName())).toList();
  }

  private static Layout layout(Sheet sheet, ReadOptions options) {
    Supplier<@Nullable Cells> rows = rows(sheet);
    List<Cells> sample = new ArrayList<>();
    int characters = 0;
    while (sample.size() < Layout.SAMPLE_ROWS && characters < Layout.SAMPLE_CHARACTERS) {
      Cells row = rows.get();
      if (row == null) {
        break;
      }
      sample.add(row);
      characters += row.texts().stream().mapToInt(text -> 1 + text.length()).sum();
    }
    return new Layout(sample, options);
  }

  private static Supplier<@Nullable Cells> rows(Sheet sheet) {
    Iterator<Row> rows = guarded(() -> sheet.openStream().iterator());
    return () -> guarded(() -> nextFilled(rows)).orElse(null);
  }

  private static Optional<Cells> nextFilled(Iterator<Row> rows) {
    while (rows.hasNext()) {
      Row row = rows.next();
      List<String> texts = new ArrayList<>();
      for (Cell cell : row) {
        texts.add(cell == null ? "" : text(cell));
      }
      Cells cells =
          Cells.of(row.getRowNum(), texts, !texts.isEmpty() && texts.get(0).startsWith("# "));
      if (!cells.isBlank()) {
        return Optional.of(cells);
      }
    }
    return Optional.empty();
  }

  /** Writes a number with no decimal mark, so that it reads the same beside text with either. */
  private static String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      String format =
          LITERALS
              .matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
              .replaceAll("");
      if (DATE.matcher(format).find()) {
        return "a date or time";
      }
      boolean percent = format.contains("%");
      long exponent = (percent ? 2L : 0L) - number.scale();
      return number.unscaledValue() + (exponent == 0 ? "" : "e" + exponent) + (percent ? "%" : "");
    }
    if (value == null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      return "a formula with no saved result";
    }
    return Cells.trim(
        value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : value.toString());
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  /** The library meets damage with whatever exception arises. */
  private static <T> T guarded(Step<T> step) {
    try {
      return step.run();
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damage) {
      throw new InvalidInputException(
          "the workbook is damaged or cut short. Open it in a spreadsheet program and save it again",
          damage);
    }
  }
}
