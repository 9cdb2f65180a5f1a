package org.isochor.engine.data;

import org.isochor.api.thermo.Phase;
import org.jspecify.annotations.Nullable;

/**
 * A kind of value, and whose it is.
 *
 * @param side the liquid or the vapour at saturation; null for the row's own state
 */
record Role(Kind kind, @Nullable Phase side) {
  static Role of(Kind kind) {
    return new Role(kind, null);
  }

  String key() {
    return side == null ? kind.key() : kind.key() + "_" + side.key();
  }
}
