package org.isochor.engine.study.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Score;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Messages;
import org.isochor.engine.study.scoring.PointDeviation;
import org.isochor.engine.study.scoring.PropertyScore;

/**
 * What the sets of a fit say about it.
 *
 * @param objective what was minimised
 * @param uncertainty the standard errors
 * @param quantities what was fitted
 * @param deviations at the solution
 * @param heldOut the same in the cross-validation; none if there was none
 * @param data the data sets that were offered
 */
record FitRecord(
    Objective objective,
    Uncertainty uncertainty,
    List<Quantity> quantities,
    List<PointDeviation> deviations,
    List<PointDeviation> heldOut,
    List<DataSet> data) {

  /** Returns the measurements that the fitted model can compute. */
  List<Measurement> computed() {
    return deviations.stream()
        .filter(deviation -> deviation.computed().isPresent())
        .map(PointDeviation::measurement)
        .toList();
  }

  /** Returns the AAD of some deviations, by property key. */
  Map<String, Double> aad(List<PointDeviation> some) {
    Map<String, Double> aad = new LinkedHashMap<>();
    for (Score score : PropertyScore.of(quantities, some)) {
      score.overall().aad().ifPresent(value -> aad.put(score.quantity().key(), value));
    }
    return aad;
  }

  List<String> fingerprints() {
    List<String> sources = sources();
    return data.stream()
        .filter(one -> sources.contains(one.name()))
        .map(DataSet::fingerprint)
        .distinct()
        .toList();
  }

  String source() {
    return "Fitted to %s of %s in %s"
        .formatted(
            Messages.count(computed().size(), "value"),
            Messages.keys(quantities),
            String.join(", ", sources()));
  }

  private List<String> sources() {
    return computed().stream().map(Measurement::source).distinct().toList();
  }
}
