package org.isochor.engine.store.foreign;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.ModelChoice;
import org.isochor.engine.compile.Kernels;
import org.isochor.engine.compile.Scalar;
import org.isochor.engine.formula.Formulas;
import org.isochor.engine.json.JsonValue;

/**
 * How another program's fields give a model's parameters, as the model's plugin declares it. Each
 * parameter has a formula in the fields, which applies where all of them are given.
 */
final class Conversion {
  private static final Pattern FIELD = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*+(?!\\()");

  final ModelChoice model;
  private final JsonValue declared;
  private final Map<String, Scalar> compiled = new LinkedHashMap<>();

  private Conversion(ModelChoice model, JsonValue declared) {
    declared.allowOnly(List.of("program", "titles", "needs", "wants", "pure", "pair", "cautions"));
    this.model = model;
    this.declared = declared;
  }

  static List<Conversion> read(ModelChoice model, JsonValue document) {
    return document.get("imports").elements().stream()
        .map(each -> new Conversion(model, each))
        .toList();
  }

  boolean isFrom(Database database) {
    return declared.get("program").text().equals(database.program());
  }

  /** Returns whether the files' titles name this model, if the program's files have any. */
  boolean isNamedBy(Database database) {
    return declared.find("titles").isEmpty()
        || (!database.titles().isEmpty()
            && database.titles().stream()
                .allMatch(title -> titles().stream().anyMatch(title::equalsIgnoreCase)));
  }

  List<String> titles() {
    return texts("titles");
  }

  List<String> needs() {
    return texts("needs");
  }

  boolean covers(Species species) {
    return species.entry.fields.keySet().containsAll(needs());
  }

  /** Returns a substance's parameters, and adds to its faults and notes. */
  Map<String, Double> pure(Entry entry) {
    declared
        .find("wants")
        .ifPresent(
            wants ->
                wants.keys().stream()
                    .filter(field -> !entry.fields.containsKey(field))
                    .forEach(field -> entry.notes.add(wants.get(field).text())));
    return convert("pure", entry, entry.fields);
  }

  /** Does the same for a pair, whose formulas see the substances' fields with 1 and 2 appended. */
  Map<String, Double> pair(Entry entry, Species first, Species second) {
    Map<String, Double> fields = new LinkedHashMap<>(entry.fields);
    first.entry.fields.forEach((field, value) -> fields.put(field + 1, value));
    second.entry.fields.forEach((field, value) -> fields.put(field + 2, value));
    formulas("cautions")
        .forEach(
            (formula, text) -> {
              if (scalar(formula).value(field -> fields.getOrDefault(field, 0.0)) != 0) {
                entry.notes.add(text);
              }
            });
    return convert("pair", entry, fields);
  }

  private Map<String, Double> convert(String part, Entry entry, Map<String, Double> fields) {
    Map<String, Double> values = new LinkedHashMap<>();
    Set<String> used = new HashSet<>(Database.CONSTANTS);
    formulas(part)
        .forEach(
            (parameter, formula) -> {
              Scalar scalar = scalar(formula);
              if (fields.keySet().containsAll(scalar.symbols())) {
                used.addAll(scalar.symbols());
                values.put(
                    parameter, scalar.value(field -> Objects.requireNonNull(fields.get(field))));
              }
            });
    entry.fields.forEach(
        (field, value) -> {
          if (value != 0 && !used.contains(field)) {
            entry.faults.add(
                "%s has no place for its field %s".formatted(model.model().id(), field));
          }
        });
    values.forEach(
        (parameter, value) -> {
          if (!Double.isFinite(value)) {
            entry.faults.add("its fields give no finite value of " + parameter);
          }
        });
    return values;
  }

  private synchronized Scalar scalar(String formula) {
    return compiled.computeIfAbsent(
        formula,
        text -> {
          Map<String, Expr> fields = new LinkedHashMap<>();
          FIELD
              .matcher(text)
              .results()
              .map(MatchResult::group)
              .forEach(name -> fields.put(name, Expr.symbol(name)));
          return Kernels.of(model.model())
              .scalar(declared.explain(() -> Formulas.expression(text, fields)));
        });
  }

  private Map<String, String> formulas(String part) {
    Map<String, String> formulas = new LinkedHashMap<>();
    declared
        .find(part)
        .ifPresent(all -> all.keys().forEach(key -> formulas.put(key, all.get(key).text())));
    return formulas;
  }

  private List<String> texts(String key) {
    return declared.get(key).elements().stream().map(JsonValue::text).toList();
  }
}
