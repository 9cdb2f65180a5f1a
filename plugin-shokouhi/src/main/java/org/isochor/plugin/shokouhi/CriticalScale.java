package org.isochor.plugin.shokouhi;

import static org.isochor.api.expr.Expr.PC;
import static org.isochor.api.expr.Expr.R;
import static org.isochor.api.expr.Expr.TC;

import org.isochor.api.expr.Expr;
import org.isochor.api.model.Parameter;

/** Coefficients whose unit is a power of temperature times a power of molar volume. */
final class CriticalScale {
  private static final Expr VOLUME = R.times(TC).over(PC);

  private CriticalScale() {}

  /** Returns a parameter whose fit starts at {@code start Tc^kelvins (R Tc/pc)^volumes}. */
  static Parameter scaled(String name, double start, int kelvins, int volumes) {
    String temperature = kelvins == 0 ? "" : power("K", kelvins) + " ";
    String unit = temperature + power("m", 3 * volumes) + "/" + power("mol", volumes);
    return Parameter.of(name, unit)
        .startingAt(TC.pow(kelvins).times(VOLUME.pow(volumes)).times(start));
  }

  private static String power(String unit, int exponent) {
    return exponent == 1 ? unit : unit + exponent;
  }
}
