package org.isochor.engine.data;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.ENTHALPY_OF_VAPORISATION;
import static org.isochor.api.data.Quantity.ISOBARIC_HEAT_CAPACITY;
import static org.isochor.api.data.Quantity.PRESSURE;
import static org.isochor.api.data.Quantity.RESIDUAL_INTERNAL_ENERGY;
import static org.isochor.api.data.Quantity.SATURATED_LIQUID_DENSITY;
import static org.isochor.api.data.Quantity.SATURATED_VAPOUR_DENSITY;
import static org.isochor.api.data.Quantity.TEMPERATURE;
import static org.isochor.api.data.Quantity.VAPOUR_PRESSURE;
import static org.isochor.engine.data.Reading.ARGON;
import static org.isochor.engine.data.Reading.assertNoted;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValue;
import static org.isochor.engine.data.Reading.assertValues;
import static org.isochor.engine.data.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.fluids.Fluids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What headings mean. */
class ColumnTests {
  private static final String WEBBOOK =
      "Temperature (K)\tPressure (MPa)\tDensity (mol/l)\tEnthalpy (kJ/mol)\tCp (J/mol*K)\tSound Spd. (m/s)\t";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          Mass density [g/cm3] | rho | 50065.084610
          rho_exp (lbmol/ft3) | rho | 32036.926748
          V_m / (cm3 mol-1) | rho | 500000
          Volume (l/mol) | rho | 500
          P (atm) | p | 202650
          P (bar abs) | p | 200000
          P [bar(a)] | p | 200000
          pV/RT | Z | 2
          p/(ρRT) | Z | 2
          -B (cm3/mol) | B | -0.000002
          −U_res / (kJ/mol) | u_residual | -2000
          speed_sound (m/s) | w | 2
          compressibility factor (-) | Z | 2
          U_res (kJ/mol) | u_residual | 2000
          residual entropy (J/mol/K) | s_residual | 2
          C_v (cal/(mol K)) | cv | 8.368
          Isobaric heat capacity, kJ/(kg K) | cp | 79.896
          speed of sound (ft/s) | w | 0.6096
          u (m/s) | w | 2
          B2 (L/mol) | B | 0.002
          vapor pressure (mmHg) | p_sat | 266.64477483
          psat_kPa | p_sat | 2000
          saturated liquid density (mol/L) | rho_liquid | 2000
          ρ'' (mol/L) | rho_vapour | 2000
          ΔHvap (kJ/mol) | h_vaporisation | 2000
          Hvap (kJ/mol) | h_vaporisation | 2000
          Enthalpy of vaporization (kJ/kg) | h_vaporisation | 79.896
          """)
  void knowsThePropertiesByTheirUsualNames(String heading, String key, double expected) {
    assertValue(
        expected, read("T (K)\t" + heading + "\n100\t2").points().get(0), Quantity.ofKey(key));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rho (mol/L);u(rho) | 20;0.1 | 100
          rho (mol/L);rho_err (mol/m3) | 20;7 | 7
          rho (mol/L);uncertainty (%) | 20;0.5 | 100
          rho (mol/L);± | 20;0.1 | 100
          rho (mol/L);u_r(rho) | 20;0.005 | 100
          rho (mol/L);U(rho) (k=2) (mol/L) | 20;0.2 | 100
          rho (mol/L);U(rho) (mol/L, 95 %) | 20;0.2 | 100
          σ_rho;rho (mol/L) | 0.1;20 | 100
          v (L/mol);v_std | 0.05;0.0005 | 200
          rho (mol/L) | 20.0 ± 0.1 | 100
          rho (mol/L) | 20.00(12) | 120
          rho (mol/L) | 2.00(1)e1 | 100
          """)
  void readsUncertainties(String headings, String cells, double expected) {
    DataPoint point = read("t (degF);u(t);" + headings + "\n32;0.9;" + cells).points().get(0);
    assertValue(20000, point, DENSITY);
    assertEquals(expected, point.uncertainty(DENSITY).orElseThrow(), 1e-9);
    assertEquals(0.5, point.uncertainty(TEMPERATURE).orElseThrow(), 1e-9);
  }

  @Test
  void bothWebBookSaturationLayoutsGiveTheSamePoints() {
    DataSet stacked =
        read(
            WEBBOOK
                + "Surf. Tension (N/m)\tPhase\n"
                + "100\t0.3\t33\t-4\t46\t750\t0.01\tliquid\n150\t4.7\t17\t-1\tundefined\t170\t0\tliquid\n"
                + "100\t0.3\t0.4\t2\t24\t180\tvapor\n150\t4.7\t10\t0.5\tundefined\t160\tvapor\n");
    DataSet wide =
        read(
            """
            Temperature (K),Pressure (MPa),Density (l, mol/l),Enthalpy (l, kJ/mol),Cp (l, J/mol*K),\
            Sound Spd. (l, m/s),Phase,Density (v, mol/l),Enthalpy (v, kJ/mol),Cp (v, J/mol*K),\
            Sound Spd. (v, m/s),Phase
            100,0.3,33,-4,46,750,liquid,0.4,2,24,180,vapor
            150,4.7,17,-1,undefined,170,liquid,10,0.5,undefined,160,vapor
            """);
    assertEquals(stacked.points().toString(), wide.points().toString());
    assertEquals(6, wide.points().size());
    DataPoint state = wide.points().get(0);
    assertValue(3e5, state, VAPOUR_PRESSURE);
    assertValue(33000, state, SATURATED_LIQUID_DENSITY);
    assertValue(400, state, SATURATED_VAPOUR_DENSITY);
    assertValue(6000, state, ENTHALPY_OF_VAPORISATION);
    DataPoint vapour = stacked.points().get(2);
    assertTrue(vapour.isSaturated());
    assertEquals(Optional.of(Phase.VAPOUR), vapour.phase());
    assertValue(24, vapour, ISOBARIC_HEAT_CAPACITY);
  }

  @Test
  void anIsothermThroughTheDomeStaysOnePhaseData() {
    DataSet data =
        read(
            WEBBOOK
                + "Phase\n100\t0\t0\t2\t21\t186\tvapor\n100\t0.3\t0.4\t2\t24\t180\tvapor\n"
                + "100\t0.3\t33\t-4\t46\t750\tliquid\n100\t5\t34\t-4\t45\t780\tliquid\n");
    assertEquals(
        List.of(Phase.VAPOUR, Phase.LIQUID, Phase.LIQUID),
        data.points().stream().map(point -> point.phase().orElseThrow()).toList());
    assertTrue(
        data.points().stream().allMatch(point -> point.has(PRESSURE) && !point.isSaturated()));
    assertNoted("1 row at zero density", data);
  }

  @Test
  void aLiquidsDensityBesideAPressureIsSaturatedOnlyIfTheFileShowsIt() {
    String rising = ",p (bar),liquid density (mol/L)\n90,1.3,34\n100,3.2,33";
    assertRefused(
        "may be at saturation or at any pressure",
        () -> read("T (K)" + rising.replace("3.2", "9")));
    assertValue(1.3e5, read("Tsat (K)" + rising).points().get(0), VAPOUR_PRESSURE);
    for (String next : List.of("90,50,35", "100,1.3,33")) {
      DataPoint point =
          read("T (K),p (bar),rho_liquid (mol/L)\n90,1.3,34\n" + next).points().get(0);
      assertValue(34000, point, DENSITY);
      assertEquals(Optional.of(Phase.LIQUID), point.phase());
    }
  }

  @Test
  void reducedDataNeedNoUnits() {
    DataPoint point =
        read("rho* T* p U\n0.8 1 1.03 -5.5", Fluid.REDUCED, ReadOptions.DEFAULT).points().get(0);
    assertValue(0.8, point, DENSITY);
    assertValue(-5.5, point, RESIDUAL_INTERNAL_ENERGY);
    DataSet table = read("T,rho,Z,u,h\n1,0.8,1.3,-4,-2.7", Fluid.REDUCED, ReadOptions.DEFAULT);
    assertFalse(table.points().get(0).has(RESIDUAL_INTERNAL_ENERGY));
    assertRefused(
        "the fluid is reduced", () -> read("T (K),Z\n1,1", Fluid.REDUCED, ReadOptions.DEFAULT));
  }

  @Test
  void theBundledTablesCoverTwentyFourFluids() {
    assertEquals(
        24, Fluids.all().stream().filter(fluid -> !DataFiles.bundled(fluid).isEmpty()).count());
    assertEquals(221, DataFiles.bundled(ARGON).get(0).points().size());
  }

  @Test
  void aMinusSignInAHeadingIsNotedAndLeavesTheUncertaintyPositive() {
    DataSet data = read("T*,rho*,-U*,u(U*)\n1,0.8,5.5,0.1", Fluid.REDUCED, ReadOptions.DEFAULT);
    assertValue(-5.5, data.points().get(0), RESIDUAL_INTERNAL_ENERGY);
    assertEquals(0.1, data.points().get(0).uncertainty(RESIDUAL_INTERNAL_ENERGY).orElseThrow());
    assertNoted("'-U*' with the sign reversed", data);
  }

  @Test
  void ratiosAndCompositionsAreLeftOutAndGaugePressuresRefused() {
    DataSet data = read("T (K),p (MPa),rho (mol/L),Cp/Cv,x1\n300,10,4.2,1.97,0.5");
    assertNoted("Left out 'Cp/Cv', 'x1'", data);
    assertNoted("'x1' may be a mixture's", data);
    assertRefused("gauge", () -> read("T (K),p (bar g),rho (mol/L)\n300,10,4.2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Density (from model) [mol/L]",
        "Density [mol/L] (Ref. 3)",
        "Density (this work, mol/L)",
        "rho (mol/L; run 2)",
        "Density, smoothed, mol/L",
        "Density from buoyancy (mol/L)",
        "rho (corrected) / mol/L"
      })
  void aRemarkMayStandBesideTheUnit(String heading) {
    assertValues(read("T (K)\t" + heading + "\n300\t2"), DENSITY, 2000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p (gauge) [bar]",
        "p (g) [bar]",
        "p (bar) [MPa]",
        "rho (x1000) [mol/L]",
        "cp (ideal gas) [J/mol/K]",
        "p (105 Pa)"
      })
  void butNoneThatChangesTheMeaning(String heading) {
    assertRefused(heading, () -> read("T (K)\t" + heading + "\n300\t2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u(rho) (k=1.96) | 0.196 | 100
          U(rho) (k = 2.5, 95 %) / mol/L | 0.25 | 100
          u(rho) [mol/L] (k=1,96) | 0.196 | 100
          u(rho) (2σ) | 0.2 | 100
          U(rho) (95% CI) | 0.2 | 100
          U(rho) (99 %) | 0.25758293 | 100
          u_r(rho) | 0.5% | 100
          u(rho) (k=2) | 1 % | 100
          """)
  void readsCoverageFactorsAndPercentages(String heading, String cell, double expected) {
    DataPoint point = read("T (K)\trho (mol/L)\t" + heading + "\n300\t20\t" + cell).points().get(0);
    assertEquals(expected, point.uncertainty(DENSITY).orElseThrow(), 1e-5);
  }

  @Test
  void aBadUncertaintyIsNamedByItsOwnColumn() {
    assertRefused("'u(rho)': 'small'", () -> read("T (K),rho (mol/L),u(rho)\n300,20,small"));
  }

  @Test
  void aPhaseThatIsANumberIsLeftOut() {
    String heading = "T (K),p (MPa),rho (mol/L),Phase\n";
    DataSet data = read(heading + "300,1,0.4,0\n320,1,0.38,0");
    assertValues(data, DENSITY, 400, 380);
    assertNoted("'Phase' holds numbers", data);
    assertNoted(
        "1 cell with a number for a phase", read(heading + "300,1,0.4,0\n320,1,0.38,vapor"));
  }

  @Test
  void theVolumeOfASimulationBoxIsNoDensity() {
    Function<String, DataSet> reduced = text -> read(text, Fluid.REDUCED, ReadOptions.DEFAULT);
    for (String text :
        List.of(
            "T*,V*,p*\n1.5,512,0.30\n1.5,512,0.50",
            "T,V,p\n1.5,1024,0.3\n1.5,853,0.8",
            "N,T,V,U\n256,1.5,512,-3")) {
      assertRefused("volume of the simulation box", () -> reduced.apply(text));
    }
    DataSet data = reduced.apply("T*,V*,rho*,p*\n1.5,512,0.50,0.33\n1.5,512,0.60,0.78");
    assertValues(data, DENSITY, 0.5, 0.6);
    assertNoted("'V*' is the volume of the simulation box", data);
    assertValues(reduced.apply("T*,V*,p*\n1.5,100,0.0146\n2,100,0.0197"), DENSITY, 0.01, 0.01);
    assertRefused(
        "energy of the whole simulation box", () -> reduced.apply("T,rho,U\n1.5,0.5,-1700"));
  }
}
