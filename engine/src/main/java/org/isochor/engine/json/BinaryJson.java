package org.isochor.engine.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.engine.fluids.Fluids;

/** The format in which a plugin stores a model's binary parameters. */
public final class BinaryJson {
  private static final String FORMAT = "isochor-binary-parameters";
  private static final int VERSION = 1;

  private BinaryJson() {}

  /** Reads a document's pairs, in the SI units of the model's binary parameters. */
  public static List<BinarySet> read(JsonValue document, Model model) {
    ParameterJson.requireFormat(document, FORMAT, VERSION);
    document.allowOnly(List.of("format", "version", "model", "pairs"));
    if (!document.get("model").text().equals(model.id())) {
      throw document.get("model").error("expected \"" + model.id() + "\"");
    }
    List<BinarySet> sets = new ArrayList<>();
    Set<Set<String>> seen = new HashSet<>();
    for (JsonValue entry : document.get("pairs").elements()) {
      BinarySet set = readPair(entry, model);
      if (!seen.add(Set.of(set.first(), set.second()))) {
        throw entry.error("a second entry for " + set.first() + " + " + set.second());
      }
      sets.add(set);
    }
    return List.copyOf(sets);
  }

  private static BinarySet readPair(JsonValue entry, Model model) {
    entry.allowOnly(List.of("fluids", "source", "parameters"));
    List<String> fluids =
        entry.get("fluids").elements().stream()
            .map(fluid -> Fluids.named(fluid.text()).map(Fluid::name).orElse(fluid.text()))
            .toList();
    if (fluids.size() != 2) {
      throw entry.get("fluids").error("expected two names");
    }
    JsonValue parameters = entry.get("parameters");
    Map<String, Double> values = new LinkedHashMap<>();
    for (String name : parameters.keys()) {
      Parameter parameter = parameters.explain(() -> parameter(model, name));
      JsonValue value = parameters.get(name);
      value.allowOnly(List.of("value", "unit"));
      values.put(
          name, ParameterJson.toSi(value.get("value").number(), value.get("unit"), parameter));
    }
    String source = entry.find("source").map(JsonValue::text).orElse("");
    return entry.explain(() -> new BinarySet(fluids.get(0), fluids.get(1), values, source));
  }

  private static Parameter parameter(Model model, String name) {
    List<Parameter> known = ModelChoice.of(model).binaryParameters();
    return known.stream()
        .filter(parameter -> parameter.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UnknownNameException(
                    "binary parameter of " + model.id(),
                    name,
                    known.stream().map(Parameter::name).toList()));
  }
}
