package org.isochor.engine.data.heading;

import org.isochor.api.data.Quantity;
import org.isochor.api.thermo.Phase;
import org.jspecify.annotations.Nullable;

/**
 * A kind of value, and whose it is.
 *
 * @param side the liquid or the vapour at saturation; null for the row's own state
 */
public record Role(Kind kind, @Nullable Phase side) {
  public static Role of(Kind kind) {
    return new Role(kind, null);
  }

  public static Quantity saturatedDensity(Phase side) {
    return side == Phase.LIQUID
        ? Quantity.SATURATED_LIQUID_DENSITY
        : Quantity.SATURATED_VAPOUR_DENSITY;
  }

  public String key() {
    return side == null ? kind.key() : kind.key() + "_" + side.key();
  }
}
