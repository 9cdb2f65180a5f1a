package org.isochor.app.scaffold;

import java.nio.file.Path;

/** Writes the Maven project of a new plugin. */
public final class PluginScaffold {
  private PluginScaffold() {}

  /** Writes the project into the folder itself, which must be absent or empty. */
  public static void create(String name, Path folder) {
    throw new UnsupportedOperationException("not yet written");
  }
}
