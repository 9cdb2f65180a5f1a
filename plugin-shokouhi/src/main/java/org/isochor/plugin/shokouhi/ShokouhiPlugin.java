package org.isochor.plugin.shokouhi;

import java.util.List;
import java.util.Optional;
import org.isochor.api.Analysis;
import org.isochor.api.Plugin;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Model;
import org.isochor.api.report.Reproduction;

/**
 * Shokouhi and Parsafar's equation of state, and the linear isotherm regularity that it extends.
 */
public final class ShokouhiPlugin implements Plugin {
  @Override
  public List<Model> models() {
    return List.of(Shokouhi.model(), Shokouhi.isotherm(), Lir.model());
  }

  @Override
  public List<Analysis> analyses() {
    return List.of(
        new IsothermAnalysis(),
        new DeviationAnalysis(),
        new ThermalPressureAnalysis(),
        new CompressionPointAnalysis(),
        new InversionAnalysis(),
        new PredictionAnalysis(),
        new LirAnalysis());
  }

  @Override
  public Optional<Reproduction> reproduce(PropertyEngine engine) {
    List<PrintedIsotherm> printed = PrintedIsotherm.all(engine);
    PaperTables tables = new PaperTables(engine, printed);
    return Optional.of(
        new Reproduction(
            Shokouhi.PAPER,
            tables.all(),
            new PaperFigures(engine, printed).all(),
            tables.omissions()));
  }
}
