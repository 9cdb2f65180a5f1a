package org.isochor.api.thermo;

import java.util.List;
import java.util.Optional;

/**
 * Where a mixture of fixed composition starts to split, in the plane of T and p. Immutable;
 * implemented by the engine alone.
 *
 * @since 1.1
 */
public interface Envelope {
  /** What forms at a point of the envelope. */
  enum Kind {
    /** Vapour forms in a liquid. */
    BUBBLE("bubble"),
    /** Liquid forms in a vapour. */
    DEW("dew"),
    /** A second liquid forms in a liquid. */
    LIQUID_SPLIT("liquid-split"),
    /** The two phases are the same. */
    CRITICAL("critical");

    private final String key;

    Kind(String key) {
      this.key = key;
    }

    /** Returns the name in JSON. */
    public String key() {
      return key;
    }
  }

  /**
   * One point, in K, Pa and mol/m3.
   *
   * @param density that of the mixture itself, not of the phase that forms
   * @param stable false if another phase would have formed first
   */
  record Point(double temperature, double pressure, double density, Kind kind, boolean stable) {}

  /**
   * Returns each unbroken curve, in the order in which it is drawn. Most mixtures have one, from
   * the dew point at low pressure through the critical point to the bubble point at low pressure.
   */
  List<List<Point>> curves();

  /** Returns the points of all the curves, one curve after another. */
  default List<Point> points() {
    return curves().stream().flatMap(List::stream).toList();
  }

  /** Returns the stable critical points on the curves. */
  default List<Point> critical() {
    return points().stream()
        .filter(point -> point.kind() == Kind.CRITICAL && point.stable())
        .toList();
  }

  /** Returns the hottest point, unless the envelope is open in that direction. */
  Optional<Point> cricondentherm();

  /** Returns the highest peak in pressure, if the boundary of the vapour has one. */
  Optional<Point> cricondenbar();

  /** Returns what the user should know, such as where a curve that does not close was cut off. */
  List<String> warnings();
}
