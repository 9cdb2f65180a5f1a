package org.isochor.plugin.hole;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Reproduction;
import org.isochor.api.report.ResourceTable;
import org.isochor.api.report.ResourceTable.Row;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;

/** The paper's printed tables, and the models that recompute them. */
final class Paper {
  /** The reduced pressures of Lee and Kesler's tables, from which the paper takes its data. */
  private static final double[] LEE_KESLER_PRESSURES = {
    0.01, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.5, 2, 3, 5, 7, 10
  };

  static final String REDLICH_KWONG = "redlich-kwong";
  static final String PENG_ROBINSON = "peng-robinson";
  static final String BENEDICT_WEBB_RUBIN = "benedict-webb-rubin";
  private static final String LEE_KESLER = "lee-kesler";

  private final PropertyEngine engine;

  Paper(PropertyEngine engine) {
    this.engine = engine;
  }

  static List<Row> table(int number) {
    return ResourceTable.read(Paper.class.getResourceAsStream("table-" + number + ".csv"));
  }

  /** Returns a name for a row, such as "v 0.512". */
  static String name(Row row, String column) {
    return column + " " + Text.number(row.number(column));
  }

  PropertyEngine engine() {
    return engine;
  }

  /** Returns a hole model with the paper's critical constants. */
  Equation equation(String id, String fluid) {
    return new Equation(engine.bind(engine.model(id).withSet("published"), engine.fluid(fluid)));
  }

  /** Returns a model with the unknown C(T) of Eq. 46 taken as zero, so that it has an energy. */
  BoundFluid withoutConstant(Equation equation) {
    Model model = equation.bound().choice().model();
    Model.Builder copy = Model.builder(model.id()).alphar(model.alphar());
    model
        .parameters()
        .forEach(each -> copy.parameter(each.byDefault(equation.parameter(each.name()))));
    return engine.bind(ModelChoice.of(copy.build()), equation.bound().fluid());
  }

  /** Returns whether the standard equations that the paper compares with are loaded. */
  boolean hasRivals() {
    return engine.plugins().stream().anyMatch(plugin -> plugin.provider().id().equals("baseline"));
  }

  /** Returns a corresponding-states model with the same critical constants as a hole model. */
  BoundFluid rival(String id, Equation like) {
    ModelChoice choice =
        engine.model(id).with("Tc", like.parameter("Tc")).with("pc", like.parameter("pc"));
    return engine.bind(choice, like.bound().fluid());
  }

  /** Returns the paper's data on one isotherm of argon gas. */
  List<Pvt> leeKesler(double t) {
    Equation gas = equation(HoleModels.GAS, "argon");
    BoundFluid source = rival(LEE_KESLER, gas);
    double temperature = gas.temperature(t);
    List<Pvt> points = new ArrayList<>();
    for (double reduced : LEE_KESLER_PRESSURES) {
      double pressure = reduced * gas.parameter("pc");
      State state = source.state(Property.TEMPERATURE, temperature, Property.PRESSURE, pressure);
      points.add(new Pvt(DataPoint.at(temperature).build(), state.density(), pressure));
    }
    return points;
  }

  List<Reproduction.Omission> omissions() {
    List<Reproduction.Omission> omissions = new ArrayList<>();
    omissions.add(
        new Reproduction.Omission(
            "Table 1, Max. Error",
            "The states on each line, and what the error measures, are not printed."));
    omissions.add(
        new Reproduction.Omission(
            "Tables 3 to 5 and 7 to 10, measured and percentage columns",
            "They are quoted measurements, and arithmetic on the printed columns."));
    omissions.add(
        new Reproduction.Omission(
            "Table 7, constants of integration",
            "Eq. 63 divides by n + 1, which is 0.001 at 300 K, so they depend on digits that are not printed."));
    if (!hasRivals()) {
      omissions.add(
          new Reproduction.Omission(
              "Table 6, the data of Figs. 3 and 4, and the other equations of Tables 8 to 10",
              "They need the baseline plugin, which is not loaded."));
    }
    return omissions;
  }
}
