package org.isochor.engine.study;

import org.isochor.api.PropertyEngine;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Substance;
import org.isochor.api.study.Comparer;
import org.isochor.api.study.Fitter;
import org.isochor.engine.study.compare.ModelComparer;
import org.isochor.engine.study.fit.ModelFitter;

/** The entry to comparing and fitting. */
public final class Studies {
  private Studies() {}

  public static Comparer compare(PropertyEngine engine, Substance substance) {
    return new ModelComparer(engine, substance);
  }

  public static Fitter fit(PropertyEngine engine, ModelChoice model, Substance substance) {
    return new ModelFitter(engine, model, substance);
  }
}
