package org.isochor.api.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.expr.Expr;
import org.junit.jupiter.api.Test;

class ModelTests {

  @Test
  void refusesBadDeclarations() {
    for (String id : List.of("", "Upper", "-lead", "a:b", "a b")) {
      assertThrows(InvalidInputException.class, () -> Model.builder(id), id);
    }
    Model.Builder model = Model.builder("m");
    model.parameter(Parameter.of("a", "1"));
    assertThrows(InvalidInputException.class, () -> model.parameter(Parameter.of("a", "K")));
    assertThrows(OutOfDomainException.class, () -> model.gasConstant(0));
    assertThrows(OutOfDomainException.class, () -> model.gasConstant(Double.NaN));
    assertThrows(NullPointerException.class, () -> model.densityLimit(null));
    assertTrue(
        assertThrows(InvalidInputException.class, model::build).getMessage().contains("alphar"));
  }

  @Test
  void aBuiltModelIsCutOffFromItsBuilder() {
    Model.Builder builder = Model.builder("m").alphar(Expr.RHO);
    Model model = builder.build();
    builder.parameter(Parameter.of("a", "1"));
    builder
        .range(Bound.MAX_DENSITY, Expr.of(1))
        .limitedBy(Limitation.ONE_ISOTHERM)
        .cite(Citation.of("Later"));
    assertEquals(List.of(), model.parameters());
    assertEquals(Map.of(), model.range());
    assertEquals(Set.of(), model.limitations());
    assertEquals(List.of(), model.citations());
    assertThrows(
        UnsupportedOperationException.class, () -> model.range().put(Bound.MAX_DENSITY, Expr.T));
  }

  @Test
  void aParameterIsCopiedWithAllThatWasSet() {
    Parameter plain = Parameter.of("a", "K");
    Parameter full =
        plain
            .describedAs("depth")
            .byDefault(2)
            .startingAt(Expr.TC)
            .inReducedUnits(3)
            .fixed()
            .between(1, 5)
            .describedAs("well");
    assertEquals("well", full.description());
    assertEquals(2, full.defaultValue().orElseThrow().value());
    assertSame(Expr.TC, full.start().orElseThrow());
    assertEquals(3, full.reducedValue().orElseThrow());
    assertEquals(List.of(1.0, 5.0), List.of(full.lowerBound(), full.upperBound()));
    assertFalse(full.isFree());
    assertTrue(plain.isFree() && plain.defaultValue().isEmpty());
  }

  @Test
  void positiveKeepsTheBoundsAlreadyGiven() {
    Parameter share = Parameter.of("x", "1").between(-1, 1).positive();
    assertEquals(Double.MIN_VALUE, share.lowerBound());
    assertEquals(1, share.upperBound());
    assertEquals(2, Parameter.of("x", "1").between(2, 3).positive().lowerBound());
  }

  @Test
  void refusesBadParameters() {
    for (String name : List.of("", "T", "rho", "R", "N_A", "1a", "fluid.Tc")) {
      assertThrows(InvalidInputException.class, () -> Parameter.of(name, "1"), name);
    }
    Parameter a = Parameter.of("a", "1");
    assertThrows(InvalidInputException.class, () -> a.between(1, 1));
    assertThrows(InvalidInputException.class, () -> a.between(Double.NaN, 1));
    assertThrows(InvalidInputException.class, () -> a.inReducedUnits(Double.NaN));
  }

  @Test
  void refusesBadSetsAndPins() {
    ParameterSet.Origin origin = ParameterSet.Origin.PUBLISHED;
    assertThrows(InvalidInputException.class, () -> ParameterSet.builder("", origin));
    assertThrows(
        InvalidInputException.class,
        () -> ParameterSet.builder("s", origin).value("a", Double.NaN));
    assertThrows(InvalidInputException.class, () -> PinnedValue.of("argon", 0, 1, 1));
    assertThrows(InvalidInputException.class, () -> PinnedValue.of("argon", 1, 1, Double.NaN));
    assertThrows(InvalidInputException.class, () -> PinnedValue.of("argon", 1, 1, -1).within(-1));
  }

  @Test
  void refusesBadFluids() {
    assertThrows(InvalidInputException.class, () -> Fluid.builder("", 1));
    assertThrows(OutOfDomainException.class, () -> Fluid.builder("x", 0));
    assertThrows(OutOfDomainException.class, () -> Fluid.builder("x", 1).acentricFactor(-1));
    assertThrows(OutOfDomainException.class, () -> IdealGas.constant(1));
    assertThrows(
        OutOfDomainException.class, () -> IdealGas.einstein(4, new double[] {1}, new double[] {0}));
    assertThrows(
        InvalidInputException.class, () -> IdealGas.einstein(4, new double[] {1}, new double[0]));
  }

  @Test
  void providersAreEqualByEveryPart() {
    Provider provider = new Provider("a", "1", "a.jar");
    assertEquals(new Provider("a", "1", "a.jar"), provider);
    assertEquals(new Provider("a", "1", "a.jar").hashCode(), provider.hashCode());
    assertNotEquals(new Provider("b", "1", "a.jar"), provider);
    assertNotEquals(new Provider("a", "2", "a.jar"), provider);
    assertNotEquals(new Provider("a", "1", "b.jar"), provider);
  }
}
