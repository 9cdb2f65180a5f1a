package org.isochor.api.study;

import java.util.List;
import java.util.Map;
import org.isochor.api.data.Quantity;

/** One model on one property. Implemented by the engine alone. */
public interface Score {
  Quantity quantity();

  Statistics overall();

  /** Returns the statistics of the points inside the model's stated range. */
  Statistics insideRange();

  Map<Region, Statistics> byRegion();

  List<Deviation> deviations();
}
