package org.isochor.engine.bind;

import java.util.Map;
import java.util.Optional;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.engine.solve.flash.PhaseDiagram;

/**
 * What a model was bound to, shared by the bound fluids that differ only in reference state.
 *
 * @param requested the fluid as it was asked for; a model made for one fluid uses its own constants
 */
record Binding(
    ModelChoice choice,
    Fluid requested,
    Optional<ParameterSet> set,
    Map<String, Double> parameters,
    PhaseDiagram diagram) {
  Binding with(PhaseDiagram other) {
    return new Binding(choice, requested, set, parameters, other);
  }
}
