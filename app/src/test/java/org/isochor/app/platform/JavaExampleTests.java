package org.isochor.app.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles and runs the {@code java} blocks of a page. A block with a package line is a file; the
 * others run in order, as one method. What they print must be the page's {@code text} blocks.
 */
class JavaExampleTests {
  private static final Path DOCS = Path.of("../docs").toAbsolutePath().normalize();
  private static final Pattern FILE = Pattern.compile("(?s)package ([\\w.]+);.*?\\bclass (\\w+).*");
  private static final String FRAME =
      """
      import static org.isochor.api.expr.Expr.*;
      import static org.isochor.api.thermo.Property.*;
      import java.nio.file.Path;
      import java.util.*;
      import org.isochor.api.*;
      %s
      public class Examples {
        public static void run(Path examples, Path folder) throws Exception {
      %s
        }
      }
      """;

  @TempDir Path folder;

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```$")
        .matcher(Files.readString(DOCS.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "embedding.md",
        "cycles.md",
        "tables.md",
        "writing-a-plugin.md",
        "model-files.md",
        "mixtures.md",
        "fitting-mixtures.md"
      })
  void printWhatThePageShows(String page) throws Exception {
    assertFalse(blocks(page, "java").isEmpty());
    Build build = new Build(folder);
    StringBuilder imports = new StringBuilder();
    for (String name : List.of("data", "error", "expr", "model", "report", "study", "thermo")) {
      imports.append("import org.isochor.api." + name + ".*;");
    }
    StringBuilder body = new StringBuilder();
    for (String block : blocks(page, "java")) {
      Matcher file = FILE.matcher(block);
      if (file.matches()) {
        String name = file.group(1) + "." + file.group(2);
        build.source(name.replace('.', '/') + ".java", block);
        imports.append("import " + name + ";");
        body.append(block.contains(" main(") ? name + ".main(new String[0]);" : "");
      } else {
        body.append(
            block
                .replace("\"docs/examples/", "examples + \"/")
                .replaceAll("Path\\.of\\((\"[^\"]*\")\\)", "folder.resolve($1)"));
      }
    }
    Files.createDirectory(folder.resolve("plugins"));
    build.source("Examples.java", FRAME.formatted(imports, body)).compile();
    assertEquals(
        String.join("", blocks(page, "text")).lines().toList(), run(build).lines().toList());
  }

  @Test
  void vanDerWaalsTakesFifteenLinesWithItsImports() throws IOException {
    String source = blocks("writing-a-plugin.md", "java").get(0);
    assertTrue(source.contains("implements Plugin"));
    assertTrue(source.lines().filter(line -> !line.isBlank()).count() <= 15);
  }

  /** The second opinions are IAPWS-IF97, and Lemmon's equation for R407C as one substance. */
  @Test
  void theCyclesAreShortAndAgreeWithOtherEquations() throws IOException {
    blocks("cycles.md", "java").forEach(code -> assertTrue(code.lines().count() < 20));
    double[] expected = {1068.753, 33.4248, 0.889911, 460.724, 1748.864, 161.884, 3.39171, 74.972};
    List<String> shown =
        Pattern.compile("\\d+\\.\\d+")
            .matcher(String.join("", blocks("cycles.md", "text")))
            .results()
            .map(MatchResult::group)
            .toList();
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], Double.parseDouble(shown.get(i)), 1e-3 * expected[i]);
    }
  }

  @Test
  void theParameterFileOfTheManualIsRead() throws IOException {
    for (String page : List.of("writing-a-plugin.md", "model-files.md")) {
      for (String json : blocks(page, "json")) {
        Path file = Files.writeString(folder.resolve("sets.json"), json);
        assertFalse(Command.ENGINE.model(file.toString()).sets().isEmpty());
      }
    }
  }

  private String run(Build build) throws Exception {
    PrintStream console = System.out;
    Locale locale = Locale.getDefault();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    URL[] path = {build.classes().toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      Locale.setDefault(Locale.ROOT);
      loader
          .loadClass("Examples")
          .getMethod("run", Path.class, Path.class)
          .invoke(null, DOCS.resolve("examples"), folder);
    } finally {
      System.setOut(console);
      Locale.setDefault(locale);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }
}
