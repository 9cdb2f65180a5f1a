package org.isochor.app.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isochor.api.Plugin;
import org.isochor.api.PluginInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTests {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.isochor");
  private static final String SERVICE = Plugin.class.getName();
  private static final Set<String> OPEN_TO_PLUGINS =
      Set.of("java.base", "org.isochor.api", "commons.math3", "org.jspecify");

  @ParameterizedTest
  @EnumSource
  void theProductKeepsTheRule(Layering layering) {
    layering.rule.check(PRODUCT);
  }

  @ParameterizedTest
  @EnumSource
  void theRuleCatchesAViolation(Layering layering, @TempDir Path folder) {
    JavaClasses bad = new ClassFileImporter().importPath(layering.compileViolation(folder));
    String message =
        assertThrows(AssertionError.class, () -> layering.rule.check(bad)).getMessage();
    assertTrue(message.contains("was violated") && message.contains(".Bad"), message);
  }

  @Test
  void everyPluginIsAClosedModuleThatAlsoWorksOnTheClassPath() throws IOException {
    assertEquals(List.of(), Command.ENGINE.pluginProblems());
    assertEquals(8, Command.ENGINE.plugins().size());
    for (PluginInfo plugin : Command.ENGINE.plugins()) {
      assertEquals(List.of(), faults(Path.of(plugin.provider().location())), plugin.toString());
    }
  }

  /** The readers of data are let off, since a column of sources may have that heading. */
  @Test
  void neitherEngineNorAppNamesTheReferenceModel() throws IOException {
    Path readers = Path.of("../engine/src/main/java/org/isochor/engine/data");
    for (String module : List.of("engine", "app")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertFalse(
              !file.startsWith(readers) && Files.readString(file).contains("\"reference\""),
              file::toString);
        }
      }
    }
  }

  @Test
  void anOpenPluginIsCaught(@TempDir Path folder) throws IOException {
    Build open =
        new Build(folder)
            .source("module-info.java", "module bad { requires java.sql; exports bad; }")
            .source("bad/Bad.java", "package bad; public class Bad {}");
    assertEquals(
        List.of("requires java.sql", "exports bad", "provides [], and lists []"),
        faults(open.compile().classes()));
  }

  private static List<String> faults(Path plugin) throws IOException {
    ModuleReference reference = ModuleFinder.of(plugin).findAll().iterator().next();
    ModuleDescriptor module = reference.descriptor();
    List<String> faults = new ArrayList<>();
    module.requires().stream()
        .filter(required -> !OPEN_TO_PLUGINS.contains(required.name()))
        .forEach(required -> faults.add("requires " + required.name()));
    module.exports().forEach(exported -> faults.add("exports " + exported));
    module.opens().forEach(opened -> faults.add("opens " + opened));
    List<String> provided =
        module.provides().stream()
            .filter(provides -> provides.service().equals(SERVICE))
            .flatMap(provides -> provides.providers().stream())
            .toList();
    try (ModuleReader reader = reference.open();
        InputStream in =
            reader.open("META-INF/services/" + SERVICE).orElseGet(InputStream::nullInputStream)) {
      List<String> listed = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      if (provided.isEmpty() || !provided.equals(listed)) {
        faults.add("provides " + provided + ", and lists " + listed);
      }
    }
    return faults;
  }
}
