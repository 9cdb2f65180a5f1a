package org.isochor.engine.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isochor.api.Analysis;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Provider;
import org.isochor.engine.plugin.Offers.Offer;
import org.jspecify.annotations.Nullable;

/** The loaded plugins, and their models and analyses by name. Immutable. */
public final class Catalogue {
  public static final Catalogue EMPTY = new Catalogue(List.of(), List.of(), List.of(), null);

  /** An analysis and the plugin that offers it. */
  public record OfferedAnalysis(Analysis analysis, LoadedPlugin plugin) {}

  private final List<LoadedPlugin> plugins;
  private final List<String> loadProblems;

  /** Kept apart, since a plugin that is added later may bring the missing base. */
  private final List<String> variantProblems;

  private final @Nullable LoadedPlugin favourite;
  private final Offers<ModelChoice> models = new Offers<>("model");
  private final Offers<Analysis> analyses = new Offers<>("analysis");

  Catalogue(
      List<LoadedPlugin> loaded,
      List<String> problems,
      List<String> variantProblems,
      @Nullable LoadedPlugin favourite) {
    // The order of discovery differs between the module path and the class path.
    plugins =
        loaded.stream().sorted(Comparator.comparing(plugin -> plugin.provider().id())).toList();
    loadProblems = problems;
    this.variantProblems = variantProblems;
    this.favourite = favourite;
    for (LoadedPlugin plugin : plugins) {
      for (ModelChoice choice : plugin.models()) {
        models.add(choice.model().id(), plugin, choice);
      }
      for (int i = 0; i < plugin.analyses().size(); i++) {
        analyses.add(plugin.analysisIds().get(i), plugin, plugin.analyses().get(i));
      }
    }
  }

  /** Returns the catalogue as a plugin's own code sees it: a bare id means its own model. */
  public Catalogue favouring(LoadedPlugin plugin) {
    return new Catalogue(plugins, loadProblems, variantProblems, plugin);
  }

  public List<LoadedPlugin> plugins() {
    return plugins;
  }

  public List<String> problems() {
    return Stream.of(loadProblems, variantProblems, models.clashes(), analyses.clashes())
        .flatMap(List::stream)
        .toList();
  }

  public List<ModelChoice> models() {
    return models.all().stream().map(this::labelled).toList();
  }

  public List<ModelChoice> modelsOf(LoadedPlugin plugin) {
    return models.all().stream()
        .filter(offer -> offer.plugin().equals(plugin))
        .map(this::labelled)
        .toList();
  }

  public boolean hasModel(String id) {
    return !models.withId(id).isEmpty();
  }

  /** Finds {@code id} or {@code id@version}. */
  public ModelChoice model(String reference) {
    Offer<ModelChoice> offer = models.find(reference, favourite);
    String[] parts = reference.split("@", 2);
    return parts.length == 1 || offer.qualifiers().contains(parts[1])
        ? labelled(offer)
        : standIn(offer, reference + " is not installed");
  }

  /** Finds a plugin's model: in the given version if that is loaded, or else in the newest. */
  public Optional<ModelChoice> model(String id, String pluginId, String version) {
    List<Offer<ModelChoice>> own =
        models.withId(id).stream().filter(offer -> offer.provider().id().equals(pluginId)).toList();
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
        same.isEmpty() ? standIn(models.newest(own), missing) : labelled(models.newest(same)));
  }

  public OfferedAnalysis analysis(String reference) {
    Offer<Analysis> offer = analyses.find(reference, favourite);
    return new OfferedAnalysis(offer.value(), offer.plugin());
  }

  List<String> loadProblems() {
    return loadProblems;
  }

  private ModelChoice standIn(Offer<ModelChoice> offer, String missing) {
    return labelled(offer).withNote(missing + "; using " + offer.provider() + ".");
  }

  private ModelChoice labelled(Offer<ModelChoice> offer) {
    return offer.value().labelled(models.label(offer));
  }
}
