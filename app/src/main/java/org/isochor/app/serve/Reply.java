package org.isochor.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eclipse.jetty.http.HttpStatus.NOT_FOUND_404;
import static org.eclipse.jetty.http.HttpStatus.OK_200;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Sends one response, with the headers that keep a browser from running what it should not. */
record Reply(Response response, Callback callback) {
  private static final String PAGE_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:;"
          + " connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none';"
          + " frame-ancestors 'none'";

  /** A report's own policy, in its head, admits only its scripts. This one gives it no origin. */
  private static final String REPORT_POLICY =
      "sandbox allow-scripts allow-downloads; frame-ancestors 'self'";

  /** With no dot but the last, a name can reach neither a class nor the folder above. */
  private static final Pattern RESOURCE = Pattern.compile("[\\w/-]+(?:\\.min)?\\.(\\w+)");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html",
          "js", "text/javascript",
          "css", "text/css",
          "svg", "image/svg+xml",
          "eos", "text/plain",
          "csv", "text/plain");

  void json(Answer answer) {
    send(answer.status(), "application/json", PAGE_POLICY, answer.bytes());
  }

  /** Sends one of the page's own files, or of those that it shares with the reports. */
  void resource(String name) throws IOException {
    Matcher parts = RESOURCE.matcher(name);
    String type = parts.matches() ? TYPES.get(parts.group(1)) : null;
    String folder = name.startsWith("report/") ? "/org/isochor/app/" : "/org/isochor/app/serve/";
    try (InputStream in = type == null ? null : Reply.class.getResourceAsStream(folder + name)) {
      if (type == null || in == null) {
        throw new Refusal(NOT_FOUND_404, "There is nothing at this address.");
      }
      send(OK_200, type, PAGE_POLICY, in.readAllBytes());
    }
  }

  /** Sends what a job wrote. Its content decides the type, since the user chose its name. */
  void written(String text) {
    String type = text.startsWith("<!DOCTYPE html>") ? "text/html" : "application/json";
    send(OK_200, type, REPORT_POLICY, text.getBytes(UTF_8));
  }

  private void send(int status, String type, String policy, byte[] content) {
    response.setStatus(status);
    response
        .getHeaders()
        .put(HttpHeader.CONTENT_TYPE, type + "; charset=utf-8")
        .put(HttpHeader.CACHE_CONTROL, "no-store")
        .put("Content-Security-Policy", policy)
        .put("X-Content-Type-Options", "nosniff")
        .put("Referrer-Policy", "no-referrer");
    response.write(true, ByteBuffer.wrap(content), callback);
  }
}
