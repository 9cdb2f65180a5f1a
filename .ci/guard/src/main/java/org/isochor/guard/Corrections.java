package org.isochor.guard;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The results that a release had wrong. A line of the list is {@code PATH :: REASON}, where {@code
 * *} stands for any text, and {@code {a,b}} for either.
 */
final class Corrections {
  private final Map<String, Pattern> patterns = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  Corrections(List<String> lines) {
    for (String line : lines) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] parts = line.split(" :: ", 2);
        if (parts.length < 2 || parts[1].isBlank()) {
          throw new IllegalArgumentException("A correction needs ' :: ' and a reason: " + line);
        }
        patterns.put(parts[0].strip(), compile(parts[0].strip()));
      }
    }
  }

  boolean explain(Difference difference) {
    List<String> matching =
        patterns.entrySet().stream()
            .filter(entry -> entry.getValue().matcher(difference.path()).matches())
            .map(Map.Entry::getKey)
            .toList();
    used.addAll(matching);
    return difference.correctable() && !matching.isEmpty();
  }

  /** Returns the paths that no difference has matched. */
  List<String> unused() {
    return patterns.keySet().stream().filter(path -> !used.contains(path)).toList();
  }

  private static Pattern compile(String path) {
    String regex =
        Pattern.quote(path)
            .replaceAll(",(?=[^{]*})", "\\\\E|\\\\Q")
            .replace("{", "\\E(?:\\Q")
            .replace("}", "\\E)\\Q")
            .replace("*", "\\E.*\\Q");
    return Pattern.compile(regex);
  }
}
