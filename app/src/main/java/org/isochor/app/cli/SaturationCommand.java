package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.Spinodals;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.isochor.app.cli.input.Assignment;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Computes liquid and vapour in equilibrium at T or p: for a mixture, its bubble and dew points.",
    footer = {
      "  isochor saturation -m MODEL -f argon T=120K --spinodals",
      "  isochor saturation -m MODEL -f propane p=1:10:1bar --reference IIR --mass",
      "  isochor saturation -m MODEL -f methane:0.9,propane:0.1 p=3MPa"
    })
final class SaturationCommand extends RowCommand {
  private static final List<Property> VARIABLES = List.of(Property.TEMPERATURE, Property.PRESSURE);
  private static final List<Property> OF_SPINODALS = List.of(Property.PRESSURE, Property.DENSITY);
  private static final List<String> SIDES = List.of("liquid", "vapour");

  @Parameters(
      paramLabel = "NAME=VALUE",
      description =
          "T or p: a value (T=120K), a list (p=1,2,3MPa) or a range (T=90:150:10K). By default the whole curve.")
  private List<String> values = new ArrayList<>();

  @Option(
      names = "--properties",
      paramLabel = "KEY,..",
      split = ",",
      hideParamSyntax = true,
      order = 4,
      description =
          "What to print for both phases beside rho, by the keys of state, such as surface_tension or dp/dT@sat; h,s by default.")
  private List<String> properties = new ArrayList<>();

  @Option(
      names = "--spinodals",
      order = 5,
      description = "Adds the pressure and density at which each metastable phase ends.")
  private boolean spinodals;

  @Mixin private ReferenceOption reference = new ReferenceOption();

  @Override
  Map<Property, String> typed() {
    return Assignment.parseProperties(values, VARIABLES, "T=120K");
  }

  @Override
  Map<Property, List<Double>> defaults(OneModel.Chosen chosen) {
    if (chosen.bindSubstance() instanceof BoundMixture mixture) {
      return Map.of(Property.TEMPERATURE, BubbleAndDewRows.temperatures(mixture));
    }
    BoundFluid bound = chosen.bind();
    double critical = bound.criticalPoint().temperature();
    double stated = bound.range().get(Bound.MIN_TEMPERATURE);
    double wanted = stated > 0 && stated < 0.9 * critical ? stated : 0.5 * critical;
    double lowest = Math.max(wanted, bound.lowestSaturationTemperature());
    return Map.of(Property.TEMPERATURE, RoundNumbers.between(lowest, critical));
  }

  @Override
  Calculation prepare(OneModel.Chosen chosen, List<Property> given) {
    if (given.size() != 1 || !VARIABLES.containsAll(given)) {
      throw needs("either T or p, as in T=120K", given);
    }
    List<Variable> ofPhases =
        new ArrayList<>(
            StateColumns.variables(properties.isEmpty() ? List.of("h", "s") : properties));
    ofPhases.removeAll(StateColumns.parse(List.of("T", "p", "rho", "quality")));
    Bindings bindings = new Bindings(chosen, given, reference);
    Property variable = given.get(0);
    if (chosen.substance() instanceof Mixture mixture) {
      if (spinodals) {
        throw new InvalidInputException("--spinodals is for a pure fluid");
      }
      BubbleAndDewRows rows = new BubbleAndDewRows(mixture, ofPhases, showsMassFractions(chosen));
      return new Calculation(rows.columns(), question -> rows.answer(bindings, variable, question));
    }
    List<Column> columns = columns(ofPhases);
    return new Calculation(
        columns,
        question -> {
          BoundFluid bound = (BoundFluid) bindings.of(question);
          double value = question.values()[0];
          Saturation saturation =
              variable == Property.PRESSURE
                  ? bound.saturationAtPressure(value)
                  : bound.saturationAtTemperature(value);
          return row(columns, ofPhases, bound, saturation);
        });
  }

  private List<Column> columns(List<Variable> ofPhases) {
    List<Column> columns = new ArrayList<>(VARIABLES.stream().map(Column::of).toList());
    addPair(columns, Property.DENSITY, "");
    columns.add(Column.of(Property.ENTHALPY).renamed("h_vaporisation", "enthalpy of vaporisation"));
    for (Variable variable : ofPhases) {
      if (isShared(variable)) {
        columns.add(Column.of(variable));
      } else {
        addPair(columns, variable, "");
      }
    }
    if (spinodals) {
      OF_SPINODALS.forEach(property -> addPair(columns, property, " spinodal"));
    }
    return columns;
  }

  /** Returns whether the liquid and the vapour of a pure fluid have one value between them. */
  private static boolean isShared(Variable variable) {
    return variable == Property.SURFACE_TENSION
        || (variable instanceof PartialDerivative derivative
            && derivative.constant() == Property.QUALITY
            && VARIABLES.contains(derivative.numerator())
            && VARIABLES.contains(derivative.denominator()));
  }

  static void addPair(List<Column> columns, Variable variable, String suffix) {
    Column column = Column.of(variable);
    for (String side : SIDES) {
      String key = column.key() + "_" + side + suffix.replace(' ', '_');
      columns.add(column.renamed(key, column.description() + ", " + side + suffix));
    }
  }

  private List<Row> row(
      List<Column> columns, List<Variable> ofPhases, BoundFluid bound, Saturation saturation) {
    Row row = Row.of(columns, bound);
    row.add(saturation.temperature());
    row.add(saturation.pressure());
    row.add(saturation.liquidDensity());
    row.add(saturation.vapourDensity());
    row.addIfKnown(saturation::enthalpyOfVaporisation);
    addBoth(row, ofPhases, saturation.liquid(), saturation.vapour());
    if (spinodals) {
      Spinodals limits = bound.spinodals(saturation.temperature());
      addBoth(row, OF_SPINODALS, limits.liquid(), limits.vapour());
    }
    row.warn(saturation.warnings());
    return List.of(row);
  }

  private static void addBoth(
      Row row, List<? extends Variable> variables, State liquid, State vapour) {
    for (Variable variable : variables) {
      row.add(liquid, variable);
      if (!isShared(variable)) {
        row.add(vapour, variable);
      }
    }
  }
}
