package org.isochor.engine.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.expr.Expr;

/** Calls the built-in functions and a file's own, with arguments in ( ) or subscripts in [ ]. */
final class Calls {
  private final Source source;
  private final Names names;
  private final Expander expander;

  Calls(Source source, Names names, Expander expander) {
    this.source = source;
    this.names = names;
    this.expander = expander;
  }

  /** A file's own function comes first, so that later releases can add built-in ones. */
  Term call(Node node, Scope scope) {
    String name = node.name();
    Optional<Definition> own = names.function(name);
    if (own.isPresent()) {
      return apply(own.get(), node, node.parts(), scope);
    }
    if (!Builtin.NAMES.contains(name)
        && (names.values().contains(name) || scope.locals().containsKey(name))) {
      throw source.error(node.token(), name + " is a value, not a function: write * to multiply");
    }
    Builtin function = source.at(node.token(), () -> Builtin.named(name, names.functions()));
    List<Term> arguments = expander.expand(node.parts(), scope);
    if (arguments.size() != function.arity()) {
      String wanted = function.arity() == 1 ? "one argument" : "two arguments";
      throw source.error(node.token(), name + " takes " + wanted + ", not " + arguments.size());
    }
    Expr expr = function.definition().apply(arguments.stream().map(Term::expr).toList());
    return expander.combine(node.token(), expr, 3, arguments);
  }

  /** Applies a definition such as {@code Delta[i,j] = ...}, if the subscripted name has one. */
  Optional<Term> element(Node subscript, Scope scope) {
    return names
        .function(subscript.name())
        .map(function -> apply(function, subscript, subscript.partsAfterFirst(), scope));
  }

  private Term apply(Definition function, Node call, List<Node> arguments, Scope scope) {
    if (arguments.size() != function.arguments().size()
        || function.isSubscripted() != (call.kind() == Node.Kind.SUBSCRIPT)) {
      throw source.error(call.token(), "write it as it is defined: " + function.heading());
    }
    Scope inner = new Scope(Map.of(), expander.nestingAt(call, scope), scope.passes());
    for (int i = 0; i < arguments.size(); i++) {
      Value value = expander.argument(arguments.get(i), scope);
      inner = inner.with(function.arguments().get(i).text(), value);
    }
    return names.apply(function, call.token(), inner).readAt(call.token());
  }
}
