package org.isochor.engine.store;

import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.SPEED_OF_SOUND;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.IdealGas;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.engine.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SavedFitTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  @TempDir Path folder;
  private Path formula;
  private Path saved;
  private BoundFluid argon;

  @BeforeEach
  void readFormula() throws IOException {
    formula = Files.writeString(folder.resolve("mine.eos"), Fixtures.text("formula.eos"));
    saved = folder.resolve("fit.json");
    argon = ENGINE.bind(formula.toString(), "argon");
  }

  private BoundFluid reopen(BoundFluid bound) {
    ENGINE.save(bound, saved);
    ModelChoice choice = ENGINE.model(saved.toString());
    return ENGINE.bind(choice, choice.model().fluid().orElse(bound.fluid()));
  }

  private static void assertSameStates(BoundFluid expected, BoundFluid actual) {
    assertEquals(expected.parameters(), actual.parameters());
    for (Property property : List.of(ENTHALPY, SPEED_OF_SOUND)) {
      double value = expected.state(TEMPERATURE, 120, PRESSURE, 5e6).get(property);
      assertEquals(
          value,
          actual.state(TEMPERATURE, 120, PRESSURE, 5e6).get(property),
          1e-12 * Math.abs(value));
    }
  }

  private List<String> fileNames() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void aFitComesBackWholeWithoutItsFormulaFile() throws IOException {
    BoundFluid fitted = ENGINE.fit(argon.choice(), argon.fluid()).folds(0).run().fluid();
    Files.delete(formula);
    BoundFluid back = reopen(fitted);
    assertSameStates(fitted, back);
    ParameterSet before = fitted.parameterSet().orElseThrow();
    ParameterSet after = back.parameterSet().orElseThrow();
    assertEquals(fitted.parameters().keySet(), after.standardErrors().keySet());
    assertEquals(before.standardErrors(), after.standardErrors());
    assertEquals(before.deviations(), after.deviations());
    assertEquals(before.fittedTo(), after.fittedTo());
    assertEquals(fitted.range(), back.range());

    String text = Files.readString(saved);
    ENGINE.save(back, saved);
    assertEquals(text, Files.readString(saved));
  }

  @Test
  void aChangedValueDropsTheErrorsOfTheFit() {
    BoundFluid fitted =
        ENGINE.bind(Fixtures.FOLDER.resolve("formula-fit.json").toString(), "argon");
    ParameterSet set = reopen(fitted.with(Map.of("m", 0.5))).parameterSet().orElseThrow();
    assertEquals(0.5, set.values().get("m"));
    assertEquals(Map.of(), set.standardErrors());
    assertEquals(Map.of(), set.deviations());
  }

  @Test
  void aUsersFluidTravelsWithTheFit() {
    IdealGas modes = IdealGas.einstein(3.5, new double[] {1, 2}, new double[] {300, 900});
    for (IdealGas gas : List.of(IdealGas.constant(2.5), modes, IdealGas.of(modes.helmholtz()))) {
      Fluid.Builder fluid = Fluid.builder("mine", 0.03).idealGas(gas).acentricFactor(0.1);
      BoundFluid bound =
          ENGINE.bind(argon.choice(), fluid.criticalTemperature(160).criticalPressure(4e6).build());
      assertSameStates(bound, reopen(reopen(bound)));
    }
  }

  @Test
  void aFitIsRefusedForAnotherFluid() {
    ENGINE.save(argon, saved);
    String message =
        assertThrows(InvalidInputException.class, () -> ENGINE.bind(saved.toString(), "methane"))
            .getMessage();
    assertTrue(message.contains("methane"), message);
  }

  @Test
  void aFitKnowsAUsersFluidByItsConstants() {
    String definition = "Tc=150K,pc=4.8MPa,omega=0,M=40g/mol";
    BoundFluid bound = ENGINE.bind(formula.toString(), definition);
    ENGINE.save(bound, saved);
    assertEquals(bound.parameters(), ENGINE.bind(saved.toString(), definition).parameters());
    assertThrows(
        MissingParametersException.class,
        () -> ENGINE.bind(saved.toString(), definition.replace("150", "190")));
  }

  @Test
  void aFailedSaveLeavesEverythingAsItWas() throws IOException {
    ENGINE.save(argon, saved);
    String text = Files.readString(saved);
    Fluid wordy =
        Fluid.builder("x".repeat(9 << 20), 0.04)
            .criticalTemperature(150)
            .criticalPressure(5e6)
            .acentricFactor(0)
            .build();
    BoundFluid tooLarge = ENGINE.bind(argon.choice(), wordy);

    assertThrows(InvalidInputException.class, () -> ENGINE.save(tooLarge, saved));
    for (Path wrong : List.of(formula, folder, folder.resolve("absent/fit.json"))) {
      String message =
          assertThrows(InvalidInputException.class, () -> ENGINE.save(argon, wrong)).getMessage();
      assertTrue(message.contains(wrong.toString()), message);
    }
    assertEquals(text, Files.readString(saved));
    assertEquals(Fixtures.text("formula.eos"), Files.readString(formula));
    assertEquals(List.of("fit.json", "mine.eos"), fileNames());
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows cannot replace a file that is open")
  void aReaderOfTheOldFileNeverSeesAPartOfTheNew() throws IOException {
    Files.writeString(saved, "old");
    Files.setPosixFilePermissions(saved, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), saved);
    try (InputStream reader = Files.newInputStream(saved)) {
      ENGINE.save(argon, link);
      assertEquals("old", new String(reader.readAllBytes(), StandardCharsets.UTF_8));
    }
    assertSameStates(argon, ENGINE.bind(saved.toString(), "argon"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(saved)));
    assertEquals(List.of("fit.json", "link.json", "mine.eos"), fileNames());
  }
}
