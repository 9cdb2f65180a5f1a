package org.isochor.plugin.saft;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;

/** Takes a model's energy apart, to hold it to the values in other programs' tests. */
final class Contributions {
  static final PropertyEngine ENGINE = PropertyEngine.load();

  /** That of Clapeyron.jl's tests. */
  static final double TOLERANCE = 1e-6;

  private Contributions() {}

  /** Applies settings such as "kij=0.1,water.b=1.45e-5", in SI units. */
  static ModelChoice set(ModelChoice choice, String settings) {
    ModelChoice changed = choice;
    for (String setting : settings.split(",", -1)) {
      String[] parts = setting.split("=", -1);
      changed = changed.with(parts[0], Double.parseDouble(parts[1]));
    }
    return changed;
  }

  /** Returns a model that has only the named term of a mixture's energy. */
  static ModelChoice only(ModelChoice choice, String term) {
    Model model = choice.model();
    Model alone =
        model
            .variant("alone")
            .mixture(model.term(term), model.mixture().orElseThrow().densityLimit().orElseThrow())
            .build();
    return ModelChoice.of(alone, choice.provider(), choice::sets);
  }

  static double alphar(ModelChoice model, String mixture, double temperature, double density) {
    BoundMixture bound = ENGINE.bindMixture(model, ENGINE.mixture(mixture));
    return bound
            .state(Property.TEMPERATURE, temperature, Property.DENSITY, density, Branch.HOMOGENEOUS)
            .get(Property.RESIDUAL_HELMHOLTZ_ENERGY)
        / (bound.gasConstant() * temperature);
  }

  static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, TOLERANCE * Math.abs(expected));
  }
}
