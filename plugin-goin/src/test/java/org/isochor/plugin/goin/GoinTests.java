package org.isochor.plugin.goin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.report.Agreement;
import org.isochor.api.report.ReproducedTable;
import org.junit.jupiter.api.Test;

class GoinTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  @Test
  void everySetPassesTheConformanceKit() {
    ENGINE.check(ENGINE.model("goin"), ENGINE.fluid("methane")).assertPassed();
    ENGINE.check(ENGINE.model("goin"), Fluid.REDUCED).assertPassed();
    ENGINE.check(ENGINE.model("goin:improved"), Fluid.REDUCED).assertPassed();
  }

  @Test
  void methaneTakesTheRefittedSetUnlessThePrintedOneIsNamed() {
    assertEquals(
        ParameterSet.Origin.REFITTED,
        ENGINE.bind("goin", "methane").parameterSet().orElseThrow().origin());
    assertEquals(1.06, aadOnTable1("goin"), 0.005);
    assertEquals(2.58, aadOnTable1("goin:published"), 0.005);
  }

  @Test
  void theMethaneSetNamesTheDataThatItWasFittedTo() {
    Fluid methane = ENGINE.fluid("methane");
    DataSet example =
        ENGINE.readData(Path.of("../docs/examples/methane-goin.csv"), methane, ReadOptions.DEFAULT);
    assertEquals(MethaneRow.measurements().fingerprint(), example.fingerprint());
    assertEquals(
        List.of(example.fingerprint()),
        ENGINE.model("goin").setFor(methane).orElseThrow().fittedTo());
  }

  @Test
  void thePaperIsReproducedUpToItsKnownDifferences() {
    assertEquals(List.of(Agreement.KNOWN_DIFFERENCE, Agreement.KNOWN_DIFFERENCE), statuses(ENGINE));
  }

  @Test
  void oneDisturbedCoefficientMakesItDiffer() {
    Object disturbed =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {PropertyEngine.class},
            (self, method, arguments) ->
                method.getName().equals("model")
                    ? ENGINE.model("goin").with("A3", -154.6)
                    : method.invoke(ENGINE, arguments));
    assertEquals(Agreement.DIFFERS, statuses((PropertyEngine) disturbed).get(0));
  }

  private static List<Agreement> statuses(PropertyEngine engine) {
    return new GoinPlugin()
        .reproduce(engine).orElseThrow().tables().stream().map(ReproducedTable::status).toList();
  }

  private static double aadOnTable1(String model) {
    return Deviations.of(
            ENGINE,
            ENGINE.bind(model, "methane"),
            List.of(MethaneRow.measurements()),
            Quantity.DENSITY)
        .average()
        .orElseThrow();
  }
}
