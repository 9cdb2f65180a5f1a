package org.isochor.guard;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.isochor.api.PropertyEngine;
import org.isochor.app.cli.Cli;

/**
 * Runs a file of command lines on the Isochor of the class path, and records the results in the
 * working folder. One JVM runs them all, as starting one for each would take minutes.
 */
public final class Recorder {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  private Recorder() {}

  /** Takes the file of command lines and the folder of plugins. */
  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    PropertyEngine engine = PropertyEngine.load().withPlugins(Path.of(args[1]));
    if (!engine.pluginProblems().isEmpty()) {
      throw new IllegalStateException(String.join("\n", engine.pluginProblems()));
    }
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      List<String> words =
          WORD.matcher(line).results().map(m -> m.group(m.group(1) == null ? 0 : 1)).toList();
      for (String format : words.get(1).split(",", -1)) {
        List<String> command = new ArrayList<>(words.subList(2, words.size()));
        if (!format.equals("text")) {
          command.addAll(List.of("--format", format));
        }
        run(engine, command, words.get(0) + "." + format);
      }
    }
    System.exit(0);
  }

  private static void run(PropertyEngine engine, List<String> command, String name)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(Path.of(name));
        Writer err = Files.newBufferedWriter(Path.of(name + ".err"));
        InputStream in = Files.newInputStream(Path.of("files/standard-input.csv"))) {
      int exitCode = Cli.run(engine, command.toArray(String[]::new), in, out, err);
      Files.writeString(Path.of(name + ".exit"), exitCode + "\n");
    }
  }
}
