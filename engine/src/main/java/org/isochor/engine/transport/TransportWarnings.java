package org.isochor.engine.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Property;

/**
 * Collects the reasons why a viscosity or conductivity may be further off than its constants say.
 */
final class TransportWarnings {
  /** Below this s a fluid is a gas, whose properties come mostly from kinetic theory. */
  private static final double DENSE_ENTROPY = 0.5;

  /** An s this far beyond the fit, weighted by mole fraction, moves viscosity by about 5 %. */
  private static final double NOTICEABLE_EXCESS_ENTROPY = 0.05;

  /** Components that make up less than this together do not decide a mixture's value. */
  private static final double MINOR_FRACTION = 0.05;

  /** An error that is several times that of the constants. */
  private static final double LARGE_ERROR = 0.1;

  /** The general amplitudes scatter by about a fifth, so a smaller share hardly shows it. */
  private static final double LARGE_ENHANCEMENT = 0.25;

  private final TransportPoint point;
  private final Property property;
  private final String subject;
  private final double value;
  private final List<String> found = new ArrayList<>();

  private TransportWarnings(TransportPoint point, Property property) {
    this.point = point;
    this.property = property;
    subject = property == Property.VISCOSITY ? "The viscosity" : "The thermal conductivity";
    value = point.value(property);
  }

  static List<String> of(TransportPoint point, Property property) {
    TransportWarnings warnings = new TransportWarnings(point, property);
    if (Double.isNaN(warnings.value)) {
      return List.of();
    }
    if (property == Property.THERMAL_CONDUCTIVITY
        && point.enhancement > LARGE_ENHANCEMENT * warnings.value) {
      warnings.add(
          " is rough near the critical point: over a quarter of it is the critical enhancement, which is estimated");
    }
    warnings.addRange();
    if (point.entropy > DENSE_ENTROPY) {
      warnings.addOrigin();
      warnings.addCompression();
    }
    return List.copyOf(warnings.found);
  }

  private void add(String predicate) {
    found.add(subject + predicate);
  }

  /** A mixture is held to the mean of its components' ranges. A hot gas follows kinetic theory. */
  private void addRange() {
    double coldest = 0;
    double hottest = 0;
    double highest = 0;
    double excess = 0;
    List<String> beyond = new ArrayList<>();
    for (int i = 0; i < point.x.length; i++) {
      double x = point.x[i];
      FluidTransport component = point.components[i];
      Correlation correlation = component.of(property);
      if (x > 0) {
        coldest += x * correlation.range.get(Bound.MIN_TEMPERATURE);
        hottest += x * correlation.range.get(Bound.MAX_TEMPERATURE);
        highest += x * correlation.range.get(Bound.MAX_PRESSURE);
        double s = point.entropy * component.calibration().entropyRatio(point.entropy);
        if (s > correlation.maxEntropy) {
          excess += x * (s - correlation.maxEntropy);
          beyond.add(component.equation.fluid.name());
        }
      }
    }
    Range range =
        new Range(
            Map.of(
                Bound.MIN_TEMPERATURE, coldest,
                Bound.MAX_TEMPERATURE, hottest,
                Bound.MAX_PRESSURE, highest));
    boolean dense = point.entropy > DENSE_ENTROPY;
    if (!range.containsTemperature(point.temperature) && (dense || point.temperature < coldest)) {
      boolean cold = point.temperature < coldest;
      outside(cold ? "below" : "above", Property.TEMPERATURE, cold ? coldest : hottest);
    } else if (dense && !range.containsPressure(point.pressure)) {
      outside("above", Property.PRESSURE, highest);
    } else if (excess > NOTICEABLE_EXCESS_ENTROPY) {
      add(
          " is extrapolated: the phase is denser, by its residual entropy, than the constants of "
              + String.join(", ", beyond)
              + " cover");
    }
  }

  private void outside(String side, Property variable, double limit) {
    add(
        " is extrapolated "
            + side
            + " "
            + point.components[0].equation.messages.amount(variable, limit)
            + (point.x.length == 1
                ? ", where the range of its constants ends"
                : ", where the ranges of the components' constants end on average"));
  }

  private void addOrigin() {
    List<String> ofGroup = new ArrayList<>();
    List<String> unmatched = new ArrayList<>();
    double groupFraction = 0;
    double unmatchedFraction = 0;
    for (int i = 0; i < point.x.length; i++) {
      FluidTransport component = point.components[i];
      if (component.of(property).isOfGroup) {
        ofGroup.add(component.equation.fluid.name());
        groupFraction += point.x[i];
      }
      if (component.of(property).isBundled && !component.calibration().isMatched) {
        unmatched.add(component.equation.messages.subject());
        unmatchedFraction += point.x[i];
      }
    }
    if (groupFraction > MINOR_FRACTION) {
      add(
          " is an estimate of unknown error: the constants of "
              + String.join(", ", ofGroup)
              + " are those of a group of similar fluids");
    }
    if (unmatchedFraction > MINOR_FRACTION) {
      add(
          " may be far off: its constants belong to the reference equation, and "
              + String.join(", ", unmatched)
              + " has no liquid at which to match that");
    }
  }

  /**
   * A model is matched at the critical pressure. How the value would change if it were matched at
   * this pressure, as far as the compressed anchors tell, estimates the error.
   */
  private void addCompression() {
    double compression =
        (point.pressure / point.criticalPressure - 1) / (Calibration.COMPRESSED - 1);
    double error = value / point.value(property, compression) - 1;
    if (!(Math.abs(error) < LARGE_ERROR)) {
      add(
          " may be "
              + (Double.isNaN(error)
                  ? "far off"
                  : "about "
                      + Math.round(10 * Math.abs(error)) * 10
                      + (error > 0 ? " % too high" : " % too low"))
              + ": its constants belong to the reference equation, from which this model's liquid departs with pressure");
    }
  }
}
