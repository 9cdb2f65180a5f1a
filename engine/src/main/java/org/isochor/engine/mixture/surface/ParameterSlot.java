package org.isochor.engine.mixture.surface;

/**
 * One value of a mixture's equation: a parameter of a component, or of a pair.
 *
 * @param name the parameter's
 * @param first the position of the component
 * @param second that of the pair's other component; for a component's own parameter, the same
 */
public record ParameterSlot(String name, int first, int second) {
  public boolean isBinary() {
    return first != second;
  }
}
