package org.isochor.engine.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.isochor.api.error.InvalidInputException;

/** Reads model files within a limit, and writes them whole or not at all. */
final class TextFiles {
  private static final int LARGEST_MEGABYTES = 8;
  private static final int LARGEST = LARGEST_MEGABYTES << 20;

  private TextFiles() {}

  /** Reads UTF-8, or UTF-16 that starts with its byte-order mark. */
  static String read(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST + 1);
    } catch (IOException e) {
      throw new InvalidInputException("Cannot read " + file + ": " + reason(e), e);
    }
    requireSmall(file, bytes);
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    boolean wide = mark == 0xFEFF || mark == 0xFFFE;
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (text.indexOf('\0') >= 0) {
      throw new InvalidInputException(file + " is not a text file, so it cannot be a model");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  static void writeAtomically(Path file, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    requireSmall(file, bytes);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InvalidInputException("Cannot write " + file + ": it is not an ordinary file");
    }
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path draft = target.resolveSibling(".isochor-" + UUID.randomUUID());
      try {
        Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        keepPermissions(target, draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InvalidInputException("Cannot write " + file + ": " + reason(e), e);
    }
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    if (Files.exists(old) && old.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(old));
    }
  }

  private static void requireSmall(Path file, byte[] bytes) {
    if (bytes.length > LARGEST) {
      throw new InvalidInputException(
          file + " is too large for a model file: the limit is " + LARGEST_MEGABYTES + " MB");
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(failure.getMessage());
  }
}
