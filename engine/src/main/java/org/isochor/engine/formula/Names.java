package org.isochor.engine.formula;

import java.util.Optional;
import java.util.Set;

/** What the names in a formula stand for, apart from the local ones. */
interface Names {
  /** Returns the names that can be read as a value. */
  Set<String> values();

  /** Returns the meaning of one of those, met at some depth of nesting. */
  Term value(Token name, int nesting);

  /** Returns the functions, and the definitions that take subscripts, by name. */
  default Optional<Definition> function(String name) {
    return Optional.empty();
  }

  /** Returns the value of such a definition, in a scope that holds its arguments. */
  default Term apply(Definition function, Token call, Scope arguments) {
    throw new IllegalStateException("There are no functions");
  }

  default Set<String> functions() {
    return Set.of();
  }

  /** Returns the entry of a table, or the binary parameter, that a subscript picks; if it does. */
  default Optional<Term> element(Node subscript, Scope scope) {
    return Optional.empty();
  }

  /** Returns the rows of the table whose first column has this name. */
  default Optional<Table.Rows> rows(Token index) {
    return Optional.empty();
  }

  /** Says more than that a name is unknown, where there is more to say. */
  default Optional<String> advice(String name) {
    return Optional.empty();
  }
}
