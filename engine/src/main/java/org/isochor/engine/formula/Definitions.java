package org.isochor.engine.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Model;
import org.isochor.engine.formula.Definition.Kind;
import org.isochor.engine.formula.Term.Input;

/** The meaning of a file's names. Definitions stand in any order, and each is expanded once. */
final class Definitions implements Names {
  private final Source source;
  private final Base base;
  private final Columns columns;
  private final Expander expander;
  private final Parameters parameters;
  private final Unknowns unknowns;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Set<String> values = new TreeSet<>();
  private final Set<String> functions = new TreeSet<>();
  private final Set<String> used = new HashSet<>();

  /** By name, and then by the arguments of a function. */
  private final Map<String, Map<List<Object>, Term>> known = new HashMap<>();

  private Deque<String> open = new ArrayDeque<>();
  private boolean readsFluidConstants;

  Definitions(Source source, Statements statements, Base base, Model.Builder model) {
    this.source = source;
    this.base = base;
    columns = new Columns(source, statements);
    expander = new Expander(source, this);
    parameters = new Parameters(source, expander, base, model);
    unknowns = new Unknowns(source, expander, this);
    statements.definitions.forEach(this::declare);
    values.addAll(Vocabulary.given());
    values.addAll(base.names());
    values.removeIf(
        name -> functions.contains(name) || isBinary(name) || columns.heading(name).isPresent());
  }

  static InvalidInputException repeated(Source source, Token name, Token other) {
    boolean isLater = name.offset() > other.offset();
    return source.error(
        isLater ? name : other,
        name.text()
            + " is already defined on line "
            + source.line((isLater ? other : name).offset()));
  }

  private void declare(Definition definition) {
    Token token = definition.name();
    String name = token.text();
    if (Vocabulary.isGasConstant(definition)) {
      return;
    }
    Vocabulary.requireDefinable(source, definition);
    base.requireConsistent(definition);
    Optional<Token> earlier =
        Optional.ofNullable(definitions.putIfAbsent(name, definition))
            .map(Definition::name)
            .or(() -> columns.heading(name));
    if (earlier.isPresent()) {
      throw repeated(source, token, earlier.get());
    }
    (definition.kind() == Kind.FUNCTION ? functions : values).add(name);
  }

  /**
   * Expands all but the functions; parameters first, so the model lists them in the file's order.
   */
  void expandAll() {
    for (Kind kind : List.of(Kind.PARAMETER, Kind.BINARY_PARAMETER, Kind.SHORTHAND, Kind.UNKNOWN)) {
      all().stream().filter(each -> each.kind() == kind).forEach(each -> term(each, 0));
    }
    columns.cells().values().forEach(cell -> term(cell, 0));
  }

  Expander expander() {
    return expander;
  }

  Collection<Definition> all() {
    return definitions.values();
  }

  Optional<Definition> find(String name) {
    return Optional.ofNullable(definitions.getOrDefault(name, columns.cells().get(name)));
  }

  boolean readsFluidConstants() {
    return readsFluidConstants;
  }

  boolean isUsed(String name) {
    return used.contains(name);
  }

  /** Returns the names that a definition or a column reads. */
  Collection<String> references(String name) {
    return find(name)
        .<Collection<String>>map(Definition::references)
        .orElseGet(() -> columns.cellsOf(name).stream().map(cell -> cell.name().text()).toList());
  }

  @Override
  public Set<String> values() {
    return values;
  }

  @Override
  public Set<String> functions() {
    return functions;
  }

  @Override
  public Optional<Definition> function(String name) {
    return functions.contains(name) ? find(name) : Optional.empty();
  }

  @Override
  public Optional<Table.Rows> rows(Token index) {
    return columns.rows(index);
  }

  @Override
  public Term value(Token token, int nesting) {
    String name = token.text();
    Definition definition = definitions.get(name);
    // Inside its own definition a name keeps its earlier meaning, as in "param Tc = Tc".
    if (definition == null || name.equals(open.peekLast())) {
      if (base.offers(name, definition)) {
        base.replacedWithin(name, all()).forEach(each -> read(each, token, nesting));
        return base.term(token);
      }
      if (Vocabulary.given().contains(name)) {
        Term given = Vocabulary.term(token);
        readsFluidConstants |= given.bare() != null;
        return given;
      }
    }
    return read(Objects.requireNonNull(definition), token, nesting);
  }

  @Override
  public Term apply(Definition function, Token call, Scope arguments) {
    List<Object> key = new ArrayList<>();
    for (Token argument : function.arguments()) {
      Object value = Objects.requireNonNull(arguments.locals().get(argument.text()));
      key.add(value instanceof Term term ? term.isNumber() ? term.number() : term.expr() : value);
    }
    requireNoCircle(function.name().text(), call);
    used.add(function.name().text());
    return once(
        function,
        key,
        () -> inSi(function, StateArguments.expand(expander, function.formula(), arguments)));
  }

  @Override
  public Optional<Term> element(Node subscript, Scope scope) {
    String name = subscript.name();
    if (isBinary(name)) {
      List<Component> pair = expander.components(subscript, scope, 2);
      Expr value = pair.get(0).pair(pair.get(1), Expr.parameter(name));
      return Optional.of(Term.leaf(value).with(Input.COMPOSITION));
    }
    if (columns.heading(name).isEmpty()) {
      return Optional.empty();
    }
    if (subscript.parts().size() != 2
        || expander.argument(subscript.part(1), scope) instanceof Value.Index) {
      throw source.error(
          subscript.token(),
          name
              + " is a column of a table, so it takes one row number: sum over the name that heads the table, or over a range");
    }
    Definition cell =
        columns.cell(subscript.token(), expander.wholeNumber(subscript.part(1), scope));
    return Optional.of(read(cell, subscript.token(), expander.nestingAt(subscript, scope)));
  }

  @Override
  public Optional<String> advice(String name) {
    if (isBinary(name)) {
      return Optional.of(
          "%s belongs to a pair of components: write %1$s[i,j] inside sum(i, j, ...)"
              .formatted(name));
    }
    if (columns.heading(name).isPresent()) {
      return Optional.of("%s is a column of a table: pick a row, as in %1$s[1]".formatted(name));
    }
    return function(name)
        .map(function -> "write it as it is defined: " + function.heading())
        .or(() -> Vocabulary.advice(name, List.copyOf(open), definitions));
  }

  private boolean isBinary(String name) {
    return find(name)
        .map(each -> each.kind() == Kind.BINARY_PARAMETER)
        .orElseGet(() -> base.hasBinary(name));
  }

  private Term read(Definition definition, Token use, int nesting) {
    String name = definition.name().text();
    used.add(name);
    if (definition.kind() == Kind.UNKNOWN) {
      return unknowns.read(definition, use, nesting);
    }
    requireNoCircle(name, use);
    return term(definition, nesting);
  }

  private void requireNoCircle(String name, Token use) {
    if (open.contains(name)) {
      String circle =
          open.stream().dropWhile(each -> !each.equals(name)).collect(Collectors.joining(" -> "));
      throw source.error(
          use,
          "%s is defined by itself: %s -> %1$s. To solve such an equation, use root or unknown"
              .formatted(name, circle));
    }
  }

  /** Returns the value of anything but a function. */
  Term term(Definition definition, int nesting) {
    Scope scope = Scope.top(nesting);
    return switch (definition.kind()) {
      case UNKNOWN -> unknowns.read(definition, definition.name(), nesting);
      case SHORTHAND -> once(definition, List.of(), () -> shorthand(definition, scope));
      default -> once(definition, List.of(), () -> parameters.declare(definition, scope));
    };
  }

  private Term shorthand(Definition definition, Scope scope) {
    Term term = inSi(definition, expander.expand(definition.formula(), scope));
    Vocabulary.requireAllowedInputs(source, definition, term);
    if (definition.replaces()) {
      base.replace(definition.name(), term);
    }
    return term;
  }

  private Term inSi(Definition definition, Term term) {
    Units units = Vocabulary.units(source, definition);
    return source.at(definition.formula().token(), () -> units.convert(term));
  }

  private Term once(Definition definition, List<Object> arguments, Supplier<Term> expansion) {
    String name = definition.name().text();
    Term term = known.getOrDefault(name, Map.of()).get(arguments);
    if (term == null) {
      open.addLast(name);
      term = expansion.get();
      open.removeLast();
      known.computeIfAbsent(name, key -> new HashMap<>()).put(arguments, term);
    }
    return term;
  }

  /**
   * Expands equations in which some names depend on unknowns that are not yet solved. Those names
   * may be open outside, and mean something else there.
   */
  <T> T apart(Set<String> names, Supplier<T> expansion) {
    Deque<String> outside = open;
    open = new ArrayDeque<>(outside);
    open.removeAll(names);
    // An equation is no part of the definition that asked for its unknown.
    open.addLast("an equation");
    known.keySet().removeAll(names);
    T result = expansion.get();
    known.keySet().removeAll(names);
    open = outside;
    return result;
  }
}
