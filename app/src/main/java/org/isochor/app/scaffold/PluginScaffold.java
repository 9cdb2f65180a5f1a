package org.isochor.app.scaffold;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;

/** Writes the Maven project of a new plugin. */
public final class PluginScaffold {
  private static final int MAX_NAME_LENGTH = 60;

  /** Where each template goes. */
  private static final Map<String, String> FILES =
      Map.of(
          "pom.xml", "pom.xml",
          "README.md", "README.md",
          "gitignore", ".gitignore",
          "module-info.java", "src/main/java/module-info.java",
          "Plugin.java", "src/main/java/@FOLDER@/@CLASS@.java",
          "Test.java", "src/test/java/@FOLDER@/@CLASS@Test.java",
          "services", "src/main/resources/META-INF/services/org.isochor.api.Plugin",
          "plugin.properties", "src/main/resources/META-INF/isochor/@PACKAGE@.@CLASS@.properties",
          "parameters.json", "src/main/resources/META-INF/isochor/@ID@.json");

  /** What a model for mixtures has instead, or as well. */
  private static final Map<String, String> MIXTURE_FILES =
      Map.of(
          "MixturePlugin.java", "src/main/java/@FOLDER@/@CLASS@.java",
          "binary.json", "src/main/resources/META-INF/isochor/@ID@.binary.json");

  private PluginScaffold() {}

  /** Writes the project into the folder itself, which must be absent or empty. */
  public static void create(String name, Path folder, boolean mixture) {
    if (name.length() > MAX_NAME_LENGTH || !name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new InvalidInputException(
          "'%s' cannot name a plugin: use up to %s lower-case letters, digits and single hyphens, starting with a letter, as in my-equation"
              .formatted(name, MAX_NAME_LENGTH));
    }
    try {
      requireEmpty(folder);
      Map<String, String> words = words(name);
      Map<String, String> files = new HashMap<>(FILES);
      if (mixture) {
        files.values().removeAll(MIXTURE_FILES.values());
        files.putAll(MIXTURE_FILES);
      }
      for (Map.Entry<String, String> entry : files.entrySet()) {
        Path file = folder.resolve(fill(entry.getValue(), words));
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.writeString(
            file, fill(template(entry.getKey()), words), StandardOpenOption.CREATE_NEW);
      }
      Optional<Path> repository = BundledRepository.find();
      if (repository.isPresent()) {
        BundledRepository.copy(repository.get(), folder);
      }
    } catch (IOException e) {
      throw new InvalidInputException("Cannot write the project in " + folder + ": " + e, e);
    }
  }

  /** Returns whether a new project gets Isochor's artifacts, which only a distribution has. */
  public static boolean bundlesArtifacts() {
    return BundledRepository.find().isPresent();
  }

  /** A freshly made or cloned git repository counts as empty. */
  private static void requireEmpty(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException(folder + " is a file. Name a new or empty folder");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      if (entries.anyMatch(entry -> !entry.endsWith(".git"))) {
        throw new InvalidInputException(folder + " is not empty. Name a new or empty folder");
      }
    }
  }

  private static Map<String, String> words(String name) throws IOException {
    String version = isochorVersion();
    String packageName = packageName(name);
    String className =
        Stream.of(name.replaceFirst("-plugin$", "").split("-", -1))
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining("", "", "Plugin"));
    return Map.of(
        "@ID@", name,
        "@PACKAGE@", packageName,
        "@FOLDER@", packageName.replace('.', '/'),
        "@CLASS@", className,
        "@VERSION@", version,
        "@API@", version.replaceFirst("^(\\d+\\.\\d+).*", "$1"));
  }

  private static String packageName(String name) {
    String candidate = "org.example." + name.replace("-", "");
    try {
      return ModuleDescriptor.newModule(candidate).build().name();
    } catch (IllegalArgumentException reservedWord) {
      return candidate + "_";
    }
  }

  private static String fill(String text, Map<String, String> words) {
    String filled = text;
    for (Map.Entry<String, String> word : words.entrySet()) {
      filled = filled.replace(word.getKey(), word.getValue());
    }
    return filled;
  }

  private static String isochorVersion() throws IOException {
    try (InputStream in = resource("/META-INF/isochor/app.properties")) {
      Properties properties = new Properties();
      properties.load(in);
      return Objects.requireNonNull(properties.getProperty("version"));
    }
  }

  private static String template(String name) throws IOException {
    try (InputStream in = resource(name + ".template")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static InputStream resource(String name) {
    return Objects.requireNonNull(PluginScaffold.class.getResourceAsStream(name), name);
  }
}
