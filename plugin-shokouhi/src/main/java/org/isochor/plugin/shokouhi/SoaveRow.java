package org.isochor.plugin.shokouhi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.ResourceTable.Row;
import org.isochor.api.study.Score;

/**
 * A row of Table 2, scored on reference states of argon.
 *
 * @param label the fluid and the temperature
 * @param cells the row as printed
 * @param own the densities of the paper's equation
 * @param soave those of Soave-Redlich-Kwong, if it is installed
 */
record SoaveRow(String label, Row cells, Score own, Optional<Score> soave) {
  /** The two liquid rows use Table 4. The other two repeat Table 1, over fewer densities. */
  static List<SoaveRow> all(PropertyEngine engine, List<PrintedIsotherm> printed) {
    List<Isotherm> liquid =
        Isotherm.of(List.of(Resources.states("table-2-liquid.csv", "liquid argon")));
    List<Row> table = Resources.rows("table-2.csv");
    List<SoaveRow> rows = new ArrayList<>();
    for (int i = 0; i < liquid.size(); i++) {
      rows.add(
          of(engine, table.get(i), PaperTables.published(engine, "argon").choice(), liquid.get(i)));
    }
    for (Row cells : table.subList(liquid.size(), table.size())) {
      for (PrintedIsotherm row : PrintedIsotherm.of("argon", printed)) {
        if (row.cells().text("T/Tc").equals(cells.text("T/Tc"))) {
          Isotherm states =
              row.states()
                  .between(1000 * cells.number("from (mol/L)"), 1000 * cells.number("to (mol/L)"));
          rows.add(of(engine, cells, row.model(), states));
        }
      }
    }
    return rows;
  }

  private static SoaveRow of(PropertyEngine engine, Row cells, ModelChoice model, Isotherm states) {
    Fluid argon = engine.fluid("argon");
    return new SoaveRow(
        "argon " + states.label(),
        cells,
        states.score(engine, model, argon),
        DeviationAnalysis.hasSoave(engine)
            ? Optional.of(states.score(engine, engine.model(DeviationAnalysis.SOAVE), argon))
            : Optional.empty());
  }
}
