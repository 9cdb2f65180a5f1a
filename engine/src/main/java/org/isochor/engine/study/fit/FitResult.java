package org.isochor.engine.study.fit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.engine.study.scoring.DeviationStatistics;
import org.isochor.engine.study.scoring.Messages;
import org.isochor.engine.study.scoring.PointDeviation;
import org.isochor.engine.study.scoring.PropertyScore;

/** A finished fit. */
public record FitResult(
    BoundFluid fluid,
    List<String> free,
    Uncertainty uncertainty,
    String objective,
    double objectiveBefore,
    double objectiveAfter,
    OptionalDouble aadBefore,
    List<Quantity> quantities,
    List<PointDeviation> deviations,
    Optional<CrossValidation> crossValidation,
    OptionalDouble crossValidatedAad,
    int iterations,
    List<String> warnings)
    implements Fit {

  @Override
  public double value(String parameter) {
    return Objects.requireNonNull(fluid.parameters().get(known(parameter)));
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
  public List<Score> scores() {
    return PropertyScore.of(quantities, deviations);
  }

  @Override
  public String toString() {
    return fluid.choice().label()
        + " "
        + fluid.parameters()
        + ", AAD "
        + Messages.number(aadAfter())
        + " %";
  }

  private String known(String parameter) {
    return fluid.choice().model().parameter(parameter).name();
  }
}
