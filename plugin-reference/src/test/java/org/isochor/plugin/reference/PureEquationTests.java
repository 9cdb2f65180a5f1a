package org.isochor.plugin.reference;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ISOBARIC_HEAT_CAPACITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The equations against tables that CoolProp 8.0.0 computed from the same coefficients. */
class PureEquationTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final double TOLERANCE = 1e-6;
  private static final Path HEAT_CAPACITIES =
      Path.of("../engine/src/test/resources/org/isochor/engine/fluids/ideal-gas-cp.csv");
  private static final Path ISOTHERMS =
      Path.of(System.getProperty("isochor.tables", "../../shared/reference"));

  @TestFactory
  Stream<DynamicTest> theBundledTablesComeBack() {
    return eachFluid(
        fluid -> {
          for (DataSet table : ENGINE.bundledData(fluid.fluid())) {
            for (DataPoint point : table.points()) {
              for (Quantity quantity : point.quantities()) {
                double computed = computed(fluid, point, quantity);
                assertClose(point.get(quantity), computed, quantity + " at " + point);
              }
            }
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"kermanpour-isotherms.csv", "shokouhi-isotherms.csv"})
  void thePapersIsothermsComeBack(String file) throws IOException {
    assumeTrue(
        Files.exists(ISOTHERMS.resolve(file)),
        "needs " + file + ", which is not bundled; -Disochor.tables=FOLDER names its folder");
    // Near the critical point the eight digits of a pressure do not fix the density.
    boolean byDensity = file.startsWith("shokouhi");
    List<String> keys = List.of("p", "rho", "u_residual", "s_residual", "cv", "cp", "w");
    for (String[] row : rows(ISOTHERMS.resolve(file))) {
      BoundFluid fluid = ENGINE.bind("reference", row[0]);
      State state =
          byDensity
              ? fluid.state(
                  TEMPERATURE, number(row[1]), DENSITY, number(row[3]), Branch.HOMOGENEOUS)
              : fluid.state(TEMPERATURE, number(row[1]), PRESSURE, number(row[2]));
      for (int i = 0; i < keys.size(); i++) {
        double computed = state.get(Property.ofKey(keys.get(i)));
        assertClose(number(row[2 + i]), computed, keys.get(i) + " of " + String.join(",", row));
      }
    }
  }

  /**
   * Two tabulated constants are off by 2e-6. The values here are the equations' own, solved with
   * mpmath at 40 digits.
   */
  @TestFactory
  Stream<DynamicTest> theCriticalPointIsTheFluids() {
    Map<String, Double> pressures = Map.of("chlorine", 7642385.4353);
    Map<String, Double> densities = Map.of("dimethylcarbonate", 4000.035965);
    return eachFluid(
        bound -> {
          State critical = bound.criticalPoint();
          Fluid fluid = ENGINE.fluid(bound.fluid().name());
          assertClose(fluid.criticalTemperature().orElseThrow(), critical.temperature(), "Tc");
          assertClose(
              pressures.getOrDefault(fluid.name(), fluid.criticalPressure().orElseThrow()),
              critical.pressure(),
              "pc");
          assertClose(
              densities.getOrDefault(fluid.name(), fluid.criticalDensity().orElseThrow()),
              critical.density(),
              "rhoc");
          assertClose(fluid.molarMass(), bound.fluid().molarMass(), "M");
        });
  }

  @TestFactory
  Stream<DynamicTest> theIdealGasIsTheEquationsOwn() throws IOException {
    List<String[]> rows = rows(HEAT_CAPACITIES);
    return eachFluid(
        fluid -> {
          List<String[]> own =
              rows.stream().filter(row -> row[0].equals(fluid.fluid().name())).toList();
          assertEquals(16, own.size());
          for (String[] row : own) {
            State dilute = fluid.state(TEMPERATURE, number(row[1]), DENSITY, 1e-30);
            assertClose(number(row[2]), dilute.get(ISOBARIC_HEAT_CAPACITY), "cp at " + row[1]);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> theGreatestPressureLiesBelowTheDensityLimit() {
    return eachFluid(
        fluid -> {
          double coldest = fluid.range().get(Bound.MIN_TEMPERATURE);
          double hottest = fluid.range().get(Bound.MAX_TEMPERATURE);
          double pressure = fluid.range().get(Bound.MAX_PRESSURE);
          for (int i = 0; i <= 8; i++) {
            double t = coldest * Math.pow(hottest / coldest, i / 8.0);
            assertTrue(
                fluid.state(TEMPERATURE, t, PRESSURE, pressure).density() < fluid.densityLimit(t));
          }
        });
  }

  @Test
  void aBoundFluidHoldsItsOwnEquationAndCanBeBoundForAnother() {
    BoundFluid water = ENGINE.bind("reference", "H2O");
    assertEquals(8.314371357587, water.gasConstant());
    assertEquals("10.1063/1.1461829", water.choice().model().citations().get(0).doi().get());
    assertSame(water.choice().model(), ENGINE.bind("reference", "water").choice().model());
    assertSame(water.choice().model(), ENGINE.bind(water.choice(), water.fluid()).choice().model());
    assertEquals(8.31451, ENGINE.bind(water.choice(), ENGINE.fluid("argon")).gasConstant());
  }

  @Test
  void aFluidWithNoEquationIsRefused() {
    Fluid namesake = Fluid.builder("argon", 0.04).cas("1-1-1").build();
    for (Fluid fluid : List.of(namesake, Fluid.REDUCED, Fluid.builder("argon", 0.04).build())) {
      assertEquals(
          "reference has no equation for " + fluid,
          assertThrows(
                  MissingParametersException.class,
                  () -> ENGINE.bind(ENGINE.model("reference"), fluid))
              .getMessage());
    }
    assertThrows(InvalidInputException.class, () -> ENGINE.model("reference").model().variant("v"));
  }

  private static Stream<DynamicTest> eachFluid(Consumer<BoundFluid> test) {
    assertEquals(130, ENGINE.fluids().size());
    return ENGINE.fluids().stream()
        .map(Fluid::name)
        .map(
            name ->
                DynamicTest.dynamicTest(name, () -> test.accept(ENGINE.bind("reference", name))));
  }

  private static double computed(BoundFluid fluid, DataPoint point, Quantity quantity) {
    double t = point.temperature();
    return switch (quantity) {
      case TEMPERATURE -> t;
      case SECOND_VIRIAL_COEFFICIENT -> fluid.virial(2, 0, t);
      case VAPOUR_PRESSURE -> fluid.saturationAtTemperature(t).pressure();
      case SATURATED_LIQUID_DENSITY -> fluid.saturationAtTemperature(t).liquidDensity();
      case SATURATED_VAPOUR_DENSITY -> fluid.saturationAtTemperature(t).vapourDensity();
      case ENTHALPY_OF_VAPORISATION -> fluid.saturationAtTemperature(t).enthalpyOfVaporisation();
      default ->
          fluid
              .state(TEMPERATURE, t, PRESSURE, point.get(Quantity.PRESSURE))
              .get(Property.ofKey(quantity.key()));
    };
  }

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.startsWith("#") && !line.startsWith("fluid,"))
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static double number(String cell) {
    return Double.parseDouble(cell);
  }

  private static void assertClose(double expected, double actual, String what) {
    assertEquals(expected, actual, TOLERANCE * Math.abs(expected), what);
  }
}
