package org.isochor.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isochor.api.error.UnknownNameException;
import org.jspecify.annotations.Nullable;

/** A model as a user chose it: with a named set or not, and with values of their own. Immutable. */
public final class ModelChoice {
  private final Model chosen;
  private Model model;
  private final Provider provider;
  private String label;
  private Supplier<List<ParameterSet>> sets;
  private @Nullable String setName;
  private Map<String, Double> overrides = Map.of();
  private List<String> notes = List.of();
  private Map<String, Double> mixtureOverrides = Map.of();
  private Supplier<List<BinarySet>> binarySets = List::of;
  private List<BinarySet> binaryOverrides = List.of();
  private Map<String, ModelChoice> componentModels = Map.of();
  private @Nullable ParameterSource source;

  private ModelChoice(Model model, Provider provider, Supplier<List<ParameterSet>> sets) {
    chosen = model;
    this.model = model;
    this.provider = provider;
    this.sets = sets;
    label = model.id();
  }

  private ModelChoice changed(Consumer<ModelChoice> change) {
    ModelChoice copy = new ModelChoice(chosen, provider, sets);
    copy.model = model;
    copy.label = label;
    copy.setName = setName;
    copy.overrides = overrides;
    copy.notes = notes;
    copy.mixtureOverrides = mixtureOverrides;
    copy.binarySets = binarySets;
    copy.binaryOverrides = binaryOverrides;
    copy.componentModels = componentModels;
    copy.source = source;
    change.accept(copy);
    return copy;
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> changed = new LinkedHashMap<>(map);
    changed.put(key, value);
    return Collections.unmodifiableMap(changed);
  }

  /** Chooses a model built in code. */
  public static ModelChoice of(Model model) {
    return of(model, Provider.PROGRAM, List::of);
  }

  /** Chooses a model whose sets are read when first needed; the supplier should remember them. */
  public static ModelChoice of(Model model, Provider provider, Supplier<List<ParameterSet>> sets) {
    return new ModelChoice(model, provider, sets);
  }

  /**
   * Returns this choice with the equation that a {@link Model#isFamily family} has for a fluid, as
   * a bound fluid holds it. The result can still be bound for the family's other fluids.
   *
   * @since 1.1
   */
  public ModelChoice forFluid(Fluid fluid) {
    if (!chosen.isFamily() || model.fluid().equals(Optional.of(fluid))) {
      return this;
    }
    ModelChoice member = labelled(label);
    member.model = chosen.forFluid(fluid);
    return member;
  }

  /** Returns this choice under another name in results. */
  public ModelChoice labelled(String text) {
    return changed(copy -> copy.label = text);
  }

  /** Returns this choice with one of its sets named. */
  public ModelChoice withSet(String name) {
    List<String> names = sets().stream().map(ParameterSet::name).distinct().toList();
    if (!names.contains(name)) {
      throw new UnknownNameException("parameter set of " + model.id(), name, names);
    }
    return named(name, sets);
  }

  /** Returns this choice with the given set in place of the model's own. */
  public ModelChoice withSet(ParameterSet set) {
    return named(set.name(), () -> List.of(set));
  }

  private ModelChoice named(String name, Supplier<List<ParameterSet>> among) {
    return changed(
        copy -> {
          copy.label = labelWithoutSet() + ":" + name;
          copy.setName = name;
          copy.sets = among;
        });
  }

  /**
   * Returns this choice with one parameter set to a value in SI units. For a mixture, {@code sigma}
   * is every component's and {@code methane.sigma} one component's; {@code kij} is every pair's and
   * {@code kij.methane.ethane} one pair's. The more specific key wins.
   */
  public ModelChoice with(String key, double value) {
    String name = parameter(key).name();
    return name.equals(key) && isPure(key)
        ? changed(copy -> copy.overrides = plus(overrides, key, value))
        : changed(copy -> copy.mixtureOverrides = plus(mixtureOverrides, key, value));
  }

  /**
   * Returns the parameter that a key of {@link #with} names, or fails naming the near matches.
   *
   * @since 1.1
   */
  public Parameter parameter(String key) {
    for (Parameter binary : binaryParameters()) {
      if ((key.equals(binary.name()) && !isPure(key)) || key.startsWith(binary.name() + ".")) {
        return binary;
      }
    }
    String name = key.substring(key.lastIndexOf('.') + 1);
    for (ModelChoice other : componentModels.values()) {
      if (!name.equals(key) && !isPure(name) && other.isPure(name)) {
        return other.parameter(name);
      }
    }
    if (isPure(name)) {
      return model.parameter(name);
    }
    String first = key.split("\\.", -1)[0];
    List<String> known =
        TransportParameters.namesBeside(
            Stream.concat(model.parameters().stream(), binaryParameters().stream()), name);
    // Of "kjj.methane.ethane" the first word is meant for the parameter; of "methane.sigm", the
    // last.
    boolean ofPair = key.indexOf('.') != key.lastIndexOf('.');
    throw new UnknownNameException("parameter of " + model.id(), ofPair ? first : name, known);
  }

  private boolean isPure(String name) {
    return model.parameters().stream().anyMatch(parameter -> parameter.name().equals(name))
        || TransportParameters.named(name).isPresent();
  }

  /**
   * Returns the parameters of a pair: the model's own, or kij if it mixes by corresponding states.
   * A kij brings its {@link Parameter#kijSlope slope} with it.
   *
   * @since 1.1
   */
  public List<Parameter> binaryParameters() {
    if (multiFluid().isPresent()) {
      return MultiFluidParameters.ALL;
    }
    List<Parameter> declared =
        model.mixture().isPresent() && componentModels.values().stream().allMatch(this::hasSameRule)
            ? model.binaryParameters()
            : List.of(Parameter.kij());
    List<String> names = declared.stream().map(Parameter::name).toList();
    Parameter slope = Parameter.kijSlope();
    return names.contains(Parameter.kij().name()) && !names.contains(slope.name())
        ? Stream.concat(declared.stream(), Stream.of(slope)).toList()
        : declared;
  }

  /** A saved fit holds a copy of its model, under the same id. */
  private boolean hasSameRule(ModelChoice other) {
    return other.model.id().equals(model.id()) && other.model.mixture().isPresent();
  }

  /**
   * Returns the multi-fluid form by which the model mixes, if it has one and no component has
   * another model.
   *
   * @since 1.1
   */
  public Optional<MultiFluid> multiFluid() {
    return chosen
        .multiFluid()
        .filter(
            form ->
                componentModels.values().stream().allMatch(other -> other.chosen.equals(chosen)));
  }

  /**
   * Returns this choice with more stored values for pairs, which override those that it has. They
   * belong to the model's way of mixing, and are not used among other models. The supplier is asked
   * when they are first needed, and should remember them.
   *
   * @since 1.1
   */
  public ModelChoice withBinarySets(Supplier<List<BinarySet>> more) {
    Supplier<List<BinarySet>> known = binarySets;
    return changed(
        copy ->
            copy.binarySets =
                () -> Stream.concat(more.get().stream(), known.get().stream()).toList());
  }

  /**
   * Returns the stored values for pairs. Of several for one pair, the first counts.
   *
   * @since 1.1
   */
  public List<BinarySet> binarySets() {
    return binarySets.get();
  }

  /**
   * Returns this choice with the user's own values for pairs, as from a file. They override stored
   * and earlier ones, pair by pair; a value given by {@link #with} overrides them.
   *
   * @since 1.1
   */
  public ModelChoice withBinaryOverrides(List<BinarySet> own) {
    List<BinarySet> all = Stream.concat(own.stream(), binaryOverrides.stream()).toList();
    return changed(copy -> copy.binaryOverrides = all);
  }

  /**
   * Returns what {@link #withBinaryOverrides} gave, the latest first.
   *
   * @since 1.1
   */
  public List<BinarySet> binaryOverrides() {
    return binaryOverrides;
  }

  /**
   * Returns this choice with another model or set for one component of a mixture. Components with
   * different models mix by corresponding states.
   *
   * @since 1.1
   */
  public ModelChoice forComponent(String component, ModelChoice its) {
    return changed(copy -> copy.componentModels = plus(componentModels, component, its));
  }

  /**
   * Returns what {@link #forComponent} gave, by component name.
   *
   * @since 1.1
   */
  public Map<String, ModelChoice> componentModels() {
    return componentModels;
  }

  /**
   * Returns the user's values for pairs and for single components, by their keys.
   *
   * @since 1.1
   */
  public Map<String, Double> mixtureOverrides() {
    return mixtureOverrides;
  }

  /**
   * Returns this choice with the database that its sets come from.
   *
   * @since 1.1
   */
  public ModelChoice withSource(ParameterSource database) {
    return changed(copy -> copy.source = database);
  }

  /**
   * Returns the database that the sets come from, if they are from another program's files.
   *
   * @since 1.1
   */
  public Optional<ParameterSource> source() {
    return Optional.ofNullable(source);
  }

  /**
   * Returns this choice with one more note.
   *
   * @since 1.1
   */
  public ModelChoice withNote(String note) {
    List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return changed(copy -> copy.notes = more);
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

  /** Returns the user's own values in SI units, which override those of any set. */
  public Map<String, Double> overrides() {
    return overrides;
  }

  /**
   * Returns the set in force for a fluid: the named one, or else the first preferred one. A set for
   * that very fluid is preferred to one for any fluid.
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
