package org.isochor.app.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isochor.api.unit.Constants;
import org.isochor.app.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file of nearly the largest size, in a process with a small heap. */
class LargeComparisonTests {
  private static final int ROWS = 249_000;
  private static final int OUTLIER = 123_457;

  @Test
  void everyDeviationIsPrintedAndTheReportKeepsTheExtremes(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path page = folder.resolve("report.html");
    Path errors = folder.resolve("errors.txt");
    String classes =
        System.getProperty("jdk.module.path", "")
            + File.pathSeparator
            + System.getProperty("java.class.path");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                classes,
                Main.class.getName()));
    command.addAll(
        List.of(
            "compare -f argon -m ideal-gas,van-der-waals --deviations --format json".split(" ")));
    command.addAll(
        List.of("--data", idealGasWithAnOutlier(folder).toString(), "--report", page.toString()));
    Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    int printed = 0;
    try (JsonParser json = new JsonFactory().createParser(process.getInputStream())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        printed += token == JsonToken.FIELD_NAME && json.currentName().equals("percent") ? 1 : 0;
      }
    }
    assertEquals(0, process.waitFor(), Files.readString(errors));
    assertEquals(2 * ROWS, printed);

    String html = Files.readString(page);
    assertTrue(html.length() < 3_000_000);
    assertTrue(html.contains(">" + ROWS + "<"), "the statistics count every point");
    JsonNode density =
        new ObjectMapper()
            .readTree(html.substring(html.lastIndexOf('>', html.indexOf("\"figures\":")) + 1))
            .at("/comparison/properties/0");
    assertEquals(ROWS, density.get("total").asInt());
    List<Integer> lines = new ArrayList<>();
    density.get("line").forEach(line -> lines.add(line.asInt()));
    assertEquals(10_000, lines.size());
    assertTrue(lines.contains(OUTLIER + 2), "the largest deviation is drawn");
  }

  private static Path idealGasWithAnOutlier(Path folder) throws IOException {
    StringBuilder text = new StringBuilder("T (K),p (Pa),rho (mol/m3)\n");
    for (int row = 0; row < ROWS; row++) {
      int temperature = 300 + row / 500;
      int pressure = 1000 * (1 + row % 500);
      double density =
          (row == OUTLIER ? 1.25 : 1) * pressure / (Constants.GAS_CONSTANT * temperature);
      text.append(temperature + "," + pressure + "," + density + "\n");
    }
    return Files.writeString(folder.resolve("large.csv"), text);
  }
}
