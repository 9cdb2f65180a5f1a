package org.isochor.engine.bind;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.isochor.engine.solve.saturation.Coexistence;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Messages;

/** The engine's {@link Saturation}. */
final class SaturatedPhases implements Saturation {
  private final BoundModel owner;
  private final Coexistence state;

  /** Takes over the state. */
  SaturatedPhases(BoundModel owner, Coexistence state) {
    this.owner = owner;
    this.state = state;
  }

  @Override
  public double temperature() {
    return state.temperature;
  }

  @Override
  public double pressure() {
    return state.pressure;
  }

  @Override
  public double liquidDensity() {
    return state.liquid;
  }

  @Override
  public double vapourDensity() {
    return state.vapour;
  }

  @Override
  public double enthalpyOfVaporisation() {
    return owner.isothermalChange(Property.ENTHALPY, liquid(), vapour());
  }

  @Override
  public State liquid() {
    return new SolvedState(owner, new Solution().saturated(state, 0));
  }

  @Override
  public State vapour() {
    return new SolvedState(owner, new Solution().saturated(state, 1));
  }

  @Override
  public List<String> warnings() {
    Set<String> both = new LinkedHashSet<>(liquid().warnings());
    both.addAll(vapour().warnings());
    return List.copyOf(both);
  }

  @Override
  public String toString() {
    Messages messages = owner.equation.messages;
    return "saturation at "
        + messages.given(Property.TEMPERATURE, temperature())
        + ", "
        + messages.given(Property.PRESSURE, pressure());
  }
}
