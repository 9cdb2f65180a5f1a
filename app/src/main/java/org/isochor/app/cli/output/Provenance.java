package org.isochor.app.cli.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.model.Basis;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;

/** Says which plugin, version and parameters stand behind a result. */
public final class Provenance {
  private static final int MAX_PAIR_LINES = 6;

  private Provenance() {}

  public static Json json(BoundSubstance bound) {
    ModelChoice choice = bound.choice();
    Json object =
        new Json()
            .with("model", choice.model().id())
            .with("plugin", choice.provider().id())
            .with("version", choice.provider().version())
            .with("fluid", bound.substance().name());
    if (bound instanceof BoundFluid pure) {
      return object
          .with("set", pure.parameterSet().map(ParameterSet::name))
          .with("parameters", pure.parameters());
    }
    BoundMixture mixture = (BoundMixture) bound;
    Mixture substance = mixture.substance();
    object.with("mixing_rule", mixture.mixingRule());
    if (substance.hasComposition()) {
      withComposition(object, substance);
    }
    return object
        .with("components", mixture.components().stream().map(Provenance::json).toList())
        .with("pairs", pairs(mixture).stream().map(Provenance::json).toList());
  }

  /** Adds a mixture's fractions to an object, and returns that. */
  public static Json withComposition(Json object, Mixture mixture) {
    return object
        .with("basis", mixture.basis().name().toLowerCase(Locale.ROOT))
        .with("x", byName(mixture, mixture.moleFractions()))
        .with("mass_fraction", byName(mixture, mixture.massFractions()));
  }

  public static Json json(BinarySet pair) {
    return new Json()
        .with("first", pair.first())
        .with("second", pair.second())
        .with("values", pair.values())
        .with("source", pair.source().isEmpty() ? null : pair.source())
        .with("estimated", pair.isEstimated());
  }

  /** Returns the values in force for every pair. */
  public static List<BinarySet> pairs(BoundMixture bound) {
    List<BinarySet> pairs = new ArrayList<>();
    for (int i = 0; i < bound.components().size(); i++) {
      for (int j = i + 1; j < bound.components().size(); j++) {
        pairs.add(bound.binarySet(i, j));
      }
    }
    return pairs;
  }

  /** Returns a line for a pure fluid; for a mixture, also the rule, the sets and the pairs. */
  public static List<String> lines(BoundSubstance bound) {
    if (bound instanceof BoundFluid pure) {
      return List.of(line(pure));
    }
    BoundMixture mixture = (BoundMixture) bound;
    return Stream.concat(linesWithoutPairs(mixture).stream(), pairLines(mixture).stream()).toList();
  }

  public static List<String> linesWithoutPairs(BoundMixture mixture) {
    ModelChoice choice = mixture.choice();
    List<String> lines = new ArrayList<>();
    lines.add(model(choice) + ", " + composition(mixture.substance()));
    lines.add("  mixing: " + mixture.mixingRule());
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (BoundFluid component : mixture.components()) {
      boolean other =
          choice.multiFluid().isEmpty() && !component.choice().model().equals(choice.model());
      String own = (other ? ", " + model(component.choice()) : "") + setAndValues(component);
      if (!own.isEmpty()) {
        groups
            .computeIfAbsent(own.substring(2), any -> new ArrayList<>())
            .add(component.fluid().name());
      }
    }
    groups.forEach((own, names) -> lines.add("  " + String.join(", ", names) + ": " + own));
    return lines;
  }

  /** Returns the components with their fractions, and on what basis those are. */
  public static String composition(Mixture mixture) {
    if (!mixture.hasComposition()) {
      return mixture.name();
    }
    String byMole = fractions(mixture, mixture.moleFractions()) + " by mole";
    boolean isNamed = !mixture.name().equals(Mixture.of(mixture.components()).name());
    return (isNamed ? mixture.name() + ": " : "")
        + (mixture.basis() == Basis.MOLE
            ? byMole
            : fractions(mixture, mixture.massFractions()) + " by mass, which is " + byMole);
  }

  public static String fractions(Mixture mixture, double[] fractions) {
    return IntStream.range(0, fractions.length)
        .mapToObj(i -> Numbers.brief(fractions[i]) + " " + mixture.components().get(i).name())
        .collect(Collectors.joining(" + "));
  }

  private static Json byName(Mixture mixture, double[] values) {
    return new Json()
        .withAll(
            mixture.components().stream().map(Fluid::name).toList(),
            Arrays.stream(values).boxed().toList());
  }

  /** Returns where a pair's values come from, and says so if no measurements stand behind them. */
  public static String source(BinarySet pair) {
    return pair.isEstimated() ? "estimated; " + pair.source() : pair.source();
  }

  /** Pairs with the same values and source share a line. Those with none have their warning. */
  private static List<String> pairLines(BoundMixture mixture) {
    List<BinarySet> pairs = pairs(mixture);
    List<Parameter> parameters = mixture.choice().binaryParameters();
    // Beside a kij, the rarely used parameters that are zero would only be noise.
    List<String> optional =
        parameters.stream().anyMatch(each -> each.name().equals(Parameter.kij().name()))
            ? parameters.stream().filter(each -> !each.isFree()).map(Parameter::name).toList()
            : List.of();
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (BinarySet pair : pairs) {
      if (!pair.source().isEmpty()) {
        String values =
            pair.values().entrySet().stream()
                .filter(value -> value.getValue() != 0 || !optional.contains(value.getKey()))
                .map(value -> value.getKey() + " = " + Numbers.brief(value.getValue()))
                .collect(Collectors.joining(", "));
        groups
            .computeIfAbsent(values + " (" + source(pair) + ")", any -> new ArrayList<>())
            .add(pair.first() + " + " + pair.second());
      }
    }
    if (groups.size() > MAX_PAIR_LINES) {
      return List.of("  'isochor models' with this model and mixture lists the binary parameters");
    }
    List<String> lines = new ArrayList<>();
    groups.forEach(
        (values, names) -> {
          String whose =
              names.size() > 1 && names.size() == pairs.size()
                  ? "every pair"
                  : names.size() > MAX_PAIR_LINES
                      ? names.size() + " pairs"
                      : String.join(", ", names);
          lines.add("  " + whose + ": " + values);
        });
    return lines;
  }

  /** Returns one line, naming the values that the user set and the set that has the others. */
  public static String line(BoundFluid bound) {
    return model(bound.choice()) + ", " + bound.fluid().name() + setAndValues(bound);
  }

  private static String model(ModelChoice choice) {
    return choice.model().id() + " (" + choice.provider() + ")";
  }

  private static String setAndValues(BoundFluid bound) {
    ModelChoice choice = bound.choice();
    StringBuilder text = new StringBuilder();
    bound.parameterSet().ifPresent(set -> text.append(", set ").append(set.name()));
    choice
        .overrides()
        .forEach(
            (name, value) -> {
              String unit =
                  DisplayUnits.label(choice.model().parameter(name).unit(), bound.fluid());
              text.append(
                  (", " + name + " = " + Numbers.brief(value) + " " + unit).stripTrailing());
            });
    return text.toString();
  }
}
