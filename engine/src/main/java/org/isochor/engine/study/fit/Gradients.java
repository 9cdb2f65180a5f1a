package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Evaluator;
import org.isochor.api.thermo.Saturation;
import org.isochor.engine.study.scoring.Condition;
import org.isochor.engine.study.scoring.FluidPredictor;
import org.isochor.engine.study.scoring.Measurement;

/**
 * Exact derivatives of every quantity by the parameters: the chain rule on the Aij, with the
 * density differentiated implicitly wherever a pressure or phase equilibrium fixes it. One thread
 * only.
 */
final class Gradients {
  /** Over the density limit: low enough for A01/rho to be B to every digit. */
  private static final double DILUTE = 1e-15;

  private final FluidPredictor model;
  private final BoundFluid fluid;
  private final Local here;
  private final Local liquid;
  private final Local vapour;

  /** The derivatives that a fit needs, the same list for all its trials. */
  static final class Plan {
    private static final int ORDERS = 4;

    private final List<Derivative> derivatives = new ArrayList<>();
    private final int[][] value = new int[ORDERS][ORDERS];
    private final int[][] firstByParameter = new int[ORDERS][ORDERS];
    private final List<String> parameters;

    Plan(List<Measurement> measurements, List<String> parameters) {
      this.parameters = parameters;
      Set<Derivative> terms =
          new TreeSet<>(
              Comparator.comparingInt(Derivative::inverseTemperature)
                  .thenComparingInt(Derivative::density));
      terms.add(Derivative.of(0, 1));
      Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);
      boolean saturated = false;
      for (Measurement measurement : measurements) {
        quantities.add(measurement.quantity());
        saturated |= measurement.condition().isSaturated();
      }
      quantities.forEach(quantity -> terms.addAll(termsOf(quantity)));
      if (saturated) {
        terms.addAll(List.of(Derivative.of(0, 0), Derivative.of(0, 2)));
      }
      for (Derivative term : terms) {
        int i = term.inverseTemperature();
        int j = term.density();
        value[i][j] = place(term);
        value[i][j + 1] = place(Derivative.of(i, j + 1));
        firstByParameter[i][j] = derivatives.size();
        parameters.forEach(parameter -> derivatives.add(term.by(parameter)));
      }
    }

    private int place(Derivative derivative) {
      if (!derivatives.contains(derivative)) {
        derivatives.add(derivative);
      }
      return derivatives.indexOf(derivative);
    }

    private static List<Derivative> termsOf(Quantity quantity) {
      return switch (quantity) {
        case RESIDUAL_INTERNAL_ENERGY, ENTHALPY_OF_VAPORISATION -> List.of(Derivative.of(1, 0));
        case RESIDUAL_ENTROPY -> List.of(Derivative.of(0, 0), Derivative.of(1, 0));
        case ISOCHORIC_HEAT_CAPACITY -> List.of(Derivative.of(2, 0));
        case ISOBARIC_HEAT_CAPACITY, SPEED_OF_SOUND ->
            List.of(Derivative.of(0, 2), Derivative.of(1, 1), Derivative.of(2, 0));
        default -> List.of();
      };
    }
  }

  /** The Aij at one state, and how that state's density moves with each parameter. */
  private static final class Local {
    private final Plan plan;
    private final Evaluator evaluator;
    private final double[] results;
    private final double[] logDensity;
    private double density;

    Local(Plan plan, Evaluator evaluator) {
      this.plan = plan;
      this.evaluator = evaluator;
      results = new double[plan.derivatives.size()];
      logDensity = new double[plan.parameters.size()];
    }

    void holdAt(double temperature, double fixedDensity) {
      density = fixedDensity;
      evaluator.evaluate(temperature, density, results);
      Arrays.fill(logDensity, 0);
    }

    /** Lets the density follow parameter k, given the change of p/(RT) that goes with it. */
    void release(int k, double reducedPressureChange) {
      logDensity[k] = (reducedPressureChange / density - partial(0, 1, k)) / stiffness();
    }

    double value(int i, int j) {
      return results[plan.value[i][j]];
    }

    double partial(int i, int j, int k) {
      return results[plan.firstByParameter[i][j] + k];
    }

    double total(int i, int j, int k) {
      return partial(i, j, k) + (j * value(i, j) + value(i, j + 1)) * logDensity[k];
    }

    /** Returns (dp/drho)/(RT). */
    double stiffness() {
      return 1 + 2 * value(0, 1) + value(0, 2);
    }

    double stiffnessChange(int k) {
      return 2 * total(0, 1, k) + total(0, 2, k);
    }

    /** Returns the change of (cp - cv)/R. */
    double heatCapacityGapChange(int k) {
      double ratio = (1 + value(0, 1) - value(1, 1)) / stiffness();
      return ratio * (2 * (total(0, 1, k) - total(1, 1, k)) - ratio * stiffnessChange(k));
    }
  }

  Gradients(FluidPredictor model, Plan plan) {
    this.model = model;
    fluid = model.fluid();
    Evaluator evaluator = fluid.evaluator(List.copyOf(plan.derivatives));
    here = new Local(plan, evaluator);
    liquid = new Local(plan, evaluator);
    vapour = new Local(plan, evaluator);
  }

  /** Writes the derivative of a quantity by each parameter. */
  void of(Quantity quantity, Condition condition, double[] gradient) {
    Local at = termsAt(condition);
    double gas = fluid.gasConstant();
    double thermal = gas * condition.temperature();
    for (int k = 0; k < gradient.length; k++) {
      gradient[k] =
          switch (quantity) {
            case TEMPERATURE -> 0;
            case DENSITY, SATURATED_LIQUID_DENSITY, SATURATED_VAPOUR_DENSITY ->
                at.density * at.logDensity[k];
            case PRESSURE ->
                at.density * thermal * (at.partial(0, 1, k) + at.stiffness() * at.logDensity[k]);
            case COMPRESSIBILITY_FACTOR -> at.total(0, 1, k);
            case RESIDUAL_INTERNAL_ENERGY -> thermal * at.total(1, 0, k);
            case RESIDUAL_ENTROPY -> gas * (at.total(1, 0, k) - at.total(0, 0, k));
            case ISOCHORIC_HEAT_CAPACITY -> -gas * at.total(2, 0, k);
            case ISOBARIC_HEAT_CAPACITY -> gas * (at.heatCapacityGapChange(k) - at.total(2, 0, k));
            case SPEED_OF_SOUND -> speedOfSoundChange(at, condition, k);
            case SECOND_VIRIAL_COEFFICIENT -> at.partial(0, 1, k) / at.density;
            case VAPOUR_PRESSURE -> thermal * reducedVapourPressureChange(k);
            case ENTHALPY_OF_VAPORISATION ->
                thermal
                    * (vapour.total(1, 0, k)
                        + vapour.total(0, 1, k)
                        - liquid.total(1, 0, k)
                        - liquid.total(0, 1, k));
            default ->
                throw new InvalidInputException(
                    "An equation of state is not fitted to " + quantity.key());
          };
    }
  }

  /** Returns Z at a fixed density, and writes its derivatives. */
  double compressibilityFactor(double temperature, double density, double[] gradient) {
    here.holdAt(temperature, density);
    Arrays.setAll(gradient, k -> here.partial(0, 1, k));
    return 1 + here.value(0, 1);
  }

  private Local termsAt(Condition condition) {
    double temperature = condition.temperature();
    int count = here.logDensity.length;
    if (condition.isSaturated()) {
      Saturation saturation = model.saturation(temperature);
      liquid.holdAt(temperature, saturation.liquidDensity());
      vapour.holdAt(temperature, saturation.vapourDensity());
      for (int k = 0; k < count; k++) {
        liquid.release(k, reducedVapourPressureChange(k));
        vapour.release(k, reducedVapourPressureChange(k));
      }
      return condition.kind() == Condition.Kind.SATURATED_LIQUID ? liquid : vapour;
    }
    boolean dilute = condition.kind() == Condition.Kind.ZERO_DENSITY;
    here.holdAt(
        temperature,
        dilute
            ? DILUTE * Math.min(1e5, fluid.densityLimit(temperature))
            : model.density(condition));
    if (condition.kind() == Condition.Kind.PRESSURE) {
      for (int k = 0; k < count; k++) {
        here.release(k, 0);
      }
    }
    return here;
  }

  /** Both Gibbs energies change by v dp + RT dA00, and they stay equal. */
  private double reducedVapourPressureChange(int k) {
    return (liquid.partial(0, 0, k) - vapour.partial(0, 0, k))
        / (1 / vapour.density - 1 / liquid.density);
  }

  /** The square of w is proportional to (dp/drho) cp/cv. */
  private double speedOfSoundChange(Local at, Condition condition, int k) {
    double cv = model.value(Quantity.ISOCHORIC_HEAT_CAPACITY, condition) / fluid.gasConstant();
    double cp = model.value(Quantity.ISOBARIC_HEAT_CAPACITY, condition) / fluid.gasConstant();
    double cvChange = -at.total(2, 0, k);
    double logChange =
        at.stiffnessChange(k) / at.stiffness()
            + (cvChange + at.heatCapacityGapChange(k)) / cp
            - cvChange / cv;
    return model.value(Quantity.SPEED_OF_SOUND, condition) * logChange / 2;
  }
}
