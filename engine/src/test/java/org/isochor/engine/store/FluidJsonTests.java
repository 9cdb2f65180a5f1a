package org.isochor.engine.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Glide;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.Property;
import org.isochor.engine.bind.Binder;
import org.isochor.engine.fluids.Fluids;
import org.isochor.engine.json.Json;
import org.isochor.engine.json.JsonValue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FluidJsonTests {
  @ParameterizedTest
  @ValueSource(strings = {"argon", "propane", "water"})
  void aFluidIsReadAsItWasWritten(String lender) {
    Fluid fluid =
        Fluid.builder("mine", 0.04)
            .idealGas(Fluids.find(lender).idealGas().orElseThrow())
            .meltingLine(Fluids.find(lender).meltingLine().orElseThrow())
            .surfaceTension(Fluids.find(lender).surfaceTension().orElseThrow())
            .glide(new Glide(Expr.T.times(2), Expr.T))
            .build();
    Map<String, Object> written = FluidJson.write(fluid);
    Fluid read = FluidJson.read(JsonValue.root("fluid", Json.parse("fluid", Json.format(written))));
    for (double temperature : new double[] {300, 9000}) {
      assertEquals(enthalpy(fluid, temperature), enthalpy(read, temperature), 1e-8);
    }
    assertEquals(fluid.meltingLine(), read.meltingLine());
    assertEquals(fluid.surfaceTension(), read.surfaceTension());
    assertTrue(read.glide().isPresent());
    assertEquals(fluid.idealGas().orElseThrow().range(), read.idealGas().orElseThrow().range());
    assertFalse(read.idealGas().orElseThrow().hasOwnZero());
  }

  private static double enthalpy(Fluid fluid, double temperature) {
    ModelChoice ideal = ModelChoice.of(Model.builder("ideal").alphar(Expr.of(0)).build());
    return Binder.bind(ideal, fluid)
        .state(Property.TEMPERATURE, temperature, Property.PRESSURE, 1e5)
        .get(Property.ENTHALPY);
  }
}
