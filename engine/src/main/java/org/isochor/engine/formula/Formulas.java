package org.isochor.engine.formula;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Provider;

/** Reads and writes formulas. They become expressions, so they can do nothing but arithmetic. */
public final class Formulas {
  /**
   * What a formula file holds.
   *
   * @param choice the model with its sets
   * @param ofUnnamedFluid the parameters that have the values of a fluid which it does not name
   */
  public record Formula(ModelChoice choice, List<String> ofUnnamedFluid) {
    /** Returns the model with a note of those parameters, which suit no other fluid. */
    public ModelChoice withNote(String fileName) {
      return ofUnnamedFluid.isEmpty()
          ? choice
          : choice.withNote(
              "%s names no fluid, so every fluid gets the same %s. If that is not meant, add a line such as fluid = \"water\"."
                  .formatted(fileName, String.join(", ", ofUnnamedFluid)));
    }
  }

  private Formulas() {}

  /** Reads a formula file. Its name, without folder or extension, gives the model's id. */
  public static Formula read(
      String fileName, String text, Provider provider, Installation installed) {
    String id =
        fileName
            .replaceAll("(?s).*[/\\\\]|\\.[^.]*$", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    FormulaFile file =
        new FormulaFile(new Source(fileName, text), id.isEmpty() ? "formula" : id, installed);
    return new Formula(file.build(provider), file.parametersOfUnnamedFluid());
  }

  /** Reads one expression in the given variables and {@code pi}. */
  public static Expr expression(String text, Map<String, Expr> variables) {
    Map<String, Expr> known = new TreeMap<>(variables);
    known.putIfAbsent("pi", Expr.of(Math.PI));
    Names names =
        new Names() {
          @Override
          public Set<String> values() {
            return known.keySet();
          }

          @Override
          public Term value(Token name, int nesting) {
            return Term.leaf(Objects.requireNonNull(known.get(name.text())));
          }
        };
    Source source = new Source("The formula", text);
    Node formula = new Parser(source, new Cursor(source, source.tokens()), Set.of()).whole();
    Term term = new Expander(source, names).expand(formula, Scope.top(0));
    if (term.uses(Term.Input.COMPOSITION)) {
      throw source.error(formula.token(), "there are no components here: give each sum a range");
    }
    return term.expr();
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
          case DERIVATIVE,
              ROOT,
              MINIMUM,
              INTEGRAL,
              SUBSTITUTE,
              SYSTEM,
              SOLUTION,
              SUM,
              MOLE_FRACTION,
              OF_COMPONENT,
              OF_PAIR ->
              throw unwritable(expr);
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
