package org.isochor.api.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.BoundFluid;

/** Models ranked on the same data. Implemented by the engine alone. */
public interface Comparison {
  /** One model's results. Implemented by the engine alone. */
  interface Entry {
    BoundFluid fluid();

    /** Returns the figure by which it is ranked, in percent; failed points count against it. */
    double rankingError();

    List<Score> scores();

    /** Returns why the model gives no value at all for a property. */
    Map<Quantity, String> unavailable();

    /** Returns whether its parameters were fitted to these very data. */
    boolean isFittedOnData();

    /** Returns the fit, if the comparison refitted it. */
    Optional<Fit> fit();
  }

  Fluid fluid();

  List<DataSet> data();

  /** Returns the property by which the models are ranked. */
  Quantity rankedBy();

  /** Returns the models, best first. */
  List<Entry> ranking();

  /** Returns the models that could not take part, by label, with the reason. */
  Map<String, String> skipped();

  List<String> warnings();
}
