package org.isochor.engine.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Coupled equations G(u) = 0, and their derivatives by the implicit function theorem.
 *
 * <p>The unknowns are the members of one array u. If each component has its own, the atom's
 * subscript is the index of the row. A system's arguments are the equations, then the lower bounds,
 * the upper bounds and the starts. Every derivative solves J y = r with the same Jacobian J: such a
 * linear atom's arguments are the system, then the right-hand sides.
 */
public final class Systems {
  /** How many arguments a system has for each member. */
  public static final int PARTS = 4;

  private final Algebra algebra;

  /** For each system, J times the array {@link #step}, with the row as index 0. */
  private final Map<Atom, List<Sum>> products = new HashMap<>();

  private @Nullable Atom step;

  Systems(Algebra algebra) {
    this.algebra = algebra;
  }

  /** Returns how many members the array of a system or of linear equations has. */
  public static int size(Atom array) {
    int arguments = array.arguments().size();
    return array.kind() == Atom.Kind.SYSTEM ? arguments / PARTS : arguments - 1;
  }

  /** Makes a system or linear atom, giving its row the index just above its free ones. */
  Atom array(Atom.Kind kind, List<Sum> arguments, @Nullable Atom unknown, List<Integer> row) {
    int free = 0;
    for (Sum argument : arguments) {
      free |= argument.indices() & ~Indices.mask(row);
    }
    if (kind == Atom.Kind.SYSTEM && free != 0) {
      throw new InvalidInputException(
          "Coupled equations cannot be solved inside a sum over components: give each component"
              + " its own unknowns, and solve for all of them together");
    }
    if (row.isEmpty()) {
      return algebra.atom(kind, arguments, unknown, row);
    }
    int own = Indices.above(free);
    List<Sum> renamed =
        arguments.stream().map(sum -> algebra.indices().rename(sum, row.get(0), own)).toList();
    return algebra.atom(kind, renamed, unknown, List.of(own));
  }

  /** Returns dG_a(0)/du_b(1) for each a, and within that for each b. */
  public List<Sum> jacobian(Atom system) {
    int size = size(system);
    List<Integer> column = system.subscripts().isEmpty() ? List.of() : List.of(1);
    Sum[] entries = new Sum[size * size];
    for (int b = 0; b < size; b++) {
      Differentiator byUnknown = Differentiator.byElement(algebra, system.unknown(), b, column);
      for (int a = 0; a < size; a++) {
        entries[a * size + b] = byUnknown.of(system.argument(a));
      }
    }
    return List.of(entries);
  }

  /** Returns the array of the derivatives of an array's members; null if all are zero. */
  @Nullable Atom derivative(Atom array, Differentiator differentiator) {
    boolean linear = array.kind() == Atom.Kind.LINEAR;
    Atom system = linear ? array.source() : array;
    boolean indexed = !array.subscripts().isEmpty();
    int row = Indices.above(array.indices() | differentiator.indices());
    Substitution solved =
        Substitution.of(algebra, linear ? step() : system.unknown(), Sum.of(array));
    List<Sum> arguments = new ArrayList<>(List.of(Sum.of(system)));
    boolean moves = false;
    for (int a = 0; a < size(array); a++) {
      Sum residual = linear ? jacobianTimesStep(system).get(a) : system.argument(a);
      residual = indexed ? algebra.indices().rename(residual, 0, row) : residual;
      Sum side = solved.in(differentiator.of(residual)).times(-1);
      if (linear) {
        Sum old = array.argument(a + 1);
        old = indexed ? algebra.indices().rename(old, array.subscripts().get(0), row) : old;
        side = side.plus(differentiator.of(old));
      }
      moves |= side.size() > 0;
      arguments.add(side);
    }
    return moves
        ? array(Atom.Kind.LINEAR, arguments, null, indexed ? List.of(row) : List.of())
        : null;
  }

  private List<Sum> jacobianTimesStep(Atom system) {
    List<Sum> known = products.get(system);
    if (known == null) {
      Differentiator along = Differentiator.along(algebra, system.unknown(), step());
      Substitution solved = Substitution.of(algebra, system.unknown(), Sum.of(system));
      known = new ArrayList<>();
      for (Sum equation : system.arguments().subList(0, size(system))) {
        known.add(solved.in(along.of(equation)));
      }
      products.put(system, known);
    }
    return known;
  }

  private Atom step() {
    if (step == null) {
      step = algebra.newUnknown("step");
    }
    return step;
  }
}
