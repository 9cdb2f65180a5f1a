package org.isochor.api.model;

import static org.isochor.api.expr.Component.sum;
import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.expr.Expr;
import org.junit.jupiter.api.Test;

class VariantTests {
  private static final Model BASE = base();

  private static Model base() {
    Model.Builder model = Model.builder("base");
    Expr b = model.parameter(Parameter.of("b", "m3/mol"));
    Expr a = model.parameter(Parameter.of("a", "1").byDefault(b.times(2)));
    Expr alpha = model.term("alpha", a.over(T));
    Expr energy = model.term("energy", alpha.times(RHO));
    model.binaryParameter(Parameter.kij());
    return model
        .alphar(energy)
        .densityLimit(b)
        .mixture(sum(i -> i.of(alpha)), sum(i -> i.of(b)))
        .range(Bound.MIN_TEMPERATURE, a)
        .cite(Citation.of("A paper"))
        .pin(PinnedValue.of("argon", 1, 1, 1))
        .pin(PinnedProperty.of("argon", "T", 1, "p", 1, "rho", 1))
        .build();
  }

  private static List<String> names(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::name).toList();
  }

  @Test
  void aVariantHasAllOfItsBaseButThePins() {
    Model variant = BASE.variant("variant").build();
    assertEquals(Optional.of(BASE), variant.base());
    assertSame(BASE.alphar(), variant.alphar());
    assertEquals(BASE.terms(), variant.terms());
    assertEquals(BASE.mixture(), variant.mixture());
    assertEquals(BASE.citations(), variant.citations());
    assertEquals(List.of("kij"), names(variant.binaryParameters()));
    assertTrue(variant.pinnedValues().isEmpty() && variant.pinnedProperties().isEmpty());
  }

  @Test
  void aReplacedTermChangesThePureFluidAndTheMixtureButNotTheBase() {
    Model variant = BASE.variant("variant").replace("alpha", T).build();
    assertEquals(T.times(RHO).toString(), variant.alphar().toString());
    assertSame(variant.term("energy"), variant.alphar());
    Expr summand = variant.mixture().orElseThrow().alphar().operands().get(0);
    assertSame(T, summand.operands().get(0));
    assertSame(BASE.term("alpha"), BASE.alphar().operands().get(0));
  }

  @Test
  void aMixtureThatNoLongerEndsInThePureFluidIsDropped() {
    for (Model.Builder variant :
        List.of(BASE.variant("v").replace("energy", RHO), BASE.variant("v").alphar(RHO))) {
      assertEquals(Optional.empty(), variant.build().mixture());
      assertEquals(List.of(), variant.build().binaryParameters());
    }
  }

  @Test
  void aReplacedParameterGoesAndDefaultsFollowWhatTheyRead() {
    Model.Builder builder = BASE.variant("variant");
    Expr c = builder.parameter(Parameter.of("c", "m3/mol"));
    Model variant = builder.replace("b", c).build();
    assertEquals(List.of("c", "a"), names(variant.parameters()));
    assertSame(c, variant.densityLimit().orElseThrow());
    assertSame(c, variant.parameter("a").defaultValue().orElseThrow().operands().get(0));
  }

  @Test
  void aParameterCanBeDeclaredAnewInTheSameUnit() {
    Model variant = BASE.variant("variant").replace(Parameter.of("a", "1").byDefault(7)).build();
    assertEquals(7, variant.parameter("a").defaultValue().orElseThrow().value());
    assertThrows(
        InvalidInputException.class, () -> BASE.variant("v").replace(Parameter.of("a", "K")));
    assertThrows(
        UnknownNameException.class, () -> BASE.variant("v").replace(Parameter.of("z", "1")));
  }

  @Test
  void namesAreUniqueAndSlipsAreNamed() {
    assertThrows(InvalidInputException.class, () -> BASE.variant("v").term("b", T));
    assertEquals(
        List.of("alpha"),
        assertThrows(UnknownNameException.class, () -> BASE.variant("v").replace("alhpa", T))
            .nearMatches());
  }

  @Test
  void aPinNeedsThreePropertiesAndFiniteNumbers() {
    assertThrows(
        InvalidInputException.class, () -> PinnedProperty.of("argon", "T", 1, "p", 1, "p", 1));
    assertThrows(
        InvalidInputException.class,
        () -> PinnedProperty.of("argon", "T", 1, "p", 1, "rho", Double.NaN));
    assertThrows(InvalidInputException.class, () -> BASE.pinnedProperties().get(0).within(-1));
  }
}
