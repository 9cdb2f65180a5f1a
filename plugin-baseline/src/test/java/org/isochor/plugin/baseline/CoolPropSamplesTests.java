package org.isochor.plugin.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CoolProp's own files against the bundled tables, which CoolProp computed from them. */
class CoolPropSamplesTests {
  private static final Path SAMPLES = Path.of("../../shared/samples/coolprop");
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  @ParameterizedTest
  @CsvSource({
    "Ammonia, ammonia", "Argon, argon", "CarbonDioxide, carbon-dioxide", "Helium, helium",
    "Methane, methane", "Nitrogen, nitrogen", "Water, water", "n-Propane, propane"
  })
  void aFileReproducesItsFluidsTables(String file, String name) {
    Path path = SAMPLES.resolve(file + ".json");
    assumeTrue(Files.exists(path), "CoolProp's fluid files are not here");
    Fluid fluid = ENGINE.fluid(name);
    BoundFluid bound = ENGINE.bind(ENGINE.model(path.toString()), fluid);
    Set<Quantity> compared = EnumSet.noneOf(Quantity.class);
    for (DataSet table : ENGINE.bundledData(fluid)) {
      for (DataPoint point : table.points()) {
        for (Quantity quantity : point.quantities()) {
          assertEquals(
              1,
              computed(bound, point, quantity) / point.get(quantity),
              1e-6,
              () -> quantity + " at " + point);
          compared.add(quantity);
        }
      }
    }
    assertEquals(13, compared.size(), "T, and the twelve columns of the three tables");
  }

  private static double computed(BoundFluid fluid, DataPoint point, Quantity quantity) {
    double temperature = point.temperature();
    return switch (quantity) {
      case TEMPERATURE -> temperature;
      case SECOND_VIRIAL_COEFFICIENT -> fluid.virial(2, 0, temperature);
      case VAPOUR_PRESSURE -> fluid.saturationAtTemperature(temperature).pressure();
      case SATURATED_LIQUID_DENSITY -> fluid.saturationAtTemperature(temperature).liquidDensity();
      case SATURATED_VAPOUR_DENSITY -> fluid.saturationAtTemperature(temperature).vapourDensity();
      case ENTHALPY_OF_VAPORISATION ->
          fluid.saturationAtTemperature(temperature).enthalpyOfVaporisation();
      default ->
          fluid
              .state(
                  Property.TEMPERATURE,
                  temperature,
                  Property.PRESSURE,
                  point.get(Quantity.PRESSURE))
              .get(Property.ofKey(quantity.key()));
    };
  }
}
