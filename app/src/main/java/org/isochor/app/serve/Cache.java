package org.isochor.app.serve;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the values that were last used, up to a number. Thread-safe. */
final class Cache<K, V> {
  private final int capacity;
  private final Map<K, V> values = new LinkedHashMap<>();

  Cache(int capacity) {
    this.capacity = capacity;
  }

  /** Computes a missing value outside the lock, so that slow work holds up no other request. */
  V get(K key, Supplier<V> compute) {
    V known;
    synchronized (this) {
      known = values.get(key);
    }
    return keep(key, known == null ? compute.get() : known);
  }

  private synchronized V keep(K key, V value) {
    V earlier = values.remove(key);
    V kept = earlier == null ? value : earlier;
    values.put(key, kept);
    if (values.size() > capacity) {
      values.remove(values.keySet().iterator().next());
    }
    return kept;
  }
}
