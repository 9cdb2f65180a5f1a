package org.isochor.engine.plugin;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isochor.api.Analysis;
import org.isochor.api.ModelReader;
import org.isochor.api.Plugin;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Provider;
import org.isochor.api.report.Reproduction;
import org.isochor.engine.json.BinaryJson;
import org.isochor.engine.json.Json;
import org.isochor.engine.json.JsonValue;
import org.isochor.engine.json.ParameterJson;
import org.jspecify.annotations.Nullable;

/** A plugin with what it offers. Whatever its code throws is reported under its name. */
public final class LoadedPlugin {
  private final LoadedPlugin plain;
  private final Plugin plugin;
  private final Metadata metadata;
  private final Resources resources;
  private final List<ModelChoice> models = new ArrayList<>();
  private final List<Analysis> analyses;
  private final List<String> analysisIds;
  private final List<ModelReader> readers;
  private final Supplier<List<Fluid>> fluids;

  LoadedPlugin(Plugin plugin, Metadata metadata, Resources resources) {
    this.plugin = plugin;
    this.metadata = metadata;
    this.resources = resources;
    add(offered("models()", plugin.models()), new HashMap<>());
    plain = this;
    fluids = lazy(() -> offered("fluids()", call("listing its fluids", plugin::fluids)));
    analyses = offered("analyses()", plugin.analyses());
    analysisIds = offered("an analysis's id()", analyses.stream().map(Analysis::id).toList());
    readers = offered("modelReaders()", plugin.modelReaders());
    requireDistinct("model", models.stream().map(ModelChoice::label).toList());
    requireDistinct("analysis", analysisIds);
  }

  private LoadedPlugin(LoadedPlugin plain, List<Model> variants, Map<Model, ModelChoice> bases) {
    this.plain = plain;
    plugin = plain.plugin;
    metadata = plain.metadata;
    resources = plain.resources;
    analyses = plain.analyses;
    analysisIds = plain.analysisIds;
    readers = plain.readers;
    fluids = plain.fluids;
    models.addAll(plain.models);
    models.forEach(choice -> bases.put(choice.model(), choice));
    add(variants, bases);
    requireDistinct("model", models.stream().map(ModelChoice::label).toList());
  }

  LoadedPlugin withoutVariants() {
    return plain;
  }

  /** Returns this plugin with the models that it builds on installed ones. */
  LoadedPlugin withVariants(Function<String, ModelChoice> installed) {
    Map<Model, ModelChoice> bases = new HashMap<>();
    Function<String, Model> lookup =
        id -> {
          ModelChoice base = installed.apply(id);
          bases.put(base.model(), base);
          return base.model();
        };
    List<Model> variants = offered("variants()", plugin.variants(lookup));
    return variants.isEmpty() ? plain : new LoadedPlugin(plain, variants, bases);
  }

  private void add(List<Model> offered, Map<Model, ModelChoice> known) {
    offered.forEach(model -> models.add(choice(model, offered, known)));
  }

  /** A variant inherits from the nearest of its bases that is installed. */
  private ModelChoice choice(Model model, List<Model> siblings, Map<Model, ModelChoice> known) {
    ModelChoice own =
        ModelChoice.of(model, metadata.provider(), lazy(() -> readSets(model)))
            .withBinarySets(lazy(() -> readBinarySets(model)));
    for (Model base = model.base().orElse(null); base != null; base = base.base().orElse(null)) {
      ModelChoice inherited =
          siblings.contains(base) ? choice(base, siblings, known) : known.get(base);
      if (inherited != null) {
        return Inheritance.of(own, inherited);
      }
    }
    return own;
  }

  public Provider provider() {
    return metadata.provider();
  }

  public String requiredApi() {
    return metadata.requiredApi();
  }

  /** Returns what the plugin's metadata leave unsaid. */
  public List<String> metadataGaps() {
    return metadata.gaps();
  }

  public List<Analysis> analyses() {
    return analyses;
  }

  public List<Fluid> fluids() {
    return fluids.get();
  }

  public List<ModelReader> readers() {
    return readers;
  }

  public Optional<Reproduction> reproduce(PropertyEngine engine) {
    return call("reproducing its paper", () -> plugin.reproduce(engine));
  }

  /** Runs the plugin's code. Isochor's own failures pass; any other is put down to the plugin. */
  public <T> T call(String activity, Supplier<T> code) {
    try {
      return Objects.requireNonNull(code.get(), "it returned null");
    } catch (IsochorException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      CalculationException failure =
          new CalculationException(
              "Plugin " + this + " failed while " + activity + ": " + describe(e), Map.of());
      failure.addSuppressed(e);
      throw failure;
    }
  }

  @Override
  public String toString() {
    return name(provider());
  }

  List<ModelChoice> models() {
    return models;
  }

  List<String> analysisIds() {
    return analysisIds;
  }

  static String name(Provider provider) {
    return provider + (provider.location().isEmpty() ? "" : " (" + provider.location() + ")");
  }

  /** Says what went wrong, without the wrappers that reflection and service loading add. */
  static String describe(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null
        && (failure instanceof InvocationTargetException
            || failure instanceof ExceptionInInitializerError
            || failure instanceof ServiceConfigurationError)) {
      return describe(cause);
    }
    return failure instanceof IsochorException ours ? ours.getMessage() : failure.toString();
  }

  private static <T> List<T> offered(String method, @Nullable List<T> items) {
    if (items == null || items.stream().anyMatch(Objects::isNull)) {
      throw new InvalidInputException(method + " gave null");
    }
    return List.copyOf(items);
  }

  private static void requireDistinct(String kind, List<String> ids) {
    Set<String> seen = new HashSet<>();
    for (String id : ids) {
      if (!seen.add(id)) {
        throw new InvalidInputException("it offers the " + kind + " '" + id + "' twice");
      }
    }
  }

  private static <T> Supplier<List<T>> lazy(Supplier<List<T>> read) {
    AtomicReference<@Nullable List<T>> known = new AtomicReference<>();
    return () ->
        Objects.requireNonNull(known.updateAndGet(sets -> sets == null ? read.get() : sets));
  }

  private List<ParameterSet> readSets(Model model) {
    List<ParameterSet> sets = new ArrayList<>();
    for (String file : List.of(model.id() + ".json", model.id() + ".refitted.json")) {
      JsonValue document = document(file).orElse(null);
      if (document != null) {
        if (!ParameterJson.modelId(document).equals(model.id())) {
          throw document.get("model").error("expected \"" + model.id() + "\"");
        }
        sets.addAll(ParameterJson.read(document, model));
      }
    }
    return List.copyOf(sets);
  }

  private List<BinarySet> readBinarySets(Model model) {
    return Stream.of(".binary.json", ".refitted.binary.json")
        .flatMap(suffix -> document(model.id() + suffix).stream())
        .flatMap(document -> BinaryJson.read(document, model).stream())
        .toList();
  }

  /** Returns one of the plugin's JSON resources, if it has it. */
  public Optional<JsonValue> document(String file) {
    String name = Resources.FOLDER + file + " of plugin " + provider();
    return resources.text(file).map(text -> JsonValue.root(name, Json.parse(name, text)));
  }
}
