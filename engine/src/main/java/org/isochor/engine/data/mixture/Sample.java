package org.isochor.engine.data.mixture;

import java.util.Arrays;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Mixture;

/**
 * A measured composition.
 *
 * @param uncertainty that of its mole fractions; 0 if it is not known
 */
public record Sample(Mixture mixture, double uncertainty) {
  /** Three fractions that are rounded to two decimals may miss their whole by a hundredth. */
  private static final double SUM_TOLERANCE = 0.011;

  /** Returns whether fractions add up to a whole, as far as their rounding lets them. */
  public static boolean isWhole(double sum) {
    return Math.abs(sum - 1) <= SUM_TOLERANCE;
  }

  /** Takes the uncertainty of one component's fraction, on the mixture's basis, if it is larger. */
  public Sample withUncertainty(int component, double ofFraction) {
    double byMole = ofFraction * (mixture.basis() == Basis.MASS ? moleByMass(component) : 1);
    return byMole > uncertainty ? new Sample(mixture, byMole) : this;
  }

  public void addTo(DataPoint.Builder point, Composition of) {
    point.composition(of, mixture);
    if (uncertainty > 0) {
      point.uncertainty(of, uncertainty);
    }
  }

  /** Returns dx/dw of one component, with the others in fixed ratios; in equal ones if absent. */
  private double moleByMass(int component) {
    double[] others = mixture.moleFractions();
    if (others[component] == 1) {
      Arrays.fill(others, 1);
    }
    others[component] = 0;
    double mean = mixture.molarMass();
    return mean
        * mean
        / (mixture.components().get(component).molarMass() * mixture.byMole(others).molarMass());
  }
}
