package org.isochor.api.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

  // Written out because a record's own are linked on first use, which slows every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Provider that
        && id.equals(that.id)
        && version.equals(that.version)
        && location.equals(that.location);
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, version, location);
  }

  @Override
  public String toString() {
    return version.isEmpty() ? id : id + " " + version;
  }
}
