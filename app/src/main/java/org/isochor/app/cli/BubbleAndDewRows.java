package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Envelope;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.isochor.app.cli.input.Questions.Question;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Row;

/** The saturation of a mixture: a row for each bubble and dew point, with both its phases. */
final class BubbleAndDewRows {
  private final List<Variable> ofPhases = new ArrayList<>(List.of(Property.DENSITY));
  private final List<Column> columns = new ArrayList<>();
  private final boolean showsMassFractions;

  BubbleAndDewRows(Mixture mixture, List<Variable> properties, boolean showsMassFractions) {
    this.showsMassFractions = showsMassFractions;
    ofPhases.addAll(properties);
    columns.add(Column.KIND);
    columns.add(Column.of(Property.TEMPERATURE));
    columns.add(Column.of(Property.PRESSURE));
    for (Variable variable : ofPhases) {
      if (isOfTheLine(variable)) {
        columns.add(Column.of(variable));
      } else {
        SaturationCommand.addPair(columns, variable, "");
      }
    }
    columns.addAll(
        Column.MOLE_FRACTION.renamed("x", "mole fraction, liquid").ofComponents(mixture));
    columns.addAll(
        Column.MOLE_FRACTION.renamed("y", "mole fraction, vapour").ofComponents(mixture));
    for (String side : showsMassFractions ? List.of("liquid", "vapour") : List.<String>of()) {
      Column column = MixtureColumns.MASS_FRACTION;
      columns.addAll(
          column
              .renamed(column.key() + "_" + side, column.description() + ", " + side)
              .ofComponents(mixture));
    }
  }

  /** Returns whether a variable has one value: the feed's, along its bubble or dew line. */
  private static boolean isOfTheLine(Variable variable) {
    return variable == Property.SURFACE_TENSION || StateColumns.isOfTheWhole(variable);
  }

  /** Returns round temperatures over the upper half of the envelope. */
  static List<Double> temperatures(BoundMixture mixture) {
    DoubleSummaryStatistics span =
        mixture.envelope().points().stream()
            .filter(point -> point.stable() && point.kind() != Envelope.Kind.LIQUID_SPLIT)
            .mapToDouble(Envelope.Point::temperature)
            .summaryStatistics();
    if (!(span.getMax() > span.getMin())) {
      throw new InvalidInputException("Give T or p, as in T=200K");
    }
    return RoundNumbers.between(Math.max(span.getMin(), span.getMax() / 2), span.getMax());
  }

  List<Column> columns() {
    return columns;
  }

  /** Above its critical temperature a mixture has no bubble point, but may have two dew points. */
  List<Row> answer(Bindings bindings, Property variable, Question question) {
    BoundMixture bound = (BoundMixture) bindings.of(question);
    double value = question.values()[0];
    List<MixtureState> states = new ArrayList<>(bound.states(variable, value, Property.QUALITY, 0));
    states.addAll(bound.states(variable, value, Property.QUALITY, 1));
    if (states.isEmpty()) {
      states.add(bound.state(variable, value, Property.QUALITY, 1));
    }
    return states.stream()
        .map(state -> fill(bindings.row(columns, bound), bound.substance(), state))
        .toList();
  }

  private Row fill(Row row, Mixture feed, MixtureState state) {
    boolean bubble = state.get(Property.QUALITY) == 0;
    MixturePhase incipient =
        Collections.min(state.phases(), Comparator.comparingDouble(MixturePhase::fraction));
    List<State> sides = bubble ? List.of(state, incipient) : List.of(incipient, state);
    Mixture forming = MixtureColumns.composition(feed, incipient);
    List<Mixture> compositions = bubble ? List.of(feed, forming) : List.of(forming, feed);
    row.add((bubble ? Envelope.Kind.BUBBLE : Envelope.Kind.DEW).key());
    row.add(state.temperature());
    row.add(state.pressure());
    for (Variable variable : ofPhases) {
      if (isOfTheLine(variable)) {
        row.per(feed.molarMass());
        row.add(state, variable);
        continue;
      }
      for (int side = 0; side < sides.size(); side++) {
        row.per(compositions.get(side).molarMass());
        row.add(sides.get(side), variable);
      }
    }
    compositions.forEach(each -> row.addAll(each.moleFractions()));
    if (showsMassFractions) {
      compositions.forEach(each -> row.addAll(each.massFractions()));
    }
    row.warn(state.warnings());
    if (state.phases().size() > 2) {
      row.warn(
          List.of("There are more than two phases; 'isochor state' with a quality shows each"));
    }
    return row;
  }
}
