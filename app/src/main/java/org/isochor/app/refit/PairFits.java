package org.isochor.app.refit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.Range;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Statistics;
import org.isochor.api.thermo.BoundMixture;

/** Fits a model's kij for the common pairs to tie lines computed from the reference mixture. */
final class PairFits {
  private static final List<String> FLUIDS =
      List.of(
          "hydrogen",
          "nitrogen",
          "argon",
          "oxygen",
          "carbon-dioxide",
          "hydrogen-sulfide",
          "methane",
          "ethane",
          "propane",
          "isobutane",
          "butane",
          "isopentane",
          "pentane",
          "hexane",
          "heptane",
          "octane",
          "nonane",
          "decane");

  /**
   * A model that cannot reach more of the tie lines than this has no kij that describes the pair.
   */
  private static final double MAX_FAILED_SHARE = 0.25;

  /** Enough that a repeat of the fit does not move from the rounded value. */
  private static final int DECIMALS = 5;

  private final PropertyEngine engine;

  /** Computing a table takes longer than a fit, and every model needs the same. */
  private final Map<Mixture, List<DataSet>> tables = new ConcurrentHashMap<>();

  private final List<Mixture> pairs = new ArrayList<>();

  PairFits(PropertyEngine engine) {
    this.engine = engine;
    List<Fluid> fluids = FLUIDS.stream().map(engine::fluid).toList();
    for (int i = 0; i < fluids.size(); i++) {
      for (int j = i + 1; j < fluids.size(); j++) {
        pairs.add(Mixture.of(List.of(fluids.get(i), fluids.get(j))));
      }
    }
  }

  List<BinarySet> of(ModelChoice model) {
    return pairs.parallelStream().flatMap(pair -> fit(model, pair).stream()).toList();
  }

  /** Empty if the model lacks a component, the pair has no table, or no kij suits it. */
  Optional<BinarySet> fit(ModelChoice model, Mixture pair) {
    // Starting from zero, no earlier fit shapes this one.
    ModelChoice start = model.with(Parameter.kij().name(), 0);
    try {
      engine.bindMixture(start, pair);
    } catch (MissingParametersException lacksAComponent) {
      return Optional.empty();
    }
    List<DataSet> tieLines =
        tables.computeIfAbsent(pair, engine::referenceData).stream()
            .filter(table -> table.points().get(0).equilibrium().isPresent())
            .toList();
    if (tieLines.isEmpty()) {
      return Optional.empty();
    }
    Fit fit;
    try {
      fit = engine.fit(start, pair).data(tieLines).free(List.of(Parameter.kij().name())).run();
    } catch (CalculationException reachesNoPoint) {
      return Optional.empty();
    }
    Statistics pressures = fit.scores().get(0).overall();
    boolean sound =
        pressures.failed() <= MAX_FAILED_SHARE * pressures.points()
            && fit.standardError(Parameter.kij().name()).isPresent()
            && fit.crossValidatedAad().isPresent();
    return sound ? Optional.of(toShip(fit, pair)) : Optional.empty();
  }

  private BinarySet toShip(Fit fit, Mixture mixture) {
    BinarySet pair = ((BoundMixture) fit.bound()).binarySet(0, 1);
    BinarySet.Fitted record = pair.fitted().orElseThrow();
    String name = Parameter.kij().name();
    double kij =
        BigDecimal.valueOf(fit.value(name))
            .setScale(DECIMALS, RoundingMode.HALF_EVEN)
            .doubleValue();
    Statistics pressures = fit.crossValidatedScores().get(0).overall();
    String source =
        String.format(
            Locale.ROOT,
            "fitted to tie lines computed from %s, %.0f-%.0f K; held-out AAD in p %.1f %%%s",
            engine.bindMixture(engine.defaultModel(mixture), mixture).binarySet(0, 1).source(),
            record.range().get(Bound.MIN_TEMPERATURE),
            record.range().get(Bound.MAX_TEMPERATURE),
            pressures.aad().orElseThrow(),
            pressures.failed() == 0
                ? ""
                : ", " + pressures.failed() + " of " + pressures.points() + " missed");
    Range range =
        record
            .range()
            .with(
                Bound.MAX_PRESSURE,
                TableFit.round(record.range().get(Bound.MAX_PRESSURE), TableFit.ERROR_DIGITS));
    BinarySet.Fitted rounded =
        new BinarySet.Fitted(
            range,
            rounded(record.standardErrors()),
            rounded(record.deviations()),
            rounded(record.heldOutDeviations()),
            record.fittedTo());
    return new BinarySet(
        pair.first(), pair.second(), Map.of(name, kij), source, Optional.of(rounded));
  }

  private static Map<String, Double> rounded(Map<String, Double> errors) {
    Map<String, Double> rounded = new LinkedHashMap<>(errors);
    rounded.replaceAll((key, error) -> TableFit.round(error, TableFit.ERROR_DIGITS));
    return rounded;
  }
}
