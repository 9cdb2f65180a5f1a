package org.isochor.engine.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.isochor.api.expr.Expr;

/** Lists what an expression needs a value for. */
public final class Symbols {
  /** How many operands a system has for each unknown. */
  static final int PARTS_OF_UNKNOWN = 5;

  private static final String PARAMETER = "parameter ";

  private final Map<Expr, Set<String>> known = new HashMap<>();

  private Symbols() {}

  /** Returns the names of the free symbols, but for the composition and binary parameters. */
  public static Set<String> in(Expr expression) {
    Set<String> names = new TreeSet<>();
    for (String key : new Symbols().free(expression)) {
      names.add(key.startsWith(PARAMETER) ? key.substring(PARAMETER.length()) : key);
    }
    return names;
  }

  /** Tells a parameter from an unknown of the same name. */
  static String key(Expr symbol) {
    return symbol.isParameter() ? PARAMETER + symbol.name() : symbol.name();
  }

  /** Returns whether a symbol is from {@link Expr#variable}, and so cannot name a parameter. */
  static boolean isVariable(Expr symbol) {
    return symbol.name().contains("#");
  }

  private Set<String> free(Expr expression) {
    Set<String> keys = known.get(expression);
    if (keys == null) {
      keys = new HashSet<>();
      Set<Expr> seen = new HashSet<>();
      Deque<Expr> open = new ArrayDeque<>(List.of(expression));
      while (!open.isEmpty()) {
        Expr next = open.pop();
        if (seen.add(next)) {
          open.addAll(visit(next, keys));
        }
      }
      known.put(expression, keys);
    }
    return keys;
  }

  /** Adds what a node's own scopes leave free, and returns its operands outside them. */
  private List<Expr> visit(Expr node, Set<String> keys) {
    List<Expr> operands = node.operands();
    List<Expr> outside = new ArrayList<>();
    switch (node.operator()) {
      case SYMBOL -> keys.add(key(node));
      case ROOT, MINIMUM, INTEGRAL -> {
        keys.addAll(without(operands.get(0), List.of(operands.get(1))));
        outside.addAll(operands.subList(2, 4));
      }
      case SUBSTITUTE -> {
        List<Expr> replaced = new ArrayList<>();
        for (int i = 1; i < operands.size(); i += 2) {
          replaced.add(Expr.parameter(operands.get(i).name()));
          outside.add(operands.get(i + 1));
        }
        keys.addAll(without(operands.get(0), replaced));
      }
      case SYSTEM -> {
        List<Expr> unknowns = new ArrayList<>();
        for (int i = 0; i + PARTS_OF_UNKNOWN <= operands.size(); i += PARTS_OF_UNKNOWN) {
          unknowns.add(operands.get(i));
          outside.addAll(operands.subList(i + 2, i + PARTS_OF_UNKNOWN));
        }
        for (int a = 0; a < unknowns.size(); a++) {
          keys.addAll(without(operands.get(a * PARTS_OF_UNKNOWN + 1), unknowns));
        }
      }
      case SUM, OF_COMPONENT -> outside.add(operands.get(0));
      case MOLE_FRACTION, OF_PAIR -> {}
      default -> {
        return operands;
      }
    }
    return outside;
  }

  private Set<String> without(Expr body, List<Expr> bound) {
    Set<String> keys = new HashSet<>(free(body));
    for (Expr symbol : bound) {
      keys.remove(symbol.name());
      keys.remove(key(symbol));
    }
    return keys;
  }
}
