package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.error.AmbiguousStateException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.app.cli.input.Assignment;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.input.Values;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Row;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Computes the state that two of T, p, rho, v, h, s, u and quality fix.",
    footer = {
      "  isochor state -m MODEL -f argon T=120K p=2MPa",
      "  isochor state -m MODEL -f argon T=100:300:10K p=1,5,10bar --units kg/m3,kJ/kg",
      "  isochor state -m MODEL -f methane:0.9,propane:0.1 T=200K p=3MPa",
      "  isochor state -m MODEL -f argon --input states.csv --format csv"
    })
final class StateCommand extends RowCommand {
  private static final String EXAMPLE = "T=120K p=2MPa";
  private static final List<Property> CHANGES =
      StateColumns.parse(List.of("u", "h", "s", "g", "a"));

  @Parameters(
      paramLabel = "NAME=VALUE",
      description =
          "A value (T=120K), a list (p=1,2,5MPa) or a range (T=100:300:10K). A bare number is SI.")
  private List<String> values = new ArrayList<>();

  @Option(
      names = "--properties",
      paramLabel = "KEY,..",
      split = ",",
      hideParamSyntax = true,
      order = 4,
      description = StateColumns.HELP + MixtureColumns.HELP)
  private List<String> properties = new ArrayList<>();

  @Option(
      names = "--phase",
      paramLabel = "PHASE",
      order = 5,
      description =
          "stable (the default); liquid or vapour, metastable as far as the spinodal; or"
              + " homogeneous, the equation as it stands at T and rho.")
  private String phase = "stable";

  @Option(
      names = "--all",
      order = 6,
      description = "Prints every stable state, for a pair that has more than one.")
  private boolean all;

  @Option(
      names = "--no-phases",
      order = 7,
      description = "Prints a mixture's whole state alone, and so one line for each.")
  private boolean noPhases;

  @Option(
      names = "--from",
      paramLabel = "NAME=VALUE",
      order = 21,
      description =
          "Adds the changes in u, h, s, g and a from this p, rho, v or quality on the same isotherm.")
  private @Nullable String from;

  @Mixin private ReferenceOption reference = new ReferenceOption();

  @Override
  Map<Property, String> typed() {
    return Assignment.parseProperties(values, Assignment.STATE_VARIABLES, EXAMPLE);
  }

  @Override
  Calculation prepare(OneModel.Chosen chosen, List<Property> given) {
    if (given.size() != 2 || !Assignment.STATE_VARIABLES.containsAll(given)) {
      throw needs("two of T, p, rho or v, h, s, u and quality, as in " + EXAMPLE, given);
    }
    Branch branch = branch();
    boolean one = isOneState();
    MixtureColumns ofMixture =
        chosen.substance() instanceof Mixture mixture
            ? new MixtureColumns(
                mixture, properties, !noPhases, showsMassFractions(chosen), one, format())
            : null;
    if (ofMixture == null) {
      MixtureColumns.refuseFor(chosen.fluid(), properties);
    }
    StateColumns shown =
        new StateColumns(
            MixtureColumns.otherKeys(properties),
            properties.isEmpty() ? defaultProperties(one) : List.of(),
            given);
    List<Column> columns =
        new ArrayList<>(ofMixture == null ? shown.columns() : ofMixture.around(shown));
    Optional<Map.Entry<Property, String>> start = start(chosen.substance());
    if (start.isPresent()) {
      for (Column column : CHANGES.stream().map(Column::of).toList()) {
        columns.add(column.renamed("delta_" + column.key(), "change in " + column.description()));
      }
    }
    Bindings bindings = new Bindings(chosen, given, reference);
    return new Calculation(
        columns,
        question -> {
          BoundSubstance bound = bindings.of(question);
          List<Row> rows = new ArrayList<>(1);
          for (State state : solve(bound, given, question.values(), branch)) {
            Row row = bindings.row(columns, bound);
            if (ofMixture == null) {
              shown.fill(row, state);
            } else {
              ofMixture.fill(row, shown, (Mixture) bound.substance(), (MixtureState) state);
            }
            start.ifPresent(value -> addChanges(row, bound, value, state, branch));
            rows.add(row);
          }
          return rows;
        });
  }

  private boolean isOneState() {
    return values.size() == 2
        && !all
        && !hasInput()
        && values.stream().noneMatch(value -> value.contains(":") || value.contains(","));
  }

  private List<Property> defaultProperties(boolean one) {
    if (format() != Format.TABLE) {
      return StateColumns.usual(format());
    }
    if (one) {
      return StateColumns.ofOneState();
    }
    return from == null ? StateColumns.usual(Format.TABLE) : List.of();
  }

  private Branch branch() {
    boolean vapour = phase.equalsIgnoreCase("vapor") || phase.equalsIgnoreCase("gas");
    Branch branch = vapour ? Branch.VAPOUR : Names.pick("phase", phase, Branch.values());
    if (all && branch != Branch.STABLE) {
      throw new InvalidInputException("--all lists stable states, and cannot go with --phase");
    }
    return branch;
  }

  private List<? extends State> solve(
      BoundSubstance bound, List<Property> given, double[] pair, Branch branch) {
    if (all) {
      List<? extends State> states = bound.states(given.get(0), pair[0], given.get(1), pair[1]);
      if (!states.isEmpty()) {
        return states;
      }
    }
    try {
      return List.of(bound.state(given.get(0), pair[0], given.get(1), pair[1], branch));
    } catch (AmbiguousStateException e) {
      throw new AmbiguousStateException(
          e.getMessage()
              + (bound instanceof BoundMixture
                  ? " (--all prints every state.)"
                  : " (--phase picks a branch; --all prints every state.)"),
          e.state());
    }
  }

  private Optional<Map.Entry<Property, String>> start(Substance substance) {
    if (from == null) {
      return Optional.empty();
    }
    List<Property> allowed =
        List.of(Property.PRESSURE, Property.DENSITY, Property.VOLUME, Property.QUALITY);
    Map.Entry<Property, String> typed =
        Assignment.parseProperties(List.of(from), allowed, "p=1MPa").entrySet().iterator().next();
    if (!(substance instanceof Mixture mixture) || mixture.hasComposition()) {
      // A slip is reported once, and not on every row.
      new Values(substance).one(typed.getKey(), typed.getValue());
    }
    return Optional.of(typed);
  }

  private static void addChanges(
      Row row, BoundSubstance bound, Map.Entry<Property, String> start, State to, Branch branch) {
    Property variable = start.getKey();
    boolean onBranch =
        variable == Property.DENSITY
            || variable == Property.VOLUME
            || (variable == Property.PRESSURE && branch != Branch.HOMOGENEOUS);
    State origin =
        bound.state(
            Property.TEMPERATURE,
            to.temperature(),
            variable,
            new Values(bound.substance()).one(variable, start.getValue()),
            onBranch ? branch : Branch.STABLE);
    for (Property property : CHANGES) {
      row.addIfKnown(
          () ->
              bound instanceof BoundFluid pure
                  ? pure.isothermalChange(property, origin, to)
                  : to.get(property) - origin.get(property));
    }
    row.warn(origin.warnings());
  }
}
