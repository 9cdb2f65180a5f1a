package org.isochor.engine.graph;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A factor that is not multiplied out. Interned by its {@link Algebra}: identity is equality. */
public final class Atom {
  /** What an atom stands for. */
  public enum Kind {
    VARIABLE,
    /** A bracket around its one argument. */
    GROUP,
    EXP,
    LN,
    EXPM1,
    /** The derivative of (exp(x) - 1)/x whose order is the constant second argument. */
    EXPREL,
    SIN,
    COS,
    ATAN,
    TANH,
    SELECT,
    /** Arguments: equation, lower bound, upper bound. */
    ROOT,
    /** Arguments: integrand, lower bound, upper bound. */
    INTEGRAL,
    /** An objective where its slope is zero. Arguments: objective, that place. */
    STATIONARY
  }

  /** The level of what is fixed once the parameters are. */
  public static final int PARAMETERS = 0;

  /** The level of what is fixed along an isotherm. */
  public static final int TEMPERATURE = 1;

  /** The level of what changes with density. Unknowns of roots and integrals lie above it. */
  public static final int DENSITY = 2;

  final int id;
  private final Kind kind;
  private final String name;
  private final List<Sum> arguments;
  private final @Nullable Atom unknown;
  private final Set<Atom> variables = new LinkedHashSet<>();
  private final int level;

  Atom(int id, String name, int level) {
    this.id = id;
    this.kind = Kind.VARIABLE;
    this.name = name;
    this.arguments = List.of();
    this.unknown = null;
    this.level = level;
    variables.add(this);
  }

  Atom(int id, Kind kind, List<Sum> arguments, @Nullable Atom unknown) {
    this.id = id;
    this.kind = kind;
    this.name = "";
    this.arguments = arguments;
    this.unknown = unknown;
    for (Sum argument : arguments) {
      for (Product product : argument.terms().keySet()) {
        for (int i = 0; i < product.size(); i++) {
          variables.addAll(product.atom(i).variables);
        }
      }
    }
    variables.remove(unknown);
    int highest = PARAMETERS;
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

  List<Sum> arguments() {
    return arguments;
  }

  /** Returns the variable that a root, integral or stationary value binds. */
  public Atom unknown() {
    return Objects.requireNonNull(unknown);
  }

  @Nullable Atom unknownIfAny() {
    return unknown;
  }

  /** Returns the level of the fastest-changing variable in it. */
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
