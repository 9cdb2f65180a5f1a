package org.isochor.engine.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;

/** Tables like the bundled ones, on the same grid, computed from a fluid's reference equation. */
public final class ComputedTables {
  private static final double[] REDUCED_TEMPERATURES = {
    0.5, 0.57, 0.63, 0.7, 0.77, 0.83, 0.9, 0.96, 1.03, 1.12, 1.25, 1.5, 2, 2.6, 3.4, 4.6, 6.6
  };
  private static final double[] REDUCED_PRESSURES = {
    0.01, 0.05, 0.15, 0.35, 0.6, 0.9, 1.3, 2, 3, 5, 8, 14, 25, 50, 100, 200
  };
  private static final int SATURATED_STATES = 20;
  private static final double MIN_REDUCED_SATURATION = 0.4;
  private static final double MAX_REDUCED_SATURATION = 0.99;
  private static final double ABOVE_TRIPLE_POINT = 1.01;

  /** Closer to the vapour pressure than this, relatively, a model's phase is a matter of luck. */
  private static final double SATURATION_MARGIN = 0.03;

  // Rounded, so that every machine gets the same fingerprint, by which a set knows its own data.
  private static final MathContext STATE_DIGITS = new MathContext(4);
  private static final MathContext VALUE_DIGITS = new MathContext(8);

  private final BoundFluid equation;
  private final State critical;

  private ComputedTables(BoundFluid equation) {
    this.equation = equation;
    critical = equation.criticalPoint();
  }

  public static List<DataSet> of(BoundFluid equation) {
    ComputedTables tables = new ComputedTables(equation);
    List<Citation> citations = equation.choice().model().citations();
    List<String> notes =
        List.of(
            "%s%sevaluated by the model %s (plugin %s)."
                .formatted(
                    BundledTables.COMPUTED,
                    citations.isEmpty() ? "" : citations.get(0).text() + ", ",
                    equation.choice().model().id(),
                    equation.choice().provider()));
    return List.of(
        new DataSet("single-phase", tables.singlePhase(), notes),
        new DataSet("saturation", tables.saturation(), notes),
        new DataSet("second-virial", tables.secondVirial(), notes));
  }

  /** Returns whether a table is one of these, or a bundled one. */
  public static boolean isComputed(DataSet table) {
    return table.notes().stream().anyMatch(note -> note.startsWith(BundledTables.COMPUTED));
  }

  private List<Double> temperatures() {
    List<Double> temperatures = new ArrayList<>();
    for (double reduced : REDUCED_TEMPERATURES) {
      double temperature = round(reduced * critical.temperature(), STATE_DIGITS);
      if (equation.range().containsTemperature(temperature)) {
        temperatures.add(temperature);
      }
    }
    return temperatures;
  }

  /** Leaves out the states that carry a warning: those out of range, solid or unstable. */
  private List<DataPoint> singlePhase() {
    List<DataPoint> points = new ArrayList<>();
    for (double t : temperatures()) {
      double boiling =
          t < critical.temperature() ? equation.saturationAtTemperature(t).pressure() : 0;
      for (double reduced : REDUCED_PRESSURES) {
        double p = round(reduced * critical.pressure(), STATE_DIGITS);
        if (equation.range().containsPressure(p) && Math.abs(boiling / p - 1) > SATURATION_MARGIN) {
          State state = equation.state(Property.TEMPERATURE, t, Property.PRESSURE, p);
          if (state.warnings().isEmpty()) {
            points.add(point(state));
          }
        }
      }
    }
    return points;
  }

  private static DataPoint point(State state) {
    DataPoint.Builder point = DataPoint.at(state.temperature()).phase(state.phase());
    for (Quantity quantity : BundledTables.SINGLE_PHASE) {
      state
          .find(Property.ofKey(quantity.key()))
          .ifPresent(value -> point.value(quantity, round(value)));
    }
    return point.build();
  }

  private List<DataPoint> saturation() {
    double coldest =
        Math.max(
            ABOVE_TRIPLE_POINT * equation.range().get(Bound.MIN_TEMPERATURE),
            MIN_REDUCED_SATURATION * critical.temperature());
    double step =
        (MAX_REDUCED_SATURATION * critical.temperature() - coldest) / (SATURATED_STATES - 1);
    List<DataPoint> points = new ArrayList<>();
    for (int i = 0; i < SATURATED_STATES; i++) {
      double t = round(coldest + i * step, STATE_DIGITS);
      if (equation.range().containsTemperature(t)) {
        Saturation state = equation.saturationAtTemperature(t);
        points.add(
            DataPoint.at(t)
                .value(Quantity.VAPOUR_PRESSURE, round(state.pressure()))
                .value(Quantity.SATURATED_LIQUID_DENSITY, round(state.liquidDensity()))
                .value(Quantity.SATURATED_VAPOUR_DENSITY, round(state.vapourDensity()))
                .value(Quantity.ENTHALPY_OF_VAPORISATION, round(state.enthalpyOfVaporisation()))
                .build());
      }
    }
    return points;
  }

  private List<DataPoint> secondVirial() {
    List<DataPoint> points = new ArrayList<>();
    for (double t : temperatures()) {
      double value = round(equation.virial(2, 0, t));
      points.add(DataPoint.at(t).value(Quantity.SECOND_VIRIAL_COEFFICIENT, value).build());
    }
    return points;
  }

  private static double round(double value) {
    return round(value, VALUE_DIGITS);
  }

  private static double round(double value, MathContext digits) {
    return new BigDecimal(value, digits).doubleValue();
  }
}
