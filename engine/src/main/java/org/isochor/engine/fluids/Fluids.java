package org.isochor.engine.fluids;

import java.util.List;
import org.isochor.api.model.Fluid;

public final class Fluids {
  private Fluids() {}

  public static List<Fluid> all() {
    throw new UnsupportedOperationException("not yet written");
  }

  public static Fluid find(String reference) {
    throw new UnsupportedOperationException("not yet written");
  }
}
