package org.isochor.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.isochor.app.serve.Client.CUBIC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.Socket;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isochor.app.cli.Cli;
import org.isochor.app.serve.Client.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may ask, and what a request can reach. */
class GuardTests {
  private static final Client CLIENT = new Client();

  @AfterAll
  static void stop() {
    CLIENT.close();
  }

  @Test
  void itListensOnLoopbackWithATokenOfItsOwn() {
    assertEquals("127.0.0.1", CLIENT.url().getHost());
    assertTrue(CLIENT.url().getPath().matches("/[0-9a-f]{32}/"));
    try (Client other = new Client()) {
      assertEquals(403, CLIENT.get(other.url().getPath() + "report/report.css").status());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/api/fluids", "/report/report.css", "/0/api/jobs/fluids"})
  void nothingIsServedWithoutTheToken(String path) {
    for (String method : List.of("GET", "POST")) {
      Reply reply = CLIENT.send(method, path, "");
      assertEquals(403, reply.status());
      assertFalse(reply.toString().contains(CLIENT.url().getPath().replace("/", "")));
    }
  }

  @Test
  void aForeignHostIsRefused() throws IOException {
    assertTrue(statusWithHost("localhost:" + CLIENT.url().getPort()).contains(" 200 "));
    assertTrue(statusWithHost("example.invalid").contains(" 403 "));
    assertTrue(statusWithHost("localhost.example.invalid").contains(" 403 "));
  }

  @Test
  void aForeignOriginIsRefused() {
    assertEquals(200, statusWithOrigin("http://" + CLIENT.url().getAuthority()));
    for (String origin : List.of("http://example.invalid", "null", "http://127.0.0.1:1")) {
      assertEquals(403, statusWithOrigin(origin), origin);
    }
  }

  @Test
  void everyAnswerHasAStrictPolicy() {
    for (String path : List.of("report/charts.js", "api/nothing", "/", "%2e%2e/x")) {
      HttpHeaders headers = CLIENT.get(path).response().headers();
      String policy = headers.firstValue("Content-Security-Policy").orElseThrow();
      assertTrue(policy.startsWith("default-src 'none'") && !policy.contains("unsafe"), policy);
      assertEquals(List.of("nosniff"), headers.allValues("X-Content-Type-Options"));
      assertEquals(List.of("no-referrer"), headers.allValues("Referrer-Policy"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Routes.class", "report/Page.class", "missing.js", "report", "api/a/b"})
  void onlyThePagesFilesAreServed(String path) {
    assertEquals(404, CLIENT.get(path).status());
  }

  @Test
  void usersTextStaysTextInAReport() {
    String name = "<img alt>";
    String job =
        CLIENT.start(
            "compare",
            Map.of(
                "model",
                name,
                "report",
                "r.html",
                "files",
                Map.of(name, CUBIC.replace("van der", "<script>"))));
    assertEquals(0, CLIENT.awaitEnd(job).at("/answer/exit_code").asInt(-1));
    String page = CLIENT.get(job + "/files/r.html").response().body();
    assertTrue(page.contains("&lt;img"));
    assertFalse(page.contains(name) || page.contains("<script> Waals"));
  }

  /** Each request is sent while its path holds a file that would serve, and again with none. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "critical {'model':'DIR/my.eos'}",
        "critical {'model':'DIR/my.eos:set'}",
        "critical {'model':'DIR'}",
        "critical {'model':'pc-saft+DIR/my.eos','fluid':'argon'}",
        "critical {'model':'DIR/my.eos+DIR/my.eos'}",
        "critical {'model':'pc-saft,argon=DIR/my.eos','fluid':'argon:0.5,methane:0.5'}",
        "critical {'model':'DIR/a=b,c.eos','fluid':'argon'}",
        "critical {'model':'f.eos','files':{'f.eos':'base = \\'DIR/my.eos\\''}}",
        "critical {'model':'DIR/my.eos','files':{'DIR/my.eos':''}}",
        "critical {'fluid':'DIR/gas.csv'}",
        "critical {'fluid':'DIR/gas.csv','basis':'mass'}",
        "critical {'fluid':'argon','arguments':['DIR/d.csv']}",
        "critical {'fluid':'argon','arguments':['@DIR/d.csv']}",
        "critical {'fluid':'argon','arguments':['--plugins','DIR']}",
        "critical {'fluid':'argon','plugins':'DIR'}",
        "critical {'fluid':'--plugins=DIR'}",
        "critical {'fluid':'argon:0.5,methane:0.5','model':'pc-saft','binary':'DIR/d.csv'}",
        "state {'fluid':'argon','arguments':['DIR/d.csv']}",
        "state {'fluid':'argon','input':'DIR/d.csv'}",
        "models {'arguments':['DIR/my.eos']}",
        "check {'arguments':['DIR/p.jar']}",
        "check {'arguments':['DIR']}",
        "plot {'fluid':'argon','arguments':['coexistence'],'out':'DIR/old.svg'}",
        "plot {'fluid':'argon','arguments':['coexistence'],'format':'table'}",
        "plot {'fluid':'argon','arguments':['coexistence'],'data':'DIR/d.csv'}",
        "compare {'fluid':'argon','model':'DIR/a=b,c.eos'}",
        "compare {'fluid':'argon','data':['DIR/d.csv','DIR/a=b,c.eos']}",
        "compare {'fluid':'argon','reference':'DIR/my.eos'}",
        "compare {'fluid':'argon','report':'DIR/old.html'}",
        "fit {'fluid':'argon','model':'pc-saft','out':'DIR/old.json'}",
        "read {'fluid':'argon','data':'DIR/d.csv'}",
        "analyse {'arguments':['DIR/d.csv']}",
        "new-plugin {'arguments':['DIR/new']}",
        "serve {}"
      })
  void aRequestReachesNoPathAndCannotTellIfOneExists(String request, @TempDir Path parent)
      throws IOException {
    Path folder = parent.resolve("files");
    String[] parts =
        request
            .replace('\'', '"')
            .replace("DIR", folder.toString().replace('\\', '/'))
            .split(" ", 2);
    Reply without = CLIENT.send("POST", "api/" + parts[0], parts[1]);
    assertFalse(Files.exists(folder));
    Map<String, String> files =
        Map.of(
            "my.eos", CUBIC,
            "a=b,c.eos", CUBIC,
            "gas.csv", "component,x\nmethane,0.5\nethane,0.5\n",
            "d.csv", "T (K),p (MPa),rho (mol/L)\n300,1,0.4\n",
            "p.jar", "",
            "old.svg", "",
            "old.html", "",
            "old.json", "");
    Files.createDirectory(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Reply with = CLIENT.send("POST", "api/" + parts[0], parts[1]);
    assertTrue(with.status() == 400 || with.status() == 404, with::toString);
    assertEquals(without.toString(), with.toString());
    for (Map.Entry<String, String> file : files.entrySet()) {
      assertEquals(file.getValue(), Files.readString(folder.resolve(file.getKey())));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "[]",
        "{} {}",
        "{'fluid':'argon','fluid':'water'}",
        "{'fluid':{}}",
        "{'fluid':true}",
        "{'fluid':'argon','refit':true}",
        "{'files':[]}",
        "{'files':{'a':1}}",
        "{'files':{'a':{'base64':'*'}}}"
      })
  void aMalformedRequestIsRefusedWithItsCause(String body) {
    Reply reply = CLIENT.send("POST", "api/critical", body.replace('\'', '"'));
    assertEquals(400, reply.status(), reply::toString);
    assertFalse(reply.error().isBlank() || reply.error().contains("Exception"), reply::toString);
  }

  @Test
  void aPortThatIsTakenIsAClearError() {
    StringWriter err = new StringWriter();
    String[] words = {"serve", "--no-browser", "--port", "" + CLIENT.url().getPort()};
    assertEquals(
        2, Cli.run(Client.ENGINE, words, InputStream.nullInputStream(), new StringWriter(), err));
    assertTrue(err.toString().startsWith("error: Cannot listen on port"), err::toString);
  }

  private static int statusWithOrigin(String origin) {
    return CLIENT
        .send(
            HttpRequest.newBuilder(CLIENT.url().resolve("report/report.css"))
                .header("Origin", origin))
        .status();
  }

  /** By hand, since Java's client lets no one set the Host. */
  private static String statusWithHost(String host) throws IOException {
    try (Socket socket = new Socket(CLIENT.url().getHost(), CLIENT.url().getPort())) {
      String request =
          "GET "
              + CLIENT.url().getPath()
              + "report/report.css HTTP/1.1\r\nHost: "
              + host
              + "\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readNBytes("HTTP/1.1 200 ".length()), UTF_8);
    }
  }
}
