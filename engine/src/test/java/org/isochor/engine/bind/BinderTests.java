package org.isochor.engine.bind;

import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;

class BinderTests {
  private static final Fluid FLUID =
      Fluid.builder("test", 0.04).criticalTemperature(150).tripleTemperature(80).build();

  private static ModelChoice choice() {
    Model.Builder model = Model.builder("virial");
    Expr a = model.parameter(Parameter.of("a", "K").positive().startingAt(Expr.TC));
    Expr b = model.parameter(Parameter.of("b", "K").byDefault(a.times(2)));
    model.alphar(RHO.times(a.plus(b)).over(T)).range(Bound.MAX_TEMPERATURE, b.times(100));
    return ModelChoice.of(model.build());
  }

  @Test
  void anOverrideBeatsTheSetWhichBeatsTheDefault() {
    ModelChoice choice =
        choice()
            .withSet(
                ParameterSet.builder("mine", ParameterSet.Origin.PUBLISHED).value("a", 3).build());
    BoundFluid fluid = Binder.bind(choice, FLUID);
    assertEquals(Map.of("a", 3.0, "b", 6.0), fluid.parameters());
    assertEquals(Map.of("a", 4.0, "b", 8.0), fluid.with(Map.of("a", 4.0)).parameters());
    assertEquals(
        Map.of(Bound.MIN_TEMPERATURE, 80.0, Bound.MAX_TEMPERATURE, 600.0), fluid.range().bounds());
  }

  @Test
  void whatIsMissingOrOutOfBoundsIsNamed() {
    assertEquals(
        List.of("a", "b"),
        assertThrows(MissingParametersException.class, () -> Binder.bind(choice(), FLUID)).names());
    assertEquals(Map.of("a", 150.0, "b", 300.0), Binder.startingValues(choice(), FLUID));
    assertTrue(
        assertThrows(OutOfDomainException.class, () -> Binder.bind(choice().with("a", -1), FLUID))
            .getMessage()
            .contains("above 0"));
    assertTrue(failure(RHO.times(Expr.OMEGA)).contains("acentric factor"));
    assertTrue(failure(RHO.times(Expr.symbol("stray"))).contains("stray"));
  }

  @Test
  void anExtraLoopIsReportedAndTheOrdinaryBranchKept() {
    Expr well = Expr.exp(RHO.minus(0.85).pow(2).times(-400)).times(-3);
    Model model =
        Model.builder("two-loops")
            .alphar(Expr.log1p(RHO.negate()).negate().minus(RHO.over(T)).plus(well))
            .densityLimit(Expr.of(1))
            .build();
    BoundFluid fluid = Binder.bind(ModelChoice.of(model), Fluid.REDUCED);
    assertEquals(8.0 / 27, fluid.criticalPoint().temperature(), 1e-12);
    State liquid = fluid.state(Property.TEMPERATURE, 0.27, Property.PRESSURE, 0.05);
    assertTrue(
        liquid.density() < 0.7 && liquid.warnings().get(0).contains("extra loop"),
        liquid::toString);
    State dense = fluid.state(Property.TEMPERATURE, 0.27, Property.PRESSURE, 5);
    assertTrue(
        dense.density() > 0.85 && dense.warnings().get(0).contains("beyond an extra loop"),
        dense::toString);
  }

  private static String failure(Expr alphar) {
    ModelChoice choice = ModelChoice.of(Model.builder("faulty").alphar(alphar).build());
    return assertThrows(InvalidInputException.class, () -> Binder.bind(choice, FLUID)).getMessage();
  }
}
