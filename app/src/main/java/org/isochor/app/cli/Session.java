package org.isochor.app.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isochor.api.PropertyEngine;
import org.isochor.app.cli.output.Terminal;
import org.jspecify.annotations.Nullable;

/** What one run of a command works with. Plugins are loaded when the engine is first needed. */
final class Session {
  private final PropertyEngine base;
  private final List<String> pluginPlaces;
  private final InputStream in;
  private final Terminal terminal;
  private @Nullable PropertyEngine loaded;

  Session(PropertyEngine base, List<String> pluginPlaces, InputStream in, Terminal terminal) {
    this.base = base;
    this.pluginPlaces = pluginPlaces;
    this.in = in;
    this.terminal = terminal;
  }

  Session withPlugins(List<String> more) {
    List<String> places = new ArrayList<>(pluginPlaces);
    places.addAll(more);
    return new Session(base, places, in, terminal);
  }

  PropertyEngine engine() {
    if (loaded == null) {
      PropertyEngine engine = base;
      Set<Path> seen = new HashSet<>();
      for (String place : pluginPlaces) {
        if (seen.add(Path.of(place).toAbsolutePath().normalize())) {
          engine = engine.withPlugins(Path.of(place));
        }
      }
      engine.pluginProblems().forEach(terminal::warning);
      loaded = engine;
    }
    return loaded;
  }

  /** Returns the engine without the plugins of any folder. */
  PropertyEngine baseEngine() {
    return base;
  }

  InputStream in() {
    return in;
  }

  Terminal terminal() {
    return terminal;
  }
}
