package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isochor.api.data.DataPoint;
import org.isochor.api.model.Mixture;
import org.isochor.engine.data.mixture.AmountColumns;
import org.isochor.engine.data.mixture.ComponentNumbers;
import org.isochor.engine.data.mixture.CompositionColumns;
import org.isochor.engine.data.mixture.MixturePoints;
import org.isochor.engine.data.substance.WantedMixture;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.table.Setting;
import org.isochor.engine.data.table.TableScanner;

/** Gathers the points of a mixture, and follows what the text around its rows says of them. */
final class MixtureCollector implements PointCollector {
  private final Mixture mixture;
  private final ReadingContext context;
  private final WantedMixture wanted;
  private final ComponentNumbers numbers;
  private final MixtureRemarks remarks = new MixtureRemarks();
  private final List<DataPoint> points = new ArrayList<>();
  private final Set<AmountColumns> amounts = new LinkedHashSet<>();
  private String place = "line";
  private int rows;

  MixtureCollector(Mixture mixture, ReadingContext context) {
    this.mixture = mixture;
    this.context = context;
    wanted = new WantedMixture(mixture);
    numbers = new ComponentNumbers(context.options().components());
  }

  @Override
  public MeasurementBlock block(Layout layout) {
    CompositionColumns compositions =
        new CompositionColumns(layout, mixture, context.options().basis(), context.mark(), numbers);
    compositions.requireMeasurable();
    SampledPhases phases = new SampledPhases(compositions.groups(), mixture);
    amounts.addAll(phases.columns());
    return new MixtureBlock(layout, compositions, phases, context, remarks, this::add);
  }

  @Override
  public void readText(TableScanner.Entry entry) {
    place = entry.layout().place();
    if (!entry.text().isEmpty()) {
      numbers.read(entry.text(), wanted);
      remarks.read(entry.text());
      Layout layout = entry.layout();
      entry.text().stream()
          .filter(row -> entry.row() != null && row.line() >= layout.firstLine())
          .filter(row -> Setting.of(row, layout.separator()).isEmpty())
          .filter(row -> wanted.systemsIn(row.text()).isEmpty())
          .forEach(row -> MixtureRemarks.checkAmongData(row, layout));
    }
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public List<DataPoint> points(List<String> notes) {
    if (points.isEmpty()) {
      return points;
    }
    remarks.checkUnits(amounts, place);
    List<DataPoint> marked = MixturePoints.withIsobars(points);
    notes.add(MixturePoints.summary(marked));
    if (marked.stream().anyMatch(MixturePoints::isBareState)) {
      notes.add(
          "A bare state has only T, p and the overall composition, and cannot be scored. If it is on"
              + " a phase boundary, head its pressure p_bubble, p_dew or p_critical.");
    }
    return marked;
  }

  private void add(List<DataPoint> ofRow) {
    rows++;
    points.addAll(ofRow);
    MixturePoints.checkCount(points.size(), mixture);
  }
}
