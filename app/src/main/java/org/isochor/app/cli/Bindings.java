package org.isochor.app.cli;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Property;
import org.isochor.app.cli.input.Questions.Question;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Row;
import org.jspecify.annotations.Nullable;

/**
 * Gives each question its bound substance: a row may bring its own composition, and a model of one
 * isotherm has a set for each temperature. Thread-safe.
 */
final class Bindings {
  private final Function<Question, BoundSubstance> binding;

  /** What the rows of a mixture share, and what their provenance states. */
  private final @Nullable BoundMixture mixture;

  Bindings(OneModel.Chosen chosen, List<Property> given, ReferenceOption reference) {
    int temperature = given.indexOf(Property.TEMPERATURE);
    if (chosen.substance() instanceof Mixture named) {
      BoundSubstance bound = chosen.bindSubstance();
      boolean perRow = !named.hasComposition() && reference.isAtAState();
      BoundMixture shared = (BoundMixture) (perRow ? bound : reference.applyTo(bound));
      mixture = shared;
      binding =
          question -> {
            BoundSubstance own =
                question
                    .mixture()
                    .map(row -> shared.withComposition(row.moleFractions()))
                    .orElse(shared);
            return perRow ? reference.applyTo(own) : own;
          };
    } else if (temperature < 0) {
      BoundFluid only = reference.applyTo(chosen.bind());
      mixture = null;
      binding = question -> only;
    } else {
      DoubleFunction<BoundFluid> isotherms = Isotherms.bind(chosen, reference::applyTo);
      mixture = null;
      binding = question -> isotherms.apply(question.values()[temperature]);
    }
  }

  BoundSubstance of(Question question) {
    return binding.apply(question);
  }

  /** Starts a row for results of what {@link #of} gave. */
  Row row(List<Column> columns, BoundSubstance bound) {
    return Row.of(columns, mixture == null ? bound : mixture);
  }
}
