package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.assertClose;
import static org.isochor.acceptance.mixture.Mixtures.bind;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixtureCriticalPoint;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Spinodals;
import org.junit.jupiter.api.Test;

/**
 * PC-SAFT against the values, and to the tolerances, in the tests of Clapeyron.jl (commit 3586f3f9,
 * test/methods/eos_pcsaft.jl) and FeOs (4b7ad90d, crates/feos/tests/pcsaft/critical_point.rs).
 */
class PeerBoundaryTests {
  private static final double CLAPEYRON = 1e-6;

  private final BoundMixture mixture = bind("pc-saft", "methanol:0.5,cyclohexane:0.5", "kij=0.051");

  @Test
  void bubbleAndDewPoints() {
    assertPeer(435.80890506865, mixture.state(PRESSURE, 2e6, QUALITY, 0).temperature());
    assertPeer(453.0056727580934, mixture.state(PRESSURE, 2e6, QUALITY, 1).temperature());
    assertPeer(1655548.6543884084, mixture.state(TEMPERATURE, 443.15, QUALITY, 1).pressure());
  }

  /** Clapeyron.jl's bubble pressure here, 54532.25 Pa, is that of one liquid which would split. */
  @Test
  void theBubblePointOfTwoLiquidsIsTheThreePhasePressure() {
    MixtureState bubble = mixture.state(TEMPERATURE, 313.15, QUALITY, 0);
    assertEquals(3, bubble.phases().size());
    assertPeer(54504.079665621306, bubble.pressure());
    double line = mixture.diagramAtTemperature(313.15).threePhaseLines().get(0).pressure();
    assertClose(bubble.pressure(), line, 1e-8, "the diagram's three-phase line");
  }

  @Test
  void theMetastableBubblePressureOfOneLiquid() {
    double pressure = 5e4;
    double[] y = {0.5, 0.5};
    for (int i = 0; i < 30; i++) {
      double[] liquid = lnPhi(mixture, pressure, Branch.LIQUID);
      double[] vapour = lnPhi(mixture.withComposition(y), pressure, Branch.VAPOUR);
      Arrays.setAll(y, k -> 0.5 * Math.exp(liquid[k] - vapour[k]));
      pressure *= y[0] + y[1];
    }
    assertPeer(54532.249600937736, pressure);
  }

  private static double[] lnPhi(BoundMixture phase, double pressure, Branch branch) {
    return phase.state(TEMPERATURE, 313.15, PRESSURE, pressure, branch).phases().get(0).lnPhi();
  }

  @Test
  void liquidSplits() {
    assertPeer(737971.7522006684, zero(p -> leanLiquid(313.15, p) - 0.27, 1e5, 2e6));
    assertPeer(312.9523684945214, zero(t -> leanLiquid(t, 1e5) - 0.27, 305, 315));
  }

  private static double zero(DoubleUnaryOperator f, double low, double high) {
    double middle = (low + high) / 2;
    if (high - low < 1e-9 * high) {
      return middle;
    }
    return f.applyAsDouble(low) * f.applyAsDouble(middle) > 0
        ? zero(f, middle, high)
        : zero(f, low, middle);
  }

  private double leanLiquid(double temperature, double pressure) {
    return Mixtures.at(mixture, temperature, pressure).phases().get(0).moleFractions()[0];
  }

  @Test
  void azeotropes() {
    assertPeer(
        2443546.2800998255, mixture.diagramAtTemperature(443.15).azeotropes().get(0).pressure());
    assertPeer(328.2431049077264, mixture.diagramAtPressure(1e5).azeotropes().get(0).temperature());
  }

  @Test
  void criticalPointAndUpperCriticalEndPoint() {
    assertPeer(518.0004062881115, mixture.criticalPoint().temperature());
    MixtureCriticalPoint end =
        mixture.criticalLines().get(1).stream()
            .filter(MixtureCriticalPoint::stable)
            .min(Comparator.comparingDouble(MixtureCriticalPoint::pressure))
            .orElseThrow();
    assertPeer(319.36877456397684, end.temperature());
  }

  @Test
  void spinodals() {
    Spinodals ends = bind("pc-saft", "methane:0.2,ethane:0.8", "kij=0").spinodals(223);
    assertPeer(7.218532167482202e-05, 1 / ends.liquid().density());
    assertPeer(0.0004261109817247137, 1 / ends.vapour().density());
  }

  @Test
  void theCriticalPointOfFeOs() {
    MixtureState critical =
        bind(
                "pc-saft",
                "propane:0.5,butane:0.5",
                "kij=0,propane.m=2.001829,propane.sigma=3.618353e-10,propane.epsilon=208.1101,"
                    + "butane.m=2.331586,butane.sigma=3.708601e-10,butane.epsilon=222.8774")
            .criticalPoint();
    assertClose(407.93481, critical.temperature(), 1e-8, "T");
    assertClose(4265.50745, critical.density(), 1e-6, "density");
  }

  private static void assertPeer(double expected, double actual) {
    assertClose(expected, actual, CLAPEYRON, "Clapeyron.jl");
  }
}
