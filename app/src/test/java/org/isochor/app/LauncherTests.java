package org.isochor.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs both launchers in a small checkout, with scripts that stand in for Maven and Java. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launchers are for a POSIX shell")
class LauncherTests {
  private static final String MAVEN =
      """
      [ -e api/src/main/Broken.java ] && { echo 'does not compile'; exit 1; }
      home=app/target/isochor-1.0.0
      mkdir -p $home/bin $home/lib && cp -p app/src/dist/bin/isochor $home/bin && touch $home/lib/a.jar
      """;
  private static final String JAVA =
      """
      for word; do
        case $word in -XX:SharedArchiveFile=*) echo classes >"${word#*=}" ;; esac
        echo "<$word>"
      done
      exit "${JAVA_EXIT:-0}"
      """;

  @TempDir Path folder;
  private Path checkout;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String name : List.of("api/src/main", "app/src/dist/bin", "app/src/assembly")) {
      Files.createDirectories(checkout.resolve(name));
    }
    for (String name : List.of("isochor", "pom.xml", "api/pom.xml", "app/src/dist/bin/isochor")) {
      Files.copy(Path.of("..", name), checkout.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Path bin = Files.createDirectory(folder.resolve("bin"));
    assertTrue(
        Files.writeString(bin.resolve("mvn"), "#!/bin/sh\n" + MAVEN).toFile().setExecutable(true));
    assertTrue(
        Files.writeString(bin.resolve("java"), "#!/bin/sh\n" + JAVA).toFile().setExecutable(true));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/isochor"));
    environment.put("PATH", bin + ":" + System.getenv("PATH"));
  }

  @Test
  void buildsOnFirstUseAndWhenASourceChanges() throws Exception {
    assertTrue(run(0).startsWith("Building"));
    assertFalse(run(0).contains("Building"));
    addSource("Added.java");
    assertTrue(run(0).startsWith("Building"));
  }

  @Test
  void passesOverTheFolderOfAnEarlierVersion() throws Exception {
    Path earlier = checkout.resolve("app/target/isochor-0.9.0");
    Files.createDirectories(earlier.resolve("lib"));
    Path launcher = Files.createDirectory(earlier.resolve("bin")).resolve("isochor");
    assertTrue(Files.writeString(launcher, "exit 3").toFile().setExecutable(true));
    assertTrue(run(0).contains("isochor-1.0.0/lib"));
  }

  @Test
  void aFailedBuildShowsItsLogAndRunsNothingStale() throws Exception {
    run(0);
    addSource("Broken.java");
    for (int attempt = 0; attempt < 2; attempt++) {
      assertTrue(run(1).endsWith("does not compile\nerror: The build failed.\n"));
    }
  }

  @Test
  void passesOnArgumentsOptionsAndTheClassArchive() throws Exception {
    environment.put("JAVA_OPTS", "-Xmx128m -XX:+UseG1GC");
    String words = run(0);
    assertTrue(words.contains("<-Xmx128m>\n<-XX:+UseG1GC>") && !words.contains("Serial"), words);
    assertTrue(words.contains("<-XX:SharedArchiveFile="), words);
    assertTrue(words.endsWith("<T = 120 K>\n<*>\n"), words);
  }

  @Test
  void runsWithoutTheArchiveWhereJavaCannotMakeOne() throws Exception {
    environment.put("JAVA_EXIT", "2");
    String words = run(2);
    assertTrue(words.endsWith("<*>\n") && !words.contains("Archive"), words);
  }

  @Test
  void keepsTheArchiveInTheUsersCacheWhereTheInstallationCannotTakeIt() throws Exception {
    run(0);
    // Root may write anywhere, so a file in the cache's place stands in for a read-only folder.
    Path cache = checkout.resolve("app/target/isochor-1.0.0/cache");
    Files.move(cache, folder.resolve("moved"));
    Files.createFile(cache);
    environment.put("HOME", folder.toString());
    assertTrue(run(0).contains("ArchiveFile=" + folder.resolve(".cache/isochor")));
    environment.put("XDG_CACHE_HOME", folder.resolve("own").toString());
    assertTrue(run(0).contains("ArchiveFile=" + folder.resolve("own/isochor")));
    environment.put("XDG_CACHE_HOME", cache.toString());
    String words = run(0);
    assertTrue(words.startsWith("<-XX:") && !words.contains("Archive"), words);
  }

  @Test
  void namesAMissingJava() throws Exception {
    environment.put("JAVA_HOME", folder.resolve("absent").toString());
    assertTrue(run(1).contains("correct JAVA_HOME"));
  }

  private void addSource(String name) throws IOException {
    Path source = Files.createFile(checkout.resolve("api/src/main").resolve(name));
    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 5000));
  }

  private String run(int exitCode) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("./link", "T = 120 K", "*");
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(exitCode, process.waitFor(), output);
    return output;
  }
}
