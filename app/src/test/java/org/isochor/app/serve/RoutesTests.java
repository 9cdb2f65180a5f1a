package org.isochor.app.serve;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.isochor.app.serve.Client.CUBIC;
import static org.isochor.app.serve.Client.commandLine;
import static org.isochor.app.serve.Client.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.isochor.api.model.ModelChoice;
import org.isochor.app.serve.Client.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each route against the command line. */
class RoutesTests {
  private static final Client CLIENT = new Client();
  private static final Map<String, String> FORMULA = Map.of("my.eos", CUBIC);
  private static final String DENSITIES =
      """
      sample,T (K),p (MPa),rho (mol/L),u(rho) (mol/L)
      a,200,1,0.619,0.001
      b,250,5,2.55,0.01
      c,300,10,4.2,0.01
      """;

  @AfterAll
  static void stop() {
    CLIENT.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "models {'arguments':['pc-saft'],'fluid':'argon'}",
        "fluids {'blends':true}",
        "state {'fluid':'water','arguments':['T=300:500:100K','p=1bar'],'all':true}",
        "state {'fluid':'methane:0.9,ethane:0.1','model':'peng-robinson','arguments':['T=190K','p=3MPa']}",
        "state {'fluid':'argon','arguments':['T=120K','p=2MPa'],'format':'csv','units':['degC','bar'],'mass':true}",
        "saturation {'fluid':'argon','model':'peng-robinson','set':['omega=0.1','Tc=160K'],'arguments':'T=100K'}",
        "melting {'fluid':'argon','arguments':['T=100K']}",
        "critical {'fluid':'argon','model':'peng-robinson','mass':false,'set':[],'units':null}",
        "envelope {'fluid':'methane:0.9,ethane:0.1','model':'peng-robinson'}",
        "diagram {'fluid':'methane,ethane','model':'peng-robinson','arguments':['T=250K']}",
        "virial {'fluid':'argon','model':'peng-robinson','arguments':['T=200K'],'order':3}",
        "curve {'fluid':'argon','model':'peng-robinson','arguments':['boyle']}",
        "plot {'fluid':'argon','model':'peng-robinson','arguments':['coexistence']}",
        "check {'fluid':'argon','arguments':['peng-robinson']}",
        "compare {'fluid':'argon','model':['peng-robinson','pc-saft'],'deviations':true}",
        "fit {'fluid':'argon','model':'peng-robinson','free':['omega'],'folds':0}"
      })
  void anAnswerIsWhatItsCommandLinePrints(String request) {
    String[] parts = request.replace('\'', '"').split(" ", 2);
    Reply reply = CLIENT.send("POST", "api/" + parts[0], parts[1]);
    assertEquals(200, reply.status(), reply::toString);
    JsonNode answer = reply.json();
    String printed = commandLine(answer.get("command").asText().substring(8).split(" ", -1));
    assertFalse(printed.isBlank());
    if (answer.has("text")) {
      assertEquals(printed, answer.get("text").asText());
    } else {
      assertEquals(parse(printed), answer.get("result"));
    }
  }

  @Test
  void aFormulaGivesWhatItsFileDoes(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("my.eos"), CUBIC).toString();
    Map<String, ?> request =
        Map.of("model", "my.eos", "set", "a=0.14", "arguments", "T=100K", "files", FORMULA);
    assertEquals(
        parse(
            commandLine("saturation", "-m", file, "--set", "a=0.14", "T=100K", "--format", "json")
                .replace(file, "my.eos")),
        CLIENT.post("saturation", request).json().get("result"));
  }

  @Test
  void aFormulasErrorHasItsPlace() {
    Map<String, String> files = Map.of("my.eos", CUBIC.replace("a*rho", "c*rho"));
    Reply reply = CLIENT.post("models", Map.of("arguments", "my.eos", "files", files));
    JsonNode error = reply.json().at("/errors/0");
    assertEquals(400, reply.status());
    assertEquals("my.eos", error.get("file").asText());
    assertEquals(6, error.get("line").asInt());
    assertEquals(27, error.get("column").asInt());
  }

  @Test
  void aParameterHasWhatASliderNeeds() {
    Map<String, String> files =
        Map.of("my.eos", CUBIC.replace("32 [cm3/mol]", "32 [cm3/mol] in 10..50"));
    Reply reply =
        CLIENT.post("models", Map.of("arguments", "my.eos", "fluid", "argon", "files", files));
    JsonNode b = reply.json().at("/result/parameters/1");
    assertEquals("m3/mol", b.path("unit").asText(), reply::toString);
    assertEquals(32e-6, b.get("value").asDouble(), 1e-18);
    assertEquals(10e-6, b.get("lower").asDouble(), 1e-18);
    assertEquals(50e-6, b.get("upper").asDouble(), 1e-18);
    assertTrue(reply.json().at("/result/parameters/0/upper").isNull());
  }

  @Test
  void aFailedCalculationIsToldFromBadInput() {
    Reply failed = CLIENT.post("saturation", Map.of("fluid", "argon", "arguments", "T=500K"));
    assertEquals(422, failed.status());
    assertTrue(failed.error().contains("critical"), failed::toString);
    Reply bad = CLIENT.post("saturation", Map.of("fluid", "argonn"));
    assertEquals(400, bad.status());
    assertTrue(bad.error().contains("argon"), bad::toString);
  }

  @Test
  void theCommandLineIsQuotedForAShell() {
    assertEquals(
        "isochor critical --fluid 'it'\\''s $HOME' --format json",
        CLIENT.post("critical", Map.of("fluid", "it's $HOME")).json().get("command").asText());
  }

  @Test
  void aStateIsMarkedInTheChartsUnits() {
    List<?> mark = List.of(Map.of("T", 120, "p", 2e6, "rho", 1000, "h", 500));
    Map<String, List<Double>> expected =
        Map.of(
            "coexistence", List.of(39.948, -153.15),
            "p-h", List.of(12.51627, 20.0),
            "vapour-pressure", List.of(8.333333, 20.0));
    expected.forEach(
        (kind, point) -> {
          Map<String, ?> request =
              Map.of(
                  "fluid",
                  "argon",
                  "arguments",
                  kind,
                  "mass",
                  true,
                  "units",
                  "degC,bar",
                  "mark",
                  mark);
          JsonNode series = CLIENT.post("plot", request).json().at("/figures/0/series");
          JsonNode last = series.get(series.size() - 1);
          assertEquals("state", last.get("name").asText(), kind);
          assertEquals(Client.JSON.valueToTree(List.of(point)), last.get("points"), kind);
        });
  }

  @Test
  void aRankIsThatOfAComparisonOfAll(@TempDir Path folder) throws IOException {
    String formula = Files.writeString(folder.resolve("my.eos"), CUBIC).toString();
    List<String> models = new ArrayList<>(List.of(formula));
    Client.ENGINE.models().forEach(model -> models.add(model.label()));
    // The second file has the first one's name, and must not be given its scores.
    for (String data : List.of(DENSITIES, DENSITIES.replace("4.2", "4.0"))) {
      String file = Files.writeString(folder.resolve("d.csv"), data).toString();
      JsonNode expected =
          parse(
                  commandLine(
                      "compare",
                      "-f",
                      "argon",
                      "-m",
                      String.join(",", models),
                      "--data",
                      file,
                      "--format",
                      "json"))
              .get("ranking");
      Map<String, String> files = Map.of("my.eos", CUBIC, "d.csv", data);
      JsonNode answer =
          CLIENT.post("rank", Map.of("model", "my.eos", "data", "d.csv", "files", files)).json();
      JsonNode standings = answer.get("standings");
      assertEquals(expected.size(), standings.size());
      for (int i = 0; i < expected.size(); i++) {
        for (String key : List.of("model", "rank", "general_rank", "score", "partial")) {
          assertEquals(expected.get(i).get(key), standings.get(i).get(key), key);
        }
        JsonNode standing = standings.get(i);
        assertEquals(
            standing.get("model").asText().equals("my.eos"), standing.get("own").asBoolean());
      }
      assertEquals("rho", answer.at("/figures/0/property").asText());
      assertEquals(3, answer.at("/figures/0/series/0/points").size());
    }
  }

  @Test
  void aFitIsSavedAsTextThatIsAModel() {
    String job =
        CLIENT.start(
            "fit", Map.of("model", "my.eos", "folds", 0, "out", "fit.json", "files", FORMULA));
    JsonNode answer = CLIENT.awaitEnd(job).get("answer");
    String saved = answer.at("/files/fit.json").asText();
    assertEquals(saved, CLIENT.get(job + "/files/fit.json").response().body());
    Map<String, ?> describe =
        Map.of("arguments", "fit.json", "fluid", "argon", "files", Map.of("fit.json", saved));
    assertEquals(
        answer.at("/result/parameters/a/value").doubleValue(),
        CLIENT.post("models", describe).json().at("/result/parameters/0/value").asDouble(-1));
    assertFalse(Files.exists(Path.of("fit.json")));
  }

  @Test
  void aJobGivesTheReportOfTheCommandLine(@TempDir Path folder) throws IOException {
    String data = Files.writeString(folder.resolve("d.csv"), DENSITIES).toString();
    Path report = folder.resolve("r.html");
    commandLine(
        "compare", "-f", "argon", "-m", "pc-saft", "--data", data, "--report", report.toString());
    String job =
        CLIENT.start(
            "compare",
            Map.of(
                "fluid",
                "argon",
                "model",
                "pc-saft",
                "data",
                "d.csv",
                "report",
                "my report.html",
                "files",
                Map.of("d.csv", DENSITIES)));
    JsonNode status = CLIENT.awaitEnd(job);
    assertEquals("done", status.get("state").asText());
    assertEquals(parse("{\"step\":\"pc-saft\",\"done\":1,\"total\":1}"), status.get("progress"));
    Reply page = CLIENT.get(job + "/files/my%20report.html");
    assertEquals(Files.readString(report), page.response().body());
    assertTrue(
        page.response()
            .headers()
            .firstValue("Content-Security-Policy")
            .orElseThrow()
            .startsWith("sandbox"));
  }

  @Test
  void aFileIsShownColumnByColumn() {
    String encoded = Base64.getEncoder().encodeToString(DENSITIES.getBytes(UTF_16));
    JsonNode result = read("argon", Map.of("base64", encoded), List.of()).json().get("result");
    assertEquals(3, result.get("points").asInt());
    assertEquals(
        List.of("", "T", "p", "rho", "uncertainty of rho"), result.findValuesAsText("meaning"));
    assertEquals(parse("[\"200\",\"250\",\"300\"]"), result.at("/columns/1/cells"));
  }

  @Test
  void aRefusedFileShowsItsColumnsAndCanBeCorrected() {
    String data = "heat,p (MPa),rho (mol/L)\n200,1,0.619\n250,5,2.55\n";
    Reply refused = read("argon", data, List.of());
    assertEquals(400, refused.status());
    assertEquals(List.of("", "p", "rho"), refused.json().findValuesAsText("meaning"));
    JsonNode corrected = read("argon", data, List.of("T (K)", "p (MPa)", "rho (mol/L)")).json();
    assertEquals(2, corrected.at("/result/points").asInt());
    assertEquals("heat", corrected.at("/result/columns/0/written").asText());
    assertEquals("T", corrected.at("/result/columns/0/meaning").asText());
  }

  @Test
  void columnsAreShownUnderCaptionsWithoutHeadingsAndOfMixtures() {
    String captioned = "T = 300 K\np,rho\nMPa,mol/L\n1,0.4\n10,4.2\n";
    JsonNode isotherm = read("argon", captioned, List.of()).json();
    assertEquals(List.of("p", "rho"), isotherm.findValuesAsText("meaning"));
    assertEquals(List.of("p (MPa)", "rho (mol/L)"), isotherm.findValuesAsText("heading"));
    assertEquals(
        3, read("argon", "200,1,0.6\n250,5,2.5\n", List.of()).json().at("/result/columns").size());
    String tieLines = "T (K),p (MPa),x_methane,y_methane\n250,3,0.15,0.5\n250,4,0.25,0.6\n";
    assertEquals(
        List.of("T", "p", "liquid composition", "vapour composition"),
        read("methane,ethane", tieLines, List.of()).json().findValuesAsText("meaning"));
  }

  @Test
  void columnsThatAreUsedButNotScoredHaveAMeaning() {
    String data =
        "gas,T (K),p_sat (bar),h_liquid (J/mol),h_vapour (J/mol)\nargon,100,3.2,-4000,2000\nneon,30,2.2,0,1600\n";
    List<String> meanings = read("argon", data, List.of()).json().findValuesAsText("meaning");
    assertEquals(5, meanings.size());
    assertFalse(meanings.contains(""), meanings::toString);
    List<String> headings = read("argon", data, List.of()).json().findValuesAsText("heading");
    Reply again = read("argon", data, headings);
    assertEquals(1, again.json().at("/result/points").asInt(), again::toString);
  }

  @Test
  void theSameTextIsTheSameModelAndSoIsNotCompiledAgain() {
    byte[] body = Client.JSON.valueToTree(Map.of("files", FORMULA)).toString().getBytes(UTF_16);
    Cache<List<String>, ModelChoice> models = new Cache<>(1);
    Supplier<ModelChoice> request =
        () ->
            new RequestFiles(CommandRequest.parse("check", body), models)
                .model(Client.ENGINE, "my.eos");
    assertSame(request.get().model(), request.get().with("a", 0.14).model());
  }

  @Test
  void aHeadingWithACommaCanBeSentBack() {
    String data = "T, K;p, MPa;rho, mol/L\n200;1;0.619\n250;5;2.55\n";
    List<String> headings = read("argon", data, List.of()).json().findValuesAsText("heading");
    assertEquals(List.of("T, K", "p, MPa", "rho, mol/L"), headings);
    Reply again = read("argon", data, headings);
    assertEquals(200, again.status(), again::toString);
    assertEquals(List.of("T", "p", "rho"), again.json().findValuesAsText("meaning"));
  }

  @Test
  void propertiesHaveTheirNamesInWords() {
    assertTrue(
        CLIENT.get("api/properties").json().findValuesAsText("name").contains("speed of sound"));
  }

  private static Reply read(String fluid, Object file, List<String> columns) {
    return CLIENT.post(
        "read",
        Map.of(
            "fluid", fluid, "data", "d.csv", "columns", columns, "files", Map.of("d.csv", file)));
  }
}
