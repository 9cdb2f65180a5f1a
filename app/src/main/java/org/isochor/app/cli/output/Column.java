package org.isochor.app.cli.output;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Variable;
import org.jspecify.annotations.Nullable;

/**
 * One value of each result.
 *
 * @param key its name in headings
 * @param unit its SI molar unit; "1" for a pure number, and empty for text
 * @param description its name in words
 * @param path its key in JSON, after those of the objects that hold it; empty to leave it out
 * @param derivative the derivative that it holds, whose unit is made of two others; or null
 */
public record Column(
    String key,
    String unit,
    String description,
    List<String> path,
    @Nullable PartialDerivative derivative) {
  /** The unit of a mole fraction, which states its basis and so is never converted. */
  public static final String BY_MOLE = "mol/mol";

  /** The unit of a mass fraction, likewise. */
  public static final String BY_MASS = "kg/kg";

  public static final Column PHASE = new Column("phase", "", "phase");
  public static final Column KIND = new Column("kind", "", "kind of point");
  public static final Column CURVE = new Column("curve", "1", "number of the curve");
  public static final Column STABLE = new Column("stable", "", "stable");
  public static final Column MOLE_FRACTION = new Column("x", BY_MOLE, "mole fraction");

  /** Tells a mixture's whole state from its phases, which JSON does by nesting them. */
  public static final Column PART = new Column("part", "", "part", List.of());

  public Column(String key, String unit, String description) {
    this(key, unit, description, List.of(key));
  }

  public Column(String key, String unit, String description, List<String> path) {
    this(key, unit, description, path, null);
  }

  /** Takes a property or a derivative, in its SI molar unit. */
  public static Column of(Variable variable) {
    String key = variable.key();
    if (variable instanceof PartialDerivative derivative) {
      String words =
          derivative.constant() == Property.QUALITY
              ? "derivative along saturation"
              : "partial derivative";
      return new Column(key, derivative.unit(), words, List.of(key), derivative);
    }
    String words =
        ((Property) variable)
            .name()
            .toLowerCase(Locale.ROOT)
            .replace('_', ' ')
            .replace("gibbs", "Gibbs")
            .replace("helmholtz", "Helmholtz")
            .replace("grueneisen", "Grueneisen")
            .replace("joule thomson", "Joule-Thomson");
    return new Column(key, variable.unit(), words);
  }

  /** Returns the same kind of value under another name. */
  public Column renamed(String otherKey, String otherDescription) {
    return new Column(otherKey, unit, otherDescription, List.of(otherKey), derivative);
  }

  /** Returns this column for one component: x_methane in a heading, and x: {methane} in JSON. */
  public Column ofComponent(Fluid component) {
    List<String> deeper = Stream.concat(path.stream(), Stream.of(component.name())).toList();
    return new Column(key + "_" + component.name(), unit, description, deeper);
  }

  /** Returns a column like this for each component. */
  public List<Column> ofComponents(Substance substance) {
    return substance.components().stream().map(this::ofComponent).toList();
  }

  boolean isText() {
    return unit.isEmpty();
  }

  /** Not by {@code equals}, whose first call on any record costs a cold start 10 ms. */
  boolean isPart() {
    return key.equals(PART.key);
  }
}
