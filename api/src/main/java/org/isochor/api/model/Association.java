package org.isochor.api.model;

import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;

/**
 * Wertheim's association, with the parameters that all its models share: {@code epsilon_AB}, {@code
 * donors} and {@code acceptors}, and for a pair {@code epsilon_AB_ij} and {@code no_combining}. A
 * model adds its own bonding volume V, in m3/mol, and the strength is V (exp(epsilon_AB/T) - 1).
 *
 * @since 1.1
 */
public final class Association {
  private final Expr epsilon;
  private final Expr donors;
  private final Expr acceptors;
  private final Expr pairEpsilon;
  private final Expr noCombining;

  /**
   * Declares the parameters in a model.
   *
   * @param volume is above zero where the fluid has been given a bonding volume
   */
  public Association(Model.Builder model, Expr volume) {
    epsilon =
        model.parameter(
            parameter("epsilon_AB", "K", "association energy over Boltzmann's constant")
                .byDefault(0));
    // A volume that was given without sites would otherwise be ignored.
    Expr oneSite = Expr.ifPositive(volume, Expr.of(1), Expr.of(0));
    donors =
        model.parameter(
            parameter("donors", "1", "sites that donate a hydrogen bond").byDefault(oneSite));
    acceptors =
        model.parameter(
            parameter("acceptors", "1", "sites that accept a hydrogen bond").byDefault(oneSite));
    pairEpsilon =
        model.binaryParameter(
            parameter("epsilon_AB_ij", "K", "the pair's association energy, if above 0"));
    noCombining =
        model.binaryParameter(
            parameter("no_combining", "1", "1 if the pair bonds only by a volume of its own")
                .between(0, 1));
  }

  /** Returns a parameter that cannot be negative, and that a fit leaves alone unless told. */
  public static Parameter parameter(String name, String unit, String description) {
    return Parameter.of(name, unit)
        .describedAs(description)
        .between(0, Double.POSITIVE_INFINITY)
        .fixed();
  }

  /** Returns the energy over RT of a pure fluid. */
  public Expr ofPureFluid(Expr bondingVolume) {
    return Terms.association(donors, acceptors, strength(bondingVolume, epsilon));
  }

  /** Returns that of a mixture, given the combining rule for two energies. */
  public Expr ofMixture(
      BinaryOperator<Expr> meanEnergy, BiFunction<Component, Component, Expr> bondingVolume) {
    return Terms.association(
        donors,
        acceptors,
        (i, j) ->
            strength(
                bondingVolume.apply(i, j),
                i.pairOr(j, pairEpsilon, meanEnergy.apply(i.of(epsilon), j.of(epsilon)))));
  }

  /** Returns a pair's own volume if it has one, or else the combined one unless that is off. */
  public Expr crossVolume(Component i, Component j, Expr binaryParameter, Expr combined) {
    return i.pairOr(
        j, binaryParameter, Expr.ifPositive(i.pair(j, noCombining), Expr.of(0), combined));
  }

  private static Expr strength(Expr bondingVolume, Expr energy) {
    return bondingVolume.times(Expr.expm1(energy.over(Expr.T)));
  }
}
