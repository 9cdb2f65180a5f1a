package org.isochor.app.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.app.chart.OutputFile;
import org.isochor.app.cli.input.Workspace;

/** The machine's own files. */
final class Disk implements Workspace {
  @Override
  public boolean isFile(String name) {
    return new File(name).isFile();
  }

  /** A plugin's project is often named like its model, and holds no jar at its top. */
  @Override
  public boolean isPlugin(String name) {
    String[] jars = new File(name).list((folder, entry) -> entry.endsWith(".jar"));
    return name.toLowerCase(Locale.ROOT).endsWith(".jar") || (jars != null && jars.length > 0);
  }

  @Override
  public InputStream open(String name) throws IOException {
    return Files.newInputStream(Path.of(name));
  }

  @Override
  public ModelChoice model(PropertyEngine engine, String reference) {
    return engine.model(reference);
  }

  @Override
  public DataSet readData(
      PropertyEngine engine, String name, Substance substance, ReadOptions options) {
    return engine.readData(Path.of(name), substance, options);
  }

  /** Keeps a slip, such as a data file named after --report, from destroying a file. */
  @Override
  public void checkOutput(String name, List<String> inputs, String... endings) {
    Path output = Path.of(name);
    if (inputs.stream().anyMatch(input -> isSameFile(output, Path.of(input)))) {
      throw new InvalidInputException("Cannot write " + output + ": it is one of the data files");
    }
    OutputFile.check(output);
    if (Files.isRegularFile(output)
        && output.toFile().length() > 0
        && Stream.of(endings).noneMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
      throw new InvalidInputException(
          "Cannot write "
              + output
              + ": it exists, and only a "
              + String.join(" or ", endings)
              + " file is replaced");
    }
  }

  @Override
  public void write(String name, String text) {
    OutputFile.write(Path.of(name), text.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void save(PropertyEngine engine, BoundSubstance fitted, String name) {
    engine.save(fitted, Path.of(name));
  }

  private static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
