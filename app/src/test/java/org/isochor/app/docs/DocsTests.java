package org.isochor.app.docs;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every {@code console} block of the README and the manual. Each page starts in a folder that
 * holds only docs/examples. {@code -Ddocs=TEXT} takes the pages whose path has that text, and
 * {@code -Drewrite} replaces the outputs that no longer match.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The examples are for a POSIX shell")
class DocsTests {
  private static final Path ROOT = Path.of("..");

  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void startShell() throws IOException {
    shell = new Shell(folder);
  }

  @AfterAll
  static void stopShell() {
    shell.close();
  }

  @TestFactory
  Stream<DynamicTest> examplesPrintWhatThePagesShow() throws IOException {
    Pattern wanted = Pattern.compile(System.getProperty("docs", "").replace(',', '|'));
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), files(ROOT.resolve("docs")).stream())
        .filter(file -> file.toString().endsWith(".md") && Files.exists(file))
        .filter(page -> wanted.matcher(page.toString()).find())
        .map(page -> DynamicTest.dynamicTest(ROOT.relativize(page).toString(), () -> check(page)));
  }

  private static void check(Path page) throws Exception {
    resetFolder();
    List<String> lines = Files.readAllLines(page);
    List<String> rewritten = new ArrayList<>();
    StringBuilder differences = new StringBuilder();
    int copied = 0;
    for (Example example : Example.findAll(lines)) {
      List<String> output = shell.run(example.command());
      assertFalse(
          output.toString().contains("A fault in Isochor"), () -> example.command() + output);
      rewritten.addAll(lines.subList(copied, example.start()));
      rewritten.addAll(example.rewritten(output));
      copied = example.start() + example.shown().size();
      if (!example.matches(output)) {
        differences.append("\nLine " + example.start() + ": $ " + example.command() + "\n");
        differences.append(String.join("\n", example.rewritten(output)));
      }
    }
    rewritten.addAll(lines.subList(copied, lines.size()));
    if (Boolean.getBoolean("rewrite")) {
      Files.writeString(page, String.join("\n", rewritten) + "\n");
    } else {
      assertTrue(
          differences.isEmpty(), () -> page + " is out of date (see -Drewrite):" + differences);
    }
  }

  private static void resetFolder() throws IOException {
    List<Path> old = files(folder);
    for (int i = old.size() - 1; i > 0; i--) {
      Files.delete(old.get(i));
    }
    Files.createDirectory(folder.resolve("docs"));
    for (Path file : files(ROOT.resolve("docs/examples"))) {
      Files.copy(file, folder.resolve(ROOT.relativize(file)));
    }
  }

  /** Returns a folder and all that is under it, each folder before its files. */
  private static List<Path> files(Path top) throws IOException {
    try (Stream<Path> files = Files.exists(top) ? Files.walk(top) : Stream.of()) {
      return files.sorted().toList();
    }
  }
}
