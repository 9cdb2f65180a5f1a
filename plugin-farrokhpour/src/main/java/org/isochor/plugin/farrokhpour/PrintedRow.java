package org.isochor.plugin.farrokhpour;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;

/**
 * A row of Table I or II.
 *
 * @param lambda the width of the square well
 * @param temperature T*
 * @param density rho*
 * @param z each printed Z, by the id of its model, or {@code simulation}
 */
record PrintedRow(double lambda, double temperature, double density, Map<String, Double> z) {
  /** The width of Table I, and the only one for which the lattice equations hold. */
  static final double USUAL_WIDTH = 1.5;

  static final String SIMULATION = "simulation";

  static List<PrintedRow> table(int number) {
    String name = "table-" + number + ".csv";
    List<String[]> lines;
    try (InputStream content =
        Objects.requireNonNull(PrintedRow.class.getResourceAsStream(name), name)) {
      lines =
          new String(content.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .skip(1)
              .map(line -> line.split(",", -1))
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines.stream().skip(1).map(cells -> of(lines.get(0), cells)).toList();
  }

  /** Returns the square-well simulations that the paper quotes for a width; none for most. */
  static List<DataSet> simulations(double lambda) {
    List<DataPoint> points =
        Stream.concat(table(1).stream(), table(2).stream())
            .filter(row -> row.lambda == lambda)
            .map(
                row ->
                    DataPoint.at(row.temperature)
                        .value(Quantity.DENSITY, row.density)
                        .value(Quantity.COMPRESSIBILITY_FACTOR, row.printed(SIMULATION))
                        .build())
            .toList();
    return points.isEmpty()
        ? List.of()
        : List.of(DataSet.of("the square-well simulations that the paper quotes", points));
  }

  double printed(String column) {
    return Objects.requireNonNull(z.get(column), column);
  }

  private static PrintedRow of(String[] headings, String[] cells) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < cells.length; i++) {
      values.put(headings[i].replace("Z_", "").replace('_', '-'), Double.parseDouble(cells[i]));
    }
    return new PrintedRow(
        Objects.requireNonNullElse(values.remove("lambda"), USUAL_WIDTH),
        Objects.requireNonNull(values.remove("T*")),
        Objects.requireNonNull(values.remove("rho*")),
        values);
  }
}
