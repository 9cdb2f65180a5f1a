package org.isochor.engine.study.fit;

import static org.isochor.engine.study.Fixtures.TRUE;
import static org.isochor.engine.study.Fixtures.TRUTH;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.study.scoring.Condition;
import org.isochor.engine.study.scoring.FluidPredictor;
import org.isochor.engine.study.scoring.Measurement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GradientsTests {
  private static final List<String> NAMES = List.of("epsilon", "sigma", "kappa");

  static Stream<Arguments> everyQuantityAtEveryCondition() {
    List<Condition> states =
        List.of(
            Condition.atPressure(110, 5e6, List.of(Branch.LIQUID)),
            Condition.atPressure(130, 5e5, List.of(Branch.VAPOUR)),
            Condition.atDensity(250, 15000),
            Condition.saturated(120, Phase.LIQUID),
            Condition.saturated(120, Phase.VAPOUR));
    return Arrays.stream(Quantity.values())
        .filter(quantity -> !quantity.isOfMixtures())
        .filter(q -> q != Quantity.VISCOSITY && q != Quantity.THERMAL_CONDUCTIVITY)
        .flatMap(
            quantity ->
                Condition.implied(quantity, 120).map(List::of).orElse(states).stream()
                    .map(condition -> Arguments.of(quantity, condition)));
  }

  @ParameterizedTest
  @MethodSource("everyQuantityAtEveryCondition")
  void agreeWithFiniteDifferences(Quantity quantity, Condition condition) {
    OptionalDouble none = OptionalDouble.empty();
    Measurement measurement =
        new Measurement(
            "",
            0,
            DataPoint.at(1).build(),
            quantity,
            1,
            1,
            condition,
            none,
            none,
            Optional.empty());
    FluidPredictor model = new FluidPredictor(TRUTH.exact());
    double[] gradient = new double[NAMES.size()];
    new Gradients(model, new PhaseTerms.Plan(List.of(measurement), NAMES))
        .of(quantity, condition, gradient);

    double size = Math.abs(model.value(quantity, condition));
    for (int k = 0; k < gradient.length; k++) {
      String name = NAMES.get(k);
      double step = 1e-5;
      DoubleUnaryOperator scaled =
          factor ->
              new FluidPredictor(TRUTH.exact().with(Map.of(name, TRUE.get(name) * factor)))
                  .value(quantity, condition);
      double expected =
          (scaled.applyAsDouble(1 + step) - scaled.applyAsDouble(1 - step)) / (2 * step);
      assertEquals(
          expected, gradient[k] * TRUE.get(name), 1e-6 * (size + Math.abs(expected)), name);
    }
  }
}
