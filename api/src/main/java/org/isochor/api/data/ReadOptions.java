package org.isochor.api.data;

import java.util.List;
import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What a data file does not say about itself. Immutable. */
public final class ReadOptions {
  /** Everything is taken from the file. */
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, null);

  private final @Nullable List<String> columns;
  private final @Nullable Character decimalMark;
  private final @Nullable String sheet;

  private ReadOptions(
      @Nullable List<String> columns, @Nullable Character decimalMark, @Nullable String sheet) {
    this.columns = columns;
    this.decimalMark = decimalMark;
    this.sheet = sheet;
  }

  /** Names the columns as headings would, such as "T (K)"; "-" skips one. Replaces any heading. */
  public ReadOptions withColumns(List<String> headings) {
    return new ReadOptions(List.copyOf(headings), decimalMark, sheet);
  }

  /** Says whether "1,234" and "1.234" have a decimal point or a decimal comma. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InvalidInputException("The decimal mark is '.' or ',', not '" + mark + "'");
    }
    return new ReadOptions(columns, mark, sheet);
  }

  /** Names the sheet of a workbook. */
  public ReadOptions withSheet(String name) {
    return new ReadOptions(columns, decimalMark, name);
  }

  public Optional<List<String>> columns() {
    return Optional.ofNullable(columns);
  }

  public Optional<Character> decimalMark() {
    return Optional.ofNullable(decimalMark);
  }

  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }
}
