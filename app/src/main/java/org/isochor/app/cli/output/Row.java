package org.isochor.app.cli.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.jspecify.annotations.Nullable;

/** One result, filled cell by cell in the order of its columns. Values are SI and molar. */
public final class Row {
  private final List<Column> columns;
  private final @Nullable Object[] cells;
  private final Map<String, String> absent = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final @Nullable BoundFluid source;
  private final @Nullable IsochorException failure;
  private int line;
  private List<String> passedOn = List.of();
  private int filled;

  private Row(
      List<Column> columns, @Nullable BoundFluid source, @Nullable IsochorException failure) {
    this.columns = columns;
    this.cells = new Object[columns.size()];
    this.source = source;
    this.failure = failure;
  }

  public static Row of(List<Column> columns, BoundFluid source) {
    return new Row(columns, source, null);
  }

  /** Returns a row that holds only what was given, by key, and why there is no more. */
  public static Row failed(
      List<Column> columns, Map<String, Double> given, IsochorException cause) {
    Row row = new Row(columns, null, cause);
    Arrays.setAll(row.cells, i -> given.get(columns.get(i).key()));
    return row;
  }

  public void add(Object value) {
    cells[filled++] = value;
  }

  /** Adds a property of a state, or the reason why it has none. */
  public void add(State state, Property property) {
    OptionalDouble value = state.find(property);
    if (value.isPresent()) {
      add(value.getAsDouble());
    } else {
      addAbsent(state.whyAbsent(property).orElse(""));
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
    absent.put(columns.get(filled++).key(), reason);
  }

  public void warn(List<String> more) {
    for (String warning : more) {
      if (!warnings.contains(warning)) {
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
    Json object = new Json();
    for (int i = 0; i < cells.length; i++) {
      if (failure == null || cells[i] != null) {
        object.with(columns.get(i).key(), cells[i]);
      }
    }
    if (line > 0) {
      object.with("line", line);
    }
    return failure == null
        ? object.with("absent", absent).with("warnings", warnings)
        : object.with("warnings", warnings).with("error", failure.getMessage());
  }

  @Nullable Object cell(int index) {
    return cells[index];
  }

  Map<String, String> absent() {
    return absent;
  }

  List<String> warnings() {
    return warnings;
  }

  @Nullable BoundFluid source() {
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
