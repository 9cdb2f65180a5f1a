package org.isochor.plugin.hole;

import static org.isochor.api.unit.Constants.ATMOSPHERE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.Kind;
import org.isochor.api.report.ReproducedValue.Role;
import org.isochor.api.report.ResourceTable.Row;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;

/**
 * Tables 3 to 5 and 7 to 10. Only Table 5 prints its volumes: the others' are recovered from one
 * printed column of pressures, which is therefore not itself compared.
 */
final class ResultTables {
  /** The temperature of Table 5, K. */
  static final double KRYPTON_TEMPERATURE = 170;

  /** In atm: half a unit of rounding in the column that gives the volume, and half in the other. */
  private static final double TWO_ROUNDINGS = 1;

  /** The same for the other equations, whose isotherms are up to 1.3 times as steep. */
  private static final double STEEPER_ROUNDINGS = 1.2;

  /**
   * The states of a table of pressures.
   *
   * @param number the table
   * @param source the model whose column gave the densities
   * @param temperature K
   * @param rows the printed rows
   * @param densities one for each row
   */
  private record Isotherm(
      int number, Equation source, double temperature, List<Row> rows, List<Double> densities) {
    static Isotherm recover(int number, String column, Equation source, double temperature) {
      List<Row> rows = Paper.table(number);
      List<Double> densities =
          rows.stream()
              .map(row -> source.atPressure(temperature, row.number(column) * ATMOSPHERE).density())
              .toList();
      return new Isotherm(number, source, temperature, rows, densities);
    }

    ReproducedValue pressure(
        int i, String column, BoundFluid model, double scale, double tolerance) {
      double density = scale * densities.get(i);
      double z = 1 + model.derivative(Derivative.of(0, 1), temperature, density);
      double pressure = z * density * model.gasConstant() * temperature / ATMOSPHERE;
      Row row = rows.get(i);
      return ReproducedValue.of(
          name(row), "p, " + column + " (atm)", row.number(column), pressure, tolerance);
    }
  }

  private final Paper paper;

  ResultTables(Paper paper) {
    this.paper = paper;
  }

  List<ReproducedTable> all() {
    Equation narrow = paper.equation(HoleModels.NARROW, "argon");
    Equation wide = paper.equation(HoleModels.WIDE, "argon");
    Isotherm liquid = Isotherm.recover(8, "narrow", narrow, 120);
    Isotherm gas = Isotherm.recover(9, "gas", paper.equation(HoleModels.GAS, "argon"), 300);
    Isotherm propane =
        Isotherm.recover(10, "narrow", paper.equation(HoleModels.NARROW, "propane"), 300);
    List<ReproducedTable> tables = new ArrayList<>();
    tables.add(caloric(3, narrow, liquid, 256, 30506, -228));
    tables.add(caloric(4, wide, liquid, 138, 16702, 111));
    tables.add(bulkModuli());
    tables.add(caloric(7, gas.source(), gas));
    tables.add(liquidPressures(liquid));
    if (paper.hasRivals()) {
      tables.add(gasPressures(gas, densityScale(liquid)));
    }
    tables.add(liquidPressures(propane));
    return tables;
  }

  private static String name(Row row) {
    return Text.number(row.number("p")) + " atm";
  }

  /** Compares S, H and G, and the constants of integration that the table's footnote gives. */
  private ReproducedTable caloric(
      int number, Equation equation, Isotherm states, double... constants) {
    List<Row> rows = Paper.table(number);
    double temperature = states.temperature();
    State first = equation.atDensity(temperature, states.densities().get(0));
    List<IsothermProperty> properties =
        List.of(IsothermProperty.ENTROPY, IsothermProperty.ENTHALPY, IsothermProperty.GIBBS_ENERGY);
    double[] tolerances = {0.1, 3, 7};
    double[] starts = new double[properties.size()];
    List<ReproducedValue> values = new ArrayList<>();
    for (int k = 0; k < properties.size(); k++) {
      IsothermProperty property = properties.get(k);
      double[] changes = new double[rows.size()];
      double[] offsets = new double[rows.size()];
      for (int i = 0; i < rows.size(); i++) {
        changes[i] =
            property.of(
                equation, first, equation.atDensity(temperature, states.densities().get(i)));
        offsets[i] = rows.get(i).number(property.symbol()) - changes[i];
      }
      double start = new Median().evaluate(offsets);
      starts[k] = start;
      int anchor =
          IntStream.range(0, rows.size())
              .boxed()
              .min(Comparator.comparingDouble(i -> Math.abs(offsets[i] - start)))
              .orElseThrow();
      for (int i = 0; i < rows.size(); i++) {
        Row row = rows.get(i);
        ReproducedValue value =
            ReproducedValue.of(
                    name(row),
                    property.heading(""),
                    row.number(property.symbol()),
                    starts[k] + changes[i],
                    tolerances[k])
                .as(i == anchor ? Role.DEPENDENT : Role.INDEPENDENT);
        boolean misprint =
            number == 3 && property == IsothermProperty.ENTHALPY && row.number("p") == 140;
        values.add(
            misprint
                ? value.knownToBe(
                    4746,
                    tolerances[k],
                    Kind.ERRATUM,
                    "4764 is a transposition of 4746, which is the row's G + TS.")
                : value);
      }
    }
    if (constants.length > 0) {
      values.addAll(constants(number, equation, first, starts, constants));
    }
    return new ReproducedTable(
        "Table " + number,
        "S, H and G of argon at %s K from %s, at the volumes recovered from Table %s. As in the paper, each column has one free constant, so the row that fixes it is no independent check."
            .formatted(
                Text.number(temperature), equation.bound().choice().model().id(), states.number()),
        values);
  }

  /** Returns C(T) of Eqs. 48, 52 and 53, from the columns' values at one state. */
  private List<ReproducedValue> constants(
      int number, Equation equation, State state, double[] atState, double[] printed) {
    BoundFluid bound = paper.withoutConstant(equation);
    double temperature = state.temperature();
    double energy = bound.derivative(Derivative.of(1, 0), temperature, state.density());
    double helmholtz = bound.derivative(Derivative.of(0, 0), temperature, state.density());
    double s = bound.gasConstant() * (energy - helmholtz + Math.log(equation.v(state.density())));
    double h = bound.gasConstant() * temperature * energy + state.pressure() / state.density();
    String reason =
        "The constants of H and G offset terms of over 10,000 J/mol, to which the difference is under 0.1 %; its cause was not found.";
    double[] expected =
        number == 3 ? new double[] {30521.7, -211.3} : new double[] {16707.5, 120.6};
    return List.of(
        ReproducedValue.of(
            "constant", IsothermProperty.ENTROPY.heading(""), printed[0], atState[0] - s, 0.5),
        ReproducedValue.of(
                "constant", IsothermProperty.ENTHALPY.heading(""), printed[1], atState[1] - h, 3)
            .knownToBe(expected[0], 0.1, Kind.UNEXPLAINED, reason),
        ReproducedValue.of(
                "constant",
                IsothermProperty.GIBBS_ENERGY.heading(""),
                printed[2],
                atState[2] - h + temperature * s,
                7)
            .knownToBe(expected[1], 0.1, Kind.UNEXPLAINED, reason));
  }

  /** Returns Eq. 55 in atm as Table 5 uses it: with the measured pressure as its first term. */
  static double bulkModulus(Equation krypton, Row row) {
    State state = krypton.atDensity(KRYPTON_TEMPERATURE, krypton.density(row.number("v")));
    return (state.get(Property.BULK_MODULUS) - state.pressure()) / ATMOSPHERE + row.number("p");
  }

  private ReproducedTable bulkModuli() {
    Equation narrow = paper.equation(HoleModels.NARROW, "krypton");
    Equation wide = paper.equation(HoleModels.WIDE, "krypton");
    List<ReproducedValue> values = new ArrayList<>();
    for (Row row : Paper.table(5)) {
      values.add(
          ReproducedValue.of(
              name(row), "K, narrow (atm)", row.number("narrow"), bulkModulus(narrow, row), 1));
      values.add(
          ReproducedValue.of(
                  name(row), "K, wide (atm)", row.number("wide"), bulkModulus(wide, row), 1)
              .knownToBe(
                  row.number("wide") + 30.08,
                  0.05,
                  Kind.UNEXPLAINED,
                  "Every row is printed 30.08 atm low. That offset is taken from the table itself, and its cause was not found."));
    }
    return new ReproducedTable(
        "Table 5",
        "The bulk modulus of krypton at 170 K, with the measured pressure in Eq. 55 as the paper has it.",
        values);
  }

  /**
   * Returns the mean ratio of the densities behind the Redlich-Kwong column to the recovered ones.
   * The paper reduces measured volumes by a critical volume that it does not print.
   */
  private double densityScale(Isotherm states) {
    BoundFluid cubic = paper.rival(Paper.REDLICH_KWONG, states.source());
    double sum = 0;
    for (int i = 0; i < states.rows().size(); i++) {
      double pressure = states.rows().get(i).number("RK") * ATMOSPHERE;
      State state =
          cubic.state(
              Property.TEMPERATURE,
              states.temperature(),
              Property.PRESSURE,
              pressure,
              Branch.LIQUID);
      sum += state.density() / states.densities().get(i);
    }
    return sum / states.rows().size();
  }

  private ReproducedTable liquidPressures(Isotherm states) {
    String fluid = states.source().bound().fluid().name();
    BoundFluid wide = paper.equation(HoleModels.WIDE, fluid).bound();
    List<ReproducedValue> values = new ArrayList<>();
    for (int i = 0; i < states.rows().size(); i++) {
      values.add(states.pressure(i, "wide", wide, 1, TWO_ROUNDINGS));
    }
    String description =
        "Pressures of liquid %s at %s K, at the volumes that give the column of %s."
            .formatted(fluid, Text.number(states.temperature()), HoleModels.NARROW);
    if (paper.hasRivals()) {
      double scale = densityScale(states);
      values.addAll(rivals(states, scale));
      description +=
          " The other equations need the unprinted critical volume, which the Redlich-Kwong column gives as %s cm3/mol. That column is therefore no independent check."
              .formatted(Text.number(1e6 / (scale * states.source().density(1))));
    }
    return new ReproducedTable("Table " + states.number(), description, values);
  }

  private List<ReproducedValue> rivals(Isotherm states, double scale) {
    BoundFluid redlichKwong = paper.rival(Paper.REDLICH_KWONG, states.source());
    BoundFluid pengRobinson = paper.rival(Paper.PENG_ROBINSON, states.source());
    BoundFluid benedict = benedictWebbRubin(states);
    List<ReproducedValue> values = new ArrayList<>();
    for (int i = 0; i < states.rows().size(); i++) {
      Row row = states.rows().get(i);
      values.add(
          states.pressure(i, "RK", redlichKwong, scale, STEEPER_ROUNDINGS).as(Role.DEPENDENT));
      values.add(
          states
              .pressure(i, "BWR", benedict, scale, STEEPER_ROUNDINGS)
              .knownToBe(
                  row.number("expected BWR"),
                  0.02,
                  Kind.NOT_COMPARABLE,
                  "The paper does not print its Benedict-Webb-Rubin constants, and a liquid's pressure magnifies any difference in them."));
      ReproducedValue value = states.pressure(i, "PR", pengRobinson, scale, STEEPER_ROUNDINGS);
      values.add(
          row.has("expected PR")
              ? value.knownToBe(
                  row.number("expected PR"),
                  0.02,
                  Kind.ERRATUM,
                  "This column is not Peng and Robinson's result: it follows from a slope of 0.037 in their alpha, a tenth of argon's.")
              : value);
    }
    return values;
  }

  private ReproducedTable gasPressures(Isotherm states, double scale) {
    BoundFluid redlichKwong = paper.rival(Paper.REDLICH_KWONG, states.source());
    BoundFluid benedict = benedictWebbRubin(states);
    List<ReproducedValue> values = new ArrayList<>();
    for (int i = 0; i < states.rows().size(); i++) {
      double tolerance = 0.01 * states.rows().get(i).number("p");
      values.add(states.pressure(i, "RK", redlichKwong, scale, tolerance));
      values.add(states.pressure(i, "BWR", benedict, scale, tolerance));
    }
    return new ReproducedTable(
        "Table 9",
        "Pressures of argon at 300 K, at the volumes that give the column of hole-gas, with the critical volume of Table 8.",
        values);
  }

  private BoundFluid benedictWebbRubin(Isotherm states) {
    ModelChoice choice = paper.engine().model(Paper.BENEDICT_WEBB_RUBIN).withSet("published");
    return paper.engine().bind(choice, states.source().bound().fluid());
  }
}
