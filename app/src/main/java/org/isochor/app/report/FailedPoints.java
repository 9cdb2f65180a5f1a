package org.isochor.app.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Deviation;
import org.isochor.app.chart.Lettering;

/**
 * The points of a mixture at which a model has no value of some property.
 *
 * @param beyondCriticalLocus those at which its phases have become one
 * @param others the rest
 */
public record FailedPoints(List<Deviation> beyondCriticalLocus, List<Deviation> others) {
  private static final int MAX_NAMED = 4;

  /** Gives each point once, and leaves out a property that only some models have. */
  public static FailedPoints of(Comparison.Entry entry) {
    Set<DataPoint> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Deviation> failed =
        entry.scores().stream()
            .filter(score -> score.overall().failed() > 0)
            .flatMap(score -> score.deviations().stream())
            .filter(deviation -> deviation.failure().isPresent() && seen.add(deviation.point()))
            .toList();
    return new FailedPoints(
        failed.stream().filter(Deviation::isBeyondCriticalLocus).toList(),
        failed.stream().filter(deviation -> !deviation.isBeyondCriticalLocus()).toList());
  }

  public boolean isEmpty() {
    return beyondCriticalLocus.isEmpty() && others.isEmpty();
  }

  /** Counts some points and names the first of them, as in "4: lines 9, 14-16". */
  public static String describe(List<Deviation> points, Comparison comparison) {
    List<String> names = new ArrayList<>();
    int next = 0;
    for (; next < points.size() && names.size() < MAX_NAMED; next++) {
      int first = next;
      while (next + 1 < points.size() && follows(points.get(next), points.get(next + 1))) {
        next++;
      }
      Deviation start = points.get(first);
      int line = start.point().line();
      String run = line + (next > first ? "-" + points.get(next).point().line() : "");
      boolean opens = first == 0 || !points.get(first - 1).source().equals(start.source());
      String file = comparison.data().size() > 1 ? start.source() + " " : "";
      String lines = points.size() > 1 ? "lines " : "line ";
      names.add(line == 0 ? state(start.point()) : opens ? file + lines + run : run);
    }
    int rest = points.size() - next;
    return points.isEmpty()
        ? ""
        : points.size()
            + ": "
            + String.join(", ", names)
            + (rest > 0 ? " and " + rest + " more" : "");
  }

  private static boolean follows(Deviation before, Deviation after) {
    return after.source().equals(before.source())
        && after.point().line() == before.point().line() + 1;
  }

  private static String state(DataPoint point) {
    return Lettering.number(point.temperature(), 5)
        + " K"
        + (point.has(Quantity.PRESSURE)
            ? " at " + Lettering.number(point.get(Quantity.PRESSURE) / 1e6, 3) + " MPa"
            : "");
  }
}
