package org.isochor.engine.study.scoring;

import java.util.List;
import java.util.Optional;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;

/** Reads one data point: which of its values fix the state, and which are there to be scored. */
public interface PointReader {
  static PointReader of(DataPoint point, Substance substance) {
    return substance instanceof Mixture mixture
        ? new MixturePointReader(point, mixture)
        : new FluidPointReader(point, (Fluid) substance);
  }

  /** Returns what is scored when nothing is named. */
  List<Quantity> usualQuantities();

  /** Returns the measurement of a quantity, if the point holds or implies one at a known state. */
  Optional<Measurement> measurement(Quantity quantity, String source, int row);

  /** Returns where a model is evaluated for a quantity, if the point fixes that state. */
  Optional<Condition> condition(Quantity quantity);
}
