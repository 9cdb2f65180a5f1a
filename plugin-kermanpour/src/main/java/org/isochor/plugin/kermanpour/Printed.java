package org.isochor.plugin.kermanpour;

import java.util.List;
import java.util.Optional;
import org.isochor.api.unit.Constants;

/** The paper's Tables I to III. */
final class Printed {
  /** Table I: rho d^3, I6, I12. */
  static final List<double[]> INTEGRALS =
      List.of(
          new double[] {0.2, 0.379830, 0.137530},
          new double[] {0.3, 0.405096, 0.153022},
          new double[] {0.4, 0.432894, 0.172019},
          new double[] {0.5, 0.461725, 0.193219},
          new double[] {0.6, 0.492349, 0.217700},
          new double[] {0.7, 0.523744, 0.245060},
          new double[] {0.8, 0.557696, 0.277233},
          new double[] {0.9, 0.593070, 0.313957});

  /** Table II: the coefficients of I6 and I12, by power. */
  static final List<double[]> COEFFICIENTS =
      List.of(
          new double[] {0.33248, 0.00000},
          new double[] {0.22149, 0.12357},
          new double[] {0.07131, 0.04786},
          new double[] {4.692e-3, 0.07375});

  /** Table III. */
  static final List<Row> POTENTIALS =
      List.of(
          new Row("argon", 100, 365.01, 0.440, 366.71, 0.43898),
          new Row("argon", 120, 331.94, 0.451, 331.79, 0.45066),
          new Row("argon", 140, 291.86, 0.469, 291.24, 0.46861),
          new Row("argon", 160, 253.66, 0.492, 272.45, 0.47583),
          new Row("argon", 180, 236.21, 0.497, 261.67, 0.47854),
          new Row("argon", 200, 204.44, 0.522, 252.35, 0.48086),
          new Row("argon", 220, 179.10, 0.548, 244.08, 0.48289),
          new Row("methane", 150, 351.56, 0.474, 430.79, 0.49306),
          new Row("methane", 160, 340.46, 0.472, 412.29, 0.49923),
          new Row("methane", 170, 332.47, 0.470, 392.29, 0.50670),
          new Row("methane", 180, 330.75, 0.465, 370.11, 0.51629),
          new Row("methane", 200, 386.33, 0.446, 352.98, 0.52148),
          new Row("ethane", 200, 746.00, 0.524, 887.46, 0.53924),
          new Row("ethane", 220, 691.76, 0.525, 840.68, 0.54637),
          new Row("ethane", 240, 692.63, 0.514, 791.46, 0.55488),
          new Row("ethane", 260, 848.60, 0.483, 739.06, 0.56527));

  /**
   * One isotherm of Table III, with what an independent implementation of the as-printed route
   * finds on the plugin's data.
   *
   * @param fluid the fluid
   * @param temperature K
   * @param epsilon as printed: headed K, but in J/mol
   * @param sigma as printed, nm
   * @param expectedEpsilon J/mol
   * @param expectedSigma nm
   */
  record Row(
      String fluid,
      double temperature,
      double epsilon,
      double sigma,
      double expectedEpsilon,
      double expectedSigma) {}

  private Printed() {}

  static Optional<Row> row(Isotherm isotherm) {
    return POTENTIALS.stream()
        .filter(row -> isotherm.isAt(row.fluid(), row.temperature()))
        .findFirst();
  }

  static Optional<Potential> potential(Isotherm isotherm) {
    return row(isotherm)
        .map(row -> new Potential(row.epsilon() / Constants.GAS_CONSTANT, row.sigma()));
  }
}
