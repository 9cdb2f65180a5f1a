package org.isochor.engine.store;

import java.util.List;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSource;

/** The substances that a saved fit holds, so that their names mean them and no plugin's. */
record SavedFluids(List<Fluid> fluids) implements ParameterSource {
  static ModelChoice addTo(ModelChoice choice, List<Fluid> fluids) {
    return fluids.isEmpty() ? choice : choice.withSource(new SavedFluids(fluids));
  }

  @Override
  public ModelChoice applyTo(ModelChoice choice, List<Fluid> components) {
    return choice;
  }
}
