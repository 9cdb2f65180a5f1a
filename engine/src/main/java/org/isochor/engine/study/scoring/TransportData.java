package org.isochor.engine.study.scoring;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Substance;
import org.isochor.engine.data.BundledTables;

/**
 * Viscosity and thermal conductivity judge a fluid's constants more than its equation of state.
 * They are scored only when they are named, or when the data hold nothing else.
 */
public final class TransportData {
  private static final List<Quantity> QUANTITIES =
      List.of(Quantity.VISCOSITY, Quantity.THERMAL_CONDUCTIVITY);

  private TransportData() {}

  public static boolean includes(Quantity quantity) {
    return QUANTITIES.contains(quantity);
  }

  /** Returns the bundled tables that hold the named quantities, or all the usual ones. */
  public static List<DataSet> bundled(
      PropertyEngine engine, Substance substance, List<Quantity> named) {
    List<Quantity> wanted = named.stream().filter(TransportData::includes).toList();
    if (wanted.isEmpty()) {
      return Selection.bundled(engine, substance);
    }
    List<DataSet> tables = new ArrayList<>();
    if (!areAll(named)) {
      tables.addAll(Selection.bundled(engine, substance));
    }
    if (substance instanceof Fluid fluid) {
      BundledTables.transport(fluid).ifPresent(tables::add);
    }
    List<Quantity> held = heldBy(tables);
    List<Quantity> missing = wanted.stream().filter(quantity -> !held.contains(quantity)).toList();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "No table of %s is bundled for %s: give data of your own (--data FILE)"
              .formatted(Messages.keys(missing), substance.name()));
    }
    return tables;
  }

  /** Returns those of the two that some point holds at a known state. */
  static List<Quantity> scorable(List<DataSet> data, Substance substance) {
    return heldBy(data).stream()
        .filter(
            quantity ->
                data.stream()
                    .flatMap(set -> set.points().stream())
                    .anyMatch(
                        point ->
                            PointReader.of(point, substance)
                                .measurement(quantity, "", 0)
                                .isPresent()))
        .toList();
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
