package org.isochor.engine.study.scoring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.ConvergenceException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BinaryDiagram;
import org.isochor.api.thermo.BinaryDiagram.TieLine;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.isochor.engine.bind.mixture.MeasuredEquilibria;
import org.isochor.engine.data.BundledTables;

/**
 * Tables computed from a model of a mixture, for others to be scored on and fitted to. Their states
 * are round numbers, so that a change in a solver's steps leaves their fingerprints alone.
 */
public final class MixtureTables {
  private static final int ISOTHERMS = 5;
  private static final int TIE_LINES = 8;

  // The isotherms' span, in parts of the higher critical temperature.
  private static final double COLDEST = 0.5;
  private static final double HOTTEST = 0.95;

  /** The coldest isotherm stays this far above the higher triple point. */
  private static final double ABOVE_FREEZING = 1.05;

  /** Few pairs have been measured beyond this pressure, Pa. */
  private static final double HIGHEST_PRESSURE = 3e7;

  private static final double[] FRACTIONS = {0.25, 0.5, 0.75};
  private static final double[] REDUCED_TEMPERATURES = {0.6, 0.8, 1, 1.2, 1.5};
  private static final double[] PRESSURES = {1e6, 5e6, 1e7, HIGHEST_PRESSURE};

  private final BoundMixture model;
  private final Mixture mixture;
  private final double critical;
  private final double coldest;

  /** The position of the component with the lower critical temperature. */
  private final int light;

  private MixtureTables(BoundMixture model) {
    this.model = model;
    mixture = model.substance();
    List<Double> temperatures =
        model.components().stream().map(pure -> pure.criticalPoint().temperature()).toList();
    critical = Collections.max(temperatures);
    light = temperatures.indexOf(Collections.min(temperatures));
    double triple =
        mixture.components().stream()
            .mapToDouble(fluid -> fluid.tripleTemperature().orElse(0))
            .max()
            .orElseThrow();
    coldest = Math.max(COLDEST * critical, ABOVE_FREEZING * triple);
  }

  /** Returns a multi-fluid model whose functions for this pair were fitted to measurements. */
  public static Optional<BoundMixture> source(PropertyEngine engine, Mixture mixture) {
    if (mixture.components().size() != 2) {
      return Optional.empty();
    }
    try {
      BoundMixture best = engine.bindMixture(engine.defaultModel(mixture), mixture);
      BinarySet pair = best.binarySet(0, 1);
      return Optional.of(best)
          .filter(
              model ->
                  model.choice().multiFluid().isPresent()
                      && !pair.source().isEmpty()
                      && !pair.isEstimated());
    } catch (MissingParametersException | UnavailableException none) {
      return Optional.empty();
    }
  }

  /** Returns whether two multi-fluid models have the same fitted functions for every pair. */
  public static boolean sharePairs(BoundMixture one, BoundMixture other) {
    return one.choice().multiFluid().isPresent()
        && IntStream.range(0, one.components().size())
            .allMatch(
                j ->
                    IntStream.range(0, j)
                        .allMatch(
                            i ->
                                !one.binarySet(i, j).source().isEmpty()
                                    && one.binarySet(i, j)
                                        .values()
                                        .equals(other.binarySet(i, j).values())));
  }

  /** Returns a pair's tie lines, and then its densities. The order of the two changes nothing. */
  public static List<DataSet> of(BoundMixture model) {
    if (model.components().size() != 2) {
      throw new InvalidInputException(
          "Tables are computed for two components, but %s has %d: give data (--data FILE)"
              .formatted(model.substance().name(), model.components().size()));
    }
    MixtureTables tables = new MixtureTables(model);
    String label = model.choice().label();
    String pair = model.binarySet(0, 1).source();
    List<String> notes =
        List.of(
            "%s%s, with %s."
                .formatted(
                    BundledTables.COMPUTED,
                    label,
                    pair.isEmpty() ? "no binary parameters" : "the binary parameters of " + pair));
    return Stream.of(
            new DataSet("tie lines computed from " + label, tables.tieLines(), notes),
            new DataSet("densities computed from " + label, tables.densities(), notes))
        .filter(set -> !set.points().isEmpty())
        .toList();
  }

  /** Returns the model's equilibrium in place of a measured one, if it has one there. */
  public static Optional<DataPoint> equilibriumAt(DataPoint point, MixturePredictor model) {
    Mixture mixture = model.substance().substance();
    PointReader reader = PointReader.of(point, mixture);
    Condition condition = reader.condition(reader.usualQuantities().get(0)).orElse(null);
    if (condition == null) {
      return Optional.empty();
    }
    List<MixturePhase> phases;
    try {
      phases = model.phases(condition);
    } catch (IsochorException none) {
      return Optional.empty();
    }
    List<Composition> names =
        switch (condition.kind()) {
          case CRITICAL -> List.of(Composition.OVERALL);
          case LIQUID_SPLIT -> List.of(Composition.LIQUID, Composition.SECOND_LIQUID);
          case DEW_PRESSURE, DEW_TEMPERATURE -> List.of(Composition.VAPOUR);
          default -> List.of(Composition.LIQUID, Composition.VAPOUR);
        };
    // What was held is copied, as the solver's logarithms cost its last bits.
    boolean isobaric = point.isIsobaric() && condition.kind() != Condition.Kind.LIQUID_SPLIT;
    boolean movesTemperature = isobaric || condition.kind() == Condition.Kind.CRITICAL;
    DataPoint.Builder restated =
        DataPoint.at(movesTemperature ? phases.get(0).temperature() : point.temperature())
            .value(Quantity.PRESSURE, isobaric ? condition.given() : phases.get(0).pressure())
            .equilibrium(point.equilibrium().orElseThrow())
            .line(point.line());
    for (int k = 0; k < Math.min(names.size(), phases.size()); k++) {
      restated.composition(names.get(k), mixture.byMole(phases.get(k).moleFractions()));
    }
    return Optional.of((point.isIsobaric() ? restated.isobaric() : restated).build());
  }

  private List<DataPoint> tieLines() {
    return IntStream.range(0, ISOTHERMS)
        .parallel()
        .mapToObj(k -> Math.rint(coldest + (HOTTEST * critical - coldest) * k / (ISOTHERMS - 1)))
        .flatMap(temperature -> isotherm(temperature).stream())
        .toList();
  }

  /** Spaces liquids evenly from the heavy component to the end of its region, leaving both out. */
  private List<DataPoint> isotherm(double temperature) {
    List<TieLine> region =
        model.diagramAtTemperature(temperature).regions().stream()
            .filter(each -> !each.liquidSplit())
            .map(BinaryDiagram.Region::tieLines)
            .filter(lines -> lines.stream().anyMatch(line -> ofLight(line.x()) == 0))
            .flatMap(List::stream)
            .filter(line -> line.pressure() <= HIGHEST_PRESSURE)
            .toList();
    double end = region.stream().mapToDouble(line -> ofLight(line.x())).max().orElse(0);
    MixturePredictor predictor = new MixturePredictor(model);
    List<DataPoint> points = new ArrayList<>();
    for (int k = 1; k <= TIE_LINES && end > 0; k++) {
      double x = rounded(rounded(end, 2) * k / (TIE_LINES + 1), 3);
      TieLine near =
          Collections.min(
              region, Comparator.comparingDouble(line -> Math.abs(ofLight(line.x()) - x)));
      DataPoint start =
          DataPoint.at(temperature)
              .value(Quantity.PRESSURE, near.pressure())
              .composition(Composition.LIQUID, withLight(x))
              .composition(Composition.VAPOUR, withLight(ofLight(near.y())))
              .build();
      equilibriumAt(start, predictor).ifPresent(points::add);
    }
    return points;
  }

  private List<DataPoint> densities() {
    List<DataPoint> points = new ArrayList<>();
    for (double fraction : FRACTIONS) {
      double[] x = withLight(fraction).moleFractions();
      BoundMixture bound = model.withComposition(x);
      Range range = new MeasuredEquilibria(model).range(x);
      for (double reduced : REDUCED_TEMPERATURES) {
        double temperature = Math.rint(reduced * critical);
        for (double pressure : PRESSURES) {
          if (temperature >= coldest
              && range.containsTemperature(temperature)
              && range.containsPressure(pressure)) {
            density(bound, temperature, pressure).ifPresent(points::add);
          }
        }
      }
    }
    return points;
  }

  private static Optional<DataPoint> density(
      BoundMixture bound, double temperature, double pressure) {
    MixtureState state;
    try {
      state = bound.state(Property.TEMPERATURE, temperature, Property.PRESSURE, pressure);
    } catch (ConvergenceException unstable) {
      // The flash had found a second phase, so the state is not wanted.
      return Optional.empty();
    }
    return state.phases().size() > 1
        ? Optional.empty()
        : Optional.of(
            DataPoint.at(temperature)
                .value(Quantity.PRESSURE, pressure)
                .value(Quantity.DENSITY, state.density())
                .composition(Composition.OVERALL, bound.substance())
                .build());
  }

  private double ofLight(double ofFirst) {
    return light == 0 ? ofFirst : 1 - ofFirst;
  }

  private Mixture withLight(double fraction) {
    return light == 0
        ? mixture.byMole(fraction, 1 - fraction)
        : mixture.byMole(1 - fraction, fraction);
  }

  private static double rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }
}
