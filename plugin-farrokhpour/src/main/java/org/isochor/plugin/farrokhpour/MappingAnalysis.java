package org.isochor.plugin.farrokhpour;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.report.Report;
import org.isochor.api.report.Table;
import org.isochor.api.report.Text;
import org.isochor.api.study.Fit;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.State;

/** Section 4.2 for any potential: the equal-area mapping, and the model that it gives. */
final class MappingAnalysis {
  private static final List<String> BUILT_IN =
      List.of("hard-core-lj", "sutherland", "triangle-well", "yukawa");
  private static final List<String> SOURCES = List.of("potential", "formula", "table");

  /** How far out the target's second virial coefficient is integrated. */
  static final double REACH = 10;

  static final Analysis ANALYSIS =
      Analysis.of(
          "farrokhpour-mapping",
          "Maps any hard-core potential onto depth and alpha by equal areas, and gives its model",
          MappingAnalysis::run,
          new Option(
              "potential", "", "one of " + String.join(", ", BUILT_IN) + "; by default the first"),
          new Option("formula", "", "or u/epsilon in x = r/sigma, as in -x^-6"),
          new Option("table", "", "or a text file of two columns, x and u/epsilon"),
          new Option(
              "lambda",
              String.valueOf(Mapping.USUAL_WIDTH),
              "the width of the mapped well, over sigma"),
          new Option("exponent", "6", "of the Sutherland potential"),
          new Option("width", "2", "of the triangle well, over sigma"),
          new Option("kappa", "1.8", "the inverse range of the Yukawa potential, times sigma"),
          new Option(
              "epsilon", "", "for a real fluid, as in 120K; if left out, it is fitted to the data"),
          new Option("sigma", "", "likewise, as in 0.34nm"));

  private MappingAnalysis() {}

  private static Report run(Input input) {
    Mapping mapping = Mapping.of(target(input), wellWidth(input));
    String title = "Equal-area mapping: " + mapping.target().name();
    Report.Builder report =
        Report.builder(title)
            .table(
                new Table(
                    "Parameters of Eq. 1",
                    List.of("lambda", "depth", "alpha"),
                    List.of(List.of(mapping.lambda(), mapping.depth(), mapping.alpha()))))
            .chart(mapping.chart(title));
    BoundFluid reduced =
        input
            .engine()
            .bind(
                input.engine().model(Farrokhpour.ID).withSet(mapping.set().build()), Fluid.REDUCED);
    report.table(secondVirials(mapping, reduced));
    try {
      State critical = reduced.criticalPoint();
      report.note(
          Text.format(
              "The model's critical point is at T* = %.4f, rho* = %.4f, p* = %.4f.",
              critical.temperature(), critical.density(), critical.pressure()));
    } catch (NoSuchStateException e) {
      report.warning(e.getMessage());
    }
    if (input.hasFluid() && !input.fluid().isReduced()) {
      return report.model(forRealFluid(input, mapping, report)).build();
    }
    if (!input.option("epsilon").isBlank() || !input.option("sigma").isBlank()) {
      throw new InvalidInputException(
          "epsilon and sigma are 1 in reduced units: name a real fluid, or leave them out");
    }
    if (!input.data().isEmpty()) {
      new Lineup(Map.of(Farrokhpour.ID, reduced), Simulation.of(input.data()))
          .addTo(report, List.of());
    }
    return report.model(reduced).build();
  }

  /** Reads the option lambda. */
  static double wellWidth(Input input) {
    double lambda = above(1, input, "lambda");
    if (lambda > HardCore.WIDEST_WELL) {
      throw new OutOfDomainException(
          "lambda must be at most " + HardCore.WIDEST_WELL + ", not " + lambda,
          HardCore.WIDEST_WELL);
    }
    return lambda;
  }

  private static Potential target(Input input) {
    List<String> given = SOURCES.stream().filter(name -> !input.option(name).isBlank()).toList();
    if (given.size() > 1) {
      throw new InvalidInputException(
          "Give the potential in one way, not by " + String.join(" and ", given));
    }
    if (given.contains("formula")) {
      String formula = input.option("formula");
      return new Potential(formula, input.engine().function(formula, "x"), List.of());
    }
    if (given.contains("table")) {
      return PotentialTable.read(input.option("table"));
    }
    return switch (given.isEmpty() ? BUILT_IN.get(0) : input.option("potential")) {
      case "hard-core-lj" -> Potential.hardCoreLennardJones();
      case "sutherland" -> Potential.sutherland(above(3, input, "exponent"));
      case "triangle-well" -> Potential.triangleWell(above(1, input, "width"));
      case "yukawa" -> Potential.yukawa(above(0, input, "kappa"));
      default -> throw new UnknownNameException("potential", input.option("potential"), BUILT_IN);
    };
  }

  private static double above(int least, Input input, String option) {
    double value = input.number(option, "1");
    if (!(value > least)) {
      throw new OutOfDomainException(option + " must be above " + least + ", not " + value, least);
    }
    return value;
  }

  /** Shows what the mapping costs, and then what the perturbation series does. */
  private static Table secondVirials(Mapping mapping, BoundFluid reduced) {
    List<List<Object>> rows = new ArrayList<>();
    for (double t : new double[] {1, 1.5, 3, 6}) {
      rows.add(
          List.of(
              t,
              Table.cell(mapping.target().secondVirial(t, REACH)),
              Table.cell(mapping.mapped().secondVirial(t, Potential.CUT_OFF)),
              Table.cell(reduced.virial(2, 0, t) / (2 * Math.PI / 3))));
    }
    return new Table(
        "Second virial coefficient over that of the core",
        List.of("T*", "target, to x = 10", "Eq. 1", "model"),
        rows);
  }

  private static BoundFluid forRealFluid(Input input, Mapping mapping, Report.Builder report) {
    ParameterSet.Builder set = mapping.set().fluid(input.fluid().name());
    List<String> free = new ArrayList<>();
    for (Parameter scale : List.of(Parameter.wellDepth(), Parameter.diameter())) {
      if (input.option(scale.name()).isBlank()) {
        free.add(scale.name());
      } else {
        set.value(scale.name(), input.number(scale.name(), scale.unit()));
      }
    }
    ModelChoice choice = input.engine().model(Farrokhpour.ID).withSet(set.build());
    if (free.isEmpty()) {
      return input.engine().bind(choice, input.fluid());
    }
    Fit fit =
        input.engine().fit(choice, input.fluid()).data(input.data()).free(free).folds(0).run();
    SowersSandlerAnalysis.addConstants(fit, report);
    return fit.fluid();
  }
}
