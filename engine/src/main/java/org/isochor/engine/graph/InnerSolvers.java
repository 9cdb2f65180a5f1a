package org.isochor.engine.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;

/** Makes the atoms that iterate on an unknown, and refuses those that would take too long. */
final class InnerSolvers {
  /** Each level multiplies the time by 10 to 40, and a root's the size of its derivatives too. */
  private static final int MAX_NESTING = 4;

  private static final int MAX_NESTED_ROOTS = 3;

  /** The Jacobian is dense, and is written out entry by entry. */
  private static final int MAX_UNKNOWNS = 64;

  /** How deep loops, and roots among them, lie inside one another. */
  private record Nesting(int loops, int roots) {
    static final Nesting NONE = new Nesting(0, 0);

    Nesting max(Nesting other) {
      return new Nesting(Math.max(loops, other.loops), Math.max(roots, other.roots));
    }
  }

  private final Algebra algebra;
  private final Map<Expr, Atom> unknowns = new HashMap<>();
  private final Map<Atom, Nesting> nestings = new HashMap<>();

  InnerSolvers(Algebra algebra) {
    this.algebra = algebra;
  }

  /** Gives the same unknown in every scope, so that a root read in several is solved once. */
  Atom unknownOf(Expr solver) {
    return unknowns.computeIfAbsent(solver, key -> algebra.newUnknown("unknown"));
  }

  Sum integral(Sum integrand, Atom variable, Sum lower, Sum upper) {
    requireShallow(List.of(integrand), variable, 0);
    return algebra.integral(integrand, variable, lower, upper);
  }

  Sum root(Sum body, Atom unknown, Sum lower, Sum upper, boolean minimum) {
    requireShallow(List.of(body), unknown, 1);
    Sum equation =
        new CommonDensity(algebra)
            .dividedOut(minimum ? Differentiator.by(algebra, unknown).of(body) : body);
    Sum root = Sum.of(algebra.atom(Atom.Kind.ROOT, List.of(equation, lower, upper), unknown));
    return minimum
        ? Sum.of(algebra.atom(Atom.Kind.STATIONARY, List.of(body, root), unknown))
        : root;
  }

  Sum system(List<Sum> arguments, Atom unknown, List<Integer> row) {
    int size = arguments.size() / Systems.PARTS;
    if (size > MAX_UNKNOWNS) {
      throw new InvalidInputException(
          "At most " + MAX_UNKNOWNS + " unknowns can be solved together, not " + size);
    }
    requireShallow(arguments, unknown, 1);
    List<Sum> divided = new ArrayList<>(arguments);
    divided.subList(0, size).replaceAll(new CommonDensity(algebra)::dividedOut);
    return Sum.of(algebra.systems().array(Atom.Kind.SYSTEM, divided, unknown, row));
  }

  private void requireShallow(List<Sum> body, Atom unknown, int roots) {
    Nesting inside = deepest(body, unknown, new HashSet<>());
    Nesting own = new Nesting(inside.loops() + 1, inside.roots() + roots);
    if (own.roots() > MAX_NESTED_ROOTS) {
      throw new InvalidInputException(
          "Roots and minima can be nested at most "
              + MAX_NESTED_ROOTS
              + " deep: solve for the unknowns together instead, with roots");
    }
    if (own.loops() > MAX_NESTING) {
      throw new InvalidInputException(
          "Integrals, roots and minima can be nested at most " + MAX_NESTING + " deep");
    }
    nestings.put(unknown, own);
  }

  /** Only what depends on the unknown is repeated by its loop. */
  private Nesting deepest(List<Sum> sums, Atom unknown, Set<Atom> seen) {
    Nesting deepest = Nesting.NONE;
    for (Sum sum : sums) {
      for (Atom atom : sum.atoms()) {
        if (atom.dependsOn(unknown) && seen.add(atom)) {
          deepest =
              deepest
                  .max(nestings.getOrDefault(atom.unknownIfAny(), Nesting.NONE))
                  .max(deepest(atom.arguments(), unknown, seen));
        }
      }
    }
    return deepest;
  }
}
