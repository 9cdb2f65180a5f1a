package org.isochor.acceptance.transport;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isochor.api.model.ModelChoice;

/** One fluid's constants as Yang et al. published them, in SI units. */
record PublishedViscosity(String origin, double xi, List<Double> n, double epsilon, double sigma) {
  static Map<String, PublishedViscosity> read() {
    Map<String, PublishedViscosity> rows = new LinkedHashMap<>();
    try (InputStream in =
        PublishedViscosity.class.getResourceAsStream("/transport/published-viscosity.tsv")) {
      new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#") && !line.startsWith("name\t"))
          .map(line -> line.split("\t", -1))
          .forEach(cells -> rows.put(cells[0], of(cells)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  private static PublishedViscosity of(String[] cells) {
    List<Double> numbers = Arrays.stream(cells).skip(2).map(Double::valueOf).toList();
    return new PublishedViscosity(
        cells[1], numbers.get(0), numbers.subList(1, 5), numbers.get(5), numbers.get(6) * 1e-10);
  }

  /** Returns the constants by their names, without the prefix. */
  Map<String, Double> constants() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int k = 0; k < n.size(); k++) {
      values.put("n" + (k + 1), n.get(k));
    }
    values.put("xi", xi);
    values.put("sigma", sigma);
    values.put("epsilon", epsilon);
    return values;
  }

  /** Returns a choice with the published form alone, for keys that start as given. */
  ModelChoice on(ModelChoice choice, String component) {
    Map<String, Double> values = constants();
    List.of("m1", "m2", "d1", "d2").forEach(name -> values.put(name, 0.0));
    values.put("smax", 100.0);
    ModelChoice changed = choice;
    for (Map.Entry<String, Double> value : values.entrySet()) {
      changed = changed.with(component + "viscosity_" + value.getKey(), value.getValue());
    }
    return changed;
  }

  double series(double entropy) {
    return IntStream.range(0, n.size())
        .mapToDouble(k -> n.get(k) * Math.pow(entropy / xi, 1 + 0.5 * k))
        .sum();
  }
}
