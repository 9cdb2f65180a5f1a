package org.isochor.engine.data.cell;

import java.util.List;
import org.isochor.engine.data.io.Whitespace;

/** What stands between cells, in the order preferred where several fit a file equally well. */
public enum Separator {
  TAB('\t', "tabs"),
  SEMICOLON(';', "semicolons"),
  BAR('|', "bars"),
  COMMA(',', "commas"),
  /** Any run of spaces. */
  SPACES(' ', "spaces"),
  /** As in columns aligned by eye: a single space between two words does not separate. */
  GAPS(' ', "spaces");

  /** A bracket that stays open for longer than any heading does not hold its words together. */
  private static final int MAX_BRACKET_LENGTH = 100;

  private final char mark;
  private final String plural;

  Separator(char mark, String plural) {
    this.mark = mark;
    this.plural = plural;
  }

  public String plural() {
    return plural;
  }

  public boolean occursIn(String line) {
    return hidesEmptyCells()
        ? line.chars().anyMatch(c -> isGap((char) c))
        : line.indexOf(mark) >= 0;
  }

  /** Returns whether an empty cell leaves no trace, so that a short row cannot be placed. */
  public boolean hidesEmptyCells() {
    return mark == ' ';
  }

  /**
   * Splits a line. A quote that is never closed is ordinary text.
   *
   * @return whether there was such a quote, which the next line may close
   */
  public boolean split(String line, List<String> cells) {
    if (hidesEmptyCells()) {
      splitAtSpaces(line, cells);
      return false;
    }
    boolean open = false;
    int at = 0;
    while (at <= line.length()) {
      int first = at;
      while (first < line.length() && line.charAt(first) == ' ') {
        first++;
      }
      int close = closingQuote(line, first);
      open |= close == line.length();
      int end = endOfCell(line, close >= 0 && close < line.length() ? close : at);
      if (close >= 0 && close < end && line.substring(close + 1, end).isBlank()) {
        cells.add(unquoted(line, first, close));
      } else {
        end = endOfCell(line, at);
        cells.add(Whitespace.trim(line.substring(at, end)));
      }
      at = end + 1;
    }
    return open;
  }

  private int endOfCell(String line, int from) {
    int end = line.indexOf(mark, from);
    return end < 0 ? line.length() : end;
  }

  /** Returns -1 if no quote opens here, and the line's length if it does not close. */
  private static int closingQuote(String line, int open) {
    if (open >= line.length() || line.charAt(open) != '"') {
      return -1;
    }
    int close = line.indexOf('"', open + 1);
    while (close >= 0 && line.startsWith("\"\"", close)) {
      close = line.indexOf('"', close + 2);
    }
    return close < 0 ? line.length() : close;
  }

  private static String unquoted(String line, int open, int close) {
    return Whitespace.trim(line.substring(open + 1, close).replace("\"\"", "\""));
  }

  private void splitAtSpaces(String line, List<String> cells) {
    int at = 0;
    String previous = "";
    while (true) {
      int gapStart = at;
      while (at < line.length() && isGap(line.charAt(at))) {
        at++;
      }
      if (at == line.length()) {
        return;
      }
      int close = closingQuote(line, at);
      boolean quoted = close >= 0 && close < line.length();
      int end = quoted ? close + 1 : endOfWord(line, at);
      String word = quoted ? unquoted(line, at, close) : Whitespace.trim(line.substring(at, end));
      boolean narrow = at == gapStart + 1 && line.charAt(gapStart) != '\t';
      if (!quoted && !previous.isEmpty() && continues(previous, word, narrow)) {
        cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + word);
      } else {
        cells.add(word);
      }
      previous = quoted ? "" : word;
      at = end;
    }
  }

  /** Keeps together "T (K)", "p / MPa", "1.5 ± 0.1" and, between wider gaps, words. */
  private boolean continues(String previous, String word, boolean narrow) {
    if (isJoiner(previous) || isJoiner(word)) {
      return true;
    }
    if (opensBracket(word)) {
      return !opensBracket(previous);
    }
    return this == GAPS
        && narrow
        && !previous.endsWith(")")
        && !previous.endsWith("]")
        && !Numerals.isNumber(previous)
        && !Numerals.isNumber(word);
  }

  private static boolean isJoiner(String word) {
    return word.equals("/") || word.equals("±") || word.equals("+/-");
  }

  private static boolean opensBracket(String word) {
    return word.startsWith("(") || word.startsWith("[");
  }

  private static int endOfWord(String line, int start) {
    int depth = 0;
    int firstGap = -1;
    for (int at = start; at < line.length(); at++) {
      char letter = line.charAt(at);
      if (letter == '(' || letter == '[') {
        depth++;
      } else if (letter == ')' || letter == ']') {
        depth--;
      } else if (isGap(letter)) {
        if (depth <= 0) {
          return at;
        }
        firstGap = firstGap < 0 ? at : firstGap;
        if (at - start > MAX_BRACKET_LENGTH) {
          return firstGap;
        }
      }
    }
    return depth > 0 && firstGap >= 0 ? firstGap : line.length();
  }

  /** A lone no-break space may group thousands, so it stays within its word. */
  private static boolean isGap(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\u3000';
  }
}
