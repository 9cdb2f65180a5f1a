package org.isochor.engine.data.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.substance.WantedSubstance;
import org.isochor.engine.data.table.KnownNames;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.table.Table;
import org.jspecify.annotations.Nullable;

/** The table of an xlsx workbook. Only this package needs the optional library. */
public final class Workbook {
  private static final int MAX_SHEETS = 200;

  private final WorkbookParts parts;
  private final ReadOptions options;
  private final KnownNames known;
  private final List<String> notes = new ArrayList<>();
  private final Sheet sheet;
  private final Layout layout;

  public Workbook(byte[] bytes, ReadOptions options, WantedSubstance wanted) {
    this.options = options;
    known = wanted.isMixture() ? KnownNames.OF_A_MIXTURE : KnownNames.OF_A_FLUID;
    parts = guarded(() -> new WorkbookParts(bytes));
    List<Sheet> sheets = guarded(this::open);
    if (sheets.size() > MAX_SHEETS) {
      throw new InvalidInputException("it has more sheets than the limit of " + MAX_SHEETS);
    }
    sheet =
        options.sheet().map(name -> named(sheets, name)).orElseGet(() -> withData(sheets, wanted));
    layout = layout(sheet);
  }

  public Table table() {
    String origin = "the sheet " + Messages.quoted(sheet.getName());
    return new Table(layout, rows(sheet), sheet.getName(), () -> origin, () -> notes);
  }

  /** The workbook lies in memory, so there is nothing to close. */
  private List<Sheet> open() throws IOException {
    ReadingOptions reading = new ReadingOptions(parts.isStyled(), true);
    return new ReadableWorkbook(new ByteArrayInputStream(parts.bytes()), reading)
        .getSheets()
        .toList();
  }

  private static Sheet named(List<Sheet> sheets, String name) {
    return sheets.stream()
        .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(() -> new UnknownNameException("sheet", name, names(sheets)));
  }

  private Sheet withData(List<Sheet> sheets, WantedSubstance wanted) {
    List<Sheet> visible =
        sheets.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    if (visible.size() == 1) {
      return visible.get(0);
    }
    List<Sheet> tables = visible.stream().filter(sheet -> layout(sheet).isTable()).toList();
    if (tables.size() == 1) {
      return tables.get(0);
    }
    Map<Boolean, List<Sheet>> ofOthers =
        tables.stream()
            .collect(
                Collectors.partitioningBy(
                    sheet ->
                        wanted.isKnown() && wanted.otherSubjectOf(sheet.getName()).isPresent()));
    List<Sheet> rest = ofOthers.getOrDefault(false, List.of());
    if (rest.size() == 1) {
      notes.add(
          "Left out the sheets of other substances: "
              + Messages.quotedList(names(ofOthers.getOrDefault(true, List.of())))
              + ".");
      return rest.get(0);
    }
    throw new InvalidInputException(
        (tables.isEmpty() ? "no sheet has a table with known headings" : "several sheets have data")
            + ". Choose with --sheet among "
            + Messages.quotedList(names(tables.isEmpty() ? sheets : tables)));
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(sheet -> Messages.printable(sheet.getName())).toList();
  }

  private Layout layout(Sheet sheet) {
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
    return Layout.of(sample, null, options, known);
  }

  private Supplier<@Nullable Cells> rows(Sheet sheet) {
    SheetRows rows =
        new SheetRows(guarded(() -> sheet.openStream().iterator()), parts.markupOf(sheet.getId()));
    return () -> guarded(rows::next).orElse(null);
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
