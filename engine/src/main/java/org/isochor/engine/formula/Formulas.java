package org.isochor.engine.formula;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Model;

/** Reads and writes formulas. They become expressions, so they can do nothing but arithmetic. */
public final class Formulas {
  private Formulas() {}

  /** Reads a formula file. Its name, without folder or extension, gives the model's id. */
  public static Model model(String fileName, String text) {
    String id =
        fileName
            .replaceAll("(?s).*[/\\\\]|\\.[^.]*$", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return new FormulaFile(new Source(fileName, text), id.isEmpty() ? "formula" : id).build();
  }

  /** Reads one expression in the given variables and {@code pi}. */
  public static Expr expression(String text, Map<String, Expr> variables) {
    Map<String, Expr> known = new TreeMap<>(variables);
    known.putIfAbsent("pi", Expr.of(Math.PI));
    Parser.Scope scope =
        new Parser.Scope() {
          @Override
          public Collection<String> names() {
            return known.keySet();
          }

          @Override
          public Term resolve(Token name, int nesting) {
            return Term.leaf(Objects.requireNonNull(known.get(name.text())));
          }
        };
    Source source = new Source("The formula", text);
    List<Token> tokens = source.tokens();
    return new Parser(source, tokens, Source.endOf(tokens), scope, 0).parse().expr();
  }

  /** Writes an expression as text that {@link #expression} reads, given the same variables. */
  public static String write(Expr expr, Map<String, Expr> variables) {
    List<String> parts = expr.operands().stream().map(part -> write(part, variables)).toList();
    String text =
        switch (expr.operator()) {
          case CONSTANT -> expr.value() < 0 ? "(" + expr.value() + ")" : expr.toString();
          case SYMBOL -> variable(expr, variables);
          case ADD -> infix(parts, " + ");
          case SUBTRACT -> infix(parts, " - ");
          case MULTIPLY -> infix(parts, "*");
          case DIVIDE -> infix(parts, "/");
          case POWER -> infix(parts, "^");
          case IF_POSITIVE -> "if(%s > 0, %s, %s)".formatted(parts.toArray());
          case DERIVATIVE, ROOT, MINIMUM, INTEGRAL -> throw unwritable(expr);
          default -> expr.operator().name().toLowerCase(Locale.ROOT) + infix(parts, ", ");
        };
    if (text.length() > Source.LONGEST) {
      throw unwritable(expr);
    }
    return text;
  }

  private static String infix(List<String> parts, String sign) {
    return "(" + String.join(sign, parts) + ")";
  }

  private static String variable(Expr symbol, Map<String, Expr> variables) {
    return variables.entrySet().stream()
        .filter(entry -> entry.getValue().name().equals(symbol.name()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow(() -> unwritable(symbol));
  }

  private static InvalidInputException unwritable(Expr expr) {
    return new InvalidInputException(expr + " cannot be written as a formula");
  }
}
