package org.isochor.app.serve;

import static org.isochor.app.report.Browser.find;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.isochor.app.report.Browser;

/** Someone at the workbench, with Chromium's own keyboard and mouse. */
record Visitor(Browser browser, URI url, Path downloads) {
  enum Keystroke {
    Tab(9),
    Enter(13),
    ArrowRight(39);

    final int code;

    Keystroke(int code) {
      this.code = code;
    }
  }

  private static final Duration TIMEOUT = Duration.ofSeconds(60);

  void setUp() throws IOException {
    browser.call(
        "Page.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    // Without a graphics card, an animation takes the processor from the server.
    Map<String, String> still = Map.of("name", "prefers-reduced-motion", "value", "reduce");
    browser.call("Emulation.setEmulatedMedia", Map.of("features", List.of(still)));
  }

  /** Opens a view with nothing remembered from an earlier visit. */
  void arrive(String view) throws IOException {
    browser.open(url.resolve("icon.svg"));
    browser.evaluate(
        "(sessionStorage.clear(), localStorage.clear(), localStorage['isochor.view'] = '\""
            + view
            + "\"')");
    reload();
  }

  void reload() throws IOException {
    browser.open(url);
    await(find(".view:not([hidden]) [aria-busy]"));
    awaitAnswers();
  }

  void await(String condition) throws IOException {
    Instant end = Instant.now().plus(TIMEOUT);
    while (!browser.evaluate("Boolean(" + condition + ")").asBoolean()) {
      if (Instant.now().isAfter(end)) {
        fail("Never true: " + condition + "\n" + text("main") + "\n" + browser.problems());
      }
    }
  }

  void awaitAnswers() throws IOException {
    await("!" + find("[aria-busy=true]"));
  }

  void click(String selector) throws IOException {
    browser.click(selector);
  }

  /** Types over what a field holds. */
  void fill(String selector, String text) throws IOException {
    browser.evaluate("(field => (field.focus(), field.select()))(" + find(selector) + ")");
    type(text);
  }

  /** Types over a piece of the formula. */
  void edit(String piece, String text) throws IOException {
    browser.evaluate(
        """
        ((editor, piece) => {
          const at = editor.getValue().indexOf(piece);
          editor.focus();
          editor.setSelection(editor.posFromIndex(at), editor.posFromIndex(at + piece.length));
        })(%s.CodeMirror, %s)"""
            .formatted(find(".CodeMirror"), Client.JSON.writeValueAsString(piece)));
    type(text);
    await(
        find(".CodeMirror")
            + ".CodeMirror.getValue().includes("
            + Client.JSON.writeValueAsString(text)
            + ")");
  }

  void choose(String selector, String value) throws IOException {
    browser.evaluate(
        "(s => (s.value = '%s', s.dispatchEvent(new Event('input', {bubbles: true}))))(%s)"
            .formatted(value, find(selector)));
  }

  void focus(String selector) throws IOException {
    browser.evaluate(find(selector) + ".focus()");
  }

  void press(Keystroke key) throws IOException {
    Map<String, Object> event =
        Map.of(
            "type",
            "keyDown",
            "key",
            key.name(),
            "windowsVirtualKeyCode",
            key.code,
            "text",
            key == Keystroke.Enter ? "\r" : "");
    browser.call("Input.dispatchKeyEvent", event);
    browser.call("Input.dispatchKeyEvent", Map.of("type", "keyUp", "key", key.name()));
  }

  void drop(Path file, String selector) throws IOException {
    browser.scrollTo(selector);
    JsonNode box = browser.evaluate(find(selector) + ".getBoundingClientRect().toJSON()");
    Map<String, Object> data =
        Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
    int x = box.get("x").asInt() + 20;
    int y = box.get("y").asInt() + 20;
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      browser.call("Input.dispatchDragEvent", Map.of("type", type, "x", x, "y", y, "data", data));
    }
  }

  /** Presses a button that saves a file, and returns the file's text. */
  String save(String selector, String name) throws IOException {
    Path file = downloads.resolve(name);
    Files.deleteIfExists(file);
    click(selector);
    Instant end = Instant.now().plus(TIMEOUT);
    while (!(Files.exists(file) && Files.size(file) > 0) && Instant.now().isBefore(end)) {
      browser.evaluate("0");
    }
    return Files.readString(file);
  }

  String text(String selector) throws IOException {
    return browser.evaluate(find(selector) + ".innerText").asText();
  }

  /** Returns "current", "waiting" or "outdated". */
  String stateOf(String panel) throws IOException {
    return browser.evaluate(find(panel) + ".dataset.state").asText();
  }

  /** Returns the points of each series that ECharts holds for a panel. */
  JsonNode series(String panel) throws IOException {
    browser.scrollTo(panel);
    await(find(panel + " canvas"));
    return browser.evaluate(
        "echarts.getInstanceByDom(%s).getOption().series.map(series => series.data)"
            .formatted(find(panel + " .plot")));
  }

  void assertShows(String selector, String expected) throws IOException {
    String shown = text(selector);
    assertTrue(shown.contains(expected), () -> "No '" + expected + "' in:\n" + shown);
  }

  /** No script failed, the policy was kept, nothing left the server, and no text became markup. */
  void assertUnharmed() throws IOException {
    assertEquals(
        0, browser.evaluate("document.querySelectorAll('main img, main script').length").asInt());
    assertEquals(List.of(), browser.problems());
  }

  private void type(String text) throws IOException {
    browser.call("Input.insertText", Map.of("text", text));
  }
}
