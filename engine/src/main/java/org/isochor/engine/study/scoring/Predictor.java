package org.isochor.engine.study.scoring;

import org.isochor.api.data.Quantity;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;

/** Computes one model's values at the states of data. One thread only. */
public interface Predictor {
  /** Returns a predictor that interpolates nothing. */
  static Predictor of(BoundSubstance model) {
    return model instanceof BoundMixture mixture
        ? new MixturePredictor(mixture)
        : new FluidPredictor(((BoundFluid) model).exact());
  }

  BoundSubstance substance();

  /** Returns the model's stated range; a mixture's is the mean of its components'. */
  Range range(Condition condition);

  /** Returns the model's value, or throws an {@code IsochorException} with the cause. */
  double value(Quantity quantity, Condition condition);
}
