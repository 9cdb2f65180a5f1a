package org.isochor.bench;

/**
 * A mixture, a square grid of T and p across its two-phase region, and a range of bubble points.
 */
record MixtureGrid(
    String fluid,
    double coldest,
    double hottest,
    double highestPressure,
    double coldestBubble,
    double hottestBubble) {
  static final int SIDE = 20;
  private static final double LOWEST_PRESSURE = 5e5;
  private static final String GAS =
      "methane:0.943,ethane:0.027,propane:0.0074,butane:0.0049,pentane:0.0027,hexane:0.001,nitrogen:0.014";

  /** Takes "gas" or "binary". */
  static MixtureGrid of(String system) {
    return system.equals("gas")
        ? new MixtureGrid(GAS, 150, 260, 9e6, 120, 185)
        : new MixtureGrid("methane:0.5,propane:0.5", 200, 330, 1e7, 200, 280);
  }

  double temperature(int i) {
    return coldest + (hottest - coldest) * i / (SIDE - 1);
  }

  double pressure(int j) {
    return LOWEST_PRESSURE + (highestPressure - LOWEST_PRESSURE) * j / (SIDE - 1);
  }
}
