package org.isochor.engine.bind.mixture;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.graph.LinearKij;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.MixturePoint;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.solve.surface.Messages;
import org.isochor.engine.solve.warning.FluidWarnings;
import org.isochor.engine.solve.warning.StateWarnings;

/** Collects what a user should know about one phase of a mixture. */
final class MixtureWarnings {
  /** From this mole fraction on, a phase freezes within a few kelvins of its pure component. */
  private static final double NEARLY_PURE = 0.99;

  private MixtureWarnings() {}

  static List<String> of(
      MixtureEquation equation, PhasePoint phase, Phase label, MixturePoint point) {
    Messages messages = equation.messages;
    List<String> found = new ArrayList<>();
    Range range = meanRange(equation, phase.x);
    String outside =
        " is outside the mean of the ranges stated for the components of the "
            + label.key()
            + " phase (";
    if (!range.containsTemperature(phase.temperature)) {
      boolean cold = phase.temperature < range.get(Bound.MIN_TEMPERATURE);
      found.add(
          messages.given(Property.TEMPERATURE, phase.temperature)
              + outside
              + (cold ? "from " : "up to ")
              + messages.amount(
                  Property.TEMPERATURE,
                  range.get(cold ? Bound.MIN_TEMPERATURE : Bound.MAX_TEMPERATURE))
              + (cold ? "); a solid may form" : ")"));
    }
    if (!range.containsPressure(phase.pressure)) {
      found.add(
          messages.given(Property.PRESSURE, phase.pressure)
              + outside
              + "up to "
              + messages.amount(Property.PRESSURE, range.get(Bound.MAX_PRESSURE))
              + ")");
    }
    for (int i = 0; i < equation.size; i++) {
      Fluid fluid = equation.components.get(i).equation.fluid;
      if (phase.x[i] >= NEARLY_PURE) {
        FluidWarnings.solid(fluid, phase.temperature, phase.pressure, messages)
            .filter(any -> label != Phase.VAPOUR)
            .ifPresent(text -> found.add("A phase is nearly pure, and pure " + text));
      }
      double hottest =
          fluid.idealGas().map(gas -> gas.range().get(Bound.MAX_TEMPERATURE)).orElse(Double.NaN);
      if (phase.x[i] > 0 && phase.temperature > hottest) {
        found.add(
            "The ideal-gas heat capacity of %s is extrapolated above %s"
                .formatted(fluid.name(), messages.amount(Property.TEMPERATURE, hottest)));
      }
    }
    int orders = equation.lostOrders();
    if (orders > 0) {
      double reduced = phase.density * equation.pseudoCriticalVolume(phase.x);
      StateWarnings.cancellation(orders, reduced, messages).ifPresent(found::add);
    }
    if (point.slope() < 0) {
      found.add(
          "The state is mechanically unstable: the equation's pressure falls with density here");
    }
    if (point.heatCapacity() < 0
        && equation.components.stream().allMatch(each -> each.equation.hasCalorics())) {
      found.add("The state is thermally unstable: the equation's cv is negative here");
    }
    return List.copyOf(found);
  }

  /** A constant kij is commonly used at any temperature, but a line soon runs away. */
  static List<String> ofKijSlopes(MixtureModel model, double temperature) {
    List<String> found = new ArrayList<>();
    Messages messages = model.equation.messages;
    for (int i = 0; i < model.equation.size; i++) {
      for (int j = i + 1; j < model.equation.size; j++) {
        BinarySet pair = model.binarySet(i, j);
        Range range = pair.fitted().map(BinarySet.Fitted::range).orElse(Range.UNBOUNDED);
        if (pair.values().getOrDefault(LinearKij.SLOPE, 0.0) != 0
            && !range.containsTemperature(temperature)) {
          found.add(
              "The kij of %s + %s is extrapolated: its slope was fitted from %s to %s"
                  .formatted(
                      pair.first(),
                      pair.second(),
                      messages.amount(Property.TEMPERATURE, range.get(Bound.MIN_TEMPERATURE)),
                      messages.amount(Property.TEMPERATURE, range.get(Bound.MAX_TEMPERATURE))));
        }
      }
    }
    return found;
  }

  static Range meanRange(MixtureEquation equation, double[] x) {
    Map<Bound, Double> sides = new EnumMap<>(Bound.class);
    for (Bound bound : List.of(Bound.MIN_TEMPERATURE, Bound.MAX_TEMPERATURE, Bound.MAX_PRESSURE)) {
      for (int i = 0; i < x.length; i++) {
        if (x[i] > 0) {
          sides.merge(
              bound, x[i] * equation.components.get(i).equation.range.get(bound), Double::sum);
        }
      }
    }
    return new Range(sides);
  }
}
