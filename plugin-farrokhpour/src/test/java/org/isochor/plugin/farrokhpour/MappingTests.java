package org.isochor.plugin.farrokhpour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MappingTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  @TempDir Path folder;

  @Test
  void hardCoreLennardJonesGivesTheShippedSet() {
    Map<String, Double> shipped =
        ENGINE.bind("farrokhpour:hard-core-lj-mapped", "reduced").parameters();
    assertMaps(shipped.get("depth"), shipped.get("alpha"), Map.of());
  }

  @Test
  void equation1MapsOntoItself() {
    Mapping mapping = Mapping.of(Potential.extendedSquareWell(1.4, 0.8, 3), 1.4);
    assertEquals(0.8, mapping.depth(), 1e-12);
    assertEquals(3, mapping.alpha(), 1e-12);
  }

  @Test
  void sutherlandHasItsClosedForm() {
    double depth = (1 - Math.pow(1.3, -5)) / 5 / 0.3;
    double tail = (Math.pow(1.3, -5) - Math.pow(3, -5)) / 5;
    double alpha = tail * 1.7 / depth / (3 * tail - (Math.pow(1.3, -4) - Math.pow(3, -4)) / 4);
    assertMaps(depth, alpha, Map.of("potential", "sutherland"));
  }

  @Test
  void aFormulaGivesWhatTheSameBuiltInPotentialDoes() {
    Mapping yukawa = Mapping.of(Potential.yukawa(1.8), 1.3);
    assertMaps(yukawa.depth(), yukawa.alpha(), Map.of("formula", "-exp(-1.8*(x - 1))/x"));
  }

  @Test
  void tablesAreReadAsPeopleSaveThem() throws IOException {
    Mapping triangle = Mapping.of(Potential.triangleWell(2), 1.3);
    assertEquals(0.85, triangle.depth(), 1e-12);
    for (String text :
        List.of(
            "x,u\n1,-1\n1.5,-0.5\n2,0\n",
            "\uFEFF1;-1\r\n1,5;-0,5\r\n\r\n2;0",
            "# well\nr u\n1\t-1\n1,5\t-0,5\n2  0",
            "1, -1\n\"1.5\" , \"-0.5\"\n2 ,0,")) {
      assertMaps(triangle.depth(), triangle.alpha(), table(text));
    }
    assertMaps(1, 0, table("1,-1\n1.3,-1\n1.3,0\n3,0"));
  }

  @Test
  void aRealFluidTakesItsScalesOrFitsThem() {
    Fluid argon = ENGINE.fluid("argon");
    BoundFluid truth =
        ENGINE
            .analyse(
                "farrokhpour-mapping",
                argon,
                List.of(),
                Map.of("epsilon", "120K", "sigma", "0.33nm"))
            .model()
            .orElseThrow();
    List<DataPoint> points = new ArrayList<>();
    for (double rho : new double[] {5000, 15000, 25000}) {
      double p = truth.state(Property.TEMPERATURE, 300, Property.DENSITY, rho).pressure();
      points.add(
          DataPoint.at(300).value(Quantity.DENSITY, rho).value(Quantity.PRESSURE, p).build());
    }
    Map<String, Double> values =
        ENGINE
            .analyse(
                "farrokhpour-mapping",
                argon,
                List.of(DataSet.of("synthetic", points)),
                Map.of("epsilon", "120K"))
            .model()
            .orElseThrow()
            .parameters();
    assertEquals(120, values.get("epsilon"));
    assertEquals(0.33e-9, values.get("sigma"), 1e-15);
    assertEquals(0.9141, values.get("depth"), 1e-4);
  }

  @Test
  void badPotentialsAreRefusedWithTheCause() throws IOException {
    assertRefused("yukawa", Map.of("potential", "yukava"));
    assertRefused("must attract", Map.of("formula", "x^-12"));
    assertRefused("one way", Map.of("formula", "-1/x", "potential", "yukawa"));
    assertRefused("above 1", Map.of("lambda", "1"));
    assertRefused("at most 2.9", Map.of("lambda", "3"));
    assertRefused("no file", Map.of("table", folder.resolve("absent.csv").toString()));
    assertRefused("line 2", table("1,-1\n1.5,oops\n2,0"));
    assertRefused("line 3", table("1,-1\n2,0\n1.5,-0.5"));
    assertRefused("from the core", table("3.4,-1\n6,0"));
  }

  private Map<String, String> table(String text) throws IOException {
    return Map.of("table", Files.writeString(folder.resolve("well.csv"), text).toString());
  }

  private static Map<String, Double> map(Map<String, String> options) {
    return ENGINE
        .analyse("farrokhpour-mapping", null, List.of(), options)
        .model()
        .orElseThrow()
        .parameters();
  }

  private static void assertMaps(double depth, double alpha, Map<String, String> options) {
    Map<String, Double> mapped = map(options);
    assertEquals(depth, mapped.get("depth"), 1e-7);
    assertEquals(alpha, mapped.get("alpha"), 1e-6);
  }

  private static void assertRefused(String cause, Map<String, String> options) {
    String message = assertThrows(InvalidInputException.class, () -> map(options)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
