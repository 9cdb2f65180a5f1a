package org.isochor.engine.store.foreign;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.ModelChoice;
import org.isochor.engine.json.Json;
import org.isochor.engine.plugin.Catalogue;
import org.isochor.engine.plugin.LoadedPlugin;
import org.jspecify.annotations.Nullable;

/** Opens another program's parameter files, and finds the installed model that they are for. */
public final class ForeignFiles {
  private static final String LIKE = "_like.csv";

  private final Catalogue catalogue;
  private final Function<Path, String> texts;

  public ForeignFiles(Catalogue catalogue, Function<Path, String> texts) {
    this.catalogue = catalogue;
    this.texts = texts;
  }

  /** Takes a file's text, and its JSON if it is that. */
  public static boolean recognises(String text, @Nullable Object json) {
    return json == null ? ClapeyronTable.recognises(text) : FeosFiles.recognises(json);
  }

  /** Reads the files as sets of the given model, or else of the one that they are for. */
  public ModelChoice read(Optional<ModelChoice> model, List<Path> named) {
    String files = named.stream().map(ForeignFiles::name).collect(Collectors.joining("+"));
    List<Path> companions = companions(named);
    List<Path> all = new ArrayList<>(companions);
    all.addAll(named);
    Database database = database(all);
    if (database.species().isEmpty()) {
      throw new InvalidInputException(
          "%s lists no pure substance. Join a file of pairs to one that does, as in PURE+%s"
              .formatted(files, files));
    }
    Conversion conversion = conversion(files, database, model);
    ModelChoice choice =
        ImportedSets.choice(files, database, conversion)
            .labelled(model.map(given -> given.label() + "+").orElse("") + files);
    if (!conversion.isNamedBy(database) && !conversion.titles().isEmpty()) {
      choice =
          choice.withNote(files + " is read as a table of " + conversion.titles().get(0) + ".");
    }
    return companions.isEmpty()
        ? choice
        : choice.withNote(
            "%s is read with %s beside it."
                .formatted(
                    files,
                    companions.stream()
                        .map(ForeignFiles::name)
                        .collect(Collectors.joining(" and "))));
  }

  /** Clapeyron.jl reads a model's three tables together, and one alone would lose association. */
  private static List<Path> companions(List<Path> named) {
    List<Path> found = new ArrayList<>();
    for (Path file : named) {
      String name = name(file);
      if (name.endsWith(LIKE)) {
        for (String ending : List.of("_unlike.csv", "_assoc.csv")) {
          Path beside =
              file.resolveSibling(name.substring(0, name.length() - LIKE.length()) + ending);
          if (Files.isRegularFile(beside)
              && named.stream().noneMatch(other -> name(other).equals(name(beside)))) {
            found.add(beside);
          }
        }
      }
    }
    return found;
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private Database database(List<Path> files) {
    FeosFiles feos = new FeosFiles();
    List<ClapeyronTable> tables = new ArrayList<>();
    for (Path file : files) {
      String text = texts.apply(file);
      Object json = text.stripLeading().startsWith("[") ? Json.parse(name(file), text) : null;
      if (!recognises(text, json)) {
        throw new InvalidInputException(
            file + " is no parameter file of FeOs or Clapeyron.jl, which alone can be joined by +");
      }
      if (json == null) {
        tables.add(ClapeyronTable.read(name(file), text));
      } else {
        feos.add(name(file), json);
      }
    }
    if (!tables.isEmpty() && tables.size() < files.size()) {
      throw new InvalidInputException(
          "Files of FeOs and of Clapeyron.jl cannot be joined, since their conventions differ");
    }
    return tables.isEmpty() ? feos : new ClapeyronFiles(tables);
  }

  /** A model that needs more of the fields is the closer match, if its needs are met at all. */
  private Conversion conversion(String files, Database database, Optional<ModelChoice> model) {
    List<Conversion> readable =
        conversions().stream()
            .filter(each -> each.isFrom(database))
            .filter(each -> database.species().stream().anyMatch(each::covers))
            .toList();
    Comparator<Conversion> closeness =
        Comparator.comparing((Conversion each) -> each.isNamedBy(database))
            .thenComparing(each -> each.needs().size());
    return readable.stream()
        .filter(
            each ->
                model.isPresent()
                    ? each.model.model().equals(model.get().model())
                    : each.isNamedBy(database))
        .max(closeness)
        .orElseThrow(() -> new InvalidInputException(noModel(files, database, model, readable)));
  }

  private static String noModel(
      String files, Database database, Optional<ModelChoice> model, List<Conversion> readable) {
    List<String> ids = readable.stream().map(each -> each.model.label()).distinct().toList();
    if (ids.isEmpty()) {
      return "No installed model has the fields of %s, which are %s"
          .formatted(files, String.join(", ", database.species().get(0).entry.fields.keySet()));
    }
    String problem =
        model.isPresent()
            ? "%s does not take the parameters of %s".formatted(model.get(), files)
            : database.titles().isEmpty()
                ? files + " does not say which model it is for"
                : "%s is for %s, which no installed model is known to be"
                    .formatted(files, String.join(" and ", database.titles()));
    return "%s. Its fields suit %s; to use one, write %s+%s"
        .formatted(problem, String.join(", ", ids), ids.get(0), files);
  }

  private List<Conversion> conversions() {
    List<Conversion> all = new ArrayList<>();
    for (LoadedPlugin plugin : catalogue.plugins()) {
      for (ModelChoice model : catalogue.modelsOf(plugin)) {
        plugin
            .document(model.model().id() + ".imports.json")
            .ifPresent(document -> all.addAll(Conversion.read(model, document)));
      }
    }
    return all;
  }
}
