package org.isochor.engine.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.io.Messages;
import org.jspecify.annotations.Nullable;

/** Gives a table a column of temperatures, where it has them in captions such as "T = 300 K". */
public final class Isotherms {
  private @Nullable Layout source;
  private @Nullable Layout widened;
  private @Nullable IsothermCaption first;
  private String temperature = "";
  private boolean started;

  /** Returns whether any row has taken its temperature from a caption. */
  public boolean areUsed() {
    return first != null;
  }

  /** Returns the next entry, with its temperature in front if its block has no such column. */
  public TableScanner.Entry apply(TableScanner.Entry entry) {
    Layout layout = entry.layout();
    Cells row = entry.row();
    if (!layout.equals(source)) {
      source = layout;
      widened = null;
      boolean hasColumn =
          IntStream.range(0, layout.headings().size())
              .mapToObj(layout::meaning)
              .anyMatch(heading -> heading != null && heading.holds(Kind.TEMPERATURE));
      Optional<IsothermCaption> caption =
          hasColumn ? Optional.empty() : Optional.ofNullable(first).or(() -> firstCaption(entry));
      caption.ifPresent(found -> widen(layout, found));
    }
    if (widened == null || first == null) {
      return entry;
    }
    List<Cells> text = new ArrayList<>();
    for (Cells above : entry.text()) {
      if (!takeCaption(above, layout, first.heading())) {
        text.add(above);
      }
    }
    started = true;
    if (row != null && row.fault() == null && temperature.isEmpty()) {
      throw Messages.at(
          layout.place(),
          row.line(),
          new InvalidInputException("it has no caption such as 'T = 300 K' above it"));
    }
    return new TableScanner.Entry(
        text, widened, row == null ? null : row.with(Layout.prepend(temperature, row.texts())));
  }

  private static Optional<IsothermCaption> firstCaption(TableScanner.Entry entry) {
    Layout layout = entry.layout();
    return Stream.concat(entry.text().stream(), layout.sample().stream())
        .flatMap(row -> IsothermCaption.of(row, layout.separator()).stream())
        .findFirst();
  }

  private void widen(Layout layout, IsothermCaption caption) {
    first = caption;
    widened = layout.withFirstColumn(caption.heading(), caption.value());
  }

  private boolean takeCaption(Cells row, Layout layout, String heading) {
    IsothermCaption caption = IsothermCaption.of(row, layout.separator()).orElse(null);
    if (caption == null) {
      // It may be a caption in other words: the rows below must not take the last temperature.
      boolean doubtful =
          (started || row.line() >= layout.firstLine())
              && row.text().chars().anyMatch(Character::isDigit);
      temperature = doubtful ? "" : temperature;
      return false;
    }
    if (!caption.heading().equals(heading)) {
      throw Messages.at(
          layout.place(),
          row.line(),
          new InvalidInputException("write every caption in one unit, as " + heading));
    }
    temperature = caption.value();
    return true;
  }
}
