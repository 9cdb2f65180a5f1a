package org.isochor.plugin.goin;

import static org.isochor.api.data.Quantity.COMPRESSIBILITY_FACTOR;
import static org.isochor.api.data.Quantity.RESIDUAL_INTERNAL_ENERGY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Table;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Fitter;
import org.isochor.api.thermo.BoundFluid;

/**
 * What the paper's discussion proposes: more powers of y, the diameter's constants refitted, and
 * terms of higher order in temperature.
 */
final class ImprovementAnalysis {
  private static final List<Quantity> COEXISTENCE =
      List.of(
          Quantity.VAPOUR_PRESSURE,
          Quantity.SATURATED_LIQUID_DENSITY,
          Quantity.SATURATED_VAPOUR_DENSITY);

  private static final String ID = "goin-improvement";

  static final Analysis ANALYSIS =
      Analysis.of(
          ID,
          "Refits the universal constants, with more powers, to simulations in reduced units, and tests them on isotherms held out",
          ImprovementAnalysis::run,
          Request.powers(5),
          new Option(
              "energy_weight",
              "0.1",
              "of the energy's squared deviations against Z's; 0 fits Z alone"),
          new Option("folds", "5", "how many groups of isotherms are held out in turn"),
          Request.COLDEST,
          Request.HOTTEST,
          new Option(
              "order",
              "1",
              "the highest power of 1/T*, up to "
                  + Goin.ORDERS.size()
                  + "; above 1 the model is "
                  + Goin.HIGHER_ORDER_ID));

  private ImprovementAnalysis() {}

  private static Report run(Input input) {
    if (!input.hasFluid() || !input.fluid().isReduced() || input.data().isEmpty()) {
      throw new InvalidInputException(
          ID + " needs simulations of the fluid reduced, with T, rho and p or Z");
    }
    Request request = new Request(input);
    PropertyEngine engine = input.engine();
    List<DataSet> all = request.dataInRange(1);
    List<DataSet> states =
        Request.where(
            all,
            point ->
                point.has(Quantity.DENSITY)
                    && !point.isSaturated()
                    && (point.has(Quantity.PRESSURE) || point.has(COMPRESSIBILITY_FACTOR)));
    List<Predicate<DataPoint>> folds = folds(states, request.whole("folds", 2, 100));
    String id = order(request) == 1 ? Goin.ID : Goin.HIGHER_ORDER_ID;
    BoundFluid original = engine.bind(engine.model(id).withSet(Goin.PUBLISHED), Fluid.REDUCED);
    Fit fit = fit(request, original, states);

    Map<Quantity, List<Deviation>> heldOut = new LinkedHashMap<>();
    for (Predicate<DataPoint> fold : folds) {
      // Each starts from the original, so that nothing of its own isotherms reaches it.
      BoundFluid trained = fit(request, original, Request.where(states, fold.negate())).fluid();
      List<DataSet> unseen = Request.where(states, fold);
      for (Quantity quantity : simulated(unseen)) {
        heldOut
            .computeIfAbsent(quantity, unused -> new ArrayList<>())
            .addAll(Deviations.of(engine, trained, unseen, quantity).all());
      }
    }

    Report.Builder report =
        Report.builder("Universal constants of " + id + ", refitted")
            .table(constants(original, fit));
    List<List<Object>> rows = new ArrayList<>();
    heldOut.forEach(
        (quantity, deviations) -> {
          Deviations before = Deviations.of(engine, original, states, quantity);
          rows.add(row(quantity, before, new Deviations(deviations)));
          report.chart(chart(quantity, before, new Deviations(deviations)));
        });
    for (Quantity quantity : COEXISTENCE) {
      List<DataSet> having = Request.where(all, point -> point.has(quantity));
      if (!having.isEmpty()) {
        rows.add(
            row(
                quantity,
                Deviations.of(engine, original, having, quantity),
                Deviations.of(engine, fit.fluid(), having, quantity)));
      }
    }
    fit.warnings().forEach(report::warning);
    return report
        .table(
            new Table(
                "Deviations on data held out",
                List.of(
                    "of",
                    "points",
                    "original AAD (%)",
                    "refitted AAD (%)",
                    "original RMS",
                    "refitted RMS",
                    "failed"),
                rows))
        .note(
            "Each isotherm is scored by a fit that left it out. The constants are those of all isotherms together. Coexistence data are scored, never fitted.")
        .model(fit.fluid())
        .build();
  }

  /** Deals whole isotherms out in turn: a point's neighbours on its isotherm would give it away. */
  private static List<Predicate<DataPoint>> folds(List<DataSet> states, int count) {
    double[] temperatures =
        states.stream()
            .flatMap(set -> set.points().stream())
            .mapToDouble(DataPoint::temperature)
            .sorted()
            .distinct()
            .toArray();
    if (temperatures.length < count) {
      throw new InvalidInputException(
          "The data hold "
              + temperatures.length
              + " temperatures in range with rho and p or Z, too few to hold out in "
              + count
              + " folds");
    }
    return IntStream.range(0, count)
        .<Predicate<DataPoint>>mapToObj(
            fold -> point -> Arrays.binarySearch(temperatures, point.temperature()) % count == fold)
        .toList();
  }

  private static int order(Request request) {
    return request.whole("order", 1, Goin.ORDERS.size());
  }

  private static Fit fit(Request request, BoundFluid start, List<DataSet> states) {
    List<String> free = new ArrayList<>(List.of("d0", "d1", "d2"));
    for (String letter : Goin.ORDERS.subList(0, order(request))) {
      IntStream.rangeClosed(1, request.coefficients().size()).forEach(i -> free.add(letter + i));
    }
    List<Quantity> quantities = simulated(states);
    Fitter fitter =
        request
            .input()
            .engine()
            .fit(start.choice(), Fluid.REDUCED)
            .data(states)
            .free(free)
            .properties(quantities)
            .folds(0);
    double weight = request.input().number("energy_weight", "1");
    return (quantities.contains(RESIDUAL_INTERNAL_ENERGY)
            ? fitter.weight(RESIDUAL_INTERNAL_ENERGY, weight)
            : fitter)
        .run();
  }

  private static List<Quantity> simulated(List<DataSet> states) {
    return Request.where(states, point -> point.has(RESIDUAL_INTERNAL_ENERGY)).isEmpty()
        ? List.of(COMPRESSIBILITY_FACTOR)
        : List.of(COMPRESSIBILITY_FACTOR, RESIDUAL_INTERNAL_ENERGY);
  }

  private static Table constants(BoundFluid original, Fit fit) {
    return new Table(
        "Constants",
        List.of("constant", "original", "refitted", "standard error"),
        fit.free().stream()
            .map(
                name ->
                    List.of(
                        name,
                        Goin.value(original, name),
                        fit.value(name),
                        Table.cell(fit.standardError(name))))
            .toList());
  }

  private static List<Object> row(Quantity quantity, Deviations before, Deviations after) {
    return List.of(
        quantity.key(),
        after.all().size(),
        Table.cell(before.average()),
        Table.cell(after.average()),
        Table.cell(before.scatter()),
        Table.cell(after.scatter()),
        before.failed() + after.failed());
  }

  private static Chart chart(Quantity quantity, Deviations before, Deviations after) {
    ToDoubleFunction<Deviation> density = each -> each.point().get(Quantity.DENSITY);
    return new Chart(
        "Deviations of " + quantity.key(),
        Axis.linear("rho*"),
        Axis.linear("deviation (%)"),
        List.of(before.series("original", density), after.series("refitted, held out", density)));
  }
}
