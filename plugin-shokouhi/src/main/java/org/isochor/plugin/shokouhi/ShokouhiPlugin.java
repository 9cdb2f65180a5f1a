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
        IsothermAnalysis.ANALYSIS,
        DeviationAnalysis.ANALYSIS,
        ThermalPressureAnalysis.ANALYSIS,
        CompressionPointAnalysis.ANALYSIS,
        InversionAnalysis.ANALYSIS,
        PredictionAnalysis.ANALYSIS,
        LirAnalysis.ANALYSIS);
  }

  @Override
  public Optional<Reproduction> reproduce(PropertyEngine engine) {
    List<PrintedIsotherm> printed = PrintedIsotherm.all(engine);
    List<SoaveRow> besideSoave = SoaveRow.all(engine, printed);
    PaperTables tables = new PaperTables(engine, printed, besideSoave);
    return Optional.of(
        new Reproduction(
            Shokouhi.PAPER,
            tables.all(),
            new PaperFigures(engine, printed).all(),
            tables.omissions(),
            new Claims(engine, printed, besideSoave).all()));
  }
}
