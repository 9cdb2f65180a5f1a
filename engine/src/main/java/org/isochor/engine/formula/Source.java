package org.isochor.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.engine.formula.Token.Kind;

/** The text of a formula: its words, and errors that point into it. */
final class Source {
  static final int LONGEST = 100_000;

  private static final int SHOWN_EACH_SIDE = 60;
  private static final Pattern WORD =
      Pattern.compile(
          "(?<NUMBER>(?:\\d++(?:\\.(?!\\.))?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
              + "|(?<NAME>[A-Za-z_]\\w*+)"
              + "|(?<SIGN>\\*\\*|\\.\\.|[<>]=?|[-+*/^(),=:])"
              + "|\\|(?<ROW>[^#\\n]*+)"
              + "|\\[(?<BRACKET>[^\\]\\n]*+)]"
              + "|\"(?<QUOTATION>[^\"\\n]*+)\"");
  private static final Pattern BLANK_LINE = Pattern.compile("\\n\\h*+\\n");
  private static final List<Kind> KINDS =
      List.of(Kind.NUMBER, Kind.NAME, Kind.SIGN, Kind.ROW, Kind.BRACKET, Kind.QUOTATION);

  private final String name;
  private final String text;

  Source(String name, String text) {
    if (text.length() > LONGEST) {
      throw new InvalidInputException(
          name + " is too long for a formula: the limit is " + LONGEST + " characters");
    }
    this.name = name;
    // The minus sign is what comes along when a formula is copied from a paper.
    this.text = text.replace("\r\n", "\n").replace('\r', '\n').replace('−', '-');
  }

  /** Returns the first line, if that is a comment. */
  String heading() {
    String first = text.strip().lines().findFirst().orElse("");
    return first.startsWith("#") ? first.replaceFirst("#+", "").strip() : "";
  }

  List<Token> tokens() {
    return tokens(0, text.length(), true);
  }

  /** Returns the words inside a bracket or a cell of a table. */
  List<Token> tokensIn(Token outer) {
    int start = outer.offset() + (outer.kind() == Kind.BRACKET ? 1 : 0);
    return tokens(start, start + outer.text().length(), false);
  }

  private List<Token> tokens(int from, int to, boolean atLineStart) {
    List<Token> tokens = new ArrayList<>();
    Matcher word = WORD.matcher(text);
    boolean startsLine = atLineStart;
    for (int at = from; at < to; ) {
      char next = text.charAt(at);
      if (next == '#') {
        at = lineEnd(at);
      } else if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
        startsLine |= next == '\n';
        at++;
      } else if (word.region(at, to).lookingAt()) {
        Kind kind =
            KINDS.stream().filter(k -> word.group(k.name()) != null).findFirst().orElseThrow();
        if (kind == Kind.ROW && !startsLine) {
          throw error(at, "| can only start a row of a table; for a magnitude write abs( )");
        }
        tokens.add(new Token(kind, word.group(kind.name()), at, startsLine));
        startsLine = false;
        at = word.end();
      } else {
        throw error(at, stray(text.codePointAt(at)));
      }
    }
    return tokens;
  }

  /** Returns the token that closes a list, placed just after its last word. */
  static Token endOf(List<Token> tokens) {
    return new Token(
        Kind.END, "", tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end(), false);
  }

  boolean hasBlankLineBetween(Token first, Token second) {
    return BLANK_LINE.matcher(text).region(first.end(), second.offset()).find();
  }

  /** Runs code whose refusal is put down to a word. */
  <T> T at(Token token, Supplier<T> code) {
    try {
      return code.get();
    } catch (IsochorException e) {
      throw error(token, e.getMessage());
    }
  }

  int line(int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  InvalidInputException error(Token token, String problem) {
    return error(token.offset(), problem);
  }

  private InvalidInputException error(int offset, String problem) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    int end = lineEnd(offset);
    int from = Math.max(start, offset - SHOWN_EACH_SIDE);
    int to = Math.min(end, offset + SHOWN_EACH_SIDE);
    String before = (from > start ? "..." : "") + text.substring(from, offset);
    String shown = before + text.substring(offset, to) + (to < end ? "..." : "");
    return new InvalidInputException(
        "%s, line %s, column %s: %s\n  %s\n  %s^"
            .formatted(
                name,
                line(offset),
                offset - start + 1,
                problem,
                shown.replaceAll("\\p{Cc}", " "),
                " ".repeat(before.length())));
  }

  private int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  private static String stray(int character) {
    if (character == '[' || character == '"') {
      return "this "
          + (char) character
          + " is not closed on its line"
          + (character == '[' ? ". For an array, write a table, with a | before each cell" : "");
    }
    String shown =
        Character.isISOControl(character)
            ? "U+%04X".formatted(character)
            : "'" + Character.toString(character) + "'";
    return shown
        + " has no meaning in a formula"
        + (Character.isLetter(character) ? "; spell a name in Latin letters, as in rho" : "");
  }
}
