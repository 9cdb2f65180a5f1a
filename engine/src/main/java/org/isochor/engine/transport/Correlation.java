package org.isochor.engine.transport;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Property;
import org.jspecify.annotations.Nullable;

/** One fluid's constants for one property: the user's, over the bundled ones. Immutable. */
final class Correlation {
  /** The constants that have no default. */
  static final List<String> SERIES = List.of("n1", "n2", "n3", "n4");

  /** By name without the prefix. */
  final Map<String, Double> values = new LinkedHashMap<>();

  /** Where the bundled series holds; unbounded for the user's, whose set states its own range. */
  final Range range;

  /** Where the series comes from; null if the user has changed it. */
  final BundledConstants.@Nullable Origin origin;

  /** Whether the series is the bundled one, which was fitted with the reference equation. */
  final boolean isBundled;

  /** The measured AAD in percent; NaN if there is none, or the series is the user's. */
  final double error;

  final double maxEntropy;
  private final double n1;
  private final double n2;
  private final double n3;
  private final double n4;
  private final double m1;
  private final double m2;
  private final double d1;
  private final double d2;
  private final double xi;
  private final double maxTau;

  Correlation(Property property, BundledConstants.@Nullable Row row, Map<String, Double> given) {
    if (row != null) {
      values.putAll(row.values());
    }
    String prefix = prefix(property);
    for (Map.Entry<String, Double> value : given.entrySet()) {
      if (value.getKey().startsWith(prefix)) {
        values.put(value.getKey().substring(prefix.length()), value.getValue());
      }
    }
    n1 = get("n1", Double.NaN);
    n2 = get("n2", Double.NaN);
    n3 = get("n3", Double.NaN);
    n4 = get("n4", Double.NaN);
    m1 = get("m1", 0);
    m2 = get("m2", 0);
    d1 = get("d1", 0);
    d2 = get("d2", 0);
    xi = get("xi", 1);
    maxEntropy = get("smax", Double.POSITIVE_INFINITY);
    maxTau = get("taumax", Double.POSITIVE_INFINITY);
    isBundled = row != null && hasSeriesOf(row);
    error = row != null && isBundled ? row.error() : Double.NaN;
    range = row != null && isBundled ? row.range() : Range.UNBOUNDED;
    origin =
        row != null && isBundled && xi == row.values().getOrDefault("xi", 1.0)
            ? row.origin()
            : null;
  }

  static String prefix(Property property) {
    return property == Property.VISCOSITY ? "viscosity_" : "conductivity_";
  }

  double get(String name, double otherwise) {
    Double value = values.get(name);
    return value == null ? otherwise : value;
  }

  boolean isComplete() {
    return !Double.isNaN(n1 + n2 + n3 + n4);
  }

  /**
   * Returns the series at s and Tc/T. Beyond the fitted s it follows its tangent, because a light
   * gas dissolved in a heavy liquid is asked far out, where a polynomial would run away.
   */
  double series(double entropy, double tau) {
    double s = Math.min(entropy, maxEntropy) / xi;
    double root = Math.sqrt(s);
    double linear = n1 + m1 * tau;
    double square = n3 + m2 * tau;
    double value = s * (linear + root * (n2 + root * (square + root * n4)));
    if (entropy <= maxEntropy) {
      return value;
    }
    double slope = linear + root * (1.5 * n2 + root * (2 * square + root * 2.5 * n4));
    return value + Math.max(0, slope) * (entropy / xi - s);
  }

  /**
   * Returns the factor on kinetic theory, which tends to 1 in a hot gas and is held below the
   * coldest one fitted.
   */
  double diluteFactor(double tau) {
    double held = Math.min(tau, maxTau);
    return Math.exp(held * (d1 + d2 * held));
  }

  private boolean hasSeriesOf(BundledConstants.Row row) {
    for (String name : SERIES) {
      if (!Objects.equals(values.get(name), row.values().get(name))) {
        return false;
      }
    }
    return true;
  }
}
