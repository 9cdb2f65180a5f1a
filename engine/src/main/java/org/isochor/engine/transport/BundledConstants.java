package org.isochor.engine.transport;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Property;
import org.isochor.engine.fluids.Fluids;
import org.jspecify.annotations.Nullable;

/** One fluid's rows of the bundled table. No other row is parsed. */
public final class BundledConstants {
  /** A fluid that has a bundled one's name is that fluid only if their molar masses so agree. */
  private static final double MOLAR_MASS_TOLERANCE = 1e-3;

  private static final int KIND = 0;
  private static final int ORIGIN = 1;
  private static final int VALUES = 2;
  private static final String TABLE = read();

  /** The fluid of the catalogue; null if the fluid is not among them. */
  final @Nullable Fluid fluid;

  final List<Calibration.Anchor> anchors = new ArrayList<>();

  /** The reference equation at a state just above the critical point. */
  @Nullable ReferenceValues supercritical;

  private final Map<Property, Row> rows = new EnumMap<>(Property.class);

  record ReferenceValues(double temperature, double pressure, double density, double entropy) {}

  /** How a row's constants were found. */
  enum Origin {
    FITTED("Fitted to the correlation of CoolProp 8.0.0"),
    /** Fitted, but to values that the published constants contradict. */
    DOUBTFUL(
        "Fitted to the correlation of CoolProp 8.0.0, which lies well below Yang et al. 2022 in the liquid"),
    PUBLISHED("Yang et al. 2022, doi:10.1007/s10765-022-03096-9"),
    /** Published for a group of fluids, with nothing that is this fluid's own. */
    GROUP("Yang et al. 2022, doi:10.1007/s10765-022-03096-9, for a group of similar fluids");

    private final String source;

    Origin(String source) {
      this.source = source;
    }

    /** Unlike valueOf, this needs no reflection, which a cold start would pay for. */
    static Origin of(String word) {
      for (Origin origin : values()) {
        if (origin.name().equalsIgnoreCase(word)) {
          return origin;
        }
      }
      throw new IllegalArgumentException(word);
    }
  }

  /**
   * The constants of one property.
   *
   * @param error the AAD in percent on states left out of the fit; NaN if it was not measured
   */
  record Row(Origin origin, Map<String, Double> values, Range range, double error) {}

  BundledConstants(Fluid asked) {
    fluid = identify(asked);
    if (fluid == null) {
      return;
    }
    String start = "\n" + fluid.name() + "\t";
    for (int at = TABLE.indexOf(start); at >= 0; at = TABLE.indexOf(start, at + 1)) {
      add(TABLE.substring(at + start.length(), TABLE.indexOf('\n', at + 1)).split("\t", -1));
    }
  }

  /** Returns a set for each property that the fluid has constants of, named by its key. */
  public static List<ParameterSet> sets(Fluid fluid) {
    List<ParameterSet> sets = new ArrayList<>();
    new BundledConstants(fluid)
        .rows.forEach((property, row) -> sets.add(set(fluid, property, row)));
    return List.copyOf(sets);
  }

  @Nullable Row row(Property property) {
    return rows.get(property);
  }

  private static ParameterSet set(Fluid fluid, Property property, Row row) {
    boolean fitted = !Double.isNaN(row.error());
    ParameterSet.Builder set =
        ParameterSet.builder(
                property.key(),
                fitted ? ParameterSet.Origin.REFITTED : ParameterSet.Origin.PUBLISHED)
            .fluid(fluid.name())
            .range(row.range())
            .source(row.origin().source);
    row.values().forEach((name, value) -> set.value(Correlation.prefix(property) + name, value));
    if (fitted) {
      set.deviation(property.key(), row.error());
    }
    return set.build();
  }

  private static @Nullable Fluid identify(Fluid asked) {
    Fluid found = Fluids.identified(asked.name()).orElse(null);
    if (found == null && asked.cas().isPresent()) {
      found = Fluids.identified(asked.cas().get()).orElse(null);
    }
    return found != null
            && Math.abs(asked.molarMass() / found.molarMass() - 1) < MOLAR_MASS_TOLERANCE
        ? found
        : null;
  }

  private void add(String[] cells) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String pair : cells[VALUES].split(" ", -1)) {
      int equals = pair.indexOf('=');
      values.put(pair.substring(0, equals), Double.valueOf(pair.substring(equals + 1)));
    }
    if (cells[KIND].equals("liquid")) {
      anchors.add(
          new Calibration.Anchor(
              take(values, "T"),
              take(values, "rho"),
              take(values, "s"),
              take(values, "rho_compressed"),
              take(values, "s_compressed")));
      return;
    }
    if (cells[KIND].equals("supercritical")) {
      supercritical =
          new ReferenceValues(
              take(values, "T"), take(values, "p"), take(values, "rho"), take(values, "s"));
      return;
    }
    Range range =
        new Range(
            Map.of(
                Bound.MIN_TEMPERATURE, take(values, "T_min"),
                Bound.MAX_TEMPERATURE, take(values, "T_max"),
                Bound.MAX_PRESSURE, take(values, "p_max")));
    Origin origin = Origin.of(cells[ORIGIN]);
    double error = values.containsKey("aad") ? take(values, "aad") : Double.NaN;
    rows.put(Property.ofKey(cells[KIND]), new Row(origin, values, range, error));
  }

  private static double take(Map<String, Double> values, String name) {
    return Objects.requireNonNull(values.remove(name), name);
  }

  private static String read() {
    try (InputStream in =
        Objects.requireNonNull(BundledConstants.class.getResourceAsStream("constants.tsv"))) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
