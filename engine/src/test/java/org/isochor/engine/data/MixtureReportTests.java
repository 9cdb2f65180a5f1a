package org.isochor.engine.data;

import static org.isochor.engine.data.Reading.assertNoted;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValue;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Equilibrium;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Mixture;
import org.isochor.engine.fluids.Fluids;
import org.junit.jupiter.api.Test;

/** ThermoML reports of argon (1) + neon (2). */
class MixtureReportTests {
  private static final Mixture PAIR =
      Mixture.of(List.of(Fluids.find("neon"), Fluids.find("argon")));
  private static final String T = "Temperature, K;;Liquid;";
  private static final String P = "Pressure, kPa;;Gas;";
  private static final String X = "Mole fraction;1;Liquid;";
  private static final String Y = "Mole fraction;2;Gas;";
  private static final String BUBBLE = "Vapor or sublimation pressure, kPa;;Liquid;";
  private static final String BOTH = "Liquid;Gas";

  /**
   * A set of one value. Each entry is "name;compound;phase;value", and the first is the property.
   */
  private static String set(String phases, String... entries) {
    StringBuilder set = new StringBuilder("<PureOrMixtureData>");
    StringBuilder values = new StringBuilder("<NumValues>");
    for (int number = 1; number <= 2; number++) {
      set.append("<Component><RegNum><nOrgNum>" + number + "</nOrgNum></RegNum></Component>");
    }
    for (String phase : phases.split(";", -1)) {
      set.append("<PhaseID><ePhase>" + phase + "</ePhase></PhaseID>");
    }
    for (int i = 0; i < entries.length; i++) {
      String[] entry = entries[i].split(";", -1);
      String compound = "<RegNum><nOrgNum>" + entry[1] + "</nOrgNum></RegNum>";
      set.append(
          (i == 0
                  ? "<Property><nPropNumber>%d</nPropNumber><Property-MethodID><ePropName>%s</ePropName>%s</Property-MethodID><ePropPhase>%s</ePropPhase></Property>"
                  : "<Variable><nVarNumber>%d</nVarNumber><VariableID><VariableType><e>%s</e></VariableType>%s</VariableID><eVarPhase>%s</eVarPhase></Variable>")
              .formatted(i, entry[0], compound, entry[2]));
      values.append(
          "<%1$sValue><n%2$sNumber>%3$d</n%2$sNumber><n%2$sValue>%4$s</n%2$sValue></%1$sValue>"
              .formatted(i == 0 ? "Property" : "Variable", i == 0 ? "Prop" : "Var", i, entry[3]));
    }
    return set + values.toString() + "</NumValues></PureOrMixtureData>";
  }

  private static DataSet read(Mixture mixture, String... sets) {
    byte[] bytes = Reports.report(sets).getBytes(StandardCharsets.UTF_8);
    return DataFiles.read("report", new ByteArrayInputStream(bytes), mixture, ReadOptions.DEFAULT);
  }

  private static DataPoint only(String... sets) {
    List<DataPoint> points = read(PAIR, sets).points();
    assertEquals(1, points.size(), points.toString());
    return points.get(0);
  }

  private static double argon(DataPoint point, Composition of) {
    return point.moleFractions(of, PAIR)[1];
  }

  @Test
  void theSetsOfATieLineAreJoined() {
    String pressure = set(BOTH, BUBBLE + 900, X + 0.99, T + 100);
    String boiling =
        set(BOTH, "Boiling temperature at pressure P, K;;Liquid;100", X + 0.99, P + 900);
    List<DataPoint> points =
        List.of(
            only(pressure, set(BOTH, Y + 0.6, T + 100, X + 0.99)),
            only(set(BOTH, Y + 0.6, T + 100, P + 900), pressure),
            only(set(BOTH, X + 0.99, T + 100, P + 900), set(BOTH, Y + 0.6, T + 100, P + 900)),
            only(set(BOTH, Y + 0.6, P + 900, X + 0.99), boiling));
    for (DataPoint point : points) {
      assertValue(100, point, Quantity.TEMPERATURE);
      assertValue(9e5, point, Quantity.PRESSURE);
      assertEquals(0.99, argon(point, Composition.LIQUID), 1e-15);
      assertEquals(0.4, argon(point, Composition.VAPOUR), 1e-15);
    }
    assertEquals(
        List.of(false, false, false, true), points.stream().map(DataPoint::isIsobaric).toList());
  }

  @Test
  void repeatedMeasurementsStayApart() {
    DataSet data =
        read(
            PAIR,
            set(BOTH, BUBBLE + 900, X + 0.99, T + 100),
            set(BOTH, BUBBLE + 901, X + 0.99, T + 100),
            set(BOTH, Y + 0.6, X + 0.99, T + 100),
            set(BOTH, Y + 0.7, X + 0.98, T + 100));
    assertNoted("Found 1 vapour-liquid tie line, 1 bubble point.", data);
    assertNoted("Skipped 1 point with no pressure", data);
  }

  @Test
  void readsTwoLiquidsCriticalPointsAndStatesByMass() {
    String two = "Liquid mixture 1;Liquid mixture 2";
    DataPoint split =
        only(
            set(two, "Mole fraction;1;Liquid mixture 2;0.9", T + 50),
            set(two, "Mole fraction;1;Liquid mixture 1;0.2", T + 50));
    assertEquals(0.2, argon(split, Composition.LIQUID), 1e-15);
    assertEquals(0.9, argon(split, Composition.SECOND_LIQUID), 1e-15);
    DataPoint critical =
        only(
            set(BOTH, "Critical temperature, K;;Liquid;130", X + 0.7),
            set(BOTH, "Critical pressure, kPa;;Gas;15000", "Mole fraction;1;Gas;0.7"));
    assertEquals(Optional.of(Equilibrium.CRITICAL), critical.equilibrium());
    assertValue(15e6, critical, Quantity.PRESSURE);
    DataPoint state =
        only(set("Gas", Reports.DENSITY + ";;Gas;2", "Mass fraction;1;Gas;0.25", T + 300, P + 200));
    assertValue(2 / PAIR.byMass(3, 1).molarMass(), state, Quantity.DENSITY);
  }

  @Test
  void saysWhatElseAReportHolds() {
    String pressure = set(BOTH, BUBBLE + 900, X + 0.99, T + 100);
    Mixture other = Mixture.of(List.of(Fluids.find("argon"), Fluids.find("helium")));
    assertRefused("1 set of 'argon + neon'", () -> read(other, pressure));
    assertRefused(
        "Its mixtures, which -f A,B reads, are 'argon + neon'",
        () -> Reading.read(Reports.report(pressure)));
    assertRefused("of a solid", () -> read(PAIR, set("Crystal;Liquid", X + 0.1, T + 40, P + 100)));
  }
}
