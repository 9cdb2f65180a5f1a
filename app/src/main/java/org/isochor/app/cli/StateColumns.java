package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Row;

/** The properties that are printed for a state. */
final class StateColumns {
  static final List<Property> EVERY = List.of(Property.values());
  static final String HELP =
      "What to print beside T, p, rho and phase, as in h,s,w; or all. Keys: quality Z u h s g a cv"
          + " cp w joule_thomson compressibility bulk_modulus expansivity"
          + " thermal_pressure_coefficient fugacity fugacity_coefficient v isentropic_exponent"
          + " grueneisen fundamental_derivative viscosity thermal_conductivity surface_tension, and"
          + " u h s g a cv cp with _residual. Any first derivative, as dh/dp@rho; along saturation, as dp/dT@sat.";

  private static final List<Property> ALWAYS = parse(List.of("T", "p", "rho"));

  private final List<Variable> properties;
  private final List<Column> columns = new ArrayList<>();

  /** Takes the keys that the user asked for, or else the default; what was given is shown too. */
  StateColumns(List<String> asked, List<Property> byDefault, List<Property> given) {
    Set<Variable> shown = new LinkedHashSet<>(ALWAYS);
    shown.addAll(asked.isEmpty() ? byDefault : variables(asked));
    shown.addAll(given);
    properties = List.copyOf(shown);
    properties.forEach(property -> columns.add(Column.of(property)));
    columns.add(ALWAYS.size(), Column.PHASE);
  }

  /** Returns what many rows show by default: as much as each format holds with comfort. */
  static List<Property> usual(Format format) {
    return switch (format) {
      case TABLE -> parse(List.of("quality", "Z", "h", "s", "cp", "w"));
      case CSV -> parse(List.of("quality", "Z", "u", "h", "s", "g", "cv", "cp", "w"));
      case JSON -> EVERY;
    };
  }

  /**
   * Returns what the table of one state shows by default. The fundamental derivative alone needs
   * the third order compiled, and few states have a surface tension.
   */
  static List<Property> ofOneState() {
    List<Property> shown = new ArrayList<>(EVERY);
    shown.removeAll(List.of(Property.FUNDAMENTAL_DERIVATIVE, Property.SURFACE_TENSION));
    return shown;
  }

  static List<Property> parse(List<String> keys) {
    return keys.stream().map(Property::ofKey).toList();
  }

  /** Reads what the user asked for: properties, derivatives, and all. */
  static List<Variable> variables(List<String> keys) {
    Set<Variable> variables = new LinkedHashSet<>();
    for (String typed : keys) {
      String key = typed.strip();
      if (key.equals("all")) {
        variables.addAll(EVERY);
      } else {
        Optional<? extends Variable> named = Names.variable(key);
        variables.add(named.isPresent() ? named.get() : Property.ofKey(key));
      }
    }
    return List.copyOf(variables);
  }

  /** Returns whether a variable involves the quality, which no phase of a mixture has. */
  static boolean isOfTheWhole(Variable variable) {
    return variable == Property.QUALITY
        || (variable instanceof PartialDerivative derivative
            && derivative.involves(Property.QUALITY));
  }

  List<Column> columns() {
    return columns;
  }

  void fill(Row row, State state) {
    addValues(row, state);
    row.warn(state.warnings());
  }

  void addValues(Row row, State state) {
    for (int i = 0; i < properties.size(); i++) {
      if (i == ALWAYS.size()) {
        row.add(state.phase().key());
      }
      if (state instanceof MixturePhase && isOfTheWhole(properties.get(i))) {
        row.skip(1);
      } else {
        row.add(state, properties.get(i));
      }
    }
    if (properties.size() == ALWAYS.size()) {
      row.add(state.phase().key());
    }
  }
}
