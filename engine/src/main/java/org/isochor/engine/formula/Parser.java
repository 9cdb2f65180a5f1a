package org.isochor.engine.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;
import org.isochor.api.expr.Terms;
import org.isochor.engine.formula.Token.Kind;

/** Parses one expression by recursive descent. */
final class Parser {
  /** What papers mean by names that a formula file does not know. */
  private static final Map<String, String> CUSTOMARY =
      Map.of(
          "v",
          "1/rho",
          "V",
          "1/rho",
          "Vm",
          "1/rho",
          "Tr",
          "T/Tc",
          "tau",
          "Tc/T",
          "delta",
          "rho/rhoc",
          "kB",
          "R/N_A",
          "k_B",
          "R/N_A");

  private static final int DEEPEST_NESTING = 64;

  /** The compiler recurses over an expression, and each derivative deepens it. */
  private static final int LONGEST_CHAIN = 200;

  /** What the names in an expression stand for. */
  interface Scope {
    Collection<String> names();

    /** Returns the meaning of one of the names, met at some depth of nesting. */
    Term resolve(Token name, int nesting);
  }

  private final Source source;
  private final List<Token> tokens;
  private final Token end;
  private final Scope scope;
  private int position;
  private int nesting;

  Parser(Source source, List<Token> tokens, Token end, Scope scope, int nesting) {
    this.source = source;
    this.tokens = tokens;
    this.end = end;
    this.scope = scope;
    this.nesting = nesting;
  }

  Term parse() {
    Term term = sum();
    if (position < tokens.size()) {
      throw leftOver();
    }
    return term;
  }

  private Term sum() {
    Token first = peek();
    List<Term> parts = new ArrayList<>(List.of(product()));
    List<Expr> signed = new ArrayList<>(List.of(parts.get(0).expr()));
    while (peek().is("+") || peek().is("-")) {
      boolean minus = next().is("-");
      Term part = product();
      parts.add(part);
      signed.add(minus ? part.expr().negate() : part.expr());
    }
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(parts.size());
    return parts.size() == 1 ? parts.get(0) : combine(first, Terms.sum(signed), levels, parts);
  }

  private Term product() {
    Term left = signed();
    while (peek().is("*") || peek().is("/")) {
      Token sign = next();
      Term right = signed();
      Expr expr = sign.is("*") ? left.expr().times(right.expr()) : left.expr().over(right.expr());
      left = combine(sign, expr, 1, List.of(left, right));
    }
    return left;
  }

  /** Every recursion passes through here. */
  private Term signed() {
    Token first = peek();
    if (++nesting > DEEPEST_NESTING) {
      throw source.error(first, "this is nested more than " + DEEPEST_NESTING + " deep");
    }
    Term term = accept("-") ? negate(first, signed()) : accept("+") ? signed() : power();
    nesting--;
    return term;
  }

  private Term negate(Token sign, Term term) {
    // A negative base is allowed under a whole constant, so x^-2 must keep its exponent one.
    return term.expr().operator() == Operator.CONSTANT
        ? Term.leaf(Expr.of(-term.expr().value()))
        : combine(sign, term.expr().negate(), 1, List.of(term));
  }

  private Term power() {
    Term base = atom();
    Token sign = peek();
    if (!accept("^") && !accept("**")) {
      return base;
    }
    Term exponent = signed();
    return combine(sign, base.expr().pow(exponent.expr()), 1, List.of(base, exponent));
  }

  private Term atom() {
    Token token = next();
    if (token.kind() == Kind.NUMBER) {
      double value = Double.parseDouble(token.text());
      if (Double.isInfinite(value)) {
        throw source.error(token, "this number is too large");
      }
      return Term.leaf(Expr.of(value));
    }
    if (token.kind() == Kind.NAME) {
      return name(token);
    }
    if (token.is("(")) {
      Term inner = sum();
      close(token);
      return inner;
    }
    throw source.error(
        token,
        token.kind() == Kind.UNIT
            ? "square brackets are for a unit after a value; group with ( )"
            : "expected a number, a name or (");
  }

  private Term name(Token name) {
    boolean isFunction = name.text().equals("if") || Builtin.NAMES.contains(name.text());
    boolean isValue = scope.names().contains(name.text());
    if (peek().is("(") && (isFunction || !isValue)) {
      return name.text().equals("if") ? conditional(name) : call(name);
    }
    if (isValue) {
      return scope.resolve(name, nesting);
    }
    throw source.error(
        name,
        isFunction
            ? name.text() + " is a function: put its argument in ( )"
            : unknown(name.text()));
  }

  private String unknown(String name) {
    String meaning = scope.names().contains("rho") ? CUSTOMARY.get(name) : null;
    return meaning == null
        ? new UnknownNameException("name", name, scope.names()).getMessage()
        : "Unknown name '" + name + "'. Define it on a line of its own: " + name + " = " + meaning;
  }

  private Term call(Token name) {
    Builtin function;
    try {
      function = Builtin.named(name.text());
    } catch (InvalidInputException e) {
      throw source.error(name, e.getMessage());
    }
    Token open = next();
    List<Term> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (accept(","));
    close(open);
    if (arguments.size() != function.arity()) {
      String wanted = function.arity() == 1 ? "one argument" : "two arguments";
      throw source.error(name, name.text() + " takes " + wanted + ", not " + arguments.size());
    }
    Expr expr = function.definition().apply(arguments.stream().map(Term::expr).toList());
    return combine(name, expr, 3, arguments);
  }

  private Term conditional(Token name) {
    String form = "write if(a < b, value, otherwise), with <, <=, > or >=";
    Token open = next();
    Term left = sum();
    Token comparison = next();
    if (Stream.of("<", "<=", ">", ">=").noneMatch(comparison::is)) {
      throw source.error(comparison, form);
    }
    List<Term> parts = new ArrayList<>(List.of(left, sum()));
    while (parts.size() < 4) {
      if (!accept(",")) {
        throw source.error(peek(), form);
      }
      parts.add(sum());
    }
    close(open);
    Expr a = left.expr();
    Expr b = parts.get(1).expr();
    Expr then = parts.get(2).expr();
    Expr otherwise = parts.get(3).expr();
    Expr expr =
        switch (comparison.text()) {
          case ">" -> Expr.ifPositive(a.minus(b), then, otherwise);
          case "<" -> Expr.ifPositive(b.minus(a), then, otherwise);
          case "<=" -> Expr.ifPositive(a.minus(b), otherwise, then);
          default -> Expr.ifPositive(b.minus(a), otherwise, then);
        };
    return combine(name, expr, 2, parts);
  }

  private Term combine(Token at, Expr expr, int levels, List<Term> parts) {
    Term term = Term.of(expr, levels, parts);
    if (term.depth() > LONGEST_CHAIN) {
      throw source.error(
          at, "more than " + LONGEST_CHAIN + " operations are nested here, definitions included");
    }
    return term;
  }

  private void close(Token open) {
    if (!accept(")")) {
      throw peek().kind() == Kind.END ? source.error(open, "this ( is never closed") : leftOver();
    }
  }

  /** Explains a word that stands where an expression is complete. */
  private InvalidInputException leftOver() {
    Token token = peek();
    String problem;
    if (token.is(")")) {
      problem = "this ) has no ( to close";
    } else if (token.is(",")) {
      problem = "a comma only parts a function's arguments; write a decimal point in a number";
    } else if (token.is("=")) {
      problem = "a definition is one name, = and a formula, on a line of its own";
    } else if (token.kind() == Kind.SIGN && !token.is("(")) {
      problem = "a comparison can only be the first argument of if(a < b, value, otherwise)";
    } else if (token.kind() == Kind.UNIT) {
      problem = "a unit can only end a definition; group with ( )";
    } else if (token.startsLine()) {
      problem = "expected 'name = formula', or an operator to go on from the line above";
    } else {
      problem = "expected an operator: write * to multiply, or put a unit in brackets, as in [nm]";
    }
    return source.error(token, problem);
  }

  private boolean accept(String sign) {
    boolean found = peek().is(sign);
    position += found ? 1 : 0;
    return found;
  }

  private Token peek() {
    return position < tokens.size() ? tokens.get(position) : end;
  }

  private Token next() {
    Token token = peek();
    position++;
    return token;
  }
}
