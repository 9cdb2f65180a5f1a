package org.isochor.api.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundSubstance;

/** Models ranked on the same data. Implemented by the engine alone. */
public interface Comparison {
  /** One model's results. Implemented by the engine alone. */
  interface Entry {
    /** Returns the model of a pure fluid; for a mixture it fails. */
    BoundFluid fluid();

    /**
     * Returns the model, of a fluid or a mixture.
     *
     * @since 1.1
     */
    BoundSubstance bound();

    /** Returns the figure by which it is ranked, in percent; failed points count against it. */
    double rankingError();

    List<Score> scores();

    /** Returns why the model gives no value at all for a property. */
    Map<Quantity, String> unavailable();

    /** Returns whether its parameters were fitted to these very data. */
    boolean isFittedOnData();

    /** Returns the fit, if the comparison refitted it. */
    Optional<Fit> fit();

    /**
     * Returns whether the model covers only part of the data: at some point outside its {@link
     * #ownRange} it gives no value of the ranking property, or one that is off by over 50 %. No
     * model of a mixture is partial.
     *
     * @since 1.1
     */
    boolean isPartial();

    /**
     * Returns the results on the points that the model claims.
     *
     * @since 1.1
     */
    OwnRange ownRange();

    /**
     * Returns the {@link #rankingError} with each point predicted by a repeat of the fit that left
     * it out. It is empty unless the parameters were fitted to these data; if that fit cannot be
     * repeated, it is empty and a warning says why.
     *
     * @since 1.1
     */
    OptionalDouble heldOutError();
  }

  /** Returns the pure fluid; for a mixture it fails. */
  Fluid fluid();

  /**
   * Returns the fluid or the mixture.
   *
   * @since 1.1
   */
  Substance substance();

  List<DataSet> data();

  /** Returns the property by which the models are ranked. */
  Quantity rankedBy();

  /** Returns every model, partial or not, by its error on all the points, best first. */
  List<Entry> ranking();

  /**
   * Returns the models that are not {@linkplain Entry#isPartial partial}, best first.
   *
   * @since 1.1
   */
  List<Entry> generalRanking();

  /**
   * Returns the partial models, widest coverage first. Their points differ, so they have no rank.
   *
   * @since 1.1
   */
  List<Entry> partialModels();

  /**
   * Returns the results of one fluid's equations, such as a CoolProp file, from which the data were
   * computed. They are in {@link #skipped}, and in no ranking.
   *
   * @since 1.1
   */
  List<Entry> unranked();

  /** Returns the models that could not take part, by label, with the reason. */
  Map<String, String> skipped();

  List<String> warnings();
}
