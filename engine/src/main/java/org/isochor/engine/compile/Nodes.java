package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.graph.Indices;
import org.isochor.engine.graph.Stage;
import org.isochor.engine.numeric.Cancellation;

/** Makes nodes, merging common subexpressions and reducing powers to cheap operations. */
final class Nodes {
  /** Beyond this a model would take the JIT compiler minutes. */
  private static final int MAX_NODES = 400_000;

  /** Powers down to this fraction come from square roots, which beat exp and ln. */
  private static final double FINEST_ROOT = 1.0 / 8;

  private final Map<List<Object>, Node> interned = new HashMap<>();
  private final List<Double> fractions = new ArrayList<>();
  private int count;
  private int unknowns;

  Node constant(double value) {
    Node node = leaf(Op.CONSTANT, value, Stage.PARAMETERS, 0);
    node.value = value;
    return node;
  }

  Node parameter(String name) {
    Node node = leaf(Op.PARAMETER, name, Stage.PARAMETERS, 0);
    node.name = name;
    return node;
  }

  Node input(String name, int stage) {
    return leaf(Op.INPUT, name, stage, 0);
  }

  Node array(String name, int stage, int rank) {
    Node node = leaf(Op.ARRAY, name, stage, 0);
    node.name = name;
    node.subscripts = Indices.list((1 << rank) - 1);
    return node;
  }

  Node newUnknown() {
    if (unknowns == Long.SIZE) {
      throw new InvalidInputException(
          "An equation can hold at most " + Long.SIZE + " roots, minima and integrals");
    }
    long bit = 1L << unknowns++;
    return leaf(Op.UNKNOWN, bit, Stage.DENSITY, bit);
  }

  private Node leaf(Op op, Object identity, int stage, long unknown) {
    List<Object> key = List.of(op, identity);
    Node known = interned.get(key);
    return known != null ? known : create(key, op, List.of(), stage, unknown, 0);
  }

  /** Reads an array, or a value that depends on the indices 0, 1, ..., at other indices. */
  Node element(Node array, int member, List<Integer> subscripts) {
    if (array.op == Op.ELEMENT || array.op == Op.DELTA) {
      List<Integer> composed = array.subscripts.stream().map(subscripts::get).toList();
      return array.op == Op.DELTA
          ? delta(composed)
          : element(array.operands.get(0), array.member, composed);
    }
    Node node =
        indexed(Op.ELEMENT, List.of(array), List.of(member, subscripts), Indices.mask(subscripts));
    node.member = member;
    node.subscripts = subscripts;
    return node;
  }

  Node delta(List<Integer> subscripts) {
    Node node = indexed(Op.DELTA, List.of(), subscripts, Indices.mask(subscripts));
    node.subscripts = subscripts;
    return node;
  }

  Node sum(Node term, int index) {
    Node node = indexed(Op.SUM, List.of(term), index, term.indices & ~(1 << index));
    node.subscripts = List.of(index);
    return node;
  }

  /** Returns a step that can be kept as an array with exactly these indices. */
  Node stored(Node node, int indices) {
    return node.isStep() && node.op != Op.INPUT && node.indices == indices
        ? node
        : indexed(Op.COPY, List.of(node), indices, indices);
  }

  Node linear(List<Node> systemAndSides) {
    return indexed(Op.LINEAR, systemAndSides, 0, 0);
  }

  private Node indexed(Op op, List<Node> operands, Object detail, int indices) {
    return intern(List.of(op, operands, detail), op, operands, Stage.COMPONENTS, indices);
  }

  Node apply(Op op, Node... operands) {
    int indices = 0;
    boolean constant = true;
    double[] values = new double[3];
    for (int i = 0; i < operands.length; i++) {
      indices |= operands[i].indices;
      constant &= operands[i].op == Op.CONSTANT;
      values[i] = operands[i].value;
    }
    if (constant) {
      return constant(op.apply(values[0], values[1], values[2]));
    }
    List<Node> list = List.of(operands);
    return intern(List.of(op, list), op, list, Stage.PARAMETERS, indices);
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

  /** Returns a loop, with what does not depend on the unknown moved out of it. */
  Node loop(Op op, Node unknown, List<Node> results, List<Node> bounds) {
    List<Node> roots = new ArrayList<>(results);
    roots.add(unknown);
    List<Node> body = Node.reachable(roots, node -> (node.unknowns & unknown.unknowns) != 0);
    Set<Node> outside = new LinkedHashSet<>(results);
    for (Node step : body) {
      outside.addAll(step.operands);
    }
    body.forEach(outside::remove);
    List<Node> operands = new ArrayList<>(bounds);
    operands.addAll(outside);
    int indices = 0;
    for (List<Node> part : List.of(results, bounds)) {
      for (Node node : part) {
        indices |= op == Op.SYSTEM ? 0 : node.indices;
      }
    }
    // Loops run only in generated code, so never at the stage of the parameters.
    Node node =
        intern(List.of(op, results, unknown, bounds), op, operands, Stage.COMPONENTS, indices);
    node.body = body;
    node.results = results;
    return node;
  }

  private static boolean isUnit(Node node) {
    return node.op == Op.CONSTANT && Math.abs(node.value) == 1;
  }

  private Node intern(List<Object> key, Op op, List<Node> operands, int earliest, int indices) {
    Node known = interned.get(key);
    if (known != null) {
      return known;
    }
    int stage = earliest;
    long dependence = 0;
    for (Node operand : operands) {
      stage = Math.max(stage, operand.stage);
      dependence |= operand.unknowns;
    }
    return create(key, op, operands, stage, dependence, indices);
  }

  private Node create(
      List<Object> key, Op op, List<Node> operands, int stage, long dependence, int indices) {
    Cancellation.check();
    if (count == MAX_NODES) {
      throw new InvalidInputException(
          "The equation is too large: these derivatives need over " + MAX_NODES + " operations");
    }
    Node node = new Node(count++, op, operands, stage, dependence, indices);
    interned.put(key, node);
    return node;
  }
}
