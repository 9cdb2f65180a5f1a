package org.isochor.engine.plugin;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.isochor.api.Plugin;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Provider;

/** Adds plugins to a catalogue. One that cannot be loaded becomes a problem, and the rest go on. */
public final class PluginLoader {
  /** A service loader that cannot read its own index fails anew each time that it is asked. */
  private static final int MAX_FAILURES = 100;

  private final List<InstalledPlugin> plugins;
  private final Set<String> problems;

  public PluginLoader(Catalogue start) {
    plugins = new ArrayList<>(start.installed());
    problems = new LinkedHashSet<>(start.loadProblems());
  }

  /** Adds the plugins on the module path and the class path. */
  public Catalogue discover() {
    Spliterator<ServiceLoader.Provider<Plugin>> providers =
        ServiceLoader.load(Plugin.class, PluginLoader.class.getClassLoader()).stream()
            .spliterator();
    boolean more = true;
    for (int failures = 0; more && failures < MAX_FAILURES; ) {
      try {
        more = providers.tryAdvance(this::addService);
      } catch (ServiceConfigurationError | LinkageError e) {
        problems.add("A plugin on the path was not loaded: " + e.getMessage());
        failures++;
      }
    }
    return catalogue();
  }

  /** Adds a plugin that the calling program built. */
  public Catalogue add(Plugin plugin) {
    Class<?> type = plugin.getClass();
    Resources resources = Resources.of(type);
    boolean described = resources.text(type.getName() + ".properties").isPresent();
    load(type.getName(), resources, described ? fallback(type) : Provider.PROGRAM, () -> plugin);
    return catalogue();
  }

  /** Adds a jar, or the jars of a folder in the order of their names. */
  public Catalogue add(Path jarOrFolder) {
    if (Files.isDirectory(jarOrFolder)) {
      try (Stream<Path> files = Files.list(jarOrFolder)) {
        addFolder(jarOrFolder, files.sorted().toList());
      } catch (IOException e) {
        throw new InvalidInputException("The folder " + jarOrFolder + " cannot be listed: " + e, e);
      }
    } else if (Files.exists(jarOrFolder)) {
      addJar(jarOrFolder);
    } else {
      throw new InvalidInputException("There is no plugin jar or folder " + jarOrFolder);
    }
    return catalogue();
  }

  private void addFolder(Path folder, List<Path> entries) {
    List<Path> jars = entries.stream().filter(PluginLoader::isJar).toList();
    jars.forEach(this::addJar);
    // An empty folder is no mistake, but a project's own folder or a failed build's is.
    if (jars.isEmpty() && entries.stream().anyMatch(Files::isDirectory)) {
      problems.add(
          "The plugin folder "
              + folder
              + " holds no jar, and its subfolders are not searched. A Maven project's jar is in"
              + " its target folder, once 'mvn package' has passed");
    }
  }

  private static boolean isJar(Path file) {
    // A build folder also holds jars of sources and documentation, and macOS leaves ._ files.
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".jar")
        && !name.startsWith(".")
        && !name.endsWith("-sources.jar")
        && !name.endsWith("-javadoc.jar");
  }

  private Catalogue catalogue() {
    return new Catalogue(List.copyOf(plugins), List.copyOf(problems));
  }

  private void addService(ServiceLoader.Provider<Plugin> service) {
    Class<?> type = service.type();
    load(type.getName(), Resources.of(type), fallback(type), service::get);
  }

  private void addJar(Path file) {
    Path path = file.toAbsolutePath().normalize();
    try {
      PluginJar jar = new PluginJar(path);
      try {
        for (String name : jar.providers()) {
          Provider fallback =
              new Provider(Metadata.defaultId(name), jar.version(), path.toString());
          load(name, jar, fallback, () -> jar.instantiate(name));
        }
      } finally {
        if (plugins.stream().noneMatch(plugin -> plugin.readsFrom(jar))) {
          jar.closeIfUnused();
        }
      }
    } catch (IOException e) {
      refuse(path.toString(), "it is not a readable jar (" + e.getMessage() + ")");
    } catch (RuntimeException e) {
      refuse(path.toString(), LoadedPlugin.describe(e));
    }
  }

  private void load(
      String className, Resources resources, Provider fallback, Callable<Plugin> create) {
    Provider provider = fallback;
    try {
      Metadata metadata = Metadata.read(className, resources, fallback);
      provider = metadata.provider();
      metadata.requireCompatible();
      put(new InstalledPlugin(name(provider, className), metadata, resources, create));
    } catch (RuntimeException e) {
      refuse(name(provider, className), LoadedPlugin.describe(e));
    }
  }

  private static String name(Provider provider, String className) {
    return provider.equals(Provider.PROGRAM) ? className : LoadedPlugin.name(provider);
  }

  /**
   * Of two copies of one version the later stays, if it loads: it is the one that was asked for.
   */
  private void put(InstalledPlugin plugin) {
    Provider added = plugin.metadata.provider();
    int copy = indexOfCopy(added);
    boolean deferred = copy < 0 && !plugin.metadata.models().isEmpty();
    if (!deferred && plugin.load().isEmpty()) {
      problems.add(plugin.problem().orElseThrow());
    } else if (copy < 0) {
      plugins.add(plugin);
    } else {
      Provider earlier = plugins.set(copy, plugin).metadata.provider();
      if (!earlier.equals(added)) {
        refuse(
            LoadedPlugin.name(earlier),
            LoadedPlugin.name(added) + " has the same id and version, and replaces it");
      }
    }
  }

  private int indexOfCopy(Provider added) {
    for (int i = 0; i < plugins.size() && !added.equals(Provider.PROGRAM); i++) {
      Provider earlier = plugins.get(i).metadata.provider();
      if (earlier.id().equals(added.id()) && earlier.version().equals(added.version())) {
        return i;
      }
    }
    return -1;
  }

  private void refuse(String name, String cause) {
    problems.add(InstalledPlugin.refusal(name, cause));
  }

  private static Provider fallback(Class<?> type) {
    String version =
        type.getModule().isNamed() ? type.getModule().getDescriptor().rawVersion().orElse("") : "";
    return new Provider(Metadata.defaultId(type.getName()), version, location(type));
  }

  private static String location(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return "";
    }
    try {
      return Path.of(source.getLocation().toURI()).toString();
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      return source.getLocation().toString();
    }
  }
}
