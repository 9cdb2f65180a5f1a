package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isochor.api.error.CalculationException;
import org.isochor.engine.study.scoring.DeviationStatistics;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Messages;
import org.isochor.engine.study.scoring.PointDeviation;

/** Counts and names the points that a fit could not compute. */
final class FitWarnings {
  private FitWarnings() {}

  /** Returns the warnings of a fit, or fails if it ended with no point computed. */
  static List<String> of(
      List<PointDeviation> deviations,
      List<Measurement> failedInTrials,
      Regression.Solution solution) {
    List<PointDeviation> failed =
        deviations.stream().filter(deviation -> deviation.failure().isPresent()).toList();
    List<String> warnings = new ArrayList<>();
    if (!failed.isEmpty()) {
      PointDeviation first = failed.get(0);
      String cause = first.failure().orElseThrow();
      if (failed.size() == deviations.size()) {
        throw new CalculationException(
            "The fit found no parameters at which any point can be computed; check the units and the"
                + " fluid, or set other starting values. For "
                + first.measurement().name()
                + ": "
                + cause,
            Map.of("T", first.point().temperature()));
      }
      warnings.add(
          "Failed at the fitted parameters, and left out of the errors: "
              + list(failed.stream().map(PointDeviation::measurement).toList())
              + ". The first: "
              + cause);
    }
    Set<Measurement> remaining =
        failed.stream().map(PointDeviation::measurement).collect(Collectors.toSet());
    List<Measurement> recovered =
        failedInTrials.stream().filter(measurement -> !remaining.contains(measurement)).toList();
    if (!recovered.isEmpty()) {
      warnings.add(
          "Failed at trial parameters only, and fitted in the end: " + list(recovered) + ".");
    }
    if (!solution.converged()) {
      warnings.add(
          "The fit stopped after "
              + Messages.count(solution.iterations(), "iteration")
              + " without converging; these are the best values that it found.");
    }
    return warnings;
  }

  static List<String> ofHoldingBack(List<Measurement> measurements) {
    return measurements.isEmpty()
        ? List.of()
        : List.of(
            "The fit stopped short so as not to lose "
                + list(measurements)
                + ", and its standard errors do not show that. The other points would fit better"
                + " if these were left out of the data.");
  }

  static List<String> ofHeldOut(List<PointDeviation> heldOut, List<PointDeviation> fitted) {
    if (heldOut.isEmpty()) {
      return List.of("There are too few points to cross-validate.");
    }
    int more = DeviationStatistics.of(heldOut).failed() - DeviationStatistics.of(fitted).failed();
    return more <= 0
        ? List.of()
        : List.of(
            "Failed when held out, and left out of the cross-validated error: "
                + Messages.count(more, "more value")
                + ".");
  }

  private static String list(List<Measurement> measurements) {
    return Messages.count(measurements.size(), "value")
        + " ("
        + Messages.some(measurements.stream().map(Measurement::name).toList())
        + ")";
  }
}
