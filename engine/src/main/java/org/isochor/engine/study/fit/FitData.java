package org.isochor.engine.study.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.study.scoring.IsothermSets;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Messages;
import org.isochor.engine.study.scoring.Predictor;
import org.isochor.engine.study.scoring.Selection;

/** Chooses the measurements that a fit uses, and says what it leaves out. */
final class FitData {
  private FitData() {}

  /**
   * Keeps each data set's volumetric and saturation values; of a mixture its equilibria alone, if
   * it has any, as a kij would otherwise be spent on the errors of the pure densities. A user's
   * data set that has none of these is kept whole, since it was given to be fitted.
   */
  static Selection usual(Selection all, boolean bundled) {
    Map<String, Integer> best = new HashMap<>();
    all.measurements().forEach(m -> best.merge(bundled ? "" : m.source(), rank(m), Math::min));
    Selection kept = all.where(m -> rank(m) == best.getOrDefault(bundled ? "" : m.source(), 0));
    List<Quantity> rest =
        all.quantities().stream()
            .filter(quantity -> !kept.quantities().contains(quantity))
            .toList();
    return bundled || rest.isEmpty()
        ? kept
        : kept.noting(
            "The data also hold "
                + Messages.keys(rest)
                + ", which the fit leaves out unless named.");
  }

  /** Keeps what lies in the model's stated range. */
  static Selection inRange(Selection selection, BoundSubstance start) {
    Predictor model = Predictor.of(start);
    Selection kept = selection.where(m -> m.liesIn(model.range(m.condition())));
    int outside = selection.measurements().size() - kept.measurements().size();
    if (kept.measurements().isEmpty()) {
      throw new InvalidInputException(
          "No point lies in the stated range of "
              + start.choice().label()
              + ": give data that do (--data FILE)");
    }
    return outside == 0
        ? kept
        : kept.noting(
            "Left out " + Messages.count(outside, "value") + " outside the stated range.");
  }

  /** Drops the quantities that the model lacks, whatever its parameters. */
  static Selection available(Selection selection, BoundSubstance start) {
    Selection kept = withoutAbsentSaturation(selection, start.choice());
    for (Quantity quantity : kept.quantities()) {
      Optional<UnavailableException> absent =
          whyAbsent(kept.where(m -> m.quantity() == quantity), start);
      if (absent.isPresent()) {
        kept =
            kept.where(m -> m.quantity() != quantity)
                .noting(quantity.key() + " was not fitted: " + absent.get().getMessage());
        if (kept.measurements().isEmpty()) {
          throw absent.get();
        }
      }
    }
    return kept;
  }

  static void requireOneIsotherm(Selection selection, ModelChoice choice) {
    double[] temperatures =
        selection.measurements().stream().mapToDouble(Measurement::temperature).sorted().toArray();
    double highest = temperatures[temperatures.length - 1];
    if (!IsothermSets.areOne(temperatures[0], highest)) {
      throw new InvalidInputException(
          choice.label()
              + " holds at one temperature, but the data run from T = "
              + Messages.number(temperatures[0])
              + " to "
              + Messages.number(highest)
              + ": fit one isotherm at a time");
    }
  }

  private static Selection withoutAbsentSaturation(Selection selection, ModelChoice choice) {
    Selection kept = selection.where(measurement -> !measurement.condition().isSaturated());
    int saturated = selection.measurements().size() - kept.measurements().size();
    if (saturated == 0 || !choice.model().limitations().contains(Limitation.NO_IDEAL_GAS_LIMIT)) {
      return selection;
    }
    String cause = choice.label() + " has no ideal-gas limit, and so no saturation curve";
    if (kept.measurements().isEmpty()) {
      throw new UnavailableException("The data are all at saturation, but " + cause, Map.of());
    }
    return kept.noting(
        "Left out " + Messages.count(saturated, "value") + " at saturation: " + cause + ".");
  }

  private static Optional<UnavailableException> whyAbsent(
      Selection ofOneQuantity, BoundSubstance start) {
    Predictor model = Predictor.of(start);
    UnavailableException absent = null;
    for (Measurement measurement : ofOneQuantity.measurements()) {
      try {
        model.value(measurement.quantity(), measurement.condition());
        return Optional.empty();
      } catch (UnavailableException unavailable) {
        absent = absent == null ? unavailable : absent;
      } catch (IsochorException failure) {
        // Other parameters may mend this point.
      }
    }
    return Optional.ofNullable(absent);
  }

  private static int rank(Measurement measurement) {
    Quantity quantity = measurement.quantity();
    return quantity.isOfMixtures() ? 0 : Selection.PRIMARY.contains(quantity) ? 1 : 2;
  }
}
