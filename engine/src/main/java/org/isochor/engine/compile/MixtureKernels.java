package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isochor.api.model.MixtureEnergy;
import org.isochor.engine.graph.Algebra;
import org.isochor.engine.graph.LinearKij;
import org.isochor.engine.graph.MixtureDerivative;
import org.isochor.engine.graph.MixtureHelmholtz;
import org.isochor.engine.graph.Sum;
import org.jspecify.annotations.Nullable;

/**
 * The compiled code of one mixture's energy. The algebra is done once for any number of components;
 * only the loop bounds and addresses in the bytecode differ between sizes.
 */
public final class MixtureKernels {
  private record Symbolic(Program program, List<Integer> ranks, Map<Integer, Kernel> bySize) {}

  private record Request(List<MixtureDerivative> derivatives, BitSet termsOn) {}

  private final MixtureEnergy energy;
  private final OptionalTerms optional;
  private final Map<Request, Symbolic> programs = new HashMap<>();
  private int lostOrders = -1;
  private @Nullable MixtureKernels sloped;

  public MixtureKernels(MixtureEnergy energy) {
    this.energy = energy;
    optional = new OptionalTerms(energy.alphar(), true);
  }

  /** Returns the code of the same energy with its kij linear in temperature. */
  public synchronized MixtureKernels withKijSlope() {
    if (sloped == null) {
      sloped = new MixtureKernels(LinearKij.of(energy));
    }
    return sloped;
  }

  /** Returns code for some derivatives, with values for its parameters. */
  public synchronized MixtureKernel bind(
      List<MixtureDerivative> derivatives, int components, MixtureKernel.Parameters parameters) {
    List<ToDoubleFunction<String>> values =
        IntStream.range(0, components)
            .<ToDoubleFunction<String>>mapToObj(i -> name -> parameters.ofComponent(name, i))
            .toList();
    Symbolic symbolic =
        programs.computeIfAbsent(
            new Request(List.copyOf(derivatives), optional.pattern(values)),
            request -> Kernels.withinLimits(() -> differentiate(request)));
    Program program = symbolic.program();
    Kernel kernel =
        symbolic
            .bySize()
            .computeIfAbsent(
                components, size -> Kernels.withinLimits(() -> program.compileMixture(size)));
    return new MixtureKernel(kernel, symbolic.ranks(), parameters);
  }

  /** Returns what {@link Kernels#lostOrders} does. A form may clear for a pure fluid alone. */
  public synchronized int lostOrders() {
    if (lostOrders < 0) {
      Algebra algebra = new Algebra();
      Kernels.withinLimits(() -> new MixtureHelmholtz(algebra, energy));
      lostOrders = algebra.lostOrders();
    }
    return lostOrders;
  }

  private Symbolic differentiate(Request request) {
    Algebra algebra = new Algebra();
    MixtureHelmholtz helmholtz =
        new MixtureHelmholtz(
            algebra,
            new MixtureEnergy(
                optional.energy(request.termsOn()), energy.densityLimit(), energy.rule()));
    List<Sum> sums = new ArrayList<>();
    List<Integer> ranks = new ArrayList<>();
    for (MixtureDerivative derivative : request.derivatives()) {
      sums.add(helmholtz.derivative(derivative));
      ranks.add(helmholtz.rank(derivative));
    }
    sums.add(helmholtz.densityLimit());
    ranks.add(0);
    return new Symbolic(Program.ofMixture(algebra, sums, ranks), ranks, new HashMap<>());
  }
}
