package org.isochor.engine.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Unknown;
import org.isochor.engine.formula.Definition.Kind;
import org.isochor.engine.formula.Term.Input;

/** Solves a file's {@code unknown} statements. Those that depend on each other form one system. */
final class Unknowns {
  /** The compiler's limit for one system. */
  private static final int MAX_UNKNOWNS = 64;

  /** The search for coupled unknowns passes over the whole file for each. */
  private static final int MAX_IN_FILE = 256;

  private final Source source;
  private final Expander expander;
  private final Definitions definitions;

  /** While a system is being written its unknowns are variables; afterwards they are solutions. */
  private final Map<String, Term> values = new HashMap<>();

  private final Set<String> started = new HashSet<>();

  Unknowns(Source source, Expander expander, Definitions definitions) {
    this.source = source;
    this.expander = expander;
    this.definitions = definitions;
  }

  Term read(Definition unknown, Token use, int nesting) {
    String name = unknown.name().text();
    if (!started.contains(name)) {
      solve(unknown, Scope.top(nesting));
    }
    Term value = values.get(name);
    if (value == null) {
      throw source.error(
          use,
          "the range and start of an unknown cannot depend on "
              + name
              + ", which is solved with it");
    }
    return unknown.isSubscripted() ? value.with(Input.COMPOSITION).ownedByComponent(use) : value;
  }

  private void solve(Definition first, Scope scope) {
    Set<String> circle = circleThrough(first.name().text());
    List<Definition> system = members(first, circle);
    system.forEach(each -> started.add(each.name().text()));
    List<Term> parts = new ArrayList<>();
    List<Expr> solutions =
        first.isSubscripted()
            ? Component.roots(
                i ->
                    write(
                        system,
                        circle,
                        each -> scope.with(each.arguments().get(0).text(), new Value.Index(i)),
                        parts))
            : Expr.roots(write(system, circle, each -> scope, parts));
    if (first.isSubscripted()) {
      parts.forEach(part -> part.requireSubscripts(source));
    }
    for (int n = 0; n < system.size(); n++) {
      Token name = system.get(n).name();
      values.put(name.text(), expander.combine(name, solutions.get(n), 3, parts));
    }
  }

  private List<Definition> members(Definition first, Set<String> circle) {
    List<Definition> system = new ArrayList<>();
    for (Definition each : definitions.all()) {
      if (!circle.contains(each.name().text())) {
        continue;
      }
      if (each.kind() == Kind.PARAMETER || each.replaces()) {
        throw source.error(
            each.name(),
            "%s is defined by itself, through the unknown %s"
                .formatted(each.name().text(), first.name().text()));
      }
      if (each.kind() == Kind.UNKNOWN) {
        if (each.isSubscripted() != first.isSubscripted()) {
          throw source.error(
              each.name(),
              "%s is solved together with %s, so both or neither must have a subscript"
                  .formatted(each.name().text(), first.name().text()));
        }
        system.add(each);
      }
    }
    if (system.size() > MAX_UNKNOWNS || started.size() + system.size() > MAX_IN_FILE) {
      throw source.error(
          first.name(),
          "at most %s unknowns can be solved together, and a file can have %s"
              .formatted(MAX_UNKNOWNS, MAX_IN_FILE));
    }
    return system;
  }

  /** Writes the equations, and adds to the parts every term that the solution depends on. */
  private List<Unknown> write(
      List<Definition> system,
      Set<String> circle,
      Function<Definition, Scope> scopes,
      List<Term> parts) {
    return definitions.apart(
        circle,
        () -> {
          List<List<Term>> ranges = new ArrayList<>();
          for (Definition each : system) {
            List<Node> ends = new ArrayList<>(each.range().parts());
            each.clause("start").ifPresent(ends::add);
            ranges.add(expander.expand(ends, scopes.apply(each)));
          }
          ranges.forEach(parts::addAll);
          for (Definition each : system) {
            values.put(each.name().text(), Term.leaf(Expr.variable(each.name().text())));
          }
          List<Unknown> unknowns = new ArrayList<>();
          for (Definition each : system) {
            Term equation =
                expander.expand(each.formula(), scopes.apply(each).repeated(Loops.ROOT_PASSES));
            parts.add(equation);
            Expr symbol = Objects.requireNonNull(values.get(each.name().text())).expr();
            List<Expr> range = ranges.get(unknowns.size()).stream().map(Term::expr).toList();
            unknowns.add(
                range.size() == 2
                    ? new Unknown(symbol, equation.expr(), range.get(0), range.get(1))
                    : new Unknown(
                        symbol, equation.expr(), range.get(0), range.get(1), range.get(2)));
          }
          return unknowns;
        });
  }

  /** Returns an unknown, and the names that both depend on it and are needed by it. */
  private Set<String> circleThrough(String unknown) {
    Map<String, List<String>> readers = new HashMap<>();
    for (String name : reachable(unknown, definitions::references)) {
      for (String reference : definitions.references(name)) {
        readers.computeIfAbsent(reference, key -> new ArrayList<>()).add(name);
      }
    }
    if (!readers.containsKey(unknown)) {
      throw source.error(
          definitions.find(unknown).orElseThrow().name(),
          "the equation of " + unknown + " does not depend on it");
    }
    return reachable(unknown, name -> readers.getOrDefault(name, List.of()));
  }

  private static Set<String> reachable(String start, Function<String, Collection<String>> next) {
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      String name = open.pop();
      if (seen.add(name)) {
        open.addAll(next.apply(name));
      }
    }
    return seen;
  }
}
