package org.isochor.engine.data.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Separator;
import org.isochor.engine.data.io.LineReader;
import org.isochor.engine.data.table.Layout;

/**
 * A text under one separator, for a table whose headings are not those of properties.
 *
 * @param rows those that are not blank
 */
public record Splitting(Separator separator, List<Cells> rows) {
  private static final List<Separator> MARKS =
      List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA);

  /** Reads all the lines, and splits them so that their first rows score highest. */
  public static Splitting best(LineReader reader, int maxLines, ToIntFunction<Cells> score) {
    List<LineReader.Line> lines = new ArrayList<>();
    for (LineReader.Line line = reader.next(); line != null; line = reader.next()) {
      if (lines.size() == maxLines) {
        throw new InvalidInputException("it has more than " + maxLines + " lines");
      }
      lines.add(line);
    }
    List<LineReader.Line> head = lines.subList(0, Math.min(lines.size(), Layout.SAMPLE_ROWS));
    ToIntFunction<Splitting> total = each -> each.rows.stream().mapToInt(score).sum();
    Splitting best =
        Collections.max(
            MARKS.stream().map(mark -> of(head, mark)).toList(), Comparator.comparingInt(total));
    // Titles and names hold spaces too, so those separate only where nothing else does.
    return of(lines, total.applyAsInt(best) > 0 ? best.separator : Separator.GAPS);
  }

  private static Splitting of(List<LineReader.Line> lines, Separator separator) {
    TextRows rows = new TextRows(lines, () -> null, separator);
    return new Splitting(separator, Stream.generate(rows).takeWhile(Objects::nonNull).toList());
  }
}
