package org.isochor.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Loss;
import org.isochor.api.thermo.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransportCommandTests {
  private static final String ONLY_VISCOSITY = " --properties T,p,viscosity --format csv";

  @Test
  void aFluidShowsItsConstantsAndTheirError() {
    Run.of("fluids water").exits(0).prints("viscosity_n1", "left out of the fit");
    Run.of("fluids acetone").exits(0).prints("Yang", "not measured");
  }

  @Test
  void aWarningIsShownOnlyWithItsProperty() {
    String state = "state -f water T=275K p=1bar --properties ";
    Run.of(state + "viscosity").exits(0).says("extrapolated below 291.2 K");
    assertEquals("", Run.of(state + "cp").exits(0).err());
  }

  @ParameterizedTest
  @CsvSource({"reference, 1.5", "peng-robinson, 3", "pc-saft, 2", "goin, 5"})
  void modelsAreComparedOnTheBundledTable(String model, double limit) {
    for (Quantity quantity : List.of(Quantity.VISCOSITY, Quantity.THERMAL_CONDUCTIVITY)) {
      Comparison.Entry entry =
          Run.ENGINE
              .compare(Run.ENGINE.fluid("methane"))
              .models(List.of(Run.ENGINE.model(model)))
              .properties(List.of(quantity))
              .run()
              .ranking()
              .get(0);
      assertTrue(entry.rankingError() < limit, entry::toString);
    }
  }

  @Test
  void aDefaultComparisonLeavesTransportOut() {
    assertFalse(Run.of("compare -f argon -m peng-robinson").exits(0).out().contains("viscosity"));
  }

  @Test
  void aFitFindsConstantsAgainAndItsFileIsAModel(@TempDir Path folder) throws IOException {
    String series =
        " --set viscosity_n1=0.2,viscosity_n2=-0.25,viscosity_n3=0.4,viscosity_n4=-0.09";
    String fluid = " -m peng-robinson -f CO";
    Path data = measurements(folder, fluid + series + " T=80:200:15K p=1,40,150bar");
    Path saved = folder.resolve("co.json");
    Run.of("fit" + fluid + " --data {} --out {}", data, saved).exits(0).prints("viscosity_n4");

    String at = " T=100K p=2MPa";
    double expected = Run.json("state" + fluid + series + at).get(0).get("viscosity").asDouble();
    assertEquals(
        expected,
        Run.json("state -m {}" + at, saved).get(0).get("viscosity").asDouble(),
        1e-7 * expected);
  }

  @Test
  void aFitToTheBundledTableHasTheErrorThatIsStatedAndCanBeSaved(@TempDir Path folder) {
    Fluid water = Run.ENGINE.fluid("water");
    Fit fit =
        Run.ENGINE
            .fit(Run.ENGINE.model("reference"), water)
            .properties(List.of(Quantity.VISCOSITY))
            .free(
                Stream.of("n1", "n2", "n3", "n4", "m1", "m2", "d1", "d2")
                    .map("viscosity_"::concat)
                    .toList())
            .loss(Loss.HUBER)
            .run();
    Double stated = Run.ENGINE.transportSets(water).get(0).deviations().get("viscosity");
    assertEquals(Objects.requireNonNull(stated), fit.crossValidatedAad().orElseThrow(), 0.02);

    Path saved = folder.resolve("water.json");
    Run.ENGINE.save(fit.fluid(), saved);
    assertEquals(
        fit.fluid()
            .state(Property.TEMPERATURE, 300, Property.PRESSURE, 1e5)
            .get(Property.VISCOSITY),
        Run.json("state -m {} T=300K p=1bar", saved).get(0).get("viscosity").asDouble(),
        1e-12);
  }

  @Test
  void aParameterOfTheEquationIsFittedThroughViscosity(@TempDir Path folder) throws IOException {
    Path data = measurements(folder, " -m pc-saft -f propane T=380:460:20K p=40,60,90bar");
    Fluid propane = Run.ENGINE.fluid("propane");
    ModelChoice choice = Run.ENGINE.model("pc-saft");
    Fit fit =
        Run.ENGINE
            .fit(choice.with("epsilon", 204), propane)
            .data(List.of(Run.ENGINE.readData(data, propane, ReadOptions.DEFAULT)))
            .free(List.of("epsilon"))
            .folds(0)
            .run();
    Double expected = Run.ENGINE.bind(choice, propane).parameters().get("epsilon");
    assertEquals(Objects.requireNonNull(expected), fit.value("epsilon"), 1e-4);
  }

  @Test
  void aComponentsConstantIsFittedToAMixture(@TempDir Path folder) throws IOException {
    String mixture = " -m peng-robinson -f hexane:0.5,decane:0.5";
    Path data =
        measurements(
            folder, mixture + " --set decane.viscosity_xi=1.05 --no-phases T=290:340:10K p=1bar");
    Path saved = folder.resolve("blend.json");
    Run.of("fit" + mixture + " --data {}", data).exits(2).says("--free hexane.viscosity_n1");
    Run.of("fit" + mixture + " --data {} --free decane.viscosity_xi --out {}", data, saved)
        .exits(0)
        .prints("1.05");
    String at = " -f hexane:0.5,decane:0.5 T=300K p=1bar";
    double expected =
        Run.json("state -m peng-robinson --set decane.viscosity_xi=1.05" + at)
            .get(0)
            .get("viscosity")
            .asDouble();
    assertEquals(
        expected,
        Run.json("state -m {}" + at, saved).get(0).get("viscosity").asDouble(),
        1e-7 * expected);
  }

  @Test
  void aConstantThatNoDatumDependsOnIsRefused() {
    Run.of("fit -m peng-robinson -f argon --free viscosity_n1")
        .exits(2)
        .says("--properties viscosity");
  }

  /** Writes a model's own viscosities as a file of T, p and viscosity. */
  private static Path measurements(Path folder, String arguments) throws IOException {
    List<String> lines =
        Run.of("state" + arguments + ONLY_VISCOSITY).exits(0).lines().stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(",", -1))
            .map(cells -> String.join(",", cells[0], cells[1], cells[4]))
            .toList();
    return Files.write(folder.resolve("viscosity.csv"), lines);
  }
}
