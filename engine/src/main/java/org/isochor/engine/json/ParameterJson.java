package org.isochor.engine.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.unit.Unit;
import org.isochor.engine.fluids.Fluids;

/** The format of parameter sets, which plugins' resources and saved fits share. */
public final class ParameterJson {
  private static final String FORMAT = "isochor-parameters";
  private static final int VERSION = 1;

  /** Adds the pairs and components of a mixture. Whatever needs none is written as version 1. */
  private static final int MIXTURE_VERSION = 2;

  private static final Map<String, Bound> SIDES =
      new TreeMap<>(
          Map.of(
              "T_min",
              Bound.MIN_TEMPERATURE,
              "T_max",
              Bound.MAX_TEMPERATURE,
              "rho_min",
              Bound.MIN_DENSITY,
              "rho_max",
              Bound.MAX_DENSITY,
              "p_max",
              Bound.MAX_PRESSURE));

  private static final List<String> SET_KEYS =
      List.of(
          "name",
          "fluid",
          "origin",
          "source",
          "default",
          "range",
          "parameters",
          "fitted_to",
          "aad");
  private static final List<String> VALUE_KEYS = List.of("value", "unit", "std_error");

  private ParameterJson() {}

  /** Returns whether a parsed document claims to be in this format. */
  public static boolean recognises(Object document) {
    return document instanceof Map<?, ?> members && FORMAT.equals(members.get("format"));
  }

  /** Returns the id of the model that a document is for, having checked its format and version. */
  public static String modelId(JsonValue document) {
    requireFormat(document, FORMAT, MIXTURE_VERSION);
    return document.get("model").text();
  }

  /** Returns whether a document whose format was checked is the fit of a mixture. */
  public static boolean isOfMixture(JsonValue document) {
    return document.get("version").number() == MIXTURE_VERSION;
  }

  static void requireFormat(JsonValue document, String format, int known) {
    if (!document.get("format").text().equals(format)) {
      throw document.get("format").error("expected \"" + format + "\"");
    }
    double version = document.get("version").number();
    if (version > known && version == Math.rint(version)) {
      throw document.error(
          "it is in version %.0f of the parameter format, and this Isochor reads up to version %s. Open it with a newer Isochor"
              .formatted(version, known));
    }
    if (version < 1 || version != Math.rint(version)) {
      throw document.get("version").error("expected a whole number from 1 to " + known);
    }
  }

  /** Reads a document's sets, in the SI units of the model's parameters. */
  public static List<ParameterSet> read(JsonValue document, Model model) {
    List<ParameterSet> sets = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (JsonValue entry : document.get("sets").elements()) {
      ParameterSet set = readSet(entry, model);
      if (!seen.add(List.of(set.name(), set.fluid()))) {
        throw entry.error(
            "a second set named '" + set.name() + "' for " + set.fluid().orElse("any fluid"));
      }
      sets.add(set);
    }
    return List.copyOf(sets);
  }

  /** Returns a document with one set; the provenance goes between its heading and the set. */
  public static Map<String, Object> document(
      Model model, Map<String, Object> provenance, ParameterSet set) {
    return document(VERSION, model, provenance, List.of(set));
  }

  /** Returns a document with a set for each of some components, and with every pair. */
  public static Map<String, Object> document(
      Model model, Map<String, Object> provenance, List<ParameterSet> sets, List<Object> pairs) {
    Map<String, Object> document = document(MIXTURE_VERSION, model, provenance, sets);
    document.put("pairs", pairs);
    return document;
  }

  private static Map<String, Object> document(
      int version, Model model, Map<String, Object> provenance, List<ParameterSet> sets) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", FORMAT);
    document.put("version", version);
    document.put("model", model.id());
    document.putAll(provenance);
    document.put("sets", sets.stream().map(set -> writeSet(model, set)).toList());
    return document;
  }

  private static ParameterSet readSet(JsonValue entry, Model model) {
    entry.allowOnly(SET_KEYS);
    JsonValue setName = entry.get("name");
    ParameterSet.Builder set =
        setName.explain(() -> ParameterSet.builder(setName.text(), origin(entry.get("origin"))));
    entry.find("fluid").ifPresent(fluid -> set.fluid(fluidName(fluid.text(), model)));
    entry.find("source").ifPresent(source -> set.source(source.text()));
    entry.find("default").ifPresent(preferred -> set.preferred(preferred.truth()));
    entry.find("range").ifPresent(range -> set.range(readRange(range)));
    JsonValue parameters = entry.get("parameters");
    for (String name : parameters.keys()) {
      readValue(parameters.get(name), parameters.explain(() -> model.parameter(name)), set);
    }
    readFingerprints(entry).forEach(set::fittedTo);
    readNumbers(entry, "aad").forEach(set::deviation);
    return set.build();
  }

  static List<String> readFingerprints(JsonValue entry) {
    return entry.find("fitted_to").map(JsonValue::elements).orElse(List.of()).stream()
        .map(JsonValue::text)
        .toList();
  }

  static Map<String, Double> readNumbers(JsonValue entry, String member) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (String key : entry.find(member).map(JsonValue::keys).orElse(List.of())) {
      numbers.put(key, entry.get(member).get(key).number());
    }
    return numbers;
  }

  /** Sets are matched by a fluid's own name, whichever of its names the author wrote. */
  private static String fluidName(String written, Model model) {
    if (model.fluid().filter(own -> own.name().equals(written)).isPresent()) {
      return written;
    }
    return Fluids.identified(written).map(Fluid::name).orElse(written);
  }

  private static ParameterSet.Origin origin(JsonValue origin) {
    return switch (origin.text()) {
      case "published" -> ParameterSet.Origin.PUBLISHED;
      case "refitted" -> ParameterSet.Origin.REFITTED;
      default -> throw origin.error("expected \"published\" or \"refitted\"");
    };
  }

  private static void readValue(JsonValue entry, Parameter parameter, ParameterSet.Builder set) {
    double value = readValue(entry, parameter);
    entry.explain(() -> set.value(parameter.name(), value));
    readError(entry, parameter).ifPresent(error -> set.standardError(parameter.name(), error));
  }

  static double readValue(JsonValue entry, Parameter parameter) {
    entry.allowOnly(VALUE_KEYS);
    return toSi(entry.get("value").number(), entry.get("unit"), parameter);
  }

  /** An error is a difference, which a unit's offset must not shift. */
  static Optional<Double> readError(JsonValue entry, Parameter parameter) {
    JsonValue unit = entry.get("unit");
    return entry
        .find("std_error")
        .map(error -> toSi(error.number(), unit, parameter) - toSi(0, unit, parameter));
  }

  private static double toSi(double value, JsonValue unit, Parameter parameter) {
    if (unit.text().equals(parameter.unit())) {
      return value;
    }
    return unit.explain(() -> Unit.parse(unit.text()).convert(value, Unit.parse(parameter.unit())));
  }

  static Range readRange(JsonValue sides) {
    sides.allowOnly(SIDES.keySet());
    Range range = Range.UNBOUNDED;
    for (String side : sides.keys()) {
      range = range.with(Objects.requireNonNull(SIDES.get(side)), sides.get(side).number());
    }
    if (range.get(Bound.MIN_TEMPERATURE) > range.get(Bound.MAX_TEMPERATURE)
        || range.get(Bound.MIN_DENSITY) > range.get(Bound.MAX_DENSITY)) {
      throw sides.error("a minimum lies above its maximum");
    }
    return range;
  }

  private static Map<String, Object> writeSet(Model model, ParameterSet set) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", set.name());
    set.fluid().ifPresent(fluid -> entry.put("fluid", fluid));
    entry.put("origin", set.origin().name().toLowerCase(Locale.ROOT));
    entry.put("source", set.source());
    entry.put("range", writeRange(set.range()));
    entry.put("parameters", writeValues(set.values(), set.standardErrors(), model::parameter));
    entry.put("fitted_to", set.fittedTo());
    Map<String, Double> deviations = new LinkedHashMap<>(set.deviations());
    deviations.values().removeIf(percent -> !Double.isFinite(percent));
    entry.put("aad", deviations);
    return entry;
  }

  static Map<String, Object> writeRange(Range stated) {
    Map<String, Object> range = new LinkedHashMap<>();
    SIDES.forEach(
        (name, bound) -> {
          Double side = stated.bounds().get(bound);
          if (side != null && Double.isFinite(side)) {
            range.put(name, side);
          }
        });
    return range;
  }

  static Map<String, Object> writeValues(
      Map<String, Double> values,
      Map<String, Double> errors,
      Function<String, Parameter> declared) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          Map<String, Object> parameter = new LinkedHashMap<>();
          parameter.put("value", value);
          parameter.put("unit", declared.apply(name).unit());
          Double error = errors.get(name);
          if (error != null && Double.isFinite(error)) {
            parameter.put("std_error", error);
          }
          parameters.put(name, parameter);
        });
    return parameters;
  }
}
