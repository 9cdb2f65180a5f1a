package org.isochor.engine.store;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.isochor.api.ModelReader;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Provider;
import org.isochor.engine.fluids.Fluids;
import org.isochor.engine.formula.Formulas;
import org.isochor.engine.formula.Installation;
import org.isochor.engine.json.Json;
import org.isochor.engine.json.JsonValue;
import org.isochor.engine.json.ParameterJson;
import org.isochor.engine.plugin.Catalogue;
import org.isochor.engine.plugin.Inheritance;
import org.isochor.engine.plugin.LoadedPlugin;
import org.isochor.engine.store.Provenance.ModelFile;
import org.isochor.engine.store.foreign.ForeignFiles;
import org.jspecify.annotations.Nullable;

/** Finds the model that a user names: a plugin's, or the one in a file. */
public final class ModelReferences {
  private static final String FORMULA_PROVIDER = "file";

  private final Catalogue catalogue;

  public ModelReferences(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  public static boolean isFormula(ModelChoice choice) {
    return choice.provider().id().equals(FORMULA_PROVIDER);
  }

  /** Returns whether two models have one equation, as a saved fit and its model do. */
  public static boolean shareEquation(Model first, Model second) {
    Optional<ModelFile> file = Provenance.of(first).file();
    return first.equals(second)
        || (file.isPresent() && file.equals(Provenance.of(second).file()))
        || (!first.isFamily()
            && first.id().equals(second.id())
            && first.alphar().equals(second.alphar())
            && first.mixture().equals(second.mixture()));
  }

  /** An id goes before a file of the same name, which is then written {@code ./name}. */
  public ModelChoice find(String reference) {
    if (reference.contains("+") && !isFile(reference.replaceFirst(":[^:/\\\\]*$", ""))) {
      Optional<ModelChoice> joined = joined(reference.split("\\+", -1));
      if (joined.isPresent()) {
        return joined.get();
      }
    }
    String id = reference.strip().split("[:@]", 2)[0].toLowerCase(Locale.ROOT);
    if (!catalogue.hasModel(id)) {
      if (isFile(reference)) {
        return open(reference);
      }
      int colon = reference.lastIndexOf(':');
      if (colon > 0 && isFile(reference.substring(0, colon))) {
        return open(reference.substring(0, colon)).withSet(reference.substring(colon + 1));
      }
      if (id.contains(".") || reference.contains("/") || reference.contains("\\")) {
        throw new InvalidInputException(
            isFolder(reference)
                ? reference + " is a folder: name a file in it"
                : "There is no model file " + reference);
      }
    }
    return installed(reference);
  }

  /** Finds a plugin's model, and looks for no file. */
  public ModelChoice installed(String reference) {
    String[] parts = reference.strip().split(":", 2);
    String[] name = parts[0].split("@", 2);
    name[0] = name[0].toLowerCase(Locale.ROOT);
    ModelChoice choice = catalogue.model(String.join("@", name));
    return parts.length == 1 ? choice : choice.withSet(parts[1]);
  }

  /** Reads MODEL+FILE or FILE+FILE. A later file may be named from the folder of the first. */
  private Optional<ModelChoice> joined(String[] parts) {
    String id = parts[0].strip().toLowerCase(Locale.ROOT);
    boolean namesModel = catalogue.hasModel(id);
    if (!namesModel && !isFile(parts[0])) {
      return Optional.empty();
    }
    List<Path> files = new ArrayList<>();
    for (String part : List.of(parts).subList(namesModel ? 1 : 0, parts.length)) {
      String beside =
          files.isEmpty() ? part : new File(files.get(0).toFile().getParent(), part).getPath();
      if (!isFile(part) && !isFile(beside)) {
        throw new InvalidInputException("There is no parameter file '" + part + "'");
      }
      files.add(Path.of(isFile(part) ? part : beside));
    }
    return Optional.of(
        foreign(namesModel ? Optional.of(catalogue.model(id)) : Optional.empty(), files));
  }

  private ModelChoice foreign(Optional<ModelChoice> model, List<Path> files) {
    return new ForeignFiles(catalogue, TextFiles::read).read(model, files);
  }

  private static boolean isFile(String reference) {
    try {
      return Files.exists(Path.of(reference)) && !Files.isDirectory(Path.of(reference));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static boolean isFolder(String reference) {
    return new File(reference).isDirectory();
  }

  private ModelChoice open(String name) {
    Path path = Path.of(name).toAbsolutePath().normalize();
    ModelFile file = new ModelFile(path.getFileName().toString(), TextFiles.read(Path.of(name)));
    Object json = parseIfJson(name, file.text());
    if (ForeignFiles.recognises(file.text(), json)) {
      return foreign(Optional.empty(), List.of(path)).labelled(name);
    }
    return model(name, file, json, path.toString());
  }

  /** Reads a file's text, and looks for no file. */
  public ModelChoice read(String name, String text) {
    Object json = parseIfJson(name, text);
    if (ForeignFiles.recognises(text, json)) {
      throw new InvalidInputException(
          name + " holds parameters of FeOs or Clapeyron.jl, which are read only from a file");
    }
    return model(name, new ModelFile(name, text), json, "");
  }

  private ModelChoice model(String name, ModelFile file, @Nullable Object json, String location) {
    return (json != null && ParameterJson.recognises(json)
            ? parameterFile(JsonValue.root(name, json), location)
            : equation(name, file, json, location, false))
        .labelled(name);
  }

  private static @Nullable Object parseIfJson(String name, String text) {
    String start = text.stripLeading();
    return start.startsWith("{") || start.startsWith("[") ? Json.parse(name, text) : null;
  }

  /** Reads a file that defines an equation: a formula, or JSON in a format that a plugin knows. */
  private ModelChoice equation(
      String name, ModelFile file, @Nullable Object json, String location, boolean isFitted) {
    ModelChoice choice;
    if (json == null) {
      Provider provider = new Provider(FORMULA_PROVIDER, "", location);
      Formulas.Formula formula =
          Formulas.read(
              name,
              file.text(),
              provider,
              new Installation(catalogue::model, Fluids::find, Inheritance::of));
      // A saved fit names its fluid, even if its formula does not.
      choice = isFitted ? formula.choice() : formula.withNote(name);
    } else {
      choice = readByPlugin(name, json, location);
    }
    new Provenance(Optional.of(file), false).rememberFor(choice.model());
    return choice;
  }

  private ModelChoice readByPlugin(String name, Object json, String location) {
    List<String> formats = new ArrayList<>(List.of("saved fit", "FeOs parameters"));
    IsochorException firstFailure = null;
    for (LoadedPlugin plugin : catalogue.plugins()) {
      for (ModelReader reader : plugin.readers()) {
        try {
          Optional<Model> model = plugin.call("reading it", () -> reader.read(json));
          if (model.isPresent()) {
            Provider by = plugin.provider();
            return ModelChoice.of(
                model.get(), new Provider(by.id(), by.version(), location), List::of);
          }
          formats.add(plugin.call("naming its format", reader::format));
        } catch (IsochorException e) {
          firstFailure = firstFailure == null ? e : firstFailure;
        }
      }
    }
    if (firstFailure != null) {
      throw new InvalidInputException(name + ": " + firstFailure.getMessage(), firstFailure);
    }
    throw new InvalidInputException(
        name
            + " is JSON, but in none of the formats that can be read: "
            + String.join(", ", formats));
  }

  private ModelChoice parameterFile(JsonValue document, String location) {
    String id = ParameterJson.modelId(document);
    Optional<JsonValue> embedded = document.find("model_file");
    ModelChoice base =
        document.explain(
            () ->
                embedded.isPresent()
                    ? embeddedEquation(embedded.get(), location)
                    : pluginModel(id, document));
    if (ParameterJson.isOfMixture(document)) {
      return mixtureFit(document, base, location);
    }
    Optional<Fluid> fluid =
        document.find("fluid").map(json -> json.explain(() -> FluidJson.read(json)));
    // A fit of a family holds transport constants alone.
    Model model = base.model();
    if (!model.isFamily()) {
      model = unpinned(model, fluid);
      new Provenance(Provenance.of(base.model()).file(), fluid.isPresent()).rememberFor(model);
    }
    List<ParameterSet> sets = ParameterJson.read(document, model);
    if (sets.isEmpty()) {
      throw document.get("sets").error("there is no set");
    }
    ModelChoice choice =
        ModelChoice.of(model, base.provider(), () -> sets)
            .withBinarySets(() -> StoredPairs.published(base));
    for (String note : base.notes()) {
      choice = choice.withNote(note);
    }
    // Naming the set makes another fluid an error, and not a silent return to the model's defaults.
    return SavedFluids.addTo(choice, fluid.stream().toList())
        .withSet(
            sets.stream().filter(ParameterSet::isPreferred).findFirst().orElse(sets.get(0)).name());
  }

  private ModelChoice mixtureFit(JsonValue document, ModelChoice base, String location) {
    Model model = base.model();
    // A family has no parameters that a fit could have changed.
    if (!model.isFamily()) {
      model = unpinned(model, Optional.empty());
      new Provenance(Provenance.of(base.model()).file(), false, SavedMixtures.fluids(document))
          .rememberFor(model);
    }
    ModelChoice main =
        ModelChoice.of(model, base.provider(), base::sets).withBinarySets(base::binarySets);
    for (String note : base.notes()) {
      main = main.withNote(note);
    }
    ModelChoice fit =
        SavedMixtures.read(document, main, component -> parameterFile(component, location));
    List<Fluid> fluids = new ArrayList<>(SavedMixtures.fluids(document));
    for (ModelChoice component : fit.componentModels().values()) {
      component.source().ifPresent(source -> fluids.addAll(source.fluids()));
    }
    return SavedFluids.addTo(fit, fluids);
  }

  private ModelChoice embeddedEquation(JsonValue json, String location) {
    ModelFile file = new ModelFile(json.get("name").text(), json.get("text").text());
    return equation(file.name(), file, parseIfJson(file.name(), file.text()), location, true);
  }

  private ModelChoice pluginModel(String id, JsonValue document) {
    Optional<JsonValue> stated = document.find("provider");
    if (stated.isEmpty() || stated.get().get("id").text().equals(Provider.PROGRAM.id())) {
      return catalogue.model(id);
    }
    Provider by =
        new Provider(stated.get().get("id").text(), stated.get().get("version").text(), "");
    return catalogue
        .model(id, by.id(), by.version())
        .orElseThrow(
            () ->
                document.error(
                    "it needs the model " + id + " of plugin " + by + ", which is not loaded"));
  }

  /** Copies a model without its pinned values, which hold for the author's sets alone. */
  private static Model unpinned(Model model, Optional<Fluid> fluid) {
    Model.Builder copy = model.variant(model.id()).description(model.description());
    fluid.ifPresent(copy::onlyFor);
    return copy.build();
  }
}
