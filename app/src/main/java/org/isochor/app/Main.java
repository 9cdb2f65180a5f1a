package org.isochor.app;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.isochor.api.PropertyEngine;
import org.isochor.app.cli.Cli;
import org.isochor.app.cli.output.OutputException;

/** Connects the command line to the process: its streams, its environment and its exit code. */
public final class Main {
  private static final int BUFFER = 1 << 16;

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    FileOutputStream stdout = new FileOutputStream(FileDescriptor.out);
    Writer out = new BufferedWriter(new OutputStreamWriter(stdout, StandardCharsets.UTF_8), BUFFER);
    Writer err = new OutputStreamWriter(System.err, StandardCharsets.UTF_8);
    int exitCode;
    try {
      exitCode = Cli.run(PropertyEngine.load(), pluginPlaces(), args, System.in, out, err);
    } catch (OutputException e) {
      // A reader that has seen enough, such as head, is no failure; a full disk is.
      boolean readerLeft = isPipe(stdout);
      if (!readerLeft) {
        System.err.println("error: Cannot write the results: " + e.getMessage());
      }
      exitCode = readerLeft ? 0 : 1;
    }
    System.exit(exitCode);
  }

  /** Returns the distribution's plugin folder, which its launcher names, then the user's. */
  static List<String> pluginPlaces() {
    List<String> places = new ArrayList<>();
    String installed = System.getProperty("isochor.plugins");
    if (installed != null && new File(installed).exists()) {
      places.add(installed);
    }
    String listed = Objects.requireNonNullElse(System.getenv("ISOCHOR_PLUGINS"), "");
    for (String place : listed.split(File.pathSeparator, -1)) {
      if (!place.isBlank()) {
        places.add(place);
      }
    }
    return places;
  }

  /** Tells a pipe by its having no position: the text of its error depends on the locale. */
  private static boolean isPipe(FileOutputStream stream) {
    try {
      return stream.getChannel().position() < 0;
    } catch (IOException notSeekable) {
      return true;
    }
  }
}
