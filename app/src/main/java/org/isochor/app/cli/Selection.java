package org.isochor.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Substance;
import org.isochor.app.cli.input.Assignment;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.input.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The fluid and the parameter values that a command's models are used with. */
final class Selection {
  static final String MODEL_HELP =
      "An id from 'isochor models', id:set, id@version, or a file: a formula, a saved fit, a"
          + " CoolProp fluid, or parameters of FeOs or Clapeyron.jl. MODEL,water=OTHER gives one component of a mixture another.";
  static final String FLUID_HELP =
      "A name, formula or CAS number; reduced; or your own, as in"
          + " Tc=150.7K,pc=4.86MPa,omega=0,M=39.95g/mol.";

  private static final String MIXTURE_HELP =
      " Or a mixture: methane:0.9,ethane:0.1; methane,ethane; or a file of components.";

  @Option(
      names = {"-f", "--fluid"},
      paramLabel = "FLUID",
      order = 2,
      description = FLUID_HELP + MIXTURE_HELP)
  private @Nullable String fluid;

  @Option(
      names = "--basis",
      paramLabel = "BASIS",
      order = 2,
      description = "What a mixture's amounts count: mole (the default) or mass.")
  private @Nullable String basis;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      split = ",",
      hideParamSyntax = true,
      order = 3,
      description =
          "Overrides a parameter, as in sigma=0.3695nm. A bare number is SI. In a mixture also"
              + " kij=0, kij.methane.ethane=0.01 and methane.sigma=0.37nm.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--binary",
      paramLabel = "FILE",
      order = 3,
      description = "A table or matrix of a mixture's binary parameters. --set overrides it.")
  private @Nullable Path binaryFile;

  static List<ModelChoice> models(Session session, List<String> lists) {
    return ModelLists.read(session, lists);
  }

  boolean namesFluid() {
    return fluid != null;
  }

  boolean setsValues() {
    return !overrides.isEmpty();
  }

  /** Returns the basis of a mixture's amounts, if the user named one. */
  Optional<Basis> basis() {
    return Optional.ofNullable(basis)
        .map(
            name ->
                Names.pick("basis", name.replaceFirst("(?i)^mol(ar)?$", "mole"), Basis.values()));
  }

  /** Returns the substance for a command that takes a pure fluid, or says that it is a mixture. */
  static Fluid pure(Substance substance) {
    if (substance instanceof Fluid pure) {
      return pure;
    }
    throw new InvalidInputException(
        substance.name()
            + " is a mixture, and this command takes only a pure fluid. Mixtures work in state,"
            + " saturation, critical, envelope, diagram, plot, compare, fit, models and check.");
  }

  /** Does as {@link #substance}, for a command that takes a pure fluid. */
  Fluid fluid(PropertyEngine engine, List<ModelChoice> models) {
    return pure(find(engine, models));
  }

  /** Returns what was named, or else the only fluid that any of the models is for. */
  Substance substance(Session session, List<ModelChoice> models) {
    Substance substance = find(session.engine(), models);
    if (substance instanceof Mixture mixture) {
      mixture.notes().forEach(note -> session.terminal().note(note + "."));
    }
    return substance;
  }

  private Substance find(PropertyEngine engine, List<ModelChoice> models) {
    if (fluid != null) {
      Optional<Basis> named = basis();
      return named.isPresent() ? engine.substance(fluid, named.get()) : engine.substance(fluid);
    }
    for (ModelChoice model : models) {
      if (model.model().fluid().isPresent()) {
        return bundledOr(engine, model.model().fluid().get());
      }
      List<Optional<String>> fluids =
          model.sets().stream()
              .filter(
                  set -> model.setName().map(set.name()::equals).orElse(model.sets().size() == 1))
              .map(ParameterSet::fluid)
              .distinct()
              .toList();
      if (fluids.size() == 1 && fluids.get(0).isPresent()) {
        return engine.fluid(fluids.get(0).get());
      }
    }
    throw new InvalidInputException("Name a fluid, as in -f argon. 'isochor fluids' lists them.");
  }

  /** Gives the models the values of --binary and of --set. */
  List<ModelChoice> adjusted(
      PropertyEngine engine, List<ModelChoice> models, @Nullable Substance substance) {
    Path file = binaryFile;
    if (file == null || models.isEmpty() || !(substance instanceof Mixture mixture)) {
      return adjusted(models, substance);
    }
    return withValues(
        models.stream()
            .map(model -> model.withBinaryOverrides(engine.readBinarySets(file, model, mixture)))
            .toList(),
        mixture);
  }

  /** Does the same where there are no pairs for --binary to be about. */
  List<ModelChoice> adjusted(List<ModelChoice> models, @Nullable Substance substance) {
    if (binaryFile != null) {
      throw new InvalidInputException("--binary needs a model (-m) and a mixture (-f)");
    }
    return withValues(models, substance);
  }

  /** Gives each value of --set to the models that have its parameter; at least one must. */
  private List<ModelChoice> withValues(List<ModelChoice> models, @Nullable Substance substance) {
    Map<String, String> given = Assignment.parseAll(overrides, "sigma=0.3695nm");
    if (given.isEmpty()) {
      return models;
    }
    if (models.isEmpty() || substance == null) {
      throw new InvalidInputException(
          "--set needs the model (-m) and the fluid (-f) that it is for");
    }
    List<ModelChoice> adjusted = new ArrayList<>(models);
    given.forEach(
        (name, text) -> {
          boolean known = models.stream().anyMatch(model -> has(model, name));
          adjusted.replaceAll(
              model ->
                  known && !has(model, name)
                      ? model
                      : model.with(
                          name,
                          values(name, substance).one(name, text, model.parameter(name).unit())));
        });
    return adjusted;
  }

  /** Finds a file's fluid among the bundled ones, under whose names other models have sets. */
  private static Fluid bundledOr(PropertyEngine engine, Fluid own) {
    try {
      return own.cas().map(engine::fluid).orElse(own);
    } catch (InvalidInputException notBundled) {
      return own;
    }
  }

  /** A unit by mass needs one component's molar mass, and never the mixture's. */
  static Values values(String key, Substance substance) {
    if (substance instanceof Fluid) {
      return new Values(substance);
    }
    String owner = key.substring(0, Math.max(0, key.lastIndexOf('.')));
    return substance.components().stream()
        .filter(component -> component.name().equalsIgnoreCase(owner))
        .findFirst()
        .map(Values::new)
        .orElseGet(() -> new Values(Mixture.of(substance.components())));
  }

  private static boolean has(ModelChoice model, String key) {
    try {
      return !model.parameter(key).name().isEmpty();
    } catch (UnknownNameException lacksIt) {
      return false;
    }
  }
}
