package org.isochor.plugin.reference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.isochor.api.model.Citation;

/**
 * One of this plugin's resources: lines of {@code key = value}, then tables of numbers, each under
 * a heading such as {@code [power] n d t l} that names the form of its terms and its columns.
 */
final class CoefficientFile {
  /** One row of a table. */
  @SuppressWarnings("ArrayRecordComponent")
  record Term(String form, double[] coefficients) {}

  private static final String DOI = ", doi:";

  private final Map<String, String> values = new HashMap<>();
  private final List<Citation> citations = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();

  private CoefficientFile(String text) {
    String form = "";
    for (String line : text.split("\n", -1)) {
      int equals = line.indexOf(" = ");
      if (line.startsWith("[")) {
        form = line.substring(1, line.indexOf(']'));
      } else if (line.startsWith("citation = ")) {
        citations.add(citation(line.substring(equals + 3).strip()));
      } else if (equals > 0) {
        values.put(line.substring(0, equals), line.substring(equals + 3).strip());
      } else if (!line.isBlank()) {
        terms.add(new Term(form, numbers(line)));
      }
    }
  }

  /** Reads a resource beside this class, if it is there. */
  static Optional<CoefficientFile> read(String path) {
    try (InputStream in = CoefficientFile.class.getResourceAsStream(path)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new CoefficientFile(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Citation citation(String text) {
    int doi = text.indexOf(DOI);
    return doi < 0
        ? Citation.of(text)
        : Citation.of(text.substring(0, doi), text.substring(doi + DOI.length()));
  }

  private static double[] numbers(String line) {
    String[] cells = line.split(" ", -1);
    double[] numbers = new double[cells.length];
    for (int i = 0; i < cells.length; i++) {
      numbers[i] = Double.parseDouble(cells[i]);
    }
    return numbers;
  }

  List<Citation> citations() {
    return citations;
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  String text(String key) {
    return Objects.requireNonNull(values.get(key), key);
  }

  double number(String key) {
    return Double.parseDouble(text(key));
  }

  List<Term> terms() {
    return terms;
  }
}
