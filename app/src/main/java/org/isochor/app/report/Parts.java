package org.isochor.app.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.isochor.api.model.Citation;
import org.isochor.app.chart.Lettering;

/** The pieces of markup that every page uses. */
final class Parts {
  static final String ABSENT = "–";

  private Parts() {}

  /** Returns a table that scrolls if it must. */
  static Html table(List<Html> headings, List<Html> rows) {
    Html head = Html.of("thead").add(Html.of("tr").add(headings));
    return Html.of("div.scroll").add(Html.of("table").add(head, Html.of("tbody").add(rows)));
  }

  static Html heading(String text) {
    return Html.of("th", text).set("scope", "col");
  }

  static Html numberHeading(String text) {
    return Html.of("th.number", text).set("scope", "col");
  }

  static Html number(double value, int digits) {
    return Html.of("td.number", Lettering.number(value, digits));
  }

  /** Returns a cell with a count, faint if it is zero. */
  static Html tally(long count) {
    return Html.of(count == 0 ? "td.number.faint" : "td.number", Long.toString(count));
  }

  /** Returns a percentage with two decimals, or with three digits where those would mislead. */
  static String percent(OptionalDouble value) {
    if (value.isEmpty()) {
      return ABSENT;
    }
    double size = Math.abs(value.getAsDouble());
    return size >= 0.1 && size < 100
        ? String.format(Locale.ROOT, "%.2f", value.getAsDouble()).replace('-', '−')
        : Lettering.number(value.getAsDouble(), size < 1 ? 2 : 3);
  }

  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  static Html definition(String term, String meaning) {
    return Html.group().add(Html.of("dt", term), Html.of("dd", meaning));
  }

  static Html details(String summary, Html content) {
    return Html.of("details").add(Html.of("summary", summary), content);
  }

  static Html warnings(List<String> warnings) {
    return Html.list("ul.warnings", warnings);
  }

  static Html citation(Citation citation) {
    Html paragraph = Html.of("p.citation", citation.text());
    citation
        .doi()
        .ifPresent(
            doi -> {
              String path = URLEncoder.encode(doi, StandardCharsets.UTF_8).replace("%2F", "/");
              paragraph
                  .text(" ")
                  .add(Html.of("a", "doi:" + doi).set("href", "https://doi.org/" + path));
            });
    return paragraph;
  }
}
