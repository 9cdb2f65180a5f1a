package org.isochor.engine.mixture.boundary;

import org.isochor.api.model.Bound;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PureComponent;

/** The temperatures and pressures within which curves are traced, K and Pa. */
record Window(double coldest, double lowestPressure, double highestPressure) {
  static final double LOWEST_PRESSURE = 1e4;
  static final double HIGHEST_PRESSURE = 1e8;

  /** Of the mean critical temperature. Nearly every fluid has frozen by then. */
  private static final double COLDEST = 0.25;

  /** Of the end of a multi-fluid range. Colder still, such equations split in senseless ways. */
  private static final double EXTRAPOLATED = 0.8;

  /** Of a component's lowest temperature. For water it is 238 K, just above its liquid's end. */
  private static final double SUPERCOOLED = 0.87;

  Window(double coldest, double lowestPressure) {
    this(coldest, lowestPressure, HIGHEST_PRESSURE);
  }

  static Window of(MixtureEquation equation, double[] feed) {
    double coldest = COLDEST * equation.mean(feed, PureComponent::temperatureScale);
    return new Window(
        Math.max(coldest, EXTRAPOLATED * endOfRange(equation, feed)), LOWEST_PRESSURE);
  }

  /**
   * Returns whether a component of the multi-fluid form would long have frozen. Its equation may
   * have no liquid there, so a search that fails has missed no state of the model.
   */
  static boolean isFrozen(MixtureEquation equation, double temperature) {
    return equation.isMultiFluid()
        && equation.components.stream()
            .anyMatch(
                each -> temperature < SUPERCOOLED * each.equation.range.get(Bound.MIN_TEMPERATURE));
  }

  /** Returns the mean lowest temperature of the components of the multi-fluid form; else 0. */
  private static double endOfRange(MixtureEquation equation, double[] feed) {
    return equation.isMultiFluid()
        ? equation.mean(feed, each -> each.equation.range.get(Bound.MIN_TEMPERATURE))
        : 0;
  }

  static double highestCriticalTemperature(MixtureEquation equation) {
    return equation.components.stream()
        .mapToDouble(PureComponent::temperatureScale)
        .max()
        .orElseThrow();
  }
}
