package org.isochor.plugin.reference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.MultiFluid;
import org.jspecify.annotations.Nullable;

/** The pairs and departure functions in a folder of resources, read when they are first needed. */
final class PublishedMixing implements MultiFluid {
  // The columns of pairs.tsv, after the two fluids.
  private static final int FIRST_VALUE = 2;
  private static final int DEPARTURE = 7;
  private static final int ORIGIN = 8;
  private static final int SOURCE = 9;

  private final String folder;
  private final Map<String, PureEquation> equations = new ConcurrentHashMap<>();
  private final Map<List<String>, String> departures = new HashMap<>();
  private @Nullable List<BinarySet> pairs;

  PublishedMixing(String folder) {
    this.folder = folder;
  }

  @Override
  public double reducingTemperature(Fluid fluid) {
    return equation(fluid).reducingTemperature;
  }

  @Override
  public double reducingDensity(Fluid fluid) {
    return equation(fluid).reducingDensity;
  }

  private PureEquation equation(Fluid fluid) {
    return equations.computeIfAbsent(
        fluid.name(), name -> PureEquation.of(folder, fluid).orElseThrow());
  }

  @Override
  public synchronized List<BinarySet> pairs() {
    if (pairs == null) {
      pairs = read();
    }
    return pairs;
  }

  @Override
  public synchronized Optional<Expr> departure(Fluid first, Fluid second, Expr delta, Expr tau) {
    pairs();
    return Optional.ofNullable(departures.get(List.of(first.name(), second.name())))
        .map(name -> CoefficientFile.read(folder + "departures/" + name + ".txt").orElseThrow())
        .map(file -> PureEquation.alphar(file, delta, tau));
  }

  private List<BinarySet> read() {
    List<BinarySet> sets = new ArrayList<>();
    String[] headings = {};
    for (String line : text("pairs.tsv").split("\r?\n", 0)) {
      String[] cells = line.split("\t", -1);
      if (line.startsWith("first\t")) {
        headings = cells;
      } else if (!line.startsWith("#")) {
        sets.add(pair(headings, cells));
        if (!cells[DEPARTURE].isEmpty()) {
          departures.put(List.of(cells[0], cells[1]), cells[DEPARTURE]);
          departures.put(List.of(cells[1], cells[0]), cells[DEPARTURE]);
        }
      }
    }
    return List.copyOf(sets);
  }

  private static BinarySet pair(String[] headings, String[] cells) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int column = FIRST_VALUE; column < DEPARTURE; column++) {
      values.put(headings[column], Double.parseDouble(cells[column]));
    }
    boolean isEstimated = cells[ORIGIN].equals("estimated");
    return new BinarySet(cells[0], cells[1], values, cells[SOURCE], Optional.empty(), isEstimated);
  }

  private String text(String name) {
    try (InputStream in = PublishedMixing.class.getResourceAsStream(folder + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
