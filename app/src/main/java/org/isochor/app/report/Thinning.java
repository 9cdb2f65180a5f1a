package org.isochor.app.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Deviation;

/** Chooses the points that a page draws when there are too many: the extremes, and a sample. */
final class Thinning {
  /** A random sample, unlike every nth point, cannot fall into step with a grid of states. */
  private static final long SEED = 1;

  private Thinning() {}

  /** Returns the places of the deviations to draw, given each model's at the same points. */
  static BitSet ofDeviations(List<List<Deviation>> byModel, int limit) {
    List<Deviation> first = byModel.get(0);
    if (first.size() <= limit) {
      return filled(new BitSet(), first.size(), limit);
    }
    BitSet kept = extremeStates(first.stream().map(Deviation::point).toList());
    byModel.parallelStream().map(Thinning::extremeDeviations).toList().forEach(kept::or);
    return filled(kept, first.size(), limit);
  }

  /** Thins each kind of point by itself, so that many densities crowd out no vapour pressure. */
  static DataSet ofData(DataSet data, int limit) {
    if (data.points().size() <= limit) {
      return data;
    }
    Map<List<?>, List<DataPoint>> kinds = new LinkedHashMap<>();
    for (DataPoint point : data.points()) {
      kinds
          .computeIfAbsent(
              List.of(point.quantities(), point.isSaturated()), kind -> new ArrayList<>())
          .add(point);
    }
    List<DataPoint> kept = new ArrayList<>();
    for (List<DataPoint> points : kinds.values()) {
      filled(extremeStates(points), points.size(), limit).stream()
          .mapToObj(points::get)
          .forEach(kept::add);
    }
    return new DataSet(data.name(), kept, data.notes());
  }

  private static BitSet extremeStates(List<DataPoint> points) {
    Map<Quantity, Extremes> extremes = new EnumMap<>(Quantity.class);
    for (int i = 0; i < points.size(); i++) {
      DataPoint point = points.get(i);
      for (Quantity quantity : point.quantities()) {
        extremes.computeIfAbsent(quantity, unused -> new Extremes()).add(i, point.get(quantity));
      }
    }
    return placesOf(extremes.values());
  }

  /** Keeps the lowest, the highest and a failure, both inside the model's range and outside it. */
  private static BitSet extremeDeviations(List<Deviation> deviations) {
    Map<List<Boolean>, Extremes> extremes = new HashMap<>();
    for (int i = 0; i < deviations.size(); i++) {
      Deviation deviation = deviations.get(i);
      List<Boolean> kind = List.of(deviation.isOutside(), deviation.failure().isPresent());
      extremes
          .computeIfAbsent(kind, unused -> new Extremes())
          .add(i, deviation.percent().orElse(0));
    }
    return placesOf(extremes.values());
  }

  private static BitSet placesOf(Collection<Extremes> all) {
    BitSet places = new BitSet();
    for (Extremes extremes : all) {
      places.set(extremes.lowestAt);
      places.set(extremes.highestAt);
    }
    return places;
  }

  private static BitSet filled(BitSet kept, int size, int limit) {
    if (size <= limit) {
      kept.set(0, size);
      return kept;
    }
    Random random = new Random(SEED);
    while (kept.cardinality() < limit) {
      kept.set(random.nextInt(size));
    }
    return kept;
  }

  private static final class Extremes {
    private double lowest;
    private double highest;
    private int lowestAt = -1;
    private int highestAt = -1;

    void add(int place, double value) {
      if (lowestAt < 0 || value < lowest) {
        lowest = value;
        lowestAt = place;
      }
      if (highestAt < 0 || value > highest) {
        highest = value;
        highestAt = place;
      }
    }
  }
}
