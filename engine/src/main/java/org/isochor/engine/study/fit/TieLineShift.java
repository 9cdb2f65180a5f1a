package org.isochor.engine.study.fit;

import java.util.Arrays;
import java.util.List;
import org.isochor.api.data.Quantity;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.mixture.surface.MixtureSurface;
import org.isochor.engine.numeric.LuFactors;
import org.isochor.engine.numeric.Vectors;
import org.isochor.engine.study.scoring.Condition;

/**
 * How two coexisting phases move with each parameter, by the implicit function theorem. The
 * unknowns are the changes of ln(x_i rho) in both phases, of ln T and of ln p. The fugacities stay
 * equal, each phase keeps the common pressure, and what the measurement gives stays as it is.
 */
final class TieLineShift {
  private final List<MixturePhase> phases;
  private final int size;
  private final int temperature;
  private final int pressure;

  /** Whether the mixture's first component, whose fraction is scored, is present. */
  private final boolean hasFirst;

  private final double[][] fractions = new double[2][];
  private final double[][] matrix;

  /** For each parameter the right-hand side, and then the solution. */
  private final double[][] shifts;

  TieLineShift(MixtureTerms terms, Condition.Kind kind, List<MixturePhase> phases) {
    this.phases = phases;
    size = terms.present.size();
    hasFirst = terms.present.get(0) == 0;
    temperature = 2 * size;
    pressure = 2 * size + 1;
    matrix = new double[2 * size + 2][2 * size + 2];
    shifts = new double[terms.gradientChanges.length][2 * size + 2];
    addPhase(terms, 0);
    addPhase(terms, 1);
    hold(kind);
    solve();
  }

  /** T and p fix a tie line of two components only. */
  static boolean isDetermined(Condition.Kind kind, MixtureTerms terms) {
    return !isSplit(kind) || terms.present.size() == 2;
  }

  private static boolean isSplit(Condition.Kind kind) {
    return kind == Condition.Kind.SPLIT || kind == Condition.Kind.LIQUID_SPLIT;
  }

  /** The first rows are the differences in ln f, and the next two the pressures over rho R T. */
  private void addPhase(MixtureTerms terms, int side) {
    MixturePhase phase = phases.get(side);
    double[] x = terms.moveTo(phase);
    fractions[side] = x;
    MixtureSurface surface = terms.surface;
    surface.computeHessian(phase.density());
    int sign = side == 0 ? 1 : -1;
    double[] mechanical = matrix[size + side];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][side * size + j] =
            sign * ((i == j ? 1 : 0) + surface.hessian[i * size + j] * x[j]);
      }
      matrix[i][temperature] -= sign * surface.temperatureGradient[i];
      mechanical[side * size + i] = (1 + surface.densityGradient[i]) * x[i];
    }
    mechanical[temperature] = 1 + surface.a01 - surface.a11;
    mechanical[pressure] =
        -phase.pressure() / (phase.density() * terms.gasConstant * phase.temperature());
    for (int k = 0; k < shifts.length; k++) {
      for (int i = 0; i < size; i++) {
        shifts[k][i] -= sign * terms.gradientChanges[k][i];
      }
      shifts[k][size + side] = -terms.change(0, 1, k);
    }
  }

  private void hold(Condition.Kind kind) {
    int row = size + 2;
    if (isSplit(kind)) {
      matrix[row][temperature] = 1;
      matrix[row + 1][pressure] = 1;
      return;
    }
    boolean isobaric =
        kind == Condition.Kind.BUBBLE_TEMPERATURE || kind == Condition.Kind.DEW_TEMPERATURE;
    matrix[row][isobaric ? pressure : temperature] = 1;
    for (int j = 1; j < size; j++) {
      matrix[row + j][0] = -1;
      matrix[row + j][j] = 1;
    }
  }

  /** At a critical point the matrix is singular, and the shifts are not finite. */
  private void solve() {
    int n = matrix.length;
    int pivots = n * n;
    int vector = pivots + n;
    double[] work = new double[vector + n];
    for (int i = 0; i < n; i++) {
      System.arraycopy(matrix[i], 0, work, i * n, n);
    }
    LuFactors.factorise(work, 0, pivots, n);
    for (double[] shift : shifts) {
      System.arraycopy(shift, 0, work, vector, n);
      LuFactors.solve(work, 0, pivots, n, vector);
      System.arraycopy(work, vector, shift, 0, n);
    }
  }

  /** Returns the derivative of a quantity by parameter k. */
  double of(Quantity quantity, int k) {
    MixturePhase held = phases.get(0);
    double[] shift = shifts[k];
    return switch (quantity) {
      case BUBBLE_PRESSURE, DEW_PRESSURE -> held.pressure() * shift[pressure];
      case BUBBLE_TEMPERATURE, DEW_TEMPERATURE -> held.temperature() * shift[temperature];
      case LIQUID_COMPOSITION -> ofFirstFraction(0, shift);
      case VAPOUR_COMPOSITION, SECOND_LIQUID_COMPOSITION -> ofFirstFraction(1, shift);
      case SATURATED_LIQUID_DENSITY -> held.density() * ofLogDensity(0, shift);
      case SATURATED_VAPOUR_DENSITY -> {
        int side = held.phase() == Phase.VAPOUR ? 0 : 1;
        yield phases.get(side).density() * ofLogDensity(side, shift);
      }
      default -> throw new IllegalArgumentException(quantity + " is not of a tie line");
    };
  }

  private double ofLogDensity(int side, double[] shift) {
    return Vectors.dot(fractions[side], Arrays.copyOfRange(shift, side * size, (side + 1) * size));
  }

  private double ofFirstFraction(int side, double[] shift) {
    return hasFirst ? fractions[side][0] * (shift[side * size] - ofLogDensity(side, shift)) : 0;
  }
}
