package org.isochor.engine.mixture.flash;

import java.util.List;
import java.util.stream.IntStream;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.MixturePoint;
import org.isochor.engine.mixture.surface.PartialMolar;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.numeric.LuFactors;
import org.isochor.engine.numeric.Vectors;
import org.isochor.engine.solve.state.TangentPlane;

/**
 * Differentiates an equilibrium of several phases by ln T and by ln v. Unlike T and p, these two
 * are independent at an azeotrope and on a binary's three-phase line too.
 *
 * <p>The unknowns are the changes in ln x of each phase, in the phases' fractions and in ln p. They
 * keep the fugacities equal, each phase's mole fractions summing to 1, and the feed as it is. No
 * fraction divides, so a bubble or dew point is a case like any other.
 */
public final class EquilibriumTangents {
  private final Equilibrium state;
  private final List<PhasePoint> phases;
  private final double thermal;
  private final int[] present;
  private final PartialMolar[] partials;

  /** Each phase's derivatives of v by ln T and by ln p, and of h by ln T. */
  private final double[] volumeByTemperature;

  private final double[] volumeByPressure;
  private final double[] enthalpyByTemperature;
  private final int size;

  /** The matrix by rows, then its pivots, then the right-hand sides for ln T and for ln v. */
  private final double[] work;

  private EquilibriumTangents(MixtureEquation equation, Equilibrium state) {
    this.state = state;
    phases = state.phases;
    thermal = equation.gasConstant * state.temperature();
    present = IntStream.range(0, equation.size).filter(i -> phases.get(0).x[i] > 0).toArray();
    partials = new PartialMolar[phases.size()];
    volumeByTemperature = new double[phases.size()];
    volumeByPressure = new double[phases.size()];
    enthalpyByTemperature = new double[phases.size()];
    size = (present.length + 1) * phases.size() + 1;
    work = new double[size * (size + 3)];
    PhaseSolver solver = new PhaseSolver(equation);
    MixturePoint point = new MixturePoint(solver);
    for (int j = 0; j < phases.size(); j++) {
      PhasePoint phase = phases.get(j);
      partials[j] = new PartialMolar(solver, phase);
      point.moveTo(phase);
      double expansion = point.thermalSlope() / point.slope();
      volumeByTemperature[j] = expansion / phase.density;
      volumeByPressure[j] =
          -phase.pressure / (point.idealPressure() * point.slope() * phase.density);
      enthalpyByTemperature[j] =
          thermal * (point.heatCapacity() + point.thermalSlope() * expansion);
      addFugacities(j, solver.lnPhiByAmounts(phase));
      addBalances(j);
    }
    work[ofTemperature() + size - 1] = -total(volumeByTemperature) / state.volume();
    work[ofTemperature() + size + size - 1] = 1;
  }

  /**
   * Fills the two directions of a plane.
   *
   * @param vapour the position of the vapour among the phases, or -1
   */
  public static void fill(
      TangentPlane plane, MixtureEquation equation, Equilibrium state, int vapour) {
    EquilibriumTangents system = new EquilibriumTangents(equation, state);
    LuFactors.factorise(system.work, 0, system.size * system.size, system.size);
    system.solve(plane.first, true, vapour);
    system.solve(plane.second, false, vapour);
  }

  /** Row (j, i) is ln f_i in phase j less that in phase 0; phase 0's rows are the mass balances. */
  private void addFugacities(int j, double[][] lnPhiByAmounts) {
    PhasePoint phase = phases.get(j);
    double sign = j == 0 ? -1 : 1;
    for (int other = Math.max(j, 1); other < (j == 0 ? phases.size() : j + 1); other++) {
      for (int a = 0; a < present.length; a++) {
        int i = present[a];
        int row = amount(other, a);
        add(row, amount(j, a), sign);
        for (int b = 0; b < present.length; b++) {
          add(row, amount(j, b), sign * lnPhiByAmounts[i][present[b]] * phase.x[present[b]]);
        }
        add(row, size - 1, sign * phase.pressure * partials[j].volumes[i] / thermal);
        work[ofTemperature() + row] -= sign * phase.temperature * partials[j].lnPhiByTemperature[i];
      }
    }
  }

  /** Adds a phase to the balances of each component and, in the last row, of the volume. */
  private void addBalances(int j) {
    PhasePoint phase = phases.get(j);
    double fraction = state.fraction(j);
    double volume = state.volume();
    for (int a = 0; a < present.length; a++) {
      int i = present[a];
      // Each balance is relative to its largest term, so that a trace keeps its digits.
      double share = phase.x[i] / phases.stream().mapToDouble(each -> each.x[i]).max().orElse(1);
      add(amount(0, a), amount(j, a), fraction * share);
      add(amount(0, a), fraction(j), share);
      add(fraction(j), amount(j, a), phase.x[i]);
      add(size - 1, amount(j, a), fraction * phase.x[i] * partials[j].volumes[i] / volume);
    }
    add(size - 1, fraction(j), 1 / (phase.density * volume));
    add(size - 1, size - 1, fraction * volumeByPressure[j] / volume);
  }

  private void solve(TangentPlane.Direction along, boolean byTemperature, int vapour) {
    int at = ofTemperature() + (byTemperature ? 0 : size);
    LuFactors.solve(work, 0, size * size, size, at);
    // With one phase more than components, the phase rule ties p to T exactly.
    boolean univariant = phases.size() > present.length;
    double volume = state.volume();
    along.temperature = byTemperature ? state.temperature() : 0;
    along.volume = byTemperature ? 0 : volume;
    along.pressure = univariant && !byTemperature ? 0 : state.pressure() * work[at + size - 1];
    along.quality = vapour < 0 ? Double.NaN : work[at + fraction(vapour)];
    along.enthalpy =
        (byTemperature ? total(enthalpyByTemperature) : 0)
            + (volume - total(volumeByTemperature)) * along.pressure
            + latentHeat(at);
    along.energy = along.enthalpy - state.pressure() * along.volume - volume * along.pressure;
    along.entropy = (along.enthalpy - volume * along.pressure) / state.temperature();
  }

  /** Returns the heat of what moves between the phases, in which the ideal gas cancels. */
  private double latentHeat(int at) {
    double sum = 0;
    for (int j = 0; j < phases.size(); j++) {
      for (int a = 0; a < present.length; a++) {
        double relative = work[at + fraction(j)] + state.fraction(j) * work[at + amount(j, a)];
        sum += partials[j].lnPhiByTemperature[present[a]] * phases.get(j).x[present[a]] * relative;
      }
    }
    return -thermal * state.temperature() * sum;
  }

  private double total(double[] ofPhases) {
    return Vectors.dot(state.fractions(), ofPhases);
  }

  private int amount(int phase, int component) {
    return phase * present.length + component;
  }

  private int fraction(int phase) {
    return phases.size() * present.length + phase;
  }

  private int ofTemperature() {
    return size * (size + 1);
  }

  private void add(int row, int column, double value) {
    work[row * size + column] += value;
  }
}
