package org.isochor.engine.formula;

import java.util.List;

/**
 * A piece of a formula as it was written, before its names have a meaning.
 *
 * @param kind what it is
 * @param token the word that names it, at which errors point
 * @param parts as the kind says
 * @param nesting how many brackets, signs and powers of its statement enclose it
 */
record Node(Kind kind, Token token, List<Node> parts, int nesting) {
  enum Kind {
    NUMBER,
    NAME,
    /** A quotation, or a word that is a clause by itself. */
    TEXT,
    NEGATION,
    /** A first term, then an {@link #OPERAND} for each further one. */
    TERMS,
    /** A first factor, then an {@link #OPERAND} for each further one. */
    FACTORS,
    /** The token is the sign before the one part. */
    OPERAND,
    POWER,
    /** The parts are the arguments. */
    CALL,
    /** The name or call that is subscripted, then the subscripts. */
    SUBSCRIPT,
    /** The token is the comparison; the parts are its two sides and the two values. */
    IF,
    /** A sum, integral, root, minimum or derivative: its variables, then its formula. */
    LOOP,
    /** The parts are the two ends of its range, if it has one. */
    VARIABLE
  }

  String name() {
    return token.text();
  }

  Node part(int index) {
    return parts.get(index);
  }

  List<Node> partsAfterFirst() {
    return parts.subList(1, parts.size());
  }
}
