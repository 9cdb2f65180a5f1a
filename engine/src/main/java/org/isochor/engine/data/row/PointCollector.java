package org.isochor.engine.data.row;

import java.util.List;
import org.isochor.api.data.DataPoint;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.table.TableScanner;

/** Gathers the rows of a table, of a pure fluid or of a mixture, and makes points of them. */
interface PointCollector {
  MeasurementBlock block(Layout layout);

  /** Takes the lines of text above the next row, or under the last. */
  void readText(TableScanner.Entry entry);

  int rows();

  /** Returns the points once all rows are read, and adds what the user should know of them. */
  List<DataPoint> points(List<String> notes);
}
