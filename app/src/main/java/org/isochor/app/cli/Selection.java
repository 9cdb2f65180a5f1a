package org.isochor.app.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.app.cli.input.Assignment;
import org.isochor.app.cli.input.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The fluid and the parameter values that a command's models are used with. */
final class Selection {
  static final String MODEL_HELP =
      "An id from 'isochor models', id:set, id@version, or a file: a formula, a saved fit or a"
          + " CoolProp fluid.";
  static final String FLUID_HELP =
      "A name, formula or CAS number; reduced; or your own, as in"
          + " Tc=150.7K,pc=4.86MPa,omega=0,M=39.95g/mol.";

  @Option(
      names = {"-f", "--fluid"},
      paramLabel = "FLUID",
      order = 2,
      description = FLUID_HELP)
  private @Nullable String fluid;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      split = ",",
      hideParamSyntax = true,
      order = 3,
      description = "Overrides a parameter, as in sigma=0.3695nm. A bare number is SI.")
  private List<String> overrides = new ArrayList<>();

  /**
   * Finds the models of a comma-separated list, in which a file's name may hold commas. Files are
   * labelled without their folders, unless that would confuse two.
   */
  static List<ModelChoice> models(Session session, List<String> lists) {
    List<ModelChoice> models = new ArrayList<>();
    for (String list : lists) {
      String[] references = new File(list).isFile() ? new String[] {list} : list.split(",", -1);
      for (String reference : references) {
        models.add(session.model(reference.strip()));
      }
    }
    List<String> names = models.stream().map(model -> new File(model.label()).getName()).toList();
    if (Set.copyOf(names).size() == names.size()) {
      models.replaceAll(model -> model.labelled(new File(model.label()).getName()));
    }
    return models;
  }

  static InvalidInputException noModel() {
    return new InvalidInputException("Name a model with -m. 'isochor models' lists them.");
  }

  boolean namesFluid() {
    return fluid != null;
  }

  /** Returns the fluid that was named, or else the only one that any of the models is for. */
  Fluid fluid(PropertyEngine engine, List<ModelChoice> models) {
    if (fluid != null) {
      return engine.fluid(fluid);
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

  /** Gives each value of --set to the models that have its parameter; at least one must. */
  List<ModelChoice> adjusted(List<ModelChoice> models, @Nullable Fluid substance) {
    Map<String, String> given = Assignment.parseAll(overrides, "sigma=0.3695nm");
    if (given.isEmpty()) {
      return models;
    }
    if (models.isEmpty() || substance == null) {
      throw new InvalidInputException(
          "--set needs the model (-m) and the fluid (-f) that it is for");
    }
    List<ModelChoice> adjusted = new ArrayList<>(models);
    Values values = new Values(substance);
    given.forEach(
        (name, text) -> {
          boolean known = models.stream().anyMatch(model -> has(model, name));
          adjusted.replaceAll(
              model ->
                  known && !has(model, name)
                      ? model
                      : model.with(
                          name, values.one(name, text, model.model().parameter(name).unit())));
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

  private static boolean has(ModelChoice model, String parameter) {
    return model.model().parameters().stream().anyMatch(each -> each.name().equals(parameter));
  }
}
