package org.isochor.plugin.baseline;

import org.isochor.api.PropertyEngine;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.isochor.api.unit.Constants;

/** Evaluates a mixture's equation as one phase. */
final class Energies {
  static final PropertyEngine ENGINE = PropertyEngine.load();

  private Energies() {}

  /** Gives the parameters in the list, such as "m,sigma", values for one component. */
  static ModelChoice with(ModelChoice choice, String fluid, String names, double... values) {
    ModelChoice changed = choice;
    int k = 0;
    for (String name : names.split(",", -1)) {
      changed = changed.with(fluid + "." + name, values[k++]);
    }
    return changed;
  }

  static MixtureState state(ModelChoice model, String mixture, double temperature, double density) {
    BoundMixture bound = ENGINE.bindMixture(model, ENGINE.mixture(mixture));
    return bound.state(
        Property.TEMPERATURE, temperature, Property.DENSITY, density, Branch.HOMOGENEOUS);
  }

  static double alphar(ModelChoice model, String mixture, double temperature, double density) {
    return state(model, mixture, temperature, density).get(Property.RESIDUAL_HELMHOLTZ_ENERGY)
        / (Constants.GAS_CONSTANT * temperature);
  }
}
