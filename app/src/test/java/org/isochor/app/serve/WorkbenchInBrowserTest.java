package org.isochor.app.serve;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.isochor.app.report.Browser.find;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isochor.app.report.Browser;
import org.isochor.app.serve.Visitor.Keystroke;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the pipe to Chromium is laid by sh")
class WorkbenchInBrowserTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String FLUID = "#calculate [name=fluid]";
  private static final String COMPARE = "#ranking .job button";

  @TempDir static Path folder;
  private static Client server;
  private static Browser browser;
  private static Visitor user;

  @BeforeAll
  static void start() throws IOException {
    assumeTrue(Browser.find().isPresent(), "no Chromium on the PATH or in the variable CHROMIUM");
    server = new Client();
    browser = new Browser(Browser.find().orElseThrow(), folder.resolve("profile"));
    user = new Visitor(browser, server.url(), Files.createDirectory(folder.resolve("downloads")));
    user.setUp();
  }

  @AfterAll
  static void stop() throws IOException, InterruptedException {
    if (browser != null) {
      browser.close();
    }
    if (server != null) {
      server.close();
    }
  }

  @AfterEach
  void nothingWentWrongInThePage() throws IOException {
    user.assertUnharmed();
  }

  @Test
  void aStateIsShownMarkedSavedAndRemembered() throws IOException {
    user.arrive("calculate");
    user.assertShows("#state", "supercritical");
    user.fill(FLUID, "water");
    user.fill("[name=value1]", "100degC");
    user.choose("[name=key2]", "quality");
    user.fill("[name=value2]", "0");
    user.reload();
    user.assertShows("#state", "density\t958.349\tkg/m³");
    JsonNode series = user.series("#diagram");
    JsonNode mark = series.get(series.size() - 2).get(0);
    assertEquals(419.166, mark.get(0).asDouble(), 1e-3);
    assertEquals(0.101418, mark.get(1).asDouble(), 1e-6);
    user.assertShows("#calculate-commands", "isochor state T=100degC quality=0 --fluid water");
    user.fill("[name=value1]", "300:400:50");
    user.awaitAnswers();
    assertEquals(4, user.save("#save-states", "states.csv").lines().count());
    assertTrue(user.save("#save-boundary", "saturation.csv").contains("rho_liquid (kg/m3)"));
  }

  @Test
  void aMixtureHasPhasesAndAnEnvelopeAndBadInputIsExplained() throws IOException {
    user.arrive("calculate");
    user.choose("#calculate [name=model]", "peng-robinson");
    user.fill("[name=value1]", "9000");
    user.awaitAnswers();
    user.assertShows("#state .warning", "outside the stated range");
    user.fill("[name=value1]", "270");
    user.fill("[name=value2]", "4");
    user.fill(FLUID, "methane:0.7,propane:0.3");
    user.awaitAnswers();
    user.assertShows("#state", "two-phase\tvapour\tliquid");
    user.assertShows("#diagram .legend", "dew points");
    user.fill(FLUID, MARKUP);
    user.awaitAnswers();
    user.assertShows("#state .error", "<img src");
    assertEquals("outdated", user.stateOf("#state"));
    assertEquals("outdated", user.stateOf("#diagram"));
  }

  @Test
  void everySystemOfUnitsSuitsEveryTable() throws IOException {
    user.arrive("calculate");
    user.choose("#calculate [name=model]", "peng-robinson");
    for (String fluid : List.of("propane", "methane:0.5,ethane:0.5")) {
      user.fill(FLUID, fluid);
      for (String system : List.of("mass", "engineering", "molar", "si", "us")) {
        user.choose("[name=system]", system);
        user.awaitAnswers();
        user.click("#save-boundary");
        user.await(
            "/isochor (saturation|envelope)/.test(" + find("#calculate-commands") + ".innerText)");
        assertEquals(
            "[]",
            browser
                .evaluate("[...document.querySelectorAll('.error')].map(e => e.textContent)")
                .toString(),
            system);
      }
      user.assertShows("#state", "temperature\t116.33\t°F");
    }
  }

  @Test
  void anAnswerThatArrivesLateDoesNotReplaceANewerOne() throws IOException {
    user.arrive("calculate");
    browser.evaluate(
        """
        void (fetch = (real => async (url, options) => {
          const answer = await (await real(url, options)).json();
          if (options.body.includes('T=333K')) await new Promise(go => held.push(go));
          return { json: () => answer };
        })(fetch), window.held = [])""");
    user.fill("[name=value1]", "333");
    user.await("held.length === 2 && " + find("#state[data-state=waiting]"));
    user.fill("[name=value1]", "444");
    user.awaitAnswers();
    browser.evaluate("held.forEach(go => go())");
    user.assertShows("#state", "temperature\t444\tK");
    assertEquals("current", user.stateOf("#state"));
  }

  @Test
  void aBadFormulaIsMarkedInPlaceAndItsResultsAreOutOfDate() throws IOException {
    user.arrive("write");
    user.assertShows("#findings", "No failure");
    String rank = user.text("#standings .lead");
    user.edit("b*rho", "b*rh0");
    user.awaitAnswers();
    assertEquals("rh0", user.text(".mistake"));
    assertEquals("Unknown name 'rh0'. Did you mean: rho?", user.text(".CodeMirror .error"));
    for (String panel : List.of("#coexistence", "#deviations", "#standings", "#findings")) {
      assertEquals("outdated", user.stateOf(panel), panel);
    }
    user.reload();
    assertEquals("rh0", user.text(".mistake"));
    user.edit("b*rh0", "b*rho # " + MARKUP);
    user.awaitAnswers();
    assertEquals(rank, user.text("#standings .lead"));
    assertTrue(browser.evaluate(find(".CodeMirror .error")).isNull());
    assertTrue(user.save("#save-formula", "formula.eos").contains(MARKUP));
  }

  @Test
  void theResultsFollowASliderAndAFit() throws IOException {
    user.arrive("write");
    JsonNode curve = user.series("#coexistence");
    JsonNode deviations = user.series("#deviations");
    double first = score();
    // The example is Peng and Robinson's equation with rounded constants.
    assertTrue(user.text("#standings").matches("(?s).*formula.eos\\W+[\\d.\\s]+peng-robinson\t.*"));
    user.focus("[type=range][aria-label=b]");
    for (int i = 0; i < 10; i++) {
      user.press(Keystroke.ArrowRight);
    }
    user.awaitAnswers();
    double dragged = score();
    assertTrue(dragged < first, dragged + " " + first);
    assertNotEquals(curve, user.series("#coexistence"));
    assertNotEquals(deviations, user.series("#deviations"));
    user.reload();
    assertEquals(dragged, score());
    user.assertShows("#write-commands", "--set b=");

    user.click("#fit .job button");
    user.awaitAnswers();
    assertTrue(score() < dragged);
    user.assertShows("#fit", "cross-validated");
    assertTrue(
        Client.JSON.readTree(user.save("#save-fit", "fit.json")).toString().contains("alphar"));

    user.edit("0.07780", "0.07781");
    user.awaitAnswers();
    assertEquals("outdated", user.stateOf("#fit"));
    assertFalse(user.text("#write-commands").contains("b="), "the edit overrides the slider");
  }

  @Test
  void aBadFileIsRefusedUntilItsColumnIsCorrected() throws IOException {
    user.arrive("compare");
    user.await(find("#report iframe"));
    user.assertShows("#ranking tbody tr", "reference");
    String table = "T (K);p (bar);dens;" + MARKUP + "\n223,15;100;175,21;" + MARKUP + "\n";
    Path file = Files.writeString(folder.resolve(MARKUP + ".csv"), table, UTF_16);
    user.drop(file, "#data-text");
    user.await(find("#reading .error"));
    user.assertShows("#reading .error", "no unit is given for column 'dens'");
    user.assertShows("#reading-title", "<img src");
    user.assertShows("#columns tbody", MARKUP);
    assertEquals("outdated", user.stateOf("#ranking"));

    user.fill("#columns th:nth-child(3) input", "rho (kg/m3)");
    user.fill("#compare [name=model]", "peng-robinson,reference");
    user.reload();
    user.assertShows("#reading-title", "1 point");
    user.assertShows("#compare-commands", "--columns 'T (K),p (bar),rho (kg/m3),-'");
    user.click(COMPARE);
    user.awaitAnswers();
    user.assertShows("#ranking tbody tr", "reference\t0.00");
    assertTrue(user.save("#save-report", "report.html").startsWith("<!DOCTYPE html>"));

    user.fill("#data-text", "T (K),p (MPa),w (m/s)\n300,1,447\n");
    user.await(find("#reset-columns[hidden]"));
    user.awaitAnswers();
    user.assertShows("#columns", "speed of sound");
  }

  @Test
  void textInAChartStaysText() throws IOException {
    user.arrive("compare");
    String table = "T (K),rho_liquid (kg/m3),rho_vapour (kg/m3)\n120,1163,60\n";
    user.drop(Files.writeString(folder.resolve("<img src>.csv"), table), "#data-text");
    user.await(find("#reading-title") + ".textContent.includes('<img')");
    user.click("#write-tab");
    user.await(find("#standings[data-state]"));
    user.choose("#write [name=data]", "file");
    user.awaitAnswers();
    user.assertShows("#coexistence .legend", "<img src>");
    browser.scrollTo("#coexistence");
    browser.hover(
        """
        (plot => {
          const [x, y] = echarts.getInstanceByDom(plot).convertToPixel('grid', [1163 / 39.948, 120]);
          return [plot.getBoundingClientRect().x + x, plot.getBoundingClientRect().y + y];
        })(%s)"""
            .formatted(find("#coexistence .plot")));
    user.await(find("#coexistence .tip"));
    user.assertShows("#coexistence .tip", "<img src>");
  }

  @Test
  void aJobShowsProgressOutlastsAReloadAndIsCancelled() throws IOException {
    user.arrive("compare");
    String rows =
        IntStream.range(0, 1500)
            .mapToObj(i -> (250 + i % 50 * 5) + "," + (1 + i / 50) + ",0.9\n")
            .collect(Collectors.joining("", "T (K),p (MPa),Z\n", ""));
    user.fill("#data-text", rows);
    user.click("[name=refit]");
    user.click(COMPARE);
    user.await(find("#ranking progress[value]"));
    browser.open(server.url());
    user.await(find("#ranking progress[value]"));
    String job =
        Client.JSON
            .readTree(browser.evaluate("sessionStorage['isochor.compare-job']").asText())
            .asText();
    assertEquals("Cancel", user.text(COMPARE));
    user.click(COMPARE);
    user.assertShows("#ranking .job", "Cancelled.");
    user.await("(await (await fetch('api/jobs/" + job + "')).json()).state === 'cancelled'");
    assertEquals("Compare the models", user.text(COMPARE));
  }

  @Test
  void everyViewWorksByKeyboardOnANarrowScreen() throws IOException {
    browser.call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 380, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    try {
      user.arrive("calculate");
      user.focus("#calculate-tab");
      for (String view : List.of("write", "compare", "calculate")) {
        user.press(Keystroke.ArrowRight);
        user.await(find("#" + view + ":not([hidden]) [data-state=current]"));
        user.awaitAnswers();
        assertEquals(view + "-tab", browser.evaluate("document.activeElement.id").asText());
        user.await("document.documentElement.scrollWidth <= innerWidth");
      }
      String unlabelled =
          "[...document.querySelectorAll('input, select, textarea')]"
              + ".filter(field => !field.labels.length && !field.ariaLabel).map(f => f.outerHTML)";
      assertEquals("[]", browser.evaluate(unlabelled).toString());

      user.press(Keystroke.ArrowRight);
      user.focus(".CodeMirror textarea");
      user.press(Keystroke.Tab);
      assertEquals("Fit a", browser.evaluate("document.activeElement.ariaLabel").asText());
      user.focus("#write-commands button");
      user.press(Keystroke.Enter);
      user.await("/Copied|Selected/.test(document.activeElement.textContent)");
    } finally {
      browser.call("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  private static double score() throws IOException {
    return Double.parseDouble(user.text("#standings .own td:nth-child(3)"));
  }
}
