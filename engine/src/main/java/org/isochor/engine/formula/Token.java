package org.isochor.engine.formula;

/**
 * A word of a formula.
 *
 * @param kind what it is
 * @param text as written, without brackets, quotes or the bar that starts a row
 * @param offset where it starts in the source
 * @param startsLine whether it is the first on its line
 */
record Token(Kind kind, String text, int offset, boolean startsLine) {
  enum Kind {
    NUMBER,
    NAME,
    SIGN,
    /** A unit or a subscript. */
    BRACKET,
    QUOTATION,
    ROW,
    CELL,
    END
  }

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  boolean isWord(String word) {
    return kind == Kind.NAME && text.equals(word);
  }

  /** Returns the offset just after it. */
  int end() {
    int delimiters = kind == Kind.BRACKET || kind == Kind.QUOTATION ? 2 : kind == Kind.ROW ? 1 : 0;
    return offset + text.length() + delimiters;
  }
}
