package org.isochor.engine.mixture.flash;

import java.util.List;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PureComponent;
import org.jspecify.annotations.Nullable;

/** The compositions from which a stability test starts, the likeliest first. One use. */
final class TrialStarts {
  /** The logarithm of how much of the feed is left in a nearly pure trial phase. */
  private static final double LN_IMPURITY = Math.log(1e-3);

  /** Wilson's K and its cube root, each for a vapour and for a liquid. */
  private static final double[] WILSON_POWERS = {1, -1, 1.0 / 3, -1.0 / 3};

  /** This far above its critical temperature a component has one root, best reached as a gas. */
  private static final double ONE_ROOT = 1.2;

  /** Each component's ln(f/p), from the phase that is richest in it. */
  final double[] plane;

  private final MixtureEquation equation;
  private final List<PhasePoint> present;
  private final PhasePoint[] richest;
  private final double[] wilson;
  private int taken;
  private boolean liquid;

  TrialStarts(MixtureEquation equation, List<PhasePoint> present) {
    this.equation = equation;
    this.present = present;
    PhasePoint first = present.get(0);
    plane = new double[equation.size];
    richest = new PhasePoint[equation.size];
    wilson = new double[equation.size];
    for (int i = 0; i < plane.length; i++) {
      richest[i] = first;
      for (int j = 1; j < present.size(); j++) {
        richest[i] = present.get(j).x[i] > richest[i].x[i] ? present.get(j) : richest[i];
      }
      plane[i] = richest[i].lnFugacity(i);
      wilson[i] = equation.components.get(i).wilson(first.temperature, first.pressure);
    }
  }

  /** Returns whether the last start is to be a liquid. */
  boolean isLiquid() {
    return liquid;
  }

  /** Returns the logarithms of the next start's amounts in a new array; null after the last. */
  double @Nullable [] next() {
    int phases = present.size();
    int k = taken++;
    if (k < WILSON_POWERS.length * phases) {
      return byWilson(present.get(k % phases), WILSON_POWERS[k / phases]);
    }
    k -= WILSON_POWERS.length * phases;
    if (k == 0) {
      // The ideal gas with these fugacities.
      liquid = false;
      return plane.clone();
    }
    k--;
    if (k < plane.length) {
      return nearlyPure(k);
    }
    k -= plane.length;
    if (k < 2 * phases) {
      // At an azeotrope the other phase differs in density alone.
      liquid = k % 2 == 0;
      return present.get(k / 2).lnX.clone();
    }
    k -= 2 * phases;
    for (int j = 1; j < phases; k -= j++) {
      if (k < j) {
        return between(present.get(j), present.get(k));
      }
    }
    return null;
  }

  private double[] byWilson(PhasePoint phase, double power) {
    liquid = power < 0;
    double[] lnAmounts = new double[plane.length];
    for (int i = 0; i < lnAmounts.length; i++) {
      lnAmounts[i] = phase.lnX[i] + power * wilson[i];
    }
    return lnAmounts;
  }

  /** Wilson's estimate knows nothing of liquids that do not mix. */
  private double[] nearlyPure(int component) {
    PureComponent pure = equation.components.get(component);
    liquid = richest[component].temperature < ONE_ROOT * pure.temperatureScale();
    double[] lnAmounts = new double[plane.length];
    for (int i = 0; i < lnAmounts.length; i++) {
      lnAmounts[i] = i == component ? 0 : richest[component].lnX[i] + LN_IMPURITY;
    }
    return lnAmounts;
  }

  private double[] between(PhasePoint one, PhasePoint other) {
    liquid = true;
    double[] lnAmounts = new double[plane.length];
    for (int i = 0; i < lnAmounts.length; i++) {
      lnAmounts[i] = Math.log(one.x[i] + other.x[i]);
    }
    return lnAmounts;
  }
}
