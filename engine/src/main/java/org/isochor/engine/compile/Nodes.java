package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.graph.Atom;

/** Makes nodes, merging common subexpressions and reducing powers to cheap operations. */
final class Nodes {
  /** Beyond this a model would take the JIT compiler minutes. */
  private static final int MOST_NODES = 400_000;

  /** Powers down to this fraction come from square roots, which beat exp and ln. */
  private static final double FINEST_ROOT = 1.0 / 8;

  private final Map<List<Object>, Node> interned = new HashMap<>();
  private final List<Double> fractions = new ArrayList<>();
  private int count;

  Node constant(double value) {
    Node node = intern(List.of(Op.CONSTANT, value), Op.CONSTANT, List.of(), 0);
    node.value = value;
    return node;
  }

  Node parameter(String name) {
    Node node = intern(List.of(Op.PARAMETER, name), Op.PARAMETER, List.of(), 0);
    node.name = name;
    return node;
  }

  Node input(int level) {
    if (level >= Long.SIZE) {
      throw new InvalidInputException(
          "An equation can hold at most "
              + (Long.SIZE - 1 - Atom.DENSITY)
              + " roots, minima and integrals");
    }
    return intern(List.of(Op.INPUT, level), Op.INPUT, List.of(), 1L << level);
  }

  Node apply(Op op, Node... operands) {
    long levels = 0;
    boolean constant = true;
    double[] values = new double[3];
    for (int i = 0; i < operands.length; i++) {
      levels |= operands[i].levels;
      constant &= operands[i].op == Op.CONSTANT;
      values[i] = operands[i].value;
    }
    if (constant) {
      return constant(op.apply(values[0], values[1], values[2]));
    }
    List<Node> list = List.of(operands);
    return intern(List.of(op, list), op, list, levels);
  }

  Node add(Node a, Node b) {
    if (a.op == Op.NEGATE || b.op == Op.NEGATE) {
      return b.op == Op.NEGATE
          ? apply(Op.SUBTRACT, a, b.operands.get(0))
          : apply(Op.SUBTRACT, b, a.operands.get(0));
    }
    return a.id <= b.id ? apply(Op.ADD, a, b) : apply(Op.ADD, b, a);
  }

  Node multiply(Node a, Node b) {
    if (isUnit(a) || isUnit(b)) {
      Node other = isUnit(a) ? b : a;
      return (isUnit(a) ? a : b).value > 0 ? other : negate(other);
    }
    // Signs move outwards, where a subtraction absorbs them.
    if (a.op == Op.NEGATE || b.op == Op.NEGATE) {
      return negate(
          a.op == Op.NEGATE ? multiply(a.operands.get(0), b) : multiply(a, b.operands.get(0)));
    }
    return a.id <= b.id ? apply(Op.MULTIPLY, a, b) : apply(Op.MULTIPLY, b, a);
  }

  Node negate(Node a) {
    return a.op == Op.NEGATE ? a.operands.get(0) : apply(Op.NEGATE, a);
  }

  Node power(Node base, double exponent) {
    double whole = Math.floor(exponent);
    if (exponent != whole) {
      return multiply(power(base, whole), fractionalPower(base, exponent - whole));
    }
    if (exponent < 0) {
      return power(apply(Op.DIVIDE, constant(1), base), -exponent);
    }
    if (exponent <= 1 || !Double.isFinite(exponent)) {
      return exponent == 1 ? base : constant(exponent == 0 ? 1 : Double.NaN);
    }
    double leading = Math.scalb(1.0, Math.getExponent(exponent));
    if (leading == exponent) {
      Node half = power(base, exponent / 2);
      return multiply(half, half);
    }
    return multiply(power(base, leading), power(base, exponent - leading));
  }

  private Node fractionalPower(Node base, double fraction) {
    if (fraction % FINEST_ROOT != 0) {
      return apply(Op.EXP, multiply(constant(shared(fraction)), apply(Op.LN, base)));
    }
    Node result = constant(1);
    Node root = base;
    for (double rest = 2 * fraction; rest > 0; rest = 2 * (rest % 1)) {
      root = apply(Op.SQRT, root);
      result = rest >= 1 ? multiply(result, root) : result;
    }
    return result;
  }

  /** Lets x^2.3 and its derivative's x^1.3 share x^0.3, though their fractions round apart. */
  private double shared(double fraction) {
    for (double known : fractions) {
      if (Math.abs(known - fraction) < 2e-15) {
        return known;
      }
    }
    fractions.add(fraction);
    return fraction;
  }

  /** Returns a root or integral, with what does not depend on the unknown moved out of its loop. */
  Node loop(Op op, Node unknown, List<Node> results, Node lower, Node upper) {
    List<Node> roots = new ArrayList<>(results);
    roots.add(unknown);
    List<Node> body = Node.reachable(roots, node -> (node.levels & unknown.levels) != 0);
    Set<Node> outside = new LinkedHashSet<>(results);
    for (Node step : body) {
      outside.addAll(step.operands);
    }
    body.forEach(outside::remove);
    List<Node> operands = new ArrayList<>(List.of(lower, upper));
    operands.addAll(outside);
    // Loops run only in generated code, so never at the level of the parameters.
    long levels = 1L << Atom.TEMPERATURE;
    for (Node operand : operands) {
      levels |= operand.levels;
    }
    Node node = intern(List.of(op, results, unknown, lower, upper), op, operands, levels);
    node.body = body;
    node.results = results;
    return node;
  }

  private static boolean isUnit(Node node) {
    return node.op == Op.CONSTANT && Math.abs(node.value) == 1;
  }

  private Node intern(List<Object> key, Op op, List<Node> operands, long levels) {
    Node known = interned.get(key);
    if (known == null) {
      if (count == MOST_NODES) {
        throw new InvalidInputException(
            "The equation is too large: these derivatives need over " + MOST_NODES + " operations");
      }
      known = new Node(count++, op, operands, levels);
      interned.put(key, known);
    }
    return known;
  }
}
