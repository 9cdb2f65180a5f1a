package org.isochor.engine;

import static org.isochor.api.expr.Expr.RHO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isochor.api.Plugin;
import org.isochor.api.PropertyEngine;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.Derivative;
import org.junit.jupiter.api.Test;

/** Plugins that build on each other's models. */
class PluginVariantTests {
  private static final Plugin FIRST = () -> List.of(linear("first"));

  private static Model linear(String id) {
    Model.Builder model = Model.builder(id);
    Expr b = model.parameter(Parameter.of("b", "m3/mol").byDefault(1));
    return model.alphar(model.term("energy", b.times(RHO))).build();
  }

  /** Offers a model of its own, and a variant with twice the energy of a base. */
  private static Plugin doubling(String base, String id) {
    return new Plugin() {
      @Override
      public List<Model> models() {
        return List.of(linear(id + "-own"));
      }

      @Override
      public List<Model> variants(Function<String, Model> installed) {
        Model found = installed.apply(base);
        return List.of(found.variant(id).replace("energy", found.term("energy").times(2)).build());
      }
    };
  }

  @Test
  void variantsOfVariantsLoadInAnyOrder() {
    PropertyEngine engine =
        PropertyEngine.load()
            .withPlugin(doubling("second", "third"))
            .withPlugin(doubling("first", "second"))
            .withPlugin(FIRST);
    assertEquals(List.of(), engine.pluginProblems());
    assertEquals(
        12,
        engine
            .bind("third", "argon")
            .with(Map.of("b", 3.0))
            .derivative(Derivative.of(0, 0), 300, 1));
  }

  @Test
  void aMissingBaseIsAProblemAndTheRestLoads() {
    PropertyEngine engine = PropertyEngine.load().withPlugin(doubling("first", "second"));
    assertEquals(1, engine.pluginProblems().size());
    String problem = engine.pluginProblems().get(0);
    assertTrue(
        problem.contains("builds on others were not loaded: Unknown model 'first'"), problem);
    assertEquals(
        List.of("second-own"), engine.models().stream().map(each -> each.model().id()).toList());
  }
}
