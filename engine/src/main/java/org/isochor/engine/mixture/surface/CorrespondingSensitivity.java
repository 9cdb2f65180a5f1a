package org.isochor.engine.mixture.surface;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.compile.BoundKernel;
import org.isochor.engine.graph.LinearKij;

/**
 * Differentiates {@link MultiFluidSurface} by a parameter. A kij moves the mean T_x. A parameter of
 * a component moves that one's equation, and through its critical point both means; but not in the
 * multi-fluid form, whose reducing constants are given.
 */
final class CorrespondingSensitivity implements Sensitivity {
  /** The Aij up to second order can be differentiated, which takes those of third order. */
  private static final int ORDER = 2;

  private static final List<Derivative> THIRD_ORDER = upTo(ORDER + 1);

  private final MixtureEquation equation;
  private final ParameterSlot slot;
  private final List<Derivative> terms;
  private final ReducingMeans means;

  /** The derivatives of ln Tc and ln vc of each component by the parameter. */
  private final double[] logTemperatures;

  private final double[] logVolumes;

  CorrespondingSensitivity(MixtureEquation equation, ParameterSlot slot, List<Derivative> terms) {
    this.equation = equation;
    this.slot = slot;
    this.terms = terms;
    means = equation.newMeans();
    logTemperatures = new double[equation.size];
    logVolumes = new double[equation.size];
    if (!slot.isBinary() && !equation.isMultiFluid()) {
      followCriticalPoint(slot.first());
    }
  }

  private static List<Derivative> upTo(int order) {
    List<Derivative> all = new ArrayList<>();
    for (int i = 0; i <= order; i++) {
      for (int j = 0; i + j <= order; j++) {
        all.add(Derivative.of(i, j));
      }
    }
    return List.copyOf(all);
  }

  /** Keeps 1 + 2 A01 + A02 and its derivative by ln rho, 2 A01 + 4 A02 + A03, at zero. */
  private void followCriticalPoint(int component) {
    double temperature = means.criticalTemperatures[component];
    double density = 1 / means.criticalVolumes[component];
    List<Derivative> isotherm =
        List.of(Derivative.of(0, 1), Derivative.of(0, 2), Derivative.of(0, 3));
    List<Derivative> needed = new ArrayList<>(isotherm);
    needed.addAll(
        List.of(
            Derivative.of(0, 4), Derivative.of(1, 1), Derivative.of(1, 2), Derivative.of(1, 3)));
    double[][] a = table(component, needed, temperature, density);
    double[][] by = table(component, byParameter(isotherm), temperature, density);
    double slopeByTemperature = 2 * a[1][1] + a[1][2];
    logTemperatures[component] = (2 * by[0][1] + by[0][2]) / slopeByTemperature;
    double curvatureChange =
        2 * by[0][1]
            + 4 * by[0][2]
            + by[0][3]
            - (2 * a[1][1] + 4 * a[1][2] + a[1][3]) * logTemperatures[component];
    logVolumes[component] = curvatureChange / (2 * a[0][1] + 10 * a[0][2] + 7 * a[0][3] + a[0][4]);
  }

  private List<Derivative> byParameter(List<Derivative> derivatives) {
    return derivatives.stream().map(each -> each.by(slot.name())).toList();
  }

  /** Returns derivatives of a component's own equation, indexed by their orders. */
  private double[][] table(
      int component, List<Derivative> derivatives, double temperature, double density) {
    BoundKernel kernel = equation.components.get(component).kernel(derivatives);
    double[] work = new double[kernel.workSize()];
    kernel.run(temperature, density, work);
    double[][] table = new double[ORDER + 2][ORDER + 3];
    for (int k = 0; k < derivatives.size(); k++) {
      table[derivatives.get(k).inverseTemperature()][derivatives.get(k).density()] = work[k];
    }
    return table;
  }

  @Override
  public void compute(
      double temperature, double density, double[] x, double[] results, double[] gradient) {
    means.moveTo(temperature, x);
    QuadraticMean.Change volume =
        means.volume.change((i, j) -> means.volumes[i][j] * logVolumeChange(i, j));
    QuadraticMean.Change energy =
        means.energy.change((i, j) -> energyChange(means.energies, temperature, i, j));
    QuadraticMean.Change cold =
        means.coldEnergy.change((i, j) -> energyChange(means.coldEnergies, 0, i, j));
    double[][] mean = new double[ORDER + 1][ORDER + 1];
    double[][] change = new double[ORDER + 1][ORDER + 1];
    for (int k = 0; k < x.length; k++) {
      double at = means.temperatureOf(k);
      double packed = means.densityOf(k, density);
      double[][] a = table(k, THIRD_ORDER, at, packed);
      double[][] own =
          slot.isBinary() || slot.first() != k
              ? new double[ORDER + 1][ORDER + 1]
              : table(k, byParameter(upTo(ORDER)), at, packed);
      double du = energy.ofLog() - volume.ofLog() - logTemperatures[k];
      double dw = volume.ofLog() - logVolumes[k];
      for (int i = 0; i <= ORDER; i++) {
        for (int j = 0; i + j <= ORDER; j++) {
          own[i][j] += (i * a[i][j] + a[i + 1][j]) * du + (j * a[i][j] + a[i][j + 1]) * dw;
          mean[i][j] += x[k] * a[i][j];
          change[i][j] += x[k] * own[i][j];
        }
      }
      gradient[k] = own[0][0];
    }
    for (int k = 0; k < x.length; k++) {
      gradient[k] +=
          change[1][0] * means.byU(k)
              + mean[1][0] * (energy.ofLogGradient(k) - volume.ofLogGradient(k))
              + change[0][1] * means.byW(k)
              + mean[0][1] * volume.ofLogGradient(k);
    }
    for (int t = 0; t < results.length; t++) {
      int i = terms.get(t).inverseTemperature();
      int j = terms.get(t).density();
      results[t] =
          Math.pow(means.stretch(), i)
              * (change[i][j] + i * mean[i][j] * (cold.ofLog() - energy.ofLog()));
    }
  }

  private double logVolumeChange(int i, int j) {
    double first = Math.cbrt(means.criticalVolumes[i]);
    double second = Math.cbrt(means.criticalVolumes[j]);
    return (first * logVolumes[i] + second * logVolumes[j]) / (first + second);
  }

  private double energyChange(double[][] energies, double temperature, int i, int j) {
    if (!slot.isBinary()) {
      return energies[i][j]
          * (logVolumeChange(i, j) + (logTemperatures[i] + logTemperatures[j]) / 2);
    }
    boolean ofThisPair =
        (i == slot.first() && j == slot.second()) || (j == slot.first() && i == slot.second());
    double kijChange = slot.name().equals(LinearKij.SLOPE) ? temperature - LinearKij.ORIGIN : 1;
    return ofThisPair ? -means.plainEnergies[i][j] * kijChange : 0;
  }
}
