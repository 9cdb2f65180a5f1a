package org.isochor.api.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundSubstance;

/** The result of a fit. Deviations are in percent. Implemented by the engine alone. */
public interface Fit {
  /**
   * Returns the fitted model of a pure fluid, whose parameter set has the standard errors and the
   * data's range. For a mixture it throws an {@code InvalidInputException}.
   */
  BoundFluid fluid();

  /**
   * Returns the fitted model of a pure fluid or a mixture. Its choice can be bound again, for a
   * mixture also in another order or among more components.
   *
   * @since 1.1
   */
  BoundSubstance bound();

  /**
   * Returns the adjusted parameters, in the order of {@link #correlation}. A mixture's are keys
   * such as {@code methane.sigma} and {@code kij.methane.ethane}, or {@code kij} if it has one
   * pair.
   */
  List<String> free();

  /** Returns a parameter's value after the fit, in SI units. */
  double value(String parameter);

  /** Returns the standard error; empty if the data do not determine it. */
  OptionalDouble standardError(String parameter);

  /** Returns the correlation coefficient of two adjusted parameters, if the data determine it. */
  OptionalDouble correlation(String first, String second);

  /** Returns the average absolute deviation at the start; empty if no point could be computed. */
  OptionalDouble aadBefore();

  /** Returns the average absolute deviation at the end. */
  double aadAfter();

  /** Returns the average absolute deviation of points held out of the fit. */
  OptionalDouble crossValidatedAad();

  /**
   * Returns the deviations of held-out points by property; none without a cross-validation.
   *
   * @since 1.1
   */
  List<Score> crossValidatedScores();

  /**
   * Says what the cross-validation held out whole: "points", "isotherms", "isobars" or "isotherms
   * and isobars".
   *
   * @since 1.1
   */
  Optional<String> crossValidatedBy();

  /**
   * Says in words what the fit minimised, with the unit of {@link #objectiveAfter}.
   *
   * @since 1.1
   */
  String objective();

  /**
   * Returns the {@link #objectiveAfter objective} at the start.
   *
   * @since 1.1
   */
  double objectiveBefore();

  /**
   * Returns what the fit minimised: the root mean square of the weighted deviations under its loss,
   * with a failed point counted as 100 %. Deviations are in percent, or in multiples of the data's
   * uncertainties if the fit used those.
   *
   * @since 1.1
   */
  double objectiveAfter();

  /** Returns the final deviations by property, failed points included. */
  List<Score> scores();

  int iterations();

  List<String> warnings();
}
