package org.isochor.engine.plugin;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.isochor.api.Plugin;
import org.jspecify.annotations.Nullable;

/** A plugin whose metadata are read. Its code runs once, when it is first needed. Thread-safe. */
final class InstalledPlugin {
  final Metadata metadata;
  private final String name;
  private final Resources resources;
  private final Callable<Plugin> create;
  private @Nullable LoadedPlugin loaded;
  private @Nullable String problem;

  InstalledPlugin(String name, Metadata metadata, Resources resources, Callable<Plugin> create) {
    this.name = name;
    this.metadata = metadata;
    this.resources = resources;
    this.create = create;
  }

  static String refusal(String name, String cause) {
    return "Plugin " + name + " was not loaded: " + cause;
  }

  boolean readsFrom(Resources jar) {
    return resources.equals(jar);
  }

  /** Returns the plugin with what it offers, or nothing if its code fails. */
  synchronized Optional<LoadedPlugin> load() {
    if (loaded == null && problem == null) {
      try {
        loaded = new LoadedPlugin(create.call(), metadata, resources);
      } catch (Exception | Error e) {
        problem = refusal(name, LoadedPlugin.describe(e));
      }
    }
    return Optional.ofNullable(loaded);
  }

  /** Returns why it could not be loaded, if that has been tried. */
  synchronized Optional<String> problem() {
    return Optional.ofNullable(problem);
  }
}
