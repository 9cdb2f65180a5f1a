package org.isochor.engine.transport;

import java.util.List;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.state.Solution;
import org.jspecify.annotations.Nullable;

/** The viscosity and thermal conductivity of a pure fluid's solutions. One thread only. */
public final class PureTransport {
  private final FluidTransport fluid;
  private @Nullable TransportPoint point;

  public PureTransport(FluidTransport fluid) {
    this.fluid = fluid;
  }

  /** Returns a property, or NaN if the model or this state has none. */
  public double value(Property property, Solution state) {
    return lack(property, state) == null ? at(state).value(property) : Double.NaN;
  }

  /** Says why {@link #value} is NaN. */
  public String whyAbsent(Property property, Solution state) {
    String reason = lack(property, state);
    return reason != null ? reason : at(state).whyUndefined(property);
  }

  public List<String> warnings(Property property, Solution state) {
    return lack(property, state) == null ? at(state).warnings(property) : List.of();
  }

  private @Nullable String lack(Property property, Solution state) {
    String lack = fluid.whyUnavailable(property);
    return lack == null && state.phase == Phase.TWO_PHASE
        ? "it is not defined in two phases; ask the saturated liquid or vapour"
        : lack;
  }

  private TransportPoint at(Solution state) {
    if (point == null) {
      point = new TransportPoint(fluid);
    }
    return point.moveTo(state.temperature, state.density);
  }
}
