package org.isochor.app.cli;

import java.util.List;
import java.util.Optional;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Provider;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Grid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Lists the models, or describes one: parameters, sets, range, mixing and citations.",
    footer = {
      "  isochor models",
      "  isochor models -f methane",
      "  isochor models MODEL -f argon",
      "  isochor models MODEL -f methane,ethane"
    })
final class ModelsCommand extends FormattedCommand {
  @Parameters(arity = "0..1", paramLabel = "MODEL", description = Selection.MODEL_HELP)
  private @Nullable String reference;

  @Mixin private Selection selection = new Selection();

  @Override
  int run(Session session) {
    Format format = format();
    PropertyEngine engine = session.engine();
    Substance fluid = selection.namesFluid() ? selection.substance(session, List.of()) : null;
    List<ModelChoice> named =
        reference == null ? List.of() : List.of(ModelLists.one(session, reference));
    List<ModelChoice> adjusted = selection.adjusted(engine, named, fluid);
    if (adjusted.isEmpty()) {
      list(engine, fluid, format).print(format, session.terminal());
      if (format == Format.TABLE) {
        session.terminal().line("");
        session
            .terminal()
            .line("fluids: how many have parameters. For any other, use --set or 'isochor fit'.");
      }
    } else if (fluid instanceof Mixture mixture) {
      MixingDescription.print(
          engine.bindMixture(adjusted.get(0), mixture), format, session.terminal());
    } else {
      ModelChoice model = adjusted.get(0);
      Optional<BoundFluid> bound =
          Optional.ofNullable((Fluid) fluid).flatMap(f -> bind(engine, model, f));
      new ModelDescription(model, (Fluid) fluid, bound).print(format, session.terminal());
    }
    return SUCCESS;
  }

  private static Grid list(PropertyEngine engine, @Nullable Substance only, Format format) {
    boolean table = format == Format.TABLE;
    Grid grid =
        table
            ? new Grid("id", "plugin", "fluids", "description")
            : new Grid("id", "plugin", "version", "fluids", "reduced", "description");
    for (ModelChoice model : engine.models()) {
      if (only != null && !covers(engine, model, only)) {
        continue;
      }
      long fluids = engine.fluids().stream().filter(each -> covers(engine, model, each)).count();
      boolean reduced = covers(engine, model, Fluid.REDUCED);
      Provider provider = model.provider();
      String description = model.model().description();
      if (table) {
        String some = fluids == engine.fluids().size() ? "all" : Long.toString(fluids);
        String coverage = !reduced ? some : fluids == 0 ? "reduced" : some + ", reduced";
        grid.row(model.label(), provider.id(), coverage, description);
      } else {
        grid.row(model.label(), provider.id(), provider.version(), fluids, reduced, description);
      }
    }
    return grid;
  }

  private static boolean covers(PropertyEngine engine, ModelChoice model, Substance substance) {
    if (!(substance instanceof Fluid fluid)) {
      try {
        return engine.bindSubstance(model, substance) instanceof BoundMixture;
      } catch (IsochorException cannotMixThem) {
        return false;
      }
    }
    return model.sets().stream().anyMatch(set -> set.fluid().equals(Optional.of(fluid.name())))
        || bind(engine, model, fluid).isPresent();
  }

  private static Optional<BoundFluid> bind(PropertyEngine engine, ModelChoice model, Fluid fluid) {
    try {
      return Optional.of(engine.bind(model, fluid));
    } catch (InvalidInputException noParameters) {
      return Optional.empty();
    }
  }
}
