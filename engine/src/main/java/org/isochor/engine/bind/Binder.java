package org.isochor.engine.bind;

import java.util.Map;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;

public final class Binder {
  private Binder() {}

  public static BoundFluid bind(ModelChoice choice, Fluid fluid) {
    throw new UnsupportedOperationException("not yet written");
  }

  public static Map<String, Double> startingValues(ModelChoice choice, Fluid fluid) {
    throw new UnsupportedOperationException("not yet written");
  }
}
