package org.isochor.engine.solve.flash;

import org.isochor.engine.solve.saturation.SaturationCurve;
import org.isochor.engine.solve.surface.Equation;
import org.jspecify.annotations.Nullable;

/** What the flashes know of one equation, each part found when first needed. Thread-safe. */
public final class PhaseDiagram {
  public final Equation equation;
  public final SaturationCurve curve;
  private volatile @Nullable DensityTable densityTable;
  private volatile @Nullable Monotonicity monotonicity;

  /** Threads may race to fill a slot; each would store a table that gives the same starts. */
  private final @Nullable StartTable[] startTables = new StartTable[InputPair.CALORIC_PAIRS];

  public PhaseDiagram(Equation equation) {
    this.equation = equation;
    curve = new SaturationCurve(equation);
  }

  /** Returns the fraction of the density limit up to which pressure rises outside the dome. */
  public double monotonicFraction(double temperature) {
    DensityTable table = densityTable();
    return table == null ? 0 : table.monotonicFraction(temperature);
  }

  /** Estimates the fraction of the density limit at a p/RT, or gives NaN. */
  double guessFraction(double temperature, double pressure) {
    DensityTable table = densityTable();
    return table == null ? Double.NaN : table.guessFraction(temperature, pressure);
  }

  /** Returns the starts for a pair with u, h or s. The equation must have a critical point. */
  StartTable startTable(InputPair pair) {
    int index = pair.caloricIndex();
    StartTable known = startTables[index];
    if (known == null) {
      known = new StartTable(this, pair.first, pair.second);
      startTables[index] = known;
    }
    return known;
  }

  Monotonicity monotonicity() {
    Monotonicity known = monotonicity;
    if (known == null) {
      known = new Monotonicity(this);
      monotonicity = known;
    }
    return known;
  }

  private @Nullable DensityTable densityTable() {
    DensityTable known = densityTable;
    if (known == null && curve.findCritical() != null) {
      known = new DensityTable(curve, curve.critical());
      densityTable = known;
    }
    return known;
  }
}
