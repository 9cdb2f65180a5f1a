package org.isochor.engine.study.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.study.scoring.DeviationStatistics;
import org.isochor.engine.study.scoring.Messages;
import org.isochor.engine.study.scoring.PointDeviation;
import org.isochor.engine.study.scoring.PropertyScore;

/** A finished fit. */
public record FitResult(
    BoundSubstance bound,
    List<String> free,
    Uncertainty uncertainty,
    String objective,
    double objectiveBefore,
    double objectiveAfter,
    OptionalDouble aadBefore,
    List<Quantity> quantities,
    List<PointDeviation> deviations,
    Optional<CrossValidation> crossValidation,
    List<PointDeviation> heldOut,
    int iterations,
    List<String> warnings)
    implements Fit {

  @Override
  public BoundFluid fluid() {
    if (bound instanceof BoundFluid pure) {
      return pure;
    }
    throw new InvalidInputException("This is the fit of a mixture: call bound(), not fluid()");
  }

  @Override
  public double value(String parameter) {
    return subject().value(bound, known(parameter));
  }

  @Override
  public OptionalDouble standardError(String parameter) {
    return uncertainty.standardError(known(parameter));
  }

  @Override
  public OptionalDouble correlation(String first, String second) {
    return uncertainty.correlation(known(first), known(second));
  }

  @Override
  public double aadAfter() {
    return DeviationStatistics.of(deviations).aad().orElseThrow();
  }

  @Override
  public OptionalDouble crossValidatedAad() {
    return DeviationStatistics.of(heldOut).aad();
  }

  @Override
  public Optional<String> crossValidatedBy() {
    return crossValidation.map(CrossValidation::unit);
  }

  @Override
  public List<Score> crossValidatedScores() {
    return heldOut.isEmpty() ? List.of() : PropertyScore.of(quantities, heldOut);
  }

  @Override
  public List<Score> scores() {
    return PropertyScore.of(quantities, deviations);
  }

  @Override
  public String toString() {
    Map<String, Double> values = new LinkedHashMap<>();
    free.forEach(key -> values.put(key, value(key)));
    return bound.choice().label()
        + " "
        + (bound instanceof BoundFluid pure ? pure.parameters() : values)
        + ", AAD "
        + Messages.number(aadAfter())
        + " %";
  }

  private String known(String parameter) {
    List<String> keys = subject().keys(parameter);
    if (keys.size() != 1) {
      throw new InvalidInputException(parameter + " has several values: name one of " + keys);
    }
    return keys.get(0);
  }

  private FitSubject subject() {
    return FitSubject.of(bound.choice(), bound.substance());
  }
}
