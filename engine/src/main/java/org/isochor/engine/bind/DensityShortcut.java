package org.isochor.engine.bind;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Variable;

/**
 * Gives a batch the density and Z of a named phase at T and p, as in gas metering. They cost far
 * less than the objects of a state, and have the same bits. One thread only.
 */
final class DensityShortcut {
  private static final Set<Variable> GIVEN = Set.of(Property.TEMPERATURE, Property.PRESSURE);
  private static final Set<Variable> OFFERED =
      Set.of(Property.DENSITY, Property.COMPRESSIBILITY_FACTOR);

  private final DoubleBinaryOperator densities;
  private final double gasConstant;
  private final boolean[] isDensity;

  DensityShortcut(DoubleBinaryOperator densities, double gasConstant, List<Variable> wanted) {
    this.densities = densities;
    this.gasConstant = gasConstant;
    isDensity = new boolean[wanted.size()];
    for (int k = 0; k < isDensity.length; k++) {
      isDensity[k] = wanted.get(k).equals(Property.DENSITY);
    }
  }

  static boolean serves(List<Variable> given, Branch branch, List<Variable> wanted) {
    return (branch == Branch.LIQUID || branch == Branch.VAPOUR)
        && GIVEN.containsAll(given)
        && OFFERED.containsAll(wanted);
  }

  /** Writes one point into each column. If it cannot, a single call will say why. */
  boolean write(double temperature, double pressure, double[][] columns, int index) {
    boolean isPossible = temperature > 0 && pressure > 0 && Double.isFinite(temperature + pressure);
    double density = isPossible ? densities.applyAsDouble(temperature, pressure) : Double.NaN;
    for (int k = 0; k < columns.length; k++) {
      columns[k][index] =
          isDensity[k] ? density : pressure / (density * (gasConstant * temperature));
    }
    return density > 0;
  }
}
