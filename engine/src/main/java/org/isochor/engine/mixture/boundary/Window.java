package org.isochor.engine.mixture.boundary;

import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PureComponent;

/** The temperatures and pressures within which curves are traced, K and Pa. */
record Window(double coldest, double lowestPressure, double highestPressure) {
  static final double LOWEST_PRESSURE = 1e4;
  static final double HIGHEST_PRESSURE = 1e8;

  /** Of the mean critical temperature. Nearly every fluid has frozen by then. */
  private static final double COLDEST = 0.25;

  Window(double coldest, double lowestPressure) {
    this(coldest, lowestPressure, HIGHEST_PRESSURE);
  }

  static Window of(MixtureEquation equation, double[] feed) {
    return new Window(
        COLDEST * equation.mean(feed, PureComponent::temperatureScale), LOWEST_PRESSURE);
  }

  static double highestCriticalTemperature(MixtureEquation equation) {
    return equation.components.stream()
        .mapToDouble(PureComponent::temperatureScale)
        .max()
        .orElseThrow();
  }
}
