package org.isochor.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A 0/0 form that the engine cannot clear must be named, and must not spoil ordinary states. */
class CancellationTests {
  private static final Expr X = Expr.RHO.times(4e-5);

  static Stream<BoundFluid> fluids() {
    Expr u = Expr.variable("u");
    Expr one = Expr.of(1);
    Expr root = Expr.root(u.times(X.times(u).plus(1)).minus(1), u, Expr.of(0), Expr.of(2));
    Expr a = Expr.T.over(170);
    Expr disguised = Expr.exp(a.plus(X)).times(Expr.exp(a.negate())).minus(1);
    return Stream.of(
            root.minus(1).over(X).plus(1),
            X.over(one.minus(root)).minus(1),
            X.over(disguised).minus(1))
        .map(
            alphar -> Model.builder("printed").alphar(alphar).densityLimit(Expr.of(25_000)).build())
        .map(model -> Subjects.ENGINE.bind(ModelChoice.of(model), Subjects.ENGINE.fluid("argon")));
  }

  @ParameterizedTest
  @MethodSource("fluids")
  void onlyADiluteStateWarns(BoundFluid fluid) {
    String dilute =
        fluid.state(Property.TEMPERATURE, 300, Property.DENSITY, 1e-3).warnings().toString();
    assertTrue(dilute.contains("cancellation") && dilute.contains("exprel"), dilute);
    assertEquals(
        List.of(), fluid.state(Property.TEMPERATURE, 300, Property.DENSITY, 1000).warnings());
  }

  @ParameterizedTest
  @MethodSource("fluids")
  void virialsAreRefusedWithTheCause(BoundFluid fluid) {
    String message =
        assertThrows(UnavailableException.class, () -> fluid.virial(2, 0, 300)).getMessage();
    assertTrue(message.contains("cancellation"), message);
  }

  @Test
  void noBundledModelIsSuspectedForAnyFluid() {
    for (BoundFluid fluid : Subjects.everyFluid()) {
      if (fluid.choice().model().limitations().isEmpty()) {
        double temperature =
            fluid.fluid().criticalTemperature().orElse(fluid.fluid().isReduced() ? 2 : 500);
        assertTrue(Double.isFinite(fluid.virial(2, 0, temperature)), fluid.toString());
      }
    }
  }
}
