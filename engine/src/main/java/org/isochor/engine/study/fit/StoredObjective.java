package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Model;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.study.Loss;

/**
 * The objective of the fit that made a parameter set. Version 1 files have no key for it, and their
 * readers reject unknown keys. So it is inferred from the set, and where that would be wrong the
 * set's source ends with it: {@code [free a, b=0.0:2.0; weights rho=1.0, p_sat=4.0; loss huber]}.
 */
final class StoredObjective {
  private static final String BY_UNCERTAINTY = "; by uncertainties";
  private static final Pattern CLAUSE =
      Pattern.compile(
          " \\[free ([^;\\[]+); weights ([^;]+); loss (\\w+)(" + BY_UNCERTAINTY + ")?]$");

  // The plugins' sets of this name are made by app/refit, with these weights.
  private static final String TABLE_SET = "refitted";
  private static final double SATURATION_WEIGHT = 0.25;
  private static final double CALORIC_WEIGHT = 0.05;
  private static final int MAX_PARAMETERS_WITHOUT_CALORIC = 3;

  private StoredObjective() {}

  /** Returns what the set's source must end with for {@link #of} to find the objective. */
  static String clause(Objective objective, Objective inferred, FitSubject subject) {
    if (Set.copyOf(inferred.free()).equals(Set.copyOf(objective.free()))
        && inferred.weights().equals(objective.weights())
        && objective.loss() == Loss.SQUARED
        && !objective.byUncertainty()) {
      return "";
    }
    return " [free %s; weights %s; loss %s%s]"
        .formatted(
            objective.free().stream()
                .map(
                    p ->
                        p.equals(FreeParameter.of(p.name(), subject))
                            ? p.name()
                            : p.name() + "=" + p.lower() + ":" + p.upper())
                .collect(Collectors.joining(", ")),
            objective.weights().entrySet().stream()
                .map(weight -> weight.getKey().key() + "=" + weight.getValue())
                .collect(Collectors.joining(", ")),
            objective.loss().name().toLowerCase(Locale.ROOT),
            objective.byUncertainty() ? BY_UNCERTAINTY : "");
  }

  /** Returns the likely objective. The caller must check that it leads to the set's values. */
  static Objective of(String source, Objective inferred, FitSubject subject) {
    Matcher clause = CLAUSE.matcher(source);
    try {
      return clause.find() ? parse(clause, subject) : inferred;
    } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
      throw new InvalidInputException("the settings in its source cannot be read", damaged);
    }
  }

  private static Objective parse(Matcher clause, FitSubject subject) {
    List<FreeParameter> free = new ArrayList<>();
    for (String item : clause.group(1).split(", ", -1)) {
      String[] parts = item.split("[=:]", -1);
      FreeParameter parameter = FreeParameter.of(parts[0], subject);
      free.add(
          parts.length == 1
              ? parameter
              : new FreeParameter(
                  parameter.name(), Double.parseDouble(parts[1]), Double.parseDouble(parts[2])));
    }
    Map<Quantity, Double> weights = new EnumMap<>(Quantity.class);
    for (String item : clause.group(2).split(", ", -1)) {
      String[] parts = item.split("=", -1);
      weights.put(Quantity.ofKey(parts[0]), Double.valueOf(parts[1]));
    }
    Loss loss = Loss.valueOf(clause.group(3).toUpperCase(Locale.ROOT));
    return new Objective(free, weights, loss, clause.group(4) != null);
  }

  /** Infers a mixture's from the keys that have standard errors, and the properties recorded. */
  static Objective inferred(FitSubject subject, List<String> keys, Set<String> properties) {
    Map<Quantity, Double> weights = new EnumMap<>(Quantity.class);
    properties.stream().map(Quantity::ofKey).forEach(q -> weights.put(q, Objective.usualWeight(q)));
    return new Objective(
        keys.stream().map(key -> FreeParameter.of(key, subject)).toList(),
        weights,
        Loss.SQUARED,
        false);
  }

  static Objective inferred(ParameterSet set, Model model) {
    boolean ofTables = set.name().equals(TABLE_SET);
    boolean usualParameters = ofTables || set.standardErrors().isEmpty();
    List<FreeParameter> free =
        model.parameters().stream()
            .filter(p -> usualParameters ? p.isFree() : set.standardErrors().containsKey(p.name()))
            .map(FreeParameter::of)
            .toList();
    Map<Quantity, Double> weights = new EnumMap<>(Quantity.class);
    if (ofTables) {
      weights.put(Quantity.DENSITY, 1.0);
      weights.put(Quantity.VAPOUR_PRESSURE, SATURATION_WEIGHT);
      weights.put(Quantity.SATURATED_LIQUID_DENSITY, SATURATION_WEIGHT);
      weights.put(Quantity.SATURATED_VAPOUR_DENSITY, SATURATION_WEIGHT);
      weights.put(Quantity.ENTHALPY_OF_VAPORISATION, SATURATION_WEIGHT);
      if (free.size() > MAX_PARAMETERS_WITHOUT_CALORIC) {
        weights.put(Quantity.ISOCHORIC_HEAT_CAPACITY, CALORIC_WEIGHT);
        weights.put(Quantity.SPEED_OF_SOUND, CALORIC_WEIGHT);
      }
    } else {
      set.deviations().keySet().forEach(key -> weights.put(Quantity.ofKey(key), 1.0));
    }
    return new Objective(free, weights, Loss.SQUARED, false);
  }
}
