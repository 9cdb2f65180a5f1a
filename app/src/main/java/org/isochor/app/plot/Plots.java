package org.isochor.app.plot;

import java.util.List;
import java.util.function.Consumer;
import org.isochor.api.data.DataSet;
import org.isochor.api.report.Chart;
import org.isochor.api.thermo.BoundFluid;

/** Draws the standard diagrams. */
public final class Plots {
  private Plots() {}

  /** Draws models of one fluid over data. */
  public static Chart draw(
      PlotKind kind,
      List<BoundFluid> models,
      List<DataSet> data,
      List<Double> levels,
      Consumer<String> warnings) {
    throw new UnsupportedOperationException("not yet written");
  }
}
