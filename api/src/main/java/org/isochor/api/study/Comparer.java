package org.isochor.api.study;

import java.util.List;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundSubstance;

/** Sets up a comparison of models on data. Not thread-safe; implemented by the engine alone. */
public interface Comparer {
  /** Names the models; by default every installed one. */
  Comparer models(List<ModelChoice> models);

  /** Gives the data; by default the fluid's bundled tables, or tables computed for a pair. */
  Comparer data(List<DataSet> data);

  /** Scores against a model's values: at the data's states, or on a grid if there are no data. */
  Comparer reference(BoundFluid reference);

  /**
   * Does the same for a fluid or a mixture.
   *
   * @since 1.1
   */
  Comparer reference(BoundSubstance reference);

  /** Names what to score; the first ranks the models. By default all that the data hold. */
  Comparer properties(List<Quantity> quantities);

  /**
   * Fits each model first, and ranks by cross-validated error. The fit is to the named properties,
   * or with none named to the one that ranks. For a mixture it adjusts kij.
   */
  Comparer refit(boolean refit);

  Comparer progress(Progress listener);

  Comparison run();
}
