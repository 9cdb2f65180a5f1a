package org.isochor.engine.data.io;

/** Space as it comes in copied and joined files. */
public final class Whitespace {
  private Whitespace() {}

  /** Removes space of every kind, and the invisible marks that copying and joining files leave. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char letter) {
    return letter <= ' '
        || (letter > 127
            && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT));
  }
}
