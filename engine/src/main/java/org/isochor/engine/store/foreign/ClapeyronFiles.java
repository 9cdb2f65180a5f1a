package org.isochor.engine.store.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.store.foreign.ClapeyronTable.Row;

/** The like, unlike and association tables of Clapeyron.jl, joined by the substances' names. */
final class ClapeyronFiles implements Database {
  private static final String DONORS = "n_H";
  private static final String ACCEPTORS = "n_e";
  private static final String ENERGY = "epsilon_assoc";
  private static final String VOLUME = "bondvol";

  /** Some tables call the sites a and b. */
  private static final Map<String, String> SITE_COUNTS =
      Map.of("n_H", DONORS, "n_b", DONORS, "n_e", ACCEPTORS, "n_a", ACCEPTORS);

  private static final Predicate<String> IDENTIFIER =
      Pattern.compile("(?i)(species|site|smiles|cas)[12]?|source|dippr number").asMatchPredicate();

  private final List<Species> species = new ArrayList<>();
  private final Map<String, Species> byName = new HashMap<>();
  private final Set<String> titles = new LinkedHashSet<>();
  private final List<String> notes = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final List<Row> unlike = new ArrayList<>();
  private final List<Row> crossBonds = new ArrayList<>();

  ClapeyronFiles(List<ClapeyronTable> tables) {
    tables.forEach(this::findRemarks);
    for (ClapeyronTable table : tables) {
      if (table.headings().contains("species")) {
        addLike(table);
      }
    }
    for (ClapeyronTable table : tables) {
      if (table.headings().contains("site1")) {
        table.rows().forEach(this::addBond);
      } else if (!table.headings().contains("species")) {
        unlike.addAll(table.rows());
      }
    }
    species.forEach(each -> finish(each.entry));
  }

  private void findRemarks(ClapeyronTable table) {
    for (String heading : table.headings()) {
      if (!heading.isEmpty()
          && !IDENTIFIER.test(heading)
          && table.rows().stream().noneMatch(row -> row.isNumber(heading))
          && table.rows().stream().anyMatch(row -> row.text(heading).matches("\\p{L}{2}.*"))) {
        remarks.add(heading);
        notes.add(
            "The column %s of %s holds words, and is not used.".formatted(heading, table.file()));
      }
    }
  }

  private void addLike(ClapeyronTable table) {
    if (table.headings().stream()
        .anyMatch(h -> !h.isEmpty() && !IDENTIFIER.test(h) && !CONSTANTS.contains(h))) {
      titles.add(table.title());
    }
    Map<String, Species> earlier = Map.copyOf(byName);
    for (Row row : table.rows()) {
      List<String> names = row.names("species");
      if (names.isEmpty()) {
        throw new InvalidInputException(row.place() + " names no substance");
      }
      Species one =
          find(names, earlier)
              .or(
                  () ->
                      find(names.subList(0, 1), byName)
                          .filter(it -> it.name().equals(names.get(0))))
              .orElseGet(() -> created(names));
      for (String name : names) {
        if (byName.putIfAbsent(key(name), one) == null && !one.names.contains(name)) {
          one.names.add(name);
        }
      }
      one.cas = one.cas.or(() -> row.names("cas").stream().findFirst());
      read(row, one.entry);
    }
  }

  private Species created(List<String> names) {
    Species one = new Species(names);
    species.add(one);
    return one;
  }

  private static Optional<Species> find(List<String> names, Map<String, Species> among) {
    return names.stream()
        .flatMap(name -> Optional.ofNullable(among.get(key(name))).stream())
        .findFirst();
  }

  private static String key(String name) {
    return name.replace(" ", "").toLowerCase(Locale.ROOT);
  }

  private void read(Row row, Entry entry) {
    entry.sources.add(
        row.text("source").isEmpty() ? row.file() : row.file() + ", from " + row.text("source"));
    row.cells()
        .forEach(
            (heading, text) -> {
              if (heading.isEmpty()) {
                entry.faults.add("%s has '%s' under no heading".formatted(row.place(), text));
              } else if (!IDENTIFIER.test(heading) && !remarks.contains(heading)) {
                if (row.isNumber(heading)) {
                  entry.put(
                      SITE_COUNTS.getOrDefault(heading, heading),
                      Double.parseDouble(text),
                      row.file());
                } else {
                  entry.faults.add(
                      "%s has '%s' for %s, which is no number"
                          .formatted(row.place(), text, heading));
                }
              }
            });
  }

  private void addBond(Row row) {
    Optional<Species> first = find(row.names("species1"), byName);
    if (first.isPresent() && first.equals(find(row.names("species2"), byName))) {
      if (donor(row, first.get().entry) != 0) {
        read(row, first.get().entry);
      }
    } else {
      crossBonds.add(row);
    }
  }

  /** Returns which of a row's two substances donates; 0, with a fault, if that is not one. */
  private static int donor(Row row, Entry entry) {
    List<String> sites =
        List.of(
            SITE_COUNTS.getOrDefault("n_" + row.text("site1"), ""),
            SITE_COUNTS.getOrDefault("n_" + row.text("site2"), ""));
    if (sites.containsAll(List.of(DONORS, ACCEPTORS))) {
      return sites.indexOf(DONORS) + 1;
    }
    entry.faults.add(
        "%s bonds the sites %s and %s, and the model bonds only H with e, or b with a"
            .formatted(row.place(), row.text("site1"), row.text("site2")));
    return 0;
  }

  private static void finish(Entry entry) {
    if (!CONSTANTS.containsAll(entry.fields.keySet())) {
      entry.fields.putIfAbsent(DONORS, 0.0);
      entry.fields.putIfAbsent(ACCEPTORS, 0.0);
    }
    if (canBond(entry, entry) && !entry.fields.containsKey(VOLUME)) {
      entry.notes.add("it has sites, but no association table bonds them with each other");
    }
  }

  private static boolean canBond(Entry donor, Entry acceptor) {
    return donor.get(DONORS) * acceptor.get(ACCEPTORS) > 0;
  }

  @Override
  public Optional<Entry> pair(Species first, Species second) {
    Entry entry = new Entry();
    for (Row row : unlike) {
      if (lists(row, first, second) || lists(row, second, first)) {
        read(row, entry);
      }
    }
    if (entry.get("k") != 0 && entry.fields.containsKey("epsilon")) {
      entry.faults.add("it has both epsilon and k, and Clapeyron.jl would pass over k");
    }
    entry.fields.forEach(
        (field, value) -> {
          if (value == 0 && first.entry.get(field) != 0) {
            entry.faults.add("its " + field + " is 0, which the model cannot hold");
          }
        });
    if (canBond(first.entry, second.entry) || canBond(second.entry, first.entry)) {
      addCrossBond(first, second, entry);
    }
    if (entry.fields.isEmpty() && entry.faults.isEmpty()) {
      return Optional.empty();
    }
    entry.fields.putIfAbsent("l", 0.0);
    return Optional.of(entry);
  }

  /** A row bonds in one direction, while the models take one strength for both. */
  private void addCrossBond(Species first, Species second, Entry entry) {
    List<Entry> directions = new ArrayList<>();
    for (List<Species> way : List.of(List.of(first, second), List.of(second, first))) {
      if (canBond(way.get(0).entry, way.get(1).entry)) {
        directions.add(bond(way.get(0), way.get(1), entry));
      }
    }
    Entry bond = directions.get(0);
    if (!bond.fields.equals(directions.get(directions.size() - 1).fields)) {
      entry.faults.add(
          "its two directions of bonding differ, and the model has one strength for both");
    }
    directions.forEach(each -> entry.faults.addAll(each.faults));
    entry.sources.addAll(bond.sources);
    entry.fields.put(UNCOMBINED, 1.0);
    if (bond.get(ENERGY) != 0 && bond.get(VOLUME) != 0) {
      entry.fields.putAll(bond.fields);
    } else {
      entry.notes.add(
          "no table bonds the two, so as in Clapeyron.jl they do not associate with each other");
    }
  }

  private Entry bond(Species donor, Species acceptor, Entry pair) {
    Entry bond = new Entry();
    for (Row row : crossBonds) {
      if ((lists(row, donor, acceptor) && donor(row, pair) == 1)
          || (lists(row, acceptor, donor) && donor(row, pair) == 2)) {
        read(row, bond);
      }
    }
    return bond;
  }

  private boolean lists(Row row, Species first, Species second) {
    return find(row.names("species1"), byName).equals(Optional.of(first))
        && find(row.names("species2"), byName).equals(Optional.of(second));
  }

  @Override
  public String program() {
    return "Clapeyron.jl";
  }

  @Override
  public Set<String> titles() {
    return titles;
  }

  @Override
  public List<Species> species() {
    return species;
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}
