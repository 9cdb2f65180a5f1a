package org.isochor.engine.data;

import java.util.Collection;

/** Puts text from a file into a message. */
final class Wording {
  private static final int LONGEST_QUOTED = 60;
  private static final int MOST_LISTED = 12;

  private Wording() {}

  /** Quotes text, shortened, and without the characters that would steer a terminal. */
  static String quoted(String text) {
    boolean cut = text.length() > LONGEST_QUOTED;
    return "'" + printable(cut ? text.substring(0, LONGEST_QUOTED) + "..." : text) + "'";
  }

  static String printable(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    text.codePoints().forEach(c -> plain.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return plain.toString();
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String list(Collection<String> items) {
    String listed = String.join(", ", items.stream().limit(MOST_LISTED).toList());
    int more = items.size() - MOST_LISTED;
    return more > 0 ? listed + " and " + more + " more" : listed;
  }

  static String quotedList(Collection<String> items) {
    return list(items.stream().map(Wording::quoted).toList());
  }

  /** Ends a clause with a full stop, unless it has its own. */
  static String sentence(String clause) {
    return clause.endsWith(".") || clause.endsWith("?") ? clause : clause + ".";
  }
}
