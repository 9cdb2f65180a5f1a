package org.isochor.engine.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.isochor.api.model.MixtureEnergy;

/** The derivatives of a mixture's Helmholtz energy, as sums with an index for each axis. */
public final class MixtureHelmholtz {
  private final Algebra algebra;
  private final Partials partials;
  private final Sum densityLimit;
  private final Map<Object, Differentiator> differentiators = new HashMap<>();

  public MixtureHelmholtz(Algebra algebra, MixtureEnergy energy) {
    this.algebra = algebra;
    partials = new Partials(algebra, Lowering.ofMixture(algebra).energy(energy.alphar()));
    densityLimit =
        energy
            .densityLimit()
            .map(Lowering.ofMixture(algebra)::value)
            .orElse(Sum.of(Double.POSITIVE_INFINITY));
  }

  public Sum densityLimit() {
    return densityLimit;
  }

  /** Returns how many axes a derivative has; they are the indices 0, 1, ... of its sum. */
  public int rank(MixtureDerivative derivative) {
    return derivative.amounts() + derivative.of().parameter().map(algebra::rankOf).orElse(0);
  }

  public Sum derivative(MixtureDerivative derivative) {
    Sum result = partials.of(derivative.of().inverseTemperature(), derivative.of().density());
    // n Aij is homogeneous of degree 1 in n and V, and each derivative lowers that by one.
    int degree = 1;
    for (int n = 0; n < derivative.along(); n++) {
      Sum scaling = algebra.multiply(result, directionTotal()).times(degree--);
      result = differentiator("along", this::alongDirection).of(result).plus(scaling);
    }
    for (int k = 0; k < derivative.amounts(); k++) {
      int index = k;
      result = differentiator(k, () -> byAmount(index)).of(result).plus(result.times(degree--));
      result = algebra.indices().separate(result, (2 << k) - 1);
    }
    Optional<String> parameter = derivative.of().parameter();
    return parameter.isEmpty()
        ? result
        : byParameter(result, parameter.get(), derivative.amounts());
  }

  private Sum byParameter(Sum sum, String name, int firstAxis) {
    int rank = algebra.rankOf(name);
    List<Integer> axes = Indices.list(((1 << rank) - 1) << firstAxis);
    Sum result =
        differentiator(
                List.of(name, firstAxis),
                () ->
                    rank == 0
                        ? Differentiator.by(algebra, algebra.variable(name))
                        : Differentiator.byElement(algebra, algebra.array(name, rank), 0, axes))
            .of(sum);
    // A like pair has no binary parameter.
    return rank < 2
        ? result
        : result.plus(
            result.times(-1, algebra.indices().delta(firstAxis, firstAxis + 1).product()));
  }

  /** At constant volume, one more mole of k raises the density and dilutes every component. */
  private Differentiator byAmount(int k) {
    return inAmounts(1 << k, Sum.ONE, i -> algebra.indices().delta(i, k));
  }

  private Differentiator alongDirection() {
    return inAmounts(0, directionTotal(), algebra::direction);
  }

  private Sum directionTotal() {
    return algebra.indices().sum(algebra.direction(0), 0);
  }

  private Differentiator inAmounts(int indices, Sum total, IntFunction<Sum> added) {
    return new Differentiator(
        algebra,
        List.of(algebra.density(), algebra.composition()),
        indices,
        leaf -> {
          Sum growth = algebra.multiply(Sum.of(leaf), total);
          return leaf.kind() == Atom.Kind.VARIABLE
              ? growth
              : added.apply(leaf.subscripts().get(0)).plus(growth.times(-1));
        });
  }

  private Differentiator differentiator(Object key, Supplier<Differentiator> maker) {
    return differentiators.computeIfAbsent(key, unused -> maker.get());
  }
}
