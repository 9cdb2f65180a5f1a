package org.isochor.plugin.baseline;

import static org.isochor.api.unit.Constants.AVOGADRO;
import static org.isochor.plugin.baseline.Energies.ENGINE;
import static org.isochor.plugin.baseline.Energies.alphar;
import static org.isochor.plugin.baseline.Energies.state;
import static org.isochor.plugin.baseline.Energies.with;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Values from the tests of FeOs (commit 4b7ad90d) and Clapeyron.jl (commit 3586f3f9), each held to
 * the tolerance that it has there.
 */
class PolarTests {
  private static final ModelChoice SAFT = ENGINE.model("pc-saft");
  private static final ModelChoice POLAR = SAFT.withSet("polar");

  /** One molecule in 1000 cubic angstroms. */
  private static final double ONE_MOLECULE = 1 / (AVOGADRO * 1e-27);

  private static final String ETHER_AND_CO2 = "dimethylether:1,carbon-dioxide:1";

  @ParameterizedTest
  @CsvSource({
    "dipole, dimethylether, 210.29, -0.0140501033595417",
    "quadrupole, carbon-dioxide, 163.333, -0.0438559558854186"
  })
  void feosPureFluids(String term, String fluid, double epsilon, double expected) {
    Model alone = SAFT.model().variant("alone").alphar(SAFT.model().term(term)).build();
    BoundFluid bound = ENGINE.bind(choice(alone).with("epsilon", epsilon), ENGINE.fluid(fluid));
    assertEquals(expected, bound.derivative(Derivative.of(0, 0), 350, ONE_MOLECULE), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "dipole; acetone:1,butanal:2,dimethylether:3; -1.4126308106201688",
        "quadrupole; carbon-dioxide:1,chlorine:2,ethylene:3; -0.2748017468669352"
      })
  void feosMixturesOfSixMolecules(String term, String mixture, double expected) {
    double density = 6 * ONE_MOLECULE;
    double energy =
        alphar(POLAR, mixture, 350, density) - alphar(without(term), mixture, 350, density);
    assertEquals(expected, 6 * energy, 1e-10);
  }

  @ParameterizedTest
  @CsvSource({
    "mixture_dispersion, -1.6283622072860044",
    "dipole, -0.0135361827881345",
    "quadrupole, -0.0420168059082731"
  })
  void feosEtherWithCarbonDioxide(String term, double expected) {
    assertEquals(expected, 2 * ofEtherAndCo2(term, 2 * ONE_MOLECULE), 1e-6);
  }

  @Test
  void clapeyronsDipoles() {
    String mixture = "acetone:1,butane:1,dmso:1";
    String names = "m,sigma,epsilon";
    ModelChoice model = with(SAFT, "acetone", names, 2.78618, 3.24884e-10, 231.11777);
    model = with(model, "butane", names, 2.31121, 3.71557e-10, 224.06583);
    model = with(model, "dmso", names, 3.06947, 3.22537e-10, 306.96339);
    double debye = Math.sqrt(1e-49);
    ModelChoice polar = model.with("acetone.mu", 2.88 * debye).with("dmso.mu", 3.96 * debye);
    double energy =
        alphar(polar, mixture, 298.15, 9990) - alphar(model.with("mu", 0), mixture, 298.15, 9990);
    assertEquals(1, energy / -0.6541688650413224, 1e-6);
  }

  @Test
  void clapeyronsQuadrupoles() {
    String mixture = "carbon-dioxide:1,chlorine:1,carbon-disulfide:1";
    double energy =
        alphar(POLAR, mixture, 298.15, 9990) - alphar(POLAR.with("Q", 0), mixture, 298.15, 9990);
    assertEquals(1, energy / -0.1392358363758833, 1e-6);
  }

  /** No peer tests this term. The value is FeOs's sums, taken term by term in Python. */
  @Test
  void aDipoleWithAQuadrupoleInALiquid() {
    assertEquals(-0.060477119701076, ofEtherAndCo2("dipole_quadrupole", 16000), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "dimethylether:1,carbon-dioxide:0; dimethylether:1,carbon-dioxide:1e-12",
        "dimethylether:0,carbon-dioxide:1; dimethylether:1e-12,carbon-dioxide:1"
      })
  void anAbsentComponentHasItsLimitOfInfiniteDilution(String absent, String trace) {
    assertArrayEquals(
        state(POLAR, trace, 300, 18000).phases().get(0).lnPhi(),
        state(POLAR, absent, 300, 18000).phases().get(0).lnPhi(),
        1e-9);
  }

  @Test
  void aFluidThatHadASetKeepsItAsItsDefault() {
    assertEquals("published", SAFT.setFor(ENGINE.fluid("carbon-dioxide")).orElseThrow().name());
    assertEquals("polar", SAFT.setFor(ENGINE.fluid("acetone")).orElseThrow().name());
  }

  @Test
  void aMomentWithoutItsUnitIsRefused() {
    assertThrows(
        OutOfDomainException.class,
        () -> ENGINE.bind(SAFT.with("mu", 2.88), ENGINE.fluid("acetone")));
  }

  @Test
  void aPairsOwnValuesReplaceTheCombiningRules() {
    String mixture = "methanol:1,water:1";
    double combined = alphar(SAFT, mixture, 350, 30000);
    ModelChoice apart = SAFT.with("no_combining", 1);
    ModelChoice explicit =
        apart
            .with("kappa_AB_ij", Math.sqrt(0.035176 * 0.034868))
            .with("epsilon_AB_ij", (2899.5 + 2500.7) / 2)
            .with("epsilon_ij", 2 * Math.sqrt(188.9 * 366.51))
            .with("kij", 0.5);
    assertEquals(combined, alphar(explicit, mixture, 350, 30000), 1e-12);
    assertEquals(
        alphar(SAFT.with("epsilon_AB_ij", 1e-30), mixture, 350, 30000),
        alphar(apart, mixture, 350, 30000),
        1e-12);
  }

  private static double ofEtherAndCo2(String term, double density) {
    String key = "carbon-dioxide.epsilon";
    return alphar(POLAR.with(key, 163.333), ETHER_AND_CO2, 350, density)
        - alphar(without(term).with(key, 163.333), ETHER_AND_CO2, 350, density);
  }

  private static ModelChoice without(String term) {
    return choice(SAFT.model().variant("without").replace(term, Expr.of(0)).build());
  }

  private static ModelChoice choice(Model variant) {
    return ModelChoice.of(variant, SAFT.provider(), SAFT::sets).withSet("polar");
  }
}
