package org.isochor.app.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.report.Series.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ChartFilesTest {
  private static final Chart CHART =
      chart(
          new Series("line", Series.Style.LINE, List.of(new Point(1, 1e-3), new Point(2, 10))),
          new Series(
              "<script>\u0000" + "x".repeat(5000),
              Series.Style.MARKERS,
              List.of(new Point(1.2, 1), new Point(1.5, -1), new Point(Double.NaN, 1))));

  @TempDir Path folder;

  @Test
  void aPngIsAtPrintResolutionAndHoldsTheSeries() throws IOException {
    Path file = folder.resolve("chart.PNG");
    ChartFiles.write(CHART, file);
    BufferedImage image = ImageIO.read(file.toFile());
    assertTrue(image.getWidth() > 1800);
    int colour = Color.decode(Look.at(0).colour()).getRGB();
    long rowsOfLine =
        IntStream.range(0, image.getHeight())
            .filter(
                y ->
                    IntStream.range(0, image.getWidth())
                        .anyMatch(x -> image.getRGB(x, y) == colour))
            .count();
    assertTrue(rowsOfLine > 1000, "the line crosses " + rowsOfLine + " rows");
    assertEquals(List.of(file), files());
  }

  @Test
  void anSvgIsWellFormedAndItsLetteringIsText() throws Exception {
    Path file = folder.resolve("chart.svg");
    ChartFiles.write(CHART, file);
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    Document svg = factory.newDocumentBuilder().parse(file.toFile());
    assertEquals("svg", svg.getDocumentElement().getTagName());
    List<String> lines = svg.getDocumentElement().getTextContent().lines().toList();
    assertTrue(lines.containsAll(List.of("T (K)", "p (MPa)", "0.01", "line")), lines.toString());
    assertTrue(Files.readString(file).contains("<tspan font-style=\"italic\">p</tspan> (MPa)"));
    assertEquals(0, svg.getElementsByTagName("script").getLength());
  }

  @Test
  void aLegendWithNoFreeCornerGoesBelowThePlot() {
    List<Point> zigzag = IntStream.range(0, 40).mapToObj(i -> new Point(i, 1 + i % 2)).toList();
    Figure full = new Figure(chart(new Series("line", Series.Style.LINE, zigzag)));
    Figure sparse = new Figure(chart(new Series("line", Series.Style.LINE, zigzag.subList(0, 2))));
    assertTrue(full.height() > sparse.height() + 10);
  }

  @Test
  void curvesThatRunTogetherShareOneCaption() throws IOException {
    Path file = folder.resolve("chart.svg");
    ChartFiles.write(
        chart(
            level("a", 1, "low"),
            level("b", 1.01, "low"),
            level("a", 10, "high"),
            level("b", 100, "high")),
        file);
    String svg = Files.readString(file);
    assertEquals(1, svg.lines().filter(line -> line.endsWith(">low</text>")).count());
    assertEquals(2, svg.lines().filter(line -> line.endsWith(">high</text>")).count());
  }

  @Test
  void aFailureNamesItsCauseAndLeavesAnEarlierFile() throws IOException {
    Path file = Files.writeString(folder.resolve("chart.svg"), "earlier");
    assertRefused(chart(), file, "no points");
    assertRefused(CHART, folder.resolve("chart.pdf"), ".svg or .png");
    assertRefused(CHART, folder.resolve("absent/chart.svg"), "there is no folder");
    assertEquals("earlier", Files.readString(file));
    assertEquals(List.of(file), files());
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "only fontconfig can be told to hide every font")
  void aMachineWithNoFontGetsAMessage() throws Exception {
    Path config = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    Path file = folder.resolve("chart.png");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            Fontless.class.getName(),
            file.toString());
    java.environment().put("FONTCONFIG_FILE", config.toString());
    java.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = java.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertTrue(output.startsWith("Cannot draw a chart: Java finds no font"), output);
    assertEquals(1, output.lines().count(), output);
    assertFalse(Files.exists(file));
  }

  /** Draws a chart in a process of its own, since a JVM looks for fonts only once. */
  static final class Fontless {
    private Fontless() {}

    public static void main(String[] arguments) {
      try {
        ChartFiles.write(CHART, Path.of(arguments[0]));
      } catch (IsochorException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  private static void assertRefused(Chart chart, Path file, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> ChartFiles.write(chart, file)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static Series level(String name, double y, String caption) {
    return new Series(name, Series.Style.LINE, List.of(new Point(0, y), new Point(1, y)), caption);
  }

  private static Chart chart(Series... series) {
    return new Chart("Title", Axis.linear("T (K)"), Axis.log("p (MPa)"), List.of(series));
  }
}
