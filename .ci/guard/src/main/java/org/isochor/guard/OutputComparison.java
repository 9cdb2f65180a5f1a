package org.isochor.guard;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares the files that a release wrote with those that today's build wrote. */
public final class OutputComparison {
  private static final int MAX_SHOWN_PER_FILE = 5;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** An option at the start of a line of help. */
  private static final Pattern HELP_ENTRY =
      Pattern.compile("(?m)(?<=^ {2})-\\w\\b|(?<=^ {2}-\\w, |^ {6})--[\\w-]+");

  private OutputComparison() {}

  /**
   * Takes the release's folder, today's, the list of corrections, and a file to which each
   * difference is written. Prints the unexplained ones, and exits 1 if there is any.
   */
  public static void main(String[] args) throws IOException {
    Path released = Path.of(args[0]);
    Path list = Path.of(args[2]);
    Corrections corrections =
        new Corrections(Files.exists(list) ? Files.readAllLines(list) : List.of());
    List<String> log = new ArrayList<>();
    int corrected = 0;
    int breaks = 0;
    List<Path> files = files(released);
    for (Path file : files) {
      int shown = 0;
      String name = released.relativize(file).toString();
      for (Difference difference : compare(name, file, Path.of(args[1], name))) {
        boolean explained = corrections.explain(difference);
        log.add((explained ? "corrected " : "broken ") + difference);
        corrected += explained ? 1 : 0;
        breaks += explained ? 0 : 1;
        if (!explained && shown++ < MAX_SHOWN_PER_FILE) {
          System.out.println("  " + difference);
        }
      }
    }
    corrections.unused().forEach(path -> log.add("unused " + path));
    Files.write(Path.of(args[3]), log);
    System.out.printf(
        "  %d files, %d corrected values, %d breaks%n", files.size(), corrected, breaks);
    System.exit(breaks == 0 && !files.isEmpty() ? 0 : 1);
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .filter(file -> !file.toString().endsWith(".err"))
          .sorted()
          .toList();
    }
  }

  private static List<Difference> compare(String name, Path old, Path now) throws IOException {
    if (!Files.exists(now) || (Files.size(now) == 0 && Files.size(old) > 0)) {
      return List.of(new Difference(name, true, "is missing or empty"));
    }
    if (Files.size(old) == 0) {
      return List.of();
    }
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "json" -> compareJson(name, old, now);
      case "csv" ->
          TreeComparison.between(
              name, CsvTables.read(Files.readString(old)), CsvTables.read(Files.readString(now)));
      case "exit" -> compareExitCodes(name, old, now);
      case "text" -> name.startsWith("help") ? compareHelp(name, old, now) : List.of();
      default -> List.of();
    };
  }

  private static List<Difference> compareJson(String name, Path old, Path now) throws IOException {
    try {
      return TreeComparison.between(name, JSON.readTree(old.toFile()), JSON.readTree(now.toFile()));
    } catch (JsonProcessingException e) {
      return List.of(new Difference(name, false, "is not JSON: " + e.getOriginalMessage()));
    }
  }

  private static List<Difference> compareExitCodes(String name, Path old, Path now)
      throws IOException {
    String before = Files.readString(old).strip();
    String after = Files.readString(now).strip();
    if (before.equals(after)) {
      return List.of();
    }
    String errors = Files.readString(Path.of(now.toString().replaceFirst("exit$", "err")));
    String cause = errors.lines().filter(line -> line.startsWith("error")).findFirst().orElse("");
    return List.of(new Difference(name, true, "was " + before + ", and is " + after + " " + cause));
  }

  private static List<Difference> compareHelp(String name, Path old, Path now) throws IOException {
    List<String> offered = options(now);
    return options(old).stream()
        .filter(option -> !offered.contains(option))
        .map(option -> new Difference(name + "/" + option, false, "is gone"))
        .toList();
  }

  private static List<String> options(Path help) throws IOException {
    return HELP_ENTRY.matcher(Files.readString(help)).results().map(m -> m.group()).toList();
  }
}
