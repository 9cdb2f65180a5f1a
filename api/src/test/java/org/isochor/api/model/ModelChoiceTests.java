package org.isochor.api.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.expr.Expr;
import org.junit.jupiter.api.Test;

class ModelChoiceTests {

  private static final Fluid ARGON = Fluid.builder("argon", 0.04).build();
  private static final Fluid NEON = Fluid.builder("neon", 0.02).build();

  private final ParameterSet shunned = set("old").fluid("argon").preferred(false).build();
  private final ParameterSet general = set("general").build();
  private final ParameterSet specific = set("paper").fluid("argon").build();
  private final List<ParameterSet> sets =
      new ArrayList<>(List.of(shunned, general, specific, set("later").fluid("argon").build()));
  private final ModelChoice choice = ModelChoice.of(model(), Provider.PROGRAM, () -> sets);

  @Test
  void theDefaultIsTheFirstPreferredSetOfTheFluidThenOneForAny() {
    assertSame(specific, choice.setFor(ARGON).orElseThrow());
    assertSame(general, choice.setFor(NEON).orElseThrow());
  }

  @Test
  void aNamedSetIsNeverReplacedByAnother() {
    assertSame(shunned, choice.withSet("old").setFor(ARGON).orElseThrow());
    assertEquals(Optional.empty(), choice.withSet("old").setFor(NEON));
    assertEquals(
        List.of("paper"),
        assertThrows(UnknownNameException.class, () -> choice.withSet("papre")).nearMatches());
  }

  @Test
  void theLabelNamesOnlyTheLastSet() {
    assertEquals("m:paper", choice.withSet("old").withSet("paper").label());
    assertEquals("mine:general", choice.labelled("mine").withSet("old").withSet(general).label());
  }

  @Test
  void overridesOutliveAChangeOfSetAndLeaveTheOriginal() {
    assertEquals(Map.of("a", 2.0), choice.with("a", 1).with("a", 2).withSet("old").overrides());
    assertEquals(Map.of(), choice.overrides());
    assertThrows(UnknownNameException.class, () -> choice.with("b", 1));
  }

  @Test
  void theSuppliersListCannotBeChangedThroughTheChoice() {
    assertThrows(UnsupportedOperationException.class, () -> choice.sets().clear());
  }

  private static ParameterSet.Builder set(String name) {
    return ParameterSet.builder(name, ParameterSet.Origin.PUBLISHED);
  }

  private static Model model() {
    Model.Builder model = Model.builder("m");
    return model.alphar(model.parameter(Parameter.of("a", "m3/mol")).times(Expr.RHO)).build();
  }
}
