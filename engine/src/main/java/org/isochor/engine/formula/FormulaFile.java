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
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.unit.Unit;
import org.isochor.engine.formula.Token.Kind;

/** Turns the definitions of a formula file, which may stand in any order, into a model. */
final class FormulaFile implements Parser.Scope {
  private static final Map<String, Expr> RESERVED =
      Map.of("T", Expr.T, "rho", Expr.RHO, "R", Expr.R, "N_A", Expr.N_A, "pi", Expr.of(Math.PI));

  /** A file may give these names a meaning of its own. */
  private static final Map<String, Expr> FLUID_CONSTANTS =
      Map.of(
          "Tc",
          Expr.TC,
          "pc",
          Expr.PC,
          "omega",
          Expr.OMEGA,
          "rhoc",
          Expr.RHO_C,
          "M",
          Expr.MOLAR_MASS);

  private static final Map<String, Bound> RANGE =
      Map.of(
          "T_min", Bound.MIN_TEMPERATURE,
          "T_max", Bound.MAX_TEMPERATURE,
          "rho_min", Bound.MIN_DENSITY,
          "p_max", Bound.MAX_PRESSURE);

  /** The names that say something of the model, with their units. */
  private static final Map<String, String> RESULTS =
      Map.of(
          "alphar", "1", "Z", "1", "rho_max", "mol/m3", "rho_min", "mol/m3", "T_min", "K", "T_max",
          "K", "p_max", "Pa");

  private final Source source;
  private final Model.Builder model;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Set<String> names = new TreeSet<>();
  private final Map<String, Term> terms = new HashMap<>();
  private final Deque<String> open = new ArrayDeque<>();
  private final Set<String> used = new HashSet<>();
  private final Token end;

  FormulaFile(Source source, String id) {
    this.source = source;
    model = Model.builder(id).description(source.heading());
    List<Definition> statements = Definition.split(source);
    statements.forEach(this::declare);
    end =
        statements.isEmpty()
            ? Source.endOf(List.of())
            : statements.get(statements.size() - 1).end();
    names.addAll(RESERVED.keySet());
    names.addAll(FLUID_CONSTANTS.keySet());
    names.addAll(definitions.keySet());
  }

  Model build() {
    // Parameters go first, so that the model lists them in the file's order.
    definitions.values().stream().filter(Definition::isParameter).forEach(each -> term(each, 0));
    definitions.values().forEach(each -> term(each, 0));
    definitions.values().forEach(this::refuseMisspeltResult);
    Term limit = terms.get("rho_max");
    model.alphar(alphar());
    if (limit == null) {
      throw source.error(
          end, "the file must define rho_max, the density at which the equation ends");
    }
    RANGE.forEach(
        (name, bound) ->
            Optional.ofNullable(terms.get(name))
                .ifPresent(side -> model.range(bound, side.expr())));
    return model.densityLimit(limit.expr()).build();
  }

  @Override
  public Collection<String> names() {
    return names;
  }

  @Override
  public Term resolve(Token token, int nesting) {
    String name = token.text();
    Definition definition = definitions.get(name);
    Expr given = RESERVED.getOrDefault(name, FLUID_CONSTANTS.get(name));
    // Inside its own definition a fluid constant is still the fluid's, as in "param Tc = Tc".
    if (definition == null || (given != null && name.equals(open.peekLast()))) {
      return Term.leaf(Objects.requireNonNull(given));
    }
    if (open.contains(name)) {
      String circle =
          open.stream().dropWhile(each -> !each.equals(name)).collect(Collectors.joining(" -> "));
      throw source.error(token, name + " is defined by itself: " + circle + " -> " + name);
    }
    used.add(name);
    return term(definition, nesting);
  }

  private void declare(Definition definition) {
    Token token = definition.name();
    String name = token.text();
    List<Token> value = definition.value();
    if (name.equals("source") && value.size() == 1 && value.get(0).kind() == Kind.QUOTATION) {
      model.cite(Citation.of(value.get(0).text()));
      return;
    }
    if (RESERVED.containsKey(name)) {
      throw source.error(
          token, name + " is already known and cannot be defined: choose another name");
    }
    Definition earlier = definitions.putIfAbsent(name, definition);
    if (earlier != null) {
      throw source.error(
          token, name + " is already defined on line " + source.line(earlier.name().offset()));
    }
  }

  private Term term(Definition definition, int nesting) {
    String name = definition.name().text();
    Term known = terms.get(name);
    if (known != null) {
      return known;
    }
    open.addLast(name);
    Term term = new Parser(source, definition.value(), definition.end(), this, nesting).parse();
    open.removeLast();
    boolean isConstant = definition.isParameter() || RANGE.containsKey(name);
    if (isConstant && (term.usesTemperature() || term.usesDensity())) {
      throw source.error(
          definition.name(),
          name
              + " cannot depend on T or rho"
              + (definition.isParameter() ? " while it is a param" : ""));
    }
    if (name.equals("rho_max") && term.usesDensity()) {
      throw source.error(definition.name(), "rho_max cannot depend on rho");
    }
    String unit = RESULTS.getOrDefault(name, "1");
    if (definition.unit().isPresent()) {
      Token stated = definition.unit().get();
      try {
        Unit from = Unit.parse(stated.text());
        Unit si = RESULTS.containsKey(name) ? Unit.parse(unit) : from.si();
        term = converted(term, from, si);
        unit = si.toString();
      } catch (InvalidInputException e) {
        throw source.error(stated, e.getMessage());
      }
    }
    if (definition.isParameter()) {
      term = Term.leaf(model.parameter(Parameter.of(name, unit).byDefault(term.expr())));
    }
    terms.put(name, term);
    return term;
  }

  private static Term converted(Term term, Unit from, Unit to) {
    if (term.expr().operator() == Operator.CONSTANT) {
      return Term.leaf(Expr.of(from.convert(term.expr().value(), to)));
    }
    double offset = from.convert(0, to);
    return Term.of(term.expr().times(from.convert(1, to) - offset).plus(offset), 2, List.of(term));
  }

  /** Without this, a range given as "Tmax" would be an unused definition, and silently lost. */
  private void refuseMisspeltResult(Definition definition) {
    String name = definition.name().text();
    if (used.contains(name) || RESULTS.containsKey(name)) {
      return;
    }
    for (String result : RESULTS.keySet()) {
      if (result.replace("_", "").equalsIgnoreCase(name.replace("_", ""))) {
        throw source.error(
            definition.name(), name + " is never used. Did you mean " + result + "?");
      }
    }
  }

  private Expr alphar() {
    Term alphar = terms.get("alphar");
    Term z = terms.get("Z");
    if (alphar != null && z != null) {
      throw source.error(
          Objects.requireNonNull(definitions.get("Z")).name(),
          "define alphar or Z, not both: each follows from the other");
    }
    if (z != null) {
      return Terms.fromCompressibilityFactor(z.expr());
    }
    if (alphar == null) {
      for (String pressure : List.of("p", "P")) {
        Definition given = definitions.get(pressure);
        if (given != null) {
          throw source.error(
              given.name(),
              "the file must define alphar or Z: add the line Z = " + pressure + "/(rho*R*T)");
        }
      }
      throw source.error(
          end, "the file must define alphar, the residual Helmholtz energy over RT, or else Z");
    }
    return alphar.expr();
  }
}
