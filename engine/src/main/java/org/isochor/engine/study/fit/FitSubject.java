package org.isochor.engine.study.fit;

import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Predictor;

/**
 * All in which the fit of a pure fluid differs from that of a mixture. A key names one value that a
 * fit can adjust, such as {@code sigma}, {@code methane.sigma} or {@code kij}.
 */
interface FitSubject {
  static FitSubject of(ModelChoice choice, Substance substance) {
    return substance instanceof Mixture mixture
        ? new MixtureSubject(choice, mixture)
        : new FluidSubject(choice, (Fluid) substance);
  }

  /** The model at one trial's values. One thread only. */
  interface Linearisation {
    Predictor model();

    /** Writes the derivative of the model's value by each free parameter. */
    void gradient(Measurement measurement, double[] gradient);

    /**
     * Returns how far the model is from having the state of a point that failed, or NaN if that is
     * not known, and writes the derivatives.
     */
    default double distance(Measurement measurement, double[] gradient) {
      return Double.NaN;
    }
  }

  /** Returns the keys that a user's name stands for, or fails naming the near matches. */
  List<String> keys(String name);

  /** Returns the keys that a fit adjusts if none is named, or fails if there is none. */
  List<String> usualKeys();

  /** Returns the keys of the free ones among some parameters, or fails naming their kind. */
  default List<String> freeByDefault(ModelChoice choice, List<Parameter> among, String kind) {
    List<String> free =
        among.stream()
            .filter(Parameter::isFree)
            .flatMap(each -> keys(each.name()).stream())
            .toList();
    if (free.isEmpty()) {
      throw new InvalidInputException(
          choice.label()
              + (among.isEmpty()
                  ? " has no " + kind + "s to fit"
                  : " frees no " + kind + " by default: name some of " + among + " (--free)"));
    }
    return free;
  }

  Parameter declared(String key);

  double value(BoundSubstance model, String key);

  /** Returns the model with the values that a fit starts from. */
  BoundSubstance start(PropertyEngine engine, List<FreeParameter> free);

  /** Returns a model with other values of the free parameters, and no other change. */
  BoundSubstance with(BoundSubstance model, List<FreeParameter> free, double[] values);

  Linearisation linearise(
      BoundSubstance trial,
      List<FreeParameter> free,
      PhaseTerms.Plan plan,
      boolean pastCriticalPoint);

  /** Returns other values to start from, for a fit at whose own start points fail. */
  default List<double[]> otherStarts(List<FreeParameter> free, double[] values) {
    return List.of();
  }

  /** Returns the model at a fit's solution, bound to sets that record the fit. */
  BoundSubstance recorded(PropertyEngine engine, BoundSubstance solution, FitRecord record);
}
