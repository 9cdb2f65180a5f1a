package org.isochor.plugin.hole;

import static org.isochor.api.data.Quantity.ISOBARIC_HEAT_CAPACITY;
import static org.isochor.api.data.Quantity.ISOCHORIC_HEAT_CAPACITY;
import static org.isochor.api.data.Quantity.RESIDUAL_ENTROPY;
import static org.isochor.api.data.Quantity.RESIDUAL_INTERNAL_ENERGY;
import static org.isochor.api.data.Quantity.SPEED_OF_SOUND;

import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.unit.Constants;

/** The four properties of Eqs. 48 to 55. All but the bulk modulus are known up to a constant. */
enum IsothermProperty {
  ENTROPY("S", "J/(mol K)", Property.ENTROPY),
  ENTHALPY("H", "J/mol", Property.ENTHALPY),
  GIBBS_ENERGY("G", "J/mol", Property.GIBBS_ENERGY),
  BULK_MODULUS("K", "MPa", Property.BULK_MODULUS);

  private final String symbol;
  private final String unit;
  private final Property property;

  IsothermProperty(String symbol, String unit, Property property) {
    this.symbol = symbol;
    this.unit = unit;
    this.property = property;
  }

  String symbol() {
    return symbol;
  }

  String heading(String qualifier) {
    return symbol + qualifier + " (" + unit + ")";
  }

  /** Returns the model's value at a state, counted from another of the same isotherm. */
  double of(Equation equation, State from, State to) {
    return this == BULK_MODULUS
        ? to.get(property) / 1e6
        : equation.bound().isothermalChange(property, from, to);
  }

  /** Returns the same from the data; NaN if they do not hold what it takes. */
  double of(Fluid fluid, Pvt from, Pvt to) {
    return switch (this) {
      case ENTROPY ->
          value(to, RESIDUAL_ENTROPY)
              - value(from, RESIDUAL_ENTROPY)
              - Constants.GAS_CONSTANT * Math.log(to.density() / from.density());
      case ENTHALPY ->
          value(to, RESIDUAL_INTERNAL_ENERGY)
              - value(from, RESIDUAL_INTERNAL_ENERGY)
              + to.pressure() / to.density()
              - from.pressure() / from.density();
      case GIBBS_ENERGY ->
          ENTHALPY.of(fluid, from, to) - to.temperature() * ENTROPY.of(fluid, from, to);
      case BULK_MODULUS ->
          to.density()
              * fluid.molarMass()
              * Math.pow(value(to, SPEED_OF_SOUND), 2)
              * value(to, ISOCHORIC_HEAT_CAPACITY)
              / value(to, ISOBARIC_HEAT_CAPACITY)
              / 1e6;
    };
  }

  private static double value(Pvt point, Quantity quantity) {
    return point.source().has(quantity) ? point.source().get(quantity) : Double.NaN;
  }
}
