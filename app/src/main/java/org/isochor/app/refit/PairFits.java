package org.isochor.app.refit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.Range;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Fitter;
import org.isochor.api.thermo.BoundMixture;

/** Fits a model's kij for the common pairs to tie lines computed from the reference mixture. */
final class PairFits {
  private static final List<String> LIGHT =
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
          "pentane");
  private static final List<String> HEAVY =
      List.of("hexane", "heptane", "octane", "nonane", "decane");

  /**
   * With any other light fluid, the reference's tie lines give values that jump from one heavy
   * alkane to the next: for nitrogen in Peng-Robinson, 0.32 with heptane and -0.21 with octane.
   */
  private static final List<String> PARTNERS_OF_HEAVY =
      List.of("carbon-dioxide", "hydrogen-sulfide", "methane", "ethane");

  private static final String KIJ = Parameter.kij().name();
  private static final int MAX_ROUNDS = 4;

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
    for (int i = 0; i < LIGHT.size(); i++) {
      String first = LIGHT.get(i);
      Stream.concat(
              LIGHT.stream().skip(i + 1L),
              HEAVY.stream().filter(heavy -> PARTNERS_OF_HEAVY.contains(first)))
          .forEach(second -> pairs.add(engine.mixture(first + "," + second)));
    }
  }

  List<BinarySet> of(ModelChoice model) {
    return pairs.parallelStream().flatMap(pair -> fit(model, pair).stream()).toList();
  }

  /** Empty if the model lacks a component, the pair has no table, or no kij suits it. */
  Optional<BinarySet> fit(ModelChoice model, Mixture pair) {
    // Starting from zero, no earlier fit shapes this one.
    ModelChoice start = model.with(KIJ, 0);
    try {
      engine.bindMixture(start, pair);
      return tables.computeIfAbsent(pair, engine::referenceData).stream()
          .filter(table -> table.points().get(0).equilibrium().isPresent())
          .findFirst()
          .flatMap(tieLines -> fit(start, pair, tieLines));
    } catch (MissingParametersException | CalculationException lacksAComponentOrEveryPoint) {
      return Optional.empty();
    }
  }

  /**
   * A fit would spoil every isotherm sooner than lose one tie line beside the critical locus. So
   * the colder isotherms give a first value, and the tie lines that the model misses are left out.
   */
  private Optional<BinarySet> fit(ModelChoice start, Mixture pair, DataSet table) {
    double hottest =
        table.points().stream().mapToDouble(DataPoint::temperature).max().orElseThrow();
    DataSet used = table.where(point -> point.temperature() < hottest);
    double kij = fitter(start, pair, used).folds(0).run().value(KIJ);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      DataSet reached = reached(start.with(KIJ, kij), pair, table);
      if (reached.points().equals(used.points())) {
        break;
      }
      used = reached;
      kij = fitter(start.with(KIJ, kij), pair, used).folds(0).run().value(KIJ);
    }
    Fit fit = fitter(start.with(KIJ, kij), pair, used).run();
    int missed = table.points().size() - fit.scores().get(0).overall().points();
    boolean sound =
        missed <= MAX_FAILED_SHARE * table.points().size()
            && fit.standardError(KIJ).isPresent()
            && fit.crossValidatedAad().isPresent();
    return sound ? Optional.of(toShip(fit, pair, table, missed)) : Optional.empty();
  }

  private Fitter fitter(ModelChoice start, Mixture pair, DataSet tieLines) {
    return engine.fit(start, pair).data(List.of(tieLines)).free(List.of(KIJ));
  }

  private DataSet reached(ModelChoice model, Mixture pair, DataSet table) {
    Set<DataPoint> missed =
        engine.compare(pair).data(List.of(table)).models(List.of(model)).run().ranking().stream()
            .flatMap(entry -> entry.scores().get(0).deviations().stream())
            .filter(deviation -> deviation.computed().isEmpty())
            .map(Deviation::point)
            .collect(Collectors.toSet());
    return missed.size() == table.points().size()
        ? table
        : table.where(point -> !missed.contains(point));
  }

  private BinarySet toShip(Fit fit, Mixture mixture, DataSet table, int missed) {
    BinarySet pair = ((BoundMixture) fit.bound()).binarySet(0, 1);
    BinarySet.Fitted record = pair.fitted().orElseThrow();
    double kij =
        BigDecimal.valueOf(fit.value(KIJ)).setScale(DECIMALS, RoundingMode.HALF_EVEN).doubleValue();
    String reference =
        engine.bindMixture(engine.defaultModel(mixture), mixture).binarySet(0, 1).source();
    String source =
        String.format(
            Locale.ROOT,
            "fitted to tie lines computed from %s, %.0f-%.0f K; held-out AAD in p %.1f %%%s",
            reference.replaceFirst(", doi:.*", ""),
            record.range().get(Bound.MIN_TEMPERATURE),
            record.range().get(Bound.MAX_TEMPERATURE),
            fit.crossValidatedScores().get(0).overall().aad().orElseThrow(),
            missed == 0 ? "" : "; misses " + missed + " of " + table.points().size());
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
            List.of(table.fingerprint()));
    return new BinarySet(
        pair.first(), pair.second(), Map.of(KIJ, kij), source, Optional.of(rounded));
  }

  private static Map<String, Double> rounded(Map<String, Double> errors) {
    Map<String, Double> rounded = new LinkedHashMap<>(errors);
    rounded.replaceAll((key, error) -> TableFit.round(error, TableFit.ERROR_DIGITS));
    return rounded;
  }
}
