package org.isochor.plugin.hole;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;

import java.util.Objects;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.State;

/** One of the three models bound to a fluid, in the paper's variables t = T/Tc and v = V/Vc. */
final class Equation {
  private final BoundFluid bound;

  Equation(BoundFluid bound) {
    this.bound = bound;
  }

  /** Binds a hole model, named by its id, with a set, or as a saved file. */
  static Equation of(PropertyEngine engine, String reference, Fluid fluid) {
    ModelChoice choice = engine.model(reference);
    if (!HoleModels.IDS.contains(choice.model().id())) {
      throw new InvalidInputException(
          reference + " is not a hole model: choose one of " + String.join(", ", HoleModels.IDS));
    }
    return new Equation(engine.bind(choice, fluid));
  }

  BoundFluid bound() {
    return bound;
  }

  boolean isGas() {
    return bound.choice().model().id().equals(HoleModels.GAS);
  }

  double parameter(String name) {
    return Objects.requireNonNull(bound.parameters().get(name));
  }

  double temperature(double t) {
    return t * parameter("Tc");
  }

  double density(double v) {
    return parameter("pc") / (parameter("Zc") * bound.gasConstant() * parameter("Tc") * v);
  }

  double t(double temperature) {
    return temperature / parameter("Tc");
  }

  double v(double density) {
    return density(1) / density;
  }

  /** Returns the a with which a state has the compressibility factor z (Eq. 24). */
  double a(double t, double v, double z) {
    return z - parameter("Zc") / (t * v * v) * (3 / (8 * v * v) - 5.0 / 4);
  }

  /** Returns the a of a measured state. */
  double a(Pvt point) {
    return a(t(point.temperature()), v(point.density()), point.z());
  }

  /** Returns the model's own a. */
  double a(double t, double v) {
    return a(t, v, 1 + bound.derivative(Derivative.of(0, 1), temperature(t), density(v)));
  }

  /** Returns the model's a at the temperature and density of a measured state. */
  double modelA(Pvt point) {
    return a(t(point.temperature()), v(point.density()));
  }

  /** Returns the state at a density, whether or not it is stable. */
  State atDensity(double temperature, double density) {
    return bound.state(TEMPERATURE, temperature, DENSITY, density, Branch.HOMOGENEOUS);
  }

  State atPressure(double temperature, double pressure) {
    return bound.state(
        TEMPERATURE, temperature, PRESSURE, pressure, isGas() ? Branch.STABLE : Branch.LIQUID);
  }

  /** Returns whether a state lies in the stated range. */
  boolean holdsAt(Pvt point) {
    Range range = bound.range();
    return suits(point)
        && range.containsTemperature(point.temperature())
        && range.containsDensity(point.density())
        && range.containsPressure(point.pressure());
  }

  /** Returns whether a state is of the kind that this form of a describes, in range or not. */
  boolean suits(Pvt point) {
    boolean subcritical = t(point.temperature()) <= 1;
    return isGas() ? !subcritical && point.pressure() > 0 : subcritical && v(point.density()) < 1;
  }

  @Override
  public String toString() {
    return bound.choice().label();
  }
}
