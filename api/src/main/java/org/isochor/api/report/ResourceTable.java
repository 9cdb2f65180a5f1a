package org.isochor.api.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Fluid;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table that ships in a plugin, such as a paper's printed values. It is UTF-8 text: a line
 * of headings, then a line for each row, with commas between the cells and no quoting. Blank lines
 * and lines that start with {@code #} are skipped. Users' files are for {@code
 * PropertyEngine.readData}.
 *
 * @since 1.1
 */
public final class ResourceTable {
  private ResourceTable() {}

  /**
   * Returns the rows, and closes the stream. The plugin opens it, with {@code getResourceAsStream},
   * because a module's resources are hidden from other modules.
   */
  public static List<Row> read(@Nullable InputStream resource) {
    if (resource == null) {
      throw new InvalidInputException("The table is not among the plugin's resources");
    }
    try (resource) {
      List<List<String>> lines =
          new String(resource.readAllBytes(), StandardCharsets.UTF_8)
              .replace("\uFEFF", "")
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .map(line -> Stream.of(line.split(",", -1)).map(String::strip).toList())
              .toList();
      return lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads substances for {@link org.isochor.api.Plugin#fluids}, from the columns {@code name},
   * {@code CAS}, {@code M} in g/mol and, if there is one, {@code alias}.
   */
  public static List<Fluid> fluids(@Nullable InputStream resource) {
    return read(resource).stream().map(ResourceTable::fluid).toList();
  }

  private static Fluid fluid(Row row) {
    Fluid.Builder fluid =
        Fluid.builder(row.text("name"), row.number("M") / 1000).cas(row.text("CAS"));
    return (row.has("alias") ? fluid.alias(row.text("alias")) : fluid).build();
  }

  /** The cells of one row, by heading. */
  public static final class Row {
    private final List<String> headings;
    private final List<String> cells;

    private Row(List<String> headings, List<String> cells) {
      if (cells.size() != headings.size()) {
        throw new InvalidInputException(
            "The row " + cells + " does not have one cell for each of " + headings);
      }
      this.headings = headings;
      this.cells = cells;
    }

    /** Returns whether the table has this column, and the row's cell in it is not empty. */
    public boolean has(String heading) {
      return headings.contains(heading) && !text(heading).isEmpty();
    }

    /** Returns a cell as it is written, with the digits that the paper prints. */
    public String text(String heading) {
      int index = headings.indexOf(heading);
      if (index < 0) {
        throw new UnknownNameException("column", heading, headings);
      }
      return cells.get(index);
    }

    public double number(String heading) {
      try {
        return Double.parseDouble(text(heading));
      } catch (NumberFormatException e) {
        throw new InvalidInputException("The row " + cells + " has no number under " + heading, e);
      }
    }
  }
}
