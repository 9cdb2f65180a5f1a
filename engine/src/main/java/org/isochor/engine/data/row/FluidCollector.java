package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.data.DataPoint;
import org.isochor.api.model.Fluid;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.table.TableScanner;
import org.jspecify.annotations.Nullable;

/** Holds the rows of a pure fluid to the end, since two may make one point. */
final class FluidCollector implements PointCollector {
  private final Fluid fluid;
  private final ReadingContext context;
  private final List<PointAssembler.@Nullable Row> rows = new ArrayList<>();

  FluidCollector(Fluid fluid, ReadingContext context) {
    this.fluid = fluid;
    this.context = context;
  }

  @Override
  public MeasurementBlock block(Layout layout) {
    return new FluidBlock(layout, fluid, context, rows::add);
  }

  @Override
  public void readText(TableScanner.Entry entry) {}

  @Override
  public int rows() {
    return rows.size();
  }

  @Override
  public List<DataPoint> points(List<String> notes) {
    PointAssembler points = new PointAssembler(rows);
    notes.addAll(points.notes());
    return points.list();
  }
}
