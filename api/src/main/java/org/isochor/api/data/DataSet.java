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
   * Saved fits hold it, so it is the same in every release.
   */
  public String fingerprint() {
    long sum = 0;
    for (DataPoint point : points) {
      long hash = 0;
      for (Quantity quantity : point.quantities()) {
        hash = mix(hash + quantity.key().hashCode());
        hash = mix(hash + Float.floatToIntBits((float) point.get(quantity)));
      }
      for (Composition of : Composition.values()) {
        for (Map.Entry<String, Double> x : new TreeMap<>(point.moleFractions(of)).entrySet()) {
          hash = mix(hash + (of.name() + x.getKey()).hashCode());
          hash = mix(hash + Float.floatToIntBits(x.getValue().floatValue()));
        }
      }
      sum += hash;
    }
    return Long.toHexString(sum);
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
