package org.isochor.api.model;

import java.util.Optional;
import org.isochor.api.expr.Expr;

/**
 * A model's own equation for mixtures, written with the sums of {@link
 * org.isochor.api.expr.Component}.
 *
 * @param alphar the residual Helmholtz energy over RT, per mole
 * @param densityLimit the density at which it ends, if it does, in T and the composition
 * @param rule how it mixes the components, in words; empty if the author has not said
 * @since 1.1
 */
public record MixtureEnergy(Expr alphar, Optional<Expr> densityLimit, String rule) {}
