package org.isochor.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The files of one plugin's jar, and of no other. */
@FunctionalInterface
interface Resources {
  String FOLDER = "META-INF/isochor/";

  @Nullable InputStream stream(String path) throws IOException;

  /** Returns the text of a file in {@link #FOLDER}, if it is there. */
  default Optional<String> text(String name) {
    try (InputStream in = stream(FOLDER + name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(
              new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\uFEFF", ""));
    } catch (IOException e) {
      throw new InvalidInputException(FOLDER + name + " cannot be read: " + e.getMessage(), e);
    }
  }

  static Resources of(Class<?> type) {
    return type.getModule().isNamed()
        ? type.getModule()::getResourceAsStream
        : path -> onClassPath(type, path);
  }

  private static @Nullable InputStream onClassPath(Class<?> type, String path) throws IOException {
    String classFile = type.getName().replace('.', '/') + ".class";
    ClassLoader loader = type.getClassLoader();
    URL own = loader.getResource(classFile);
    List<URL> candidates = Collections.list(loader.getResources(path));
    if (own != null) {
      String beside = own.toString().replace(classFile, path);
      for (URL candidate : candidates) {
        if (candidate.toString().equals(beside)) {
          return candidate.openStream();
        }
      }
    }
    // Some builds keep unpacked classes and resources in separate folders.
    for (URL candidate : candidates) {
      if (own == null || (isUnpacked(own) && isUnpacked(candidate))) {
        return candidate.openStream();
      }
    }
    return null;
  }

  private static boolean isUnpacked(URL url) {
    return url.getProtocol().equals("file");
  }
}
