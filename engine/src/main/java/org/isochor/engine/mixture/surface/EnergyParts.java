package org.isochor.engine.mixture.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Model;
import org.isochor.api.model.MultiFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.compile.BoundKernel;
import org.isochor.engine.compile.Kernels;
import org.isochor.engine.mixture.terms.SplitEnergy;
import org.isochor.engine.mixture.terms.TermTable;
import org.jspecify.annotations.Nullable;

/**
 * The energies that a {@link MultiFluidSurface} adds up: first each component's, then the pairs'
 * departure functions. Multiparameter terms go into one table, and all else is compiled.
 * Thread-safe.
 */
final class EnergyParts {
  static final String WEIGHT = "F";

  /** What a model's terms leave over is compiled once, and held as long as the model. */
  private static final Map<Model, Map<List<Expr>, Model>> RESTS = new WeakHashMap<>();

  /** A pair's departure function, which counts x_i x_j F times. */
  record Departure(int part, int i, int j, double weight) {}

  /** Compiled code for a part, in the temperature and density of a component. */
  record Compiled(int part, int component, Function<List<Derivative>, BoundKernel> kernels) {}

  /** Whether no component's density limit depends on the temperature. */
  final boolean hasFixedLimits;

  final int count;
  final Departure[] departures;
  final Compiled[] compiled;
  final TermTable table;
  private final Map<List<Derivative>, BoundKernel[]> kernels = new ConcurrentHashMap<>();

  EnergyParts(MixtureEquation equation, @Nullable MultiFluid form) {
    List<SplitEnergy> energies = new ArrayList<>();
    List<Compiled> code = new ArrayList<>();
    List<Departure> pairs = new ArrayList<>();
    for (int i = 0; i < equation.size; i++) {
      PureComponent pure = equation.components.get(i);
      if (form == null) {
        energies.add(SplitEnergy.NONE);
        code.add(new Compiled(i, i, pure::kernel));
      } else {
        split(pure.equation.model.alphar(), pure, i, energies, code);
      }
    }
    for (int i = 0; i < equation.size && form != null; i++) {
      PureComponent first = equation.components.get(i);
      Expr delta = Expr.RHO.times(first.volumeScale());
      Expr tau = Expr.of(first.temperatureScale()).over(Expr.T);
      for (int j = i + 1; j < equation.size; j++) {
        double weight = equation.pairs.value(WEIGHT, i, j);
        PureComponent second = equation.components.get(j);
        Expr energy =
            weight == 0
                ? null
                : form.departure(first.equation.fluid, second.equation.fluid, delta, tau)
                    .orElse(null);
        if (energy != null) {
          pairs.add(new Departure(energies.size(), i, j, weight));
          split(energy, first, i, energies, code);
        }
      }
    }
    hasFixedLimits =
        equation.components.stream().allMatch(each -> each.equation.newLimitWork().length == 0);
    count = energies.size();
    departures = pairs.toArray(Departure[]::new);
    compiled = code.toArray(Compiled[]::new);
    table = new TermTable(energies);
  }

  private static void split(
      Expr energy,
      PureComponent of,
      int position,
      List<SplitEnergy> energies,
      List<Compiled> code) {
    SplitEnergy split =
        SplitEnergy.of(energy, of.temperatureScale(), 1 / of.volumeScale(), of.equation::symbol);
    if (!split.rest().isEmpty()) {
      // A departure function is written anew for each mixture, so it is not remembered.
      boolean isPure = energies.size() == position;
      Model rest = isPure ? restOf(of.equation.model, split.rest()) : model(split.rest());
      code.add(
          new Compiled(
              energies.size(),
              position,
              wanted ->
                  new BoundKernel(Kernels.of(rest).derivatives(wanted), of.equation::symbol)));
    }
    energies.add(split);
  }

  private static synchronized Model restOf(Model owner, List<Expr> terms) {
    return RESTS
        .computeIfAbsent(owner, key -> new HashMap<>())
        .computeIfAbsent(terms, EnergyParts::model);
  }

  private static Model model(List<Expr> terms) {
    return Model.builder("rest").alphar(Terms.sum(terms)).build();
  }

  /** Returns the most orders that a pure equation loses at low density; tabled terms lose none. */
  int lostOrders(List<PureComponent> components) {
    int most = 0;
    for (Compiled rest : compiled) {
      most = Math.max(most, components.get(rest.component()).equation.lostOrders());
    }
    return most;
  }

  /** Returns a kernel for each of the compiled parts. */
  BoundKernel[] kernels(List<Derivative> derivatives) {
    return kernels.computeIfAbsent(
        derivatives,
        key -> {
          BoundKernel[] bound = new BoundKernel[compiled.length];
          for (int k = 0; k < bound.length; k++) {
            bound[k] = compiled[k].kernels().apply(key);
          }
          return bound;
        });
  }
}
