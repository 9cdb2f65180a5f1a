package org.isochor.api.model;

import org.isochor.api.expr.Expr;

/**
 * A model's own equation for mixtures, written with the sums of {@link
 * org.isochor.api.expr.Component}.
 *
 * @param alphar the residual Helmholtz energy over RT, per mole
 * @param densityLimit the density at which it ends, in T and the composition
 * @since 1.1
 */
public record MixtureEnergy(Expr alphar, Expr densityLimit) {}
