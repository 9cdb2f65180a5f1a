package org.isochor.engine.mixture.terms;

import java.util.Arrays;
import org.isochor.engine.mixture.terms.Factor.Decay;
import org.isochor.engine.mixture.terms.TermTable.Bell;
import org.isochor.engine.mixture.terms.TermTable.Run;

/**
 * Evaluates a {@link TermTable}. What depends on the weights or on tau is done when it is first
 * needed, and kept until they change. One thread only.
 */
public final class TermSums {
  /** A factor and its first three derivatives. */
  private static final int STRIDE = 4;

  /** The weighted sum's derivatives, after {@link #computeIsotherm}. */
  public double a00;

  public double a01;
  public double a02;
  public double a03;

  private final TermTable table;
  private final double[] weights;
  private final double[] cells;
  private final double[] tauFactors;
  private final double[] deltaPowers;

  /** The coefficient of each factor in delta, on the present isotherm. */
  private final double[] isotherm;

  private double[] tauDerivatives = {};
  private double[] deltaDerivatives = {};
  private double tau = Double.NaN;
  private double second;
  private double third;
  private boolean hasCells;
  private boolean hasIsotherm;
  private boolean hasTauDerivatives;

  /** Takes the array in which the caller keeps each energy's weight. */
  public TermSums(TermTable table, double[] weights) {
    this.table = table;
    this.weights = weights;
    cells = new double[table.cellTaus.length];
    tauFactors = new double[table.tauPowers.size() + table.bells.length];
    deltaPowers = new double[table.highestDeltaPower + 1];
    deltaPowers[0] = 1;
    isotherm = new double[table.deltaPowers.length];
  }

  public void weightsChanged() {
    hasCells = false;
    hasIsotherm = false;
  }

  public void moveTo(double newTau) {
    if (newTau == tau) {
      return;
    }
    tau = newTau;
    hasIsotherm = false;
    hasTauDerivatives = false;
    table.tauPowers.raise(tau, tauFactors);
    int at = table.tauPowers.size();
    for (Bell bell : table.bells) {
      Decay decay = bell.decay();
      double exponent =
          decay.a() * (tauFactors[bell.l()] - 1) + decay.b() * (tauFactors[bell.m()] - 1);
      tauFactors[at++] = tauFactors[bell.power()] * InlineExp.exp(exponent);
    }
  }

  private void prepareIsotherm() {
    if (!hasCells) {
      Arrays.fill(cells, 0);
      for (int energy = 0, k = 0; energy < weights.length; energy++) {
        for (; k < table.energyEnds[energy]; k++) {
          cells[table.termCells[k]] += weights[energy] * table.coefficients[k];
        }
      }
      hasCells = true;
    }
    Arrays.fill(isotherm, 0);
    for (int k = 0; k < cells.length; k++) {
      isotherm[table.cellDeltas[k]] += cells[k] * tauFactors[table.cellTaus[k]];
    }
    second = 0;
    third = 0;
    for (int k = 0; k < isotherm.length; k++) {
      second += isotherm[k] * table.secondVirials[k];
      third += isotherm[k] * table.thirdVirials[k];
    }
    hasIsotherm = true;
  }

  private void raise(double delta) {
    double power = 1;
    for (int d = 1; d < deltaPowers.length; d++) {
      power *= delta;
      deltaPowers[d] = power;
    }
  }

  private double exponential(Run run) {
    return InlineExp.exp(
        run.decay.a() * (deltaPowers[run.l] - 1) + run.decay.b() * (deltaPowers[run.m] - 1));
  }

  /** Fills the four fields. The sums are derivatives by ln delta until the last lines. */
  public void computeIsotherm(double delta) {
    if (!hasIsotherm) {
      prepareIsotherm();
    }
    raise(delta);
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    double p0 = 0;
    double p1 = 0;
    double p2 = 0;
    double p3 = 0;
    int next = 0;
    // One flat loop: an inner one of two or three turns would cost more to enter than to run.
    for (int k = 0; k < isotherm.length; k++) {
      double d = table.deltaExponents[k];
      double term = isotherm[k] * deltaPowers[table.deltaPowers[k]];
      p0 += term;
      p1 += term * d;
      p2 += term * d * d;
      p3 += term * d * d * d;
      Run run = table.runs[next];
      if (k + 1 == run.end) {
        double l = run.decay.l();
        double m = run.decay.m();
        double ofL = run.decay.a() * l * deltaPowers[run.l];
        double ofM = run.decay.b() * m * deltaPowers[run.m];
        double e1 = ofL + ofM;
        double bend = ofL * l + ofM * m;
        double e2 = e1 * e1 + bend;
        double e3 = e1 * (e2 + 2 * bend) + ofL * l * l + ofM * m * m;
        double exponential = exponential(run);
        sum0 += exponential * p0;
        sum1 += exponential * (p1 + p0 * e1);
        sum2 += exponential * (p2 + 2 * p1 * e1 + p0 * e2);
        sum3 += exponential * (p3 + 3 * (p2 * e1 + p1 * e2) + p0 * e3);
        p0 = 0;
        p1 = 0;
        p2 = 0;
        p3 = 0;
        next++;
      }
    }
    a00 = sum0;
    a01 = sum1;
    a02 = sum2 - sum1;
    a03 = sum3 - 3 * sum2 + 2 * sum1;
  }

  /** Returns the coefficient of delta in the weighted sum: the reduced second virial one. */
  public double secondVirial() {
    if (!hasIsotherm) {
      prepareIsotherm();
    }
    return second;
  }

  /** Returns twice that of delta squared, after {@link #secondVirial}. */
  public double thirdVirial() {
    return third;
  }

  /**
   * Adds each energy's A00, A01, A02, A10, A11 and A20 to its row; and then, if they are wanted,
   * A03, A12, A21 and A30.
   */
  public void addEach(double delta, boolean thirdOrder, double[][] rows) {
    differentiateInTau();
    differentiateInDelta(delta);
    double[] g = tauDerivatives;
    double[] h = deltaDerivatives;
    for (int energy = 0, k = 0; energy < rows.length; energy++) {
      double[] row = rows[energy];
      // Sums in the row itself would each wait for the last one's store.
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      double sum4 = 0;
      double sum5 = 0;
      for (; k < table.energyEnds[energy]; k++) {
        double n = table.coefficients[k];
        int i = STRIDE * table.cellTaus[table.termCells[k]];
        int j = STRIDE * table.cellDeltas[table.termCells[k]];
        double g0 = n * g[i];
        double g1 = n * g[i + 1];
        double g2 = n * g[i + 2];
        sum0 += g0 * h[j];
        sum1 += g0 * h[j + 1];
        sum2 += g0 * h[j + 2];
        sum3 += g1 * h[j];
        sum4 += g1 * h[j + 1];
        sum5 += g2 * h[j];
        if (thirdOrder) {
          row[6] += g0 * h[j + 3];
          row[7] += g1 * h[j + 2];
          row[8] += g2 * h[j + 1];
          row[9] += n * g[i + 3] * h[j];
        }
      }
      row[0] += sum0;
      row[1] += sum1;
      row[2] += sum2;
      row[3] += sum3;
      row[4] += sum4;
      row[5] += sum5;
    }
  }

  private void differentiateInTau() {
    if (hasTauDerivatives) {
      return;
    }
    hasTauDerivatives = true;
    if (tauDerivatives.length == 0) {
      tauDerivatives = new double[STRIDE * tauFactors.length];
      deltaDerivatives = new double[STRIDE * isotherm.length];
    }
    int k = 0;
    for (; k < table.tauPowers.size(); k++) {
      Factor.write(tauDerivatives, STRIDE * k, tauFactors[k], table.tauPowers.power(k), 0, 0);
    }
    for (Bell bell : table.bells) {
      write(
          tauDerivatives,
          k,
          tauFactors[k++],
          table.tauPowers.power(bell.power()),
          bell.decay(),
          tauFactors[bell.l()],
          tauFactors[bell.m()]);
    }
  }

  private void differentiateInDelta(double delta) {
    raise(delta);
    int k = 0;
    for (Run run : table.runs) {
      double exponential = exponential(run);
      for (; k < run.end; k++) {
        int d = table.deltaPowers[k];
        double value = deltaPowers[d] * exponential;
        write(deltaDerivatives, k, value, d, run.decay, deltaPowers[run.l], deltaPowers[run.m]);
      }
    }
  }

  /** Writes a factor's derivatives, given the variable to the two powers of its decay. */
  private static void write(
      double[] into, int factor, double value, double power, Decay decay, double toL, double toM) {
    double l = decay.l();
    double m = decay.m();
    double ofL = decay.a() * l * toL;
    double ofM = decay.b() * m * toM;
    Factor.write(
        into,
        STRIDE * factor,
        value,
        power + ofL + ofM,
        ofL * l + ofM * m,
        ofL * l * l + ofM * m * m);
  }
}
