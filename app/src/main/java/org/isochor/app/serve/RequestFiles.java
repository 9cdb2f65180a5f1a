package org.isochor.app.serve;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Substance;
import org.isochor.api.report.Chart;
import org.isochor.api.study.Comparison;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.app.cli.input.Workspace;
import org.jspecify.annotations.Nullable;

/** The files that a request brings, and what its command makes. None is ever on the disk. */
final class RequestFiles implements Workspace {
  /** Far above a formula's own limit, since a saved fit or a CoolProp fluid is a model too. */
  private static final int MAX_MODEL_BYTES = Limits.MEGABYTE;

  private final CommandRequest request;
  private final Cache<List<String>, ModelChoice> models;
  private final Map<String, String> written = new LinkedHashMap<>();
  private final List<Chart> charts = new ArrayList<>();
  private @Nullable Comparison comparison;

  /** Takes the models that were read before, since each keeps its compiled code. */
  RequestFiles(CommandRequest request, Cache<List<String>, ModelChoice> models) {
    this.request = request;
    this.models = models;
  }

  @Override
  public boolean isFile(String name) {
    return request.files().containsKey(name);
  }

  @Override
  public boolean isPlugin(String name) {
    return false;
  }

  @Override
  public InputStream open(String name) {
    return file(name).open();
  }

  @Override
  public ModelChoice model(PropertyEngine engine, String reference) {
    String[] parts = reference.split(":", 2);
    String name = parts[0];
    if (!isFile(name)) {
      return engine.model(reference);
    }
    Upload file = file(name);
    if (file.size() > MAX_MODEL_BYTES) {
      throw new InvalidInputException(
          name + " is too large for a model: the limit is " + Limits.describe(MAX_MODEL_BYTES));
    }
    ModelChoice model =
        models.get(List.of(name, file.digest()), () -> engine.readModel(name, file.text()));
    return parts.length == 1 ? model : model.withSet(parts[1]);
  }

  @Override
  public DataSet readData(
      PropertyEngine engine, String name, Substance substance, ReadOptions options) {
    return engine.readData(name, open(name), substance, options);
  }

  @Override
  public void checkOutput(String name, List<String> inputs, String... endings) {
    if (!Upload.isName(name)) {
      throw new InvalidInputException(Upload.whyNoName(name));
    }
  }

  @Override
  public void write(String name, String text) {
    written.put(name, text);
  }

  @Override
  public void save(PropertyEngine engine, BoundSubstance fitted, String name) {
    write(name, engine.savedText(fitted));
  }

  @Override
  public void drawn(Chart chart, Substance substance) {
    charts.add(Figures.marked(chart, substance, request.marks()));
  }

  @Override
  public void compared(Comparison result) {
    comparison = result;
  }

  Map<String, String> written() {
    return written;
  }

  List<Chart> charts() {
    return charts;
  }

  Optional<Comparison> comparison() {
    return Optional.ofNullable(comparison);
  }

  private Upload file(String name) {
    Upload file = request.files().get(name);
    if (file == null) {
      throw new InvalidInputException("Cannot read " + name + ": the request has no such file");
    }
    return file;
  }
}
