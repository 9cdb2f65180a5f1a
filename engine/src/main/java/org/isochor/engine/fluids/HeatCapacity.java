package org.isochor.engine.fluids;

import java.util.Set;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.IdealGas;
import org.isochor.engine.numeric.Roots;

/** A bundled fluid's ideal gas: Planck-Einstein terms that level off at the classical limit. */
final class HeatCapacity {
  private static final double MONATOMIC = 2.5;

  /** The bundled molecules of more than two atoms that are linear. */
  private static final Set<String> LINEAR = Set.of("CO2", "COS", "N2O");

  /** In K: so far above every Einstein temperature that all modes are excited. */
  private static final double FULLY_EXCITED = 1e9;

  private final double constant;
  private final double[] n;
  private final double[] theta;

  private HeatCapacity(String[] row) {
    constant = Double.parseDouble(row[3]);
    n = new double[row.length / 2 - 2];
    theta = new double[n.length];
    for (int i = 0; i < n.length; i++) {
      n[i] = Double.parseDouble(row[4 + 2 * i]);
      theta[i] = Double.parseDouble(row[5 + 2 * i]);
    }
  }

  /** Reads a name, the table's two ends, the constant, then pairs of n and theta. */
  static IdealGas read(String[] row, String formula) {
    HeatCapacity terms = new HeatCapacity(row);
    IdealGas gas = IdealGas.einstein(terms.constant, terms.n, terms.theta);
    double limit = classicalLimit(formula);
    if (limit == MONATOMIC) {
      return gas;
    }
    double top = Double.parseDouble(row[2]);
    // Where the table itself passes the limit, as oxygen's does, the limit does not hold.
    if (terms.overR(top) < limit && terms.overR(FULLY_EXCITED) > limit) {
      double crossing = Roots.between(t -> terms.overR(t) - limit, top, FULLY_EXCITED);
      Expr helmholtz =
          Expr.ifPositive(
              Expr.T.minus(crossing), terms.constantFrom(crossing, limit), gas.helmholtz());
      gas = IdealGas.of(helmholtz).withoutOwnZero();
    }
    return gas.validBetween(Double.parseDouble(row[1]), top);
  }

  /** Returns cp/R with every rotation and harmonic vibration of the molecule excited. */
  private static double classicalLimit(String formula) {
    int atoms = 0;
    int count = 0;
    for (int i = 0; i < formula.length(); i++) {
      char letter = formula.charAt(i);
      if (Character.isDigit(letter)) {
        atoms -= Math.max(1, count);
        count = 10 * count + Character.digit(letter, 10);
        atoms += count;
      } else if (Character.isUpperCase(letter)) {
        atoms++;
        count = 0;
      }
    }
    return atoms == 1 ? MONATOMIC : 3 * atoms - (atoms == 2 || LINEAR.contains(formula) ? 1.5 : 2);
  }

  private double overR(double temperature) {
    double sum = constant;
    for (int i = 0; i < n.length; i++) {
      double half = theta[i] / (2 * temperature);
      sum += n[i] * Math.pow(half / Math.sinh(half), 2);
    }
    return sum;
  }

  /** Returns the Helmholtz energy with a constant cp/R that has these terms' u and s at t. */
  private Expr constantFrom(double t, double cp) {
    double helmholtz = (1 - constant) * Math.log(t);
    double energy = constant - 1;
    for (int i = 0; i < n.length; i++) {
      double x = theta[i] / t;
      helmholtz += n[i] * Math.log1p(-Math.exp(-x));
      energy += n[i] * x / Math.expm1(x);
    }
    double cv = cp - 1;
    return Expr.ln(Expr.RHO)
        .minus(Expr.ln(Expr.T).times(cv))
        .plus(Expr.of((energy - cv) * t).over(Expr.T))
        .plus(helmholtz + cv * Math.log(t) - (energy - cv));
  }
}
