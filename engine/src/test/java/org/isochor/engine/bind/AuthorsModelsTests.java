package org.isochor.engine.bind;

import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.isochor.api.error.AmbiguousStateException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.unit.Constants;
import org.junit.jupiter.api.Test;

/** Equations in the forms that authors write them, at the edges of what they allow. */
class AuthorsModelsTests {
  private static final Expr ONE = Expr.of(1);
  private static final Expr X = Expr.symbol("x");
  private static final Expr VAN_DER_WAALS =
      Expr.log1p(RHO.negate()).negate().minus(RHO.over(T).times(27.0 / 8));

  private final BoundFluid vanDerWaals = bind(VAN_DER_WAALS, ONE);

  @Test
  void highDerivativesInSiUnitsDoNotOverflow() {
    Model.Builder model = Model.builder("spheres");
    Expr sigma = model.parameter(Parameter.diameter().byDefault(3e-10));
    ModelChoice spheres =
        ModelChoice.of(
            model
                .alphar(Terms.carnahanStarling(Terms.packingFraction(sigma)))
                .densityLimit(Terms.closePackedDensity(sigma))
                .build());
    BoundFluid fluid = Binder.bind(spheres, Fluid.builder("test", 0.04).build());
    double volume = Math.PI / 6 * Constants.AVOGADRO * 27e-30;
    for (int n = 2; n <= 20; n++) {
      assertEquals(
          1,
          fluid.virial(n, 0, 300) / ((n * n + n - 2) * Math.pow(volume, n - 1)),
          1e-12,
          "order " + n);
    }
  }

  @Test
  void associationHasVirialsThoughItsRootStartsOnABound() {
    Expr unbonded = Expr.root(X.times(X.times(RHO).times(5).plus(1)).minus(1), X, Expr.of(0), ONE);
    BoundFluid fluid = bind(Expr.ln(unbonded).minus(unbonded.over(2)).plus(0.5), ONE);
    assertEquals(-2.5, fluid.virial(2, 0, 1), 1e-13);
  }

  @Test
  void integralsMayHaveStepsAndEndNearAPole() {
    Expr mayer =
        Expr.ifPositive(
            ONE.minus(X),
            Expr.of(-1),
            Expr.ifPositive(Expr.of(1.5).minus(X), Expr.expm1(ONE.over(T)), Expr.of(0)));
    BoundFluid well =
        bind(RHO.times(Expr.integral(mayer.times(X.pow(2)), X, Expr.of(0), Expr.of(5))), ONE);
    assertEquals((Math.expm1(1) * 2.375 - 1) / 3, well.virial(2, 0, 1), 1e-9);

    BoundFluid fromZ = bind(Terms.fromCompressibilityFactor(ONE.over(ONE.minus(RHO))), ONE);
    assertEquals(-Math.log(1e-4), fromZ.derivative(Derivative.of(0, 0), 1, 1 - 1e-4), 1e-10);
    assertEquals(1e-9, fromZ.derivative(Derivative.of(0, 0), 1, 1e-9), 1e-13);
  }

  @Test
  void aGenerousLimitDoesNotHideTheCriticalPoint() {
    Expr series = RHO.times(ONE.minus(Expr.of(4).over(T))).plus(RHO.pow(2).times(1.5));
    assertEquals(1, bind(series, Expr.of(1000)).criticalPoint().temperature(), 1e-12);
  }

  @Test
  void aMissingOrImpossibleLimitIsNamed() {
    BoundFluid endless =
        Binder.bind(
            ModelChoice.of(Model.builder("test").alphar(VAN_DER_WAALS).build()), Fluid.REDUCED);
    assertTrue(
        assertThrows(
                InvalidInputException.class, () -> endless.state(TEMPERATURE, 0.7, PRESSURE, 0.3))
            .getMessage()
            .contains("needs a density limit"));
    assertThrows(InvalidInputException.class, () -> bind(VAN_DER_WAALS, Expr.of(-1)));
    assertThrows(InvalidInputException.class, () -> bind(VAN_DER_WAALS, RHO));
  }

  @Test
  void theEdgesOfTheDiagramComeBack() {
    State critical = vanDerWaals.criticalPoint();
    assertTrue(
        vanDerWaals
            .state(TEMPERATURE, critical.temperature(), DENSITY, critical.density())
            .find(Property.ISOBARIC_HEAT_CAPACITY)
            .isEmpty());
    State spinodal = vanDerWaals.spinodals(0.8).liquid();
    assertEquals(
        spinodal.density(),
        vanDerWaals
            .state(TEMPERATURE, 0.8, PRESSURE, spinodal.pressure(), Branch.LIQUID)
            .density());
    State coldest =
        vanDerWaals.state(TEMPERATURE, vanDerWaals.lowestSaturationTemperature(), QUALITY, 0);
    assertEquals(
        coldest.temperature(),
        vanDerWaals.state(QUALITY, 0, ENTHALPY, coldest.get(ENTHALPY)).temperature(),
        1e-12);
    assertEquals(
        1,
        vanDerWaals.state(TEMPERATURE, 1.02, PRESSURE, 1e-300).get(Property.COMPRESSIBILITY_FACTOR),
        1e-14);
  }

  @Test
  void enthalpyFixesNoStateOfAnIdealGas() {
    BoundFluid ideal = bind(Expr.of(0), ONE);
    double enthalpy = ideal.state(TEMPERATURE, 2, DENSITY, 0.5).get(ENTHALPY);
    assertTrue(
        assertThrows(
                AmbiguousStateException.class,
                () -> ideal.state(TEMPERATURE, 2, ENTHALPY, enthalpy))
            .getMessage()
            .contains("whole line"));
  }

  private static BoundFluid bind(Expr alphar, Expr limit) {
    return Binder.bind(
        ModelChoice.of(Model.builder("test").alphar(alphar).densityLimit(limit).build()),
        Fluid.REDUCED);
  }
}
