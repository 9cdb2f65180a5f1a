package org.isochor.api.data;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Points from one source.
 *
 * @param name the file's name, or a title
 * @param points the points, in the source's order
 * @param notes how the source was read, and what in it was left out
 */
public record DataSet(String name, List<DataPoint> points, List<String> notes) {
  private static final List<Quantity> TRANSPORT =
      List.of(Quantity.VISCOSITY, Quantity.THERMAL_CONDUCTIVITY);
  private static final List<Quantity> STATE =
      List.of(Quantity.TEMPERATURE, Quantity.PRESSURE, Quantity.DENSITY);

  public DataSet {
    points = List.copyOf(points);
    notes = List.copyOf(notes);
  }

  public static DataSet of(String name, List<DataPoint> points) {
    return new DataSet(name, points, List.of());
  }

  /** Returns the points that pass a test, under the same name. */
  public DataSet where(Predicate<DataPoint> test) {
    return new DataSet(name, points.stream().filter(test).toList(), notes);
  }

  /**
   * Returns a digest of the values that ignores the name, the order of points and rounding noise.
   * Saved fits hold it, so it is the same in every release. Transport properties, which the first
   * release did not read, count only in a set that holds nothing else.
   */
  public String fingerprint() {
    boolean transportAlone = points.stream().allMatch(DataSet::isOfTransport);
    long sum = 0;
    for (DataPoint point : points) {
      if (transportAlone || !isOfTransport(point)) {
        sum += digest(point, transportAlone);
      }
    }
    return Long.toHexString(sum);
  }

  /** Returns whether all but its transport properties only fix the point's state. */
  private static boolean isOfTransport(DataPoint point) {
    if (TRANSPORT.stream().noneMatch(point::has)) {
      return false;
    }
    List<Quantity> rest = point.quantities().stream().filter(q -> !TRANSPORT.contains(q)).toList();
    return rest.size() <= 2 && STATE.containsAll(rest) && point.equilibrium().isEmpty();
  }

  private static long digest(DataPoint point, boolean withTransport) {
    long hash = 0;
    for (Quantity quantity : point.quantities()) {
      if (withTransport || !TRANSPORT.contains(quantity)) {
        hash = mix(hash + quantity.key().hashCode());
        hash = mix(hash + Float.floatToIntBits((float) point.get(quantity)));
      }
    }
    for (Composition of : Composition.values()) {
      for (Map.Entry<String, Double> x : new TreeMap<>(point.moleFractions(of)).entrySet()) {
        hash = mix(hash + (of.name() + x.getKey()).hashCode());
        hash = mix(hash + Float.floatToIntBits(x.getValue().floatValue()));
      }
    }
    if (point.equilibrium().isPresent()) {
      hash = mix(hash + (point.equilibrium().get().name() + point.isIsobaric()).hashCode());
    }
    return hash;
  }

  /** Returns the name, the notes and the number of points, of which there may be millions. */
  @Override
  public String toString() {
    return name
        + " ("
        + points.size()
        + (points.size() == 1 ? " point)" : " points)")
        + (notes.isEmpty() ? "" : " " + notes);
  }

  private static long mix(long value) {
    long spread = value * 0x9E3779B97F4A7C15L;
    return spread ^ (spread >>> 29);
  }
}
