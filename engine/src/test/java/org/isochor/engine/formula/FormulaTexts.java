package org.isochor.engine.formula;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Provider;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.unit.Constants;
import org.isochor.engine.compile.Kernels;
import org.isochor.engine.compile.MixtureKernel;
import org.isochor.engine.graph.MixtureDerivative;
import org.isochor.engine.plugin.Inheritance;

/** Reads formula files from text. */
final class FormulaTexts {
  static final PropertyEngine ENGINE = PropertyEngine.load();

  private FormulaTexts() {}

  static Model model(String name, String text) {
    return Formulas.read(name, text, Provider.PROGRAM, installation(ENGINE)).choice().model();
  }

  static ModelChoice choice(PropertyEngine engine, String text) {
    return Formulas.read("f.eos", text, Provider.PROGRAM, installation(engine)).choice();
  }

  private static Installation installation(PropertyEngine engine) {
    return new Installation(engine::model, engine::fluid, Inheritance::of);
  }

  static BoundFluid argon(String text) {
    return ENGINE.bind(choice(ENGINE, text), ENGINE.fluid("argon"));
  }

  /** Returns the alphar of some lines at T = 3 and rho = 2. Semicolons part the lines. */
  static double alphar(String lines) {
    return argon("rho_max = 9\n" + lines.replace("; ", "\n")).derivative(Derivative.of(0, 0), 3, 2);
  }

  /** Evaluates alphar and Z - 1 of two components, with no binary parameters. */
  static MixtureKernel.Evaluation mixture(
      List<BoundFluid> fluids, double temperature, double[] x, double density) {
    MixtureKernel.Parameters parameters =
        new MixtureKernel.Parameters() {
          @Override
          public double shared(String name) {
            return Map.of("R", fluids.get(0).gasConstant(), "N_A", Constants.AVOGADRO).get(name);
          }

          @Override
          public double ofComponent(String name, int i) {
            return fluids.get(i).parameters().get(name);
          }

          @Override
          public double ofPair(String name, int i, int j) {
            return 0;
          }
        };
    MixtureKernel.Evaluation evaluation =
        Kernels.of(fluids.get(0).choice().model())
            .mixture()
            .orElseThrow()
            .bind(
                List.of(MixtureDerivative.of(0, 0, 0), MixtureDerivative.of(0, 1, 0)),
                2,
                parameters)
            .newEvaluation();
    evaluation.setTemperature(temperature);
    evaluation.setComposition(x);
    evaluation.run(density);
    return evaluation;
  }

  static String refusal(PropertyEngine engine, String text) {
    return assertThrows(InvalidInputException.class, () -> choice(engine, text)).getMessage();
  }

  static String read(String file) {
    try {
      return Files.readString(Path.of(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
