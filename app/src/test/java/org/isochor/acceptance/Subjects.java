package org.isochor.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.thermo.BoundFluid;
import org.junit.jupiter.api.DynamicTest;

/** The models that the acceptance tests run over. */
final class Subjects {
  static final PropertyEngine ENGINE = PropertyEngine.load();

  /** Between them they have non-analytic, Gaussian and associating terms, and a quantum fluid. */
  private static final List<String> REFERENCE_FLUIDS =
      List.of("ammonia", "carbon-dioxide", "helium", "methane", "nitrogen", "propane", "water");

  private Subjects() {}

  /** Returns every model for argon and for the reduced fluid, where it has values for them. */
  static List<BoundFluid> bundled() {
    List<BoundFluid> subjects = new ArrayList<>();
    for (ModelChoice model : ENGINE.models()) {
      bind(model, "argon")
          .or(() -> bind(model, "reduced"))
          .or(() -> bindFirstSet(model))
          .ifPresent(subjects::add);
    }
    return subjects;
  }

  /** Returns those, and the reference equations of some other fluids. */
  static List<BoundFluid> all() {
    List<BoundFluid> subjects = bundled();
    REFERENCE_FLUIDS.forEach(name -> subjects.add(reference(name)));
    return subjects;
  }

  static List<BoundFluid> everyReference() {
    return ENGINE.fluids().stream().map(fluid -> reference(fluid.name())).toList();
  }

  /**
   * Returns every model with each of its parameter sets, and for each fluid that it needs none for.
   */
  static List<BoundFluid> everyFluid() {
    List<BoundFluid> subjects = new ArrayList<>();
    for (ModelChoice model : ENGINE.models()) {
      for (ParameterSet set : model.sets()) {
        bind(model.withSet(set.name()), set.fluid().orElse("reduced")).ifPresent(subjects::add);
      }
      if (model.sets().isEmpty()) {
        ENGINE.fluids().forEach(fluid -> bind(model, fluid.name()).ifPresent(subjects::add));
      }
    }
    return subjects;
  }

  static BoundFluid reference(String name) {
    return ENGINE.bind("reference", name);
  }

  static boolean hasCriticalPoint(BoundFluid fluid) {
    try {
      return fluid.criticalPoint().temperature() > 0;
    } catch (NoSuchStateException none) {
      return false;
    }
  }

  static Stream<DynamicTest> each(List<BoundFluid> subjects, Consumer<BoundFluid> test) {
    return subjects.stream()
        .map(fluid -> DynamicTest.dynamicTest(fluid.toString(), () -> test.accept(fluid)));
  }

  static Stream<DynamicTest> eachWithCriticalPoint(Consumer<BoundFluid> test) {
    return each(all().stream().filter(Subjects::hasCriticalPoint).toList(), test);
  }

  static void assertClose(double expected, double actual, double relative, String what) {
    assertEquals(expected, actual, relative * Math.abs(expected), what);
  }

  private static Optional<BoundFluid> bindFirstSet(ModelChoice model) {
    return model.sets().stream()
        .findFirst()
        .flatMap(set -> bind(model.withSet(set.name()), set.fluid().orElse("argon")));
  }

  private static Optional<BoundFluid> bind(ModelChoice model, String fluid) {
    try {
      return Optional.of(ENGINE.bind(model, ENGINE.fluid(fluid)));
    } catch (MissingParametersException none) {
      return Optional.empty();
    }
  }
}
