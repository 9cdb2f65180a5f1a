package org.isochor.app.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Substance;
import org.isochor.app.cli.input.Workspace;
import org.isochor.app.cli.output.Terminal;
import org.jspecify.annotations.Nullable;

/** What one run of a command works with. */
final class Session {
  private final PropertyEngine base;
  private final InputStream in;
  private final Terminal terminal;
  private final Workspace workspace;
  private final Set<String> shownNotes = ConcurrentHashMap.newKeySet();
  private final Set<Path> places = new HashSet<>();
  private CompletableFuture<PropertyEngine> loading;
  private @Nullable PropertyEngine loaded;
  private @Nullable String defaultLabel;

  Session(PropertyEngine base, InputStream in, Terminal terminal, Workspace workspace) {
    this.workspace = workspace;
    this.base = base;
    this.in = in;
    this.terminal = terminal;
    loading = CompletableFuture.completedFuture(base);
  }

  /** Starts to load jars or folders on another thread, which takes as long as parsing does. */
  void loadPlugins(List<String> names) {
    for (String name : names) {
      Path place = Path.of(name);
      if (places.add(place.toAbsolutePath().normalize())) {
        loading = loading.thenApplyAsync(engine -> engine.withPlugins(place));
      }
    }
  }

  PropertyEngine engine() {
    if (loaded == null) {
      loaded = loading.join();
      warnOfPluginProblems();
    }
    return loaded;
  }

  /** Shows each problem once. A plugin that is loaded only when needed may add one later. */
  void warnOfPluginProblems() {
    if (loaded != null) {
      loaded.pluginProblems().stream().filter(shownNotes::add).forEach(terminal::warning);
    }
  }

  /** Finds the model for a user who named none. */
  ModelChoice defaultModel(Substance substance) {
    ModelChoice model = engine().defaultModel(substance);
    terminal.nameModelInCsv(model.label());
    defaultLabel = model.label();
    return model;
  }

  /** Says where the model in an error came from, if the user named none. */
  void explainDefaultIn(String error) {
    if (defaultLabel != null && error.contains(defaultLabel + " ")) {
      terminal.note(defaultLabel + " is the default model here. Name another with -m.");
    }
  }

  /** Finds a model that the user named, shows its notes, and learns the names of its fluids. */
  ModelChoice model(String reference) {
    ModelChoice model = workspace.model(engine(), reference);
    showNotes(model);
    model.source().ifPresent(source -> loaded = engine().withFluids(source.fluids()));
    return model;
  }

  /** Shows each note once, since binding may add to those that finding the model gave. */
  void showNotes(ModelChoice model) {
    model.notes().stream().filter(shownNotes::add).forEach(terminal::note);
  }

  /** Returns the engine without the plugins of any folder. */
  PropertyEngine baseEngine() {
    return base;
  }

  InputStream in() {
    return in;
  }

  Workspace workspace() {
    return workspace;
  }

  Terminal terminal() {
    return terminal;
  }
}
