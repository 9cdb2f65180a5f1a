package org.isochor.engine.data.table;

import java.util.List;
import java.util.function.Supplier;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.io.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Rows of cells, from text or from a sheet.
 *
 * @param layout its first header, and where its data start
 * @param rows gives each row from the very first, and then null
 * @param title the name of its sheet; empty for text
 * @param origin says what it is, as in "the sheet 'argon'"
 * @param notes gives what else the user should know of its source, from what has been read so far
 */
public record Table(
    Layout layout,
    Supplier<@Nullable Cells> rows,
    String title,
    Supplier<String> origin,
    Supplier<List<String>> notes) {
  public Table with(Layout other) {
    return new Table(other, rows, title, origin, notes);
  }

  /** Adds the notes to a failure, as a wrong encoding may be its true cause. */
  public InvalidInputException explained(InvalidInputException failure) {
    List<String> sentences = notes.get();
    return sentences.isEmpty()
        ? failure
        : new InvalidInputException(
            Messages.sentence(String.valueOf(failure.getMessage()))
                + " "
                + String.join(" ", sentences),
            failure);
  }
}
