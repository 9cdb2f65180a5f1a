package org.isochor.engine.formula;

import java.util.List;
import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.formula.Token.Kind;

/** A place among the words of one statement, subscript or cell. */
final class Cursor {
  private final Source source;
  private final List<Token> tokens;
  private final Token end;
  private int position;

  Cursor(Source source, List<Token> tokens) {
    this(source, tokens, Source.endOf(tokens));
  }

  private Cursor(Source source, List<Token> tokens, Token end) {
    this.source = source;
    this.tokens = tokens;
    this.end = end;
  }

  /** Reads the inside of a bracket or a cell. */
  static Cursor inside(Source source, Token outer) {
    return new Cursor(source, source.tokensIn(outer), Source.endOf(List.of(outer)));
  }

  Token peek() {
    return peek(0);
  }

  /** Returns the word some places ahead, or behind. */
  Token peek(int ahead) {
    int at = position + ahead;
    return at >= 0 && at < tokens.size() ? tokens.get(at) : end;
  }

  Token next() {
    Token token = peek();
    position++;
    return token;
  }

  boolean accept(String sign) {
    return advanceIf(peek().is(sign));
  }

  boolean acceptWord(String word) {
    return advanceIf(peek().isWord(word));
  }

  Optional<Token> accept(Kind kind) {
    return peek().kind() == kind ? Optional.of(next()) : Optional.empty();
  }

  Token expect(Kind kind, String problem) {
    require(peek().kind() == kind, problem);
    return next();
  }

  void require(boolean found, String problem) {
    if (!found) {
      throw source.error(peek(), problem);
    }
  }

  void close(Token open) {
    if (!accept(")")) {
      throw peek().kind() == Kind.END ? source.error(open, "this ( is never closed") : leftOver();
    }
  }

  void finish() {
    if (peek().kind() != Kind.END) {
      throw leftOver();
    }
  }

  private boolean advanceIf(boolean found) {
    position += found ? 1 : 0;
    return found;
  }

  /** Explains a word that stands where an expression is complete. */
  private InvalidInputException leftOver() {
    Token token = peek();
    String problem;
    if (token.is(")")) {
      problem = "this ) has no ( to close";
    } else if (token.is(",")) {
      problem = "a comma only parts a function's arguments; write a decimal point in a number";
    } else if (token.is("=") || token.is(":")) {
      problem = "a definition is one name, = and a formula, on a line of its own";
    } else if (token.is("..")) {
      problem = "a range follows a name and 'in', as in sum(k in 1..5, term)";
    } else if (token.kind() == Kind.SIGN && !token.is("(")) {
      problem = "a comparison can only be the first argument of if(a < b, value, otherwise)";
    } else if (token.kind() == Kind.BRACKET) {
      problem =
          "a unit can only end a definition; group with ( ). A subscript follows its name with no"
              + " space, as in sum(i, b[i])";
    } else if (token.startsLine()) {
      problem = "expected 'name = formula', or an operator to go on from the line above";
    } else {
      problem = "expected an operator: write * to multiply, or put a unit in brackets, as in [nm]";
    }
    return source.error(token, problem);
  }
}
