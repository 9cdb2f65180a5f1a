package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isochor.api.data.DataPoint;
import org.isochor.api.model.Fluid;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.table.TableScanner;
import org.jspecify.annotations.Nullable;

/** Holds the rows of a pure fluid to the end, since two may make one point. */
final class FluidCollector implements PointCollector {
  private final Fluid fluid;
  private final ReadingContext context;
  private final boolean readsTransport;
  private final List<PointAssembler.@Nullable Row> rows = new ArrayList<>();

  FluidCollector(Fluid fluid, ReadingContext context, boolean readsTransport) {
    this.readsTransport = readsTransport;
    this.fluid = fluid;
    this.context = context;
  }

  @Override
  public MeasurementBlock block(Layout layout) {
    return new FluidBlock(
        readsTransport ? layout : withoutTransport(layout), fluid, context, rows::add);
  }

  private static Layout withoutTransport(Layout layout) {
    Set<Integer> transport = new HashSet<>();
    for (int i = 0; i < layout.headings().size(); i++) {
      Heading heading = layout.meaning(i);
      if (heading != null && (heading.holds(Kind.VISCOSITY) || heading.holds(Kind.CONDUCTIVITY))) {
        transport.add(i);
      }
    }
    return layout.without(transport);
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
