package org.isochor.engine.data.row;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.substance.Substance;
import org.isochor.engine.data.table.Layout;

/** Reads the rows of measurements that stand under one header. */
interface MeasurementBlock {
  Layout layout();

  /** Says what each column was taken for. */
  List<String> notes();

  /** Returns the same in a word or two, for each column that is read, by its index. */
  Map<Integer, String> meanings();

  /** Returns the substance that a row names, if it names one. */
  Optional<Substance> substanceOf(Cells row);

  boolean accepts(Substance substance);

  void learnDecimalMark(Cells row);

  /** Hands a row to its collector, or counts it as skipped. */
  void read(Cells row);
}
