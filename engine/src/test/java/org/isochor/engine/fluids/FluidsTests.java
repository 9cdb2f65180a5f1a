package org.isochor.engine.fluids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.unit.Constants;
import org.isochor.engine.bind.Binder;
import org.isochor.engine.fluids.HeatCapacityTable.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FluidsTests {
  @ParameterizedTest
  @CsvSource({
    "ARGON,argon",
    "ar,argon",
    "7440-37-1,argon",
    "n-Hexane,hexane",
    "R290,propane",
    "R-134A,r134a",
    "carbon dioxide,carbon-dioxide",
    "CO₂,carbon-dioxide",
    "H2,hydrogen",
    "nh3,ammonia",
    "sulphur hexafluoride,sulfur-hexafluoride",
    "R1234ze(Z),r1234ze(z)",
    "LDTMPQQAWUMPKS-OWOJBTEDSA-N,r1233zd(e)",
    "BZHJMEDXRYGGRV-UHFFFAOYSA-N,vinylchloride",
    "KAVGMUDTWQVPDF-UHFFFAOYSA-N,perfluorobutane",
    "Reduced,reduced"
  })
  void findsAFluidHoweverItIsWritten(String reference, String name) {
    assertEquals(name, Fluids.find(reference).name());
  }

  @Test
  void everyIdentifierLeadsToItsOwnFluid() {
    assertEquals(130, Fluids.all().size());
    for (Fluid fluid : Fluids.all()) {
      assertSame(fluid, Fluids.find(fluid.name().toUpperCase(Locale.ROOT)));
      assertSame(fluid, Fluids.find(fluid.cas().orElseThrow()));
      fluid.aliases().forEach(alias -> assertSame(fluid, Fluids.find(alias), alias));
    }
  }

  @Test
  void definesAFluid() {
    Fluid fluid =
        Fluids.find("name=mine, tc=150K,pc=4.8MPa,omega=0.1,M=40g/mol,Zc=0.3,cp0=1kJ/(kg K)");
    assertEquals("mine", fluid.name());
    assertEquals(0.04, fluid.molarMass(), 1e-15);
    assertEquals(12829.05, fluid.criticalDensity().orElseThrow(), 0.05);
    assertTrue(fluid.idealGas().isPresent());
    assertTrue(Fluids.find("Tc=150,pc=4.8e6,omega=0,M=0.04").idealGas().isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C4H10 | butane, isobutane
          argn | Did you mean: argon
          Tc=150K,pc=4.8MPa | lacks omega, M
          Tc=150,5K,pc=4.8MPa,omega=0,M=0.04 | decimal points
          Tc=150K,pc=4.8K,omega=0,M=0.04 | pc: Cannot convert
          Tc=-1,pc=4.8MPa,omega=0,M=0.04 | above 0
          Tc=150,pc=4.8MPa,omega=0,M=40 | M=40g/mol
          Tc=150,pc=4.8MPa,omega=0,M=0.04,name=Argon | name of its own
          Tc=150,pc=4.8MPa,omega=0,M=0.04,cp0=2.5 | monatomic
          Tc=150,pc=4.8MPa,omgea=0,M=0.04 | Did you mean: omega
          """)
  void namesTheCauseOfARefusal(String reference, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> Fluids.find(reference)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void idealGasesMatchTheTableAndStayPhysicalBeyondIt() throws IOException {
    Map<String, List<Entry>> table = HeatCapacityTable.read();
    Model ideal = Model.builder("ideal").description("No interactions").alphar(Expr.of(0)).build();
    for (Fluid fluid : Fluids.all()) {
      BoundFluid gas = Binder.bind(ModelChoice.of(ideal), fluid);
      for (Entry entry : table.get(fluid.name())) {
        assertEquals(
            1,
            heatCapacity(gas, entry.temperature()) / entry.overR(),
            HeatCapacityTable.tolerance(fluid.name()),
            fluid.name());
      }
      double limit = HeatCapacityTable.classicalLimit(fluid.formula().orElseThrow());
      double coldest = table.get(fluid.name()).get(0).temperature();
      double hottest = table.get(fluid.name()).get(15).temperature();
      double previous = 2.5;
      for (double t = 1; t < 1e7; t *= 1.2) {
        double value = heatCapacity(gas, t);
        boolean tabulated = t > coldest && t < 1.2 * hottest;
        assertTrue(tabulated || value > previous * (1 - 1e-3), fluid + " falls at " + t);
        // Oxygen's own table passes the limit, which leaves out its low electronic levels.
        assertTrue(
            value < limit * (fluid.name().equals("oxygen") ? 1.12 : 1 + 1e-12), fluid + " at " + t);
        previous = value;
      }
      assertTrue(previous > 0.75 * limit, fluid.name());
    }
  }

  private static double heatCapacity(BoundFluid gas, double temperature) {
    State state =
        gas.state(Property.TEMPERATURE, temperature, Property.DENSITY, 1, Branch.HOMOGENEOUS);
    return state.get(Property.ISOBARIC_HEAT_CAPACITY) / Constants.GAS_CONSTANT;
  }

  @Test
  void aBareCriticalPressureThatCannotBeInPascalsIsRefused() {
    String message =
        assertThrows(
                InvalidInputException.class, () -> Fluids.find("Tc=150,pc=4.86,omega=0,M=0.04"))
            .getMessage();
    assertTrue(message.contains("pc=4.86MPa"), message);
    assertEquals(
        4860000, Fluids.find("Tc=150,pc=4860000,omega=0,M=0.04").criticalPressure().orElseThrow());
  }
}
