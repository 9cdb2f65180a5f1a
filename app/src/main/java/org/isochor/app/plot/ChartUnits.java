package org.isochor.app.plot;

import java.util.List;
import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Substance;
import org.isochor.api.unit.Unit;

/**
 * The units of a chart.
 *
 * @param substance what the chart is of
 * @param byMass whether values are per kilogram
 * @param wanted units of which each quantity takes the first that suits it
 */
public record ChartUnits(Substance substance, boolean byMass, List<String> wanted) {
  /** Returns a measure in the wanted unit of its kind, if there is one. */
  Measure show(Measure usual) {
    if (usual.unit().isEmpty()) {
      return usual;
    }
    Unit from = Unit.parse(usual.unit());
    for (String name : wanted) {
      Unit to = Unit.parse(name);
      Optional<Double> zero = convert(0, from, to);
      if (zero.isPresent()) {
        double slope = convert(1, from, to).orElseThrow() - zero.get();
        return new Measure(usual.symbol(), name, usual.factor() * slope, zero.get());
      }
    }
    return usual;
  }

  private Optional<Double> convert(double value, Unit from, Unit to) {
    try {
      return Optional.of(
          from.convert(
              value, to, substance instanceof Fluid fluid ? fluid.molarMass() : Double.NaN));
    } catch (InvalidInputException otherKind) {
      return Optional.empty();
    }
  }
}
