package org.isochor.engine.study.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.Engine;
import org.isochor.engine.study.scoring.Condition;
import org.isochor.engine.study.scoring.Condition.Kind;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Predictor;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the gradients of every kind of measurement to differences of the solved values. */
class MixtureGradientsTests {
  private static final PropertyEngine ENGINE = new Engine();

  private static final String PURE =
      """
      param a0 = 0.42748*(R*Tc)^2/pc [Pa m6/mol2] positive
      param b = 0.08664*R*Tc/pc [m3/mol] positive
      param m = 0.48 + 1.574*omega
      a = a0*(1 + m*(1 - sqrt(T/Tc)))^2
      """;

  /** Soave's equation with no rule of its own, which mixes by corresponding states. */
  private static final String CORRESPONDING =
      PURE + "alphar = -ln(1 - b*rho) - a/(b*R*T)*ln(1 + b*rho)\nrho_max = 1/b\n";

  private static final String OWN_RULE =
      PURE
          + """
          param kij[i,j] in -1..1
          param lij[i,j] in -1..1
          am = sum(i, j, x[i]*x[j]*(1 - kij[i,j])*sqrt(a[i])*sqrt(a[j]))
          bm = sum(i, j, x[i]*x[j]*(1 - lij[i,j])*(b[i] + b[j])/2)
          alphar = -ln(1 - bm*rho) - am/(bm*R*T)*ln(1 + bm*rho)
          rho_max = 1/bm
          """;

  private static final List<Quantity> ONE_PHASE =
      List.of(
          Quantity.DENSITY,
          Quantity.PRESSURE,
          Quantity.COMPRESSIBILITY_FACTOR,
          Quantity.RESIDUAL_INTERNAL_ENERGY,
          Quantity.RESIDUAL_ENTROPY,
          Quantity.ISOCHORIC_HEAT_CAPACITY,
          Quantity.ISOBARIC_HEAT_CAPACITY,
          Quantity.SPEED_OF_SOUND);

  @TempDir Path folder;

  private BoundMixture model;
  private List<FreeParameter> free;
  private FitSubject subject;

  private void bind(boolean ownRule, String fluids, double kij, double slope) throws IOException {
    Path file = Files.writeString(folder.resolve("soave.eos"), ownRule ? OWN_RULE : CORRESPONDING);
    ModelChoice choice = ENGINE.model(file.toString()).with("kij", kij).with("kij_T", slope);
    model = ENGINE.bindMixture(choice, ENGINE.mixture(fluids));
    subject = FitSubject.of(choice, model.substance());
    free =
        Stream.of("kij", "kij_T", ownRule ? "lij" : "kij", "a0", "b", "m")
            .flatMap(name -> subject.keys(name).stream())
            .distinct()
            .map(key -> FreeParameter.of(key, subject))
            .toList();
  }

  @ParameterizedTest
  @CsvSource({"true,0", "true,2e-4", "false,0", "false,2e-4"})
  void ofTieLinesAndOfOnePhase(boolean ownRule, double slope) throws IOException {
    bind(ownRule, "propane,methane", 0.03, slope);
    List<Double> x = List.of(0.8, 0.2);
    List<Double> y = List.of(0.2, 0.8);
    List<Quantity> either =
        List.of(
            Quantity.SATURATED_LIQUID_DENSITY,
            Quantity.SATURATED_VAPOUR_DENSITY,
            Quantity.VAPOUR_COMPOSITION);
    check(at(Kind.BUBBLE_PRESSURE, 270, 3e6, x, y), Quantity.BUBBLE_PRESSURE, either);
    check(at(Kind.BUBBLE_TEMPERATURE, 270, 3e6, x, y), Quantity.BUBBLE_TEMPERATURE, either);
    check(at(Kind.SPLIT, 270, 3e6, x, y), Quantity.LIQUID_COMPOSITION, either);
    List<Quantity> vapour = List.of(Quantity.SATURATED_VAPOUR_DENSITY);
    check(at(Kind.DEW_PRESSURE, 270, 3e6, y, x), Quantity.DEW_PRESSURE, vapour);
    check(at(Kind.DEW_TEMPERATURE, 270, 3e6, y, x), Quantity.DEW_TEMPERATURE, vapour);
    check(at(Kind.PRESSURE, 270, 2e7, x, List.of()), Quantity.DENSITY, ONE_PHASE);
    check(at(Kind.DENSITY, 400, 6000, y, List.of()), Quantity.PRESSURE, ONE_PHASE);
    check(
        at(Kind.ZERO_DENSITY, 300, 0, y, List.of()), Quantity.SECOND_VIRIAL_COEFFICIENT, List.of());
    check(at(Kind.CRITICAL, 350, 6e6, x, List.of()), Quantity.CRITICAL_TEMPERATURE, List.of());
    List<Double> pure = List.of(1.0, 0.0);
    check(at(Kind.BUBBLE_PRESSURE, 270, 4e5, pure, pure), Quantity.BUBBLE_PRESSURE, List.of());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void ofTwoLiquids(boolean ownRule) throws IOException {
    bind(ownRule, "carbon-dioxide,ethane", 0.25, 1e-4);
    check(
        at(Kind.LIQUID_SPLIT, 200, 5e6, List.of(0.15, 0.85), List.of(0.95, 0.05)),
        Quantity.LIQUID_COMPOSITION,
        List.of(Quantity.SECOND_LIQUID_COMPOSITION));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void ofThreeComponentsWithOneAbsentOrNot(boolean ownRule) throws IOException {
    bind(ownRule, "methane,ethane,propane", 0.02, 1e-4);
    for (List<Double> x : List.of(List.of(0.2, 0.3, 0.5), List.of(0.2, 0.0, 0.8))) {
      check(
          at(Kind.BUBBLE_PRESSURE, 260, 3e6, x, List.of()),
          Quantity.BUBBLE_PRESSURE,
          List.of(Quantity.VAPOUR_COMPOSITION));
    }
  }

  /**
   * The slope enters every thermal derivative, so each is held to a difference of the one before.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSlopeOfKijIsInTheCaloricProperties(boolean ownRule) throws IOException {
    bind(ownRule, "methane:0.4,propane:0.6", 0.03, 5e-4);
    DoubleFunction<MixturePhase> at =
        t -> model.state(Property.TEMPERATURE, t, Property.PRESSURE, 2e7).phases().get(0);
    double step = 1e-3;
    MixturePhase here = at.apply(250);
    MixturePhase below = at.apply(250 - step);
    MixturePhase above = at.apply(250 + step);
    ToDoubleFunction<Property> slope = p -> (above.get(p) - below.get(p)) / (2 * step);
    assertEquals(-slope.applyAsDouble(Property.GIBBS_ENERGY), here.get(Property.ENTROPY), 1e-6);
    assertEquals(
        slope.applyAsDouble(Property.ENTHALPY), here.get(Property.ISOBARIC_HEAT_CAPACITY), 1e-6);
    assertEquals(
        (above.lnPhi()[0] - below.lnPhi()[0]) / (2 * step), here.lnPhiByTemperature()[0], 1e-9);

    BoundMixture constant = model.with(Map.of("kij", 0.03 + 5e-4 * (250 - 298.15), "kij_T", 0.0));
    double density = constant.state(Property.TEMPERATURE, 250, Property.PRESSURE, 2e7).density();
    assertEquals(density, here.density(), 1e-12 * density);
  }

  private static Condition at(
      Kind kind, double temperature, double given, List<Double> x, List<Double> other) {
    return new Condition(kind, temperature, given, List.of(Branch.STABLE), x, other);
  }

  private void check(Condition condition, Quantity first, List<Quantity> more) {
    List<Measurement> measurements =
        Stream.concat(Stream.of(first), more.stream()).map(q -> measurement(q, condition)).toList();
    PhaseTerms.Plan plan =
        new PhaseTerms.Plan(measurements, free.stream().map(FreeParameter::name).toList());
    FitSubject.Linearisation exact = subject.linearise(model, free, plan, false);
    double[][] gradients = new double[measurements.size()][free.size()];
    for (int m = 0; m < gradients.length; m++) {
      exact.gradient(measurements.get(m), gradients[m]);
    }
    assertTrue(Arrays.stream(gradients[0]).anyMatch(slope -> slope != 0), condition::toString);
    for (int k = 0; k < free.size(); k++) {
      String key = free.get(k).name();
      double value = subject.value(model, key);
      double size = key.startsWith("kij_T") ? 0.01 : key.contains("ij") ? 1 : value;
      double step = 1e-5 * size;
      List<FreeParameter> one = List.of(free.get(k));
      Predictor below = Predictor.of(subject.with(model, one, new double[] {value - step}));
      Predictor above = Predictor.of(subject.with(model, one, new double[] {value + step}));
      for (int m = 0; m < gradients.length; m++) {
        Quantity quantity = measurements.get(m).quantity();
        double high = above.value(quantity, condition);
        double expected = (high - below.value(quantity, condition)) / (2 * step);
        assertEquals(
            expected,
            gradients[m][k],
            1e-6 * (Math.abs(expected) + Math.abs(high / size)),
            quantity + " by " + key + " at " + condition);
      }
    }
  }

  private static Measurement measurement(Quantity quantity, Condition condition) {
    DataPoint point = DataPoint.at(condition.temperature()).value(Quantity.PRESSURE, 1).build();
    OptionalDouble none = OptionalDouble.empty();
    return new Measurement("", 0, point, quantity, 1, 1, condition, none, none, Optional.empty());
  }
}
