package org.isochor.engine.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isochor.engine.formula.Token.Kind;

/**
 * Parses a file's statements. No word is reserved but {@code param}: any other is a keyword only
 * where version 1 of the format allowed no name, as before a second name or a quotation.
 */
final class Statements {
  /** A statement such as {@code fluid = "water"}. */
  record Setting(Token name, Token text, Map<String, Node> clauses) {}

  /** One {@code name = value [unit]} of a pin. */
  record Quantity(Token name, Node value, Optional<Token> unit) {}

  /** A known result, at the state that two properties fix. */
  record Pin(Quantity result, Quantity first, Quantity second, Map<String, Node> clauses) {}

  static final List<String> SETTINGS = List.of("source", "fluid", "base", "limitation", "mixing");

  private static final List<String> KEYWORDS = List.of("unknown", "replace", "pin");
  private static final List<String> OF_PARAMETER =
      List.of("in", "positive", "fixed", "start", "reduced", "is");
  private static final String FORM = "expected 'name = formula' or 'param name = value'";

  final List<Definition> definitions = new ArrayList<>();
  final List<Setting> settings = new ArrayList<>();
  final List<Pin> pins = new ArrayList<>();
  final List<Table> tables = new ArrayList<>();
  final Token end;

  private final Source source;
  private final Set<String> arrays = new HashSet<>();

  Statements(Source source) {
    this.source = source;
    List<Token> tokens = source.tokens();
    end = Source.endOf(tokens);
    List<Cursor> statements = new ArrayList<>();
    for (int start = 0, i = 1; i <= tokens.size(); i++) {
      if (i == tokens.size() || startsStatement(tokens, i)) {
        List<Token> words = tokens.subList(start, i);
        if (words.get(0).kind() == Kind.ROW) {
          add(Table.read(source, words));
        } else {
          statements.add(new Cursor(source, words));
          if (words.size() > 1 && words.get(1).kind() == Kind.BRACKET) {
            arrays.add(words.get(0).text());
          }
        }
        start = i;
      }
    }
    statements.forEach(this::read);
  }

  /** Parses a cell of a table as the definition of a name. */
  Definition cell(Token cell, String name, Optional<Token> unit) {
    Parser parser = new Parser(source, Cursor.inside(source, cell), arrays);
    return new Definition(
        Definition.Kind.SHORTHAND,
        new Token(Kind.CELL, name, cell.offset(), false),
        false,
        List.of(),
        false,
        Optional.of(parser.whole()),
        unit,
        Map.of(),
        parser.references());
  }

  private void add(Table table) {
    tables.add(table);
    if (!table.holdsSets()) {
      table.columns().stream().skip(1).forEach(column -> arrays.add(column.name().text()));
    }
  }

  /** A line that starts no new statement goes on from the line above. */
  private boolean startsStatement(List<Token> tokens, int i) {
    Token before = tokens.get(i - 1);
    Token first = tokens.get(i);
    if (first.kind() == Kind.ROW || before.kind() == Kind.ROW) {
      return first.kind() != before.kind() || source.hasBlankLineBetween(before, first);
    }
    if (!first.startsLine() || before.is(":")) {
      return false;
    }
    Cursor words = new Cursor(source, tokens.subList(i, tokens.size()));
    if (first.isWord("param") || isKeyword(words)) {
      return true;
    }
    int after = words.peek(1).kind() == Kind.BRACKET ? 2 : 1;
    if (words.peek(1).is("(")) {
      after = 2;
      while (words.peek(after).kind() == Kind.NAME || words.peek(after).is(",")) {
        after++;
      }
      after += words.peek(after).is(")") ? 1 : 0;
    }
    return words.peek(after).is("=");
  }

  private static boolean isKeyword(Cursor words) {
    return KEYWORDS.stream().anyMatch(words.peek()::isWord)
        && words.peek(1).kind() == Kind.NAME
        && !words.peek(1).startsLine();
  }

  private void read(Cursor words) {
    Parser parser = new Parser(source, words, arrays);
    String keyword = isKeyword(words) ? words.next().text() : "";
    switch (keyword) {
      case "pin" -> pins.add(pin(words, parser));
      case "unknown" -> definitions.add(unknown(words, parser));
      default -> {
        boolean isParameter = words.acceptWord("param");
        if (words.peek(1).is("=") && words.peek(2).kind() == Kind.QUOTATION) {
          settings.add(setting(words, parser));
        } else {
          definitions.add(definition(words, parser, isParameter, keyword.equals("replace")));
        }
      }
    }
    words.finish();
  }

  private Setting setting(Cursor words, Parser parser) {
    words.require(
        SETTINGS.stream().anyMatch(words.peek()::isWord),
        "only these take a text in quotes: " + String.join(", ", SETTINGS));
    Token name = words.next();
    words.next();
    Token text = words.next();
    // Version 1 lets any statement end in a unit.
    words.accept(Kind.BRACKET);
    return new Setting(
        name, text, clauses(words, parser, name.isWord("source") ? List.of("doi") : List.of()));
  }

  private Definition definition(
      Cursor words, Parser parser, boolean isParameter, boolean replaces) {
    Token name = words.expect(Kind.NAME, FORM);
    boolean isSubscripted =
        words.peek().kind() == Kind.BRACKET && (!isParameter || words.peek().text().contains(","));
    List<Token> arguments =
        isSubscripted ? subscripts(words) : isParameter ? List.of() : arguments(words);
    arguments.forEach(parser::declare);
    Optional<Node> value = words.accept("=") ? Optional.of(parser.formula()) : Optional.empty();
    words.require(
        value.isPresent()
            || (isParameter && !words.peek(1).is("=") && words.peek().kind() != Kind.NUMBER),
        isParameter ? FORM + ", with any unit after the value" : FORM);
    Optional<Token> unit = words.accept(Kind.BRACKET);
    Definition.Kind kind =
        isParameter
            ? isSubscripted ? Definition.Kind.BINARY_PARAMETER : Definition.Kind.PARAMETER
            : arguments.isEmpty() ? Definition.Kind.SHORTHAND : Definition.Kind.FUNCTION;
    List<String> allowed = new ArrayList<>(isParameter ? OF_PARAMETER : List.of());
    if (name.isWord("rho_max")) {
      allowed.add("valid");
    }
    Map<String, Node> clauses = clauses(words, parser, allowed);
    return new Definition(
        kind, name, replaces, arguments, isSubscripted, value, unit, clauses, parser.references());
  }

  private Definition unknown(Cursor words, Parser parser) {
    String form =
        "write unknown y in lower..upper: left = right, or y[i] for one in each component";
    Token name = words.next();
    List<Token> index = words.peek().kind() == Kind.BRACKET ? subscripts(words) : List.of();
    index.forEach(parser::declare);
    Map<String, Node> clauses = clauses(words, parser, List.of("in", "start"));
    words.require(index.size() <= 1 && clauses.containsKey("in") && words.accept(":"), form);
    return new Definition(
        Definition.Kind.UNKNOWN,
        name,
        false,
        index,
        !index.isEmpty(),
        Optional.of(parser.equation()),
        Optional.empty(),
        clauses,
        parser.references());
  }

  private Pin pin(Cursor words, Parser parser) {
    String form = "write pin p = 1.2 [MPa] at T = 300 [K], rho = 500 for \"argon\", on one line";
    Quantity result = quantity(words, parser, form);
    words.require(words.acceptWord("at"), form);
    Quantity first = quantity(words, parser, form);
    words.require(words.accept(","), form);
    Quantity second = quantity(words, parser, form);
    return new Pin(result, first, second, clauses(words, parser, List.of("for", "set", "within")));
  }

  private static Quantity quantity(Cursor words, Parser parser, String form) {
    Token name = words.expect(Kind.NAME, form);
    words.require(words.accept("="), form);
    return new Quantity(name, parser.formula(), words.accept(Kind.BRACKET));
  }

  private List<Token> arguments(Cursor words) {
    Token open = words.peek();
    if (!words.accept("(")) {
      return List.of();
    }
    List<Token> names = names(words);
    words.close(open);
    return names;
  }

  private List<Token> subscripts(Cursor words) {
    Cursor inside = Cursor.inside(source, words.next());
    List<Token> names = names(inside);
    inside.require(
        inside.peek().kind() == Kind.END,
        "expected subscripts, as in [i,j]; a unit goes after the value");
    return names;
  }

  private List<Token> names(Cursor words) {
    List<Token> names = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    do {
      words.require(seen.add(words.peek().text()), "this name is listed twice");
      names.add(words.expect(Kind.NAME, "expected a name for the argument"));
    } while (words.accept(","));
    return names;
  }

  private Map<String, Node> clauses(Cursor words, Parser parser, List<String> allowed) {
    Map<String, Node> clauses = new HashMap<>();
    while (allowed.stream().anyMatch(words.peek()::isWord)) {
      words.require(!clauses.containsKey(words.peek().text()), "this is said twice");
      Token word = words.next();
      clauses.put(
          word.text(),
          switch (word.text()) {
            case "in" -> parser.range(word);
            case "start", "reduced", "valid", "within" -> parser.formula();
            case "positive", "fixed" -> text(word);
            default -> text(words.expect(Kind.QUOTATION, "expected a text in quotes"));
          });
    }
    if (!allowed.isEmpty() && words.peek().kind() == Kind.NAME && !words.peek().startsLine()) {
      throw source.error(
          words.peek(),
          "expected one of: "
              + String.join(", ", allowed)
              + "; or write * to multiply, or put a unit in brackets, as in [nm]");
    }
    return clauses;
  }

  private static Node text(Token token) {
    return new Node(Node.Kind.TEXT, token, List.of(), 0);
  }
}
