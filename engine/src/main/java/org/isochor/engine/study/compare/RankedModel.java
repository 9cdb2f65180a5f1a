package org.isochor.engine.study.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Fit;
import org.isochor.api.study.OwnRange;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.study.scoring.Messages;

/** One model's results in a comparison. */
record RankedModel(
    BoundSubstance bound,
    double rankingError,
    OptionalDouble heldOutError,
    boolean isPartial,
    OwnRange ownRange,
    List<Score> scores,
    Map<Quantity, String> unavailable,
    boolean isFittedOnData,
    Optional<Fit> fit)
    implements Comparison.Entry {

  record OwnResults(
      double coverage,
      Statistics statistics,
      OptionalDouble error,
      OptionalDouble heldOutError,
      Map<String, Double> generalErrors)
      implements OwnRange {}

  @Override
  public BoundFluid fluid() {
    if (bound instanceof BoundFluid pure) {
      return pure;
    }
    throw new InvalidInputException(bound.substance() + " is a mixture: call bound(), not fluid()");
  }

  @Override
  public String toString() {
    return bound.choice().label() + ": " + Messages.number(rankingError) + " %";
  }
}
