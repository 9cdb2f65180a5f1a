package org.isochor.engine.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Gives a table a column of temperatures, where it has them in captions such as "T = 300 K". */
final class IsothermCaptions implements Supplier<@Nullable Cells> {
  private record Caption(String heading, String value) {}

  private static final Pattern CAPTION =
      Pattern.compile(
          "(?i)(?:isotherm(?: at)?:? )?([^=]{1,30}?) ?= ?([-−]?\\d++(?:[.,]\\d++)?+) ?([^=]{0,12}?):?");

  private final Table table;
  private final String heading;
  private final Supplier<@Nullable Cells> rows;
  private String temperature = "";

  private IsothermCaptions(Table table, String heading, Supplier<@Nullable Cells> rows) {
    this.table = table;
    this.heading = heading;
    this.rows = rows;
  }

  /** Returns the table itself if it has a column of temperatures, or no such caption. */
  static Table applyTo(Table table, ReadOptions options) {
    Layout layout = table.layout();
    if (layout.headings().isEmpty()
        || layout.headings().stream().anyMatch(IsothermCaptions::isTemperature)) {
      return table;
    }
    Optional<Caption> first =
        layout.sample().stream().flatMap(row -> caption(row, table).stream()).findFirst();
    if (first.isEmpty()) {
      return table;
    }
    String heading = first.get().heading();
    IsothermCaptions sample = new IsothermCaptions(table, heading, () -> null);
    return new Table(
        new Layout(
            layout.sample().stream().map(sample::widened).filter(Objects::nonNull).toList(),
            options
                .columns()
                .map(names -> options.withColumns(led(heading, names)))
                .orElse(options)),
        table.separator(),
        new IsothermCaptions(table, heading, table.rows()),
        () -> table.origin().get() + ", with T in captions");
  }

  @Override
  public @Nullable Cells get() {
    for (Cells row = rows.get(); row != null; row = rows.get()) {
      Cells widened = widened(row);
      if (widened != null) {
        return widened;
      }
    }
    return null;
  }

  /** Returns a row with its temperature in front; null for a caption. */
  private @Nullable Cells widened(Cells row) {
    Caption caption = caption(row, table).orElse(null);
    if (caption != null) {
      if (!caption.heading().equals(heading)) {
        throw new InvalidInputException(
            table.place() + " " + row.line() + ": write every caption in one unit, as " + heading);
      }
      temperature = caption.value();
      return null;
    }
    Layout layout = table.layout();
    if (layout.repeats(row)) {
      String cell = layout.isHeading(row) ? heading : "";
      return Cells.of(row.line(), led(cell, row.texts()), row.comment());
    }
    if (row.line() < layout.firstLine() || row.fault() != null) {
      return row;
    }
    if (row.comment() || row.numbers() == 0) {
      // It may be a caption in other words: the rows below must not take the last temperature.
      boolean hasDigit = String.join("", row.texts()).chars().anyMatch(Character::isDigit);
      temperature = hasDigit ? "" : temperature;
      return row;
    }
    if (temperature.isEmpty()) {
      throw new InvalidInputException(
          table.place() + " " + row.line() + ": it has no caption such as 'T = 300 K' above it");
    }
    return Cells.of(row.line(), led(temperature, row.texts()), false);
  }

  private static Optional<Caption> caption(Cells row, Table table) {
    // Joined by its own separator, "T = 300,5 K" keeps its decimals.
    String text = String.join(table.separator() == Separator.COMMA ? "," : " ", row.filled());
    Matcher match = CAPTION.matcher(text);
    if (text.indexOf('=') < 0 || !match.matches()) {
      return Optional.empty();
    }
    String heading = match.group(1) + (match.group(3).isEmpty() ? "" : " (" + match.group(3) + ")");
    return isTemperature(heading) && Objects.requireNonNull(Heading.parse(heading)).fault() == null
        ? Optional.of(new Caption(heading, match.group(2)))
        : Optional.empty();
  }

  private static boolean isTemperature(String text) {
    Heading heading = Heading.parse(text);
    return heading != null
        && !heading.isUncertainty()
        && Objects.requireNonNull(heading.term()).kind() == Kind.TEMPERATURE;
  }

  private static List<String> led(String first, List<String> rest) {
    List<String> cells = new ArrayList<>(List.of(first));
    cells.addAll(rest);
    return cells;
  }
}
