package org.isochor.engine.mixture.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;

/**
 * An energy, parted into the terms that are a function of tau times a function of delta, and the
 * rest. Immutable.
 */
public final class SplitEnergy {
  /** The energy that has no terms. */
  public static final SplitEnergy NONE = new SplitEnergy(List.of(), List.of());

  record Term(double coefficient, Factor tau, Factor delta) {}

  final List<Term> terms;
  private final List<Expr> rest;

  private SplitEnergy(List<Term> terms, List<Expr> rest) {
    this.terms = terms;
    this.rest = rest;
  }

  /** Takes an energy in T and rho, the constants that reduce those, and its other symbols. */
  public static SplitEnergy of(
      Expr energy, double temperature, double density, ToDoubleFunction<String> symbols) {
    SplitEnergy split = new SplitEnergy(new ArrayList<>(), new ArrayList<>());
    split.add(energy, new TermReader(temperature, density, symbols));
    return split;
  }

  private void add(Expr sum, TermReader reader) {
    if (sum.operator() == Operator.ADD) {
      sum.operands().forEach(operand -> add(operand, reader));
    } else {
      reader.read(sum).ifPresentOrElse(terms::add, () -> rest.add(sum));
    }
  }

  /** Returns what only the compiler can evaluate, such as the critical terms of water. */
  public List<Expr> rest() {
    return List.copyOf(rest);
  }
}
