package org.isochor.engine.mixture.terms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.isochor.engine.mixture.terms.Factor.Decay;
import org.isochor.engine.mixture.terms.SplitEnergy.Term;

/**
 * The terms of several energies, as a sparse matrix between their distinct factors in tau and their
 * distinct factors in delta. The 21 fluids of a natural gas have hundreds of terms, but only a few
 * dozen factors in delta, and those are all that a search for the density evaluates. Immutable.
 */
public final class TermTable {
  /** A factor in tau that has an exponential, with the positions of its three powers of tau. */
  record Bell(Decay decay, int power, int l, int m) {}

  /** The factors in delta that share a decay, which are those before {@code end}. */
  static final class Run {
    final Decay decay;
    final int end;
    final int l;
    final int m;

    private Run(Decay decay, int end) {
      this.decay = decay;
      this.end = end;
      l = (int) decay.l();
      m = (int) decay.m();
    }
  }

  // The factors in tau: the plain powers, then the bells.
  final PowerChain tauPowers;
  final Bell[] bells;

  // The factors in delta, in runs that share a decay.
  final Run[] runs;
  final int[] deltaPowers;
  final double[] deltaExponents;
  final int highestDeltaPower;

  // What each factor in delta adds to the virial coefficients.
  final double[] secondVirials;
  final double[] thirdVirials;

  // The terms, in runs that belong to one energy.
  final int[] energyEnds;
  final double[] coefficients;
  final int[] termCells;

  // The cells of the matrix. Terms of several energies can share one.
  final int[] cellTaus;
  final int[] cellDeltas;

  public TermTable(List<SplitEnergy> energies) {
    List<Term> terms = energies.stream().flatMap(energy -> energy.terms.stream()).toList();
    energyEnds = ends(energies.stream().mapToInt(energy -> energy.terms.size()).toArray());
    coefficients = terms.stream().mapToDouble(Term::coefficient).toArray();

    SortedSet<Double> powers = new TreeSet<>();
    Map<Decay, SortedSet<Double>> byDecay = new LinkedHashMap<>();
    double highest = 1;
    for (Term term : terms) {
      powers.add(term.tau().power());
      if (!term.tau().decay().isNone()) {
        powers.addAll(List.of(term.tau().decay().l(), term.tau().decay().m()));
      }
      Factor delta = term.delta();
      byDecay.computeIfAbsent(delta.decay(), key -> new TreeSet<>()).add(delta.power());
      highest = Math.max(highest, delta.power());
      highest = Math.max(highest, Math.max(delta.decay().l(), delta.decay().m()));
    }
    highestDeltaPower = (int) highest;
    tauPowers = new PowerChain(powers);
    Map<Factor, Integer> deltas = new LinkedHashMap<>();
    List<Run> foundRuns = new ArrayList<>();
    byDecay.forEach(
        (decay, own) -> {
          own.forEach(d -> position(deltas, new Factor(d, decay)));
          foundRuns.add(new Run(decay, deltas.size()));
        });
    runs = foundRuns.toArray(Run[]::new);
    deltaPowers = deltas.keySet().stream().mapToInt(factor -> (int) factor.power()).toArray();
    deltaExponents = deltas.keySet().stream().mapToDouble(Factor::power).toArray();
    secondVirials = deltas.keySet().stream().mapToDouble(factor -> factor.atZero(1)).toArray();
    thirdVirials = deltas.keySet().stream().mapToDouble(factor -> factor.atZero(2)).toArray();

    Map<Factor, Integer> withBells = new LinkedHashMap<>();
    Map<List<Integer>, Integer> cells = new LinkedHashMap<>();
    termCells = new int[terms.size()];
    for (int k = 0; k < termCells.length; k++) {
      Factor tau = terms.get(k).tau();
      int row =
          tau.decay().isNone()
              ? tauPowers.positionOf(tau.power())
              : tauPowers.size() + position(withBells, tau);
      int column = Objects.requireNonNull(deltas.get(terms.get(k).delta()));
      termCells[k] = position(cells, List.of(row, column));
    }
    cellTaus = cells.keySet().stream().mapToInt(cell -> cell.get(0)).toArray();
    cellDeltas = cells.keySet().stream().mapToInt(cell -> cell.get(1)).toArray();
    List<Bell> found = new ArrayList<>();
    for (Factor tau : withBells.keySet()) {
      found.add(
          new Bell(
              tau.decay(),
              tauPowers.positionOf(tau.power()),
              tauPowers.positionOf(tau.decay().l()),
              tauPowers.positionOf(tau.decay().m())));
    }
    bells = found.toArray(Bell[]::new);
  }

  private static <K> int position(Map<K, Integer> positions, K key) {
    return positions.computeIfAbsent(key, added -> positions.size());
  }

  private static int[] ends(int[] lengths) {
    for (int k = 1; k < lengths.length; k++) {
      lengths[k] += lengths[k - 1];
    }
    return lengths;
  }

  public boolean isEmpty() {
    return coefficients.length == 0;
  }
}
