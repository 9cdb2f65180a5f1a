package org.isochor.engine.data.thermoml;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.thermo.Phase;
import org.isochor.api.unit.Constants;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.io.SkipLog;
import org.isochor.engine.data.io.XmlCursor.Element;
import org.isochor.engine.data.thermoml.Entry.Value;
import org.jspecify.annotations.Nullable;

/** One set of a pure substance in ThermoML: the points of its values. */
final class ThermoMlSet {
  private final SetDefinitions definitions;
  private final SkipLog skipped;

  ThermoMlSet(SetDefinitions definitions, SkipLog skipped) {
    this.definitions = definitions;
    this.skipped = skipped;
  }

  /** Returns a point for each usable property of one NumValues element. */
  List<DataPoint> points(Element values) {
    Map<Kind, Value> state = new EnumMap<>(Kind.class);
    definitions.state(values).forEach(entry -> put(state, entry));
    List<DataPoint> points = new ArrayList<>();
    for (Entry property : definitions.properties(values)) {
      Map<Kind, Value> all = new EnumMap<>(state);
      String why = definitions.whyUnusable(property);
      if (why == null) {
        put(all, property);
        why = addPoint(points, property, all, property.line());
      }
      if (why != null) {
        skipped.add("value", why, property.line());
      }
    }
    return points;
  }

  /** Adds the point, or returns why there is none. */
  private @Nullable String addPoint(
      List<DataPoint> points, Entry property, Map<Kind, Value> values, int line) {
    Kind kind = Objects.requireNonNull(property.kind());
    Phase phase = phase(property.phase());
    Set<String> phases = definitions.phases();
    if (property.name().equals(SetDefinitions.NORMAL_BOILING)
        || phases.contains(SetDefinitions.AIR)) {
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

  static @Nullable Phase phase(String name) {
    if (name.toLowerCase(Locale.ROOT).contains("liquid")) {
      return Phase.LIQUID;
    }
    return name.equals("Gas") ? Phase.VAPOUR : null;
  }

  private static void put(Map<Kind, Value> values, Entry entry) {
    Kind kind = entry.kind();
    if (kind != null) {
      values.put(kind, entry.read(Double.NaN));
    }
  }

  private static void put(DataPoint.Builder point, Quantity quantity, Value value) {
    point.value(quantity, value.value());
    if (value.uncertainty() > 0 && Double.isFinite(value.uncertainty())) {
      point.uncertainty(quantity, value.uncertainty());
    }
  }
}
