package org.isochor.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isochor.api.error.UnknownNameException;
import org.jspecify.annotations.Nullable;

/** A model as a user chose it: with a named set or not, and with values of their own. Immutable. */
public final class ModelChoice {
  private final String label;
  private final Model model;
  private final Provider provider;
  private final Supplier<List<ParameterSet>> sets;
  private final @Nullable String setName;
  private final Map<String, Double> overrides;
  private final List<String> notes;

  private ModelChoice(
      String label,
      Model model,
      Provider provider,
      Supplier<List<ParameterSet>> sets,
      @Nullable String setName,
      Map<String, Double> overrides,
      List<String> notes) {
    this.label = label;
    this.model = model;
    this.provider = provider;
    this.sets = sets;
    this.setName = setName;
    this.overrides = overrides;
    this.notes = notes;
  }

  /** Chooses a model built in code. */
  public static ModelChoice of(Model model) {
    return of(model, Provider.PROGRAM, List::of);
  }

  /** Chooses a model whose sets are read when first needed; the supplier should remember them. */
  public static ModelChoice of(Model model, Provider provider, Supplier<List<ParameterSet>> sets) {
    return new ModelChoice(model.id(), model, provider, sets, null, Map.of(), List.of());
  }

  /** Returns this choice under another name in results. */
  public ModelChoice labelled(String text) {
    return new ModelChoice(text, model, provider, sets, setName, overrides, notes);
  }

  /** Returns this choice with one of its sets named. */
  public ModelChoice withSet(String name) {
    List<String> names = sets().stream().map(ParameterSet::name).distinct().toList();
    if (!names.contains(name)) {
      throw new UnknownNameException("parameter set of " + model.id(), name, names);
    }
    return new ModelChoice(
        labelWithoutSet() + ":" + name, model, provider, sets, name, overrides, notes);
  }

  /** Returns this choice with the given set in place of the model's own. */
  public ModelChoice withSet(ParameterSet set) {
    return new ModelChoice(
        labelWithoutSet() + ":" + set.name(),
        model,
        provider,
        () -> List.of(set),
        set.name(),
        overrides,
        notes);
  }

  /** Returns this choice with one parameter set to a value in SI units. */
  public ModelChoice with(String parameter, double value) {
    Map<String, Double> changed = new LinkedHashMap<>(overrides);
    changed.put(model.parameter(parameter).name(), value);
    return new ModelChoice(
        label, model, provider, sets, setName, Collections.unmodifiableMap(changed), notes);
  }

  /**
   * Returns this choice with one more note.
   *
   * @since 1.1
   */
  public ModelChoice withNote(String note) {
    List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new ModelChoice(label, model, provider, sets, setName, overrides, more);
  }

  /**
   * Returns what a user should know of how the model was found, such as that another version of its
   * plugin stands in for the one named.
   *
   * @since 1.1
   */
  public List<String> notes() {
    return notes;
  }

  /** Returns the name in results, such as {@code id} or {@code id:set}. */
  public String label() {
    return label;
  }

  public Model model() {
    return model;
  }

  public Provider provider() {
    return provider;
  }

  /** Returns every set that comes with the model, for any fluid. */
  public List<ParameterSet> sets() {
    return Collections.unmodifiableList(sets.get());
  }

  /** Returns the name of the chosen set; empty if the default one is wanted. */
  public Optional<String> setName() {
    return Optional.ofNullable(setName);
  }

  /** Returns the user's own values in SI units, which go before those of any set. */
  public Map<String, Double> overrides() {
    return overrides;
  }

  /**
   * Returns the set in force for a fluid: the named one, or else the first preferred one. A set for
   * that very fluid goes before one for any fluid.
   */
  public Optional<ParameterSet> setFor(Fluid fluid) {
    ParameterSet general = null;
    for (ParameterSet set : sets()) {
      if (setName == null ? set.isPreferred() : set.name().equals(setName)) {
        if (set.fluid().equals(Optional.of(fluid.name()))) {
          return Optional.of(set);
        }
        if (general == null && set.fluid().isEmpty()) {
          general = set;
        }
      }
    }
    return Optional.ofNullable(general);
  }

  @Override
  public String toString() {
    return label;
  }

  private String labelWithoutSet() {
    String suffix = ":" + setName;
    return setName != null && label.endsWith(suffix)
        ? label.substring(0, label.length() - suffix.length())
        : label;
  }
}
