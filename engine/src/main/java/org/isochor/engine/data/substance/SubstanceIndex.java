package org.isochor.engine.data.substance;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.model.Fluid;
import org.isochor.engine.fluids.Fluids;

/** Finds the bundled fluids by the names and identifiers that files give them. */
public final class SubstanceIndex {
  private static final Pattern REFRIGERANT =
      Pattern.compile("^(?:hc?f[coa]|cfc|p?fc|hc|freon|refrigerantr?)(?=c?\\d)");
  private static final Pattern ELEMENT = Pattern.compile("([A-Z][a-z]?)(\\d{0,3})");
  private static final Pattern FORMULA = Pattern.compile("(?:[A-Z][a-z]?\\d{0,3}){1,12}");
  private static final Set<String> MONOVALENT = Set.of("H", "F", "Cl", "Br", "I");

  private static final Map<String, Substance> BY_NAME = new HashMap<>();
  private static final Map<String, Substance> BY_INCHI = new HashMap<>();
  private static final Map<String, List<Substance>> BY_FORMULA = new HashMap<>();

  static {
    for (Fluid fluid : Fluids.all()) {
      Substance substance = Substance.of(fluid);
      BY_NAME.put(substance.id(), substance);
      fluid.aliases().forEach(alias -> BY_NAME.put(Substance.key(alias), substance));
      fluid.cas().ifPresent(number -> BY_NAME.put(Substance.key(number), substance));
      if (!isSpinIsomer(substance)) {
        fluid
            .formula()
            .ifPresent(
                formula ->
                    BY_FORMULA
                        .computeIfAbsent(canonical(formula), unused -> new ArrayList<>())
                        .add(substance));
      }
    }
    resource().lines().filter(line -> !line.startsWith("#")).skip(1).forEach(SubstanceIndex::add);
  }

  /** Built only for tables with cells of text. */
  private static final class Letters {
    static final String OF_ALL_NAMES =
        Stream.concat(
                BY_NAME.keySet().stream(),
                Fluids.all().stream().flatMap(fluid -> fluid.formula().stream()))
            .collect(Collectors.joining(" "))
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\d", "");
  }

  private SubstanceIndex() {}

  /** Finds a fluid by name, synonym, refrigerant number, CAS number or InChI key. */
  public static Optional<Substance> byName(String name) {
    Optional<Substance> found = byKey(Substance.key(name));
    int comma = name.indexOf(", ");
    // Indexes invert names, as in "nitrogen, diatomic" and "ethane, 1,1-difluoro-".
    return found.isPresent() || comma < 0
        ? found
        : byKey(Substance.key(name.substring(comma) + name.substring(0, comma)));
  }

  static Optional<Substance> byKey(String key) {
    Substance found = BY_NAME.get(key);
    return Optional.ofNullable(
        found == null ? BY_NAME.get(REFRIGERANT.matcher(key).replaceFirst("r")) : found);
  }

  /**
   * Returns whether some name or formula, without its digits, contains these lower-case letters.
   */
  static boolean hasNameWith(String letters) {
    return Letters.OF_ALL_NAMES.contains(letters) || REFRIGERANT.matcher(letters + "1").find();
  }

  public static Optional<Substance> byInchi(String inchi) {
    return Optional.ofNullable(BY_INCHI.get(inchi.replaceFirst("^(InChI=)?1S?/", "")));
  }

  /** Finds the one bundled fluid that has a formula; another substance may share it. */
  public static Optional<Substance> byFormula(String formula) {
    List<Substance> found = BY_FORMULA.getOrDefault(canonical(formula), List.of());
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Returns whether a bundled fluid's formula allows one structure only. */
  public static boolean hasNoIsomer(String formula) {
    Map<String, Integer> atoms = atoms(formula);
    int carbons = atoms.getOrDefault("C", 0);
    atoms.remove("C");
    if (carbons <= 1 || !MONOVALENT.containsAll(atoms.keySet())) {
      return carbons <= 1;
    }
    int others = atoms.values().stream().mapToInt(Integer::intValue).sum();
    int unlike = others - atoms.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    // Ethane and ethene have one place for a single substituent; propane has two.
    return carbons == 2 ? unlike <= 1 : carbons == 3 && others == 8 && unlike == 0;
  }

  /**
   * Returns whether a substance is an ortho or para form, which shares its element's identifiers.
   */
  public static boolean isSpinIsomer(Substance substance) {
    return substance.id().matches("(ortho|para)(hydrogen|deuterium)");
  }

  private static String canonical(String formula) {
    return FORMULA.matcher(formula).matches() ? atoms(formula).toString() : "";
  }

  private static Map<String, Integer> atoms(String formula) {
    Map<String, Integer> atoms = new TreeMap<>();
    for (Matcher element = ELEMENT.matcher(formula); element.find(); ) {
      int count = element.group(2).isEmpty() ? 1 : Integer.parseInt(element.group(2));
      atoms.merge(element.group(1), count, Integer::sum);
    }
    return atoms;
  }

  /** Adds a row of a fluid's name, InChI key, InChI and synonyms. */
  private static void add(String row) {
    String[] cells = row.split("\t", -1);
    Substance substance = Objects.requireNonNull(BY_NAME.get(Substance.key(cells[0])), row);
    BY_INCHI.put(cells[2], substance);
    for (String name : (cells[1] + ";" + cells[3]).split(";", -1)) {
      if (!name.isEmpty()) {
        BY_NAME.putIfAbsent(Substance.key(name), substance);
      }
    }
  }

  private static String resource() {
    try (InputStream in =
        Objects.requireNonNull(SubstanceIndex.class.getResourceAsStream("identifiers.tsv"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
