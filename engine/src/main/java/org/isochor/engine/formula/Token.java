package org.isochor.engine.formula;

/**
 * A word of a formula.
 *
 * @param kind what it is
 * @param text as written; for a unit or a quotation, without the brackets or quotes
 * @param offset where it starts in the source
 * @param startsLine whether it is the first on its line
 */
record Token(Kind kind, String text, int offset, boolean startsLine) {
  enum Kind {
    NUMBER,
    NAME,
    SIGN,
    UNIT,
    QUOTATION,
    END
  }

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }
}
