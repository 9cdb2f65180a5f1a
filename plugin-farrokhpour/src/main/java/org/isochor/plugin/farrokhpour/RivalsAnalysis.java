package org.isochor.plugin.farrokhpour;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Report;
import org.isochor.api.study.Fit;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.unit.Unit;

/** Tables I to IV and Fig. 1 for any simulations. */
final class RivalsAnalysis {
  private static final String SQUARE_WELL = "square-well";

  private static final String ID = "farrokhpour-rivals";

  static final Analysis ANALYSIS =
      Analysis.of(
          ID,
          "Sets Z and energy of a hard-core fluid beside the rival equations; takes simulations in reduced units, or none",
          RivalsAnalysis::run,
          new Option("potential", SQUARE_WELL, SQUARE_WELL + " or " + Farrokhpour.HARD_CORE_LJ),
          new Option(
              "lambda",
              String.valueOf(PrintedRow.USUAL_WIDTH),
              "the width of the square well, over sigma"),
          new Option(
              "temperatures",
              "",
              "the T* to draw, as in 1.5,3; by default up to four of the data's"));

  private RivalsAnalysis() {}

  private static Report run(Input input) {
    if (input.hasFluid() && !input.fluid().isReduced()) {
      throw new InvalidInputException(
          ID
              + " is for model fluids: use the fluid reduced. For "
              + input.fluid()
              + ", compare the models after refitting them.");
    }
    String potential = input.oneOf("potential", SQUARE_WELL, Farrokhpour.HARD_CORE_LJ);
    Report.Builder report = Report.builder("Z and energy of the " + potential + " fluid");
    Lineup lineup =
        potential.equals(SQUARE_WELL)
            ? squareWell(input, report)
            : hardCoreLennardJones(input, report);
    lineup.addTo(report, temperatures(input.option("temperatures")));
    return report.build();
  }

  /** Returns the square-well equations, with the given width where they take one. */
  static Map<String, BoundFluid> squareWellModels(PropertyEngine engine, double lambda) {
    Map<String, BoundFluid> models = new LinkedHashMap<>();
    for (String id : List.of(Farrokhpour.ID, Rivals.AIM_NEZBEDA, Rivals.GUO_WANG_LU)) {
      models.put(id, engine.bind(engine.model(id).with("lambda", lambda), Fluid.REDUCED));
    }
    for (String id : List.of(Rivals.LEE_LOMBARDO_SANDLER, Rivals.LEE_SANDLER)) {
      models.put(id, engine.bind(engine.model(id), Fluid.REDUCED));
    }
    return models;
  }

  private static Map<String, BoundFluid> hardCoreLennardJonesModels(PropertyEngine engine) {
    Map<String, BoundFluid> models = new LinkedHashMap<>();
    for (String set : List.of(Farrokhpour.HARD_CORE_LJ, Farrokhpour.HARD_CORE_LJ + "-mapped")) {
      models.put(set, engine.bind(engine.model(Farrokhpour.ID).withSet(set), Fluid.REDUCED));
    }
    return models;
  }

  private static Lineup squareWell(Input input, Report.Builder report) {
    double lambda = MappingAnalysis.wellWidth(input);
    List<DataSet> data = input.data().isEmpty() ? PrintedRow.simulations(lambda) : input.data();
    report.note(
        "lambda = "
            + lambda
            + data.stream().map(set -> "; data: " + set.name()).collect(Collectors.joining())
            + ".");
    if (lambda != PrintedRow.USUAL_WIDTH) {
      report.warning(
          Rivals.LEE_LOMBARDO_SANDLER
              + " and "
              + Rivals.LEE_SANDLER
              + " have no lambda: they stand for a width of 1.5.");
    }
    return new Lineup(
        squareWellModels(input.engine(), lambda), data.isEmpty() ? List.of() : Simulation.of(data));
  }

  private static Lineup hardCoreLennardJones(Input input, Report.Builder report) {
    Map<String, BoundFluid> models = hardCoreLennardJonesModels(input.engine());
    if (input.data().isEmpty()) {
      report.note(
          "Give simulations to see "
              + Rivals.SOWERS_SANDLER
              + " too: its constants must be fitted.");
      return new Lineup(models, List.of());
    }
    List<Simulation> states = Simulation.of(input.data());
    Fit fit =
        SowersSandlerAnalysis.fit(
            input.engine(), input.engine().model(Rivals.SOWERS_SANDLER), input.data(), false);
    SowersSandlerAnalysis.addConstants(fit, report);
    models.put(Rivals.SOWERS_SANDLER + ", fitted", fit.fluid());
    return new Lineup(models, states);
  }

  private static List<Double> temperatures(String text) {
    List<Double> values =
        Arrays.stream(text.split(",", -1))
            .filter(each -> !each.isBlank())
            .map(each -> Unit.read(each, Unit.parse("1")))
            .toList();
    if (values.stream().anyMatch(t -> t <= 0)) {
      throw new OutOfDomainException("The temperatures must be above 0, not " + text, 0);
    }
    return values;
  }
}
