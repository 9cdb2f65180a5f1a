package org.isochor.engine.data.thermoml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.unit.Unit;
import org.isochor.engine.data.column.Column;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.Qualifier;
import org.isochor.engine.data.heading.Term;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.io.XmlCursor.Element;
import org.isochor.engine.data.thermoml.Entry.Definition;
import org.jspecify.annotations.Nullable;

/** The properties, variables, constraints and phases of one set in ThermoML. */
final class SetDefinitions {
  static final Set<String> ELEMENTS = Set.of("Property", "Variable", "Constraint", "PhaseID");
  static final String AIR = "Air at 1 atmosphere";
  static final String NORMAL_BOILING = "Normal boiling temperature";

  private static final int MAX_DEFINITIONS = 100;
  private static final Map<String, Kind> KINDS =
      Map.ofEntries(
          Map.entry("Temperature", Kind.TEMPERATURE),
          Map.entry("Boiling temperature at pressure P", Kind.TEMPERATURE),
          Map.entry(NORMAL_BOILING, Kind.TEMPERATURE),
          Map.entry("Pressure", Kind.PRESSURE),
          Map.entry("Vapor or sublimation pressure", Kind.VAPOUR_PRESSURE),
          Map.entry("Mass density", Kind.DENSITY),
          Map.entry("Amount density", Kind.DENSITY),
          Map.entry("Specific volume", Kind.DENSITY),
          Map.entry("Molar volume", Kind.DENSITY),
          Map.entry("Compressibility factor", Kind.COMPRESSIBILITY_FACTOR),
          Map.entry("Molar heat capacity at constant pressure", Kind.CP),
          Map.entry("Specific heat capacity at constant pressure", Kind.CP),
          Map.entry("Molar heat capacity at constant volume", Kind.CV),
          Map.entry("Specific heat capacity at constant volume", Kind.CV),
          Map.entry("Viscosity", Kind.VISCOSITY),
          Map.entry("Thermal conductivity", Kind.CONDUCTIVITY),
          Map.entry("Speed of sound", Kind.SPEED_OF_SOUND),
          Map.entry("2nd virial coefficient", Kind.SECOND_VIRIAL),
          Map.entry("Molar enthalpy of vaporization or sublimation", Kind.VAPORISATION));
  private static final Map<String, Kind> MIXTURE_KINDS =
      Map.of(
          "Vapor or sublimation pressure", Kind.PRESSURE,
          "Liquid-liquid equilibrium temperature", Kind.TEMPERATURE,
          "Critical temperature", Kind.TEMPERATURE,
          "Critical pressure", Kind.PRESSURE,
          "Critical density", Kind.DENSITY,
          "Critical molar volume", Kind.DENSITY,
          "Critical specific volume", Kind.DENSITY);

  private final Fluid fluid;
  private final boolean ofMixture;
  private final Map<String, Definition> properties = new HashMap<>();
  private final Map<String, Definition> variables = new HashMap<>();
  private final List<Entry> constraints = new ArrayList<>();
  private final Set<String> phases = new TreeSet<>();
  private int count;

  /** Takes the fluid, or one that stands in for a mixture. */
  SetDefinitions(Fluid fluid, boolean ofMixture) {
    this.fluid = fluid;
    this.ofMixture = ofMixture;
  }

  void define(Element element) {
    if (++count > MAX_DEFINITIONS) {
      throw Elements.refusal(
          element, "a set has more definitions than the limit of " + MAX_DEFINITIONS);
    }
    switch (element.name()) {
      case "Property" ->
          properties.put(
              element.text("nPropNumber"), definition(element, element.text("ePropName")));
      case "Variable" ->
          variables.put(
              element.text("nVarNumber"), definition(element, type(element, "VariableType")));
      case "Constraint" ->
          constraints.add(
              new Entry(
                  definition(element, type(element, "ConstraintType")),
                  element,
                  "nConstraintValue"));
      default -> phases.add(element.text("ePhase"));
    }
  }

  /** Returns the names of the phases, in alphabetical order. */
  Set<String> phases() {
    return phases;
  }

  /** Returns the constraints, and the variables of one NumValues element. */
  List<Entry> state(Element values) {
    List<Entry> state = new ArrayList<>(constraints);
    for (Element value : values.all("VariableValue")) {
      state.add(new Entry(defined(variables, value, "nVarNumber"), value, "nVarValue"));
    }
    return state;
  }

  List<Entry> properties(Element values) {
    return values.all("PropertyValue").stream()
        .map(value -> new Entry(defined(properties, value, "nPropNumber"), value, "nPropValue"))
        .toList();
  }

  /** Returns why a property's value is not read, to follow the word "value"; null if it is. */
  @Nullable String whyUnusable(Entry property) {
    String phase = property.phase();
    String presentation = property.definition().element().text("ePresentation");
    if (property.kind() == null && !(ofMixture && property.basis().isPresent())) {
      return "of " + Messages.quoted(property.name());
    }
    if (isSolid(phase) || phases.stream().anyMatch(SetDefinitions::isSolid)) {
      return "of a solid, or in equilibrium with one";
    }
    if (phase.equals("Ideal gas") || phases.contains("Ideal gas")) {
      return "of the ideal gas";
    }
    if (!presentation.isEmpty() && !presentation.startsWith("Direct value")) {
      return "given as a difference, mean or ratio";
    }
    return property.holder().find("PropLimit").isPresent() ? "given only as a limit" : null;
  }

  static boolean isSolid(String phase) {
    return phase.toLowerCase(Locale.ROOT).contains("crystal") || phase.equals("Glass");
  }

  private static String type(Element element, String holder) {
    return element
        .find(holder)
        .flatMap(type -> type.children().stream().findFirst())
        .map(Element::text)
        .orElse("");
  }

  /** Reads a name such as "Mass density, kg/m3". */
  private Definition definition(Element element, String written) {
    int comma = written.lastIndexOf(", ");
    String name = comma < 0 ? written : written.substring(0, comma);
    Kind kind = (ofMixture && MIXTURE_KINDS.containsKey(name) ? MIXTURE_KINDS : KINDS).get(name);
    if (kind == null) {
      return new Definition(element, name, null);
    }
    Term term =
        new Term(
            kind,
            kind == Kind.DENSITY && name.endsWith("volume") ? Set.of(Qualifier.VOLUME) : Set.of());
    try {
      Unit unit = Unit.parse(comma < 0 ? "1" : written.substring(comma + 2));
      Column column = new Column(0, new Heading(written, name, term, unit, null), fluid);
      column.toSi(1);
      return new Definition(element, name, column);
    } catch (InvalidInputException e) {
      throw Elements.refusal(
          element, Messages.quoted(written) + ": " + Messages.printable(e.getMessage()));
    }
  }

  private static Definition defined(Map<String, Definition> known, Element value, String number) {
    Definition definition = known.get(value.text(number));
    if (definition == null) {
      throw Elements.refusal(
          value, number + " " + Messages.quoted(value.text(number)) + " is not defined in its set");
    }
    return definition;
  }
}
