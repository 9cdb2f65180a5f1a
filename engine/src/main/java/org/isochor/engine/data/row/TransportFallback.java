package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.data.io.Messages;

/**
 * Keeps the columns of viscosity and conductivity from costing a pure fluid's other values, or from
 * changing what those mean: where they would, the table is read without them.
 */
final class TransportFallback {
  private static final Set<Quantity> TRANSPORT =
      Set.of(Quantity.VISCOSITY, Quantity.THERMAL_CONDUCTIVITY);

  private record Value(
      int line, Quantity quantity, double value, Optional<Phase> phase, boolean saturated) {}

  private TransportFallback() {}

  /** Takes the readings of a table with those columns, and without. */
  static DataSet read(Supplier<DataSet> with, Supplier<DataSet> without) {
    DataSet whole;
    try {
      whole = with.get();
    } catch (InvalidInputException fault) {
      return attempt(without)
          .filter(TransportFallback::hasProperty)
          .map(rest -> noted(rest, Messages.sentence(fault.getMessage())))
          .orElseThrow(() -> fault);
    }
    if (whole.points().stream().noneMatch(point -> TRANSPORT.stream().anyMatch(point::has))) {
      return whole;
    }
    return attempt(without)
        .filter(rest -> !values(whole).containsAll(values(rest)))
        .map(
            rest ->
                noted(
                    rest,
                    "with them the other columns would be read differently. At saturation, name"
                        + " their phase, as in viscosity_liquid."))
        .orElse(whole);
  }

  private static Optional<DataSet> attempt(Supplier<DataSet> reading) {
    try {
      return Optional.of(reading.get());
    } catch (InvalidInputException unreadable) {
      return Optional.empty();
    }
  }

  private static boolean hasProperty(DataSet data) {
    return !values(data).isEmpty();
  }

  /** Returns what was measured at the states, without their T and p. */
  private static Set<Value> values(DataSet data) {
    Set<Value> values = new HashSet<>();
    for (DataPoint point : data.points()) {
      for (Quantity quantity : point.quantities()) {
        if (quantity != Quantity.TEMPERATURE && quantity != Quantity.PRESSURE) {
          values.add(
              new Value(
                  point.line(), quantity, point.get(quantity), point.phase(), point.isSaturated()));
        }
      }
    }
    return values;
  }

  private static DataSet noted(DataSet data, String cause) {
    List<String> notes = new ArrayList<>(data.notes());
    notes.add("Viscosity and conductivity are not read: " + cause);
    return new DataSet(data.name(), data.points(), notes);
  }
}
