package org.isochor.engine.data.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isochor.api.data.ReadOptions;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Separator;
import org.isochor.engine.data.io.LineReader;
import org.isochor.engine.data.table.KnownNames;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.table.Table;

/**
 * Finds the separator and the header of a text from its first lines; the rest is read on demand.
 */
public final class DelimitedText {
  private DelimitedText() {}

  /** Reads a text that is all at hand. */
  public static Table of(LineReader lines, ReadOptions options, KnownNames known) {
    return table(lines, options, known, false);
  }

  /** Reads a text that may arrive slowly, and waits for no more than its first row of data. */
  public static Table ofStream(LineReader lines, ReadOptions options, KnownNames known) {
    return table(lines, options, known, true);
  }

  private static Table table(
      LineReader lines, ReadOptions options, KnownNames known, boolean mayPause) {
    List<LineReader.Line> head = new ArrayList<>();
    int characters = 0;
    while (head.size() < Layout.SAMPLE_ROWS && characters < Layout.SAMPLE_CHARACTERS) {
      if (mayPause
          && !head.isEmpty()
          && !lines.isReady()
          && reachesData(layout(head, options, known))) {
        break;
      }
      LineReader.Line line = lines.next();
      if (line == null) {
        break;
      }
      head.add(line);
      characters += line.tooLong() ? Layout.SAMPLE_CHARACTERS : line.text().length();
    }
    Layout layout = layout(head, options, known);
    Separator separator = Objects.requireNonNull(layout.separator());
    String separated = layout.headings().size() > 1 ? " separated by " + separator.plural() : "";
    return new Table(
        layout,
        new TextRows(head, lines::next, separator),
        "",
        () -> lines.encoding() + " text" + separated,
        () -> encodingNotes(lines));
  }

  /** Numbers alone are data even under no header, which then fails at once. */
  private static boolean reachesData(Layout layout) {
    return layout.isTable()
        || layout.data().stream().anyMatch(row -> row.numbers() == row.filled().size());
  }

  private static List<String> encodingNotes(LineReader lines) {
    return lines.isEncodingGuessed()
        ? List.of(
            "The file is not UTF-8, and its encoding was taken to be "
                + lines.encoding()
                + ". If a heading looks wrong, name the right one with --encoding.")
        : List.of();
  }

  /** Returns the layout under the separator that suits the lines best. */
  private static Layout layout(List<LineReader.Line> head, ReadOptions options, KnownNames known) {
    Layout best = null;
    long highest = -1;
    for (Separator separator : Separator.values()) {
      if (head.stream().anyMatch(line -> separator.occursIn(line.text()))) {
        Layout layout = layout(head, separator, options, known);
        long score = layout.score();
        if (best == null
            || layout.startsAbove(best)
            || (score > highest && !best.startsAbove(layout))) {
          highest = score;
          best = layout;
        }
      }
    }
    if (best != null && best.namesSeveralColumns()) {
      return best;
    }
    // It may be one column, whose commas are decimal marks.
    Layout single = layout(head, Separator.TAB, options, known);
    return best == null || single.score() >= highest ? single : best;
  }

  private static Layout layout(
      List<LineReader.Line> head, Separator separator, ReadOptions options, KnownNames known) {
    TextRows rows = new TextRows(head, () -> null, separator);
    List<Cells> sample = new ArrayList<>();
    for (Cells row = rows.get(); row != null; row = rows.get()) {
      sample.add(row);
    }
    return Layout.of(sample, separator, options, known);
  }
}
