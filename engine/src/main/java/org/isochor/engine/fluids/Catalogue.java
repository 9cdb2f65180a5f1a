package org.isochor.engine.fluids;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Fluid;

/** The table of bundled fluids. A fluid is built when first asked for. */
final class Catalogue {
  private static final int NAME = 0;
  private static final int ALIASES = 1;
  private static final int CAS = 2;
  private static final int INCHI_KEY = 3;
  private static final int FORMULA = 4;
  private static final int MOLAR_MASS = 5;
  private static final int CRITICAL_TEMPERATURE = 6;
  private static final int CRITICAL_PRESSURE = 7;
  private static final int CRITICAL_DENSITY = 8;
  private static final int ACENTRIC_FACTOR = 9;
  private static final int TRIPLE_TEMPERATURE = 10;
  private static final int EQUATION = 11;

  static final Catalogue BUNDLED = new Catalogue();

  private final Map<String, String[]> rows = table("fluids.tsv");
  private final Map<String, String[]> idealGases = table("ideal-gas.tsv");
  private final Correlations correlations = new Correlations();
  private final Map<String, Fluid> built = new HashMap<>();

  private Catalogue() {}

  List<Fluid> all() {
    return rows.keySet().stream().sorted().map(this::fluid).toList();
  }

  Fluid find(String reference) {
    List<String> isomers = matches(reference);
    if (isomers.size() == 1) {
      return fluid(isomers.get(0));
    }
    if (isomers.isEmpty()) {
      List<String> known = new ArrayList<>(new TreeSet<>(rows.keySet()));
      rows.values().forEach(row -> known.addAll(aliases(row)));
      known.add(Fluid.REDUCED.name());
      throw new UnknownNameException("fluid", reference, known);
    }
    throw new InvalidInputException(
        "Several fluids have the formula "
            + reference
            + ": "
            + String.join(", ", isomers)
            + ". Name one of them");
  }

  /**
   * Returns the name of the fluid that a reference identifies, or else of all with that formula.
   */
  List<String> matches(String reference) {
    Optional<Fluid> identified = identified(reference);
    if (identified.isPresent()) {
      return List.of(identified.get().name());
    }
    String wanted = key(reference);
    return rows.values().stream()
        .filter(row -> key(row[FORMULA]).equals(wanted))
        .map(row -> row[NAME])
        .sorted()
        .toList();
  }

  Optional<Fluid> identified(String identifier) {
    if (rows.containsKey(identifier)) {
      return Optional.of(fluid(identifier));
    }
    String wanted = key(identifier);
    for (String[] row : rows.values()) {
      List<String> identifiers = new ArrayList<>(aliases(row));
      Collections.addAll(identifiers, row[NAME], row[CAS], row[INCHI_KEY]);
      for (String candidate : identifiers) {
        if (!candidate.isEmpty() && key(candidate).equals(wanted)) {
          return Optional.of(fluid(row[NAME]));
        }
      }
    }
    return Optional.empty();
  }

  private synchronized Fluid fluid(String name) {
    Fluid fluid = built.get(name);
    if (fluid == null) {
      fluid = build(Objects.requireNonNull(rows.get(name)));
      built.put(name, fluid);
    }
    return fluid;
  }

  private Fluid build(String[] row) {
    Fluid.Builder fluid =
        Fluid.builder(row[NAME], Double.parseDouble(row[MOLAR_MASS]))
            .cas(row[CAS])
            .formula(row[FORMULA])
            .source(row[EQUATION].concat(", evaluated by CoolProp 8.0.0"))
            .criticalTemperature(Double.parseDouble(row[CRITICAL_TEMPERATURE]))
            .criticalPressure(Double.parseDouble(row[CRITICAL_PRESSURE]))
            .criticalDensity(Double.parseDouble(row[CRITICAL_DENSITY]))
            .acentricFactor(Double.parseDouble(row[ACENTRIC_FACTOR]))
            .tripleTemperature(Double.parseDouble(row[TRIPLE_TEMPERATURE]))
            .idealGas(
                HeatCapacity.read(
                    Objects.requireNonNull(idealGases.get(row[NAME]), row[NAME]), row[FORMULA]));
    for (String alias : aliases(row)) {
      fluid.alias(alias);
    }
    correlations.addTo(fluid, row[NAME]);
    return fluid.build();
  }

  private static List<String> aliases(String[] row) {
    return row[ALIASES].isEmpty() ? List.of() : List.of(row[ALIASES].split(";", -1));
  }

  /** Drops what people vary in a name: case, punctuation, subscripts and the spelling of sulfur. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      if (letter >= '₀' && letter <= '₉') {
        key.append((char) (letter - '₀' + '0'));
      } else if (Character.isLetterOrDigit(letter)) {
        key.append(Character.toLowerCase(letter));
      }
    }
    return key.toString().replace("sulph", "sulf");
  }

  /** Reads the rows under a table's heading, keyed by their first cell. */
  static Map<String, String[]> table(String resource) {
    Map<String, String[]> rows = new LinkedHashMap<>();
    try (InputStream in = Objects.requireNonNull(Catalogue.class.getResourceAsStream(resource))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("name\t")) {
          String[] cells = line.split("\t", -1);
          rows.put(cells[NAME], cells);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }
}
