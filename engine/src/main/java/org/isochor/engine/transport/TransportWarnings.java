package org.isochor.engine.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Property;

/**
 * Collects the reasons why a viscosity or conductivity may be further off than its constants say.
 */
final class TransportWarnings {
  /** Below this s a fluid is a gas, whose properties come mostly from kinetic theory. */
  static final double DENSE_ENTROPY = 0.5;

  /** A gas counts as dense too if density changes its value by this share. */
  private static final double DENSE_SHARE = 0.1;

  /** The mixing rule knows nothing of the hydrogen bonds that these form or lose in a mixture. */
  private static final Set<String> ASSOCIATING =
      Set.of("water", "heavywater", "methanol", "ethanol", "propyleneglycol", "ammonia");

  // Where a model's own critical point decides its density, in T/Tc and p/pc.
  private static final double MIN_NEAR_CRITICAL_TEMPERATURE = 0.9;
  private static final double MAX_NEAR_CRITICAL_TEMPERATURE = 1.3;
  private static final double MIN_NEAR_CRITICAL_PRESSURE = 0.7;
  private static final double MAX_NEAR_CRITICAL_PRESSURE = 5;

  /** An s this far beyond the fit, weighted by mole fraction, moves viscosity by about 5 %. */
  private static final double NOTICEABLE_EXCESS_ENTROPY = 0.05;

  /** Components that make up less than this together do not decide a mixture's value. */
  private static final double MINOR_FRACTION = 0.05;

  /** A solvent with less than this dissolved in it keeps its own hydrogen bonds. */
  private static final double MINOR_SOLUTE = 0.01;

  /** An AAD in percent above which single states are off by tens of percent. */
  private static final double POOR_FIT = 5;

  /** An error that is several times that of the constants. */
  private static final double LARGE_ERROR = 0.1;

  /** The general amplitudes scatter by about a fifth, so a smaller share hardly shows it. */
  private static final double LARGE_ENHANCEMENT = 0.25;

  private final TransportPoint point;
  private final Property property;
  private final String subject;
  private final double value;
  private final boolean dense;
  private final List<String> found = new ArrayList<>();

  private TransportWarnings(TransportPoint point, Property property) {
    this.point = point;
    this.property = property;
    subject = property == Property.VISCOSITY ? "The viscosity" : "The thermal conductivity";
    value = point.value(property);
    dense = point.entropy > DENSE_ENTROPY || Math.abs(value / point.dilute - 1) > DENSE_SHARE;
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
    if (warnings.dense) {
      warnings.addOrigin();
      warnings.addAssociation();
      warnings.addNearCritical();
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
    for (BundledConstants.Origin origin : BundledConstants.Origin.values()) {
      List<String> names = new ArrayList<>();
      double fraction = 0;
      for (int i = 0; i < point.x.length; i++) {
        if (point.components[i].of(property).origin == origin && point.x[i] > 0) {
          names.add(point.components[i].equation.fluid.name());
          fraction += point.x[i];
        }
      }
      if (fraction > MINOR_FRACTION && origin != BundledConstants.Origin.FITTED) {
        add(doubt(origin, String.join(", ", names)));
      }
    }
    for (int i = 0; i < point.x.length; i++) {
      FluidTransport component = point.components[i];
      if (point.x[i] > MINOR_FRACTION && component.of(property).error > POOR_FIT) {
        add(
            " is rough: entropy scaling describes dense "
                + component.equation.fluid.name()
                + " poorly");
      }
      if (point.x[i] > MINOR_FRACTION
          && component.of(property).isBundled
          && !component.calibration().isMatched) {
        add(
            " may be far off: its constants belong to the reference equation, and "
                + component.equation.messages.subject()
                + " cannot be matched to that throughout the liquid");
      }
    }
  }

  private static String doubt(BundledConstants.Origin origin, String names) {
    if (origin == BundledConstants.Origin.DOUBTFUL) {
      return " may be 20 to 30 % too low: the published correlations for " + names + " disagree";
    }
    return origin == BundledConstants.Origin.GROUP
        ? " is only an estimate: the constants of "
            + names
            + " are those of a group of similar fluids"
        : " comes from published constants for " + names + ", whose error has not been measured";
  }

  private void addAssociation() {
    double associating = 0;
    double largest = 0;
    for (int i = 0; i < point.x.length; i++) {
      largest = Math.max(largest, point.x[i]);
      if (ASSOCIATING.contains(point.components[i].equation.fluid.name())) {
        associating += point.x[i];
      }
    }
    if (associating > MINOR_FRACTION && largest < 1 - MINOR_SOLUTE) {
      add(
          (property == Property.VISCOSITY ? " may be off by a factor of two or more" : " is rough")
              + ": the mixing rule does not describe hydrogen bonds");
    }
  }

  private void addNearCritical() {
    double temperature = point.temperature / point.criticalTemperature;
    double pressure = point.pressure / point.criticalPressure;
    if (temperature < MIN_NEAR_CRITICAL_TEMPERATURE
        || temperature > MAX_NEAR_CRITICAL_TEMPERATURE
        || pressure < MIN_NEAR_CRITICAL_PRESSURE
        || pressure > MAX_NEAR_CRITICAL_PRESSURE) {
      return;
    }
    double error = 0;
    for (int i = 0; i < point.x.length; i++) {
      error += point.x[i] * point.components[i].supercriticalError();
    }
    if (!(Math.abs(error) < LARGE_ERROR)) {
      add(
          " may be far off: around the critical point this model departs from the reference equation");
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
