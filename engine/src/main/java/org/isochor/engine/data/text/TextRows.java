package org.isochor.engine.data.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.cell.Separator;
import org.isochor.engine.data.io.Limits;
import org.isochor.engine.data.io.LineReader;
import org.jspecify.annotations.Nullable;

/** Turns lines into rows of cells, passing over the blank ones. */
final class TextRows implements Supplier<@Nullable Cells> {
  private static final int MAX_LINES_IN_A_CELL = 20;

  /** A spreadsheet's error value, such as #DIV/0!, is a bad cell and not a comment. */
  private static final Pattern COMMENT_MARK =
      Pattern.compile("[\\s\ufeff]*+(?!#N/A|#[A-Z/0]{3,}[!?])(#++|%++|!++|//++)");

  private final Deque<LineReader.Line> ahead;
  private final Supplier<LineReader.@Nullable Line> rest;
  private final Separator separator;

  /** Reads the lines that are already at hand, and then the rest. */
  TextRows(
      List<LineReader.Line> first, Supplier<LineReader.@Nullable Line> rest, Separator separator) {
    this.ahead = new ArrayDeque<>(first);
    this.rest = rest;
    this.separator = separator;
  }

  /** Returns the next row; null at the end. */
  @Override
  public @Nullable Cells get() {
    for (LineReader.Line line = nextLine(); line != null; line = nextLine()) {
      if (!line.text().startsWith("```")) {
        Cells row = row(line);
        if (!row.isBlank()) {
          return row;
        }
      }
    }
    return null;
  }

  private LineReader.@Nullable Line nextLine() {
    return ahead.isEmpty() ? rest.get() : ahead.poll();
  }

  private Cells row(LineReader.Line line) {
    if (line.tooLong()) {
      return Cells.faulty(
          line.number(),
          "it is longer than the limit of " + Limits.MAX_LINE_LENGTH + " characters");
    }
    String text = line.text();
    int commentEnd = commentMarkEnd(text);
    List<String> cells = new ArrayList<>();
    boolean open = separator.split(text.substring(commentEnd), cells);
    if (open && commentEnd == 0) {
      cells = joinedWithNextLines(text, cells);
    }
    String source = commentEnd == 0 ? text : " ".repeat(commentEnd) + text.substring(commentEnd);
    return Cells.ofText(line.number(), cells, commentEnd > 0, source);
  }

  private static int commentMarkEnd(String text) {
    if (text.isEmpty() || Character.isLetterOrDigit(text.charAt(0))) {
      return 0;
    }
    Matcher mark = COMMENT_MARK.matcher(text);
    return mark.lookingAt() ? mark.end() : 0;
  }

  /** Follows a quoted cell over line breaks, but never lets a stray quote swallow a row of data. */
  private List<String> joinedWithNextLines(String text, List<String> alone) {
    Deque<LineReader.Line> taken = new ArrayDeque<>();
    StringBuilder joined = new StringBuilder(text);
    while (taken.size() < MAX_LINES_IN_A_CELL && joined.length() <= Limits.MAX_LINE_LENGTH) {
      LineReader.Line next = nextLine();
      if (next == null) {
        break;
      }
      taken.push(next);
      if (next.tooLong() || hasNumbersWhere(alone, next.text())) {
        break;
      }
      List<String> cells = new ArrayList<>();
      if (!separator.split(joined.append(' ').append(next.text()).toString(), cells)) {
        // A quote that closes mid-cell was never the same quote.
        if (cells.stream().noneMatch(cell -> cell.startsWith("\""))) {
          return cells;
        }
        break;
      }
    }
    taken.forEach(ahead::push);
    return alone;
  }

  private boolean hasNumbersWhere(List<String> cells, String line) {
    List<String> others = new ArrayList<>();
    separator.split(line, others);
    for (int i = 0; i < Math.min(cells.size(), others.size()); i++) {
      if (Numerals.isNumber(cells.get(i)) && Numerals.isNumber(others.get(i))) {
        return true;
      }
    }
    return false;
  }
}
