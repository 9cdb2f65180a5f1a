package org.isochor.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.isochor.api.error.InvalidInputException;

/**
 * Where a fluid freezes. A state colder than the line at its pressure carries a warning.
 *
 * @param segments one for each solid phase, in the order of rising pressure
 * @since 1.1
 */
public record MeltingLine(List<Segment> segments) {
  /** How a segment's terms, each with a coefficient a and an exponent t, give its pressure. */
  public enum Form {
    /** Simon's equation, p = p0 + sum a ((T/T0)^t - 1), with a in Pa. */
    SIMON,
    /** p/p0 = 1 + sum a ((T/T0)^t - 1). */
    REDUCED,
    /** p/p0 = 1 + sum a (T/T0 - 1)^t. */
    SHIFTED,
    /** ln(p/p0) = sum a ((T/T0)^t - 1). */
    LOGARITHMIC
  }

  /**
   * A stretch of the line, along which the pressure rises from one temperature to the other. For
   * ordinary ice the temperature falls.
   *
   * @param from the temperature at its lowest pressure, K
   * @param to the temperature at its highest pressure, K
   * @param form its equation
   * @param referenceTemperature T0, K
   * @param referencePressure p0, Pa
   * @param terms those of the equation
   */
  public record Segment(
      double from,
      double to,
      Form form,
      double referenceTemperature,
      double referencePressure,
      List<PowerTerm> terms) {
    /** Enough halvings to exhaust the digits of a double. */
    private static final int BISECTIONS = 64;

    public Segment {
      Objects.requireNonNull(form);
      if (!(from > 0 && to > 0 && from != to && Double.isFinite(from + to))) {
        throw new InvalidInputException(
            "A segment of a melting line needs two different temperatures above 0, not "
                + from
                + " and "
                + to);
      }
      if (!(referenceTemperature > 0
          && Double.isFinite(referenceTemperature + referencePressure))) {
        throw new InvalidInputException(
            "A segment of a melting line needs a finite T0 above 0 and a finite p0");
      }
      terms = List.copyOf(terms);
    }

    /** Returns the equation's pressure in Pa, also beyond the segment's ends. */
    public double pressure(double temperature) {
      double reduced = temperature / referenceTemperature;
      double sum = 0;
      for (PowerTerm term : terms) {
        double power =
            form == Form.SHIFTED
                ? Math.pow(Math.max(reduced - 1, 0), term.exponent())
                : Math.pow(reduced, term.exponent()) - 1;
        sum += term.coefficient() * power;
      }
      return switch (form) {
        case SIMON -> referencePressure + sum;
        case REDUCED, SHIFTED -> referencePressure * (1 + sum);
        case LOGARITHMIC -> referencePressure * Math.exp(sum);
      };
    }

    /** Published segments need not meet exactly, so a pressure below the start gives the start. */
    private double temperature(double pressure) {
      double low = from;
      double high = to;
      for (int i = 0; i < BISECTIONS; i++) {
        double middle = (low + high) / 2;
        if (pressure(middle) <= pressure) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }

  public MeltingLine {
    if (segments.isEmpty()) {
      throw new InvalidInputException("A melting line needs at least one segment");
    }
    segments = List.copyOf(segments);
  }

  /** Returns the pressure at which the line starts, Pa. */
  public double lowestPressure() {
    return segments.get(0).pressure(segments.get(0).from());
  }

  /** Returns the pressure at which the line ends, Pa. */
  public double highestPressure() {
    Segment last = segments.get(segments.size() - 1);
    return last.pressure(last.to());
  }

  /** Returns the melting temperature in K, or nothing if the line does not reach the pressure. */
  public OptionalDouble temperature(double pressure) {
    return pressure >= lowestPressure() && pressure <= highestPressure()
        ? OptionalDouble.of(segmentAt(pressure).temperature(pressure))
        : OptionalDouble.empty();
  }

  /** Returns the melting pressures in Pa, rising. There may be none; cold water has two. */
  public List<Double> pressures(double temperature) {
    List<Double> found = new ArrayList<>();
    double previousEnd = Double.NaN;
    for (Segment segment : segments) {
      if ((temperature - segment.from()) * (temperature - segment.to()) <= 0
          && temperature != previousEnd) {
        found.add(segment.pressure(temperature));
      }
      previousEnd = segment.to();
    }
    return List.copyOf(found);
  }

  /**
   * Returns whether the line shows a state to be solid. Above its highest pressure, that is known
   * only below the temperature at which it ends; below its lowest, there is no liquid to freeze.
   */
  public boolean isSolid(double temperature, double pressure) {
    Segment segment = segmentAt(pressure);
    if (temperature >= Math.max(segment.from(), segment.to()) || pressure < lowestPressure()) {
      return false;
    }
    return segment.to() > segment.from()
        ? temperature < segment.from() || pressure > segment.pressure(temperature)
        : pressure < segment.pressure(Math.max(temperature, segment.to()));
  }

  private Segment segmentAt(double pressure) {
    for (Segment segment : segments.subList(0, segments.size() - 1)) {
      if (pressure <= segment.pressure(segment.to())) {
        return segment;
      }
    }
    return segments.get(segments.size() - 1);
  }
}
