package org.isochor.engine.formula;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A statement that gives a name a meaning.
 *
 * @param kind what it defines
 * @param name the name
 * @param replaces whether it takes the place of a term of the base
 * @param arguments its arguments or subscripts
 * @param isSubscripted whether those stand in [ ]
 * @param value its formula, or an unknown's equation; a parameter may have none
 * @param unit the unit of the value, if one is given
 * @param clauses what else it says, by the word that starts each clause
 * @param references the names that it reads
 */
record Definition(
    Kind kind,
    Token name,
    boolean replaces,
    List<Token> arguments,
    boolean isSubscripted,
    Optional<Node> value,
    Optional<Token> unit,
    Map<String, Node> clauses,
    Set<String> references) {

  enum Kind {
    SHORTHAND,
    FUNCTION,
    PARAMETER,
    BINARY_PARAMETER,
    UNKNOWN
  }

  Node formula() {
    return value.orElseThrow();
  }

  Optional<Node> clause(String word) {
    return Optional.ofNullable(clauses.get(word));
  }

  /** Returns the range of an unknown. */
  Node range() {
    return Objects.requireNonNull(clauses.get("in"));
  }

  /** Returns how it is used, as in {@code f(a, b)} or {@code kij[i,j]}. */
  String heading() {
    String list =
        String.join(isSubscripted ? "," : ", ", arguments.stream().map(Token::text).toList());
    return name.text() + (isSubscripted ? "[" + list + "]" : "(" + list + ")");
  }
}
