package org.isochor.engine.data;

import static org.isochor.engine.data.Reading.assertNoted;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValue;
import static org.isochor.engine.data.Reading.assertValues;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Equilibrium;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Mixture;
import org.isochor.engine.fluids.Fluids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of methane + ethane. In their texts, a tilde ends a line. */
class MixtureTableTests {
  private static final Mixture PAIR = mixture("ethane,methane");
  private static final double METHANE = Fluids.find("methane").molarMass();
  private static final double ETHANE = Fluids.find("ethane").molarMass();
  private static final ReadOptions PLAIN = ReadOptions.DEFAULT;

  private static Mixture mixture(String text) {
    return Mixture.of(Stream.of(text.split(",")).map(Fluids::find).toList());
  }

  private static DataSet read(String text) {
    return read(text, PAIR, PLAIN);
  }

  private static DataSet read(String text, Mixture mixture, ReadOptions options) {
    byte[] bytes = text.replace('~', '\n').getBytes(StandardCharsets.UTF_8);
    return DataFiles.read("data", new ByteArrayInputStream(bytes), mixture, options);
  }

  private static DataPoint only(DataSet data) {
    assertEquals(1, data.points().size(), data.toString());
    return data.points().get(0);
  }

  private static double methane(DataPoint point, Composition of) {
    return point.moleFractions(of, PAIR)[1];
  }

  private static void assertTieLine(DataPoint point) {
    assertEquals(Optional.of(Equilibrium.VAPOUR_LIQUID), point.equilibrium());
    assertValue(250, point, Quantity.TEMPERATURE);
    assertValue(3e6, point, Quantity.PRESSURE);
    assertEquals(0.2, methane(point, Composition.LIQUID), 1e-12);
    assertEquals(0.5, methane(point, Composition.VAPOUR), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T_K,p_bar,x_methane,y_methane~250,30,0.2,0.5",
        "T (K),p (bar),x(CH4),x(C2H6),y(CH4),y(C2H6)~250,30,0.2,0.8,0.5,0.5",
        "T (K),p (bar),x_methane,x_ethane,y_methane,y_ethane~250,30,20,80,50,50",
        "T;p;x_ethane;y_ethane~K;MPa;mol%;mol%~250;3,0;80;50",
        "T,p,xCH4,yCH4~K,MPa,-,-~250,3,0.2,0.5",
        "T,p,x,y~,,methane,methane~K,MPa,,~250,3,0.2,0.5",
        ",,Liquid phase,,Vapour phase,~T (K),p (bar),methane (mol%),ethane (mol%),methane (mol%),ethane (mol%)~250,30,20,80,50,50",
        "T (K),p (bar),liquid mole fraction of methane,mole fraction of methane in the vapour~250,30,0.2,0.5",
        "T (K),p (bar),Mole % methane in liquid,Mole % methane in vapor~250,30,20,50",
        "Impurities: nitrogen + oxygen~T (K),p (bar),x_C1,y_C1~# y_C1 is doubtful~250,30,0.2,0.5",
        "Methane (1) + ethane (2)~T/K,p/MPa,x₁,y₁~250,3,0.2,0.5",
        "Table 2. VLE of ethane (1) + methane (2) at 250 K~p/MPa,x2,y2~3,0.2,0.5",
        "# ethane(1)-methane(2), T/K = 250~p/MPa x1 y1~3 0.8 0.5",
        "Component 1: methane~Component 2: ethane~Temperature (K),250~p/MPa,x1,y1~3,0.2,0.5",
        "T (K),p (bar),x1 (methane),y1~250,30,0.2,0.5",
        "x_methane,y_methane~T = 250 K, p = 3 MPa~0.2,0.5",
        "p = 30 bar~t (°C),x_methane,y_methane~-23.15,0.2,0.5",
        "T (K),p (bar),x_methane exp,y_methane (exp),y_methane_calc,K_methane~250,30,0.2,0.5,0.51,2.5",
        "component1,component2,T (K),p (bar),x1,y1~C3,C1,250,3,0.1,0.2~C2,C1,250,30,0.8,0.5",
        "system,T (K),p (bar),x_methane,y_methane~C1-C3,250,3,0.1,0.2~,260,3,0.1,0.2~C1-C2,250,30,0.2,0.5",
        "solvent,T (K),p (bar),x_methane,y_methane~ethane,250,30,0.2,0.5~Galden,250,3,0.1,0.2",
        "Methane with alkanes~Propane~T (K),p (bar),x_methane,y_methane~250,3,0.1,0.2~Ethane~250,30,0.2,0.5",
        "methane (1) + propane (2)~T (K),p (bar),x1,y1~250,3,0.1,0.2~# methane~251,3,0.1,0.2~ethane (1) + methane (2)~250,30,0.8,0.5",
        "methane + Galden~T (K),p (bar),x_methane,y_methane~250,3,0.1,0.2~methane + ethane~T (K),p (MPa),y_methane,x_methane~250,3,0.5,0.2~Mean,3,0.5,0.2",
        "VLE of methane (1) + ethane (2)~T (K),p (bar),x1',x1''~250,30,0.2,0.5"
      })
  void aTieLineIsReadAsPeopleWriteIt(String text) {
    assertTieLine(only(read(text)));
  }

  @Test
  void optionsSupplyWhatAFileDoesNotSay() {
    ReadOptions options =
        PLAIN.withComponents(List.of("CH4", "ethane")).withGiven(Quantity.TEMPERATURE, 250);
    for (String amounts : List.of("x;y", "x1;y1", "x[0];y[0]")) {
      DataSet data = read("p (MPa);" + amounts + "~3,0;0,2;0,5", PAIR, options);
      assertTieLine(only(data));
      assertNoted("T from --given", data);
    }
    assertTieLine(only(read("250 30 0.2 0.5", PAIR, Reading.columns("T (K),p (bar),x_C1,y_C1"))));
    assertNoted("--given is not used", read("T (K),p (bar),x,y~260,30,0.2,0.5", PAIR, options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          T (K),p (bar),x1,y1~250,30,0.2,0.5                                       | --components ethane,methane
          methane + ethane~T (K),p (bar),x1,y1~250,30,0.2,0.5                      | no known component
          methane (1) + ethane (2)~T (K),p (bar),x,y~250,30,0.2,0.5                | no known component
          T (K),p (bar),x_methane,y~250,30,0.2,0.5                                 | 'y' may hold
          T (K),p (bar),x_methane,100 y_methane~250,30,0.2,50                      | may hold a composition
          C1 (1) + C2 (2)~T (K),p (bar),x1~250,30,0.2~C2 + C1~T (K),p (MPa),x1~250,3,0.2 | no known component
          T (K),p (bar),x_methane,y_methane~250,30,20,50                           | If they are in percent
          Compositions in mol %~T (K),p (bar),x_methane~250,30,0.2                 | speaks of percentages
          T (K),p (bar),x_methane~250,30,0.2~# x is a mass fraction                | --basis mass or
          T (K),p (bar),methane (%),rho (kg/m3)~250,30,20,30                       | by mole or by mass
          T (K),p (bar),x_methane (wt%),y_methane~250,30,20,0.5                    | by mole or by mass
          T (K),p (bar),w_methane,y_methane~250,30,0.2,0.5                         | whose composition
          T (K),p (bar),x_methane,x_ethane~250,30,0.2,0.7                          | add up to 0.9
          T (K),p (bar),x_methane',x_methane''~250,30,0.2,0.5                      | a vapour or a second liquid
          T (K),x_methane,y_methane~250,0.2,0.5                                    | --given p=
          At 250 K and 280 K~p (bar),x_methane~30,0.2                              | --given T=
          Calibrated at 293 K~p (bar),x_methane~30,0.2                             | --given T=
          T = 250 K~p (bar),x_methane~30,0.2~now 10 degrees warmer~35,0.2          | no caption such as
          T (K),p (bar),rho (kg/m3)~250,30,30                                      | gives no composition
          T (K),p (bar),x_methane,HE (J/mol)~250,30,0.2,12                         | 'HE (J/mol)' was measured
          T (K),p (bar),x_methane,n~250,30,0.2,1.1~250,30,0.3,1.2~250,30,0.4,1.3   | share one T and p
          Bubble and dew points~T (K),p (bar),x_methane~250,30,0.2                 | of several kinds
          Solid-liquid equilibrium~T (K),p (bar),x_methane~80,1,0.2                | of another kind
          T (K),p (bar),x_methane,VE~250,30,0.2,-0.5                               | 'VE' was measured
          ,,10^3~T (K),p (bar),x_methane~250,30,0.2                                | speaks of percentages
          T (K),p (bar),x_methane,unit~250,30,0.2,wt%                              | amounts by mass
          T (K),p (bar),x_C1,y_C1~250,30,0.2,0.5~# y_C1 x_C1~250,31,0.5,0.2        | line 3: it seems to name other
          T (K),p (bar),x_C1~250,30,0.2~# now x is ethane's~250,31,0.8             | line 3: it seems to name other
          T (K),p (bar),x_methane,type~250,30,0.2,BP~250,30,0.2,SLV                | no kind of point
          T (K),p (bar),x_methane,liquid density (kg/m3)~250,30,0.2,400            | at saturation or at any
          T (K),p (bar),x_methane,x_propane~250,30,0.2,0.8                         | only of 'methane + propane'
          """)
  void whatIsUnclearIsRefused(String text, String cause) {
    assertRefused(cause, () -> read(text));
  }

  @Test
  void aDensityAndItsUncertaintyTakeTheMolarMassOfTheirRow() {
    DataSet data =
        read(
            "T (K),p (MPa),w_methane,u(w),rho (kg/m3),u(rho)~300,1,0.5,0.001,9,0.09~300,1,0,0.001,13,0.13");
    double moles = 0.5 / METHANE + 0.5 / ETHANE;
    assertValues(data, Quantity.DENSITY, 9 * moles, 13 / ETHANE);
    DataPoint point = data.points().get(0);
    assertEquals(Optional.empty(), point.equilibrium());
    assertEquals(0.5 / METHANE / moles, methane(point, Composition.OVERALL), 1e-15);
    assertEquals(0.09 * moles, point.uncertainty(Quantity.DENSITY).orElseThrow(), 1e-12);
    double slope =
        (PAIR.byMass(0.499, 0.501).moleFractions()[1]
                - PAIR.byMass(0.501, 0.499).moleFractions()[1])
            / 2;
    assertEquals(slope, point.uncertainty(Composition.OVERALL).orElseThrow(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Temperature K,Pressure MPa,Mole Fraction Methane,Density Mol L~300,1,0.9,0.4~300,1,0.5,0.5",
        "T (K),p (MPa),x_methane,rho (mol/L)~300,1,0.9,0.4~300,1,0.5,0.5",
        "C1 (1) + C2 (2)~T (K),p (MPa),rho (mol/L)~x1 = 0.9~300,1,0.4~x1 = 0.5~300,1,0.5",
        "x_methane = 0.9, T = 300 K~p (MPa) rho (mol/L)~1 0.4~x_methane = 0.5~1 0.5",
        "90 mol% methane + 10 mol% ethane~T (K),p (MPa),rho (mol/L)~300,1,0.4~50 mol% ethane + 50 mol% methane~300,1,0.5"
      })
  void statesHaveTheirCompositionInAColumnOrACaption(String text) {
    DataSet data = read(text, PAIR.byMole(3, 1), PLAIN);
    assertValues(data, Quantity.DENSITY, 400, 500);
    assertEquals(0.9, methane(data.points().get(0), Composition.OVERALL), 1e-12);
    assertEquals(0.5, methane(data.points().get(1), Composition.OVERALL), 1e-12);
  }

  @Test
  void aTableWithNoCompositionHasThatOfTheMixture() {
    DataSet data = read("T (K),p (MPa),w (m/s)~300,1,400", PAIR.byMole(3, 1), PLAIN);
    assertEquals(0.25, methane(only(data), Composition.OVERALL));
    assertNoted("gives no composition", data);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T (K),p (bar),x_methane,y_methane~250,30,0.2,~250,15,-,0.2",
        "T (K),z_methane,p_bubble (bar),Dew-point pressure (bar)~250,0.2,30,15",
        "T (K),p (bar),x_methane,type~250,30,0.2,BP~250,15,0.2,DP",
        "T (K),p (bar),x_methane,remark~250,30,0.2,bubble point~250,15,0.2,dew point",
        "T (K),p (bar),x_methane,phase~250,30,0.2,liquid~250,15,0.2,vapour",
        "Bubble points~T (K),p (bar),z_methane~250,30,0.2~Dew points~250,15,0.2"
      })
  void bubbleAndDewPointsAreToldApart(String text) {
    DataSet data = read(text);
    assertValues(data, Quantity.PRESSURE, 30e5, 15e5);
    assertEquals(0.2, methane(data.points().get(0), Composition.LIQUID), 1e-15);
    assertEquals(0.2, methane(data.points().get(1), Composition.VAPOUR), 1e-15);
    assertNoted("Found 1 bubble point, 1 dew point.", data);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T (K),x_methane,x2_methane~100,0.2,0.9",
        "T (K),x_methane (I),x_methane (II)~100,0.2,0.9",
        "C1 (1) + C2 (2)~T (K),x1^α,x1^β~100,0.2,0.9",
        "LLE of C1 (1) + C2 (2)~T (K),x1′,x1″~100,0.2,0.9",
        "C1 (1) + C2 (2)~,Lower phase,,Upper phase,~T (K),x1,x2,x1,x2~100,0.2,0.8,0.9,0.1"
      })
  void twoLiquidsNeedNoPressure(String text) {
    DataPoint point = only(read(text));
    assertEquals(Optional.of(Equilibrium.LIQUID_LIQUID), point.equilibrium());
    assertEquals(0.2, methane(point, Composition.LIQUID), 1e-15);
    assertEquals(0.9, methane(point, Composition.SECOND_LIQUID), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "z_methane,Tc_K,Pc_MPa~0.5,263,6.8",
        "x_methane;critical temperature (K);critical pressure (bar)~0,5;263;68",
        "Critical points~T (K),p (MPa),x_methane~263,6.8,0.5"
      })
  void aCriticalLocusIsKnownByItsHeadingsOrItsCaption(String text) {
    DataPoint point = only(read(text));
    assertEquals(Optional.of(Equilibrium.CRITICAL), point.equilibrium());
    assertValue(263, point, Quantity.TEMPERATURE);
    assertValue(6.8e6, point, Quantity.PRESSURE);
    assertEquals(0.5, methane(point, Composition.OVERALL));
  }

  @Test
  void theDensitiesOfATieLineTakeTheirOwnPhasesMolarMass() {
    DataPoint point =
        only(
            read(
                "T (K),p (bar),x_C1,y_C1,U(y) k=2,rho_l (kg/m3),rho_v (kg/m3)~250,30,0.200(3),0.5,0.01,400,40"));
    assertTieLine(point);
    assertValue(400 / (0.2 * METHANE + 0.8 * ETHANE), point, Quantity.SATURATED_LIQUID_DENSITY);
    assertValue(80 / (METHANE + ETHANE), point, Quantity.SATURATED_VAPOUR_DENSITY);
    assertEquals(0.003, point.uncertainty(Composition.LIQUID).orElseThrow(), 1e-15);
    assertEquals(0.005, point.uncertainty(Composition.VAPOUR).orElseThrow(), 1e-15);
  }

  @Test
  void isobarsAreToldFromIsothermsAtRoundPressures() {
    StringBuilder grid = new StringBuilder("T (K),p (bar),x_methane~");
    for (int i = 0; i < 9; i++) {
      grid.append(200 + i / 3 * 10).append(',').append(20 + i % 3 * 10).append(",0.2~");
    }
    List<DataPoint> points = read(grid + "130,1.013,0.5~140,1.012,0.3~150,1.014,0.1").points();
    assertEquals(points.subList(9, 12), points.stream().filter(DataPoint::isIsobaric).toList());
    assertTrue(only(read("p (bar),T_bubble (K),x_methane~1,130,0.5")).isIsobaric());
  }

  @Test
  void aTernaryTakesItsBinariesToo() {
    Mixture three = mixture("methane,ethane,propane");
    String text =
        "comp1,comp2,comp3,T (K),p (bar),x1,x2~C1,C2,C3,250,30,0.2,0.3~C3,C1,,250,30,0.9,~C1,N2,,100,3,0.9,";
    DataSet data = read(text, three, PLAIN);
    assertEquals(2, data.points().size());
    assertArrayEquals(
        new double[] {0.2, 0.3, 0.5},
        data.points().get(0).moleFractions(Composition.LIQUID, three),
        1e-15);
    assertArrayEquals(
        new double[] {0.1, 0, 0.9},
        data.points().get(1).moleFractions(Composition.LIQUID, three),
        1e-15);
    assertNoted("Skipped 1 row of 'methane + nitrogen'", data);
  }
}
