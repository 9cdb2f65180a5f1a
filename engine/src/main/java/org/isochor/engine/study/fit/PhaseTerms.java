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
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Evaluator;
import org.isochor.engine.study.scoring.Condition;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Predictor;

/**
 * The Aij of one phase, how its density moves with each parameter, and so how its properties do, by
 * the chain rule. One thread only.
 */
final class PhaseTerms {
  /** The derivatives that a fit needs, the same list for all its trials. */
  static final class Plan {
    private static final int ORDERS = 4;

    /** The Aij that are differentiated by each parameter. */
    final List<Derivative> terms;

    final List<Derivative> derivatives = new ArrayList<>();
    private final int[][] value = new int[ORDERS][ORDERS];
    private final int[][] firstByParameter = new int[ORDERS][ORDERS];
    final List<String> parameters;

    Plan(List<Measurement> measurements, List<String> parameters) {
      this.parameters = parameters;
      Set<Derivative> needed =
          new TreeSet<>(
              Comparator.comparingInt(Derivative::inverseTemperature)
                  .thenComparingInt(Derivative::density));
      needed.add(Derivative.of(0, 1));
      Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);
      boolean saturated = false;
      for (Measurement measurement : measurements) {
        quantities.add(measurement.quantity());
        saturated |= measurement.condition().isSaturated();
      }
      quantities.forEach(quantity -> needed.addAll(termsOf(quantity)));
      if (saturated) {
        needed.addAll(List.of(Derivative.of(0, 0), Derivative.of(0, 2)));
      }
      terms = List.copyOf(needed);
      for (Derivative term : terms) {
        int i = term.inverseTemperature();
        int j = term.density();
        value[i][j] = place(term);
        value[i][j + 1] = place(Derivative.of(i, j + 1));
        firstByParameter[i][j] = derivatives.size();
        parameters.forEach(parameter -> derivatives.add(term.by(parameter)));
      }
    }

    boolean hasThirdOrder() {
      return terms.stream().anyMatch(term -> term.inverseTemperature() + term.density() == 2);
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

  private final Plan plan;
  private final Evaluator evaluator;
  private final double[] results;
  private final double[] logDensity;
  double density;

  PhaseTerms(Plan plan, Evaluator evaluator) {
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

  /** Returns the derivative by parameter k of a quantity that one phase has. */
  double change(Quantity quantity, int k, Predictor model, Condition condition) {
    double gas = model.substance().gasConstant();
    double thermal = gas * condition.temperature();
    return switch (quantity) {
      case TEMPERATURE -> 0;
      case DENSITY, SATURATED_LIQUID_DENSITY, SATURATED_VAPOUR_DENSITY -> density * logDensity[k];
      case PRESSURE -> density * thermal * (partial(0, 1, k) + stiffness() * logDensity[k]);
      case COMPRESSIBILITY_FACTOR -> total(0, 1, k);
      case RESIDUAL_INTERNAL_ENERGY -> thermal * total(1, 0, k);
      case RESIDUAL_ENTROPY -> gas * (total(1, 0, k) - total(0, 0, k));
      case ISOCHORIC_HEAT_CAPACITY -> -gas * total(2, 0, k);
      case ISOBARIC_HEAT_CAPACITY -> gas * (heatCapacityGapChange(k) - total(2, 0, k));
      case SPEED_OF_SOUND -> speedOfSoundChange(k, model, condition);
      case SECOND_VIRIAL_COEFFICIENT -> partial(0, 1, k) / density;
      default ->
          throw new InvalidInputException(
              "An equation of state is not fitted to " + quantity.key());
    };
  }

  /** The square of w is proportional to (dp/drho) cp/cv. */
  private double speedOfSoundChange(int k, Predictor model, Condition condition) {
    double gas = model.substance().gasConstant();
    double cv = model.value(Quantity.ISOCHORIC_HEAT_CAPACITY, condition) / gas;
    double cp = model.value(Quantity.ISOBARIC_HEAT_CAPACITY, condition) / gas;
    double cvChange = -total(2, 0, k);
    double logChange =
        stiffnessChange(k) / stiffness()
            + (cvChange + heatCapacityGapChange(k)) / cp
            - cvChange / cv;
    return model.value(Quantity.SPEED_OF_SOUND, condition) * logChange / 2;
  }
}
