package org.isochor.engine.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.model.TransportParameters;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.unit.Constants;
import org.isochor.api.unit.Unit;
import org.isochor.engine.compile.Kernels;
import org.isochor.engine.compile.Scalar;
import org.isochor.engine.mixture.surface.PureComponent;
import org.isochor.engine.solve.flash.PhaseDiagram;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.Messages;
import org.isochor.engine.transport.FluidTransport;
import org.jspecify.annotations.Nullable;

/** Finds a value for every symbol of a model. */
public final class Binder {
  private static final Set<String> STATE = Set.of(Expr.T.name(), Expr.RHO.name());
  private static final Map<String, String> CONSTANTS =
      Map.of(
          Expr.TC.name(),
          "critical temperature",
          Expr.PC.name(),
          "critical pressure",
          Expr.RHO_C.name(),
          "critical density",
          Expr.OMEGA.name(),
          "acentric factor");

  private final ModelChoice choice;
  private final Model model;
  private final Fluid fluid;
  private final Kernels kernels;
  private final Optional<ParameterSet> set;
  private final Map<String, Double> symbols = new HashMap<>();
  private final Map<String, Double> parameters = new LinkedHashMap<>();
  private final List<String> missing = new ArrayList<>();
  private final List<Parameter> notReduced = new ArrayList<>();

  private Binder(ModelChoice choice, Fluid given, boolean starting) {
    this.choice = choice.forFluid(given);
    model = this.choice.model();
    fluid = ownFluid(model, given);
    kernels = Kernels.of(model);
    set = choice.setFor(given);
    addConstants();
    for (Parameter parameter : model.parameters()) {
      OptionalDouble value = valueOf(parameter, starting);
      if (value.isPresent()) {
        symbols.put(parameter.name(), value.getAsDouble());
        parameters.put(parameter.name(), checked(parameter, value.getAsDouble()));
      } else {
        missing.add(parameter.name());
      }
    }
    if (set.isPresent()) {
      addTransportConstants(set.get().values());
    }
    addTransportConstants(choice.overrides());
    requireReduced();
    requireComplete(starting);
  }

  public static BoundFluid bind(ModelChoice choice, Fluid fluid) {
    return new BoundModel(binding(choice, fluid), null, false);
  }

  /** Refuses values that only a mixture could take, which would otherwise be lost. */
  public static void requirePure(ModelChoice choice, Fluid fluid) {
    Set<String> keys = new LinkedHashSet<>(choice.mixtureOverrides().keySet());
    keys.addAll(choice.componentModels().keySet());
    if (!keys.isEmpty()) {
      throw new InvalidInputException(
          "The setting "
              + keys.iterator().next()
              + " is for a mixture, but "
              + fluid.name()
              + " is a pure fluid");
    }
  }

  /** Returns what the solvers for mixtures need of a fluid that this class has bound. */
  public static PureComponent asComponent(BoundFluid fluid) {
    return ((BoundModel) fluid).asComponent();
  }

  /** Returns the entropy scaling of a fluid that this class has bound. */
  public static FluidTransport transportOf(BoundFluid fluid) {
    return ((BoundModel) fluid).transport();
  }

  /** Returns a value for every parameter, taking a fit's starting value where there is no other. */
  public static Map<String, Double> startingValues(ModelChoice choice, Fluid fluid) {
    return Collections.unmodifiableMap(new Binder(choice, fluid, true).parameters);
  }

  static Binding binding(ModelChoice choice, Fluid fluid) {
    Binder binder = new Binder(choice, fluid, false);
    Equation equation =
        new Equation(
            binder.model,
            binder.fluid,
            binder.range(),
            new Values(binder.model.id(), binder.symbols));
    return new Binding(
        binder.choice,
        fluid,
        binder.set,
        Collections.unmodifiableMap(binder.parameters),
        new PhaseDiagram(equation));
  }

  private static Fluid ownFluid(Model model, Fluid given) {
    Fluid own = model.fluid().orElse(given);
    boolean same =
        own.name().equalsIgnoreCase(given.name())
            || (own.cas().isPresent() && own.cas().equals(given.cas()));
    if (!same) {
      throw new MissingParametersException(
          model.id() + " describes " + own.name() + " alone, not " + given.name(), List.of());
    }
    return own;
  }

  /** They count among the parameters only where they are given. */
  private void addTransportConstants(Map<String, Double> given) {
    for (Map.Entry<String, Double> value : given.entrySet()) {
      if (!symbols.containsKey(value.getKey())) {
        TransportParameters.named(value.getKey())
            .ifPresent(
                constant ->
                    parameters.put(constant.name(), checked(model, constant, value.getValue())));
      }
    }
  }

  private void addConstants() {
    symbols.put(
        Expr.R.name(), fluid.isReduced() ? 1 : model.gasConstant().orElse(Constants.GAS_CONSTANT));
    symbols.put(Expr.N_A.name(), fluid.isReduced() ? 1 : Constants.AVOGADRO);
    symbols.put(Expr.MOLAR_MASS.name(), fluid.molarMass());
    addConstant(Expr.TC, fluid.criticalTemperature());
    addConstant(Expr.PC, fluid.criticalPressure());
    addConstant(Expr.RHO_C, fluid.criticalDensity());
    addConstant(Expr.OMEGA, fluid.acentricFactor());
  }

  private void addConstant(Expr symbol, OptionalDouble value) {
    if (value.isPresent()) {
      symbols.put(symbol.name(), value.getAsDouble());
    }
  }

  private OptionalDouble valueOf(Parameter parameter, boolean starting) {
    Double given = choice.overrides().get(parameter.name());
    if (given == null && set.isPresent()) {
      given = set.get().values().get(parameter.name());
      if (given != null && set.get().fluid().isEmpty() && parameter.reducedValue().isEmpty()) {
        noteIfNotReduced(parameter, given);
      }
    }
    if (given != null) {
      return OptionalDouble.of(given);
    }
    if (fluid.isReduced() && parameter.reducedValue().isPresent()) {
      return parameter.reducedValue();
    }
    OptionalDouble value = evaluate(parameter.defaultValue().orElse(null));
    // A default that is built on other parameters is as reduced as they are.
    if (fluid.isReduced()
        && value.isPresent()
        && !usesParameters(parameter.defaultValue().orElseThrow())) {
      noteIfNotReduced(parameter, value.getAsDouble());
    }
    return value.isEmpty() && starting ? evaluate(parameter.start().orElse(null)) : value;
  }

  private boolean usesParameters(Expr expression) {
    return !Collections.disjoint(kernels.scalar(expression).symbols(), parameters.keySet());
  }

  /** A value in SI units means nothing for the reduced fluid, unless it is 0 or the unit itself. */
  private void noteIfNotReduced(Parameter parameter, double value) {
    if (fluid.isReduced() && value != 0 && value != 1 && hasDimension(parameter)) {
      notReduced.add(parameter);
    }
  }

  private static boolean hasDimension(Parameter parameter) {
    try {
      Unit.parse(parameter.unit()).convert(1, Unit.parse("1"));
      return false;
    } catch (InvalidInputException otherKind) {
      return true;
    }
  }

  private void requireReduced() {
    if (notReduced.isEmpty()) {
      return;
    }
    List<String> names = notReduced.stream().map(Parameter::name).toList();
    Parameter first = notReduced.get(0);
    throw new MissingParametersException(
        "%s has no value in reduced units for %s. Declare one, as in 'param %s = %s [%s] reduced 1' in a formula file or Parameter.inReducedUnits(1) in Java, or set %s"
            .formatted(
                model.id(),
                String.join(", ", names),
                first.name(),
                Messages.number(Objects.requireNonNull(parameters.get(first.name()))),
                first.unit(),
                String.join("=1,", names) + "=1"),
        names);
  }

  /** Returns the value of an expression in constants and parameters, if they all have one. */
  private OptionalDouble evaluate(@Nullable Expr expression) {
    if (expression == null) {
      return OptionalDouble.empty();
    }
    if (expression.operator() == Operator.CONSTANT) {
      return OptionalDouble.of(expression.value());
    }
    Scalar scalar = kernels.scalar(expression);
    return symbols.keySet().containsAll(scalar.symbols())
        ? OptionalDouble.of(scalar.value(new Values(model.id(), symbols)))
        : OptionalDouble.empty();
  }

  private double checked(Parameter parameter, double value) {
    double least = parameter.lowerBound();
    double greatest = parameter.upperBound();
    if (fluid.isReduced() && !(value >= least && value <= greatest) && hasDimension(parameter)) {
      // Of bounds in SI units only the sign carries over.
      least = least < 0 ? Double.NEGATIVE_INFINITY : Math.min(least, Double.MIN_VALUE);
      greatest = greatest > 0 ? Double.POSITIVE_INFINITY : Math.max(greatest, -Double.MIN_VALUE);
    }
    return checked(model, parameter, value, least, greatest);
  }

  /** Returns a value of a parameter, or fails if it lies outside the bounds. */
  public static double checked(Model model, Parameter parameter, double value) {
    return checked(model, parameter, value, parameter.lowerBound(), parameter.upperBound());
  }

  private static double checked(
      Model model, Parameter parameter, double value, double least, double greatest) {
    if (Double.isFinite(value) && value >= least && value <= greatest) {
      return value;
    }
    String rule =
        !Double.isFinite(value)
            ? "a finite number"
            : value > greatest
                ? "at most " + Messages.number(greatest)
                : least == Double.MIN_VALUE ? "above 0" : "at least " + Messages.number(least);
    throw new OutOfDomainException(
        "The parameter "
            + parameter.name()
            + " of "
            + model.id()
            + " must be "
            + rule
            + ", not "
            + Messages.number(value),
        value > greatest ? greatest : least);
  }

  private void requireComplete(boolean starting) {
    if (choice.setName().isPresent() && set.isEmpty() && !starting) {
      throw new MissingParametersException(
          "The set "
              + choice.setName().get()
              + " of "
              + model.id()
              + " is not for "
              + fluid.name()
              + setsElsewhere(),
          missing);
    }
    if (!missing.isEmpty()) {
      String remedy =
          starting
              ? ". Set a value to start from"
              : setsElsewhere() + ". Set the values, or fit them to data";
      throw new MissingParametersException(
          model.id()
              + " has no value of "
              + String.join(", ", missing)
              + " for "
              + fluid.name()
              + remedy,
          missing);
    }
    for (String name : kernels.symbols()) {
      if (CONSTANTS.containsKey(name) && !symbols.containsKey(name)) {
        throw new MissingParametersException(
            model.id()
                + " needs the "
                + CONSTANTS.get(name)
                + ", which the fluid "
                + fluid.name()
                + " does not have",
            List.of(name));
      }
      if (!STATE.contains(name)) {
        new Values(model.id(), symbols).applyAsDouble(name);
      }
    }
  }

  private String setsElsewhere() {
    Set<String> here = new LinkedHashSet<>();
    Set<String> fluids = new TreeSet<>();
    for (ParameterSet other : choice.sets()) {
      if (!other.fluid().orElse(fluid.name()).equals(fluid.name())) {
        fluids.add(other.fluid().orElseThrow());
      } else if (missing.isEmpty() || other.values().containsKey(missing.get(0))) {
        here.add(other.name());
      }
    }
    if (!here.isEmpty() && set.isEmpty()) {
      return "; name one of its sets for this fluid: " + String.join(", ", here);
    }
    return fluids.isEmpty()
        ? ""
        : "; it has sets for "
            + (fluids.size() > 8 ? fluids.size() + " other fluids" : String.join(", ", fluids));
  }

  private Range range() {
    Map<Bound, Double> sides = new EnumMap<>(Bound.class);
    for (Map.Entry<Bound, Expr> side : model.range().entrySet()) {
      OptionalDouble value = evaluate(side.getValue());
      if (value.isPresent()) {
        sides.put(side.getKey(), value.getAsDouble());
      }
    }
    if (set.isPresent()) {
      sides.putAll(set.get().range().bounds());
    }
    double triple = fluid.tripleTemperature().orElse(0);
    if (triple > sides.getOrDefault(Bound.MIN_TEMPERATURE, 0.0)
        && triple < sides.getOrDefault(Bound.MAX_TEMPERATURE, Double.POSITIVE_INFINITY)) {
      sides.put(Bound.MIN_TEMPERATURE, triple);
    }
    return new Range(sides);
  }
}
