package org.isochor.plugin.shokouhi;

import static org.isochor.api.report.Series.Style.LINE;
import static org.isochor.api.report.Series.Style.MARKERS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;

/** Charts in the manner of Figs. 1-3. */
final class FitCharts {
  private FitCharts() {}

  static Chart deviations(String title, Map<String, Score> scores) {
    List<Series> series = new ArrayList<>();
    scores.forEach(
        (name, score) ->
            series.add(
                Series.of(
                    name,
                    MARKERS,
                    score.deviations().stream().filter(each -> each.percent().isPresent()).toList(),
                    each -> each.measured() / 1000,
                    each -> each.percent().orElseThrow())));
    return Lines.chart(title, Lines.DENSITY, Axis.linear("deviation of density (%)"), series);
  }

  /** Returns a chart for each coefficient: its values by isotherm, and its law. */
  static List<Chart> laws(
      String title, BoundFluid model, double[] temperatures, List<Coefficients> values) {
    List<Integer> isotherms = IntStream.range(0, temperatures.length).boxed().toList();

    List<String> laws = List.of("Eq. 17", "Eq. 18", "Eq. 19", "Eq. 19");
    List<String> names = List.of("b", "alpha", "A", "B");
    return IntStream.range(0, laws.size())
        .mapToObj(
            k ->
                new Chart(
                    title + ": " + names.get(k) + " of " + model.fluid() + " against temperature",
                    Lines.TEMPERATURE,
                    Axis.linear(Coefficients.HEADINGS.get(k)),
                    List.of(
                        Series.of(
                            "isotherms",
                            MARKERS,
                            isotherms,
                            i -> temperatures[i],
                            i -> values.get(i).asPrinted().get(k)),
                        Series.curve(
                            laws.get(k),
                            LINE,
                            temperatures[0],
                            temperatures[temperatures.length - 1],
                            Lines.STEPS,
                            t -> Coefficients.of(model, t).asPrinted().get(k)))))
        .toList();
  }
}
