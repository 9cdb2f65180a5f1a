package org.isochor.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that release 1.0 read or wrote. Every later release must open them as they are. */
public final class Fixtures {
  public static final Path FOLDER = Path.of("src/test/resources/version-1");

  private Fixtures() {}

  public static String text(String name) {
    try {
      return Files.readString(FOLDER.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
