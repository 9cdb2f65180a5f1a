package org.isochor.app.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.study.Comparer;
import org.isochor.api.study.Comparison;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables that comparisons and fits use when they are given no data. */
class ReferenceTablesTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  @Test
  void everyFluidHasTablesAndTheBundledOnesAreKept() {
    for (Fluid fluid : ENGINE.fluids()) {
      List<DataSet> tables = ENGINE.referenceData(fluid);
      assertEquals(3, tables.size());
      assertTrue(tables.get(0).points().size() >= 30, fluid::name);
      assertTrue(tables.get(1).points().size() >= 15, fluid::name);
      assertTrue(tables.get(0).notes().get(0).startsWith("Computed, not measured"));
      List<DataSet> bundled = ENGINE.bundledData(fluid);
      for (int i = 0; i < bundled.size(); i++) {
        assertEquals(bundled.get(i).fingerprint(), tables.get(i).fingerprint());
      }
    }
    assertEquals(List.of(), ENGINE.referenceData(ENGINE.fluid("Tc=150,pc=5MPa,omega=0,M=0.04")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"water", "r134a"})
  void anEquationIsNotRankedOnItsOwnTablesUnderAnyName(String name) {
    Fluid fluid = ENGINE.fluid(name);
    List<DataSet> tables = ENGINE.referenceData(fluid);
    for (Comparer comparer :
        List.of(
            comparing(fluid),
            comparing(fluid).properties(List.of(Quantity.PRESSURE)),
            comparing(fluid).data(tables),
            comparing(fluid).reference(ENGINE.bind(name)))) {
      Comparison comparison = comparer.run();
      assertEquals(Set.of("peng-robinson"), ranked(comparison));
      assertTrue(
          comparison.skipped().get("copy").contains("from which these values were computed"));
    }
    List<DataSet> own = List.of(DataSet.of("measured", tables.get(0).points()));
    assertEquals(
        Set.of("reference", "copy", "peng-robinson"), ranked(comparing(fluid).data(own).run()));
  }

  @Test
  void theSameResidualEquationWithAnotherIdealGasIsLeftOutToo() {
    List<ModelChoice> gerg = List.of(ENGINE.model("gerg-2008"));
    assertEquals(Set.of(), ranked(ENGINE.compare(ENGINE.fluid("decane")).models(gerg).run()));
    assertEquals(
        Set.of("gerg-2008"), ranked(ENGINE.compare(ENGINE.fluid("methane")).models(gerg).run()));
  }

  @Test
  void aModelIsFittedToComputedTables() {
    var fit = ENGINE.fit(ENGINE.model("pc-saft"), ENGINE.fluid("toluene")).run();
    assertTrue(fit.scores().get(0).overall().aad().orElseThrow() < 2);
  }

  private static Comparer comparing(Fluid fluid) {
    ModelChoice reference = ENGINE.model("reference");
    Model copy = reference.model().forFluid(fluid).variant("copy").build();
    return ENGINE
        .compare(fluid)
        .models(List.of(reference, ModelChoice.of(copy), ENGINE.model("peng-robinson")));
  }

  private static Set<String> ranked(Comparison comparison) {
    return comparison.ranking().stream()
        .map(entry -> entry.fluid().choice().label())
        .collect(Collectors.toSet());
  }
}
