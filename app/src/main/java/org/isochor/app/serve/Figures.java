package org.isochor.app.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Substance;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Region;
import org.isochor.api.study.Score;
import org.isochor.api.unit.Unit;
import org.isochor.app.chart.Look;
import org.isochor.app.cli.input.Names;
import org.isochor.app.plot.Measure;
import org.isochor.app.report.HtmlReports;
import org.isochor.app.report.Standings;

/** The charts that only the page shows. */
final class Figures {
  private static final Pattern LABEL = Pattern.compile("(1000/|1/)?(\\w+)\\*?(?: \\((.*)\\))?");

  private Figures() {}

  static ObjectNode json(Chart chart) {
    ObjectNode figure = Answer.JSON.valueToTree(HtmlReports.figure(chart));
    return figure.put("title", chart.title());
  }

  /** Adds states, which are given by their keys in SI units, where both axes can show them. */
  static Chart marked(Chart chart, Substance substance, JsonNode states) {
    List<JsonNode> listed = new ArrayList<>();
    states.forEach(listed::add);
    Series marks =
        Series.of(
            Look.STATE,
            Series.Style.MARKERS,
            listed,
            state -> shown(chart.x(), substance, state),
            state -> shown(chart.y(), substance, state));
    if (marks.points().isEmpty()) {
      return chart;
    }
    List<Series> series = new ArrayList<>(chart.series());
    series.add(marks);
    return new Chart(chart.title(), chart.x(), chart.y(), series);
  }

  /** Draws a model's deviations in one property against temperature, by region. */
  static Chart deviations(Score score, Substance substance) {
    Map<String, List<Deviation>> byRegion =
        score.deviations().stream()
            .filter(deviation -> deviation.percent().isPresent())
            .collect(
                Collectors.groupingBy(
                    deviation -> deviation.region().map(Region::key).orElse("data"),
                    TreeMap::new,
                    Collectors.toList()));
    List<Series> series = new ArrayList<>();
    byRegion.forEach(
        (region, points) ->
            series.add(
                Series.of(
                    region,
                    Series.Style.MARKERS,
                    points,
                    deviation -> deviation.point().temperature(),
                    deviation -> deviation.percent().orElseThrow())));
    return new Chart(
        "Deviations in " + score.quantity().key(),
        Axis.linear(Measure.temperature(substance).label()),
        Axis.linear("deviation (" + Standings.unit(score.quantity()) + ")"),
        series);
  }

  /** Reads an axis by its label, such as "p (bar)" or "1000/T (1/K)"; NaN if it is no property. */
  private static double shown(Axis axis, Substance substance, JsonNode state) {
    Matcher label = LABEL.matcher(axis.label());
    if (!label.matches() || !state.path(label.group(2)).isNumber()) {
      return Double.NaN;
    }
    double value = state.path(label.group(2)).doubleValue();
    if (label.group(1) != null) {
      return Double.parseDouble(label.group(1).replace("/", "")) / value;
    }
    if (label.group(3) == null) {
      return value;
    }
    return Names.property(label.group(2))
        .map(
            property ->
                Unit.parse(property.unit())
                    .convert(value, Unit.parse(label.group(3)), molarMass(substance)))
        .orElse(Double.NaN);
  }

  private static double molarMass(Substance substance) {
    return substance instanceof Fluid fluid ? fluid.molarMass() : Double.NaN;
  }
}
