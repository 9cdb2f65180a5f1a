package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.UnknownNameException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a file does not say about itself. */
final class FileLayout {
  @Option(
      names = "--columns",
      paramLabel = "HEADING,..",
      split = ",",
      hideParamSyntax = true,
      order = 11,
      description = "Names the file's columns, as in 'T (K),-,p (bar)'; - skips one.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = 12,
      description = "The file's decimal mark, where it is unclear: point or comma.")
  private @Nullable String decimal;

  boolean isGiven() {
    return !columns.isEmpty() || decimal != null;
  }

  ReadOptions options() {
    ReadOptions options = ReadOptions.DEFAULT;
    if (!columns.isEmpty()) {
      options = options.withColumns(columns.stream().map(String::strip).toList());
    }
    if (decimal == null) {
      return options;
    }
    return switch (decimal) {
      case ".", "point" -> options.withDecimalMark('.');
      case ",", "comma" -> options.withDecimalMark(',');
      default -> throw new UnknownNameException("decimal mark", decimal, List.of("point", "comma"));
    };
  }
}
