package org.isochor.engine.study.compare;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.study.fit.CrossValidation;
import org.isochor.engine.study.fit.FitResult;
import org.isochor.engine.study.scoring.DeviationStatistics;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.PointDeviation;
import org.isochor.engine.study.scoring.PropertyScore;
import org.jspecify.annotations.Nullable;

/**
 * One model scored on the data, before it is set against the others. It keeps the statistics and
 * the errors that rank; any other deviation is computed again when it is asked for.
 */
final class ScoredModel {
  /** What a failed point counts for in a ranking, and the most that any point does, in percent. */
  private static final double MAX_ERROR = 100;

  /** The deviation, in percent, beyond which a model no longer describes a point at all. */
  static final int BREAKDOWN = 50;

  /**
   * In percent. It allows for eight digits in a liquid's density, and for an older gas constant.
   * The closest different equations that we know, two for carbon dioxide, are five times further
   * apart.
   */
  private static final double ROUNDING = 1e-3;

  /** A mixture's equilibria are slow to solve again, so up to this many deviations are kept. */
  private static final int MAX_KEPT = 5_000;

  private final BoundSubstance bound;
  private final ComparedData data;
  private final List<Score> scores = new ArrayList<>();
  private final Map<Quantity, String> unavailable = new LinkedHashMap<>();
  private final DeviationStatistics.Accumulator ownSums = new DeviationStatistics.Accumulator();

  // Each is indexed as the measurements of the ranking property are.
  private final BitSet own = new BitSet();
  private final double[] errors;
  private double @Nullable [] heldOutErrors;

  private boolean partial;
  private Optional<Fit> fit = Optional.empty();

  /**
   * Scores a model.
   *
   * @param evaluators makes a function for one thread that gives the model's deviations
   * @param isOwn tells the points of the model's own range
   */
  ScoredModel(
      BoundSubstance bound,
      ComparedData data,
      Supplier<Function<Measurement, PointDeviation>> evaluators,
      Predicate<PointDeviation> isOwn) {
    this.bound = bound;
    this.data = data;
    errors = new double[data.ranked().size()];
    Map<Quantity, PropertyScore.Accumulator> sums = new EnumMap<>(Quantity.class);
    Function<Measurement, PointDeviation> evaluator = evaluators.get();
    boolean keeps =
        bound instanceof BoundMixture && data.selection().measurements().size() <= MAX_KEPT;
    Map<Quantity, List<Deviation>> kept = new EnumMap<>(Quantity.class);
    int ranked = 0;
    // In the data's order, so that the values of a row share one solved state.
    for (Measurement measurement : data.selection().measurements()) {
      PointDeviation deviation = evaluator.apply(measurement);
      sums.computeIfAbsent(deviation.quantity(), unused -> new PropertyScore.Accumulator())
          .add(deviation);
      if (keeps) {
        kept.computeIfAbsent(deviation.quantity(), unused -> new ArrayList<>()).add(deviation);
      }
      if (deviation.quantity() == data.rankedBy()) {
        addRanked(ranked++, deviation, isOwn.test(deviation));
      }
    }
    data.byQuantity()
        .forEach(
            (quantity, measurements) ->
                addScore(
                    Objects.requireNonNull(sums.get(quantity))
                        .score(
                            quantity,
                            Collections.unmodifiableList(
                                kept.getOrDefault(
                                    quantity, new LazyDeviations(measurements, evaluators))))));
  }

  /** Returns whether a model gives no value at a point, or one that is far off. */
  static boolean breaksDown(Deviation deviation) {
    return Math.abs(deviation.percent().orElse(MAX_ERROR)) > BREAKDOWN;
  }

  /**
   * Returns whether it gives the ranking property to the data's rounding, as their source does.
   * Other properties may differ, since one residual equation can be paired with two ideal gases.
   */
  boolean reproducesData() {
    return scores.stream()
        .filter(score -> score.quantity() == data.rankedBy())
        .anyMatch(score -> score.overall().aad().orElse(MAX_ERROR) < ROUNDING);
  }

  boolean isPartial() {
    return partial;
  }

  /** Scores every point again, with parameters that were fitted without it. */
  void crossValidate(CrossValidation validation) {
    heldOutErrors =
        data.ranked().stream()
            .map(validation.evaluator(bound))
            .mapToDouble(ScoredModel::error)
            .toArray();
  }

  /** Records the fit that the comparison made, whose held-out error then ranks the model. */
  void refittedBy(FitResult refit) {
    fit = Optional.of(refit);
    crossValidate(
        refit
            .crossValidation()
            .orElseThrow(
                () ->
                    new InvalidInputException("there are too few points to cross-validate a fit")));
  }

  /** Returns the results, with those of the general models on this one's own points. */
  RankedModel among(List<ScoredModel> all) {
    Map<String, Double> general = new LinkedHashMap<>();
    all.stream()
        .filter(other -> !other.partial && !other.equals(this) && !own.isEmpty())
        .map(
            other ->
                Map.entry(
                    other.bound.choice().label(), ownMean(other.unbiasedErrors()).orElseThrow()))
        .sorted(
            Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .forEach(error -> general.put(error.getKey(), error.getValue()));
    double[] ranking = fit.isPresent() ? unbiasedErrors() : errors;
    OptionalDouble none = OptionalDouble.empty();
    return new RankedModel(
        bound,
        Arrays.stream(ranking).average().orElseThrow(),
        heldOutErrors == null ? none : Arrays.stream(heldOutErrors).average(),
        partial,
        new RankedModel.OwnResults(
            (double) own.cardinality() / errors.length,
            ownSums.statistics(),
            ownMean(ranking),
            heldOutErrors == null ? none : ownMean(heldOutErrors),
            Collections.unmodifiableMap(general)),
        List.copyOf(scores),
        Collections.unmodifiableMap(unavailable),
        data.wereFittedBy(bound),
        fit);
  }

  private void addRanked(int index, PointDeviation deviation, boolean isOwn) {
    errors[index] = error(deviation);
    if (isOwn) {
      own.set(index);
      ownSums.add(deviation);
    } else {
      // No author states a range for a mixture, so none can excuse a model from any point.
      partial |= bound instanceof BoundFluid && breaksDown(deviation);
    }
  }

  /**
   * A quantity with no value at all is unavailable. The one that ranks keeps its score too, which
   * shows the failed points that count against the model.
   */
  private void addScore(Score score) {
    boolean computed = score.overall().points() > 0;
    if (!computed) {
      unavailable.put(score.quantity(), score.deviations().get(0).failure().orElseThrow());
    }
    if (computed || score.quantity() == data.rankedBy()) {
      scores.add(score);
    }
  }

  private double[] unbiasedErrors() {
    return heldOutErrors == null ? errors : heldOutErrors;
  }

  private OptionalDouble ownMean(double[] values) {
    return own.stream().mapToDouble(i -> values[i]).average();
  }

  /** Returns the size of a deviation, such that failing never beats answering. */
  private static double error(Deviation deviation) {
    return Math.min(MAX_ERROR, Math.abs(deviation.percent().orElse(MAX_ERROR)));
  }

  private static final class LazyDeviations extends AbstractList<Deviation>
      implements RandomAccess {
    private final List<Measurement> measurements;
    private final Supplier<Function<Measurement, PointDeviation>> evaluators;

    LazyDeviations(
        List<Measurement> measurements,
        Supplier<Function<Measurement, PointDeviation>> evaluators) {
      this.measurements = measurements;
      this.evaluators = evaluators;
    }

    @Override
    public Deviation get(int index) {
      return evaluators.get().apply(measurements.get(index));
    }

    @Override
    public int size() {
      return measurements.size();
    }
  }
}
