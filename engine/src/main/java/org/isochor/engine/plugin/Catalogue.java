package org.isochor.engine.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.isochor.api.Analysis;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Provider;
import org.isochor.engine.plugin.Offers.Offer;
import org.jspecify.annotations.Nullable;

/**
 * The installed plugins, and their models and analyses by name. A plugin whose metadata list its
 * models is loaded only when one of them, or a list of everything, is asked for. Thread-safe.
 */
public final class Catalogue {
  public static final Catalogue EMPTY = new Catalogue(List.of(), List.of());

  /** An analysis and the plugin that offers it. */
  public record OfferedAnalysis(Analysis analysis, LoadedPlugin plugin) {}

  private record Default(String id, int rank, Provider provider) {}

  private final List<InstalledPlugin> installed;
  private final List<String> loadProblems;
  private final @Nullable LoadedPlugin favourite;
  private final Map<List<InstalledPlugin>, Offerings> loaded;

  Catalogue(List<InstalledPlugin> installed, List<String> loadProblems) {
    this(installed, loadProblems, null, new HashMap<>());
  }

  private Catalogue(
      List<InstalledPlugin> installed,
      List<String> loadProblems,
      @Nullable LoadedPlugin favourite,
      Map<List<InstalledPlugin>, Offerings> loaded) {
    this.installed = installed;
    this.loadProblems = loadProblems;
    this.favourite = favourite;
    this.loaded = loaded;
  }

  /** Returns the catalogue as a plugin's own code sees it: a bare id means its own model. */
  public Catalogue favouring(LoadedPlugin plugin) {
    return new Catalogue(installed, loadProblems, plugin, loaded);
  }

  public List<LoadedPlugin> plugins() {
    return everything().plugins;
  }

  /** Returns the problems, without loading a plugin that has not been needed. */
  public List<String> problems() {
    Offerings known = withUnlisted(List.of());
    synchronized (loaded) {
      if (loaded.containsKey(installed) || repeatsAnId(known)) {
        known = everything();
      }
    }
    Set<String> problems = new LinkedHashSet<>(loadProblems);
    installed.forEach(plugin -> plugin.problem().ifPresent(problems::add));
    problems.addAll(known.problems());
    return List.copyOf(problems);
  }

  public List<ModelChoice> models() {
    Offerings all = everything();
    return all.models.all().stream().map(all::labelled).toList();
  }

  public List<ModelChoice> modelsOf(LoadedPlugin plugin) {
    Offerings all = everything();
    return all.models.all().stream()
        .filter(offer -> offer.plugin().equals(plugin))
        .map(all::labelled)
        .toList();
  }

  public boolean hasModel(String id) {
    return !offering(id).models.withId(id).isEmpty();
  }

  /** Finds {@code id} or {@code id@version}. */
  public ModelChoice model(String reference) {
    return offering(reference.split("@", 2)[0]).model(reference, favourite);
  }

  /** Finds a plugin's model: in the given version if that is loaded, or else in the newest. */
  public Optional<ModelChoice> model(String id, String pluginId, String version) {
    Offerings offerings = offering(id);
    List<Offer<ModelChoice>> own =
        offerings.models.withId(id).stream()
            .filter(offer -> offer.provider().id().equals(pluginId))
            .toList();
    List<Offer<ModelChoice>> same =
        own.stream().filter(offer -> offer.provider().version().equals(version)).toList();
    if (own.isEmpty()) {
      return Optional.empty();
    }
    String missing =
        "The parameters were saved with "
            + new Provider(pluginId, version, "")
            + ", which is not installed";
    return Optional.of(
        same.isEmpty()
            ? offerings.standIn(offerings.models.newest(own), missing)
            : offerings.labelled(offerings.models.newest(same)));
  }

  /** Returns the model that passes a test, of those declared as defaults, with the highest rank. */
  public Optional<ModelChoice> bestDefault(Predicate<ModelChoice> test) {
    List<Default> defaults = new ArrayList<>();
    for (InstalledPlugin plugin : installed) {
      Metadata metadata = plugin.metadata;
      metadata
          .defaults()
          .forEach((id, rank) -> defaults.add(new Default(id, rank, metadata.provider())));
    }
    defaults.sort(
        Comparator.comparingInt(Default::rank)
            .thenComparing(each -> Versions.order(each.provider().version()))
            .reversed()
            .thenComparing(Default::id));
    for (Default each : defaults) {
      Optional<ModelChoice> model =
          model(each.id(), each.provider().id(), each.provider().version()).filter(test);
      if (model.isPresent()) {
        return model;
      }
    }
    return Optional.empty();
  }

  public OfferedAnalysis analysis(String reference) {
    Offer<Analysis> offer = everything().analyses.find(reference, favourite);
    return new OfferedAnalysis(offer.value(), offer.plugin());
  }

  List<InstalledPlugin> installed() {
    return installed;
  }

  List<String> loadProblems() {
    return loadProblems;
  }

  /** Loads the plugins that list an id, and all the others only if none of those has it. */
  private Offerings offering(String id) {
    List<InstalledPlugin> listing = new ArrayList<>();
    for (InstalledPlugin plugin : installed) {
      if (plugin.metadata.models().contains(id)) {
        listing.add(plugin);
      }
    }
    Offerings some = favourite == null ? withUnlisted(listing) : everything();
    return some.models.withId(id).isEmpty() ? everything() : some;
  }

  /** Loads some plugins together with those that list no models. */
  private Offerings withUnlisted(List<InstalledPlugin> wanted) {
    List<InstalledPlugin> plugins = new ArrayList<>();
    for (InstalledPlugin plugin : installed) {
      if (plugin.metadata.models().isEmpty() || wanted.contains(plugin)) {
        plugins.add(plugin);
      }
    }
    Offerings some = load(plugins);
    return some.hasVariants() ? everything() : some;
  }

  private boolean repeatsAnId(Offerings unlisted) {
    Set<String> ids = new HashSet<>();
    for (InstalledPlugin plugin : installed) {
      for (String id : plugin.metadata.models()) {
        if (!ids.add(id) || !unlisted.models.withId(id).isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  private Offerings everything() {
    return load(installed);
  }

  private Offerings load(List<InstalledPlugin> plugins) {
    synchronized (loaded) {
      return loaded.computeIfAbsent(plugins, Offerings::of);
    }
  }
}
