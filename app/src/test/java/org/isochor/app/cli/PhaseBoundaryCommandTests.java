package org.isochor.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bubble and dew points, envelopes, critical points and binary diagrams, as tables and plots. */
class PhaseBoundaryCommandTests {
  private static final String GAS = " -m peng-robinson -f methane:0.9,propane:0.1 --set kij=0 ";
  private static final String PAIR = " -m peng-robinson -f methane,ethane --set kij=0 ";
  private static final String SPLIT =
      " -m pc-saft -f methanol,cyclohexane --set kij=0.051 p=0.4bar";

  @TempDir Path folder;

  private static List<JsonNode> series(JsonNode chart, String name) {
    List<JsonNode> named = new ArrayList<>();
    chart.get("series").forEach(named::add);
    named.removeIf(each -> !each.get("name").asText().equals(name));
    return named;
  }

  private Path data(String text) throws IOException {
    return Files.writeString(folder.resolve("vle.csv"), text.replace("\\n", "\n"));
  }

  @Test
  void saturationGivesTheBubblePointAndEveryDewPoint() {
    JsonNode rows = Run.json("saturation" + GAS + "T=200,240K");
    assertEquals(List.of("bubble", "dew", "dew", "dew"), rows.findValuesAsText("kind"));
    assertEquals(0.9, rows.at("/0/x/methane").asDouble(), 1e-15);
    assertEquals(0.9, rows.at("/3/y/methane").asDouble(), 1e-15);
    JsonNode bubble = Run.json("state" + GAS + "T=200K quality=0").get(0);
    assertEquals(bubble.get("p"), rows.at("/0/p"));
    assertEquals(
        bubble.at("/phases/0/x/methane").asDouble(), rows.at("/0/y/methane").asDouble(), 1e-15);
    assertEquals(bubble.at("/phases/0/rho"), rows.at("/0/rho_vapour"));
    Run.of("saturation" + GAS + "T=300K").exits(1).says("cricondentherm");
    assertTrue(Run.json("saturation" + GAS).size() > 10);
  }

  @Test
  void twoDewPointsNeedAll() {
    Run.of("state" + GAS + "T=240K quality=1").exits(1).says("2 states", "--all");
    assertEquals(2, Run.json("state" + GAS + "T=240K quality=1 --all").size());
  }

  @Test
  void theEnvelopeHasItsPeaksAndTheCriticalPoint() {
    JsonNode envelope = Run.json("envelope" + GAS);
    assertEquals(
        Set.of("dew", "critical", "bubble"),
        Set.copyOf(envelope.get("points").findValuesAsText("kind")));
    for (JsonNode point : envelope.get("points")) {
      assertTrue(point.get("T").asDouble() <= envelope.at("/cricondentherm/T").asDouble() + 1e-6);
      assertTrue(point.get("p").asDouble() <= envelope.at("/cricondenbar/p").asDouble() + 1e-2);
    }
    JsonNode critical = Run.json("critical" + GAS);
    assertEquals(critical.get("T").asDouble(), envelope.at("/critical/0/T").asDouble(), 1e-6);
    assertEquals(critical.get("T"), Run.json("critical" + GAS + "--all").at("/0/T"));
    Run.of("envelope" + GAS + "--units degC,bar --format csv")
        .prints("T (degC),p (bar)", "\n,cricondenbar,");
    Run.of("envelope -m goin -f methane").exits(2).says("is a pure fluid", "saturation");
  }

  @Test
  void twoComponentsWithNoAmountsHaveACriticalLineBetweenTheirOwnPoints() {
    DoubleSummaryStatistics temperatures =
        Run.json("critical" + PAIR).findValues("T").stream()
            .mapToDouble(JsonNode::asDouble)
            .summaryStatistics();
    assertEquals(
        Run.ENGINE.fluid("methane").criticalTemperature().orElseThrow(),
        temperatures.getMin(),
        1e-6);
    assertEquals(
        Run.ENGINE.fluid("ethane").criticalTemperature().orElseThrow(),
        temperatures.getMax(),
        1e-6);
    assertFalse(series(Run.json("plot critical-lines" + PAIR), "critical line").isEmpty());
    Run.of("critical -m goin -f methane,ethane,propane").exits(2).says("needs the amount");
  }

  @Test
  void theTieLinesOfADiagramAreBubblePoints() {
    JsonNode diagram = Run.json("diagram" + PAIR + "T=250K");
    JsonNode points = diagram.at("/regions/0/points");
    JsonNode tie = points.get(points.size() / 2);
    double x = tie.get("x").asDouble();
    JsonNode bubble =
        Run.json(
                "saturation -m peng-robinson --set kij=0 T=250K -f methane:"
                    + x
                    + ",ethane:"
                    + (1 - x))
            .get(0);
    assertEquals(1, tie.get("p").asDouble() / bubble.get("p").asDouble(), 1e-8);
    assertEquals(bubble.at("/y/methane").asDouble(), tie.get("y").asDouble(), 1e-8);
    assertEquals(1, diagram.get("critical").size());
    Run.of("diagram" + PAIR + "T=450K").exits(0).says("one phase throughout");
    Run.of("diagram" + PAIR).exits(2).says("either T or p");
    Run.of("diagram -m goin -f methane,ethane,propane T=200K").exits(2).says("two components");
  }

  @Test
  void aThreePhaseLineIsTabulatedAndDrawnThroughItsThreeCompositions() {
    JsonNode line = Run.json("diagram" + SPLIT).at("/three_phase/0");
    JsonNode chart = Run.json("plot T-xy" + SPLIT);
    JsonNode drawn = series(chart, "three phases").get(0);
    assertEquals(
        List.of(line.get("x"), line.get("y"), line.get("x2")),
        List.of(drawn.at("/x/0"), drawn.at("/x/1"), drawn.at("/x/2")));
    assertEquals(line.get("T"), drawn.at("/y/0"));
    assertEquals(2, series(chart, "two liquids").size());
  }

  @Test
  void severalModelsShareAChart() {
    JsonNode chart =
        Run.json("plot p-xy -m peng-robinson,pc-saft -f CO2,ethane --set kij=0.12 T=250K");
    assertFalse(series(chart, "peng-robinson").isEmpty() || series(chart, "pc-saft").isEmpty());
    assertEquals(2, series(chart, "azeotrope").get(0).get("x").size());
    Path file = folder.resolve("envelope.svg");
    Run.of("plot envelope -m goin,peng-robinson -f methane:1,argon:1 --out {}", file).exits(0);
    assertTrue(file.toFile().length() > 0);
    Run.of("plot envelope -m goin -f methane --format csv")
        .exits(2)
        .says("a pure fluid", "isotherms");
    Run.of("plot isotherms" + GAS + "--format csv").exits(2).says("a mixture", "p-xy");
    Run.of("plot p-xy" + PAIR + "--format csv").exits(2).says("Give the temperatures");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T_K,p_bar,x_methane,y_methane\\n250,30,0.2,0.5
          T (K);p (MPa);x_ethane (mol%);y_ethane (mol%)\\n250;3,0;80;50
          fluid[0],fluid[1],T / K90,p / kPa,x[0],y[0]\\nC2,C1,250,3000,0.8,0.5\\nC3,C1,250,1,0.1,0.1
          """)
  void dataAreDrawnAtTheFractionOfTheFirstComponent(String text) throws IOException {
    JsonNode chart = Run.json("plot p-xy" + PAIR + "--data {}", data(text));
    assertTrue(chart.get("title").asText().contains("250 K"));
    JsonNode points = series(chart, "data: vle").get(0);
    assertEquals(2, points.get("x").size());
    assertEquals(0.2, points.at("/x/0").asDouble(), 1e-15);
    assertEquals(0.5, points.at("/x/1").asDouble(), 1e-15);
    assertEquals(3, points.at("/y/0").asDouble(), 1e-12);
  }

  @Test
  void whoseFractionAColumnHoldsIsNeverGuessed() throws IOException {
    String plot = "plot p-xy" + PAIR + "--format csv --data {}";
    Run.of(plot, data("T (K),p (bar),x1,y1\n250,30,0.2,0.5"))
        .exits(2)
        .says("'x1', 'y1'", "x_methane");
    Run.of(plot + " --columns T_K,p_bar,x_ethane,y_ethane", folder.resolve("vle.csv"))
        .exits(0)
        .prints("markers,0.8,");
    Run.of(plot, data("T (K),p (bar),x_argon,x_methane\n250,30,0.2,0.8"))
        .exits(2)
        .says("no rows of methane + ethane");
    Run.of(plot, data("T,p,x_methane\n250,30,0.2")).exits(2).says("no unit");
  }

  @Test
  void optionsSayWhatAFileDoesNot() throws IOException {
    Path file = data("p (bar),x1,y1\n30,0.2,0.5");
    Run.of(
            "plot p-xy"
                + PAIR
                + "--format csv --components ethane,methane --given T=-23.15degC --data {}",
            file)
        .exits(0)
        .prints("markers,0.8,");
  }

  @Test
  void aPointWithNoPressureIsCountedAndNotDrawn() throws IOException {
    Run.of("plot envelope" + GAS + "--format json --data {}", data("z_methane,Tc (K)\n0.9,210"))
        .exits(0)
        .says("have no pressure");
  }

  @Test
  void anEnvelopeShowsOnlyDataOfItsOwnComposition() throws IOException {
    Path file = data("T (K),p (bar),x_methane,y_methane\n200,50,0.9,0.99\n200,30,0.5,0.98");
    Run run =
        Run.of("plot envelope" + GAS + "--format json --data {}", file)
            .exits(0)
            .says("Left out 1 of the 2");
    assertEquals("[5.0]", series(run.json(), "data: vle").get(0).get("y").toString());
  }
}
