package org.isochor.engine.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.study.CheckReport;
import org.isochor.api.study.CheckReport.Outcome;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.engine.bind.Binder;
import org.isochor.engine.compile.Kernels;
import org.isochor.engine.fluids.Fluids;
import org.isochor.engine.fluids.KnownFluids;

/** The conformance kit. It tells a broken model (failure) from a weak one (finding). */
public final class CheckKit {
  /** A simple, an elongated and a polar molecule stand for a model that takes any fluid. */
  private static final List<String> SAMPLES = List.of("argon", "propane", "water");

  /** With two fluids that may associate, so that their combining rule is tried too. */
  private static final List<String> COMPONENTS = List.of("argon", "propane", "water", "methanol");

  static final String PARAMETERS = "parameters";

  private final ModelChoice choice;
  private final List<String> pluginGaps;
  private final KnownFluids known;

  /** Takes a model, and what its plugin's own metadata leave unsaid. */
  public CheckKit(ModelChoice choice, List<String> pluginGaps, KnownFluids known) {
    this.known = known;
    this.choice = choice;
    this.pluginGaps = pluginGaps;
  }

  /** Checks each set, or the one named, for its fluid; and whatever the author pinned. */
  public List<CheckReport> run() {
    List<Subject> subjects;
    try {
      subjects = subjects();
    } catch (InvalidInputException e) {
      return List.of(
          Findings.of(
              choice.label(), "any fluid", Map.of(PARAMETERS, Result.failure(e.getMessage()))));
    }
    List<Findings> reports =
        new ArrayList<>(
            subjects.isEmpty()
                ? List.of(atStartingValues())
                : subjects.parallelStream().map(each -> run(each.choice(), each.fluid())).toList());
    // Every report is for one fluid, as programs expect, so a mixture has none of its own.
    if (choice.model().mixture().isPresent() || choice.multiFluid().isPresent()) {
      reports.set(0, reports.get(0).with("mixture: ", sampleMixture(subjects)));
    }
    return List.copyOf(reports);
  }

  public CheckReport run(Mixture mixture) {
    return Findings.of(choice.label(), mixture.name(), MixtureKit.run(choice, mixture));
  }

  private Map<String, Result> sampleMixture(List<Subject> subjects) {
    Map<String, Fluid> fluids = new LinkedHashMap<>();
    Stream.concat(COMPONENTS.stream().map(Fluids::find), subjects.stream().map(Subject::fluid))
        .filter(fluid -> !fluid.isReduced() && hasValues(choice, fluid))
        .forEach(fluid -> fluids.putIfAbsent(fluid.name(), fluid));
    return fluids.size() < 2
        ? Map.of(PARAMETERS, Result.skipped("the model has values for fewer than two fluids"))
        : MixtureKit.run(
            choice, Mixture.of(fluids.values().stream().limit(COMPONENTS.size()).toList()));
  }

  public CheckReport run(Fluid fluid) {
    return run(choice, fluid);
  }

  /**
   * Refuses an equation that is an ideal gas at no temperature. Its energies would be wrong, and
   * nothing else would say so.
   */
  public static void requireIdealGasLimit(BoundFluid bound) {
    Grid grid = new Grid(bound);
    SurfaceChecks surface = new SurfaceChecks(grid);
    String fault = "";
    boolean hasDensities = false;
    for (double t : grid.temperatures()) {
      hasDensities |= bound.densityLimit(t) > 0;
      Supplier<Result> check = () -> surface.diluteGas(t);
      Result dilute = bound.densityLimit(t) > 0 ? Result.ofValidInput(check) : Result.of(check);
      if (dilute.outcome() == Outcome.PASSED) {
        return;
      }
      fault = dilute.message();
    }
    throw new InvalidInputException(
        bound.choice()
            + (hasDensities
                ? " must become an ideal gas as the density goes to zero, but: "
                : " must have a positive rho_max, but: ")
            + fault
            + (hasDensities && Kernels.of(bound.choice().model()).lostOrders() > 0
                ? ". It divides by something that vanishes there. If that is a 0/0 form, the cause is"
                    + " cancellation: divide the common power of rho out of it by hand"
                : ""));
  }

  private record Subject(ModelChoice choice, Fluid fluid) {
    String key() {
      return choice.label() + "\n" + fluid.name();
    }
  }

  private List<Subject> subjects() {
    Map<String, Subject> subjects = new LinkedHashMap<>();
    Consumer<Subject> add = subject -> subjects.putIfAbsent(subject.key(), subject);
    for (ParameterSet set : choice.sets()) {
      if (choice.setName().orElse(set.name()).equals(set.name())) {
        ModelChoice named = choice.withSet(set.name());
        List<Fluid> fluids =
            set.fluid().map(name -> List.of(fluid(name))).orElseGet(() -> samples(named));
        fluids.forEach(fluid -> add.accept(subject(set.name(), fluid)));
      }
    }
    samples(choice).forEach(fluid -> add.accept(new Subject(choice, fluid)));
    if (choice.setName().isEmpty()) {
      for (Pins.Pin pin : Pins.of(choice.model())) {
        Fluid fluid = pin.fluid();
        add.accept(pin.set().map(name -> subject(name, fluid)).orElse(new Subject(choice, fluid)));
      }
    }
    return List.copyOf(subjects.values());
  }

  private Subject subject(String setName, Fluid fluid) {
    boolean inForce = choice.setFor(fluid).filter(set -> set.name().equals(setName)).isPresent();
    return new Subject(inForce ? choice : choice.withSet(setName), fluid);
  }

  /** Returns the fluids that stand for all, of those that the choice has values for. */
  private static List<Fluid> samples(ModelChoice candidate) {
    Model model = candidate.model();
    if (model.fluid().isPresent()) {
      return List.of(model.fluid().get());
    }
    boolean usesFluid =
        model.isFamily()
            || Declarations.symbols(model).stream().anyMatch(name -> name.startsWith("fluid."));
    List<Fluid> fluids = new ArrayList<>();
    SAMPLES
        .subList(0, usesFluid ? SAMPLES.size() : 1)
        .forEach(name -> fluids.add(Fluids.find(name)));
    if (model.parameters().stream().anyMatch(parameter -> parameter.reducedValue().isPresent())) {
      fluids.add(Fluid.REDUCED);
    }
    return fluids.stream().filter(fluid -> hasValues(candidate, fluid)).toList();
  }

  private static boolean hasValues(ModelChoice candidate, Fluid fluid) {
    try {
      Binder.bind(candidate, fluid);
      return true;
    } catch (IsochorException e) {
      return !(e instanceof MissingParametersException);
    }
  }

  private Fluid fluid(String name) {
    return choice.model().fluid().orElseGet(() -> known.find(name));
  }

  /** A model that is only ever fitted is checked where a fit would start. */
  private Findings atStartingValues() {
    Fluid fluid = fluid(SAMPLES.get(0));
    ModelChoice started = choice;
    try {
      for (Map.Entry<String, Double> start : Binder.startingValues(choice, fluid).entrySet()) {
        started = started.with(start.getKey(), start.getValue());
      }
    } catch (IsochorException e) {
      return run(choice, fluid);
    }
    return run(started.labelled(choice.label() + " (starting values)"), fluid);
  }

  private Findings run(ModelChoice subject, Fluid fluid) {
    Map<String, Result> results = new LinkedHashMap<>();
    results.put("metadata", Result.of(() -> Declarations.metadata(subject, fluid, pluginGaps)));
    BoundFluid bound;
    try {
      bound = Binder.bind(subject, fluid).exact();
    } catch (IsochorException e) {
      results.put(PARAMETERS, Result.failure(e.getMessage()));
      return Findings.of(subject.label(), fluid.name(), results);
    }
    results.put(
        PARAMETERS,
        Result.passed(
            bound.parameterSet().map(set -> "from the set " + set).orElse("all have values")));
    Grid grid = new Grid(bound);
    SurfaceChecks surface = new SurfaceChecks(grid);
    PhaseChecks phases = new PhaseChecks(grid);
    results.put("pinned values", Result.of(() -> Pins.check(subject, grid)));
    Result limit = Result.of(surface::idealGasLimit);
    Result finite = Result.of(surface::finiteDerivatives);
    Result continuous =
        skipAfterFailure(finite).orElseGet(() -> Result.of(new ContinuityCheck(grid)::run));
    results.put("ideal-gas limit", limit);
    results.put("finite derivatives", finite);
    results.put("continuity", continuous);
    // The solvers rely on these, and would only repeat a failure less clearly.
    Optional<Result> broken = skipAfterFailure(limit, finite, continuous);
    Result loops = broken.orElseGet(() -> Result.of(surface::extraLoops));
    results.put("extra loops", loops);
    broken = broken.or(() -> skipAfterFailure(loops));
    results.put("stability", broken.orElseGet(() -> Result.of(surface::stability)));
    Optional<Result> unable = broken.or(phases::inapplicable);
    results.put("critical point", unable.orElseGet(() -> Result.of(phases::criticalPoint)));
    results.put("saturation", unable.orElseGet(() -> Result.of(phases::saturation)));
    results.put(
        "characteristic curves", unable.orElseGet(() -> Result.of(phases::characteristicCurves)));
    return Findings.of(subject.label(), fluid.name(), results);
  }

  private static Optional<Result> skipAfterFailure(Result... earlier) {
    return Stream.of(earlier).anyMatch(result -> result.outcome() == Outcome.FAILURE)
        ? Optional.of(Result.skipped("it needs the checks above to pass"))
        : Optional.empty();
  }
}
