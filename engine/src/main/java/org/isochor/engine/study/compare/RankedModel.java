package org.isochor.engine.study.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.engine.study.scoring.DeviationStatistics;
import org.isochor.engine.study.scoring.Messages;
import org.isochor.engine.study.scoring.PointDeviation;
import org.isochor.engine.study.scoring.PropertyScore;

/** One model's results in a comparison. */
record RankedModel(
    BoundFluid fluid,
    double rankingError,
    List<Score> scores,
    Map<Quantity, String> unavailable,
    boolean isFittedOnData,
    Optional<Fit> fit)
    implements Comparison.Entry {

  /**
   * Sorts deviations into scores. A quantity with no value at all is unavailable instead; the one
   * that ranks keeps its score too, which shows the failed points that count against the model.
   */
  static RankedModel of(
      BoundFluid fluid,
      List<Quantity> quantities,
      List<PointDeviation> deviations,
      Set<String> fingerprints) {
    Quantity rankedBy = quantities.get(0);
    List<Score> scores = new ArrayList<>();
    Map<Quantity, String> unavailable = new LinkedHashMap<>();
    for (Score score : PropertyScore.of(quantities, deviations)) {
      boolean computed = score.overall().points() > 0;
      if (!computed) {
        unavailable.put(score.quantity(), score.deviations().get(0).failure().orElseThrow());
      }
      if (computed || score.quantity() == rankedBy) {
        scores.add(score);
      }
    }
    boolean fittedOnData =
        fluid.parameterSet().stream()
            .flatMap(set -> set.fittedTo().stream())
            .anyMatch(fingerprints::contains);
    return new RankedModel(
        fluid,
        DeviationStatistics.rankingError(deviations, rankedBy),
        List.copyOf(scores),
        Collections.unmodifiableMap(unavailable),
        fittedOnData,
        Optional.empty());
  }

  /** Returns these results ranked by the error of points held out of a fit. */
  RankedModel crossValidated(Fit refit, double heldOutError) {
    return new RankedModel(
        fluid, heldOutError, scores, unavailable, isFittedOnData, Optional.of(refit));
  }

  @Override
  public String toString() {
    return fluid.choice().label() + ": " + Messages.number(rankingError) + " %";
  }
}
