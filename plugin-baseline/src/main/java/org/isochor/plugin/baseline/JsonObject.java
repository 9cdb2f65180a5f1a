package org.isochor.plugin.baseline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** An object in a parsed CoolProp file. A missing or mistyped member fails naming its path. */
final class JsonObject {
  /** Several times what any published equation has, and little enough to compile at once. */
  static final int LONGEST_LIST = 300;

  private final Map<?, ?> members;
  private final String path;

  JsonObject(Map<?, ?> members, String path) {
    this.members = members;
    this.path = path;
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  JsonObject object(String name) {
    return asObject(members.get(name), name);
  }

  List<JsonObject> objects(String name) {
    List<JsonObject> objects = new ArrayList<>();
    for (Object item : list(name)) {
      objects.add(asObject(item, name + "[" + objects.size() + "]"));
    }
    return objects;
  }

  double number(String name) {
    return asNumber(members.get(name), name);
  }

  double positive(String name) {
    double value = number(name);
    if (value <= 0) {
      throw problem(name, "must be above 0, not " + value);
    }
    return value;
  }

  double[] numbers(String name) {
    List<?> items = list(name);
    double[] values = new double[items.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = asNumber(items.get(i), name + "[" + i + "]");
    }
    return values;
  }

  /** Reads lists of equal length across: the i-th result has the i-th number of each, by name. */
  List<JsonObject> rows(String... names) {
    List<Map<String, Double>> rows = new ArrayList<>();
    for (int i = list(names[0]).size(); i > 0; i--) {
      rows.add(new HashMap<>());
    }
    for (String name : names) {
      double[] column = numbers(name);
      if (column.length != rows.size()) {
        throw problem(
            name, "has " + column.length + " values, but " + names[0] + " has " + rows.size());
      }
      for (int i = 0; i < column.length; i++) {
        rows.get(i).put(name, column[i]);
      }
    }
    return rows.stream().map(row -> new JsonObject(row, path)).toList();
  }

  String text(String name) {
    return findText(name).orElseThrow(() -> mistyped(members.get(name), name, "some text"));
  }

  Optional<String> findText(String name) {
    return members.get(name) instanceof String text && !text.isBlank()
        ? Optional.of(text)
        : Optional.empty();
  }

  /** Returns the texts in a list that may be absent. */
  List<String> texts(String name) {
    return has(name)
        ? list(name).stream().filter(String.class::isInstance).map(String.class::cast).toList()
        : List.of();
  }

  boolean isTrue(String name) {
    return members.get(name) instanceof Boolean flag && flag;
  }

  InvalidInputException problem(String name, String complaint) {
    return new InvalidInputException(
        "In this CoolProp fluid file, " + path + name + " " + complaint);
  }

  private List<?> list(String name) {
    if (!(members.get(name) instanceof List<?> items)) {
      throw mistyped(members.get(name), name, "a list");
    }
    if (items.size() > LONGEST_LIST) {
      throw problem(name, "has " + items.size() + " items; the limit is " + LONGEST_LIST);
    }
    return items;
  }

  private JsonObject asObject(@Nullable Object value, String name) {
    if (value instanceof Map<?, ?> map) {
      return new JsonObject(map, path + name + ".");
    }
    throw mistyped(value, name, "an object");
  }

  private double asNumber(@Nullable Object value, String name) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw mistyped(value, name, "a finite number");
  }

  private InvalidInputException mistyped(@Nullable Object value, String name, String expected) {
    return problem(name, value == null ? "is missing" : "must be " + expected);
  }
}
