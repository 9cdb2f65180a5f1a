package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.ENGINE;
import static org.isochor.acceptance.mixture.Mixtures.assertClose;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.RESIDUAL_HELMHOLTZ_ENERGY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wertheim's term where it is hard to compute. */
class AssociationTests {
  private static final ModelChoice SAFT = ENGINE.model("pc-saft");

  /** The expected values solve the mass-action laws in 80 digits, with rho Delta as the density. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 1e-14, -9.9999999999999e-15, -9.9999999999998e-15, 1.9999999999999e-28",
    "1, 1, 3, -1.1024889346154672, -0.56574145408933512, 0.4088330062912848",
    "1, 1, 1e12, -26.631023115928048, -0.9999990000005, 0.999998500001",
    "1, 2, 1e-14, -1.99999999999997e-14, -1.99999999999994e-14, 5.99999999999956e-28",
    "1, 2, 3, -1.7475975504045685, -0.7847495629784698, 0.63644583547078045",
    "1, 2, 1e12, -28.017315477049439, -0.999999999999, 0.999999999998",
    "2, 2, 1e-14, -3.99999999999992e-14, -3.99999999999984e-14, 1.59999999999984e-27",
    "2, 2, 3, -3.0611158213391054, -1.3333333333333333, 1.0666666666666667",
    "2, 2, 1e12, -54.648339421403612, -1.9999985857869376, 1.9999978786806564",
    "3, 1, 1e-14, -2.99999999999994e-14, -2.99999999999988e-14, 1.199999999999886e-27",
    "3, 1, 3, -2.1575923732546141, -0.86495838734889093, 0.75421181416094966",
    "3, 1, 1e12, -28.540563620813487, -0.9999999999995, 0.999999999999"
  })
  void theClosedFormKeepsItsDigits(
      int donors, int acceptors, double bonding, double a00, double a01, double a02) {
    Expr term = Terms.association(Expr.of(donors), Expr.of(acceptors), Expr.of(1));
    BoundFluid bound =
        ENGINE.bind(ModelChoice.of(Model.builder("bonds").alphar(term).build()), Fluid.REDUCED);
    assertClose(a00, bound.derivative(Derivative.of(0, 0), 1, bonding), 1e-13, "A00");
    assertClose(a01, bound.derivative(Derivative.of(0, 1), 1, bonding), 1e-13, "A01");
    assertClose(a02, bound.derivative(Derivative.of(0, 2), 1, bonding), 1e-13, "A02");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 2", "2, 1", "2, 2", "3, 1", "1, 0", "0, 1"})
  void newtonsMethodFindsTheClosedFormInColdWaterAndDiluteSteam(double donors, double acceptors) {
    ModelChoice model = SAFT.with("donors", donors).with("acceptors", acceptors);
    BoundFluid water = ENGINE.bind(model, ENGINE.fluid("water"));
    BoundMixture mixed = ENGINE.bindMixture(model, ENGINE.mixture("water:1,methanol:1e-17"));
    for (double t : new double[] {100, 180, 273, 650, 3000}) {
      for (double rho : new double[] {1e-12, 1e-3, 10, 2e4, 5.5e4, 7e4}) {
        State state = mixed.state(TEMPERATURE, t, DENSITY, rho, Branch.HOMOGENEOUS);
        double a00 = water.derivative(Derivative.of(0, 0), t, rho);
        double a01 = water.derivative(Derivative.of(0, 1), t, rho);
        double scale = 1 + Math.abs(a00) + Math.abs(a01);
        String where = "T = " + t + ", rho = " + rho;
        double rt = water.gasConstant() * t;
        assertEquals(a00, state.get(RESIDUAL_HELMHOLTZ_ENERGY) / rt, 1e-11 * scale, where);
        assertEquals(1 + a01, state.get(Property.COMPRESSIBILITY_FACTOR), 1e-10 * scale, where);
      }
    }
  }

  @Test
  void tenAssociatingComponentsFlash() {
    Random random = new Random(12);
    List<Fluid> fluids = new ArrayList<>();
    ModelChoice model = SAFT;
    for (int i = 0; i < 10; i++) {
      String name = "fluid" + i;
      fluids.add(ENGINE.fluid("name=" + name + ",Tc=550K,pc=6MPa,omega=0.5,M=50g/mol"));
      model =
          model
              .with(name + ".m", 1 + 2 * random.nextDouble())
              .with(name + ".sigma", 3e-10 + 7e-11 * random.nextDouble())
              .with(name + ".epsilon", 190 + 120 * random.nextDouble())
              .with(name + ".kappa_AB", 0.002 + 0.04 * random.nextDouble())
              .with(name + ".epsilon_AB", 1000 + 2000 * random.nextDouble())
              .with(name + ".donors", i % 3)
              .with(name + ".acceptors", 1 + i % 2);
    }
    BoundMixture bound = ENGINE.bindMixture(model, Mixture.of(fluids));
    int splits = 0;
    for (int trial = 0; trial < 30; trial++) {
      double[] amounts = random.doubles(10).toArray();
      amounts[trial % 10] = 0;
      amounts[(trial + 3) % 10] = 1e-14;
      BoundMixture feed = bound.withComposition(amounts);
      MixtureState state = Mixtures.at(feed, 250 + 10 * trial, 3e5);
      Mixtures.assertEquilibrium(feed, state);
      splits += state.phases().size() > 1 ? 1 : 0;
    }
    assertTrue(splits >= 5, splits + " splits");
  }

  @Test
  void anAbsentComponentHasTheValuesOfATrace() {
    MixturePhase absent = liquid("hexane:1,water:0,ethanol:0");
    MixturePhase trace = liquid("hexane:1,water:1e-14,ethanol:1e-14");
    assertArrayEquals(trace.lnPhi(), absent.lnPhi(), 1e-10);
    assertClose(
        ENGINE.bind("pc-saft", "hexane").state(TEMPERATURE, 300, Property.PRESSURE, 1e5).density(),
        absent.density(),
        1e-12,
        "rho");
  }

  @Test
  void theDerivativeByAnAssociationVolumeOfZeroIsRight() {
    Derivative energy = Derivative.of(0, 0);
    BoundFluid water = ENGINE.bind(SAFT.with("kappa_AB", 0), ENGINE.fluid("water"));
    double step = 1e-11;
    double change =
        water.with(Map.of("kappa_AB", step)).derivative(energy, 400, 5e4)
            - water.derivative(energy, 400, 5e4);
    assertClose(change / step, water.derivative(energy.by("kappa_AB"), 400, 5e4), 1e-5, "slope");
    assertEquals(0, ENGINE.bind("pc-saft", "argon").derivative(energy.by("kappa_AB"), 150, 1e4));
  }

  @Test
  void aFitLeavesAssociationAloneUnlessItIsNamed() {
    assertEquals(
        List.of("m", "sigma", "epsilon"),
        SAFT.model().parameters().stream().filter(Parameter::isFree).map(Parameter::name).toList());
  }

  /** The density is that of release 1.0.0, which had no set for water. */
  @Test
  void aUsersThreeParametersKeepTheirMeaning() {
    Map<String, Double> three = Map.of("m", 2.5, "sigma", 0.22e-9, "epsilon", 330.0);
    ModelChoice own = SAFT.with("m", 2.5).with("sigma", 0.22e-9).with("epsilon", 330);
    Fluid water = ENGINE.fluid("water");
    BoundFluid plain = ENGINE.bind(own, water);
    State liquid = plain.state(TEMPERATURE, 300, Property.PRESSURE, 1e5);
    assertClose(51701.06948641086, liquid.density(), 1e-12, "rho");
    assertTrue(plain.choice().notes().get(0).contains("pc-saft:published"));

    for (BoundFluid associating :
        List.of(
            ENGINE.bind(own.withSet("published"), water),
            ENGINE.bind(own.with("kappa_AB", 0.03), water),
            ENGINE.bind(SAFT.with("m", 1.1), water),
            ENGINE.bind(SAFT, water).with(three))) {
      assertEquals(2500.7, associating.parameters().get("epsilon_AB"));
      assertEquals(1, associating.parameters().get("donors"));
    }
  }

  @Test
  void anAssociationVolumeBringsOneSiteOfEachKind() {
    Map<String, Double> values =
        ENGINE.bind(SAFT.with("kappa_AB", 0.01), ENGINE.fluid("propane")).parameters();
    assertEquals(List.of(1.0, 1.0), List.of(values.get("donors"), values.get("acceptors")));
  }

  @Test
  void theRuleForCrossAssociationIsNamed() {
    assertTrue(ENGINE.bindMixture("pc-saft", "water,ethanol").mixingRule().contains("cross-assoc"));
    assertTrue(ENGINE.bindMixture("peng-robinson", "water,ethanol").mixingRule().contains("kij"));
  }

  @Test
  void idealGasesMixIdeally() {
    BoundMixture gas = ENGINE.bindMixture("ideal-gas", "water:0.25,argon:0.75");
    assertEquals(List.of(), gas.warnings());
    for (double p : new double[] {1, 1e5, 1e9}) {
      MixtureState state = Mixtures.at(gas, 280, p);
      assertClose(p / (gas.gasConstant() * 280), state.density(), 1e-14, "rho");
      assertArrayEquals(new double[2], state.phases().get(0).lnPhi(), 1e-14);
      assertEquals(0, state.phases().get(0).excess(Property.ENTROPY), 1e-11);
      double enthalpy = state.get(Property.ENTHALPY);
      assertClose(
          280,
          gas.state(Property.PRESSURE, p, Property.ENTHALPY, enthalpy).temperature(),
          1e-9,
          "T");
      assertClose(p, gas.state(TEMPERATURE, 280, DENSITY, state.density()).pressure(), 1e-9, "p");
    }
  }

  private static MixturePhase liquid(String mixture) {
    return Mixtures.at(ENGINE.bindMixture("pc-saft", mixture), 300, 1e5).phases().get(0);
  }
}
