package org.isochor.engine.study.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Selection;
import org.isochor.engine.study.scoring.TransportData;

/** Turns trial parameters into residuals. No trial throws: what fails gets a penalty. */
final class Residuals {
  private final FitSubject subject;
  private final BoundSubstance start;
  private final List<FreeParameter> free;
  private final List<Measurement> measurements;
  private final PhaseTerms.Plan plan;
  private final BitSet everFailed = new BitSet();

  private Residuals(
      BoundSubstance start,
      List<FreeParameter> free,
      List<Measurement> measurements,
      PhaseTerms.Plan plan) {
    subject = FitSubject.of(start.choice(), start.substance());
    this.start = start;
    this.free = free;
    this.measurements = measurements;
    this.plan = plan;
  }

  static Residuals of(BoundSubstance start, Objective objective, Selection selection) {
    // Every trial reads them all, so they are built once.
    List<Measurement> measurements = List.copyOf(selection.measurements());
    return new Residuals(
        start,
        objective.free(),
        measurements,
        new PhaseTerms.Plan(measurements, objective.names()));
  }

  double[] startingValues() {
    return free.stream().mapToDouble(parameter -> subject.value(start, parameter.name())).toArray();
  }

  List<double[]> otherStarts(double[] values) {
    return subject.otherStarts(free, values);
  }

  boolean isOfMixture() {
    return start instanceof BoundMixture;
  }

  List<FreeParameter> free() {
    return free;
  }

  List<Measurement> measurements() {
    return measurements;
  }

  /** Returns the same problem on some of the measurements. */
  Residuals on(List<Measurement> some) {
    return new Residuals(start, free, some, plan);
  }

  BoundSubstance modelAt(double[] values) {
    return subject.with(start, free, values);
  }

  /** Returns the measurements that failed in any trial so far. */
  List<Measurement> failedInTrials() {
    return everFailed.stream().mapToObj(measurements::get).toList();
  }

  /** Returns relative deviations; a failed point has a residual of zero. */
  Trial relative(double[] values) {
    return evaluate(values, false, false);
  }

  /**
   * Returns residuals that lead from a poor start: the logarithm of a ratio where both values have
   * one sign, and for a failed point how far the model is from having its state.
   */
  Trial guiding(double[] values, boolean pastCriticalPoint) {
    return evaluate(values, true, pastCriticalPoint);
  }

  private Trial evaluate(double[] values, boolean guiding, boolean pastCriticalPoint) {
    int count = measurements.size();
    Trial trial =
        new Trial(values, new double[count], new double[count][values.length], new BitSet());
    FitSubject.Linearisation model;
    try {
      model = subject.linearise(modelAt(values), free, plan, pastCriticalPoint);
    } catch (IsochorException unusable) {
      trial.failed().set(0, count);
      return trial;
    }
    TransportGradients transport = new TransportGradients(subject, model.model(), free, values);
    for (int i = 0; i < count; i++) {
      Measurement measurement = measurements.get(i);
      double[] row = trial.jacobian()[i];
      if (!store(trial, i, () -> deviation(measurement, model, transport, row, guiding))) {
        trial.failed().set(i);
        if (guiding) {
          store(trial, i, () -> model.distance(measurement, row));
        }
      }
    }
    everFailed.or(trial.failed());
    return trial;
  }

  /** Stores a residual and says so, or clears its row if it fails or is not finite. */
  private static boolean store(Trial trial, int i, DoubleSupplier residual) {
    double[] row = trial.jacobian()[i];
    try {
      double value = residual.getAsDouble();
      if (Double.isFinite(value * value + StatUtils.sumSq(row))) {
        trial.residuals()[i] = value;
        return true;
      }
    } catch (IsochorException failure) {
      // The final scores give the cause of any failure that remains.
    }
    Arrays.fill(row, 0);
    return false;
  }

  private static double deviation(
      Measurement measurement,
      FitSubject.Linearisation model,
      TransportGradients transport,
      double[] row,
      boolean guiding) {
    double computed = model.model().value(measurement.quantity(), measurement.condition());
    if (TransportData.includes(measurement.quantity())) {
      transport.of(measurement, row);
    } else {
      model.gradient(measurement, row);
    }
    if (guiding && isPositive(measurement.quantity()) && computed / measurement.value() > 0) {
      MathArrays.scaleInPlace(1 / computed, row);
      return Math.log(computed / measurement.value());
    }
    double relative = (computed - measurement.value()) / measurement.scale();
    double damping = guiding ? Math.hypot(1, relative) : 1;
    MathArrays.scaleInPlace(1 / (measurement.scale() * damping), row);
    return guiding ? FastMath.asinh(relative) : relative;
  }

  private static boolean isPositive(Quantity quantity) {
    return switch (quantity) {
      case DENSITY,
          VAPOUR_PRESSURE,
          SATURATED_LIQUID_DENSITY,
          SATURATED_VAPOUR_DENSITY,
          BUBBLE_PRESSURE,
          DEW_PRESSURE,
          VISCOSITY,
          THERMAL_CONDUCTIVITY ->
          true;
      default -> false;
    };
  }
}
