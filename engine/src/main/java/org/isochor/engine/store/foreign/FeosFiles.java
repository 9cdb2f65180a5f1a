package org.isochor.engine.store.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isochor.engine.json.JsonValue;

/** The pure and binary records of FeOs, flat as now or under {@code model_record} as formerly. */
final class FeosFiles implements Database {
  private static final String SITES = "association_sites";
  private static final String NESTED = "model_record";
  private static final String ENERGY = "epsilon_k_ab";
  private static final List<String> IDENTIFIERS =
      List.of("name", "iupac_name", "cas", "inchi", "smiles", "formula");

  /** These feed FeOs's correlations for other properties, and leave the equation as it is. */
  private static final Set<String> UNRELATED =
      Set.of("viscosity", "diffusion", "thermal_conductivity", "ideal_gas_record");

  private record Pair(JsonValue first, JsonValue second, JsonValue record, String file) {}

  private final List<Species> species = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();

  static boolean recognises(Object json) {
    return json instanceof List<?> list
        && !list.isEmpty()
        && list.get(0) instanceof Map<?, ?> first
        && (first.containsKey("identifier") || first.containsKey("id1"));
  }

  void add(String file, Object json) {
    for (JsonValue record : JsonValue.root(file, json).elements()) {
      if (record.find("id1").isPresent()) {
        pairs.add(new Pair(identifier(record, "id1"), identifier(record, "id2"), record, file));
      } else {
        addSpecies(file, record);
      }
    }
  }

  private static JsonValue identifier(JsonValue record, String key) {
    JsonValue identifier = record.get(key);
    if (!identifier.isObject()) {
      throw identifier.error(
          "this is a group and not a substance; group contributions are not read");
    }
    identifier.allowOnly(IDENTIFIERS);
    return identifier;
  }

  private void addSpecies(String file, JsonValue record) {
    JsonValue identifier = identifier(record, "identifier");
    List<String> names =
        Stream.of("name", "iupac_name", "cas", "inchi", "smiles")
            .flatMap(key -> text(identifier, key).stream())
            .distinct()
            .toList();
    if (names.isEmpty()) {
      throw identifier.error("the substance has no name");
    }
    // In other letters a SMILES is another substance, and CO would be taken for methanol.
    Species one =
        new Species(
            names.stream()
                .filter(
                    name ->
                        names.size() == 1 || !text(identifier, "smiles").equals(Optional.of(name)))
                .toList());
    one.cas = text(identifier, "cas");
    Entry entry = one.entry;
    entry.sources.add(file);
    read(record, entry, file);
    if (record.find(SITES).isEmpty()
        && entry.get(ENERGY) != 0
        && !entry.fields.containsKey("na")
        && !entry.fields.containsKey("nb")) {
      entry.faults.add(
          "it has no site counts na and nb, whose defaults differ between versions of FeOs");
    }
    entry.fields.putIfAbsent("na", 0.0);
    entry.fields.putIfAbsent("nb", 0.0);
    species.add(one);
  }

  private static Optional<String> text(JsonValue identifier, String key) {
    return identifier.find(key).map(JsonValue::text).filter(text -> !text.isBlank());
  }

  private static void read(JsonValue record, Entry entry, String file) {
    for (String key : record.keys()) {
      JsonValue value = record.get(key);
      switch (key) {
        case "identifier", "id", "id1", "id2" -> {}
        case "molarweight" -> entry.put(MOLAR_MASS, value.number(), file);
        case NESTED -> {
          if (value.isObject()) {
            read(value, entry, file);
          } else {
            entry.put("k_ij", value.number(), file);
          }
        }
        case SITES -> {
          if (value.elements().size() > 1) {
            entry.faults.add("it has several kinds of association site, and the model has one");
          } else {
            value.elements().forEach(site -> read(site, entry, file));
          }
        }
        default -> {
          if (UNRELATED.contains(key)) {
            entry.notes.add("its field " + key + " is not used");
          } else if (value.isNumber()) {
            entry.put(key, value.number(), file);
          } else {
            entry.faults.add("the model has no place for its field " + key);
          }
        }
      }
    }
  }

  @Override
  public Optional<Entry> pair(Species first, Species second) {
    Entry entry = new Entry();
    for (Pair pair : pairs) {
      if ((names(pair.first, first) && names(pair.second, second))
          || (names(pair.first, second) && names(pair.second, first))) {
        entry.sources.add(pair.file);
        read(pair.record, entry, pair.file);
      }
    }
    // To our models a zero means "not given", but here it forbids the bond.
    List<String> bond = List.of(ENERGY, "kappa_ab", "rc_ab");
    if (bond.stream().anyMatch(field -> entry.fields.containsKey(field) && entry.get(field) == 0)) {
      bond.forEach(entry.fields::remove);
      entry.fields.put(UNCOMBINED, 1.0);
    }
    return entry.sources.isEmpty() ? Optional.empty() : Optional.of(entry);
  }

  /** A name decides where it is some record's own, since several may share a CAS number. */
  private boolean names(JsonValue identifier, Species wanted) {
    Optional<String> name = text(identifier, "name");
    if (name.isPresent() && name.get().equalsIgnoreCase(wanted.name())) {
      return true;
    }
    return Stream.of("cas", "inchi", "iupac_name")
            .flatMap(key -> text(identifier, key).stream())
            .anyMatch(wanted.names::contains)
        && species.stream().noneMatch(other -> other.name().equalsIgnoreCase(name.orElse("")));
  }

  @Override
  public String program() {
    return "FeOs";
  }

  @Override
  public Set<String> titles() {
    return Set.of();
  }

  @Override
  public List<Species> species() {
    return species;
  }

  @Override
  public List<String> notes() {
    return List.of();
  }
}
