package org.isochor.app.chart;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.isochor.api.error.InvalidInputException;

/** Writes a file whole or not at all, so that a failure leaves an earlier one as it was. */
public final class OutputFile {
  private OutputFile() {}

  /** Fails if the file plainly cannot be written; worth calling before long work. */
  public static void check(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InvalidInputException("Cannot write " + file + ": it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException("Cannot write " + file + ": there is no folder " + folder);
    }
  }

  public static void write(Path file, byte[] content) {
    check(file);
    try {
      if (!Files.exists(file)) {
        replace(file, content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        // A pipe or a device must be written to, not replaced.
        Files.write(file, content);
      }
    } catch (IOException e) {
      throw new InvalidInputException("Cannot write " + file + ": " + reason(e), e);
    }
  }

  private static void replace(Path file, byte[] content) throws IOException {
    // Not createTempFile, whose result only its owner could read.
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return e instanceof FileSystemException failure && failure.getReason() != null
        ? failure.getReason()
        : String.valueOf(e.getMessage());
  }
}
