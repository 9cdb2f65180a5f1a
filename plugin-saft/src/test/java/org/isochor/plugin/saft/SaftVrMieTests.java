package org.isochor.plugin.saft;

import static org.isochor.plugin.saft.Contributions.ENGINE;
import static org.isochor.plugin.saft.Contributions.alphar;
import static org.isochor.plugin.saft.Contributions.assertClose;
import static org.isochor.plugin.saft.Contributions.only;
import static org.isochor.plugin.saft.Contributions.set;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.ResourceTable;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values from the tests of teqp (commit 8f1afca5), Clapeyron.jl (3586f3f9) and FeOs (4b7ad90d). */
class SaftVrMieTests {
  private static final ModelChoice MIE = ENGINE.model("saft-vr-mie");

  /** What teqp's tests allow: 100 times the precision of a float. */
  private static final double TEQP_TOLERANCE = 100 * Math.ulp(1f);

  /** Dufal's methanol, and the pair's values, as Clapeyron has them. */
  private static final String METHANOL_AND_WATER =
      "methanol.m=1.67034,methanol.sigma=3.2462e-10,methanol.epsilon=307.69,"
          + "methanol.lambda_r=19.235,methanol.rc_AB=0,methanol.K_AB=1.0657e-28,"
          + "methanol.epsilon_AB=2062.1,methanol.donors=1,methanol.acceptors=2,"
          + "epsilon_ij=278.45,no_combining=1,epsilon_AB_ij=1993.5,K_AB_ij=1.0411e-28";

  @ParameterizedTest
  @CsvSource({
    "a1, 1, -694.2608061145818",
    "a2, 2, -6741.101051705587",
    "a3, 3, -81372.77460911816",
    "chain, 0, -0.0950261207746853"
  })
  void teqpsEthane(String term, int order, double expected) {
    assertEquals(1, ofEthane(term) * Math.pow(300, order) / expected, TEQP_TOLERANCE);
  }

  @Test
  void teqpsMonomerAndDiameter() {
    double monomer = ofEthane("hard_sphere") + ofEthane("dispersion");
    assertEquals(1, monomer / -1.322739797471788, TEQP_TOLERANCE);
    assertEquals(1, ofEthane("d") / 3.597838581533227e-10, TEQP_TOLERANCE);
  }

  @Test
  void clapeyronsMethanolAndWater() {
    assertClose(
        -0.9729139704318698,
        ofMethanolAndWater("mixture_hard_sphere") + ofMethanolAndWater("mixture_dispersion"));
    assertClose(-0.028347378889242814, ofMethanolAndWater("mixture_chain"));
    assertClose(-4.18080707238976, ofMethanolAndWater("mixture_association"));
  }

  @ParameterizedTest
  @CsvSource({"6.5, 6", "7.6134, 6", "12, 6", "27.557, 5.1646", "100, 6", "12, 4.1"})
  void theDiameterIsTheAdaptiveIntegral(double lambdaR, double lambdaA) {
    MiePotential mie = new MiePotential(Expr.of(1), Expr.of(1), Expr.of(lambdaR), Expr.of(lambdaA));
    Expr x = Expr.variable("x");
    Expr energy = mie.c().times(x.pow(-lambdaR).minus(x.pow(-lambdaA))).over(Expr.T);
    Expr core = Expr.of(Math.pow(1e6, -1 / lambdaR));
    Expr exact = Expr.of(1).minus(Expr.integral(Expr.exp(energy.negate()), x, core, Expr.of(1)));
    Model error = Model.builder("error").alphar(mie.diameter().minus(exact)).build();
    BoundFluid bound = ENGINE.bind(ModelChoice.of(error), ENGINE.fluid("reduced"));
    for (double t = 0.1; t < 1000; t *= 1.3) {
      assertEquals(0, bound.derivative(Derivative.of(0, 0), t, 1), 1e-9, "T* = " + t);
    }
  }

  @Test
  void lafittesCriticalPoints() throws IOException {
    Path file = Path.of("../../shared/samples/lafitte_critical_data.csv");
    assumeTrue(Files.exists(file), "the table is from FeOs's tests, and is not shipped");
    List<ResourceTable.Row> rows = ResourceTable.read(Files.newInputStream(file));
    assertEquals(26, rows.size());
    for (ResourceTable.Row row : rows) {
      String name = row.text("substance").replaceAll(".*\\[|]", "");
      BoundFluid fluid = ENGINE.bind(MIE.withSet("published"), ENGINE.fluid(name));
      State critical = fluid.criticalPoint();
      double density = critical.density() * fluid.fluid().molarMass();
      assertEquals(1, critical.temperature() / row.number("tc"), 2e-3, name);
      assertEquals(1, critical.pressure() / 1e6 / row.number("pc"), 5e-3, name);
      assertEquals(1, density / row.number("rhoc"), 1e-2, name);
    }
  }

  /** No paper has this rule. It must at least join two components that are the same in all else. */
  @Test
  void theTwoFormsOfAssociationBondWithEachOther() {
    ModelChoice association = only(MIE, "mixture_association");
    String same =
        "m=1.5,sigma=3.3e-10,epsilon=250,lambda_r=12,epsilon_AB=2500,donors=1,acceptors=1,"
            + "methanol.rc_AB=0.4,water.K_AB=1e-28";
    ModelChoice model = set(association, same);
    double methanol = alphar(model, "methanol:1,water:0", 300, 2e4);
    double water = alphar(model, "methanol:0,water:1", 300, 2e4);
    assertEquals((methanol + water) / 2, alphar(model, "methanol:1,water:1", 300, 2e4), 0.01);
    // Apart, each has half as many partners, which costs nearly ln 2 where most sites are bonded.
    double apart = alphar(model.with("no_combining", 1), "methanol:1,water:1", 300, 2e4);
    double cost = apart - (methanol + water) / 2;
    assertTrue(cost > 0.5 && cost < Math.log(2), "cost " + cost);
  }

  @Test
  void gammaAndAPairsOwnExponentAgree() {
    ModelChoice model = MIE.with("kij", 0);
    double lambda = 3 + 0.9 * Math.sqrt((12.65 - 3) * (18.885 - 3));
    assertEquals(
        alphar(model.with("gamma_ij", 0.1), "methane:1,decane:1", 400, 7000),
        alphar(model.with("lambda_r_ij", lambda), "methane:1,decane:1", 400, 7000),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource({"saft-vr-mie, ethane", "saft-vr-mie, methanol", "saft-vr-mie, water", "cpa, water"})
  void theModelPassesTheKit(String model, String fluid) {
    ENGINE.check(ENGINE.model(model), ENGINE.fluid(fluid)).assertPassed();
  }

  private static double ofMethanolAndWater(String term) {
    return alphar(set(only(MIE, term), METHANOL_AND_WATER), "methanol:1,water:1", 298.15, 1e4);
  }

  private static double ofEthane(String term) {
    Model alone = MIE.model().variant("alone").alphar(MIE.model().term(term)).build();
    return ENGINE
        .bind(ModelChoice.of(alone, MIE.provider(), MIE::sets), ENGINE.fluid("ethane"))
        .derivative(Derivative.of(0, 0), 300, 12000);
  }
}
