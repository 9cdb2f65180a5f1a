package org.isochor.engine.graph;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A factor that is not multiplied out. Interned by its {@link Algebra}: identity is equality.
 *
 * <p>An atom may depend on component indices, which are small numbers; see {@link Indices}.
 */
public final class Atom {
  /** What an atom stands for. */
  public enum Kind {
    /** A number, or an array that is read through its elements. */
    VARIABLE,
    /** A bracket around its one argument. */
    GROUP,
    EXP,
    LN,
    EXPM1,
    /** The derivative of (exp(x) - 1)/x whose order is the constant second argument. */
    EXPREL,
    /** The integral of s^a/(1 + x s)^b over 0..1; ln(1 + x)/x if a is 0 and b is 1. */
    LOGREL,
    SIN,
    COS,
    ATAN,
    TANH,
    ERF,
    SELECT,
    /** Arguments: equation, lower bound, upper bound. */
    ROOT,
    /** Arguments: integrand, lower bound, upper bound. */
    INTEGRAL,
    /** An objective where its slope is zero. Arguments: objective, that place. */
    STATIONARY,
    /** One number of an array, at the subscripts. Arguments: the array, which of its members. */
    ELEMENT,
    /** Kronecker's delta of the two subscripts. */
    DELTA,
    /** Its argument, summed over the subscript. */
    SUM,
    /** The array that solves coupled equations; see {@link Systems}. */
    SYSTEM,
    /** The array that solves linear equations in a system's Jacobian; see {@link Systems}. */
    LINEAR;

    /** Returns whether an atom's subscript, if it has one, is an index of its own. */
    boolean bindsIndex() {
      return this == SUM || this == SYSTEM || this == LINEAR;
    }
  }

  final int id;
  private final Kind kind;
  private final String name;
  private final List<Sum> arguments;
  private final @Nullable Atom unknown;
  private final List<Integer> subscripts;
  private final Set<Atom> variables = new LinkedHashSet<>();
  private final int level;
  private final int indices;

  Atom(int id, String name, int level) {
    this.id = id;
    this.kind = Kind.VARIABLE;
    this.name = name;
    this.arguments = List.of();
    this.unknown = null;
    this.subscripts = List.of();
    this.level = level;
    this.indices = 0;
    variables.add(this);
  }

  Atom(int id, Kind kind, List<Sum> arguments, @Nullable Atom unknown, List<Integer> subscripts) {
    this.id = id;
    this.kind = kind;
    this.name = "";
    this.arguments = arguments;
    this.unknown = unknown;
    this.subscripts = subscripts;
    int free = 0;
    for (Sum argument : arguments) {
      for (Product product : argument.terms().keySet()) {
        for (int i = 0; i < product.size(); i++) {
          variables.addAll(product.atom(i).variables);
          free |= product.atom(i).indices;
        }
      }
    }
    for (int index : subscripts) {
      free = kind.bindsIndex() ? free & ~(1 << index) : free | 1 << index;
    }
    this.indices = free;
    variables.remove(unknown);
    int highest = subscripts.isEmpty() ? Stage.PARAMETERS : Stage.COMPONENTS;
    for (Atom variable : variables) {
      highest = Math.max(highest, variable.level);
    }
    this.level = highest;
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  public Sum argument(int index) {
    return arguments.get(index);
  }

  public List<Sum> arguments() {
    return arguments;
  }

  /** Returns the array of an element, or the system of linear equations. */
  public Atom source() {
    return argument(0).product().atom(0);
  }

  /** Returns which member of its array an element is. */
  public int member() {
    return (int) argument(1).constantTerm();
  }

  /** Returns the variable that a root, integral, stationary value or system binds. */
  public Atom unknown() {
    return Objects.requireNonNull(unknown);
  }

  @Nullable Atom unknownIfAny() {
    return unknown;
  }

  public List<Integer> subscripts() {
    return subscripts;
  }

  /** Returns the component indices on which it depends, one bit each. */
  public int indices() {
    return indices;
  }

  /** Returns the {@link Stage} of the fastest-changing variable in it; higher for an unknown. */
  public int level() {
    return level;
  }

  boolean dependsOn(Atom variable) {
    return variables.contains(variable);
  }

  /** Hashes by id so that compiled code, and so every bit of a result, is the same in each run. */
  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}
