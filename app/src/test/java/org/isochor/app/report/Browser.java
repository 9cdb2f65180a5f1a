package org.isochor.app.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium, driven by its DevTools protocol over a pipe. */
public final class Browser {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --remote-debugging-pipe"
          + " --window-size=1280,900";

  private final Process process;
  private final InputStream replies;
  private final List<String> problems = new ArrayList<>();
  private String session;
  private String address = "about:blank";
  private int calls;

  public Browser(Path chromium, Path profile) throws IOException {
    // Chromium will not start as root inside its sandbox.
    String flags = FLAGS + (System.getProperty("user.name").equals("root") ? " --no-sandbox" : "");
    String script = "exec \"$0\" " + flags + " --user-data-dir=\"$1\" 3<&0 4>&1 >/dev/null";
    process =
        new ProcessBuilder("sh", "-c", script, chromium.toString(), profile.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    replies = new BufferedInputStream(process.getInputStream());
    // Ends a browser that hangs, and with it any wait for a reply.
    CompletableFuture.delayedExecutor(3, TimeUnit.MINUTES).execute(process::destroy);
    JsonNode target = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  /** Finds the browser that the variable CHROMIUM names, or else one on the PATH. */
  public static Optional<Path> find() {
    Stream<Path> onPath =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
    return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
        .filter(Files::isExecutable)
        .findFirst();
  }

  void open(Path page) throws IOException {
    open(page.toUri());
  }

  /** Opens a page, which may ask only for what is under its own address. */
  public void open(URI page) throws IOException {
    problems.clear();
    address = page.toString();
    call("Page.navigate", Map.of("url", address));
    while (!read().path("method").asText().equals("Page.loadEventFired")) {
      // Events before the load are only searched for problems.
    }
  }

  /** Returns script errors, breaches of the page's policy, dialogs and requests to a network. */
  public List<String> problems() {
    return problems;
  }

  /** Lets the page draw, and returns the value of an expression. */
  public JsonNode evaluate(String expression) throws IOException {
    String frame = "await new Promise(done => requestAnimationFrame(() => setTimeout(done)));";
    JsonNode reply =
        call(
            "Runtime.evaluate",
            Map.of(
                "expression",
                "(async () => {" + frame.repeat(3) + " return " + expression + "; })()",
                "awaitPromise",
                true,
                "returnByValue",
                true));
    if (reply.has("exceptionDetails")) {
      throw new AssertionError(expression + ": " + reply.get("exceptionDetails"));
    }
    return reply.at("/result/value");
  }

  /** Moves the mouse to the [x, y] that an expression gives. */
  public void hover(String position) throws IOException {
    mouse("mouseMoved", evaluate(position));
  }

  public void scrollTo(String selector) throws IOException {
    evaluate(find(selector) + ".scrollIntoView({block: 'center'})");
  }

  public void click(String selector) throws IOException {
    scrollTo(selector);
    JsonNode centre =
        evaluate(
            "(box => [box.x + box.width / 2, box.y + box.height / 2])("
                + find(selector)
                + ".getBoundingClientRect())");
    mouse("mousePressed", centre);
    mouse("mouseReleased", centre);
  }

  public static String find(String selector) {
    return "document.querySelector('" + selector + "')";
  }

  public void close() throws IOException, InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.getOutputStream().close();
    if (!process.waitFor(10, TimeUnit.SECONDS)) {
      process.destroyForcibly();
    }
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private void mouse(String type, JsonNode at) throws IOException {
    String button = type.equals("mouseMoved") ? "none" : "left";
    call(
        "Input.dispatchMouseEvent",
        Map.of("type", type, "x", at.get(0), "y", at.get(1), "button", button, "clickCount", 1));
  }

  /** Calls a method of the DevTools protocol. */
  public JsonNode call(String method, Map<String, Object> parameters) throws IOException {
    var request = JSON.createObjectNode().put("id", ++calls).put("method", method);
    request.putPOJO("params", parameters);
    if (session != null) {
      request.put("sessionId", session);
    }
    process.getOutputStream().write(JSON.writeValueAsBytes(request));
    process.getOutputStream().write(0);
    process.getOutputStream().flush();
    JsonNode reply = read();
    while (reply.path("id").asInt() != calls) {
      reply = read();
    }
    if (reply.has("error")) {
      throw new AssertionError(method + ": " + reply.get("error"));
    }
    return reply.get("result");
  }

  private JsonNode read() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = replies.read(); next != 0; next = replies.read()) {
      if (next < 0) {
        throw new EOFException("Chromium has ended");
      }
      bytes.write(next);
    }
    JsonNode message = JSON.readTree(bytes.toByteArray());
    if (isProblem(message)) {
      problems.add(message.toString());
    }
    return message;
  }

  private boolean isProblem(JsonNode message) {
    return switch (message.path("method").asText()) {
      case "Runtime.exceptionThrown", "Page.javascriptDialogOpening" -> true;
      case "Runtime.consoleAPICalled" -> message.at("/params/type").asText().equals("error");
      // The workbench's routes refuse bad input with a status that the browser logs as an error.
      case "Log.entryAdded" ->
          message.at("/params/entry/level").asText().equals("error")
              && !message.at("/params/entry/url").asText().startsWith(address + "api/");
      case "Network.requestWillBeSent" -> {
        String url = message.at("/params/request/url").asText();
        yield !url.matches("(?s)(file|data|blob):.*") && !url.startsWith(address);
      }
      default -> false;
    };
  }
}
