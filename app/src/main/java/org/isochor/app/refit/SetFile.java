package org.isochor.app.refit;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;

/** Lays out parameter sets as a plugin's resource, a line for each parameter. */
final class SetFile {
  private SetFile() {}

  static String text(Model model, List<ParameterSet> sets) {
    return """
        {
          "format": "isochor-parameters",
          "version": 1,
          "model": "%s",
          "sets": [
        %s
          ]
        }
        """
        .formatted(
            model.id(),
            join(sets.stream().map(set -> set(model, set).indent(4).stripTrailing()), ",\n"));
  }

  /** Lays out fitted values of kij, four lines for each pair. */
  static String textOfPairs(Model model, List<BinarySet> pairs) {
    return """
        {
          "format": "isochor-binary-parameters",
          "version": 2,
          "model": "%s",
          "pairs": [
        %s
          ]
        }
        """
        .formatted(
            model.id(),
            join(pairs.stream().map(pair -> pair(pair).indent(4).stripTrailing()), ",\n"));
  }

  private static String pair(BinarySet pair) {
    BinarySet.Fitted fit = pair.fitted().orElseThrow();
    return """
        {"fluids": [%s, %s], "parameters": {%s},
         "source": %s,
         "range": {%s}, "fitted_to": [%s],
         "aad": {%s}, "aad_held_out": {%s}}
        """
        .formatted(
            quote(pair.first()),
            quote(pair.second()),
            parameter(Parameter.kij(), pair.values(), fit.standardErrors()),
            quote(pair.source()),
            members(fit.range().bounds(), SetFile::key),
            join(fit.fittedTo().stream().map(SetFile::quote), ", "),
            members(fit.deviations(), key -> key),
            members(fit.heldOutDeviations(), key -> key));
  }

  private static String set(Model model, ParameterSet set) {
    return """
        {
          "name": %s,
          "fluid": %s,
          "origin": "refitted",
          "source": %s,
          "range": {%s},
          "parameters": {
            %s
          },
          "fitted_to": [%s],
          "aad": {%s}
        }
        """
        .formatted(
            quote(set.name()),
            quote(set.fluid().orElseThrow()),
            quote(set.source()),
            members(set.range().bounds(), SetFile::key),
            join(
                set.values().keySet().stream()
                    .map(
                        name ->
                            parameter(model.parameter(name), set.values(), set.standardErrors())),
                ",\n    "),
            join(set.fittedTo().stream().map(SetFile::quote), ", "),
            members(set.deviations(), key -> key));
  }

  private static String parameter(
      Parameter parameter, Map<String, Double> values, Map<String, Double> errors) {
    Double error = errors.get(parameter.name());
    return "%s: {\"value\": %s, \"unit\": %s%s}"
        .formatted(
            quote(parameter.name()),
            values.get(parameter.name()),
            quote(parameter.unit()),
            error == null ? "" : ", \"std_error\": " + error);
  }

  private static String key(Bound bound) {
    return switch (bound) {
      case MIN_TEMPERATURE -> "T_min";
      case MAX_TEMPERATURE -> "T_max";
      case MIN_DENSITY -> "rho_min";
      case MAX_DENSITY -> "rho_max";
      case MAX_PRESSURE -> "p_max";
    };
  }

  private static <K> String members(Map<K, Double> numbers, Function<K, String> key) {
    return join(
        numbers.entrySet().stream()
            .map(entry -> quote(key.apply(entry.getKey())) + ": " + entry.getValue()),
        ", ");
  }

  private static String join(Stream<String> parts, String separator) {
    return parts.collect(Collectors.joining(separator));
  }

  private static String quote(String text) {
    return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
