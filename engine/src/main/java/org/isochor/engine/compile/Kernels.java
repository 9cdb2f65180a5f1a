package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.IdealGas;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Model;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.graph.Algebra;
import org.isochor.engine.graph.Helmholtz;
import org.isochor.engine.graph.Lowering;
import org.isochor.engine.graph.Sum;
import org.isochor.engine.graph.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * The compiled code of one Helmholtz energy: each kernel is made once, when first asked for. It is
 * held only as long as its model, to which it must therefore not refer.
 */
public final class Kernels {
  private static final Map<Object, Kernels> BY_OWNER = new WeakHashMap<>();

  private final Expr energy;
  private final @Nullable Expr densityLimit;
  private final boolean hasIdealGasLimit;
  private final @Nullable MixtureKernels mixture;
  private final Set<String> symbols;
  private final OptionalTerms optional;
  private final Map<BitSet, Kernels> specialised = new HashMap<>();
  private final Map<Object, Kernel> kernels = new HashMap<>();
  private final Map<Object, Optional<BlockKernel>> blocks = new HashMap<>();
  private final Map<Expr, Scalar> scalars = new HashMap<>();

  /** Of the block of second derivatives. That for Z has few loops, and needs none. */
  public final BlockWarmUp warmUp = new BlockWarmUp();

  private volatile int lostOrders = -1;

  private Kernels(Expr energy, @Nullable Model model) {
    this.energy = energy;
    densityLimit = model == null ? null : model.densityLimit().orElse(null);
    hasIdealGasLimit =
        model != null && !model.limitations().contains(Limitation.NO_IDEAL_GAS_LIMIT);
    mixture =
        model == null || model.mixture().isEmpty()
            ? null
            : new MixtureKernels(model.mixture().get());
    this.symbols = Symbols.in(densityLimit == null ? energy : energy.plus(densityLimit));
    optional = new OptionalTerms(energy, false);
  }

  private Kernels(Kernels general, BitSet termsOn) {
    energy = general.optional.energy(termsOn);
    densityLimit = general.densityLimit;
    hasIdealGasLimit = general.hasIdealGasLimit;
    mixture = general.mixture;
    symbols = general.symbols;
    optional = new OptionalTerms(energy, false);
  }

  public static Kernels of(Model model) {
    return of(model, model.alphar(), model);
  }

  public static Kernels of(IdealGas idealGas) {
    return of(idealGas, idealGas.helmholtz(), null);
  }

  private static synchronized Kernels of(Object owner, Expr energy, @Nullable Model model) {
    Kernels known = BY_OWNER.get(owner);
    if (known == null) {
      known = new Kernels(energy, model);
      BY_OWNER.put(owner, known);
    }
    return known;
  }

  public boolean hasOptionalTerms() {
    return !optional.isEmpty();
  }

  /** Returns the code for these values, without the terms that they switch off. */
  public Kernels forValues(ToDoubleFunction<String> values) {
    if (optional.isEmpty()) {
      return this;
    }
    BitSet termsOn = optional.pattern(List.of(values));
    synchronized (specialised) {
      return specialised.computeIfAbsent(termsOn, on -> new Kernels(this, on));
    }
  }

  /** Returns the names in the energy and its density limit. */
  public Set<String> symbols() {
    return symbols;
  }

  /** Returns the code of the model's own equation for mixtures, if it has one. */
  public Optional<MixtureKernels> mixture() {
    return Optional.ofNullable(mixture);
  }

  /**
   * Returns n if the energy has a 0/0 form that could not be cleared, so that its relative rounding
   * error grows as 1/rho^n towards zero density; otherwise 0.
   */
  public int lostOrders() {
    if (lostOrders < 0) {
      withinLimits(() -> lower(new Algebra()));
    }
    return lostOrders;
  }

  /** Returns the compiled form of one of the model's own expressions. */
  public synchronized Scalar scalar(Expr expression) {
    Scalar known = scalars.get(expression);
    if (known == null) {
      known = new Scalar(expression);
      scalars.put(expression, known);
    }
    return known;
  }

  /**
   * Gives the derivatives in order; the first is NaN beyond the density limit or if any is not
   * finite.
   */
  public Kernel derivatives(List<Derivative> derivatives) {
    List<Object> key = new ArrayList<>();
    for (Derivative derivative : derivatives) {
      key.add(
          List.of(derivative.inverseTemperature(), derivative.density(), derivative.parameter()));
    }
    return kernel(
        key,
        algebra -> Program.guarded(algebra, sums(algebra, derivatives), room(algebra)).compile());
  }

  /** Gives A01, A02 and A03, staged for iterations along an isotherm. */
  public Kernel isotherm() {
    List<Derivative> derivatives =
        List.of(Derivative.of(0, 1), Derivative.of(0, 2), Derivative.of(0, 3));
    return kernel(
        "isotherm", algebra -> new Program(algebra, sums(algebra, derivatives)).compileStaged());
  }

  /** Gives A00, A10 and A20 at unit density, which is all that an ideal gas has to tell. */
  public Kernel atUnitDensity() {
    return kernel(
        "ideal gas",
        algebra -> {
          List<Sum> sums = new ArrayList<>();
          for (Sum sum :
              sums(
                  algebra,
                  List.of(Derivative.of(0, 0), Derivative.of(1, 0), Derivative.of(2, 0)))) {
            sums.add(algebra.substitute(sum, algebra.density(), Sum.of(1)));
          }
          return new Program(algebra, sums).compile();
        });
  }

  /** Gives, at zero density, a temperature derivative of a virial coefficient. */
  public Kernel virial(int order, int temperatureDerivative) {
    return kernel(
        List.of("virial", order, temperatureDerivative),
        algebra ->
            new Program(
                    algebra,
                    List.of(
                        new Helmholtz(algebra, lower(algebra), null)
                            .virial(order, temperatureDerivative)))
                .compile());
  }

  /** Gives the same as a kernel, for blocks of points. */
  public synchronized Optional<BlockKernel> block(Kernel kernel) {
    return blocks.computeIfAbsent(
        kernel, key -> Optional.ofNullable(kernel.program().compileBlock()));
  }

  /** Gives Z, and the room below the density limit, for blocks of points. */
  public synchronized Optional<BlockKernel> compressibilityBlock() {
    return blocks.computeIfAbsent(
        "Z",
        key -> {
          Algebra algebra = new Algebra();
          Sum z =
              new Helmholtz(algebra, lower(algebra), densityLimit)
                  .derivative(Derivative.of(0, 1))
                  .plus(Sum.of(1));

          return Optional.ofNullable(
              new Program(algebra, List.of(z, room(algebra))).compileBlock());
        });
  }

  /** Returns 1 - rho/limit, which unlike limit - rho seldom needs a division of its own. */
  private Sum room(Algebra algebra) {
    return densityLimit == null
        ? Sum.of(1)
        : Lowering.ofPureFluid(algebra).value(Expr.of(1).minus(Expr.RHO.over(densityLimit)));
  }

  private Sum lower(Algebra algebra) {
    Lowering lowering = Lowering.ofPureFluid(algebra);
    Sum sum = hasIdealGasLimit ? lowering.energy(energy) : lowering.value(energy);
    lostOrders = algebra.lostOrders();
    return sum;
  }

  private List<Sum> sums(Algebra algebra, List<Derivative> derivatives) {
    Helmholtz helmholtz = new Helmholtz(algebra, lower(algebra), densityLimit);
    List<Sum> sums = new ArrayList<>();
    for (Derivative derivative : derivatives) {
      sums.add(helmholtz.derivative(derivative));
    }
    return sums;
  }

  /** Each kernel starts from a fresh algebra, so its bits do not depend on what came before. */
  private synchronized Kernel kernel(Object key, Function<Algebra, Kernel> compiler) {
    Kernel known = kernels.get(key);
    if (known == null) {
      known = withinLimits(() -> compiler.apply(new Algebra()));
      kernels.put(key, known);
    }
    return known;
  }

  static <T> T withinLimits(Supplier<T> compilation) {
    try {
      return compilation.get();
    } catch (StackOverflowError e) {
      throw new InvalidInputException("The equation is nested too deeply to compile", e);
    }
  }
}
