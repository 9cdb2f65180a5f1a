package org.isochor.plugin.kermanpour;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isochor.api.Analysis;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Report;

/** What the paper's analyses share: a route, isotherms of the user's or of their own, a report. */
abstract class Procedure implements Analysis {

  static final Option MIN_DENSITY =
      new Option(
          "rho_min",
          "",
          "the least density used; by default the Boyle density, 1.8 times critical");

  /** A line through two points would show nothing. */
  static final int MIN_POINTS = 3;

  /** The paper's estimate, 1.8 times the critical density, less room for rounding. */
  private static final double BOYLE_DENSITY = 1.799;

  private final String name;
  private final String title;
  private final String description;
  private final List<Option> options;

  Procedure(String name, String title, String description, Option... options) {
    this.name = name;
    this.title = title;
    this.description = description;
    this.options = Stream.concat(Stream.of(Route.OPTION), Stream.of(options)).toList();
  }

  /** Adds the findings on at least one isotherm. */
  abstract void analyse(
      Input input, Theory theory, List<Isotherm> isotherms, Report.Builder report);

  @Override
  public String id() {
    return Kermanpour.ID + "-" + name;
  }

  @Override
  public String description() {
    return description + "; needs " + needs();
  }

  @Override
  public List<Option> options() {
    return options;
  }

  @Override
  public Report run(Input input) {
    Route route = Route.of(input);
    Report.Builder report = Report.builder(title + " (" + route + ")");
    if (route == Route.AS_PRINTED) {
      report.warning(Route.WARNING);
    }
    List<Isotherm> isotherms = input.data().isEmpty() ? ownData(input) : usersData(input, report);
    if (isotherms.isEmpty()) {
      throw new InvalidInputException(
          (input.data().isEmpty() ? "No data ship for " + input.fluid() : "No point can be used")
              + ": "
              + id()
              + " needs isotherms of "
              + needs());
    }
    if (input.data().isEmpty()) {
      report.note("The data are computed from reference equations of state, not measured.");
    }
    analyse(input, new Theory(input.engine(), route), isotherms, report);
    return report.build();
  }

  /** Returns whether the procedure needs the residual energy beside the entropy. */
  boolean needsEnergy() {
    return true;
  }

  private String needs() {
    return "T, rho" + (needsEnergy() ? ", u_residual" : "") + " and a negative s_residual";
  }

  /** Returns the data to use when the user gives none. */
  List<Isotherm> ownData(Input input) {
    if (!input.hasFluid()) {
      return Isotherm.ofPaper(input.engine());
    }
    Fluid fluid = input.fluid();
    return Isotherm.PAPER_FLUIDS.contains(fluid.name())
        ? Isotherm.shipped(input.engine(), fluid, fluid.name())
        : Isotherm.group(fluid, input.engine().bundledData(fluid));
  }

  /** Finds the potential of each isotherm's dense part, and warns of those that have none. */
  static List<Theory.Result> solveDense(
      Input input, Theory theory, List<Isotherm> isotherms, Report.Builder report) {
    List<Theory.Result> results = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    int thin = 0;
    for (Isotherm isotherm : isotherms) {
      double least = leastDensity(input, isotherm.fluid());
      Optional<Isotherm> dense =
          isotherm
              .where(point -> point.density() >= least)
              .filter(part -> part.points().size() >= MIN_POINTS);
      thin += isotherm.points().size() - dense.map(part -> part.points().size()).orElse(0);
      try {
        dense.map(theory::solve).ifPresent(results::add);
      } catch (CalculationException | OutOfDomainException e) {
        problems.add("No potential for " + isotherm + ": " + e.getMessage());
      }
    }
    if (results.isEmpty()) {
      throw problems.isEmpty()
          ? new InvalidInputException(
              "No isotherm has "
                  + MIN_POINTS
                  + " points above rho_min, by default 1.8 times the"
                  + " critical density: give denser data or a lower rho_min")
          : new CalculationException(String.join("; ", problems), Map.of());
    }
    problems.forEach(report::warning);
    if (thin > 0) {
      report.note(
          "Left out: "
              + thin
              + " points below rho_min, or on an isotherm with fewer than "
              + MIN_POINTS
              + " above it.");
    }
    return results;
  }

  private static double leastDensity(Input input, Fluid fluid) {
    return input.option(MIN_DENSITY.name()).isBlank()
        ? BOYLE_DENSITY * fluid.criticalDensity().orElse(0)
        : input.number(MIN_DENSITY.name(), "mol/m3");
  }

  private List<Isotherm> usersData(Input input, Report.Builder report) {
    Quantity energy = Quantity.RESIDUAL_INTERNAL_ENERGY;
    Predicate<DataPoint> usable =
        point -> !needsEnergy() || (point.has(energy) && point.get(energy) != 0);
    List<Isotherm> isotherms =
        Isotherm.group(input.fluid(), input.data().stream().map(set -> set.where(usable)).toList());
    int unusable =
        input.data().stream().mapToInt(set -> set.points().size()).sum()
            - isotherms.stream().mapToInt(isotherm -> isotherm.points().size()).sum();
    if (unusable > 0) {
      report.warning("Points left out because they lack " + needs() + ": " + unusable);
    }
    return isotherms;
  }
}
