package org.isochor.app.cli.output;

import java.util.Locale;
import org.isochor.api.thermo.Property;

/**
 * One value of each result.
 *
 * @param key its name in JSON and in headings
 * @param unit its SI molar unit; "1" for a pure number, and empty for text
 * @param description its name in words
 */
public record Column(String key, String unit, String description) {
  public static final Column PHASE = new Column("phase", "", "phase");

  public static Column of(Property property) {
    String words =
        property
            .name()
            .toLowerCase(Locale.ROOT)
            .replace('_', ' ')
            .replace("gibbs", "Gibbs")
            .replace("helmholtz", "Helmholtz")
            .replace("joule thomson", "Joule-Thomson");
    return new Column(property.key(), property.unit(), words);
  }

  /** Returns the same kind of value under another name. */
  public Column renamed(String otherKey, String otherDescription) {
    return new Column(otherKey, unit, otherDescription);
  }

  boolean isText() {
    return unit.isEmpty();
  }
}
