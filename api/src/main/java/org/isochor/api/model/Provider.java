package org.isochor.api.model;

/**
 * Who supplied a model.
 *
 * @param id the plugin's id; "file" for a formula file, "program" for a model built in code
 * @param version the plugin's version; empty if it has none
 * @param location the jar or file; empty if it has none
 */
public record Provider(String id, String version, String location) {
  /** The provider of a model that the calling program built. */
  public static final Provider PROGRAM = new Provider("program", "", "");

  @Override
  public String toString() {
    return version.isEmpty() ? id : id + " " + version;
  }
}
