package org.isochor.engine.mixture.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isochor.engine.graph.LinearKij;

/**
 * The temperature T_x = energy/divisor and the volume v_x that reduce a {@link MultiFluidSurface},
 * at one temperature and composition. By corresponding states,
 *
 * <pre>
 * v_x = sum x_i x_j v_ij        T_x v_x = sum x_i x_j T_ij v_ij
 * </pre>
 *
 * <p>so the divisor is v_x. The multi-fluid form averages T_ij itself, and its divisor is n^2.
 */
final class ReducingMeans {
  private static final String BETA_T = "betaT";
  private static final String GAMMA_T = "gammaT";
  private static final String BETA_V = "betaV";
  private static final String GAMMA_V = "gammaV";

  final double[] criticalTemperatures;
  final double[] criticalVolumes;

  /** Each pair's v_ij; its energy with kij = 0; and that with its kij at this temperature. */
  final double[][] volumes;

  final double[][] plainEnergies;
  final double[][] energies;
  final QuadraticMean volume;
  final QuadraticMean energy;
  final QuadraticMean divisor;

  /** The energy with each kij taken to T = 0: the slope of T_x v_x/T against 1/T. */
  final double[][] coldEnergies;

  final QuadraticMean coldEnergy;
  private final double[][] slopes;
  private final boolean sloped;
  private final boolean dividesByVolume;
  private final double[] x;
  private double temperature;

  ReducingMeans(MixtureEquation equation) {
    int size = equation.size;
    criticalTemperatures =
        equation.components.stream().mapToDouble(PureComponent::temperatureScale).toArray();
    criticalVolumes =
        equation.components.stream().mapToDouble(PureComponent::volumeScale).toArray();
    sloped = equation.hasKijSlope;
    dividesByVolume = !equation.isMultiFluid();
    x = new double[size];
    volumes = new double[size][size];
    plainEnergies = new double[size][size];
    coldEnergies = new double[size][size];
    slopes = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        combine(i, j, equation.pairs);
      }
    }
    energies = sloped ? new double[size][size] : coldEnergies;
    volume = new QuadraticMean(volumes, asymmetries(equation, BETA_V, volumes));
    energy = new QuadraticMean(energies, asymmetries(equation, BETA_T, energies));
    coldEnergy = sloped ? new QuadraticMean(coldEnergies) : energy;
    double[][] ones = new double[size][size];
    Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
    divisor = dividesByVolume ? volume : new QuadraticMean(ones);
  }

  /** Makes means of their own for another thread, which share all that never changes. */
  ReducingMeans(ReducingMeans other) {
    criticalTemperatures = other.criticalTemperatures;
    criticalVolumes = other.criticalVolumes;
    sloped = other.sloped;
    dividesByVolume = other.dividesByVolume;
    x = new double[other.x.length];
    volumes = other.volumes;
    plainEnergies = other.plainEnergies;
    coldEnergies = other.coldEnergies;
    slopes = other.slopes;
    energies = sloped ? new double[x.length][x.length] : coldEnergies;
    volume = other.volume.copy();
    energy = sloped ? new QuadraticMean(energies) : other.energy.copy();
    coldEnergy = sloped ? other.coldEnergy.copy() : energy;
    divisor = dividesByVolume ? volume : other.divisor.copy();
  }

  private void combine(int i, int j, MixtureEquation.Pairs pairs) {
    double diameter = (Math.cbrt(criticalVolumes[i]) + Math.cbrt(criticalVolumes[j])) / 2;
    double mean = Math.sqrt(criticalTemperatures[i] * criticalTemperatures[j]);
    volumes[i][j] = i == j ? criticalVolumes[i] : diameter * diameter * diameter;
    if (dividesByVolume) {
      double kij = i == j ? 0 : pairs.value(LinearKij.KIJ, i, j);
      double slope = i == j ? 0 : pairs.value(LinearKij.SLOPE, i, j);
      plainEnergies[i][j] = volumes[i][j] * mean;
      coldEnergies[i][j] = volumes[i][j] * (1 - kij + slope * LinearKij.ORIGIN) * mean;
      slopes[i][j] = -slope * plainEnergies[i][j];
    } else {
      volumes[i][j] *= i == j ? 1 : pairs.value(GAMMA_V, i, j);
      coldEnergies[i][j] = mean * (i == j ? 1 : pairs.value(GAMMA_T, i, j));
    }
  }

  private static Asymmetry[] asymmetries(MixtureEquation equation, String name, double[][] pairs) {
    List<Asymmetry> found = new ArrayList<>();
    for (int i = 0; i < pairs.length && equation.isMultiFluid(); i++) {
      for (int j = i + 1; j < pairs.length; j++) {
        double beta = equation.pairs.value(name, i, j);
        if (beta != 1) {
          found.add(new Asymmetry(i, j, beta, 2 * pairs[i][j]));
        }
      }
    }
    return found.toArray(Asymmetry[]::new);
  }

  /** Returns whether a parameter of the multi-fluid form is inverted when its pair is swapped. */
  static boolean isAsymmetry(String parameter) {
    return parameter.equals(BETA_T) || parameter.equals(BETA_V);
  }

  /** Returns whether the means changed, which they seldom do with the temperature alone. */
  boolean moveTo(double newTemperature, double[] moleFractions) {
    temperature = newTemperature;
    if (!sloped && Arrays.equals(moleFractions, x)) {
      return false;
    }
    System.arraycopy(moleFractions, 0, x, 0, x.length);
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
    if (!dividesByVolume) {
      divisor.moveTo(x);
    }
    return true;
  }

  double tau() {
    return energy.value() / (divisor.value() * temperature);
  }

  double delta(double density) {
    return density * volume.value();
  }

  /** Returns the temperature at which a component's own equation is read. */
  double temperatureOf(int i) {
    return temperature * criticalTemperatures[i] * divisor.value() / energy.value();
  }

  double densityOf(int i, double density) {
    return delta(density) / criticalVolumes[i];
  }

  /** Returns the derivative of u = ln tau by a mole number. */
  double byU(int k) {
    return energy.logGradient(k) - divisor.logGradient(k);
  }

  /** Returns that of w = ln delta, at constant volume. */
  double byW(int k) {
    return volume.logGradient(k) - 1;
  }

  /** Writes the sum of multiples of the Hessians of u and w, by rows. */
  void writeCurvature(double ofU, double ofW, double[] hessian) {
    Arrays.fill(hessian, ofW);
    energy.addLogHessian(ofU, hessian);
    volume.addLogHessian(dividesByVolume ? ofW - ofU : ofW, hessian);
    if (!dividesByVolume) {
      divisor.addLogHessian(-ofU, hessian);
    }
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
