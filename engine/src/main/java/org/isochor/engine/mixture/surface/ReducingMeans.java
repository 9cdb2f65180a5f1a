package org.isochor.engine.mixture.surface;

import org.isochor.engine.graph.LinearKij;

/** The means v_x and T_x v_x of {@link CorrespondingStates}, at one temperature and composition. */
final class ReducingMeans {
  final double[] criticalTemperatures;
  final double[] criticalVolumes;

  /** Each pair's v_ij; its v_ij T_ij with kij = 0; and that with its kij at this temperature. */
  final double[][] volumes;

  final double[][] plainEnergies;
  final double[][] energies;
  final QuadraticMean volume;
  final QuadraticMean energy;

  /** The energy with each kij taken to T = 0: the slope of T_x v_x/T against 1/T. */
  final double[][] coldEnergies;

  final QuadraticMean coldEnergy;
  private final double[][] slopes;
  private final boolean sloped;
  private double temperature;

  ReducingMeans(MixtureEquation equation) {
    int size = equation.size;
    criticalTemperatures =
        equation.components.stream().mapToDouble(PureComponent::temperatureScale).toArray();
    criticalVolumes =
        equation.components.stream().mapToDouble(PureComponent::volumeScale).toArray();
    sloped = equation.hasKijSlope;
    volumes = new double[size][size];
    plainEnergies = new double[size][size];
    energies = new double[size][size];
    coldEnergies = new double[size][size];
    slopes = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double kij = i == j ? 0 : equation.pairs.value(LinearKij.KIJ, i, j);
        double slope = i == j ? 0 : equation.pairs.value(LinearKij.SLOPE, i, j);
        double diameter = (Math.cbrt(criticalVolumes[i]) + Math.cbrt(criticalVolumes[j])) / 2;
        double mean = Math.sqrt(criticalTemperatures[i] * criticalTemperatures[j]);
        volumes[i][j] = i == j ? criticalVolumes[i] : diameter * diameter * diameter;
        plainEnergies[i][j] = volumes[i][j] * mean;
        coldEnergies[i][j] = volumes[i][j] * (1 - kij + slope * LinearKij.ORIGIN) * mean;
        energies[i][j] = coldEnergies[i][j];
        slopes[i][j] = -slope * plainEnergies[i][j];
      }
    }
    volume = new QuadraticMean(volumes);
    energy = new QuadraticMean(energies);
    coldEnergy = sloped ? new QuadraticMean(coldEnergies) : energy;
  }

  void moveTo(double newTemperature, double[] x) {
    temperature = newTemperature;
    if (sloped) {
      for (int i = 0; i < x.length; i++) {
        for (int j = 0; j < x.length; j++) {
          energies[i][j] = coldEnergies[i][j] + slopes[i][j] * temperature;
        }
      }
      coldEnergy.moveTo(x);
    }
    volume.moveTo(x);
    energy.moveTo(x);
  }

  /** Returns the temperature at which a component's own equation is read. */
  double temperatureOf(int i) {
    return temperature * criticalTemperatures[i] * volume.value() / energy.value();
  }

  double densityOf(int i, double density) {
    return density * volume.value() / criticalVolumes[i];
  }

  /**
   * Returns d ln(T_x/T)/d ln(1/T), which is 1 for constant kij. T_x/T stays linear in 1/T, so each
   * derivative by 1/T only gains this factor.
   */
  double stretch() {
    return coldEnergy.value() / energy.value();
  }

  /** Returns the derivative of the logarithm of that factor by a mole number. */
  double logStretchGradient(int k) {
    return coldEnergy.logGradient(k) - energy.logGradient(k);
  }
}
