package org.isochor.api.model;

import java.util.Objects;
import org.isochor.api.expr.Expr;

/**
 * Where a blend that is treated as one substance really boils. A saturated state, or one between
 * the two pressures, carries a warning.
 *
 * @param bubblePressure in Pa, as an expression in T
 * @param dewPressure the same for the dew point
 * @since 1.1
 */
public record Glide(Expr bubblePressure, Expr dewPressure) {
  public Glide {
    Objects.requireNonNull(bubblePressure);
    Objects.requireNonNull(dewPressure);
  }
}
