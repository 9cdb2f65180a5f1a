package org.isochor.engine.bind;

import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.expr.Expr.exp;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.MultiFluid;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.bind.mixture.MixtureBinder;
import org.isochor.engine.fluids.Fluids;
import org.isochor.engine.mixture.surface.MixtureSurface;
import org.isochor.engine.mixture.surface.ParameterSlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A made-up model, with terms that go into the table and terms that must be compiled. */
class MultiFluidTests {
  private static final List<Fluid> FLUIDS =
      List.of(Fluids.find("methane"), Fluids.find("ethane"), Fluids.find("propane"));
  private static final double[] X = {0.5, 0.2, 0.3};
  private static final double TEMPERATURE = 280;
  private static final double DENSITY = 7000;

  private static final class Form implements MultiFluid {
    @Override
    public double reducingTemperature(Fluid fluid) {
      return fluid.criticalTemperature().orElseThrow();
    }

    @Override
    public double reducingDensity(Fluid fluid) {
      return fluid.criticalDensity().orElseThrow();
    }

    @Override
    public List<BinarySet> pairs() {
      return List.of(
          new BinarySet(
              "propane",
              "methane",
              Map.of("betaT", 1.2, "gammaT", 1.1, "betaV", 0.8, "gammaV", 0.9, "F", 0.7),
              "made up"));
    }

    @Override
    public Optional<Expr> departure(Fluid first, Fluid second, Expr delta, Expr tau) {
      Expr bell = exp(delta.minus(0.5).pow(2).plus(tau.minus(1.2).pow(2)).negate());
      return Optional.of(delta.times(bell).plus(delta.times(Expr.sin(tau.times(delta)))));
    }
  }

  private static BoundMixture bind() {
    Model.Builder model = Model.builder("made-up").multiFluid(new Form());
    Expr a = model.parameter(Parameter.of("a", "1").byDefault(Expr.OMEGA.plus(1)));
    Expr delta = RHO.over(Expr.RHO_C);
    Expr attraction = a.times(delta).times(Expr.TC.over(T).pow(1.5)).negate();
    model.alphar(attraction.plus(Expr.log1p(delta.over(-4)).negate()));
    model.densityLimit(Expr.RHO_C.times(4));
    return MixtureBinder.bind(
        Binder::bind, ModelChoice.of(model.build()), Mixture.of(FLUIDS).byMole(X));
  }

  /** Returns n alphar in one cubic metre over the density, straight from the definition. */
  private static double energy(double[] n) {
    double total = n[0] + n[1] + n[2];
    double temperature = 0;
    double volume = 0;
    Form form = new Form();
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        double both = n[i] * n[j] / (total * total);
        boolean isFitted = Math.abs(i - j) == 2;
        Fluid one = FLUIDS.get(i);
        Fluid other = FLUIDS.get(j);
        double diameters =
            Math.cbrt(1 / form.reducingDensity(one)) + Math.cbrt(1 / form.reducingDensity(other));
        temperature +=
            both
                * (isFitted ? 1.2 * 1.1 * (n[2] + n[0]) / (1.44 * n[2] + n[0]) : 1)
                * Math.sqrt(form.reducingTemperature(one) * form.reducingTemperature(other));
        volume +=
            both
                * (isFitted ? 0.8 * 0.9 * (n[2] + n[0]) / (0.64 * n[2] + n[0]) : 1)
                * Math.pow(diameters / 2, 3);
      }
    }
    double tau = temperature / TEMPERATURE;
    double delta = DENSITY * total * volume;
    double bell = Math.exp(-Math.pow(delta - 0.5, 2) - Math.pow(tau - 1.2, 2));
    double sum = 0.7 * n[0] * n[2] / total * delta * (bell + Math.sin(tau * delta));
    for (int i = 0; i < 3; i++) {
      double a = 1 + FLUIDS.get(i).acentricFactor().orElseThrow();
      sum -= n[i] * (a * delta * Math.pow(tau, 1.5) + Math.log1p(-delta / 4));
    }
    return sum;
  }

  private static MixtureSurface surface(BoundMixture mixture) {
    MixtureSurface surface = MixtureBinder.equationOf(mixture).newSurface();
    surface.moveTo(TEMPERATURE, X);
    surface.computeHessian(DENSITY);
    return surface;
  }

  @Test
  void theDerivativesAreThoseOfTheDefinition() {
    double[] direction = {0.9, 0.3, -0.5};
    double step = 1e-3;
    double[] f = new double[5];
    for (int k = 0; k < f.length; k++) {
      double s = (k - 2) * step;
      f[k] = energy(new double[] {X[0] + s * 0.9, X[1] + s * 0.3, X[2] - s * 0.5});
    }
    MixtureSurface surface = surface(bind());
    double first = 0;
    double second = 0;
    for (int k = 0; k < 3; k++) {
      first += surface.gradient[k] * direction[k];
      for (int l = 0; l < 3; l++) {
        second += surface.hessian[3 * k + l] * direction[k] * direction[l];
      }
    }
    assertEquals(f[2], surface.a00, 1e-14);
    assertEquals((f[0] - 8 * f[1] + 8 * f[3] - f[4]) / (12 * step), first, 1e-9);
    assertEquals((16 * (f[1] + f[3]) - f[0] - 30 * f[2] - f[4]) / (12 * step * step), second, 1e-7);
    assertEquals(
        (2 * f[1] - f[0] - 2 * f[3] + f[4]) / (2 * step * step * step),
        surface.thirdDerivative(DENSITY, direction),
        1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "betaT, 2, 0, betaT.propane.methane, 1.2",
    "betaV, 0, 2, betaV.methane.propane, 1.25",
    "gammaT, 0, 1, gammaT.methane.ethane, 1",
    "F, 1, 2, F.ethane.propane, 0",
    "a, 1, 1, ethane.a, 1.1"
  })
  void sensitivitiesAreThoseOfBindingAgain(String name, int i, int j, String key, double value) {
    BoundMixture mixture = bind().with(Map.of(key, value));
    double[] terms = new double[1];
    double[] gradient = new double[3];
    MixtureBinder.equationOf(mixture)
        .newSensitivity(new ParameterSlot(name, i, j), List.of(Derivative.of(1, 1)))
        .compute(TEMPERATURE, DENSITY, X, terms, gradient);
    double step = 1e-4;
    MixtureSurface above = surface(mixture.with(Map.of(key, value + step)));
    MixtureSurface below = surface(mixture.with(Map.of(key, value - step)));
    double[] expected = new double[3];
    for (int k = 0; k < 3; k++) {
      expected[k] = (above.gradient[k] - below.gradient[k]) / (2 * step);
    }
    assertEquals((above.a11 - below.a11) / (2 * step), terms[0], 1e-7);
    assertArrayEquals(expected, gradient, 1e-7);
  }
}
