package org.isochor.app.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;
import org.isochor.api.PropertyEngine;
import org.isochor.app.cli.Cli;
import org.isochor.app.cli.ServeCommand;

/** A server of the test's own, on loopback, and a user of it. */
final class Client implements AutoCloseable {
  static final PropertyEngine ENGINE = PropertyEngine.load();
  static final ObjectMapper JSON = new ObjectMapper();

  static final String CUBIC =
      """
      # van der Waals, for argon
      fluid = "argon"
      param a = 0.1355 [Pa m6/mol2]
      param b = 32 [cm3/mol]
      rho_max = 1/b
      alphar = -ln(1 - b*rho) - a*rho/(R*T)
      """;

  record Reply(HttpResponse<String> response) {
    int status() {
      return response.statusCode();
    }

    JsonNode json() {
      return parse(response.body());
    }

    String error() {
      return json().at("/errors/0/message").asText();
    }

    @Override
    public String toString() {
      return status() + " " + response.body();
    }
  }

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Workbench server;

  Client() {
    this(Limits.USUAL);
  }

  Client(Limits limits) {
    server = ServeCommand.start(ENGINE, 0, limits);
  }

  URI url() {
    return server.url();
  }

  Reply post(String route, Map<String, ?> body) {
    return send("POST", "api/" + route, JSON.valueToTree(body).toString());
  }

  Reply get(String path) {
    return send("GET", path, "");
  }

  Reply send(String method, String path, String body) {
    return send(
        HttpRequest.newBuilder(url().resolve(path)).method(method, BodyPublishers.ofString(body)));
  }

  Reply send(HttpRequest.Builder request) {
    try {
      return new Reply(http.send(request.build(), BodyHandlers.ofString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Starts a job, and returns its path. */
  String start(String route, Map<String, ?> body) {
    Reply started = post("jobs/" + route, body);
    assertEquals(202, started.status(), started::toString);
    return "api/jobs/" + started.json().get("id").asText();
  }

  JsonNode awaitEnd(String job) {
    JsonNode status;
    do {
      status = get(job).json();
    } while (status.get("state").asText().equals("running"));
    return status;
  }

  /** Returns what the command line prints. */
  static String commandLine(String... words) {
    StringWriter out = new StringWriter();
    Cli.run(ENGINE, words, InputStream.nullInputStream(), out, new StringWriter());
    return out.toString();
  }

  static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    server.close();
  }
}
