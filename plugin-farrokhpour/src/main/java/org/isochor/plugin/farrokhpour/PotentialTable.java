package org.isochor.plugin.farrokhpour;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;

/** Reads a potential from two columns of text, x and u/epsilon, to be joined by straight lines. */
final class PotentialTable {
  private static final int LARGEST_FILE = 1 << 22;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private final String file;
  private final List<Double> x = new ArrayList<>();
  private final List<Double> u = new ArrayList<>();

  private PotentialTable(String file) {
    this.file = file;
  }

  /** Two rows at one x make a step. Beyond the last row the potential is zero. */
  static Potential read(String file) {
    PotentialTable table = new PotentialTable(file);
    List<String> lines = text(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      table.add(lines.get(i).replace("\"", "").strip(), i + 1);
    }
    if (table.x.size() < 2) {
      throw new InvalidInputException(
          file + " must hold two rows or more of x = r/sigma and u/epsilon");
    }
    if (table.x.get(0) > 1 || table.x.get(table.x.size() - 1) <= 1) {
      throw new InvalidInputException(
          file
              + " runs from x = "
              + table.x.get(0)
              + " to "
              + table.x.get(table.x.size() - 1)
              + ", but must run outwards from the core at x = r/sigma = 1");
    }
    return new Potential(String.valueOf(Path.of(file).getFileName()), table::interpolate, table.x);
  }

  private static String text(String file) {
    try (InputStream content = Files.newInputStream(Path.of(file))) {
      byte[] bytes = content.readNBytes(LARGEST_FILE + 1);
      if (bytes.length > LARGEST_FILE) {
        throw new InvalidInputException(
            file + " is larger than the 4 MiB that a table of a potential may be");
      }
      boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
      return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
          .replace("\uFEFF", "")
          .replace('\u2212', '-');
    } catch (NoSuchFileException e) {
      throw new InvalidInputException("There is no file " + file, e);
    } catch (IOException | InvalidPathException e) {
      throw new InvalidInputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private void add(String line, int number) {
    // A comma separates only where nothing else does; otherwise it is a decimal comma.
    String separator =
        line.contains(";") ? ";" : line.matches("[^\\s]*[^,\\s]\\s++[^,].*") ? "\\s+" : ",";
    List<String> cells =
        Arrays.stream(line.split(separator, -1))
            .map(String::strip)
            .filter(cell -> !cell.isEmpty())
            .toList();
    if (cells.isEmpty()
        || line.startsWith("#")
        || (x.isEmpty() && !NUMBER.matcher(cells.get(0)).matches())) {
      return;
    }
    double[] values =
        cells.stream()
            .mapToDouble(
                cell ->
                    NUMBER.matcher(cell).matches()
                        ? Double.parseDouble(cell.replace(',', '.'))
                        : Double.NaN)
            .toArray();
    if (values.length != 2 || !Double.isFinite(values[0]) || !Double.isFinite(values[1])) {
      throw new InvalidInputException(
          file + ", line " + number + ": expected two numbers, x = r/sigma and u/epsilon");
    }
    if (!x.isEmpty() && values[0] < x.get(x.size() - 1)) {
      throw new InvalidInputException(
          file + ", line " + number + ": x must not fall from row to row");
    }
    x.add(values[0]);
    u.add(values[1]);
  }

  private double interpolate(double at) {
    int found = Collections.binarySearch(x, at);
    if (found >= 0) {
      return u.get(found);
    }
    int next = -found - 1;
    if (next == x.size()) {
      return 0;
    }
    double share = (at - x.get(next - 1)) / (x.get(next) - x.get(next - 1));
    return u.get(next - 1) + share * (u.get(next) - u.get(next - 1));
  }
}
