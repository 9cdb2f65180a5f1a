package org.isochor.engine.study.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;

/**
 * The measurements that a comparison or a fit takes from its data.
 *
 * @param measurements in the data's order
 * @param quantities what they measure, the one that ranks models first
 * @param warnings what was left out
 */
public record Selection(
    Measurements measurements, List<Quantity> quantities, List<String> warnings) {
  /** Phase equilibria and volumetric data: what an equation of state is first held to. */
  public static final List<Quantity> PRIMARY =
      List.of(
          Quantity.BUBBLE_PRESSURE,
          Quantity.BUBBLE_TEMPERATURE,
          Quantity.DEW_PRESSURE,
          Quantity.DEW_TEMPERATURE,
          Quantity.LIQUID_COMPOSITION,
          Quantity.SECOND_LIQUID_COMPOSITION,
          Quantity.CRITICAL_TEMPERATURE,
          Quantity.CRITICAL_PRESSURE,
          Quantity.DENSITY,
          Quantity.COMPRESSIBILITY_FACTOR,
          Quantity.PRESSURE,
          Quantity.VAPOUR_PRESSURE,
          Quantity.SATURATED_LIQUID_DENSITY,
          Quantity.SATURATED_VAPOUR_DENSITY,
          Quantity.ENTHALPY_OF_VAPORISATION);

  /** Takes the named quantities, or with none named all that the data hold. */
  public static Selection of(List<DataSet> data, Substance substance, List<Quantity> named) {
    Measurements.Builder builder = new Measurements.Builder(data, substance);
    List<String> unusable = new ArrayList<>();
    int index = 0;
    for (DataSet set : data) {
      for (DataPoint point : set.points()) {
        PointReader row = PointReader.of(point, substance);
        boolean used = false;
        for (Quantity quantity : named.isEmpty() ? row.usualQuantities() : named) {
          if (row.measurement(quantity, set.name(), index).isPresent()) {
            builder.add(index, quantity);
            used = true;
          }
        }
        if (!used && (named.isEmpty() || named.stream().anyMatch(point::has))) {
          unusable.add(Messages.place(set.name(), point));
        }
        index++;
      }
    }
    Measurements measurements = builder.build();
    List<Quantity> found = quantitiesOf(measurements);
    List<Quantity> absent = named.stream().filter(quantity -> !found.contains(quantity)).toList();
    if (found.isEmpty() && named.isEmpty()) {
      List<Quantity> transport = TransportData.scorable(data, substance);
      if (!transport.isEmpty()) {
        return of(data, substance, transport);
      }
    }
    if (found.isEmpty() || !absent.isEmpty()) {
      throw new InvalidInputException(nothingToScore(data, substance, absent));
    }
    List<String> warnings = new ArrayList<>();
    if (!unusable.isEmpty()) {
      warnings.add(
          "Left out "
              + Messages.count(unusable.size(), "point")
              + (substance instanceof Mixture
                  ? " with no composition, no state or no value to score: "
                  : " with no one-phase state or no value to score: ")
              + Messages.some(unusable)
              + ".");
    }
    if (substance.components().size() > 2 && found.stream().anyMatch(Quantity::isMoleFraction)) {
      warnings.add(
          "Of each composition only the mole fraction of the first component, "
              + substance.components().get(0).name()
              + ", is scored. List another first to score that one.");
    }
    return new Selection(measurements, named.isEmpty() ? found : named, warnings);
  }

  /** Checks the quantities that a user names. */
  public static List<Quantity> named(List<Quantity> quantities) {
    if (quantities.contains(Quantity.TEMPERATURE)) {
      throw new InvalidInputException("T fixes the state, so it cannot be scored or fitted");
    }
    return quantities.stream().distinct().toList();
  }

  public static List<DataSet> bundled(PropertyEngine engine, Substance substance) {
    List<DataSet> tables = engine.referenceData(substance);
    if (tables.isEmpty() && substance instanceof Mixture) {
      throw new InvalidInputException(
          "There are no tables for "
              + substance.name()
              + (substance.components().size() > 2
                  ? ", as they are computed for two components only"
                  : ", as no installed reference equation was fitted to measurements of this pair")
              + ": give data of your own (--data FILE)");
    }
    if (tables.isEmpty()) {
      throw new InvalidInputException(
          "No tables are bundled for "
              + substance.name()
              + ", and no installed equation computes them: give data of your own (--data FILE)");
    }
    return tables;
  }

  /** Keeps the measurements that pass a test. */
  public Selection where(Predicate<Measurement> test) {
    Measurements kept = measurements.where(test);
    List<Quantity> left = quantitiesOf(kept);
    return new Selection(kept, quantities.stream().filter(left::contains).toList(), warnings);
  }

  public Selection noting(String warning) {
    return new Selection(
        measurements, quantities, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  private static List<Quantity> quantitiesOf(Measurements measurements) {
    Set<Quantity> found = measurements.quantities();
    // Of a mixture's kinds of equilibrium, the one with most points comes first.
    Stream<Quantity> equilibria =
        PRIMARY.stream()
            .filter(quantity -> quantity.isOfMixtures() && found.contains(quantity))
            .sorted(Comparator.comparingInt(quantity -> -measurements.of(quantity).size()))
            .limit(1);
    return Stream.of(equilibria, PRIMARY.stream(), found.stream())
        .flatMap(quantities -> quantities)
        .filter(found::contains)
        .distinct()
        .toList();
  }

  private static String nothingToScore(
      List<DataSet> data, Substance substance, List<Quantity> absent) {
    if (!absent.isEmpty()) {
      return "The data hold no values of "
          + Messages.keys(absent)
          + " at a known state. They hold "
          + Messages.keys(
              Stream.concat(
                      of(data, substance, List.of()).quantities().stream(),
                      TransportData.scorable(data, substance).stream())
                  .distinct()
                  .toList())
          + ".";
    }
    Set<Quantity> held = EnumSet.noneOf(Quantity.class);
    data.forEach(set -> set.points().forEach(point -> held.addAll(point.quantities())));
    if (held.isEmpty()) {
      return "The data have no points";
    }
    return "The data ("
        + Messages.keys(held)
        + ") hold nothing to score: a property needs T and a pressure or density beside it"
        + (substance instanceof Mixture
            ? ", and a composition; an equilibrium needs T, p and the composition of a phase."
            : ". If the values are at saturation, name their columns p_sat, rho_liquid or rho_vapour.");
  }
}
