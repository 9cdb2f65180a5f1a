package org.isochor.app.cli.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.Property;

/** Tells the user what went wrong in a stream of rows, in bounded memory and a bounded length. */
final class RowMessages {
  private static final int MAX_ERRORS = 20;
  private static final int MAX_WARNINGS = 5;

  private final Terminal terminal;
  private final Set<String> commonWarnings = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, String> absent = new LinkedHashMap<>();
  private int commonReported;
  private long rows;
  private long failed;
  private long warned;
  private final List<String> errors = new ArrayList<>();

  RowMessages(Terminal terminal) {
    this.terminal = terminal;
  }

  void take(List<Row> block) {
    for (Row row : block) {
      rows++;
      commonWarnings.addAll(row.commonWarnings());
      IsochorException failure = row.failure();
      if (failure != null && failed++ < MAX_ERRORS) {
        errors.add(located(row, failure.getMessage()));
      }
      if (!row.warnings().isEmpty()) {
        warned++;
        if (warnings.size() < MAX_WARNINGS || rows == 1) {
          warnings.addAll(row.warnings());
        }
      }
      row.absent().forEach(absent::putIfAbsent);
    }
  }

  /** Returns a sentence for each reason why values are missing. One phase has no quality. */
  List<String> absences() {
    Map<String, List<String>> keysByReason = new LinkedHashMap<>();
    absent.forEach(
        (key, reason) -> {
          if (!key.equals(Property.QUALITY.key())) {
            keysByReason.computeIfAbsent(reason, any -> new ArrayList<>()).add(key);
          }
        });
    List<String> sentences = new ArrayList<>();
    keysByReason.forEach(
        (reason, keys) -> sentences.add("No " + String.join(", ", keys) + ": " + reason));
    return sentences;
  }

  void reportErrorsSoFar() {
    reportCommonWarnings();
    errors.forEach(terminal::error);
    errors.clear();
  }

  /** Writes the warnings and errors, and returns whether every row has its result. */
  boolean report() {
    reportCommonWarnings();
    warnings.forEach(terminal::warning);
    if (warned > 1 && warnings.size() >= MAX_WARNINGS) {
      terminal.warning(
          warned + " of " + rows + " rows have warnings; CSV and JSON give those of each row");
    }
    reportErrorsSoFar();
    if (failed > 0) {
      String more = failed > MAX_ERRORS ? "; CSV and JSON give the error of each" : "";
      terminal.error(failed + " of " + rows + " rows failed" + more);
    }
    return failed == 0;
  }

  private void reportCommonWarnings() {
    commonWarnings.stream().skip(commonReported).forEach(terminal::warning);
    commonReported = commonWarnings.size();
  }

  private String located(Row row, String message) {
    if (row.line() == 0) {
      return "row " + rows + ": " + message;
    }
    return message.contains("line " + row.line()) ? message : "line " + row.line() + ": " + message;
  }
}
