package org.isochor.plugin.saft;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.plugin.saft.Contributions.ENGINE;
import static org.isochor.plugin.saft.Contributions.alphar;
import static org.isochor.plugin.saft.Contributions.assertClose;
import static org.isochor.plugin.saft.Contributions.only;
import static org.isochor.plugin.saft.Contributions.set;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.State;
import org.isochor.api.unit.Constants;
import org.junit.jupiter.api.Test;

/** Values from the tests of Clapeyron.jl (commit 3586f3f9) and teqp (commit 8f1afca5). */
class CpaTests {
  private static final ModelChoice CPA = ENGINE.model("cpa");
  private static final ModelChoice ASSOCIATION = only(CPA, "mixture_association");
  private static final String ETHANOL =
      "@Tc=513.92,@a0=0.85164,@b=4.91e-5,@c1=0.7502,@beta_AB=0.008,carnahan_starling=1,@epsilon_AB="
          + 21500 / Constants.GAS_CONSTANT;
  private static final String WATER =
      "@Tc=647.13,@a0=0.12277,@b=1.45e-5,@c1=0.6736,@beta_AB=0.0692,carnahan_starling=1,@epsilon_AB="
          + 16655 / Constants.GAS_CONSTANT;

  @Test
  void clapeyronsPureFluidsWithCarnahanAndStarlingsG() {
    BoundFluid ethanol = pure("ethanol", ETHANOL);
    assertClose(
        5.913050998953597e-05, 1 / ethanol.state(TEMPERATURE, 298.15, PRESSURE, 1e5).density());
    assertClose(7923.883649594267, ethanol.saturationAtTemperature(298.15).pressure());
    assertClose(539.218257256262, ethanol.criticalPoint().temperature());
    assertClose(
        1.7915123921401366e-05,
        1 / pure("water", WATER).state(TEMPERATURE, 303.15, PRESSURE, 1e5).density());
    String methanol =
        "Tc=512.64,a0=0.4022,b=3.12e-5,c1=0.4623,epsilon_AB=2943.786162,beta_AB=0.0154,"
            + "carnahan_starling=1";
    assertClose(538.2329369300235, pure("methanol", methanol).criticalPoint().temperature());
  }

  @Test
  void clapeyronsEthanolInBenzene() {
    ModelChoice model = set(ASSOCIATION, ETHANOL.replace("@", "ethanol.") + ",benzene.b=7.4987e-5");
    assertClose(-1.1575210505284332, alphar(model, "ethanol:1,benzene:1", 298.15, 1e4));
  }

  @Test
  void clapeyronsCarbonDioxideAcceptsWatersBonds() {
    ModelChoice model =
        set(
            ASSOCIATION,
            "water.epsilon_AB=2003.25,carbon-dioxide.acceptors=1,no_combining=1,"
                + "epsilon_AB_ij=1001.6281727958225,beta_AB_ij=0.1836");
    assertClose(-1.957518287413705, alphar(model, "water:1,carbon-dioxide:1", 298.15, 1e4));
  }

  @Test
  void teqpsEthanolAndWater() {
    ModelChoice model =
        set(CPA, ETHANOL.replace("@", "ethanol.") + "," + WATER.replace("@", "water."));
    String mixture = "ethanol:0.3,water:0.7";
    double density = 1 / 3.0680691201961814e-5;
    assertEquals(1, alphar(model, mixture, 303.15, density) / -8.333844120879878, 1e-8);
    assertClose(
        1e5,
        ENGINE
            .bindMixture(model, ENGINE.mixture(mixture))
            .state(TEMPERATURE, 303.15, DENSITY, density, Branch.HOMOGENEOUS)
            .pressure());
  }

  @Test
  void withNoSetItHasTheFluidsCriticalPoint() {
    State critical = ENGINE.bind("cpa", "Tc=412.3K,pc=3.7MPa,omega=0.21,M=60g/mol").criticalPoint();
    assertEquals(1, critical.temperature() / 412.3, 1e-9);
    assertEquals(1, critical.pressure() / 3.7e6, 1e-9);
  }

  @Test
  void aPairHasCarnahanAndStarlingsGIfEitherComponentHas() {
    ModelChoice model = set(ASSOCIATION, "carbon-dioxide.acceptors=1,beta_AB_ij=0.1836");
    String mixture = "water:1,carbon-dioxide:1";
    assertEquals(
        alphar(model.with("carnahan_starling", 1), mixture, 300, 1e4),
        alphar(model.with("water.carnahan_starling", 1), mixture, 300, 1e4),
        1e-13);
  }

  @Test
  void lijReducesThePairsCovolume() {
    ModelChoice model = set(CPA, "kij=0,b=4e-5,lij=0.2");
    assertEquals(
        alphar(set(CPA, "kij=0,b=3.6e-5"), "methane:1,ethane:1", 300, 1e4),
        alphar(model, "methane:1,ethane:1", 300, 1e4),
        1e-13);
  }

  private static BoundFluid pure(String fluid, String settings) {
    return ENGINE.bind(set(CPA, settings.replace("@", "")), ENGINE.fluid(fluid));
  }
}
