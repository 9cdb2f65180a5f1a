package org.isochor.guard;

/**
 * One way in which an output departs from the release's.
 *
 * @param path the file, then the keys that lead to the place, as in {@code a.json/0/rho}
 * @param correctable whether a corrected result could explain it; a lost key or type cannot be
 * @param description what changed
 */
record Difference(String path, boolean correctable, String description) {
  @Override
  public String toString() {
    return path + ": " + description;
  }
}
