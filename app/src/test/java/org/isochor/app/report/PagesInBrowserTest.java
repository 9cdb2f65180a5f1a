package org.isochor.app.report;

import static org.isochor.app.report.Browser.find;
import static org.isochor.app.report.Samples.HOSTILE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.isochor.app.chart.Look;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the pipe to Chromium is laid by sh")
class PagesInBrowserTest {
  private static final String DEVIATIONS = "#deviation-plot .plot";
  private static final String FIGURE = "[data-figure] .plot";

  @TempDir static Path folder;
  private static Browser browser;
  private static Path comparison;

  @BeforeAll
  static void start() throws IOException {
    assumeTrue(Browser.find().isPresent(), "no Chromium on the PATH or in the variable CHROMIUM");
    browser = new Browser(Browser.find().orElseThrow(), folder.resolve("profile"));
    comparison = Samples.comparison(folder);
  }

  @AfterAll
  static void stop() throws IOException, InterruptedException {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void everyChartIsDrawnAndHostileTextStaysText() throws IOException {
    for (Path page : List.of(comparison, Samples.analysis(folder), Samples.reproductions(folder))) {
      browser.open(page);
      browser.evaluate("dispatchEvent(new Event('beforeprint'))");
      int plots = count(".plot");
      assertTrue(plots > 0, page.toString());
      assertEquals(plots, count(".plot canvas"), page.toString());
      assertTrue(browser.evaluate(find("main") + ".textContent").asText().contains(HOSTILE));
      assertHarmless();
    }
  }

  @Test
  void aModelIsSwitchedOffAndOnByItsLegendEntry() throws IOException {
    browser.open(comparison);
    browser.scrollTo(DEVIATIONS);
    String picture = find(DEVIATIONS + " canvas") + ".toDataURL()";
    String both = browser.evaluate(picture).asText();
    assertEquals(2 * 221, pointsIn(DEVIATIONS));
    browser.click("#deviation-plot .legend button");
    assertEquals(221, pointsIn(DEVIATIONS));
    assertNotEquals(both, browser.evaluate(picture).asText());
    browser.click("#deviation-plot .legend button");
    assertEquals(2 * 221, pointsIn(DEVIATIONS));
    assertHarmless();
  }

  @Test
  void aDeviationsTooltipNamesItsModelAndSourceAsText() throws IOException {
    browser.open(comparison);
    String tip = tooltip(DEVIATIONS, "series[0].data.reduce((a, b) => (b[1] > a[1] ? b : a))");
    assertTrue(tip.startsWith(HOSTILE), tip);
    assertTrue(tip.contains("source" + HOSTILE), tip);
    assertTrue(tip.matches(".*deviation[\\d.]+ %.*"), tip);
    assertHarmless();
  }

  @Test
  void aFailedPointIsOnTheMapWithItsCause() throws IOException {
    browser.open(comparison);
    browser.click("#property-tabs button:nth-child(2)");
    assertEquals(1, count(".regions:not([hidden])"));
    String tip =
        tooltip(
            ".maps figure:nth-child(2) .plot",
            "series.find(s => s.symbol?.startsWith('path')).data.find(p => p[0] === 400)");
    assertTrue(tip.startsWith("van-der-waals"), tip);
    assertTrue(tip.matches(".*failed.{10,}line 999"), tip);
    assertHarmless();
  }

  @Test
  void aFiguresSeriesToggleAndItsPointsCanBeInspected() throws IOException {
    browser.open(Samples.analysis(folder));
    assertEquals(HOSTILE + HOSTILE + "2p (MPa)30", tooltip(FIGURE, "series[0].data[0]"));
    assertEquals(3, pointsIn(FIGURE));
    browser.click(".legend button:nth-child(2)");
    assertEquals(1, pointsIn(FIGURE));
    assertHarmless();
  }

  @Test
  void aChartIsSavedWithItsKey() throws IOException {
    browser.open(Samples.analysis(folder));
    browser.scrollTo(FIGURE);
    browser.evaluate(
        "HTMLAnchorElement.prototype.click = function () { window.saved = this.href; }");
    browser.evaluate(chart(FIGURE) + ".getOption().toolbox[0].feature.mySave.onclick()");
    String saved = browser.evaluate("saved.split(',')[1]").asText();
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(saved)));
    int plotWidth = 3 * browser.evaluate(chart(FIGURE) + ".getWidth()").asInt();
    int colour = Color.decode(Look.at(0).colour()).getRGB();
    for (int[] across : new int[][] {{0, plotWidth}, {plotWidth, image.getWidth() - plotWidth}}) {
      int[] pixels = image.getRGB(across[0], 0, across[1], image.getHeight(), null, 0, across[1]);
      assertTrue(IntStream.of(pixels).anyMatch(pixel -> pixel == colour), "from x = " + across[0]);
    }
    assertHarmless();
  }

  @Test
  void aScriptThatThePageDidNotComeWithIsRefusedAndNoticed() throws IOException {
    Path page = Samples.analysis(folder);
    Files.writeString(
        page,
        Files.readString(page).replace("<nav>", "<script>document.title='run'</script><nav>"));
    browser.open(page);
    assertEquals(HOSTILE, browser.evaluate("document.title").asText());
    assertFalse(browser.problems().isEmpty());
  }

  private static void assertHarmless() throws IOException {
    assertEquals(0, count("img, #injected"));
    assertNotEquals("run", browser.evaluate("document.title").asText());
    assertEquals(List.of(), browser.problems());
  }

  private static String tooltip(String plot, String point) throws IOException {
    browser.scrollTo(plot);
    browser.hover(
        "((box, [x, y]) => [box.x + x, box.y + y])(%s.getBoundingClientRect(),"
                .formatted(find(plot))
            + " %1$s.convertToPixel('grid', %1$s.getOption().%2$s))".formatted(chart(plot), point));
    return browser.evaluate(find(plot + " .tip") + ".textContent").asText();
  }

  private static int pointsIn(String plot) throws IOException {
    return browser
        .evaluate(chart(plot) + ".getOption().series.flatMap(s => s.data ?? []).length")
        .asInt();
  }

  private static int count(String selector) throws IOException {
    return browser.evaluate("document.querySelectorAll('" + selector + "').length").asInt();
  }

  private static String chart(String plot) {
    return "echarts.getInstanceByDom(" + find(plot) + ")";
  }
}
