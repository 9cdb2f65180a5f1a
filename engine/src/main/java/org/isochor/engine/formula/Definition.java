package org.isochor.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isochor.engine.formula.Token.Kind;

/**
 * One statement of a formula file: {@code [param] name = value [unit]}.
 *
 * @param name the name that it defines
 * @param isParameter whether it starts with {@code param}
 * @param value the words after the equals sign, without the unit
 * @param end the place after them
 * @param unit the unit of the value, if one is given
 */
record Definition(
    Token name, boolean isParameter, List<Token> value, Token end, Optional<Token> unit) {

  /** Splits a file into statements. A line that starts no new one goes on from the line above. */
  static List<Definition> split(Source source) {
    List<Token> tokens = source.tokens();
    List<Definition> definitions = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= tokens.size(); i++) {
      if (i == tokens.size() || startsStatement(tokens, i)) {
        definitions.add(of(source, tokens.subList(start, i)));
        start = i;
      }
    }
    return definitions;
  }

  private static boolean startsStatement(List<Token> tokens, int i) {
    return tokens.get(i).startsLine()
        && (isParam(tokens.get(i)) || (i + 1 < tokens.size() && tokens.get(i + 1).is("=")));
  }

  private static boolean isParam(Token token) {
    return token.kind() == Kind.NAME && token.text().equals("param");
  }

  private static Definition of(Source source, List<Token> words) {
    int at = isParam(words.get(0)) ? 1 : 0;
    String form = "expected 'name = formula' or 'param name = value'";
    Token name = at < words.size() ? words.get(at) : Source.endOf(words);
    if (name.kind() != Kind.NAME) {
      throw source.error(name, form);
    }
    Token equals = at + 1 < words.size() ? words.get(at + 1) : Source.endOf(words);
    if (!equals.is("=")) {
      throw source.error(equals, form);
    }
    Token last = words.get(words.size() - 1);
    Token before = words.get(words.size() - 2);
    boolean followsValue = before.kind() != Kind.SIGN || before.is(")");
    Optional<Token> unit =
        Optional.of(last).filter(word -> word.kind() == Kind.UNIT && followsValue);
    int stop = words.size() - (unit.isPresent() ? 1 : 0);
    return new Definition(
        name, at == 1, words.subList(at + 2, stop), Source.endOf(words.subList(0, stop)), unit);
  }
}
