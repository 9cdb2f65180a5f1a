package org.isochor.engine.bind.mixture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.MultiFluid;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.TransportParameters;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.engine.bind.Binder;
import org.isochor.engine.compile.Kernels;
import org.isochor.engine.compile.MixtureKernels;
import org.isochor.engine.graph.LinearKij;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.ParameterSlot;
import org.isochor.engine.mixture.surface.PureComponent;
import org.isochor.engine.solve.state.ReferenceOffset;
import org.isochor.engine.solve.surface.Messages;
import org.isochor.engine.store.ModelReferences;
import org.isochor.engine.store.StoredPairs;
import org.jspecify.annotations.Nullable;

/** Finds a model for every component of a mixture, and values for every pair. */
public final class MixtureBinder {
  /** More pairs than this are counted in a warning, not all named. */
  private static final int MAX_NAMED_PAIRS = 6;

  private final BiFunction<ModelChoice, Fluid, BoundFluid> pureBinder;
  private final ModelChoice choice;
  private final Mixture mixture;
  private final MixtureKeys keys;
  private final List<Fluid> fluids;
  private final List<ModelChoice> choices;
  private final List<String> warnings = new ArrayList<>();

  /** The user's values for single pairs, by the pair's positions in rising order. */
  private final Map<List<Integer>, Map<String, Double>> pairOverrides = new HashMap<>();

  private final Set<String> givenBinary = new LinkedHashSet<>();

  private MixtureBinder(
      BiFunction<ModelChoice, Fluid, BoundFluid> pureBinder, ModelChoice choice, Mixture mixture) {
    this.pureBinder = pureBinder;
    this.choice = choice;
    this.mixture = mixture;
    fluids = mixture.components();
    keys = new MixtureKeys(choice, mixture);
    choices = new ArrayList<>(Collections.nCopies(fluids.size(), choice));
    choice.componentModels().forEach((name, own) -> choices.set(keys.position(name, name), own));
    choice.mixtureOverrides().forEach(this::apply);
  }

  /** Takes the way to bind each component as a pure fluid. */
  public static BoundMixture bind(
      BiFunction<ModelChoice, Fluid, BoundFluid> pureBinder, ModelChoice choice, Mixture mixture) {
    return new MixtureModel(
        new MixtureBinder(pureBinder, choice, mixture).binding(),
        mixture,
        null,
        ReferenceOffset.NONE);
  }

  private void apply(String key, double value) {
    Parameter parameter = choice.parameter(key);
    String name = parameter.name();
    if (!key.equals(name) && !key.startsWith(name + ".")) {
      int i = keys.slot(key).first();
      choices.set(i, choices.get(i).with(name, value));
      return;
    }
    Binder.checked(choice.model(), parameter, value);
    givenBinary.add(name);
    if (!key.equals(name)) {
      ParameterSlot slot = keys.slot(key);
      List<Integer> pair = List.of(slot.first(), slot.second());
      boolean isSwapped = pair.get(0) > pair.get(1);
      pairOverrides
          .computeIfAbsent(pair.stream().sorted().toList(), any -> new HashMap<>())
          .put(name, isSwapped ? parameter.forSwappedPair(value) : value);
    }
  }

  private ModelChoice choiceOf(String fluid) {
    // Stored pairs use the fluids' own names, and most are of other fluids.
    int i = fluids.stream().map(Fluid::name).toList().indexOf(fluid);
    return i < 0 ? choice : choices.get(i);
  }

  private MixtureBinding binding() {
    List<BoundFluid> bound = new ArrayList<>();
    for (int i = 0; i < fluids.size(); i++) {
      requireMixable(choices.get(i).model());
      bound.add(pureBinder.apply(choices.get(i), fluids.get(i)));
    }
    Model model = choices.get(0).model();
    MultiFluid form = multiFluid(bound);
    boolean oneModel = form != null || isOneModel(bound);
    MixtureKernels own = ownKernels(bound);
    List<Parameter> binary = choices.get(0).binaryParameters();
    String rule = own == null ? "multi-fluid" : ownRule(model);
    if (own != null) {
      binary = ModelChoice.of(model).binaryParameters();
    } else if (form == null) {
      bound.stream().map(Binder::asComponent).forEach(MixtureBinder::requireCriticalPoint);
      binary = List.of(Parameter.kij(), Parameter.kijSlope());
      rule = "corresponding states";
    }
    List<String> known = binary.stream().map(Parameter::name).toList();
    for (String name : givenBinary) {
      if (!known.contains(name)) {
        throw new UnknownNameException("binary parameter of this mixture", name, known);
      }
    }
    BinarySet[][] pairs = pairs(binary, oneModel, form);
    MixtureEquation equation =
        equation(
            bound,
            (name, i, j) -> pairs[i][j].values().getOrDefault(name, 0.0),
            new Messages(oneModel ? model.id() : choice.label() + " and others", mixture));
    return new MixtureBinding(
        pureBinder, choice, List.copyOf(bound), equation, pairs, rule, List.copyOf(warnings));
  }

  private static MixtureEquation equation(
      List<BoundFluid> bound, MixtureEquation.Pairs pairs, Messages messages) {
    List<PureComponent> components = bound.stream().map(Binder::asComponent).toList();
    MultiFluid form = multiFluid(bound);
    return form == null
        ? new MixtureEquation(components, ownKernels(bound), pairs, messages)
        : MixtureEquation.multiFluid(components, form, pairs, messages);
  }

  /** Returns the equation of a mixture's components in any order, and with any listed twice. */
  public static MixtureEquation rearranged(BoundMixture mixture, List<Integer> order) {
    Map<String, Double> likePair = new HashMap<>();
    for (Parameter parameter : mixture.choice().binaryParameters()) {
      likePair.put(parameter.name(), BinarySets.defaultOf(parameter));
    }
    return equation(
        order.stream().map(mixture.components()::get).toList(),
        (name, i, j) ->
            (order.get(i).equals(order.get(j))
                    ? likePair
                    : mixture.binarySet(order.get(i), order.get(j)).values())
                .getOrDefault(name, 0.0),
        new Messages(mixture.choice().label(), mixture.substance()));
  }

  /** Returns what the solvers know of a mixture that this class has bound. */
  public static MixtureEquation equationOf(BoundMixture mixture) {
    return ((MixtureModel) mixture).equation;
  }

  /** Returns whether a mixture has its model's own equation, and not corresponding states. */
  public static boolean hasOwnRule(BoundMixture mixture) {
    return ownKernels(mixture.components()) != null || multiFluid(mixture.components()) != null;
  }

  private static @Nullable MultiFluid multiFluid(List<BoundFluid> components) {
    List<Optional<MultiFluid>> forms =
        components.stream().map(each -> each.choice().multiFluid()).distinct().toList();
    return forms.size() == 1 ? forms.get(0).orElse(null) : null;
  }

  private static boolean isOneModel(List<BoundFluid> components) {
    Model first = components.get(0).choice().model();
    return components.stream()
        .allMatch(each -> ModelReferences.shareEquation(first, each.choice().model()));
  }

  private static @Nullable MixtureKernels ownKernels(List<BoundFluid> components) {
    return isOneModel(components)
        ? Kernels.of(components.get(0).choice().model()).mixture().orElse(null)
        : null;
  }

  private static String ownRule(Model model) {
    String said = model.mixture().orElseThrow().rule();
    return said.isBlank() ? "the equation for mixtures of " + model.id() : said;
  }

  private static void requireMixable(Model model) {
    if (!model.limitations().isEmpty()) {
      throw new UnavailableException(
          model.id()
              + " cannot describe mixtures: "
              + (model.limitations().contains(Limitation.NO_IDEAL_GAS_LIMIT)
                  ? "it has no ideal-gas limit, and so no fugacities"
                  : "it holds on one isotherm, and a mixture needs its components at other temperatures"),
          Map.of());
    }
  }

  private static void requireCriticalPoint(PureComponent component) {
    if (component.critical() == null) {
      throw new UnavailableException(
          component.equation.messages.subject()
              + " cannot be mixed by corresponding states, because the equation has no critical point",
          Map.of());
    }
  }

  /** Stored values were fitted with one model's rule, and mean nothing among different models. */
  private BinarySet[][] pairs(
      List<Parameter> parameters, boolean oneModel, @Nullable MultiFluid form) {
    Map<List<Integer>, BinarySet> sets = byPair(choice.binaryOverrides(), parameters);
    ModelChoice common =
        ModelReferences.shareEquation(choices.get(0).model(), choice.model())
            ? choice
            : choices.get(0);
    if (oneModel) {
      byPair(StoredPairs.of(common, this::choiceOf), parameters).forEach(sets::putIfAbsent);
    }
    if (form != null) {
      Set<String> names = fluids.stream().map(Fluid::name).collect(Collectors.toSet());
      List<BinarySet> published =
          form.pairs().stream()
              .filter(set -> names.contains(set.first()) && names.contains(set.second()))
              .toList();
      byPair(published, parameters)
          .forEach((pair, set) -> sets.merge(pair, set, BinarySets::completed));
    }
    BinarySet[][] pairs = new BinarySet[fluids.size()][fluids.size()];
    List<String> unknown = new ArrayList<>();
    for (int i = 0; i < fluids.size(); i++) {
      for (int j = i + 1; j < fluids.size(); j++) {
        pairs[i][j] = pair(i, j, parameters, Optional.ofNullable(sets.get(List.of(i, j))));
        pairs[j][i] = BinarySets.swapped(pairs[i][j], parameters);
        if (form != null) {
          BinarySets.requireDeparture(form, pairs[i][j], fluids.get(i), fluids.get(j));
        }
        if (pairs[i][j].fitted().isPresent() && (isChanged(i) || isChanged(j))) {
          warnings.add(
              "The binary parameters of %s + %s were fitted with other values of the pure parameters, so their stated error does not hold"
                  .formatted(fluids.get(i).name(), fluids.get(j).name()));
        }
        if (pairs[i][j].source().isEmpty() && !parameters.isEmpty()) {
          unknown.add(fluids.get(i).name() + " + " + fluids.get(j).name());
        }
      }
    }
    if (!unknown.isEmpty()) {
      int more = unknown.size() - MAX_NAMED_PAIRS;
      warnings.add(
          "%s has no binary parameters for %s%s, so %s is used"
              .formatted(
                  oneModel ? common.label() : "The mixture of different models",
                  String.join(", ", unknown.subList(0, Math.min(unknown.size(), MAX_NAMED_PAIRS))),
                  more > 0 ? " and " + more + (more == 1 ? " more pair" : " more pairs") : "",
                  form != null
                      ? "the Lorentz-Berthelot rule (every beta and gamma 1)"
                      : usual(parameters).stream()
                          .map(Parameter::name)
                          .collect(Collectors.joining(" = ", "", " = 0"))));
    }
    return pairs;
  }

  /** Returns whether the user set a parameter of a component's equation. */
  private boolean isChanged(int component) {
    return choices.get(component).overrides().keySet().stream()
        .anyMatch(name -> TransportParameters.named(name).isEmpty());
  }

  /** Returns the binary parameters that a pair is expected to have: the free ones, or else all. */
  public static List<Parameter> usual(List<Parameter> parameters) {
    List<Parameter> free = parameters.stream().filter(Parameter::isFree).toList();
    return free.isEmpty() ? parameters : free;
  }

  /** Returns the sets of these components, each for its pair in rising order. */
  private Map<List<Integer>, BinarySet> byPair(List<BinarySet> sets, List<Parameter> parameters) {
    Map<String, Integer> positions = new HashMap<>();
    Map<List<Integer>, BinarySet> found = new HashMap<>();
    for (BinarySet set : sets) {
      int i = positions.computeIfAbsent(set.first(), keys::find);
      int j = positions.computeIfAbsent(set.second(), keys::find);
      if (i >= 0 && i == j) {
        throw new InvalidInputException(
            "A binary set needs two different fluids, but %s and %s are both %s"
                .formatted(set.first(), set.second(), fluids.get(i).name()));
      }
      if (i >= 0 && j >= 0) {
        found.putIfAbsent(
            List.of(Math.min(i, j), Math.max(i, j)),
            i < j ? set : BinarySets.swapped(set, parameters));
      }
    }
    return found;
  }

  /** The source is empty if nothing gives the pair a value. */
  private BinarySet pair(int i, int j, List<Parameter> parameters, Optional<BinarySet> set) {
    List<String> known = parameters.stream().map(Parameter::name).toList();
    Map<String, Double> own = new HashMap<>(choice.mixtureOverrides());
    own.keySet().retainAll(known);
    own.putAll(pairOverrides.getOrDefault(List.of(i, j), Map.of()));
    for (String name : set.map(each -> each.values().keySet()).orElse(Set.of())) {
      if (!known.contains(name)) {
        throw new UnknownNameException(
            "binary parameter for " + fluids.get(i) + " + " + fluids.get(j), name, known);
      }
    }
    Map<String, Double> values = new LinkedHashMap<>();
    Set<String> sources = new LinkedHashSet<>();
    for (Parameter parameter : parameters) {
      String name = parameter.name();
      Double given = own.get(name);
      Double found = set.map(each -> each.values().get(name)).orElse(null);
      // A stored slope belongs to the stored kij, and whoever sets kij alone means a constant.
      if (name.equals(LinearKij.SLOPE)
          && given == null
          && (found == null || own.containsKey(LinearKij.KIJ))) {
        continue;
      }
      if (given != null || found != null) {
        sources.add(
            given != null
                ? "set by the user"
                : set.orElseThrow().source().isEmpty()
                    ? "no source given"
                    : set.orElseThrow().source());
      }
      values.put(
          name,
          Binder.checked(
              choice.model(),
              parameter,
              given != null ? given : found != null ? found : BinarySets.defaultOf(parameter)));
    }
    return new BinarySet(
        fluids.get(i).name(),
        fluids.get(j).name(),
        values,
        String.join("; ", sources),
        set.filter(each -> own.isEmpty()).flatMap(BinarySet::fitted),
        own.isEmpty() && set.filter(BinarySet::isEstimated).isPresent());
  }
}
