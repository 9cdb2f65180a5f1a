package org.isochor.engine.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.Range;
import org.isochor.engine.fluids.Fluids;

/** The format in which a plugin stores a model's binary parameters, and a saved fit its pairs. */
public final class BinaryJson {
  private static final String FORMAT = "isochor-binary-parameters";

  /** Version 2 adds the record of a fit. */
  private static final int VERSION = 2;

  private static final List<String> KEYS = List.of("fluids", "source", "parameters");
  private static final List<String> FIT_KEYS = List.of("range", "fitted_to", "aad", "aad_held_out");

  private BinaryJson() {}

  /** Reads a document's pairs, in the SI units of the model's binary parameters. */
  public static List<BinarySet> read(JsonValue document, Model model) {
    ParameterJson.requireFormat(document, FORMAT, VERSION);
    document.allowOnly(List.of("format", "version", "model", "pairs"));
    if (!document.get("model").text().equals(model.id())) {
      throw document.get("model").error("expected \"" + model.id() + "\"");
    }
    return readPairs(document.get("pairs"), ModelChoice.of(model));
  }

  /** Reads a list of pairs, whose parameters are those of a choice. */
  public static List<BinarySet> readPairs(JsonValue pairs, ModelChoice model) {
    List<BinarySet> sets = new ArrayList<>();
    Set<Set<String>> seen = new HashSet<>();
    for (JsonValue entry : pairs.elements()) {
      BinarySet set = readPair(entry, model);
      if (!seen.add(Set.of(set.first(), set.second()))) {
        throw entry.error("a second entry for " + set.first() + " + " + set.second());
      }
      sets.add(set);
    }
    return List.copyOf(sets);
  }

  private static BinarySet readPair(JsonValue entry, ModelChoice model) {
    entry.allowOnly(Stream.concat(KEYS.stream(), FIT_KEYS.stream()).toList());
    List<String> fluids =
        entry.get("fluids").elements().stream()
            .map(fluid -> Fluids.named(fluid.text()).map(Fluid::name).orElse(fluid.text()))
            .toList();
    if (fluids.size() != 2) {
      throw entry.get("fluids").error("expected two names");
    }
    JsonValue parameters = entry.get("parameters");
    Map<String, Double> values = new LinkedHashMap<>();
    Map<String, Double> errors = new LinkedHashMap<>();
    for (String name : parameters.keys()) {
      Parameter parameter = parameters.explain(() -> parameter(model, name));
      values.put(name, ParameterJson.readValue(parameters.get(name), parameter));
      ParameterJson.readError(parameters.get(name), parameter)
          .ifPresent(error -> errors.put(name, error));
    }
    String source = entry.find("source").map(JsonValue::text).orElse("");
    Optional<BinarySet.Fitted> fitted = readFit(entry, errors);
    return entry.explain(() -> new BinarySet(fluids.get(0), fluids.get(1), values, source, fitted));
  }

  private static Optional<BinarySet.Fitted> readFit(JsonValue entry, Map<String, Double> errors) {
    if (errors.isEmpty() && Collections.disjoint(entry.keys(), FIT_KEYS)) {
      return Optional.empty();
    }
    return Optional.of(
        new BinarySet.Fitted(
            entry.find("range").map(ParameterJson::readRange).orElse(Range.UNBOUNDED),
            errors,
            ParameterJson.readNumbers(entry, "aad"),
            ParameterJson.readNumbers(entry, "aad_held_out"),
            ParameterJson.readFingerprints(entry)));
  }

  /** Returns an element of the list that {@link #readPairs} reads. */
  public static Object writePair(BinarySet pair, ModelChoice model) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("fluids", List.of(pair.first(), pair.second()));
    entry.put("source", pair.source());
    Map<String, Double> errors =
        pair.fitted().map(BinarySet.Fitted::standardErrors).orElse(Map.of());
    entry.put(
        "parameters",
        ParameterJson.writeValues(pair.values(), errors, name -> parameter(model, name)));
    pair.fitted()
        .ifPresent(
            fit -> {
              entry.put("range", ParameterJson.writeRange(fit.range()));
              entry.put("fitted_to", fit.fittedTo());
              entry.put("aad", fit.deviations());
              entry.put("aad_held_out", fit.heldOutDeviations());
            });
    return entry;
  }

  private static Parameter parameter(ModelChoice model, String name) {
    List<Parameter> known = model.binaryParameters();
    return known.stream()
        .filter(parameter -> parameter.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UnknownNameException(
                    "binary parameter of " + model.model().id(),
                    name,
                    known.stream().map(Parameter::name).toList()));
  }
}
