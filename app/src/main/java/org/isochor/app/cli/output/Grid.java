package org.isochor.app.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows to be printed as an aligned table, as CSV or as JSON objects. */
public final class Grid {
  private static final int GAP = 2;
  private static final int NARROWEST_PROSE = 30;

  /**
   * A number that is already text, and is aligned as a number.
   *
   * @param text how it is shown
   */
  public record Figure(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private final List<String> headings;
  private final List<Supplier<Stream<? extends List<?>>>> blocks = new ArrayList<>();

  public Grid(List<String> headings) {
    this.headings = List.copyOf(headings);
  }

  public Grid(String... headings) {
    this(List.of(headings));
  }

  /** Adds a row of numbers, text and optionals of either. Cells beyond the headings are dropped. */
  public void add(List<?> cells) {
    List<?> row = cells.subList(0, headings.size());
    blocks.add(() -> Stream.of(row));
  }

  /** Adds a row for each item. It is made whenever it is printed, so millions need no memory. */
  public <T> void addEach(List<T> items, Function<T, List<?>> cells) {
    blocks.add(() -> items.stream().map(cells));
  }

  public void row(Object... cells) {
    add(List.of(cells));
  }

  public boolean isEmpty() {
    return blocks.isEmpty();
  }

  public void print(Format format, Terminal terminal) {
    switch (format) {
      case TABLE -> printTable(terminal);
      case CSV -> printCsv(terminal);
      case JSON -> Json.print(objects(), terminal);
    }
  }

  /** Returns the rows as JSON objects, keyed by the headings. */
  public List<Json> objects() {
    List<Json> objects = new ArrayList<>();
    forEachRow(row -> objects.add(new Json().withAll(headings, row)));
    return objects;
  }

  public void printCsv(Terminal terminal) {
    List<String> model = terminal.csvModel();
    printCsvLine(terminal, headings, model.isEmpty() ? model : List.of(CsvLayout.MODEL));
    forEachRow(cells -> printCsvLine(terminal, cells, model));
  }

  private static void printCsvLine(Terminal terminal, List<?> cells, List<String> last) {
    List<Object> all = new ArrayList<>(cells);
    all.addAll(last);
    StringBuilder line = new StringBuilder();
    Csv.appendLine(line, all);
    terminal.print(line.toString());
  }

  /**
   * Prints the table within the terminal's width: a last column of text is folded, and other
   * columns that do not fit go on below, beside the first column again.
   */
  public void printTable(Terminal terminal) {
    printTable(terminal, Terminal.WIDTH);
  }

  /** Prints each row on one line, however long. */
  public void printUnbroken(Terminal terminal) {
    printTable(terminal, Integer.MAX_VALUE);
  }

  private void printTable(Terminal terminal, int width) {
    int count = headings.size();
    boolean[] numeric = new boolean[count];
    int[] widths = headings.stream().mapToInt(String::length).toArray();
    forEachRow(
        row -> {
          for (int i = 0; i < count; i++) {
            Object cell = Json.unwrapped(row.get(i));
            numeric[i] |= cell instanceof Number || cell instanceof Figure;
            widths[i] = Math.max(widths[i], text(cell).length());
          }
        });
    int next = 1;
    do {
      List<Integer> panel = new ArrayList<>(List.of(0));
      int used = widths[0];
      for (; next < count; next++) {
        int room = width - used - GAP;
        if (next == count - 1 && !numeric[next] && room >= NARROWEST_PROSE) {
          widths[next] = Math.min(widths[next], room);
        }
        if (widths[next] > room && panel.size() > 1) {
          break;
        }
        panel.add(next);
        used += GAP + widths[next];
      }
      if (!headings.stream().allMatch(String::isEmpty)) {
        printLine(terminal, headings, panel, widths, numeric);
      }
      forEachRow(row -> printLine(terminal, row, panel, widths, numeric));
      terminal.print(next < count ? "\n" : "");
    } while (next < count);
  }

  private void forEachRow(Consumer<List<?>> action) {
    blocks.forEach(block -> block.get().forEach(action));
  }

  private static void printLine(
      Terminal terminal, List<?> cells, List<Integer> panel, int[] widths, boolean[] numeric) {
    StringBuilder line = new StringBuilder();
    for (int column : panel) {
      String cell = text(cells.get(column));
      int start = line.length();
      while (cell.length() > widths[column] && cell.lastIndexOf(' ', widths[column]) > 0) {
        int cut = cell.lastIndexOf(' ', widths[column]);
        terminal.line(line.append(cell, 0, cut).toString());
        line = new StringBuilder(" ".repeat(start));
        cell = cell.substring(cut + 1);
      }
      pad(line, cell, widths[column], numeric[column]);
    }
    terminal.line(line.toString().stripTrailing());
  }

  /** Appends a cell at its width, and the gap after it. */
  static void pad(StringBuilder line, String cell, int width, boolean right) {
    int spare = Math.max(0, width - cell.length());
    for (int i = right ? spare : 0; i > 0; i--) {
      line.append(' ');
    }
    line.append(cell);
    for (int i = right ? GAP : GAP + spare; i > 0; i--) {
      line.append(' ');
    }
  }

  static String text(@Nullable Object cell) {
    Object value = Json.unwrapped(cell);
    if (value instanceof Double number) {
      return Numbers.rounded(number);
    }
    return value == null ? "-" : Terminal.printable(value.toString());
  }
}
