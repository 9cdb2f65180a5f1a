package org.isochor.engine.mixture.surface;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.MultiFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.unit.Constants;
import org.isochor.engine.compile.MixtureKernel;
import org.isochor.engine.compile.MixtureKernels;
import org.isochor.engine.graph.LinearKij;
import org.isochor.engine.graph.MixtureDerivative;
import org.isochor.engine.solve.surface.Messages;
import org.jspecify.annotations.Nullable;

/** A mixture's model with all its values: all that the solvers know of it. Thread-safe. */
public final class MixtureEquation {
  /** A long batch can meet any number of patterns of absent components. */
  private static final int MAX_REMEMBERED_SUBSETS = 256;

  /** A component's gas constant does not count if there is less of it than this. */
  private static final double TRACE = 1e-9;

  /** The value of a binary parameter, for two different components in that order. */
  public interface Pairs {
    double value(String parameter, int i, int j);
  }

  public final List<PureComponent> components;
  public final int size;
  public final double gasConstant;
  public final Messages messages;
  public final SpareSolvers solvers = new SpareSolvers(this);
  final Pairs pairs;
  final boolean hasKijSlope;

  /** The model's own equation for mixtures, if it has one. */
  private final @Nullable MixtureKernels own;

  /** Null, like that equation, for corresponding states. */
  private final @Nullable MultiFluid form;

  private final Map<CompiledSurface.Group, MixtureKernel> kernels = new ConcurrentHashMap<>();
  private final Map<List<Integer>, MixtureEquation> subsets = new ConcurrentHashMap<>();
  private final Map<Double, MixtureEquation> byGasConstant = new ConcurrentHashMap<>();

  // Threads may race to fill these; each would store an equal value, which is then only read.
  private volatile @Nullable ReducingMeans means;
  private volatile @Nullable EnergyParts parts;
  private volatile @Nullable ComponentScales scales;

  public MixtureEquation(
      List<PureComponent> components,
      @Nullable MixtureKernels own,
      Pairs pairs,
      Messages messages) {
    this(components, own, null, pairs, messages, commonGasConstant(components));
  }

  private MixtureEquation(
      List<PureComponent> components,
      @Nullable MixtureKernels own,
      @Nullable MultiFluid form,
      Pairs pairs,
      Messages messages,
      double gasConstant) {
    this.components = components;
    this.own = own;
    this.form = form;
    this.pairs = pairs;
    this.messages = messages;
    this.gasConstant = gasConstant;
    size = components.size();
    hasKijSlope = form == null && hasKijSlope(pairs, size);
  }

  public static MixtureEquation multiFluid(
      List<PureComponent> components, MultiFluid form, Pairs pairs, Messages messages) {
    List<PureComponent> reduced = components.stream().map(each -> each.reducedBy(form)).toList();
    return new MixtureEquation(reduced, null, form, pairs, messages, commonGasConstant(components));
  }

  /** Phases in equilibrium need one gas constant: the components' if they agree, or today's. */
  private static double commonGasConstant(List<PureComponent> components) {
    double first = components.get(0).equation.gasConstant;
    return components.stream().allMatch(each -> each.equation.gasConstant == first)
        ? first
        : Constants.GAS_CONSTANT;
  }

  /** Returns the equation with the gas constant of what a feed holds, so that pure ends agree. */
  public MixtureEquation forFeed(double[] x) {
    double common = Double.NaN;
    for (int i = 0; i < size; i++) {
      double constant = components.get(i).equation.gasConstant;
      if (x[i] >= TRACE && constant != common) {
        common = Double.isNaN(common) ? constant : Constants.GAS_CONSTANT;
      }
    }
    return common == gasConstant
        ? this
        : byGasConstant.computeIfAbsent(
            common, key -> new MixtureEquation(components, own, form, pairs, messages, key));
  }

  MixtureEquation with(Pairs others) {
    return new MixtureEquation(components, own, form, others, messages, gasConstant);
  }

  public boolean isMultiFluid() {
    return form != null;
  }

  ReducingMeans newMeans() {
    ReducingMeans known = means;
    if (known == null) {
      known = new ReducingMeans(this);
      means = known;
    }
    return new ReducingMeans(known);
  }

  ComponentScales scales() {
    ComponentScales known = scales;
    if (known == null) {
      known = new ComponentScales(components);
      scales = known;
    }
    return known;
  }

  EnergyParts parts() {
    EnergyParts known = parts;
    if (known == null) {
      known = new EnergyParts(this, form);
      parts = known;
    }
    return known;
  }

  private static boolean hasKijSlope(Pairs pairs, int size) {
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        if (pairs.value(LinearKij.SLOPE, i, j) != 0) {
          return true;
        }
      }
    }
    return false;
  }

  public MixtureSurface newSurface() {
    return own == null ? new MultiFluidSurface(this) : new CompiledSurface(this);
  }

  /** Returns the derivatives by a parameter of some Aij, of at most second order. */
  public Sensitivity newSensitivity(ParameterSlot slot, List<Derivative> terms) {
    if (form != null && slot.isBinary()) {
      return new DifferencedSensitivity(this, slot, terms);
    }
    return own == null
        ? new CorrespondingSensitivity(this, slot, terms)
        : new CompiledSensitivity(this, slot, terms);
  }

  /** Returns the equation of some of the components, given by position. */
  public MixtureEquation of(List<Integer> some) {
    if (some.size() == size) {
      return this;
    }
    if (subsets.size() > MAX_REMEMBERED_SUBSETS) {
      subsets.clear();
    }
    return subsets.computeIfAbsent(
        some,
        key ->
            new MixtureEquation(
                key.stream().map(components::get).toList(),
                own,
                form,
                (name, i, j) -> pairs.value(name, key.get(i), key.get(j)),
                messages,
                gasConstant));
  }

  /** Returns Li's pseudo-critical temperature, in which each component counts by its volume. */
  public double pseudoCriticalTemperature(double[] x) {
    return scales().temperature(x);
  }

  public double pseudoCriticalVolume(double[] x) {
    return scales().volume(x);
  }

  /** Returns n if rounding errors grow as 1/rho^n towards zero density; 0 if they do not. */
  public int lostOrders() {
    if (form != null) {
      return parts().lostOrders(components);
    }
    int ofComponents =
        components.stream().mapToInt(each -> each.equation.lostOrders()).max().orElse(0);
    return own == null ? ofComponents : Math.max(ofComponents, own.lostOrders());
  }

  public double mean(double[] x, ToDoubleFunction<PureComponent> value) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += x[i] * value.applyAsDouble(components.get(i));
    }
    return sum;
  }

  MixtureKernel kernel(CompiledSurface.Group group) {
    MixtureKernel known = kernels.get(group);
    return known != null
        ? known
        : kernels.computeIfAbsent(group, key -> kernel(key.derivatives, false));
  }

  /** A mixture whose kij are constant does not pay for the slope, unless it asks for it. */
  MixtureKernel kernel(List<MixtureDerivative> derivatives, boolean withKijSlope) {
    MixtureKernels plain = Objects.requireNonNull(own);
    return (withKijSlope || hasKijSlope ? plain.withKijSlope() : plain)
        .bind(derivatives, size, new Values());
  }

  private final class Values implements MixtureKernel.Parameters {
    @Override
    public double shared(String name) {
      double value = ofComponent(name, 0);
      for (int i = 1; i < size; i++) {
        if (ofComponent(name, i) != value) {
          throw new InvalidInputException(
              messages.subject()
                  + " reads "
                  + name
                  + " for no component in particular, but it differs between "
                  + components.get(0).name()
                  + " and "
                  + components.get(i).name());
        }
      }
      return value;
    }

    @Override
    public double ofComponent(String name, int i) {
      return components.get(i).equation.symbol(name);
    }

    @Override
    public double ofPair(String name, int i, int j) {
      return pairs.value(name, i, j);
    }
  }
}
