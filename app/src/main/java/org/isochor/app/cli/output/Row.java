package org.isochor.app.cli.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.jspecify.annotations.Nullable;

/** One result, filled cell by cell in the order of its columns. Values are SI and molar. */
public final class Row {
  /** Stands in a cell that does not apply, as a mixture's whole state has no ln phi. */
  private static final Object SKIPPED = new Object();

  private final List<Column> columns;
  private final @Nullable Object[] cells;
  private final Map<String, String> absent = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final @Nullable BoundSubstance source;
  private final @Nullable IsochorException failure;
  private int line;
  private List<String> passedOn = List.of();
  private int filled;
  private List<Row> phases = List.of();

  /** What converts each cell to units by mass; null while that is the substance's own. */
  private double @Nullable [] molarMasses;

  private Row(
      List<Column> columns, @Nullable BoundSubstance source, @Nullable IsochorException failure) {
    this.columns = columns;
    this.cells = new Object[columns.size()];
    this.source = source;
    this.failure = failure;
  }

  public static Row of(List<Column> columns, BoundSubstance source) {
    return new Row(columns, source, null);
  }

  /** Returns a row that holds only what was given, by key, and why there is no more. */
  public static Row failed(
      List<Column> columns, Map<String, Double> given, IsochorException cause) {
    Row row = new Row(columns, null, cause);
    Arrays.setAll(row.cells, i -> given.get(columns.get(i).key()));
    return row;
  }

  /** Says by which molar mass the cells from here on are converted to units by mass. */
  public void per(double molarMass) {
    if (molarMasses == null) {
      molarMasses = new double[cells.length];
      Arrays.fill(molarMasses, Double.NaN);
    }
    Arrays.fill(molarMasses, filled, cells.length, molarMass);
  }

  /** Returns a row with the same columns for the next phase of this one's state. */
  public Row addPhase() {
    Row phase = new Row(columns, source, null);
    Arrays.fill(phase.cells, SKIPPED);
    phases = Stream.concat(phases.stream(), Stream.of(phase)).toList();
    return phase;
  }

  /** Passes over cells that do not apply to this row. */
  public void skip(int count) {
    Arrays.fill(cells, filled, filled + count, SKIPPED);
    filled += count;
  }

  public void add(Object value) {
    cells[filled++] = value;
  }

  public void addAll(double[] values) {
    for (double value : values) {
      add(value);
    }
  }

  /** Adds a property or derivative of a state, or the reason why it has none. */
  public void add(State state, Variable variable) {
    OptionalDouble value = state.find(variable);
    if (value.isPresent()) {
      add(value.getAsDouble());
    } else {
      addAbsent(state.whyAbsent(variable).orElse(""));
    }
    if (variable instanceof Property property) {
      warn(state.warnings(property));
    }
  }

  /** Adds a value, or the reason why the model cannot give it. */
  public void addIfKnown(DoubleSupplier value) {
    try {
      add(value.getAsDouble());
    } catch (CalculationException unknown) {
      addAbsent(unknown.getMessage());
    }
  }

  public void addAbsent(String reason) {
    cells[filled] = null;
    absent.put(columns.get(filled++).key(), reason);
  }

  /** Adds warnings, but for those that hold for every row and are given once. */
  public void warn(List<String> more) {
    for (String warning : more) {
      if (!warnings.contains(warning) && !commonWarnings().contains(warning)) {
        warnings.add(warning);
      }
    }
  }

  /** Notes the line that this row answers, 0 if there is no file, and that line's other cells. */
  public void answers(int inputLine, List<String> otherCells) {
    line = inputLine;
    passedOn = otherCells;
  }

  /** Returns the members of this row as a JSON object, without its provenance. */
  Json json() {
    Json object = values();
    if (!phases.isEmpty()) {
      object.with(
          "phases",
          phases.stream().map(phase -> phase.values().with("absent", phase.absent)).toList());
    }
    if (line > 0) {
      object.with("line", line);
    }
    return failure == null
        ? object.with("absent", absent).with("warnings", warnings)
        : object.with("warnings", warnings).with("error", failure.getMessage());
  }

  /** Returns the object with its provenance, and the warnings that hold for every row. */
  Json jsonWithProvenance(Json object) {
    return source == null
        ? object
        : object
            .with("warnings", Stream.concat(commonWarnings().stream(), warnings.stream()).toList())
            .with("provenance", Provenance.json(source));
  }

  private Json values() {
    Json object = new Json();
    for (int i = 0; i < cells.length; i++) {
      if (!SKIPPED.equals(cells[i]) && (failure == null || cells[i] != null)) {
        object.with(columns.get(i).path(), cells[i]);
      }
    }
    return object;
  }

  /** Returns the lines of a table: the whole state, and each of its phases if it has several. */
  List<Row> lines() {
    return phases.size() < 2
        ? List.of(this)
        : Stream.concat(Stream.of(this), phases.stream()).toList();
  }

  /** Returns a cell as it is shown. A state in one phase shows what only that phase has. */
  @Nullable Object shown(int index, DisplayUnits.Shown unit) {
    Object cell = cells[index];
    if (SKIPPED.equals(cell)) {
      return phases.size() == 1 ? phases.get(0).shown(index, unit) : null;
    }
    return unit.convert(cell, molarMasses == null ? Double.NaN : molarMasses[index]);
  }

  /** Returns why values are missing. That several phases together have no cp needs no telling. */
  Map<String, String> absent() {
    if (phases.isEmpty()) {
      return absent;
    }
    Map<String, String> ofPhases = new LinkedHashMap<>();
    phases.forEach(phase -> ofPhases.putAll(phase.absent));
    for (Column column : columns) {
      String reason = column.derivative() == null ? null : absent.get(column.key());
      if (reason != null) {
        ofPhases.put(column.key(), reason);
      }
    }
    return ofPhases;
  }

  List<String> commonWarnings() {
    return source instanceof BoundMixture mixture ? mixture.warnings() : List.of();
  }

  List<String> warnings() {
    return warnings;
  }

  @Nullable BoundSubstance source() {
    return source;
  }

  @Nullable IsochorException failure() {
    return failure;
  }

  List<String> passedOn() {
    return passedOn;
  }

  int line() {
    return line;
  }
}
