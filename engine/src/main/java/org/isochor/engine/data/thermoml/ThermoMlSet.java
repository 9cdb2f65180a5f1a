package org.isochor.engine.data.thermoml;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Phase;
import org.isochor.api.unit.Constants;
import org.isochor.api.unit.Unit;
import org.isochor.engine.data.column.Column;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.Qualifier;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.heading.Term;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.io.SkipLog;
import org.isochor.engine.data.io.XmlCursor.Element;
import org.jspecify.annotations.Nullable;

/** One set of a pure substance in ThermoML: its definitions, and the points of its values. */
final class ThermoMlSet {
  static final Set<String> DEFINITIONS = Set.of("Property", "Variable", "Constraint", "PhaseID");

  private static final int MAX_DEFINITIONS = 100;
  private static final String AIR = "Air at 1 atmosphere";
  private static final String NORMAL_BOILING = "Normal boiling temperature";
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

  private record Value(double value, double uncertainty) {}

  /**
   * A property, variable or constraint.
   *
   * @param column how it is converted; null if it is of no use here
   */
  private record Definition(Element element, String name, @Nullable Column column) {}

  private final Fluid fluid;
  private final SkipLog skipped;
  private final Map<String, Definition> properties = new HashMap<>();
  private final Map<String, Definition> variables = new HashMap<>();
  private final Map<Kind, Value> constraints = new EnumMap<>(Kind.class);
  private final Set<String> phases = new HashSet<>();
  private int definitions;

  ThermoMlSet(Fluid fluid, SkipLog skipped) {
    this.fluid = fluid;
    this.skipped = skipped;
  }

  void define(Element element) {
    if (++definitions > MAX_DEFINITIONS) {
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
          put(
              constraints,
              definition(element, type(element, "ConstraintType")),
              element,
              "nConstraintValue");
      default -> phases.add(element.text("ePhase"));
    }
  }

  /** Returns a point for each usable property of one NumValues element. */
  List<DataPoint> points(Element values) {
    Map<Kind, Value> state = new EnumMap<>(constraints);
    for (Element variable : values.all("VariableValue")) {
      put(state, defined(variables, variable, "nVarNumber"), variable, "nVarValue");
    }
    List<DataPoint> points = new ArrayList<>();
    for (Element value : values.all("PropertyValue")) {
      Definition property = defined(properties, value, "nPropNumber");
      Map<Kind, Value> all = new EnumMap<>(state);
      String why = whyUnusable(property, value);
      if (why == null) {
        put(all, property, value, "nPropValue");
        why = addPoint(points, property, all, value.line());
      }
      if (why != null) {
        skipped.add("value", why, value.line());
      }
    }
    return points;
  }

  private @Nullable String whyUnusable(Definition property, Element value) {
    String phase = property.element().text("ePropPhase");
    String presentation = property.element().text("ePresentation");
    if (property.column() == null) {
      return "of " + Messages.quoted(property.name());
    }
    if (isSolid(phase) || phases.stream().anyMatch(ThermoMlSet::isSolid)) {
      return "of a solid, or in equilibrium with one";
    }
    if (phase.equals("Ideal gas") || phases.contains("Ideal gas")) {
      return "of the ideal gas";
    }
    if (!presentation.isEmpty() && !presentation.startsWith("Direct value")) {
      return "given as a difference, mean or ratio";
    }
    return value.find("PropLimit").isPresent() ? "given only as a limit" : null;
  }

  /** Adds the point, or returns why there is none. */
  private @Nullable String addPoint(
      List<DataPoint> points, Definition property, Map<Kind, Value> values, int line) {
    Kind kind = Objects.requireNonNull(property.column()).kind();
    Phase phase = phase(property.element().text("ePropPhase"));
    if (property.name().equals(NORMAL_BOILING) || phases.contains(AIR)) {
      values.putIfAbsent(Kind.PRESSURE, new Value(Constants.ATMOSPHERE, 0));
    }
    Value temperature = values.get(Kind.TEMPERATURE);
    if (temperature == null) {
      return "with no temperature";
    }
    DataPoint.Builder point = DataPoint.at(temperature.value()).line(line);
    put(point, Quantity.TEMPERATURE, temperature);
    Value value = values.get(kind == Kind.TEMPERATURE ? Kind.PRESSURE : kind);
    Quantity quantity =
        kind == Kind.TEMPERATURE
            ? Quantity.VAPOUR_PRESSURE
            : Objects.requireNonNull(kind.quantity());
    boolean coexisting =
        phases.stream().map(ThermoMlSet::phase).filter(Objects::nonNull).distinct().count() == 2;
    if (value == null) {
      return "with no pressure";
    } else if (!kind.differsByPhase()) {
      put(point, quantity, value);
    } else if (coexisting && phase == null) {
      return "of two phases together";
    } else if (coexisting && phase != null && kind == Kind.DENSITY) {
      put(point, Role.saturatedDensity(phase), value);
    } else if (coexisting && phase != null) {
      put(point.saturated(phase), quantity, value);
    } else if (values.size() < 3) {
      return "with no pressure";
    } else {
      values.forEach((each, known) -> put(point, Objects.requireNonNull(each.quantity()), known));
      if (phase != null) {
        point.phase(phase);
      }
    }
    points.add(point.build());
    return null;
  }

  private static boolean isSolid(String phase) {
    return phase.toLowerCase(Locale.ROOT).contains("crystal") || phase.equals("Glass");
  }

  private static @Nullable Phase phase(String name) {
    if (name.toLowerCase(Locale.ROOT).contains("liquid")) {
      return Phase.LIQUID;
    }
    return name.equals("Gas") ? Phase.VAPOUR : null;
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
    Kind kind = KINDS.get(name);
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

  private static void put(
      Map<Kind, Value> values, Definition definition, Element holder, String name) {
    Column column = definition.column();
    if (column == null) {
      return;
    }
    double value = column.toSi(Elements.number(holder, name));
    try {
      column.kind().check(value);
    } catch (InvalidInputException e) {
      throw Elements.refusal(holder, e.getMessage());
    }
    double uncertainty =
        column.uncertaintyToSi(Uncertainties.standard(holder, definition.element()), null, value);
    values.put(column.kind(), new Value(value, uncertainty));
  }

  private static void put(DataPoint.Builder point, Quantity quantity, Value value) {
    point.value(quantity, value.value());
    if (value.uncertainty() > 0 && Double.isFinite(value.uncertainty())) {
      point.uncertainty(quantity, value.uncertainty());
    }
  }
}
