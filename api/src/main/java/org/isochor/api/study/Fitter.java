package org.isochor.api.study;

import java.util.List;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;

/** Sets up a least-squares fit. Not thread-safe; implemented by the engine alone. */
public interface Fitter {
  /** Gives the data; by default the fluid's bundled tables, or a pair's computed ones. */
  Fitter data(List<DataSet> data);

  /**
   * Names the parameters to adjust; by default those that the model marks as free, and for a
   * mixture its binary ones. A mixture takes the keys of {@code ModelChoice.with}, where a bare
   * name frees the value of each pair or component separately.
   */
  Fitter free(List<String> parameters);

  /**
   * Names what to fit; by default a mixture's equilibria, or density and saturation data, or else
   * whatever the data hold.
   */
  Fitter properties(List<Quantity> quantities);

  /** Multiplies the squared residuals of one property. */
  Fitter weight(Quantity quantity, double weight);

  /** Divides residuals by the data's uncertainties instead of by the values. */
  Fitter useUncertainties(boolean use);

  /** Narrows a parameter's bounds, in SI units. */
  Fitter bound(String parameter, double lower, double upper);

  Fitter loss(Loss loss);

  /** Gives the number of cross-validation folds: 5 by default, 0 for none. */
  Fitter folds(int folds);

  Fitter progress(Progress listener);

  Fit run();
}
