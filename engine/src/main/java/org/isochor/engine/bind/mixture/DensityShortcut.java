package org.isochor.engine.bind.mixture;

import java.util.List;
import java.util.Set;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Variable;
import org.isochor.engine.mixture.surface.BranchDensities;

/**
 * Gives a batch the density and Z of a named phase at T and p, as in gas metering. They cost far
 * less than the objects of a state, and have the same bits. One thread only.
 */
public final class DensityShortcut {
  private static final Set<Variable> GIVEN = Set.of(Property.TEMPERATURE, Property.PRESSURE);
  private static final Set<Variable> OFFERED =
      Set.of(Property.DENSITY, Property.COMPRESSIBILITY_FACTOR);

  private final BranchDensities densities;
  private final double gasConstant;
  private final boolean[] isDensity;

  public DensityShortcut(BoundMixture mixture, Branch branch, List<Variable> wanted) {
    Feed feed = ((MixtureModel) mixture).feed();
    densities = new BranchDensities(feed.equation, feed.x, branch == Branch.LIQUID);
    gasConstant = feed.equation.gasConstant;
    isDensity = new boolean[wanted.size()];
    for (int k = 0; k < isDensity.length; k++) {
      isDensity[k] = wanted.get(k).equals(Property.DENSITY);
    }
  }

  public static boolean serves(
      BoundMixture mixture, List<Variable> given, Branch branch, List<Variable> wanted) {
    return (branch == Branch.LIQUID || branch == Branch.VAPOUR)
        && GIVEN.containsAll(given)
        && OFFERED.containsAll(wanted)
        && mixture.substance().hasComposition()
        && ((MixtureModel) mixture).feed().present.size() > 1;
  }

  /** Writes one point into each column. If it cannot, a single call will say why. */
  public boolean write(double temperature, double pressure, double[][] columns, int index) {
    boolean isPossible = temperature > 0 && pressure > 0 && Double.isFinite(temperature + pressure);
    double density = isPossible ? densities.at(temperature, pressure) : Double.NaN;
    for (int k = 0; k < columns.length; k++) {
      columns[k][index] =
          isDensity[k] ? density : pressure / (density * (gasConstant * temperature));
    }
    return density > 0;
  }
}
