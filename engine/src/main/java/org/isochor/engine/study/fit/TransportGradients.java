package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.TransportParameters;
import org.isochor.engine.study.scoring.Condition;
import org.isochor.engine.study.scoring.FluidPredictor;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Predictor;

/**
 * Derivatives of viscosity and conductivity by the free parameters, by central differences: they
 * pass through the model's calibration, which has no expression to differentiate. One thread only.
 */
final class TransportGradients {
  /** About the cube root of a double's precision, which balances rounding against curvature. */
  private static final double RELATIVE_STEP = 1e-5;

  private final FitSubject subject;
  private final Predictor model;
  private final List<FreeParameter> free;
  private final double[] values;
  private final List<Neighbours> neighbours = new ArrayList<>();

  /** The model on either side of one parameter's value. */
  private record Neighbours(
      Predictor below, Predictor above, double distance, boolean movesState) {}

  TransportGradients(
      FitSubject subject, Predictor model, List<FreeParameter> free, double[] values) {
    this.subject = subject;
    this.model = model;
    this.free = free;
    this.values = values;
  }

  void of(Measurement measurement, double[] gradient) {
    while (neighbours.size() < values.length) {
      neighbours.add(around(neighbours.size()));
    }
    Quantity quantity = measurement.quantity();
    Condition given = measurement.condition();
    Condition solved =
        model instanceof FluidPredictor pure
            ? Condition.atDensity(given.temperature(), pure.density(given))
            : given;
    for (int k = 0; k < gradient.length; k++) {
      Neighbours pair = neighbours.get(k);
      Condition at = pair.movesState() ? given : solved;
      gradient[k] =
          (pair.above().value(quantity, at) - pair.below().value(quantity, at)) / pair.distance();
    }
  }

  private Neighbours around(int k) {
    FreeParameter parameter = free.get(k);
    Parameter declared = subject.declared(parameter.name());
    // A pure number that happens to be near zero is no smaller in its effect.
    double size = Math.max(Math.abs(values[k]), declared.unit().equals("1") ? 0.1 : 0);
    double step = RELATIVE_STEP * (size == 0 ? 1 : size);
    double below = parameter.clamp(values[k] - step);
    double above = parameter.clamp(values[k] + step);
    return new Neighbours(
        at(k, below),
        at(k, above),
        above - below,
        TransportParameters.named(declared.name()).isEmpty());
  }

  private Predictor at(int k, double value) {
    double[] moved = values.clone();
    moved[k] = value;
    return Predictor.of(subject.with(model.substance(), free, moved));
  }
}
