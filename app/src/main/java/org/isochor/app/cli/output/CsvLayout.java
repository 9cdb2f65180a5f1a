package org.isochor.app.cli.output;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.error.IsochorException;

/** A line for each row, under headings that Isochor's own readers take back. */
final class CsvLayout implements Layout {
  static final String MODEL = "model";

  private final List<String> passedOn;
  private final List<DisplayUnits.Shown> columns;
  private final List<String> model;

  CsvLayout(List<String> passedOn, List<DisplayUnits.Shown> columns, List<String> model) {
    this.model = model;
    this.passedOn = passedOn;
    this.columns = columns;
  }

  @Override
  public String heading() {
    List<String> headings = new ArrayList<>(passedOn);
    for (DisplayUnits.Shown shown : columns) {
      headings.add(
          shown.column().key() + (shown.unit().isEmpty() ? "" : " (" + shown.unit() + ")"));
    }
    model.forEach(label -> headings.add(MODEL));
    headings.addAll(List.of("warnings", "error"));
    StringBuilder text = new StringBuilder();
    Csv.appendLine(text, headings);
    return text.toString();
  }

  @Override
  public String body(List<Row> rows, boolean first) {
    StringBuilder text = new StringBuilder(rows.size() * columns.size() * 20);
    for (Row row : rows) {
      for (Row line : row.lines()) {
        append(text, row, line);
      }
    }
    return text.toString();
  }

  private void append(StringBuilder text, Row row, Row line) {
    for (String cell : row.passedOn()) {
      Csv.append(text, cell);
      text.append(',');
    }
    for (int i = 0; i < columns.size(); i++) {
      Csv.append(text, line.shown(i, columns.get(i)));
      text.append(',');
    }
    for (String label : model) {
      Csv.append(text, label);
      text.append(',');
    }
    Csv.append(text, line.warnings().isEmpty() ? null : String.join(" | ", line.warnings()));
    text.append(',');
    IsochorException failure = line.failure();
    Csv.append(text, failure == null ? null : failure.getMessage());
    text.append('\n');
  }
}
