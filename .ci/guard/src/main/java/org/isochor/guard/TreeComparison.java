package org.isochor.guard;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what a release's document has and today's lacks. Additions are no difference. */
final class TreeComparison {
  /** The six digits that tables print; an iteration may stop elsewhere beyond them. */
  private static final double RELATIVE_TOLERANCE = 1e-6;

  /** A value this far below the largest in its column is the rounding error of a zero. */
  private static final double ZERO_TOLERANCE = 1e-12;

  /** Sentences may be reworded, added and dropped; only their type is held. */
  private static final Set<String> PROSE =
      Set.of(
          "absent",
          "citations",
          "description",
          "error",
          "failure",
          "message",
          "notes",
          "problems",
          "reason",
          "skipped",
          "source",
          "warnings");

  /** These describe the installation or the solver's path, and are no result. */
  private static final Set<String> INCIDENTAL = Set.of("version", "api", "location", "iterations");

  /** These count or list what is on offer, which may grow. */
  private static final Set<String> INVENTORY = Set.of("models", "analyses", "fluids", "options");

  /** The keys by which an element of an array is found again, wherever it has moved. */
  private static final List<String> IDENTITY =
      List.of(
          "id",
          "plugin",
          "model",
          "name",
          "fluid",
          "title",
          "table",
          "item",
          "row",
          "column",
          "property",
          "region",
          "check",
          "parameter");

  private final List<Difference> differences = new ArrayList<>();

  private TreeComparison() {}

  static List<Difference> between(String name, JsonNode released, JsonNode current) {
    TreeComparison comparison = new TreeComparison();
    comparison.compare(name, "", released, current, List.of());
    return comparison.differences;
  }

  /** The column is what stands at the same place in each row, if the place is in a table. */
  private void compare(String path, String key, JsonNode old, JsonNode now, List<JsonNode> column) {
    if (old.getNodeType() != now.getNodeType()) {
      // Null stands for an absent value of any type, so to gain or lose one is a change of result.
      boolean absent = old.isNull() || now.isNull();
      if (!(PROSE.contains(key) && old.isNull() && now.isTextual())) {
        changed(path, absent, old, now);
      }
    } else if (PROSE.contains(key) || INCIDENTAL.contains(key)) {
      compareKind(path, old, now);
    } else if (old.isObject()) {
      compareMembers(path, old, now, column);
    } else if (old.isArray()) {
      compareElements(path, key, old, now);
    } else if (old.isIntegralNumber() && !now.isIntegralNumber()) {
      changed(path, false, old, now);
    } else if (INVENTORY.contains(key) ? hasShrunk(old, now) : !isSame(old, now, column)) {
      changed(path, true, old, now);
    }
  }

  /** Holds prose to its type, and notices a warning or a reason that has gone altogether. */
  private void compareKind(String path, JsonNode old, JsonNode now) {
    if (old.isEmpty()) {
      return;
    }
    if (now.isEmpty()) {
      changed(path, true, old, now);
    } else if (old.elements().next().getNodeType() != now.elements().next().getNodeType()) {
      changed(path, false, old, now);
    }
  }

  private void compareMembers(String path, JsonNode old, JsonNode now, List<JsonNode> rows) {
    for (Map.Entry<String, JsonNode> member : old.properties()) {
      String key = member.getKey();
      if (now.has(key)) {
        List<JsonNode> column = rows.stream().map(row -> row.path(key)).toList();
        compare(path + "/" + key, key, member.getValue(), now.get(key), column);
      } else {
        // The members of "regions" name results, as rows do: a region with no point has none.
        differences.add(new Difference(path + "/" + key, path.endsWith("/regions"), "is gone"));
      }
    }
  }

  private void compareElements(String path, String key, JsonNode old, JsonNode now) {
    List<String> keys = IDENTITY.stream().filter(name -> old.path(0).hasNonNull(name)).toList();
    Map<String, JsonNode> before = index(old, keys);
    Map<String, JsonNode> after = index(now, keys);
    // Named elements, like the cells of a row, may each have a unit of their own.
    boolean isTable = keys.isEmpty() && !key.equals("rows");
    List<JsonNode> rows = isTable ? List.copyOf(before.values()) : List.of();
    before.forEach(
        (name, element) -> {
          JsonNode counterpart = after.get(name);
          if (counterpart != null) {
            compare(path + "/" + name, key, element, counterpart, rows);
          } else {
            differences.add(new Difference(path + "/" + name, true, "is gone"));
          }
        });
    if (keys.isEmpty() && !old.isEmpty() && !old.get(0).isTextual() && now.size() > old.size()) {
      differences.add(
          new Difference(path, true, "had " + old.size() + " elements, and has " + now.size()));
    }
    for (String name : keys) {
      if (!now.isEmpty() && now.findParents(name).isEmpty()) {
        differences.add(new Difference(path + "/*/" + name, false, "is gone"));
      }
    }
  }

  /** Names each element by its identity, by its text, or else by its position. */
  private static Map<String, JsonNode> index(JsonNode array, List<String> keys) {
    Map<String, JsonNode> named = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (JsonNode element : array) {
      String name =
          element.isTextual()
              ? element.asText()
              : keys.stream()
                  .map(key -> element.path(key).asText())
                  .collect(Collectors.joining("|"));
      int position = counts.merge(name, 1, Integer::sum) - 1;
      named.put(
          name.isEmpty() ? "" + position : position == 0 ? name : name + "#" + position, element);
    }
    return named;
  }

  private static boolean hasShrunk(JsonNode old, JsonNode now) {
    return old.isNumber()
        ? now.doubleValue() < old.doubleValue()
        : !List.of(now.asText().split(" ", -1)).containsAll(List.of(old.asText().split(" ", -1)));
  }

  private static boolean isSame(JsonNode old, JsonNode now, List<JsonNode> column) {
    if (!old.isNumber()) {
      return old.equals(now);
    }
    double largest = column.stream().mapToDouble(n -> Math.abs(n.doubleValue())).max().orElse(0);
    double allowed = RELATIVE_TOLERANCE * Math.abs(old.doubleValue()) + ZERO_TOLERANCE * largest;
    return Math.abs(now.doubleValue() - old.doubleValue()) <= allowed;
  }

  private void changed(String path, boolean correctable, JsonNode old, JsonNode now) {
    String description = "was %.80s, and is %.80s".formatted(old, now);
    differences.add(
        new Difference(path, correctable, (correctable ? "" : "changed type: ") + description));
  }
}
