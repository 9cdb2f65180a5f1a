package org.isochor.engine.formula;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.engine.formula.Definition.Kind;
import org.isochor.engine.formula.Term.Input;
import org.jspecify.annotations.Nullable;

/** The installed model that a file builds on, if it names one: its terms, to read or replace. */
final class Base {
  private static final Set<Expr> UNIVERSAL = Set.of(Expr.T, Expr.RHO, Expr.R, Expr.N_A);
  private static final Set<Operator> MIXING =
      Set.of(Operator.SUM, Operator.OF_COMPONENT, Operator.MOLE_FRACTION, Operator.OF_PAIR);

  private final Source source;
  private final @Nullable Model original;
  private final Model.Builder variant;
  private final Map<String, Expr> originalTerms;

  /** The terms as they are after the replacements so far, once they have been read. */
  private final Map<String, Term> current = new HashMap<>();

  Base(Source source, @Nullable Model original, Model.Builder variant) {
    this.source = source;
    this.original = original;
    this.variant = variant;
    originalTerms = original == null ? Map.of() : termsOf(original);
  }

  private static Map<String, Expr> termsOf(Model model) {
    Map<String, Expr> terms = new LinkedHashMap<>(model.terms());
    model.parameters().forEach(each -> terms.put(each.name(), Expr.parameter(each.name())));
    terms.put("alphar", model.alphar());
    model.densityLimit().ifPresent(limit -> terms.put("rho_max", limit));
    model.mixture().ifPresent(mixture -> terms.put("mixture_alphar", mixture.alphar()));
    model
        .mixture()
        .flatMap(mixture -> mixture.densityLimit())
        .ifPresent(limit -> terms.put("mixture_rho_max", limit));
    return terms;
  }

  boolean exists() {
    return original != null;
  }

  Set<String> names() {
    return originalTerms.keySet();
  }

  /** Returns whether a name can be read, outside any definition of it or inside the given one. */
  boolean offers(String name, @Nullable Definition own) {
    return names().contains(name) && (own == null || !isParameter(name));
  }

  boolean hasBinary(String name) {
    return original != null
        && original.binaryParameters().stream().anyMatch(each -> each.name().equals(name));
  }

  private boolean isParameter(String name) {
    return unitOf(name).isPresent();
  }

  /** Returns the unit of one of the base's parameters. */
  Optional<String> unitOf(String name) {
    return Stream.ofNullable(original)
        .flatMap(model -> model.parameters().stream())
        .filter(each -> each.name().equals(name))
        .map(Parameter::unit)
        .findFirst();
  }

  /** A name of the base changes only where the file says so, and never by a chance likeness. */
  void requireConsistent(Definition definition) {
    Token token = definition.name();
    String name = token.text();
    if (!definition.replaces()) {
      if (isParameter(name) || hasBinary(name)) {
        throw source.error(
            token,
            "%s is a parameter of %s. Choose another name, or start this line with 'replace'"
                .formatted(name, original));
      }
      return;
    }
    if (original == null) {
      throw source.error(
          token, "there is nothing to replace: name a model first, as in base = \"...\"");
    }
    if (!definition.arguments().isEmpty()) {
      throw source.error(token, "a function or a binary parameter cannot be a replacement");
    }
    if (Vocabulary.RESULTS.containsKey(name)) {
      throw source.error(token, name + " needs no 'replace': just define it");
    }
    Model model = original;
    source.at(
        token,
        () -> definition.kind() == Kind.PARAMETER ? model.parameter(name) : model.term(name));
  }

  /** Returns the replacements that must be made before a term of the base is read. */
  List<Definition> replacedWithin(String name, Collection<Definition> definitions) {
    List<Definition> replacements = definitions.stream().filter(Definition::replaces).toList();
    if (replacements.isEmpty()) {
      return replacements;
    }
    Set<Object> parts = new HashSet<>();
    walk(original(name)).forEach(part -> parts.add(identity(part)));
    return replacements.stream()
        .filter(each -> !each.name().text().equals(name))
        .filter(each -> parts.contains(identity(original(each.name().text()))))
        .toList();
  }

  private Expr original(String name) {
    return Objects.requireNonNull(originalTerms.get(name));
  }

  private static Object identity(Expr part) {
    return part.isParameter() ? part.name() : part;
  }

  Term term(Token name) {
    Term term = current.computeIfAbsent(name.text(), key -> describe(name));
    return term.bare() == null ? term : term.ownedByComponent(name);
  }

  private Term describe(Token name) {
    Expr expr = termsOf(variant.build()).get(name.text());
    if (expr == null) {
      throw source.error(
          name,
          "a term that this file replaces is not in the mixture equation of %s, which therefore no longer holds"
              .formatted(original));
    }
    Set<Expr> parts = walk(expr);
    Term term = Term.leaf(expr);
    term = parts.contains(Expr.T) ? term.with(Input.TEMPERATURE) : term;
    term = parts.contains(Expr.RHO) ? term.with(Input.DENSITY) : term;
    if (parts.stream().anyMatch(part -> MIXING.contains(part.operator()))) {
      return term.with(Input.COMPOSITION);
    }
    boolean isOwned =
        parts.stream()
            .anyMatch(part -> part.operator() == Operator.SYMBOL && !UNIVERSAL.contains(part));
    return isOwned ? term.ownedByComponent(name) : term;
  }

  void replace(Token name, Term replacement) {
    if (describe(name).uses(Input.COMPOSITION)) {
      replacement.requireSubscripts(source);
    }
    variant.replace(name.text(), replacement.expr());
    current.clear();
  }

  private static Set<Expr> walk(Expr whole) {
    Set<Expr> seen = new HashSet<>();
    Deque<Expr> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      Expr next = open.pop();
      if (seen.add(next)) {
        open.addAll(next.operands());
      }
    }
    return seen;
  }
}
