package org.isochor.engine.formula;

import java.util.List;
import java.util.Optional;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;
import org.isochor.api.unit.Unit;

/**
 * The conversion of a statement's values from the unit that it states.
 *
 * @param from the stated unit
 * @param to the SI unit
 * @param isStated whether there is anything to convert
 */
record Units(Unit from, Unit to, boolean isStated) {
  private static final Unit ONE = Unit.parse("1");

  /** Converts to the SI unit that the statement must have, or else to that of the stated one. */
  static Units of(Source source, Optional<Token> stated, Optional<String> required) {
    Optional<Unit> target = required.map(Unit::parse);
    if (stated.isEmpty()) {
      return new Units(target.orElse(ONE), target.orElse(ONE), false);
    }
    return source.at(
        stated.get(),
        () -> {
          Unit from = Unit.parse(stated.get().text());
          Units units = new Units(from, target.orElseGet(from::si), true);
          // Refuses a unit of the wrong kind here, where the error can point at it.
          from.convert(1, units.to);
          return units;
        });
  }

  /** Returns a plain number in the SI unit that it must have. */
  static double number(
      Source source, Expander expander, Node value, Optional<Token> stated, String si) {
    Units units = of(source, stated, Optional.of(si));
    double number = expander.number(value, Scope.top(0));
    return source.at(value.token(), () -> Term.of(units.convert(number)).number());
  }

  double convert(double value) {
    return isStated ? from.convert(value, to) : value;
  }

  Term convert(Term term) {
    if (!isStated) {
      return term;
    }
    if (term.expr().operator() == Operator.CONSTANT) {
      return Term.of(convert(term.number()));
    }
    double offset = convert(0);
    Expr scaled = term.expr().times(convert(1) - offset).plus(offset);
    return Term.of(scaled, 2, List.of(term)).withNumber(convert(term.number()));
  }
}
