package org.isochor.engine.study.scoring;

import java.util.List;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;

/**
 * Viscosity and thermal conductivity judge a fluid's constants more than its equation of state.
 * They are scored only when they are named, or when the data hold nothing else.
 */
public final class TransportData {
  static final List<Quantity> QUANTITIES =
      List.of(Quantity.VISCOSITY, Quantity.THERMAL_CONDUCTIVITY);

  private TransportData() {}

  public static boolean includes(Quantity quantity) {
    return QUANTITIES.contains(quantity);
  }

  /** Returns those of the two that some point holds. */
  public static List<Quantity> heldBy(List<DataSet> data) {
    return QUANTITIES.stream()
        .filter(
            quantity ->
                data.stream()
                    .anyMatch(set -> set.points().stream().anyMatch(point -> point.has(quantity))))
        .toList();
  }

  /** Returns whether there are quantities, and all of them are of transport. */
  public static boolean areAll(List<Quantity> quantities) {
    return !quantities.isEmpty() && QUANTITIES.containsAll(quantities);
  }
}
