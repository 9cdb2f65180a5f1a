package org.isochor.api.study;

/** How a fit counts a weighted residual. */
public enum Loss {
  SQUARED,
  /** Squared for small residuals, linear for outliers. */
  HUBER,
  /** Logarithmic for outliers, which then count for almost nothing. */
  CAUCHY
}
