package org.isochor.app.cli;

import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name one model, with its fluid and parameter values. */
final class OneModel {
  /**
   * What the options name.
   *
   * @param model the model, with the user's values
   */
  record Chosen(PropertyEngine engine, ModelChoice model, Fluid fluid) {
    BoundFluid bind() {
      return engine.bind(model, fluid);
    }
  }

  @Option(
      names = {"-m", "--model"},
      paramLabel = "MODEL",
      order = 1,
      description = Selection.MODEL_HELP)
  private @Nullable String reference;

  @Mixin private Selection selection = new Selection();

  Chosen choose(Session session) {
    if (reference == null) {
      throw Selection.noModel();
    }
    PropertyEngine engine = session.engine();
    List<ModelChoice> model = List.of(session.model(reference));
    Fluid fluid = selection.fluid(engine, model);
    return new Chosen(engine, selection.adjusted(model, fluid).get(0), fluid);
  }
}
