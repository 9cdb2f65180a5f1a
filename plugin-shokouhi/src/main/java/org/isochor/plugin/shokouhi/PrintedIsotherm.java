package org.isochor.plugin.shokouhi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.ResourceTable.Row;
import org.isochor.api.report.Text;
import org.isochor.api.study.Score;

/**
 * A row of Table 1 or 3, with reference states on its isotherm.
 *
 * @param fluid the row's fluid
 * @param states the reference states
 * @param model the row's published set
 * @param density how that set does on the states
 * @param cells the row as printed
 */
record PrintedIsotherm(Fluid fluid, Isotherm states, ModelChoice model, Score density, Row cells) {
  private static final List<String> COEFFICIENTS =
      List.of("b x 1e3 (L/mol)", "alpha x 1e2 (L/mol)", "A x 1e5 (L3/mol3)", "B x 1e8 (L5/mol5)");

  /** Returns the rows in the paper's order, which within a fluid is by rising temperature. */
  static List<PrintedIsotherm> all(PropertyEngine engine) {
    Map<String, List<Row>> byFluid =
        Resources.rows("tables-1-3.csv").stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.text("fluid"), LinkedHashMap::new, Collectors.toList()));
    List<PrintedIsotherm> printed = new ArrayList<>();
    byFluid.forEach(
        (name, rows) -> {
          Fluid fluid = engine.fluid(name);
          List<Isotherm> isotherms = Isotherm.of(Resources.isotherms(fluid));
          for (int i = 0; i < rows.size(); i++) {
            Isotherm states = isotherms.get(i);
            ModelChoice model =
                engine.model(Shokouhi.ISOTHERM_ID).withSet(Text.number(states.temperature()) + "K");
            printed.add(
                new PrintedIsotherm(
                    fluid, states, model, states.score(engine, model, fluid), rows.get(i)));
          }
        });
    return printed;
  }

  static List<PrintedIsotherm> of(String fluid, List<PrintedIsotherm> all) {
    return all.stream().filter(each -> each.fluid().name().equals(fluid)).toList();
  }

  double temperature() {
    return states.temperature();
  }

  String label() {
    return fluid.name() + " " + states.label();
  }

  /** Returns the value under one of {@link Coefficients#HEADINGS}. */
  double coefficient(int index) {
    return cells.number(COEFFICIENTS.get(index));
  }
}
