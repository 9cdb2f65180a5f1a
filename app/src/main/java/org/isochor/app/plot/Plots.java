package org.isochor.app.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;
import org.isochor.api.report.Chart;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;

/** Draws the standard diagrams. */
public final class Plots {
  private static final int MAX_LEVELS = 60;

  private Plots() {}

  /** Draws a diagram per mole. */
  public static Chart draw(
      PlotKind kind,
      List<BoundFluid> models,
      List<DataSet> data,
      List<Double> levels,
      Consumer<String> warnings) {
    if (models.isEmpty()) {
      throw new InvalidInputException("A plot needs at least one model");
    }
    ChartUnits molar = new ChartUnits(models.get(0).fluid(), false, List.of());
    return draw(kind, models, data, levels, molar, warnings);
  }

  /**
   * Draws models of one fluid over data. A model that lacks what the kind needs is left out with a
   * warning; if all do, an {@code UnavailableException} says why.
   *
   * @param levels in the kind's {@link PlotKind#levelUnit}; empty to have them chosen
   */
  public static Chart draw(
      PlotKind kind,
      List<BoundFluid> models,
      List<DataSet> data,
      List<Double> levels,
      ChartUnits units,
      Consumer<String> warnings) {
    check(kind, levels);
    Subject subject = new Subject(models, data, units, warnings);
    return switch (kind) {
      case ISOTHERMS -> PressurePlots.isotherms(subject, levels);
      case ISOCHORES -> PressurePlots.isochores(subject, levels);
      case COEXISTENCE -> Envelopes.coexistence(subject);
      case VAPOUR_PRESSURE -> Envelopes.vapourPressure(subject);
      case PRESSURE_ENTHALPY -> EnergyPlots.pressureEnthalpy(subject, levels);
      case TEMPERATURE_ENTROPY -> EnergyPlots.temperatureEntropy(subject, levels);
      case VIRIALS -> VirialPlot.draw(subject, levels);
      case CHARACTERISTIC_CURVES -> CurvePlot.draw(subject);
      default -> throw wrongKind(kind, units.substance());
    };
  }

  /** Draws models of one mixture over data, as {@link #draw} does those of a pure fluid. */
  public static Chart drawMixture(
      PlotKind kind,
      List<BoundMixture> models,
      List<DataSet> data,
      List<Double> levels,
      ChartUnits units,
      Consumer<String> warnings) {
    check(kind, levels);
    MixtureSketch sketch = new MixtureSketch(models, data, units, warnings);
    return switch (kind) {
      case ENVELOPE -> BoundaryPlots.envelope(sketch);
      case CRITICAL_LINES -> BoundaryPlots.criticalLines(sketch);
      case PRESSURE_COMPOSITION -> new BinaryPlot(sketch, true).draw(levels);
      case TEMPERATURE_COMPOSITION -> new BinaryPlot(sketch, false).draw(levels);
      default -> throw wrongKind(kind, units.substance());
    };
  }

  /** Fails unless a substance has diagrams of this kind. */
  public static void requireKind(PlotKind kind, Substance substance) {
    if (kind.isOfMixture() != (substance instanceof Mixture)) {
      throw wrongKind(kind, substance);
    }
  }

  private static InvalidInputException wrongKind(PlotKind kind, Substance substance) {
    return new InvalidInputException(
        "The plot '%s' is not drawn for %s, which is %s. Its plots are: %s"
            .formatted(
                kind.key(),
                substance.name(),
                kind.isOfMixture() ? "a pure fluid" : "a mixture",
                Arrays.stream(PlotKind.values())
                    .filter(other -> other.isOfMixture() != kind.isOfMixture())
                    .map(PlotKind::key)
                    .collect(Collectors.joining(", "))));
  }

  private static void check(PlotKind kind, List<Double> levels) {
    if (kind.levelUnit().isEmpty() && !levels.isEmpty()) {
      throw new InvalidInputException("The plot '" + kind.key() + "' takes no levels");
    }
    if (levels.size() > MAX_LEVELS) {
      throw new InvalidInputException(
          "A plot has room for " + MAX_LEVELS + " curves of each model, not " + levels.size());
    }
    for (double level : levels) {
      if (!(level > 0 && Double.isFinite(level))) {
        throw new InvalidInputException("A level must be finite and above 0, not " + level);
      }
    }
  }
}
