package org.isochor.engine.solve.surface;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.compile.BlockKernel;
import org.isochor.engine.compile.BlockWarmUp;
import org.isochor.engine.compile.BoundKernel;
import org.isochor.engine.compile.Kernels;
import org.isochor.engine.compile.Scalar;
import org.jspecify.annotations.Nullable;

/** A model with a value for each symbol: all that the solvers know of it. Thread-safe. */
public final class Equation {
  public static final List<Derivative> SECOND_ORDER =
      List.of(
          Derivative.of(0, 0),
          Derivative.of(0, 1),
          Derivative.of(0, 2),
          Derivative.of(1, 0),
          Derivative.of(1, 1),
          Derivative.of(2, 0));

  /** In K, the scale for a fluid with no critical temperature and no stated range. */
  private static final double TYPICAL_TEMPERATURE = 300;

  /** Roughly Tc over the lowest temperature of a stated range. */
  private static final double CRITICAL_OVER_LOWEST = 1.5;

  /** Roughly the density limit over the critical density, as in a cubic. */
  private static final double LIMIT_OVER_CRITICAL = 4;

  /** In mol/m3, about the critical density of a small molecule. */
  private static final double TYPICAL_DENSITY = 1e4;

  /** About the critical density of the Lennard-Jones fluid. */
  private static final double TYPICAL_REDUCED_DENSITY = 0.3;

  /** What an energy loses by one division by something that vanishes with density. */
  private static final int HIDDEN_LOST_ORDERS = 2;

  public final Model model;
  public final Fluid fluid;
  public final Range range;
  public final double gasConstant;
  public final Messages messages;
  public final boolean hasIdealGasLimit;
  public final boolean hasTemperatureDerivatives;
  public final boolean hasDensityLimit;

  /** The constants that were published with an equation made for one fluid; else NaN. */
  public final double publishedCriticalTemperature;

  public final double publishedCriticalPressure;
  private final boolean hasCalorics;
  private final Kernels kernels;
  private final ToDoubleFunction<String> symbols;
  private final @Nullable BoundKernel limit;
  private final double fixedLimit;
  // Threads may race to fill these; each would store an equal, immutable value.
  private @Nullable Boolean hiddenCancellation;
  private @Nullable BoundKernel isotherm;
  private @Nullable BoundKernel secondOrder;
  private @Nullable BoundKernel idealGas;
  private @Nullable BoundKernel thirdOrder;
  private @Nullable BoundKernel idealGasThirdOrder;

  public Equation(Model model, Fluid fluid, Range range, ToDoubleFunction<String> symbols) {
    this.model = model;
    this.fluid = fluid;
    this.range = range;
    this.symbols = symbols;
    gasConstant = symbols.applyAsDouble(Expr.R.name());
    messages = new Messages(model.id(), fluid);
    hasIdealGasLimit = !model.limitations().contains(Limitation.NO_IDEAL_GAS_LIMIT);
    hasTemperatureDerivatives = !model.limitations().contains(Limitation.ONE_ISOTHERM);
    hasCalorics = hasIdealGasLimit && hasTemperatureDerivatives && fluid.idealGas().isPresent();
    boolean ownFluid = model.fluid().isPresent();
    publishedCriticalTemperature =
        ownFluid ? fluid.criticalTemperature().orElse(Double.NaN) : Double.NaN;
    publishedCriticalPressure = ownFluid ? fluid.criticalPressure().orElse(Double.NaN) : Double.NaN;
    kernels = Kernels.of(model).forValues(symbols);
    hasDensityLimit = model.densityLimit().isPresent();
    if (hasDensityLimit) {
      Scalar scalar = kernels.scalar(model.densityLimit().orElseThrow());
      limit = scalar.bind(symbols);
      fixedLimit = limit == null ? scalar.value(symbols) : Double.NaN;
      if (scalar.symbols().contains(Expr.RHO.name())) {
        throw new InvalidInputException(
            "The density limit of " + model.id() + " must not depend on density");
      }
      if (limit == null && !(fixedLimit > 0 && Double.isFinite(fixedLimit))) {
        throw new OutOfDomainException(
            "The density limit of "
                + messages.subject()
                + " must be finite and above 0, not "
                + Messages.number(fixedLimit),
            0);
      }
    } else {
      limit = null;
      fixedLimit = Double.POSITIVE_INFINITY;
    }
  }

  public BoundKernel derivatives(List<Derivative> derivatives) {
    return new BoundKernel(kernels.derivatives(derivatives), symbols);
  }

  /** Returns a virial coefficient's temperature derivative as a function of temperature. */
  public DoubleUnaryOperator virial(int order, int temperatureDerivative) {
    if (!hasIdealGasLimit || (temperatureDerivative > 0 && !hasTemperatureDerivatives)) {
      String lack = hasIdealGasLimit ? messages.oneIsotherm() : messages.noIdealGasLimit();
      throw new UnavailableException("There is no such virial coefficient: " + lack, Map.of());
    }
    BoundKernel kernel = new BoundKernel(kernels.virial(order, temperatureDerivative), symbols);
    return temperature -> kernel.value(temperature, 0);
  }

  /** Returns a block that gives Z alone or the six derivatives, if the equation allows one. */
  public @Nullable SurfaceBlock newBlock(boolean onlyZ) {
    Optional<BlockKernel> kernel =
        onlyZ ? kernels.compressibilityBlock() : kernels.block(kernels.derivatives(SECOND_ORDER));
    return kernel.isPresent() ? new SurfaceBlock(kernel.get(), symbols, gasConstant) : null;
  }

  public BlockWarmUp blockWarmUp() {
    return kernels.warmUp;
  }

  /** Returns the value of a parameter or constant. */
  public double symbol(String name) {
    return symbols.applyAsDouble(name);
  }

  /** Returns n if rounding errors grow as 1/rho^n towards zero density; 0 if they do not. */
  public int lostOrders() {
    return hasHiddenCancellation() ? HIDDEN_LOST_ORDERS : kernels.lostOrders();
  }

  /** Returns whether a 0/0 form shows only by trial, so that even a finite limit is in doubt. */
  public boolean hasHiddenCancellation() {
    Boolean known = hiddenCancellation;
    if (known == null) {
      known = hasIdealGasLimit && kernels.lostOrders() == 0 && RoundingProbe.findsNoise(this);
      hiddenCancellation = known;
    }
    return known;
  }

  public double densityLimit(double temperature) {
    return limit == null ? fixedLimit : limit.value(temperature, 0);
  }

  /** Does the same in a work array from {@link #newLimitWork}. */
  public double densityLimit(double temperature, double[] work) {
    if (limit == null) {
      return fixedLimit;
    }
    limit.run(temperature, 0, work);
    return work[0];
  }

  public double[] newLimitWork() {
    return new double[limit == null ? 0 : limit.workSize()];
  }

  /** Returns whether energies and entropies can be compared between temperatures. */
  public boolean hasCalorics() {
    return hasCalorics;
  }

  /** Returns a temperature of the right size from which to start a search. */
  public double temperatureScale() {
    double lowest = range.get(Bound.MIN_TEMPERATURE);
    return fluid
        .criticalTemperature()
        .orElse(
            lowest > 0
                ? CRITICAL_OVER_LOWEST * lowest
                : fluid.isReduced() ? 1 : TYPICAL_TEMPERATURE);
  }

  /** Returns a density of about the size of a critical one. */
  public double densityScale(double temperature) {
    return hasDensityLimit
        ? densityLimit(temperature) / LIMIT_OVER_CRITICAL
        : fluid
            .criticalDensity()
            .orElse(fluid.isReduced() ? TYPICAL_REDUCED_DENSITY : TYPICAL_DENSITY);
  }

  BoundKernel isotherm() {
    BoundKernel known = isotherm;
    if (known == null) {
      known = new BoundKernel(kernels.isotherm(), symbols);
      isotherm = known;
    }
    return known;
  }

  BoundKernel secondOrder() {
    BoundKernel known = secondOrder;
    if (known == null) {
      known = derivatives(SECOND_ORDER);
      secondOrder = known;
    }
    return known;
  }

  public BoundKernel idealGas() {
    BoundKernel known = idealGas;
    if (known == null) {
      known = new BoundKernel(Kernels.of(fluid.idealGas().orElseThrow()).atUnitDensity(), symbols);
      idealGas = known;
    }
    return known;
  }

  BoundKernel thirdOrder() {
    BoundKernel known = thirdOrder;
    if (known == null) {
      known = derivatives(HelmholtzPoint.THIRD_ORDER);
      thirdOrder = known;
    }
    return known;
  }

  /** Gives the ideal gas's A30. */
  public BoundKernel idealGasThirdOrder() {
    BoundKernel known = idealGasThirdOrder;
    if (known == null) {
      Kernels ofIdealGas = Kernels.of(fluid.idealGas().orElseThrow());
      known = new BoundKernel(ofIdealGas.derivatives(List.of(Derivative.of(3, 0))), symbols);
      idealGasThirdOrder = known;
    }
    return known;
  }

  /** Compiles an expression in T and the model's symbols. */
  public DoubleUnaryOperator ofTemperature(Expr expression) {
    Scalar scalar = kernels.scalar(expression);
    BoundKernel kernel = scalar.bind(symbols);
    return kernel == null
        ? any -> scalar.value(symbols)
        : temperature -> kernel.value(temperature, 0);
  }

  /** Returns the value of a parameter. */
  public double parameter(String name) {
    return symbols.applyAsDouble(model.parameter(name).name());
  }
}
