package org.isochor.engine.data.io;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers what a function made of recent texts, in bounded memory. Thread-safe if the function
 * is.
 */
public final class Memo<V> {
  private static final int MAX_ENTRIES = 2000;
  private static final int MAX_KEY_LENGTH = 200;

  private final Function<String, V> function;
  private final Map<String, V> values = new ConcurrentHashMap<>();

  public Memo(Function<String, V> function) {
    this.function = function;
  }

  public V get(String text) {
    V value = values.get(text);
    if (value == null) {
      value = function.apply(text);
      if (values.size() >= MAX_ENTRIES) {
        values.clear();
      }
      if (text.length() <= MAX_KEY_LENGTH) {
        values.put(text, value);
      }
    }
    return value;
  }
}
