package org.isochor.app.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isochor.app.scaffold.PluginScaffold;

/** The project of {@code new-plugin}, edited as an author might, and built without Maven. */
final class GeneratedPlugin {
  private final Path folder;
  private final String name;
  private final Map<String, String> edits = new LinkedHashMap<>();
  private String version = "0.1.0";
  private boolean mixture;

  GeneratedPlugin(Path parent, String name) throws IOException {
    this.folder = Files.createTempDirectory(parent, name);
    this.name = name;
  }

  /** Replaces a text in every file. */
  GeneratedPlugin edit(String from, String to) {
    edits.put(from, to);
    return this;
  }

  GeneratedPlugin forMixtures() {
    mixture = true;
    return this;
  }

  GeneratedPlugin version(String number) {
    version = number;
    return this;
  }

  Build build() throws IOException {
    Path project = folder.resolve("project");
    PluginScaffold.create(name, project, mixture);
    Build build = new Build(folder);
    Set<String> unused = new HashSet<>(edits.keySet());
    for (String kind : List.of("java", "resources")) {
      Path root = project.resolve("src/main").resolve(kind);
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String text = Files.readString(file).replace("${project.version}", version);
          unused.removeIf(text::contains);
          for (Map.Entry<String, String> edit : edits.entrySet()) {
            text = text.replace(edit.getKey(), edit.getValue());
          }
          if (kind.equals("java")) {
            build.source(root.relativize(file).toString(), text);
          } else {
            build.resource(root.relativize(file).toString(), text);
          }
        }
      }
    }
    if (!unused.isEmpty()) {
      throw new AssertionError("The generated project has no " + unused);
    }
    return build.compile();
  }

  Path jarIn(Path plugins) throws IOException {
    return Build.jar(build().classes(), plugins.resolve(name + "-" + version + ".jar"));
  }
}
