package org.isochor.app.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Substance;
import org.isochor.api.report.Chart;
import org.isochor.api.study.Comparison;
import org.isochor.api.thermo.BoundSubstance;

/**
 * Where a command finds the files that its options name, and leaves those that it makes. That is
 * the machine's disk for the command line, and the request itself for the server.
 */
public interface Workspace {
  boolean isFile(String name);

  /** Returns whether a name is that of a jar, or of a folder of jars, that may be loaded. */
  boolean isPlugin(String name);

  InputStream open(String name) throws IOException;

  /** Finds an installed model, or reads a file's. */
  ModelChoice model(PropertyEngine engine, String reference);

  DataSet readData(PropertyEngine engine, String name, Substance substance, ReadOptions options);

  /**
   * Fails, before any long work, if a file cannot be written or would replace one of the inputs.
   */
  void checkOutput(String name, List<String> inputs, String... endings);

  void write(String name, String text);

  void save(PropertyEngine engine, BoundSubstance fitted, String name);

  /** Hears of a chart, of which the printed points are only a part. */
  default void drawn(Chart chart, Substance substance) {}

  /** Hears of a comparison, of which the printed statistics are only a part. */
  default void compared(Comparison comparison) {}
}
