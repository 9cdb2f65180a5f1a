package org.isochor.engine.formula;

import org.isochor.api.expr.Component;

/** What an argument or the variable of a loop stands for. */
sealed interface Value permits Term, Value.Index {
  /** One component of a mixture. */
  record Index(Component component) implements Value {}
}
