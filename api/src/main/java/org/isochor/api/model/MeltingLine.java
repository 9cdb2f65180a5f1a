package org.isochor.api.model;

import java.util.List;
import java.util.Objects;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;

/**
 * The pressure at which a fluid freezes. A state colder than the line at its pressure carries a
 * warning.
 *
 * @param segments one for each solid phase, in the order of rising pressure
 * @since 1.1
 */
public record MeltingLine(List<Segment> segments) {
  /**
   * A stretch of the line, along which the pressure rises from one temperature to the other. For
   * ordinary ice the temperature falls.
   *
   * @param from the temperature at its lowest pressure, K
   * @param to the temperature at its highest pressure, K
   * @param pressure the melting pressure in Pa, as an expression in T
   */
  public record Segment(double from, double to, Expr pressure) {
    public Segment {
      Objects.requireNonNull(pressure);
      if (!(from > 0 && to > 0 && from != to && Double.isFinite(from + to))) {
        throw new InvalidInputException(
            "A segment of a melting line needs two different temperatures above 0, not "
                + from
                + " and "
                + to);
      }
    }
  }

  public MeltingLine {
    if (segments.isEmpty()) {
      throw new InvalidInputException("A melting line needs at least one segment");
    }
    segments = List.copyOf(segments);
  }
}
