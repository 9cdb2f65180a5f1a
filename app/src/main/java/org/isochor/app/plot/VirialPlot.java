package org.isochor.app.plot;

import static org.isochor.api.data.Quantity.SECOND_VIRIAL_COEFFICIENT;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series.Point;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.app.chart.Lettering;
import org.isochor.app.plot.Subject.Row;
import org.isochor.app.plot.Subject.Size;
import org.isochor.app.plot.Trace.Sample;

/** Virial coefficients: one in its own unit, or several reduced by the critical density. */
final class VirialPlot {
  private static final List<String> ORDINALS = List.of("Second", "Third", "Fourth", "Fifth");
  private static final String SYMBOLS = "BCDE";

  private VirialPlot() {}

  static Chart draw(Subject subject, List<Double> levels) {
    List<Integer> orders =
        levels.isEmpty()
            ? List.of(2)
            : levels.stream().map(VirialPlot::order).distinct().sorted().toList();
    boolean several = orders.size() > 1;
    Size size = subject.size();
    List<Row> data = orders.contains(2) ? subject.rows(SECOND_VIRIAL_COEFFICIENT) : List.of();
    DoubleSummaryStatistics temperatures =
        data.stream().mapToDouble(Row::temperature).summaryStatistics();
    double from = Math.min(0.6 * size.temperature(), temperatures.getMin());
    double to = Math.max(5 * size.temperature(), temperatures.getMax());
    IntToDoubleFunction reducing = order -> Math.pow(size.density(), order - 1);
    IntToDoubleFunction scale = several ? reducing : order -> 1;
    // The higher coefficients plunge by orders of magnitude below the critical temperature.
    double deepest = orders.equals(List.of(2)) ? Double.MAX_VALUE : several ? 3.5 : 1;
    double limit = several ? deepest : deepest / reducing.applyAsDouble(orders.get(0));
    Window window = Window.heights(-limit, limit);
    Fluid fluid = subject.fluid();
    Sketch sketch =
        new Sketch(
            subject,
            Measure.temperature(fluid),
            several
                ? new Measure(
                    orders.stream()
                        .map(VirialPlot::reducedSymbol)
                        .collect(Collectors.joining(", ")),
                    "",
                    1)
                : measure(subject, orders.get(0)));
    sketch.curves(
        model -> {
          Map<String, Trace> curves = new LinkedHashMap<>();
          for (int order : orders) {
            double factor = scale.applyAsDouble(order);
            curves.put(
                several ? symbol(order) : Sketch.ONLY,
                Trace.along(
                    Trace.geometrically(from, to), window, t -> sample(model, order, t, factor)));
          }
          return curves;
        });
    for (Row row : data) {
      double value = row.get(SECOND_VIRIAL_COEFFICIENT) * scale.applyAsDouble(2);
      sketch.data(row.source(), new Point(row.temperature(), value));
    }
    String title =
        several ? "Virial coefficients" : ORDINALS.get(orders.get(0) - 2) + " virial coefficient";
    return sketch.chart(title, false, false);
  }

  private static Sample sample(BoundFluid model, int order, double temperature, double factor) {
    return new Sample(
        new Point(temperature, factor * model.virial(order, 0, temperature)),
        null,
        model.range().containsTemperature(temperature));
  }

  private static Measure measure(Subject subject, int order) {
    int power = order - 1;
    Fluid fluid = subject.fluid();
    boolean byMass = subject.units().byMass();
    String amount = byMass ? "/g" : "/mol";
    String unit = "cm" + 3 * power + amount + (power == 1 ? "" : power);
    double factor = byMass ? 1e3 / fluid.molarMass() : 1e6;
    return Measure.of(fluid, symbol(order), unit, Math.pow(factor, power));
  }

  private static String symbol(int order) {
    return SYMBOLS.substring(order - 2, order - 1);
  }

  private static String reducedSymbol(int order) {
    return symbol(order) + " ρc" + (order > 2 ? "^" + (order - 1) : "");
  }

  private static int order(double level) {
    if (level != Math.rint(level) || level < 2 || level > 5) {
      throw new InvalidInputException(
          "A virial coefficient's order is 2, 3, 4 or 5, not " + Lettering.number(level, 6));
    }
    return (int) level;
  }
}
