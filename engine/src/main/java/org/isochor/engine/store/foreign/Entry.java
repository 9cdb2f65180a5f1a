package org.isochor.engine.store.foreign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the files say of one substance or one pair, under the other program's own field names. */
final class Entry {
  final Map<String, Double> fields = new LinkedHashMap<>();
  final Set<String> sources = new LinkedHashSet<>();

  /** Why the entry cannot be used. That is an error only for a user who asks for it. */
  final List<String> faults = new ArrayList<>();

  final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, String> fileOf = new LinkedHashMap<>();

  /** A later file overrides an earlier one, but one file may not contradict itself. */
  void put(String field, double value, String file) {
    Double earlier = fields.put(field, value);
    if (file.equals(fileOf.put(field, file)) && earlier != null && earlier != value) {
      faults.add("%s gives %s as both %s and %s".formatted(file, field, earlier, value));
    }
  }

  double get(String field) {
    return fields.getOrDefault(field, 0.0);
  }
}
