package org.isochor.app.cli;

import java.util.List;
import java.util.Optional;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name one model, with its substance and parameter values. */
final class OneModel {
  static final String DEFAULT_HELP = " By default, the best installed model for the fluid.";

  /**
   * What the options name.
   *
   * @param model the model, with the user's values
   */
  record Chosen(Session session, ModelChoice model, Substance substance) {
    PropertyEngine engine() {
      return session.engine();
    }

    /** Returns the substance of a command that takes a pure fluid, or says that it is a mixture. */
    Fluid fluid() {
      return Selection.pure(substance);
    }

    BoundFluid bind() {
      return noted(engine().bind(model, fluid()));
    }

    BoundSubstance bindSubstance() {
      return noted(engine().bindSubstance(model, substance));
    }

    private <B extends BoundSubstance> B noted(B bound) {
      session.showNotes(bound.choice());
      return bound;
    }

    /** Binds for a command that takes a mixture; the remedy is for a user who gave a pure fluid. */
    BoundMixture bindMixture(String remedy) {
      if (substance instanceof Mixture mixture) {
        return engine().bindMixture(model, mixture);
      }
      throw new InvalidInputException(substance.name() + " is a pure fluid. " + remedy);
    }

    /** Returns this with a mixture's amounts left open, for rows or a diagram to give. */
    Chosen withoutComposition() {
      return substance instanceof Mixture
          ? new Chosen(session, model, Mixture.of(substance.components()))
          : this;
    }
  }

  @Option(
      names = {"-m", "--model"},
      paramLabel = "MODEL",
      order = 1,
      description = Selection.MODEL_HELP + DEFAULT_HELP)
  private @Nullable String reference;

  @Mixin private Selection selection = new Selection();

  Chosen choose(Session session) {
    List<ModelChoice> named =
        reference == null ? List.of() : List.of(ModelLists.one(session, reference));
    Substance substance = selection.substance(session, named);
    List<ModelChoice> model = named.isEmpty() ? List.of(session.defaultModel(substance)) : named;
    return new Chosen(
        session, selection.adjusted(session.engine(), model, substance).get(0), substance);
  }

  Optional<Basis> basis() {
    return selection.basis();
  }
}
