package org.isochor.app.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.isochor.api.report.Report;
import org.isochor.api.study.Comparison;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportsTest {
  @TempDir Path folder;

  @Test
  void aComparisonRecordsScoresProvenanceAndHowTheDataWereRead() throws IOException {
    Comparison comparison = Samples.comparison();
    Path file = folder.resolve("report.html");
    ComparisonPage.of(comparison).write(file);
    String text = textOf(file);
    Comparison.Entry second = comparison.ranking().get(1);
    assertContains(
        text,
        "2 van-der-waals " + Parts.percent(OptionalDouble.of(second.rankingError())),
        "Statistics of residual internal energy",
        "AAD near-critical",
        "From " + second.fluid().choice().provider(),
        Html.escape(second.fluid().choice().model().citations().get(0).text()),
        "Coexistence curve of argon",
        "read " + Html.escape(Samples.HOSTILE));
  }

  @Test
  void aReproductionShowsPrintedBesideComputedWithWhatDiffersFirst() throws IOException {
    assertContains(
        textOf(Samples.reproductions(folder)),
        "3 values in 1 table of 1 paper. Agreeing: 1. Known differences: 1. Differing: 1.",
        "Expected, and why broken Z 2 undefined undefined 0.01 differs misprinted",
        "1.25 1.251 0.001 0.01 agrees",
        "misprinted Z 4.193 4.9131 0.72 0.001 known-difference 4.913 ± 0.001, note 1",
        "Not recomputed Table IV its body is missing");
  }

  @Test
  void anAnalysisSetsUnitsAndSmallNumbers() throws IOException {
    assertContains(textOf(Samples.analysis(folder)), "B (m³/mol)", "−2.5×10⁻⁵");
  }

  @Test
  void noTextBecomesMarkup() throws IOException {
    for (Path page :
        List.of(
            Samples.comparison(folder), Samples.analysis(folder), Samples.reproductions(folder))) {
      String html = Files.readString(page);
      assertFalse(html.contains("<b id="), page.toString());
      assertFalse(html.contains("onerror=\"document"), page.toString());
      assertEquals(4, html.split("</script>", -1).length, page.toString());
    }
  }

  @Test
  void aPageWithoutChartsLeavesTheChartLibraryOut() throws IOException {
    Path file = folder.resolve("words.html");
    HtmlReports.analysis(Report.builder("Words").note("Only words.").build(), file);
    assertContains(textOf(file), "Only words.");
    assertTrue(Files.size(file) < 20_000);
  }

  private static String textOf(Path page) throws IOException {
    String html = Files.readString(page);
    return html.substring(html.indexOf("<body>"), html.indexOf("<footer>"))
        .replaceAll("<[^>]*>", " ")
        .replaceAll("\\s+", " ");
  }

  private static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no '" + part + "' in: " + text);
    }
  }
}
