package org.isochor.app.cli;

import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.app.cli.Run.ENGINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.isochor.api.PluginInfo;
import org.isochor.api.model.ModelChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands and calls that name no model. */
class DefaultModelTests {
  private static final String OWN_FLUID = "Tc=150.7K,pc=4.86MPa,omega=0,M=39.95g/mol";

  @Test
  void waterJustWorks() {
    double density = Run.json("state -f water T=300K p=1bar").findValue("rho").asDouble();
    assertEquals(55317.3, density, 0.05);
    assertEquals(density, ENGINE.bind("water").state(TEMPERATURE, 300, PRESSURE, 1e5).density());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "state -f argon T=300K p=1bar",
        "saturation -f argon T=100,110K",
        "critical -f argon",
        "virial -f argon T=300K",
        "curve boyle -f argon",
        "state -f methane:0.9,ethane:0.1 T=300K p=1bar",
        "envelope -f methane:0.9,ethane:0.1",
        "diagram -f methane,ethane T=250K"
      })
  void everyFormatNamesTheModel(String line) {
    Run.of(line).exits(0).prints("reference (reference 1.0.0)");
    assertEquals("reference", Run.json(line).findValue("provenance").get("model").asText());
    List<String> csv = Run.of(line + " --format csv").exits(0).out().lines().toList();
    int column = List.of(csv.get(0).split(",", -1)).indexOf("model");
    assertEquals("reference", csv.get(1).split(",", -1)[column]);
  }

  @Test
  void aPlotsPointsNameTheModelAndANamedModelAddsNoColumn() {
    Run.of("plot coexistence -f argon --format csv").exits(0).prints(",model\n", ",reference\n");
    assertFalse(Run.of("critical -m reference -f argon --format csv").out().contains("model"));
  }

  @Test
  void aFluidWithNoReferenceEquationFallsToTheNextBest() {
    String model = ENGINE.bind(OWN_FLUID).choice().label();
    assertTrue(model.endsWith("peng-robinson"), model);
    Run.of("state -f " + OWN_FLUID + " T=120K p=2MPa").exits(0).prints(model);
    Run.of("state -m reference T=120K p=2MPa -f " + OWN_FLUID).exits(2).says("has no equation");
    assertEquals("kolafa-nezbeda", ENGINE.bind("reduced").choice().label());
  }

  @Test
  void everyPluginListsItsModelsSoThatItIsLoadedOnlyWhenNeeded() throws IOException {
    for (PluginInfo plugin : ENGINE.plugins()) {
      Path folder =
          Path.of("../plugin-" + plugin.provider().id(), "src/main/resources/META-INF/isochor");
      List<String> ids = plugin.models().stream().map(ModelChoice::label).sorted().toList();
      Properties stated = new Properties();
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.properties")) {
        stated.load(new StringReader(Files.readString(files.iterator().next())));
      }
      assertEquals(ids, Stream.of(stated.getProperty("models").split(",", -1)).sorted().toList());
    }
  }

  @Test
  void theReferenceIsDescribedAndCheckedForEachFluidButNotFitted() {
    Run.of("models reference").exits(0).prints("-f FLUID");
    Run.of("models reference -f water").exits(0).prints("Wagner", "T 273.16 to 2000 K");
    Run.of("check reference -f argon --detail").exits(0).prints("complete");
    Run.of("fit -f argon").exits(2).says("reference has no parameters to fit");
  }
}
