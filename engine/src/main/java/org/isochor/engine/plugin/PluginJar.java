package org.isochor.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.Plugin;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A jar loaded at run time, as the one module of a layer of its own.
 *
 * <p>The module is described here and not by the jar, because the jar's {@code requires} cannot be
 * resolved when the host runs on the class path. It reads all that the host has, and its own
 * packages go first, so that it may bundle any library. A bundled copy of the API is ignored.
 */
final class PluginJar implements Resources, ModuleReader {
  private static final String SERVICE = Plugin.class.getName();
  private static final String API_PACKAGE = Plugin.class.getPackageName();

  private final Path path;
  private final JarFile jar;
  private final Optional<ModuleDescriptor> declared;
  private @Nullable Module module;

  PluginJar(Path path) throws IOException {
    this.path = path;
    jar = new JarFile(path.toFile(), true, JarFile.OPEN_READ, Runtime.version());
    try (InputStream in = stream("module-info.class")) {
      declared = in == null ? Optional.empty() : Optional.of(ModuleDescriptor.read(in));
    } catch (IOException | RuntimeException e) {
      jar.close();
      throw e;
    }
  }

  /** Returns the names of the provider classes. */
  List<String> providers() throws IOException {
    Set<String> names = new LinkedHashSet<>();
    for (ModuleDescriptor.Provides provides :
        declared.map(ModuleDescriptor::provides).orElse(Set.of())) {
      if (provides.service().equals(SERVICE)) {
        names.addAll(provides.providers());
      }
    }
    try (InputStream in = stream("META-INF/services/" + SERVICE)) {
      String text = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
      text.lines().map(line -> line.replaceAll("#.*", "").strip()).forEach(names::add);
    }
    names.remove("");
    if (names.isEmpty()) {
      throw new InvalidInputException(
          "it names no provider of " + SERVICE + ", in module-info or in META-INF/services");
    }
    return List.copyOf(names);
  }

  /** Returns the version in the module's descriptor or else in the file's name; or nothing. */
  String version() {
    String name = path.getFileName().toString();
    return declared
        .flatMap(ModuleDescriptor::rawVersion)
        .orElseGet(() -> name.replaceFirst("^.*?-(\\d+\\.\\d[\\w.-]*)\\.jar$|^.*$", "$1"));
  }

  synchronized Plugin instantiate(String className) throws ReflectiveOperationException {
    if (!className.contains(".")) {
      throw new InvalidInputException("its class " + className + " must be in a package");
    }
    if (module == null) {
      module = define(declared.map(ModuleDescriptor::name).orElse("isochor.plugin"));
    }
    Class<?> type = Class.forName(module, className);
    if (type == null) {
      throw new InvalidInputException("its provider class " + className + " is not in the jar");
    }
    Object provider;
    try {
      provider = type.getMethod("provider").invoke(null);
    } catch (NoSuchMethodException e) {
      provider = type.getConstructor().newInstance();
    }
    if (provider instanceof Plugin plugin) {
      return plugin;
    }
    throw new InvalidInputException(className + " does not implement " + SERVICE);
  }

  /** Closes the file unless classes may yet be loaded from it, so that it can be replaced. */
  synchronized void closeIfUnused() throws IOException {
    if (module == null) {
      close();
    }
  }

  @Override
  public @Nullable InputStream stream(String name) throws IOException {
    JarEntry entry = jar.getJarEntry(name);
    return entry == null ? null : jar.getInputStream(entry);
  }

  @Override
  public Optional<InputStream> open(String name) throws IOException {
    return Optional.ofNullable(stream(name));
  }

  @Override
  public Optional<URI> find(String name) throws IOException {
    JarEntry entry = jar.getJarEntry(name);
    if (entry == null) {
      return Optional.empty();
    }
    try {
      String inside = new URI(null, null, "/" + entry.getRealName(), null).toASCIIString();
      return Optional.of(new URI("jar:" + path.toUri() + "!" + inside));
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  @Override
  public Stream<String> list() {
    return jar.versionedStream().map(JarEntry::getName);
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }

  private Module define(String name) {
    ModuleDescriptor descriptor = ModuleDescriptor.newOpenModule(name).packages(packages()).build();
    ModuleReference reference =
        new ModuleReference(descriptor, path.toUri()) {
          @Override
          public ModuleReader open() {
            return PluginJar.this;
          }
        };
    ModuleFinder finder =
        new ModuleFinder() {
          @Override
          public Optional<ModuleReference> find(String wanted) {
            return wanted.equals(name) ? Optional.of(reference) : Optional.empty();
          }

          @Override
          public Set<ModuleReference> findAll() {
            return Set.of(reference);
          }
        };
    ModuleLayer boot = ModuleLayer.boot();
    Configuration configuration =
        boot.configuration().resolve(finder, ModuleFinder.of(), Set.of(name));
    ClassLoader host = PluginJar.class.getClassLoader();
    ModuleLayer.Controller controller =
        ModuleLayer.defineModulesWithOneLoader(configuration, List.of(boot), host);
    Module defined = controller.layer().findModule(name).orElseThrow();
    Set<Module> readable = new HashSet<>(boot.modules());
    readable.add(Plugin.class.getModule());
    Optional.ofNullable(PluginJar.class.getModule().getLayer())
        .ifPresent(layer -> readable.addAll(layer.modules()));
    for (ClassLoader loader = host; loader != null; loader = loader.getParent()) {
      readable.add(loader.getUnnamedModule());
    }
    readable.forEach(other -> controller.addReads(defined, other));
    return defined;
  }

  private Set<String> packages() {
    return list()
        .filter(name -> name.endsWith(".class") && name.contains("/") && !name.contains("-"))
        .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
        .filter(name -> !(name + ".").startsWith(API_PACKAGE + "."))
        .collect(Collectors.toSet());
  }
}
