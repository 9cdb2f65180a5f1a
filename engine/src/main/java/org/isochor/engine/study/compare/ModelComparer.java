package org.isochor.engine.study.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.Substance;
import org.isochor.api.study.Comparer;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Progress;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.data.ComputedTables;
import org.isochor.engine.fluids.Fluids;
import org.isochor.engine.study.fit.FittedSet;
import org.isochor.engine.study.scoring.MixtureTables;
import org.isochor.engine.study.scoring.ParallelTasks;
import org.isochor.engine.study.scoring.Selection;
import org.isochor.engine.study.scoring.TransportData;
import org.jspecify.annotations.Nullable;

/** Scores models on the same measurements and ranks them. */
public final class ModelComparer implements Comparer {
  private record Result(
      Substance substance,
      List<DataSet> data,
      Quantity rankedBy,
      List<Entry> ranking,
      List<Entry> unranked,
      Map<String, String> skipped,
      List<String> warnings)
      implements Comparison {
    @Override
    public Fluid fluid() {
      if (substance instanceof Fluid pure) {
        return pure;
      }
      throw new InvalidInputException(substance + " is a mixture: call substance(), not fluid()");
    }

    @Override
    public List<Entry> generalRanking() {
      return ranking.stream().filter(entry -> !entry.isPartial()).toList();
    }

    @Override
    public List<Entry> partialModels() {
      return ranking.stream()
          .filter(Entry::isPartial)
          .sorted(Comparator.comparingDouble(entry -> -entry.ownRange().coverage()))
          .toList();
    }

    @Override
    public String toString() {
      return substance + " by " + rankedBy.key() + ": " + ranking;
    }
  }

  /** A model's scores, if any. The remarks are warnings, or else the reason that it has no rank. */
  private record Outcome(
      String label, @Nullable ScoredModel scored, boolean isRanked, List<String> remarks) {
    Outcome(String label, @Nullable ScoredModel scored, List<String> remarks) {
      this(label, scored, scored != null, remarks);
    }
  }

  private static final String IS_THE_SOURCE =
      " is the equation from which these values were computed; it is ranked on data of your own (--data FILE)";

  private static final String SHARES_THE_SOURCE =
      " has the same binary parameters as the equation from which these values were computed; it is ranked on data of your own (--data FILE)";

  private final PropertyEngine engine;
  private Substance substance;
  private List<ModelChoice> models = List.of();
  private List<DataSet> data = List.of();
  private @Nullable BoundSubstance reference;
  private List<Quantity> named = List.of();
  private boolean refit;
  private Progress progress = ParallelTasks.SILENT;

  public ModelComparer(PropertyEngine engine, Substance substance) {
    this.engine = engine;
    this.substance = substance;
  }

  @Override
  public Comparer models(List<ModelChoice> models) {
    this.models = List.copyOf(models);
    return this;
  }

  @Override
  public Comparer data(List<DataSet> data) {
    this.data = List.copyOf(data);
    return this;
  }

  @Override
  public Comparer reference(BoundFluid reference) {
    return reference((BoundSubstance) reference);
  }

  @Override
  public Comparer reference(BoundSubstance reference) {
    this.reference = reference;
    return this;
  }

  @Override
  public Comparer properties(List<Quantity> quantities) {
    named = Selection.named(quantities);
    return this;
  }

  @Override
  public Comparer refit(boolean refit) {
    this.refit = refit;
    return this;
  }

  @Override
  public Comparer progress(Progress listener) {
    progress = listener;
    return this;
  }

  @Override
  public Comparison run() {
    substance = substance instanceof Fluid fluid ? underItsUsualName(fluid) : substance;
    List<String> warnings = new ArrayList<>();
    List<DataSet> scored = dataToScore(warnings);
    Selection selection = Selection.of(scored, substance, named);
    warnings.addAll(selection.warnings());
    ComparedData compared = ComparedData.of(scored, selection);
    ModelScorer scorer = new ModelScorer(engine, substance, compared);
    Selection toFit =
        refit && named.isEmpty()
            ? selection.where(m -> isFittedWith(compared.rankedBy(), m.quantity()))
            : selection;
    BoundMixture source = sourceOfMixtureData().orElse(null);
    List<Outcome> outcomes =
        ParallelTasks.run(
            distinctlyLabelled(toldApartAfterAFit(models.isEmpty() ? engine.models() : models)),
            choice -> outcome(choice, scorer, toFit, source),
            ModelChoice::label,
            progress);

    List<ScoredModel> all = new ArrayList<>();
    Map<String, String> skipped = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      if (outcome.scored() != null && outcome.isRanked()) {
        all.add(outcome.scored());
        warnings.addAll(outcome.remarks());
      } else {
        skipped.put(outcome.label(), outcome.remarks().get(0));
      }
    }
    List<Comparison.Entry> ranking = new ArrayList<>();
    all.forEach(model -> ranking.add(model.among(all)));
    ranking.sort(
        Comparator.comparingDouble(Comparison.Entry::rankingError)
            .thenComparing(entry -> entry.bound().choice().label()));
    List<Comparison.Entry> unranked = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (outcome.scored() != null && !outcome.isRanked()) {
        unranked.add(outcome.scored().among(all));
      }
    }
    if (!data.isEmpty() && reference == null) {
      warnings.addAll(SuspectData.warnings(ranking, selection.quantities().get(0)));
    }
    return new Result(
        substance,
        scored,
        selection.quantities().get(0),
        List.copyOf(ranking),
        List.copyOf(unranked),
        Collections.unmodifiableMap(skipped),
        List.copyOf(warnings));
  }

  /** A model file names its fluid in its own way, under which other models have no sets. */
  private Fluid underItsUsualName(Fluid fluid) {
    boolean fromModel =
        Stream.concat(models.stream(), Stream.ofNullable(reference).map(BoundSubstance::choice))
            .anyMatch(choice -> choice.model().fluid().equals(Optional.of(fluid)));
    return fromModel ? fluid.cas().flatMap(Fluids::identified).orElse(fluid) : fluid;
  }

  private List<DataSet> dataToScore(List<String> warnings) {
    if (reference == null) {
      return data.isEmpty() ? TransportData.bundled(engine, substance, named) : data;
    }
    ReferenceData values = new ReferenceData(reference, substance, named);
    List<DataSet> computed = data.isEmpty() ? values.onGrid() : values.atStatesOf(data);
    warnings.addAll(values.warnings());
    return computed;
  }

  private Outcome outcome(
      ModelChoice choice, ModelScorer scorer, Selection toFit, @Nullable BoundMixture source) {
    List<String> warnings = new ArrayList<>();
    if (refit && (TransportData.areAll(toFit.quantities()) || canBeRefitted(choice))) {
      try {
        return new Outcome(choice.label(), scorer.refitted(choice, toFit), warnings);
      } catch (IsochorException unfit) {
        warnings.add(choice.label() + " is ranked as it stands: " + unfit.getMessage());
      }
    }
    try {
      ScoredModel scored = scorer.asItStands(choice, warnings::add);
      if (mayBeTheSource(choice) && scored.reproducesData()) {
        return new Outcome(
            choice.label(),
            isOfOneFluid(choice) ? scored : null,
            false,
            List.of(choice.label() + IS_THE_SOURCE));
      }
      if (source != null
          && MixtureTables.sharePairs(source, engine.bindMixture(choice, source.substance()))) {
        return new Outcome(choice.label(), null, List.of(choice.label() + SHARES_THE_SOURCE));
      }
      return new Outcome(choice.label(), scored, warnings);
    } catch (MissingParametersException missing) {
      return new Outcome(choice.label(), null, List.of(withRemedy(missing, choice)));
    } catch (IsochorException unusable) {
      return new Outcome(choice.label(), null, List.of(unusable.getMessage()));
    }
  }

  /** A fit to one end of a liquid's tie line would take no notice of the other. */
  private static boolean isFittedWith(Quantity ranking, Quantity quantity) {
    return quantity == ranking
        || (ranking == Quantity.LIQUID_COMPOSITION
            && quantity == Quantity.SECOND_LIQUID_COMPOSITION);
  }

  /** Of a mixture only kij is refitted, so that every model has the same one freedom. */
  private boolean canBeRefitted(ModelChoice choice) {
    return substance instanceof Fluid
        ? choice.model().parameters().stream().anyMatch(Parameter::isFree)
        : choice.multiFluid().isEmpty()
            && choice.binaryParameters().stream().anyMatch(Parameter::isFree);
  }

  private Optional<BoundMixture> sourceOfMixtureData() {
    if (reference instanceof BoundMixture named) {
      // Two forms of one equation may be set against each other by name.
      return Optional.of(named).filter(unused -> models.isEmpty());
    }
    return substance instanceof Mixture mixture
            && data.stream().allMatch(ComputedTables::isComputed)
        ? MixtureTables.source(engine, mixture)
        : Optional.empty();
  }

  /**
   * Returns whether the data were computed, perhaps by this model. Beside a pure fluid's named
   * reference a general model stays in, since that is how two forms of one equation are checked.
   */
  private boolean mayBeTheSource(ModelChoice choice) {
    if (reference == null) {
      return data.stream().allMatch(ComputedTables::isComputed);
    }
    return choice.model().isFamily()
        || isOfOneFluid(choice)
        || (substance instanceof Mixture
            && (models.isEmpty() || choice.label().equals(reference.choice().label())));
  }

  /**
   * Returns whether a model is one fluid's equation with nothing to adjust, as a CoolProp file is.
   */
  private static boolean isOfOneFluid(ModelChoice choice) {
    return choice.model().fluid().isPresent() && choice.model().parameters().isEmpty();
  }

  /** Offers a refit where that would supply the values, and the sets that it could start from. */
  private String withRemedy(MissingParametersException missing, ModelChoice choice) {
    List<String> free =
        choice.model().parameters().stream()
            .filter(Parameter::isFree)
            .map(Parameter::name)
            .toList();
    if (refit
        || substance instanceof Mixture
        || missing.names().isEmpty()
        || !free.containsAll(missing.names())) {
      return missing.getMessage();
    }
    String variants =
        choice.sets().stream()
            .filter(set -> set.fluid().isEmpty() && choice.setName().isEmpty())
            .map(set -> choice.model().id() + ":" + set.name())
            .collect(Collectors.joining(" or "));
    return "%s has no value of %s for %s. --refit fits them to these data%s"
        .formatted(
            choice.label(),
            String.join(", ", missing.names()),
            substance.name(),
            variants.isEmpty() ? "" : "; try it with " + variants);
  }

  /** A fit puts its own set in the label, so two sets of one model would end with the same one. */
  private List<ModelChoice> toldApartAfterAFit(List<ModelChoice> choices) {
    List<String> bases = choices.stream().map(FittedSet::labelWithoutSet).toList();
    List<ModelChoice> labelled = new ArrayList<>();
    for (ModelChoice choice : choices) {
      String base = FittedSet.labelWithoutSet(choice);
      boolean clashes =
          refit && !base.equals(choice.label()) && Collections.frequency(bases, base) > 1;
      labelled.add(
          clashes ? choice.labelled(base + " (" + choice.setName().orElseThrow() + ")") : choice);
    }
    return labelled;
  }

  /**
   * Numbers the repeats of a label, as when one model takes part with two values of a parameter.
   */
  private static List<ModelChoice> distinctlyLabelled(List<ModelChoice> choices) {
    Map<String, Integer> seen = new HashMap<>();
    List<ModelChoice> labelled = new ArrayList<>();
    for (ModelChoice choice : choices) {
      int occurrence = seen.merge(choice.label(), 1, Integer::sum);
      labelled.add(
          occurrence == 1 ? choice : choice.labelled(choice.label() + " (" + occurrence + ")"));
    }
    return labelled;
  }
}
