package org.isochor.plugin.farrokhpour;

import java.util.List;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.report.Text;

/**
 * The potential of Eq. 1 that has a target's areas in the well and in the tail (Eqs. 24 and 25).
 *
 * @param target the potential that it stands for
 * @param lambda the width of the well
 * @param depth the depth of the well over the target's epsilon
 * @param alpha the strength of the tail
 */
record Mapping(Potential target, double lambda, double depth, double alpha) {
  /** The width with which Eq. 6 nearly holds at every density. */
  static final double USUAL_WIDTH = 1.3;

  static Mapping of(Potential target, double lambda) {
    double depth = -target.area(1, lambda) / (lambda - 1);
    if (!(depth > 0)) {
      throw new InvalidInputException(
          "The potential must attract on average between x = 1 and "
              + lambda
              + ", but its mean there is "
              + Text.number(-depth, 4));
    }
    double unitTail =
        Potential.extendedSquareWell(lambda, depth, 1).area(lambda, Potential.CUT_OFF);
    // Adding zero keeps the sign off a tail that is absent.
    return new Mapping(
        target, lambda, depth, target.area(lambda, Potential.CUT_OFF) / unitTail + 0.0);
  }

  Potential mapped() {
    return Potential.extendedSquareWell(lambda, depth, alpha);
  }

  ParameterSet.Builder set() {
    return ParameterSet.builder("mapped", ParameterSet.Origin.REFITTED)
        .source("Equal-area mapping of the potential " + target.name())
        .value("lambda", lambda)
        .value("depth", depth)
        .value("alpha", alpha);
  }

  Chart chart(String title) {
    return new Chart(
        title,
        Axis.linear("r/sigma"),
        Axis.linear("u/epsilon"),
        List.of(target.series(Series.Style.LINE), mapped().series(Series.Style.DASHED)));
  }
}
