package org.isochor.engine.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isochor.engine.formula.Token.Kind;

/** Parses the formulas of one statement by recursive descent. */
final class Parser {
  static final int MAX_NESTING = 64;

  private final Source source;
  private final Set<String> arrays;
  private final List<String> locals = new ArrayList<>();
  private final Set<String> references = new LinkedHashSet<>();
  private Cursor words;
  private int nesting;

  /** The arrays are the names that take a subscript even outside a sum. */
  Parser(Source source, Cursor words, Set<String> arrays) {
    this.source = source;
    this.words = words;
    this.arrays = arrays;
  }

  /** Makes a name an argument of the statement. */
  void declare(Token argument) {
    locals.add(argument.text());
  }

  /** Returns the names read so far, but for arguments and the variables of loops. */
  Set<String> references() {
    return references;
  }

  /** Parses a formula that must be all that is left. */
  Node whole() {
    Node formula = formula();
    words.finish();
    return formula;
  }

  Node formula() {
    return chain(Node.Kind.TERMS, "+", "-", () -> chain(Node.Kind.FACTORS, "*", "/", this::signed));
  }

  /** Parses {@code left = right} as their difference; one side alone is set equal to zero. */
  Node equation() {
    Node left = formula();
    Token equals = words.peek();
    if (!words.accept("=")) {
      return left;
    }
    Token minus = new Token(Kind.SIGN, "-", equals.offset(), false);
    return node(Node.Kind.TERMS, equals, left, node(Node.Kind.OPERAND, minus, formula()));
  }

  /** Parses {@code lower..upper}, the range of the given name. */
  Node range(Token name) {
    Node lower = formula();
    words.require(words.accept(".."), "expected .. and the upper end of the range, as in 0..1");
    return node(Node.Kind.VARIABLE, name, lower, formula());
  }

  private Node chain(Node.Kind kind, String sign, String inverse, Supplier<Node> operand) {
    Token first = words.peek();
    List<Node> parts = new ArrayList<>(List.of(operand.get()));
    while (words.peek().is(sign) || words.peek().is(inverse)) {
      parts.add(node(Node.Kind.OPERAND, words.next(), operand.get()));
    }
    return parts.size() == 1 ? parts.get(0) : new Node(kind, first, parts, nesting);
  }

  /** Every recursion passes through here. */
  private Node signed() {
    Token first = words.peek();
    if (++nesting > MAX_NESTING) {
      throw source.error(first, "this is nested more than " + MAX_NESTING + " deep");
    }
    Node node =
        words.accept("-")
            ? node(Node.Kind.NEGATION, first, signed())
            : words.accept("+") ? signed() : power();
    nesting--;
    return node;
  }

  private Node power() {
    Node base = atom();
    Token sign = words.peek();
    return words.accept("^") || words.accept("**")
        ? node(Node.Kind.POWER, sign, base, signed())
        : base;
  }

  private Node atom() {
    Token token = words.next();
    if (token.kind() == Kind.NUMBER) {
      if (Double.isInfinite(Double.parseDouble(token.text()))) {
        throw source.error(token, "this number is too large");
      }
      return node(Node.Kind.NUMBER, token);
    }
    if (token.kind() == Kind.NAME) {
      if (!locals.contains(token.text())) {
        references.add(token.text());
      }
      return subscripted(words.peek().is("(") ? call(token) : node(Node.Kind.NAME, token));
    }
    if (token.is("(")) {
      Node inner = formula();
      words.close(token);
      return inner;
    }
    throw source.error(
        token,
        token.kind() == Kind.BRACKET
            ? "square brackets are for a unit after a value; group with ( ), and write an array as"
                + " a table, with a | before each cell"
            : "expected a number, a name or (");
  }

  /** Version 1 has neither arrays nor local names, so each of its brackets stays a unit. */
  private Node subscripted(Node target) {
    Token bracket = words.peek();
    if (bracket.kind() != Kind.BRACKET
        || bracket.offset() != words.peek(-1).end()
        || (locals.isEmpty() && !arrays.contains(target.name()))) {
      return target;
    }
    Cursor outside = words;
    words = Cursor.inside(source, outside.next());
    List<Node> parts = new ArrayList<>(List.of(target));
    parts.addAll(list());
    words.finish();
    words = outside;
    return new Node(Node.Kind.SUBSCRIPT, target.token(), parts, nesting);
  }

  private Node call(Token name) {
    Token open = words.next();
    Node call =
        name.isWord("if")
            ? conditional()
            : Loops.FORMS.containsKey(name.text())
                ? loop(name)
                : new Node(Node.Kind.CALL, name, list(), nesting);
    words.close(open);
    return call;
  }

  private List<Node> list() {
    List<Node> items = new ArrayList<>();
    do {
      items.add(formula());
    } while (words.accept(","));
    return items;
  }

  private Node conditional() {
    String form = "write if(a < b, value, otherwise), with <, <=, > or >=";
    Node left = formula();
    words.require(Stream.of("<", "<=", ">", ">=").anyMatch(words.peek()::is), form);
    Token comparison = words.next();
    List<Node> parts = new ArrayList<>(List.of(left, formula()));
    while (parts.size() < 4) {
      words.require(words.accept(","), form);
      parts.add(formula());
    }
    return new Node(Node.Kind.IF, comparison, parts, nesting);
  }

  private Node loop(Token name) {
    String form = "write " + Loops.FORMS.get(name.text());
    int outerLocals = locals.size();
    List<Node> parts = new ArrayList<>();
    while (words.peek().kind() == Kind.NAME
        && (words.peek(1).is(",") || words.peek(1).isWord("in"))) {
      words.require(
          parts.size() < Loops.MAX_VARIABLES,
          "a sum has at most " + Loops.MAX_VARIABLES + " indices");
      Token variable = words.next();
      parts.add(words.acceptWord("in") ? range(variable) : node(Node.Kind.VARIABLE, variable));
      words.require(words.accept(","), form);
      declare(variable);
    }
    words.require(!parts.isEmpty(), form);
    if (name.isWord("derivative")) {
      // Its variable is no new name, but one that has a meaning outside.
      locals.subList(outerLocals, locals.size()).clear();
    }
    parts.add(name.isWord("root") ? equation() : formula());
    locals.subList(outerLocals, locals.size()).clear();
    return new Node(Node.Kind.LOOP, name, parts, nesting);
  }

  private Node node(Node.Kind kind, Token token, Node... parts) {
    return new Node(kind, token, List.of(parts), nesting);
  }
}
