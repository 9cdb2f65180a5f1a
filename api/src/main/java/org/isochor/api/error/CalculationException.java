package org.isochor.api.error;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A well-formed question to which the model gives no answer. */
public class CalculationException extends IsochorException {
  private final Map<String, Double> state;

  /** Takes the cause in words, and the state in SI units by property key (empty if none). */
  public CalculationException(String message, Map<String, Double> state) {
    super(message, null);
    this.state = Collections.unmodifiableMap(new TreeMap<>(state));
  }

  /** Returns the state at which the calculation failed, in SI units by property key. */
  public Map<String, Double> state() {
    return state;
  }
}
