package org.isochor.api.expr;

import java.util.Locale;
import java.util.StringJoiner;

/** Writes an expression as a formula. */
final class ExprText {
  /** Shared parts are written at each use, so the whole text could be exponentially long. */
  private static final int MAX_DEPTH = 8;

  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;

  private ExprText() {}

  static String of(Expr expression) {
    return write(expression, 0);
  }

  private static String write(Expr node, int depth) {
    if (isElided(node, depth)) {
      return "...";
    }
    return switch (node.operator()) {
      case CONSTANT -> number(node.value());
      case SYMBOL -> node.name().replaceFirst("#\\d+$", "");
      case ADD -> operand(node, 0, SUM, depth) + " + " + operand(node, 1, SUM, depth);
      case SUBTRACT -> operand(node, 0, SUM, depth) + " - " + operand(node, 1, PRODUCT, depth);
      case MULTIPLY -> operand(node, 0, PRODUCT, depth) + "*" + operand(node, 1, PRODUCT, depth);
      case DIVIDE -> operand(node, 0, PRODUCT, depth) + "/" + operand(node, 1, POWER, depth);
      case POWER -> operand(node, 0, ATOM, depth) + "^" + operand(node, 1, ATOM, depth);
      default -> call(node, depth);
    };
  }

  private static String call(Expr node, int depth) {
    StringJoiner text =
        new StringJoiner(", ", node.operator().name().toLowerCase(Locale.ROOT) + "(", ")");
    for (Expr argument : node.operands()) {
      text.add(write(argument, depth + 1));
    }
    return text.toString();
  }

  private static String operand(Expr parent, int index, int leastBinding, int depth) {
    Expr node = parent.operands().get(index);
    String text = write(node, depth + 1);
    return binding(node) >= leastBinding || isElided(node, depth + 1) ? text : "(" + text + ")";
  }

  private static boolean isElided(Expr node, int depth) {
    return depth >= MAX_DEPTH && !node.operands().isEmpty();
  }

  private static int binding(Expr node) {
    return switch (node.operator()) {
      case ADD, SUBTRACT -> SUM;
      case MULTIPLY, DIVIDE -> PRODUCT;
      case POWER -> POWER;
      default -> node.value() < 0 ? SUM : ATOM;
    };
  }

  private static String number(double value) {
    String text = Double.toString(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
