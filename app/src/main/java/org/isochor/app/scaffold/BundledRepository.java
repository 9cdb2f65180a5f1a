package org.isochor.app.scaffold;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The Maven repository of Isochor's own artifacts, which a distribution has beside {@code lib}. A
 * new project gets a copy, so that it still builds when it is shared or the distribution is moved.
 */
final class BundledRepository {
  private static final String FOLDER = "repository";

  private BundledRepository() {}

  /** Returns the repository; there is none if the classes do not run from a distribution. */
  static Optional<Path> find() {
    try {
      Path jar =
          Path.of(
              BundledRepository.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Optional.ofNullable(jar.getParent())
          .map(lib -> lib.resolveSibling(FOLDER))
          .filter(folder -> Files.isDirectory(folder.resolve("org/isochor")));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  static void copy(Path repository, Path project) throws IOException {
    try (Stream<Path> files = Files.walk(repository, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = project.resolve(FOLDER).resolve(repository.relativize(file));
        Files.createDirectories(copy.getParent());
        // Files.copy would keep the permissions of a read-only installation.
        Files.write(copy, Files.readAllBytes(file));
      }
    }
  }
}
