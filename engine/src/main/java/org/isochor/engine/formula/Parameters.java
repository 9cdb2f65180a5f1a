package org.isochor.engine.formula;

import java.util.Optional;
import java.util.Set;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.engine.formula.Definition.Kind;

/** Declares a file's parameters to its model. */
final class Parameters {
  /** Stands for an open end of a range, where alone it is known. */
  private static final Term INFINITY =
      new Term(Expr.variable("inf"), 0, Set.of(), Double.POSITIVE_INFINITY, null);

  private final Source source;
  private final Expander expander;
  private final Base base;
  private final Model.Builder model;

  Parameters(Source source, Expander expander, Base base, Model.Builder model) {
    this.base = base;
    this.source = source;
    this.expander = expander;
    this.model = model;
  }

  Term declare(Definition definition, Scope scope) {
    Token name = definition.name();
    Parameter parameter = read(definition, scope);
    if (definition.kind() == Kind.BINARY_PARAMETER) {
      if (definition.arguments().size() != 2
          || definition.value().isPresent()
          || definition.clause("reduced").isPresent()) {
        throw source.error(
            name,
            "write param %s[i,j] with no value: it is zero unless a table headed | fluid | fluid | %1$s | gives one"
                .formatted(name.text()));
      }
      return Term.leaf(source.at(name, () -> model.binaryParameter(parameter)));
    }
    source.at(
        name, () -> definition.replaces() ? model.replace(parameter) : model.parameter(parameter));
    return Term.leaf(Expr.parameter(name.text())).ownedByComponent(name);
  }

  private Parameter read(Definition definition, Scope scope) {
    Units units =
        definition.replaces()
            ? Units.of(source, definition.unit(), base.unitOf(definition.name().text()))
            : Vocabulary.units(source, definition);
    Parameter parameter = Parameter.of(definition.name().text(), units.to().toString());
    Optional<Term> value = definition.value().map(node -> value(definition, node, units, scope));
    if (value.isPresent()) {
      parameter = parameter.byDefault(value.get().expr());
    }
    Optional<Node> start = definition.clause("start");
    if (start.isPresent()) {
      parameter = parameter.startingAt(value(definition, start.get(), units, scope).expr());
    }
    Optional<Node> reduced = definition.clause("reduced");
    if (reduced.isPresent()) {
      parameter = parameter.inReducedUnits(expander.finiteNumber(reduced.get(), scope));
    }
    parameter = bounded(parameter, definition, units, scope);
    if (value.filter(Term::isNumber).isPresent() && !definition.clauses().isEmpty()) {
      requireWithinBounds(source, parameter, value.get().number(), definition.formula().token());
    }
    parameter = parameter.describedAs(definition.clause("is").map(Node::name).orElse(""));
    return definition.clause("fixed").isPresent() ? parameter.fixed() : parameter;
  }

  private Term value(Definition definition, Node node, Units units, Scope scope) {
    Term term = expander.expand(node, scope);
    Vocabulary.requireAllowedInputs(source, definition, term);
    return source.at(node.token(), () -> units.convert(term));
  }

  private Parameter bounded(Parameter free, Definition definition, Units units, Scope scope) {
    Parameter within =
        definition
            .clause("in")
            .map(
                range -> {
                  Scope open = scope.with("inf", INFINITY);
                  double lower = units.convert(expander.number(range.part(0), open));
                  double upper = units.convert(expander.number(range.part(1), open));
                  return source.at(range.token(), () -> free.between(lower, upper));
                })
            .orElse(free);
    return definition
        .clause("positive")
        .map(word -> source.at(word.token(), within::positive))
        .orElse(within);
  }

  static void requireWithinBounds(Source source, Parameter parameter, double value, Token at) {
    if (value < parameter.lowerBound() || value > parameter.upperBound()) {
      throw source.error(at, "this value lies outside the bounds of " + parameter);
    }
  }
}
