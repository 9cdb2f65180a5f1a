package org.isochor.app.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.isochor.api.thermo.BoundSubstance;
import org.jspecify.annotations.Nullable;

/**
 * An array with an object on each line. The first result carries the provenance, and so does any
 * later one for which it differs.
 */
final class JsonLayout implements Layout {
  private final List<String> passedOn;
  private final @Nullable Row firstResult;

  JsonLayout(List<String> passedOn, List<Row> firstRows) {
    this.passedOn = passedOn;
    firstResult = firstRows.stream().filter(row -> row.source() != null).findFirst().orElse(null);
  }

  @Override
  public String heading() {
    return "[";
  }

  @Override
  public String body(List<Row> rows, boolean first) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = Json.generator(text)) {
      json.setRootValueSeparator(null);
      String separator = first ? "\n" : ",\n";
      for (Row row : rows) {
        json.writeRaw(separator);
        separator = ",\n";
        Json object = row.json();
        if (!passedOn.isEmpty()) {
          object.with("input", input(row));
        }
        BoundSubstance source = row.source();
        if (source != null
            && (firstResult == null
                || row.equals(firstResult)
                || !source.equals(firstResult.source()))) {
          row.jsonWithProvenance(object);
        }
        Json.write(json, object);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private Json input(Row row) {
    Json input = new Json();
    for (int i = 0; i < passedOn.size(); i++) {
      input.with(passedOn.get(i), row.passedOn().get(i));
    }
    return input;
  }

  @Override
  public String ending() {
    return "\n]\n";
  }
}
