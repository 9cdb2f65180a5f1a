package org.isochor.app.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.isochor.api.Plugin;

/** A folder of sources and resources, and the JDK's tools to build it. */
final class Build {
  private final Path folder;
  private final List<String> sources = new ArrayList<>();

  Build(Path folder) {
    this.folder = folder;
  }

  /** Returns the jar or folder that a class came from. */
  static Path home(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static String join(List<Path> path) {
    return path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  Path classes() {
    return folder.resolve("classes");
  }

  Build source(String file, String text) {
    sources.add(write(folder.resolve("src").resolve(file), text).toString());
    return this;
  }

  Build resource(String file, String text) {
    write(classes().resolve(file), text);
    return this;
  }

  /** Compiles against the API alone. */
  Build compile() {
    boolean modular = sources.stream().anyMatch(file -> file.endsWith("module-info.java"));
    return compile(modular ? "--module-path" : "--class-path", home(Plugin.class).toString());
  }

  Build compile(String pathOption, String path) {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-d", classes().toString(), pathOption, path));
    arguments.addAll(sources);
    run("javac", arguments.toArray(String[]::new));
    return this;
  }

  static Path jar(Path classes, Path file) {
    run("jar", "-cf", file.toString(), "-C", classes.toString(), ".");
    return file;
  }

  private static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void run(String tool, String... arguments) {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    assertEquals(
        0, ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments), log::toString);
  }
}
