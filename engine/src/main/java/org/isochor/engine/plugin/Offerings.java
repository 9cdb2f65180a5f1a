package org.isochor.engine.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.Analysis;
import org.isochor.api.model.ModelChoice;
import org.isochor.engine.plugin.Offers.Offer;
import org.jspecify.annotations.Nullable;

/** The models and analyses of some loaded plugins, with the variants that they build. Immutable. */
final class Offerings {
  final List<LoadedPlugin> plugins;
  final Offers<ModelChoice> models = new Offers<>("model");
  final Offers<Analysis> analyses = new Offers<>("analysis");
  private final List<String> variantProblems;

  private Offerings(List<LoadedPlugin> loaded, List<String> variantProblems) {
    // The order of discovery differs between the module path and the class path.
    plugins =
        loaded.stream().sorted(Comparator.comparing(plugin -> plugin.provider().id())).toList();
    this.variantProblems = variantProblems;
    for (LoadedPlugin plugin : plugins) {
      for (ModelChoice choice : plugin.models()) {
        models.add(choice.model().id(), plugin, choice);
      }
      for (int i = 0; i < plugin.analyses().size(); i++) {
        analyses.add(plugin.analysisIds().get(i), plugin, plugin.analyses().get(i));
      }
    }
  }

  /** Loads the plugins, and leaves out those that fail. */
  static Offerings of(List<InstalledPlugin> installed) {
    List<LoadedPlugin> all = new ArrayList<>();
    installed.forEach(plugin -> plugin.load().ifPresent(all::add));
    List<LoadedPlugin> waiting = new ArrayList<>(all);
    List<String> unbuilt = new ArrayList<>();
    // A base may itself be a variant, so those that fail try again while others succeed.
    for (int before = 0; !waiting.isEmpty() && waiting.size() != before; ) {
      before = waiting.size();
      unbuilt.clear();
      waiting.removeIf(plugin -> addVariants(plugin, all, unbuilt));
    }
    return new Offerings(all, unbuilt);
  }

  private static boolean addVariants(
      LoadedPlugin plugin, List<LoadedPlugin> all, List<String> failures) {
    try {
      all.set(
          all.indexOf(plugin),
          plugin.withVariants(id -> new Offerings(all, List.of()).model(id, plugin)));
      return true;
    } catch (RuntimeException | Error e) {
      failures.add(
          "The models that plugin "
              + plugin
              + " builds on others were not loaded: "
              + LoadedPlugin.describe(e));
      return false;
    }
  }

  /** Returns whether a plugin builds on others' models, which further plugins could change. */
  @SuppressWarnings("ReferenceEquality")
  boolean hasVariants() {
    return !variantProblems.isEmpty()
        || plugins.stream().anyMatch(plugin -> plugin.withoutVariants() != plugin);
  }

  List<String> problems() {
    return Stream.of(variantProblems, models.clashes(), analyses.clashes())
        .flatMap(List::stream)
        .toList();
  }

  /** Finds {@code id} or {@code id@version}. */
  ModelChoice model(String reference, @Nullable LoadedPlugin favourite) {
    Offer<ModelChoice> offer = models.find(reference, favourite);
    String[] parts = reference.split("@", 2);
    return parts.length == 1 || offer.qualifiers().contains(parts[1])
        ? labelled(offer)
        : standIn(offer, reference + " is not installed");
  }

  ModelChoice standIn(Offer<ModelChoice> offer, String missing) {
    return labelled(offer).withNote(missing + "; using " + offer.provider() + ".");
  }

  ModelChoice labelled(Offer<ModelChoice> offer) {
    return offer.value().labelled(models.label(offer));
  }
}
