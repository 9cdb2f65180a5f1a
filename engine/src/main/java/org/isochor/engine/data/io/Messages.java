package org.isochor.engine.data.io;

import java.util.Collection;
import org.isochor.api.error.InvalidInputException;

/** Puts text from a file into a message. */
public final class Messages {
  private static final int MAX_QUOTED_LENGTH = 60;
  private static final int MAX_LISTED = 12;

  private Messages() {}

  /** Quotes text, shortened, and without the characters that would steer a terminal. */
  public static String quoted(String text) {
    boolean cut = text.length() > MAX_QUOTED_LENGTH;
    return "'" + printable(cut ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text) + "'";
  }

  public static String printable(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    text.codePoints().forEach(c -> plain.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return plain.toString();
  }

  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String list(Collection<String> items) {
    String listed = String.join(", ", items.stream().limit(MAX_LISTED).toList());
    int more = items.size() - MAX_LISTED;
    return more > 0 ? listed + " and " + more + " more" : listed;
  }

  public static String quotedList(Collection<String> items) {
    return list(items.stream().map(Messages::quoted).toList());
  }

  /** Returns the failure of a line or row; {@code place} is "line" or "row". */
  public static InvalidInputException at(String place, int line, InvalidInputException failure) {
    return new InvalidInputException(place + " " + line + ": " + failure.getMessage(), failure);
  }

  /** Ends a clause with a full stop, unless it has its own. */
  public static String sentence(String clause) {
    return clause.endsWith(".") || clause.endsWith("?") ? clause : clause + ".";
  }
}
