package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.ENGINE;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.api.unit.Constants.AVOGADRO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Values from the tests of Clapeyron.jl (commit 3586f3f9) and FeOs (commit 4b7ad90d), each held to
 * the tolerance that it has there.
 */
class SaftPeerValueTests {
  private static final ModelChoice SAFT = ENGINE.model("pc-saft");
  private static final String CPA = "../docs/examples/cpa.eos";
  private static final double CLAPEYRON_TOLERANCE = 1e-6;
  private static final double FEOS_TOLERANCE = 1e-10;
  private static final Map<String, Double> FEOS_PROPANE =
      Map.of("m", 2.001829, "sigma", 3.618353e-10, "epsilon", 208.1101);

  @ParameterizedTest
  @CsvSource({
    "mixture_hard_chain, 3.1148229872928654",
    "mixture_dispersion, -6.090736508783152",
    "mixture_association, -1.6216064387201956"
  })
  void clapeyronsContributionsInButaneAndEthanol(String term, double expected) {
    Model model = SAFT.model();
    Model without = model.variant("without").replace(term, Expr.of(0)).build();
    ModelChoice rest = ModelChoice.of(without, SAFT.provider(), SAFT::sets);
    String mixture = "butane:0.5,ethanol:0.5";
    assertClose(
        expected, alphar(SAFT, mixture) - alphar(rest.withBinarySets(SAFT::binarySets), mixture));
  }

  @Test
  void clapeyronsEthanol() {
    BoundFluid ethanol = ENGINE.bind("pc-saft", "ethanol");
    State liquid = ethanol.state(TEMPERATURE, 298.15, PRESSURE, 1e5);
    State vapour = ethanol.state(TEMPERATURE, 298.15, PRESSURE, 1e5, Branch.VAPOUR);
    assertClose(5.907908736304141e-05, 1 / liquid.density());
    assertClose(0.020427920501436134, 1 / vapour.density());
    assertClose(0.07865326632570452, liquid.get(Property.FUGACITY_COEFFICIENT));
    assertClose(1.1521981407243432e-09, liquid.get(Property.COMPRESSIBILITY));
    assertClose(0.0010874255138433413, liquid.get(Property.EXPANSIVITY));
    assertClose(-0.004919678119638886, ethanol.virial(2, 0, 298.15));
    Saturation saturation = ethanol.saturationAtTemperature(298.15);
    assertClose(7972.550405922014, saturation.pressure());
    assertClose(41712.78521121877, saturation.enthalpyOfVaporisation());
    assertClose(351.32529505096164, ethanol.saturationAtPressure(1e5).temperature());
    assertClose(533.1324329774004, ethanol.criticalPoint().temperature());
  }

  @Test
  void clapeyronsMethanolAndCyclohexane() {
    MixturePhase liquid =
        ENGINE
            .bindMixture("pc-saft", "methanol:0.5,cyclohexane:0.5")
            .state(TEMPERATURE, 313.15, PRESSURE, 1e5, Branch.LIQUID)
            .phases()
            .get(0);
    assertClose(7.779694485714412e-05, 1 / liquid.density());
    assertClose(0.5582931304564298, Math.exp(liquid.lnPhi()[0]));
    assertClose(1.794138454452822, liquid.activityCoefficients()[0]);
    assertClose(1.004651584989827e-06, liquid.excessVolume());
    assertClose(1626.6212908893858, liquid.excess(Property.GIBBS_ENERGY));
  }

  @Test
  void clapeyronsFlashesOfWaterAndHydrocarbons() {
    BoundMixture mixture = ENGINE.bindMixture("pc-saft", "water:333,cyclohexane:333,propane:334");
    List<MixturePhase> three = densestFirst(mixture);
    assertArrayEquals(
        new double[] {0.31816821946014534, 0.3210013599067329, 0.36083042063312176},
        three.stream().mapToDouble(MixturePhase::fraction).toArray(),
        CLAPEYRON_TOLERANCE);
    double[][] x = {
      {0.9995906526599977, 0.00035088514239387127, 5.846219760841157e-5},
      {0.009137394634064861, 0.8993697164173008, 0.09149288894863436},
      {0.03333672845431636, 0.1224659977187177, 0.844197273826966}
    };
    for (int k = 0; k < 3; k++) {
      for (int i = 0; i < 3; i++) {
        assertClose(x[k][i], three.get(k).moleFractions()[i]);
      }
    }
    List<MixturePhase> two = densestFirst(mixture.withComposition(1, 1, 0));
    assertEquals(2, two.size());
    assertClose(0.49529543445276647, two.get(0).fraction());
    assertClose(0.9996139542909095, two.get(0).moleFractions()[0]);
    assertClose(0.00970027330568687, two.get(1).moleFractions()[0]);
  }

  @Test
  void feosContributionsAndCriticalPoint() {
    double density = 1 / (AVOGADRO * 1000e-30);
    assertEquals(
        0.410610492598808 - 0.12402626171926148,
        term("hard_chain", "propane", FEOS_PROPANE, 250, density),
        FEOS_TOLERANCE);
    assertEquals(
        -1.0622531100351962,
        term("dispersion", "propane", FEOS_PROPANE, 250, density),
        FEOS_TOLERANCE);
    Map<String, Double> water =
        Map.of(
            "m", 1.065587,
            "sigma", 3.000683e-10,
            "epsilon", 366.5121,
            "kappa_AB", 0.034867983,
            "epsilon_AB", 2500.6706);
    assertEquals(
        -4.229878997054543,
        term("association", "water", water, 350, 1.23 / (AVOGADRO * 4.1248289328513214e-29)),
        FEOS_TOLERANCE);
    State critical = ENGINE.bind("pc-saft", "propane").with(FEOS_PROPANE).criticalPoint();
    Mixtures.assertClose(375.12441, critical.temperature(), 1e-8, "Tc");
    assertClose(4733.00377, critical.density());
  }

  /** Clapeyron gives the association energy in kelvin, and the formula file in J/mol. */
  @Test
  void clapeyronsCpa() {
    BoundFluid ethanol = ENGINE.bind(CPA, "ethanol");
    assertClose(
        5.913050998953597e-05, 1 / ethanol.state(TEMPERATURE, 298.15, PRESSURE, 1e5).density());
    assertClose(7923.883649594267, ethanol.saturationAtTemperature(298.15).pressure());
    assertClose(539.218257256262, ethanol.criticalPoint().temperature());
    assertClose(
        1.7915123921401366e-05,
        1 / ENGINE.bind(CPA, "water").state(TEMPERATURE, 303.15, PRESSURE, 1e5).density());
    ModelChoice methanol = cpa("a0=0.4022,b=3.12e-5,c1=0.4623,Tc=512.64,eps=24476,beta=0.0154");
    assertClose(
        538.2329369300235,
        ENGINE.bind(methanol, ENGINE.fluid("methanol")).criticalPoint().temperature());

    ModelChoice withBenzene =
        cpa(
            "benzene.a0=1.7876,benzene.b=7.4987e-5,benzene.c1=0.75766,benzene.nA=0,benzene.nB=0,"
                + "benzene.eps=1,benzene.beta=1");
    String mixture = "ethanol:0.5,benzene:0.5";
    assertClose(
        -1.1575210505284332,
        alphar(withBenzene, mixture) - alphar(withBenzene.with("ethanol.nA", 0), mixture));
  }

  private static ModelChoice cpa(String settings) {
    ModelChoice choice = ENGINE.model(CPA);
    for (String setting : settings.split(",", -1)) {
      String[] parts = setting.split("=", -1);
      choice = choice.with(parts[0], Double.parseDouble(parts[1]));
    }
    return choice;
  }

  private static List<MixturePhase> densestFirst(BoundMixture mixture) {
    return Mixtures.at(mixture, 298.15, 1e5).phases().stream()
        .sorted(Comparator.comparingDouble(phase -> -phase.density()))
        .toList();
  }

  private static double alphar(ModelChoice model, String mixture) {
    BoundMixture bound = ENGINE.bindMixture(model, ENGINE.mixture(mixture));
    State state = bound.state(TEMPERATURE, 298.15, DENSITY, 1e4, Branch.HOMOGENEOUS);
    return state.get(Property.RESIDUAL_HELMHOLTZ_ENERGY) / (bound.gasConstant() * 298.15);
  }

  private static double term(
      String name, String fluid, Map<String, Double> values, double temperature, double density) {
    Model alone = SAFT.model().variant("alone").alphar(SAFT.model().term(name)).build();
    return ENGINE
        .bind(ModelChoice.of(alone, SAFT.provider(), SAFT::sets), ENGINE.fluid(fluid))
        .with(values)
        .derivative(Derivative.of(0, 0), temperature, density);
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, CLAPEYRON_TOLERANCE * Math.abs(expected));
  }
}
