package org.isochor.app.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isochor.api.report.Chart;
import org.isochor.app.chart.Look;
import org.isochor.app.chart.OutputFile;

/** One HTML file being collected: sections, the data for its charts, and the scripts. */
final class Page {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private final String title;
  private final Html header = Html.group();
  private final Html contents = Html.group();
  private final Html sections = Html.group();
  private final List<Object> figures = new ArrayList<>();
  private final Map<String, Object> data = new LinkedHashMap<>(Map.of("figures", figures));
  private final List<String> scripts = new ArrayList<>(List.of("charts.js", "figures.js"));

  Page(String kind, String title, String summary) {
    this.title = title;
    header.add(Html.of("p.kind", "Isochor · " + kind), Html.of("h1", title));
    if (!summary.isEmpty()) {
      header.add(Html.of("p.summary", summary));
    }
  }

  void section(String id, String heading, Html... content) {
    contents.add(Html.of("a", heading).set("href", "#" + id));
    sections.add(Html.of("section").set("id", id).add(Html.of("h2", heading)).add(content));
  }

  /** Adds a script, and the data that it finds under its name. */
  void script(String name, Object value) {
    scripts.add(name + ".js");
    data.put(name, value);
  }

  /** Returns the places in which the page will draw charts. */
  Html figures(List<Chart> charts) {
    return Html.of("div.figures")
        .add(charts.stream().map(chart -> figure(chart, Look.of(chart), List.of())).toList());
  }

  /** Returns the place for a chart whose series have these looks, some switched off at first. */
  Html figure(Chart chart, Map<String, Look> looks, List<String> off) {
    figures.add(ChartData.of(chart, looks, off));
    return Html.of("figure")
        .set("data-figure", Integer.toString(figures.size() - 1))
        .add(Html.of("figcaption", chart.title()));
  }

  void write(Path file) {
    OutputFile.write(file, html().getBytes(StandardCharsets.UTF_8));
  }

  String html() {
    boolean drawn = !figures.isEmpty() || data.size() > 1;
    List<String> code =
        drawn
            ? List.of(
                resource("echarts.min.js"),
                scripts.stream().map(Page::resource).collect(Collectors.joining("\n")))
            : List.of("");
    Map<String, String> slots =
        Map.of(
            "hashes", code.stream().map(Page::hash).collect(Collectors.joining(" ")),
            "title", Html.escape(title),
            "style", resource("report.css"),
            "header", header.toString(),
            "contents", contents.toString(),
            "sections", sections.toString(),
            "data", json(),
            "scripts",
                code.stream()
                    .map(s -> "<script>" + s + "</script>\n")
                    .collect(Collectors.joining()));
    return SLOT.matcher(resource("page.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  /** Returns the data with no "<" left, so that no text can end the element that holds them. */
  private String json() {
    try {
      return new ObjectMapper().writeValueAsString(data).replace("<", "\\u003c");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the source by which the page's content security policy admits a script. */
  private static String hash(String script) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }

  /** Reads a resource with the line ends that a browser will hash. */
  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      byte[] bytes = Objects.requireNonNull(in, "the build left out " + name).readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
