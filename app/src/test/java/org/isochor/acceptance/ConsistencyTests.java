package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.api.thermo.Property.BULK_MODULUS;
import static org.isochor.api.thermo.Property.COMPRESSIBILITY;
import static org.isochor.api.thermo.Property.COMPRESSIBILITY_FACTOR;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.EXPANSIVITY;
import static org.isochor.api.thermo.Property.FUGACITY;
import static org.isochor.api.thermo.Property.FUGACITY_COEFFICIENT;
import static org.isochor.api.thermo.Property.GIBBS_ENERGY;
import static org.isochor.api.thermo.Property.HELMHOLTZ_ENERGY;
import static org.isochor.api.thermo.Property.INTERNAL_ENERGY;
import static org.isochor.api.thermo.Property.ISOBARIC_HEAT_CAPACITY;
import static org.isochor.api.thermo.Property.ISOCHORIC_HEAT_CAPACITY;
import static org.isochor.api.thermo.Property.JOULE_THOMSON_COEFFICIENT;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.RESIDUAL_ENTHALPY;
import static org.isochor.api.thermo.Property.RESIDUAL_ENTROPY;
import static org.isochor.api.thermo.Property.RESIDUAL_GIBBS_ENERGY;
import static org.isochor.api.thermo.Property.RESIDUAL_HELMHOLTZ_ENERGY;
import static org.isochor.api.thermo.Property.RESIDUAL_INTERNAL_ENERGY;
import static org.isochor.api.thermo.Property.RESIDUAL_ISOBARIC_HEAT_CAPACITY;
import static org.isochor.api.thermo.Property.RESIDUAL_ISOCHORIC_HEAT_CAPACITY;
import static org.isochor.api.thermo.Property.SPEED_OF_SOUND;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.api.thermo.Property.THERMAL_PRESSURE_COEFFICIENT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds every property to finite differences of the others, wherever the model has them. */
class ConsistencyTests {
  private static final double STEP = 2e-4;
  private static final double TOLERANCE = 1e-7;

  @TestFactory
  Stream<DynamicTest> everyPropertyAgreesWithFiniteDifferences() {
    return Subjects.each(
        Subjects.all(),
        fluid -> {
          for (double[] place : places(fluid)) {
            new Identities(fluid, place[0], place[1]).check();
          }
        });
  }

  static List<double[]> places(BoundFluid fluid) {
    if (Subjects.hasCriticalPoint(fluid)) {
      double t = fluid.criticalPoint().temperature();
      double rho = fluid.criticalPoint().density();
      Saturation saturation = fluid.saturationAtTemperature(0.8 * t);
      return List.of(
          new double[] {0.8 * t, 1.03 * saturation.liquidDensity()},
          new double[] {0.8 * t, 0.5 * saturation.vapourDensity()},
          new double[] {1.4 * t, 1.2 * rho});
    }
    Range range = fluid.range();
    double t = range.get(Bound.MIN_TEMPERATURE) * 1.1;
    double densest = Math.min(range.get(Bound.MAX_DENSITY), 0.3 * fluid.densityLimit(t));
    double rho =
        range.get(Bound.MIN_DENSITY) > 0
            ? 1.1 * range.get(Bound.MIN_DENSITY)
            : Math.min(0.5 * densest, 1e4);
    return List.of(new double[] {t, rho});
  }

  private static final class Identities {
    private final BoundFluid fluid;
    private final double t;
    private final double rho;
    private final State state;
    private final Set<Property> checked = EnumSet.of(TEMPERATURE, DENSITY);

    Identities(BoundFluid fluid, double t, double rho) {
      this.fluid = fluid;
      this.t = t;
      this.rho = rho;
      state = at(t, rho);
    }

    void check() {
      double r = fluid.gasConstant();
      double p = state.pressure();
      double z = p / (rho * r * t);
      agree(
          PRESSURE,
          () -> rho * rho * byDensity(s -> fluid.isothermalChange(HELMHOLTZ_ENERGY, state, s)));
      agree(COMPRESSIBILITY_FACTOR, () -> z);
      agree(BULK_MODULUS, () -> rho * byDensity(State::pressure));
      agree(COMPRESSIBILITY, () -> 1 / (rho * byDensity(State::pressure)));
      agree(THERMAL_PRESSURE_COEFFICIENT, () -> byTemperature(State::pressure));
      agree(EXPANSIVITY, () -> -along(PRESSURE, TEMPERATURE, DENSITY) / rho);
      agree(ENTROPY, () -> -byTemperature(s -> s.get(HELMHOLTZ_ENERGY)));
      agree(
          INTERNAL_ENERGY,
          () -> -t * t * byTemperature(s -> s.get(HELMHOLTZ_ENERGY) / s.temperature()));
      agree(ENTHALPY, () -> state.get(INTERNAL_ENERGY) + p / rho);
      agree(GIBBS_ENERGY, () -> byDensity(s -> s.density() * s.get(HELMHOLTZ_ENERGY)));
      agree(HELMHOLTZ_ENERGY, () -> state.get(GIBBS_ENERGY) - p / rho);
      agree(ISOCHORIC_HEAT_CAPACITY, () -> byTemperature(s -> s.get(INTERNAL_ENERGY)));
      agree(ISOBARIC_HEAT_CAPACITY, () -> along(PRESSURE, TEMPERATURE, ENTHALPY));
      agree(
          SPEED_OF_SOUND,
          () -> Math.sqrt(along(ENTROPY, DENSITY, PRESSURE) / fluid.fluid().molarMass()));
      agree(JOULE_THOMSON_COEFFICIENT, () -> along(ENTHALPY, PRESSURE, TEMPERATURE), t / p);
      agree(Property.VOLUME, () -> 1 / rho);
      agree(Property.ISENTROPIC_EXPONENT, () -> rho / p * along(ENTROPY, DENSITY, PRESSURE));
      agree(Property.GRUENEISEN_PARAMETER, () -> rho / t * along(ENTROPY, DENSITY, TEMPERATURE));
      agree(
          Property.FUNDAMENTAL_DERIVATIVE,
          () -> 1 + rho / state.get(SPEED_OF_SOUND) * along(ENTROPY, DENSITY, SPEED_OF_SOUND));
      checkResiduals(r, p, z);
      // Transport properties follow from no identity.
      for (Property property :
          EnumSet.complementOf(EnumSet.of(Property.VISCOSITY, Property.THERMAL_CONDUCTIVITY))) {
        assertEquals(checked.contains(property), state.find(property).isPresent(), property.key());
        assertEquals(
            checked.contains(property), state.whyAbsent(property).isEmpty(), property.key());
      }
    }

    private void checkResiduals(double r, double p, double z) {
      agree(
          RESIDUAL_HELMHOLTZ_ENERGY,
          () -> state.get(RESIDUAL_GIBBS_ENERGY) - r * t * (z - 1),
          r * t);
      agree(
          RESIDUAL_GIBBS_ENERGY,
          () -> byDensity(s -> s.density() * s.get(RESIDUAL_HELMHOLTZ_ENERGY)),
          r * t);
      agree(RESIDUAL_ENTROPY, () -> -byTemperature(s -> s.get(RESIDUAL_HELMHOLTZ_ENERGY)), r);
      agree(
          RESIDUAL_INTERNAL_ENERGY,
          () -> state.get(RESIDUAL_HELMHOLTZ_ENERGY) + t * state.get(RESIDUAL_ENTROPY),
          r * t);
      agree(RESIDUAL_ENTHALPY, () -> state.get(RESIDUAL_INTERNAL_ENERGY) + r * t * (z - 1), r * t);
      agree(
          RESIDUAL_ISOCHORIC_HEAT_CAPACITY,
          () -> byTemperature(s -> s.get(RESIDUAL_INTERNAL_ENERGY)),
          r);
      agree(
          RESIDUAL_ISOBARIC_HEAT_CAPACITY,
          () -> along(PRESSURE, TEMPERATURE, RESIDUAL_ENTHALPY),
          r);
      agree(
          FUGACITY,
          () -> byDensity(s -> s.get(FUGACITY)) * rho * r * t / byDensity(State::pressure));
      agree(
          FUGACITY_COEFFICIENT,
          () -> Math.exp(state.get(RESIDUAL_GIBBS_ENERGY) / (r * t)) * rho * r * t / p);
    }

    private void agree(Property property, DoubleSupplier expected) {
      agree(property, expected, 0);
    }

    /** The scale is for properties that pass through zero. */
    private void agree(Property property, DoubleSupplier expected, double scale) {
      if (state.find(property).isPresent()) {
        double value = state.get(property);
        assertClose(
            value + Math.copySign(scale, value),
            expected.getAsDouble() + Math.copySign(scale, value),
            TOLERANCE,
            property.key() + " of " + state);
        checked.add(property);
      }
    }

    /** Returns the derivative of one property by another, with a third held. */
    private double along(Property held, Property by, Property of) {
      double heldT = byTemperature(s -> s.get(held));
      double heldRho = byDensity(s -> s.get(held));
      return (byTemperature(s -> s.get(of)) * heldRho - byDensity(s -> s.get(of)) * heldT)
          / (byTemperature(s -> s.get(by)) * heldRho - byDensity(s -> s.get(by)) * heldT);
    }

    private double byTemperature(ToDoubleFunction<State> f) {
      return difference(x -> f.applyAsDouble(at(x, rho)), t);
    }

    private double byDensity(ToDoubleFunction<State> f) {
      return difference(x -> f.applyAsDouble(at(t, x)), rho);
    }

    private State at(double temperature, double density) {
      return fluid.state(TEMPERATURE, temperature, DENSITY, density, Branch.HOMOGENEOUS);
    }
  }

  static double difference(DoubleUnaryOperator f, double x) {
    double h = STEP * x;
    return (8 * (f.applyAsDouble(x + h) - f.applyAsDouble(x - h))
            - (f.applyAsDouble(x + 2 * h) - f.applyAsDouble(x - 2 * h)))
        / (12 * h);
  }
}
