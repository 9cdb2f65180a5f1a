package org.isochor.engine.store.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.ParameterSource;
import org.isochor.engine.fluids.Fluids;

/** A database as one model's sets. A substance's faults and notes wait until it is used. */
final class ImportedSets implements ParameterSource {
  private final String files;
  private final Database database;
  private final Conversion conversion;
  private final Map<String, Species> species;
  private final List<Fluid> fluids = new ArrayList<>();
  private final List<ParameterSet> sets = new ArrayList<>();

  private ImportedSets(String files, Database database, Conversion conversion) {
    this.files = files;
    this.database = database;
    this.conversion = conversion;
    species = Identities.byFluid(database.species().stream().filter(conversion::covers).toList());
    species.forEach(
        (name, each) -> {
          Identities.fluid(name, each).ifPresent(fluids::add);
          Map<String, Double> values = conversion.pure(each.entry);
          if (each.entry.faults.isEmpty()) {
            ParameterSet.Builder set =
                ParameterSet.builder(files, ParameterSet.Origin.PUBLISHED)
                    .fluid(name)
                    .source(source(each.entry));
            values.forEach(set::value);
            sets.add(set.build());
          }
        });
  }

  /** The model's own binary sets are left behind, for they were fitted with other pure values. */
  static ModelChoice choice(String files, Database database, Conversion conversion) {
    ImportedSets imported = new ImportedSets(files, database, conversion);
    if (imported.sets.isEmpty()) {
      imported.species.forEach((name, each) -> imported.requireUsable(name, each.entry));
    }
    ModelChoice base = conversion.model;
    // Naming the set keeps a fluid that is not in the files from falling back on the defaults.
    ModelChoice choice =
        ModelChoice.of(base.model(), base.provider(), () -> imported.sets)
            .withSet(files)
            .withSource(imported);
    for (String note : database.notes()) {
      choice = choice.withNote(note);
    }
    int massless = imported.species.size() - imported.fluids.size();
    return massless == 0
        ? choice
        : choice.withNote(
            "%d substances of %s have no molar mass, and cannot be used. Add a table of it, such as +molarmass.csv."
                .formatted(massless, files));
  }

  @Override
  public List<Fluid> fluids() {
    return List.copyOf(fluids);
  }

  @Override
  public ModelChoice applyTo(ModelChoice choice, List<Fluid> components) {
    List<String> notes = new ArrayList<>();
    List<BinarySet> pairs = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      String name = components.get(i).name();
      Species one = find(components.get(i));
      notes.addAll(review(name, one.entry));
      for (Fluid earlier : components.subList(0, i)) {
        Species other = find(earlier);
        Optional<Entry> pair = database.pair(other, one);
        if (pair.isPresent()) {
          Map<String, Double> values = conversion.pair(pair.get(), other, one);
          notes.addAll(review(earlier.name() + " + " + name, pair.get()));
          pairs.add(new BinarySet(earlier.name(), name, values, source(pair.get())));
        }
      }
    }
    // Values that the choice has already, as from a fit, stay in front.
    List<BinarySet> known = choice.binarySets();
    ModelChoice applied =
        pairs.isEmpty() ? choice : choice.withBinarySets(() -> pairs).withBinarySets(() -> known);
    for (String note : notes) {
      applied = applied.notes().contains(note) ? applied : applied.withNote(note);
    }
    return applied;
  }

  private Species find(Fluid fluid) {
    Species found = species.get(fluid.name());
    if (found != null) {
      return found;
    }
    List<String> variants =
        species.entrySet().stream()
            .filter(each -> fluid.cas().isPresent() && fluid.cas().equals(each.getValue().cas))
            .map(Map.Entry::getKey)
            .toList();
    List<String> faults =
        database.species().stream()
            .filter(each -> each.names.stream().anyMatch(name -> Fluids.isNameOf(fluid, name)))
            .flatMap(each -> each.entry.faults.stream())
            .toList();
    String cause =
        !variants.isEmpty()
            ? ". Name one of its entries for that substance: " + String.join(", ", variants)
            : faults.isEmpty() ? "" : ": " + String.join("; ", faults);
    throw new MissingParametersException(
        "%s does not give %s for %s%s"
            .formatted(files, String.join(", ", conversion.needs()), fluid.name(), cause),
        List.of());
  }

  private List<String> review(String subject, Entry entry) {
    requireUsable(subject, entry);
    return entry.notes.stream().map(note -> "%s, %s: %s.".formatted(files, subject, note)).toList();
  }

  private void requireUsable(String subject, Entry entry) {
    if (!entry.faults.isEmpty()) {
      throw new InvalidInputException(
          "%s cannot be used for %s: %s"
              .formatted(
                  files, subject, String.join("; ", entry.faults.stream().distinct().toList())));
    }
  }

  private String source(Entry entry) {
    return entry.sources.isEmpty()
        ? "the default of " + database.program()
        : String.join("; ", entry.sources);
  }
}
